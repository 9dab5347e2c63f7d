#include "tests/support/readers.h"

#include "engine/base/files.h"
#include "engine/base/json_reader.h"
#include "engine/base/text_decoding.h"
#include "engine/export/exporter.h"
#include "engine/format/project_file.h"
#include "engine/import/fonts/font_import.h"
#include "engine/import/glyph_import.h"
#include "engine/inspect/capture/capture_source.h"
#include "engine/inspect/playhead.h"
#include "engine/inspect/sources.h"
#include "engine/inspect/virtual_display.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/link/bridge/framing.h"
#include "engine/link/session.h"
#include "engine/play/script.h"
#include "engine/render/picture_formats.h"

#include <QTemporaryFile>

namespace lcd::test {
namespace {

void require(bool holds, const char *what)
{
    if (!holds)
        throw std::logic_error(what);
}

ModuleConfig configNamed(const QString &id)
{
    static const Catalogue catalogue;
    return ModuleConfig(catalogue.find(id));
}

void requireItReopens(const Project &project)
{
    const QByteArray saved = formatProject(project);
    try {
        require(formatProject(parseProject(saved)) == saved, "a project changed by saving and opening");
    } catch (const Error &error) {
        require(false, error.what());
    }
}

void useRecording(const Recording &recording)
{
    recording.findings();
    Playhead playhead(recording);
    for (qsizetype index = 0; index < std::min<qsizetype>(recording.stepCount(), 200); ++index)
        playhead.describe(index);
    playhead.moveTo(recording.stepCount());
    require(playhead.module().codes() == recording.module().codes(), "playing it again gave another picture");
    const StateDescriber &describer = StateDescriber::of(recording.module().config());
    describer.registers(recording.module());
    requireItReopens(describer.capture(recording.module()));
}

void readProject(const QByteArray &bytes)
{
    const Project project = parseProject(bytes);
    const Composer composer(resolve(project));
    requireItReopens(project);
    preview(composer.family(), composer.compose(0, {.milliseconds = 700}));
    const ExportSettings settings = project.exportSettings.value_or(ExportSettings());
    generateExport(Editions::toExport(project, settings), settings);
    Playback playback(composer);
    playback.show(0);
    Script("ok down ok up ok wait:700 cw ok back back", composer.scene()).run(playback);
}

void readScript(const QByteArray &bytes)
{
    static const Composer composer(
        resolve(parseProject(readFile("resources/examples/coffee-roaster.lcdproj"))));
    const Script script(decodeText(bytes), composer.scene());
    Playback playback(composer);
    playback.show(0);
    script.run(playback);
}

void readDescriptor(const QByteArray &bytes)
{
    const Project project =
        Project::blank(ModuleConfig(std::make_shared<ModuleSpec>(ModuleSpec::read(JsonNode::parse(bytes)))));
    requireItReopens(project);
    const Composer composer(resolve(project));
    formatPicture(project.config, preview(composer, 0), PictureFormat::Dots);
    generateExport(composer, {});
}

void readBusTrace(const QByteArray &bytes)
{
    const Trace trace = parseTrace(decodeText(bytes));
    require(parseTrace(formatTrace(trace)).steps == trace.steps, "a trace changed by writing and reading");
    // Another name would be the path of a descriptor.
    if (!trace.module.contains('.'))
        useRecording(*recordTrace(decodeText(bytes), trace));
}

void readCapture(const QByteArray &bytes)
{
    static QTemporaryFile file;
    require(file.open() && file.resize(0) && file.seek(0) && file.write(bytes) == bytes.size() &&
                file.flush(),
            "the temporary file cannot be written");
    LineReader lines(file.fileName());
    const std::unique_ptr<CaptureFile> capture = CaptureFile::open(lines);
    ModuleConfig config = configNamed("char-16x2");
    if (ChannelMap::suitsOtherFamily(capture->channels(), config.spec()))
        config = configNamed("t6963c-128x64");
    useRecording(*recordCapture(*capture, {config, ChannelMap::guess(capture->channels(), config.spec())}));
}

void readSourceArrays(const QByteArray &bytes)
{
    const QString text = decodeCode(bytes);
    Project project = Project::blank(configNamed("char-16x2"));
    for (const Glyph &glyph : findGlyphsInSource(text, {5, 8}, "glyph").wantedGlyphs())
        project.addGlyph(glyph);
    requireItReopens(project);
    for (const ArrayPicture &picture : findPicturesInSource(text, {128, 64}))
        picture.images();
}

void readFont(const QByteArray &bytes)
{
    Project project = Project::blank(configNamed("t6963c-128x64"));
    project.addFont(importFont({"font", {}, bytes}, {}).font);
    requireItReopens(project);
}

/// What is taken must come back the same through each format.
void readStrings(const QByteArray &bytes)
{
    static const Project thermostat = loadProject(":/examples/thermostat.lcdproj");
    Project project = thermostat;
    // A PO file need not say what language it has.
    const ImportedStrings result = importStrings(
        project, bytes, {.language = bytes.contains("msgid") && !bytes.contains("Language: ") ? "de" : ""});
    requireItReopens(project);
    const QString tag = result.languages.first();
    for (const StringFormat format : {StringFormat::Csv, StringFormat::Po, StringFormat::Xliff}) {
        const QByteArray file = exportStrings(project, format, {tag});
        if (Project again = project;
            !project.languages.value(indexOfTag(project.languages, tag)).texts.isEmpty())
            require(importStrings(again, file).changed == 0, "a translation changed by writing and reading");
    }
    Editions(project, {tag}).problems();
}

class DeafLine final : public Line
{
    void write(const QByteArray & /*bytes*/) override {}
    bool setBaud(int /*baud*/) override { return true; }
};

/// As what a program sends to a display that we pose as, and as what a device sends to us. For the bridge
/// each line is also sent as a sound frame, which random bytes would never be.
void readSerialLine(const QByteArray &bytes)
{
    const ModuleConfig config = configNamed("char-20x4");
    for (const QString &protocol : VirtualDisplay::protocolNames()) {
        const std::unique_ptr<VirtualDisplay> display = VirtualDisplay::create(protocol, config);
        display->take(bytes);
        useRecording(display->recording());
    }
    static const ControllerImage image = Composer(resolve(Project::blank(config))).compose(0).image;
    for (const char *protocol : {"bridge", "matrix-orbital"}) {
        DeafLine line;
        const auto session = Session::create({.protocol = protocol, .wiring = {.hasReadWire = true}}, line);
        LinkTime now{};
        session->begin(now);
        session->show({config, image});
        session->verify();
        for (const QByteArray &part : bytes.split('\n')) {
            session->receive(part.startsWith('!') ? part : framed(part.left(250)), now);
            session->advance(now += std::chrono::milliseconds(part.isEmpty() ? 900 : 3));
            session->status();
        }
    }
}

const QMap<QString, void (*)(const QByteArray &)> readers{
    {"project", readProject},     {"descriptor", readDescriptor},
    {"trace", readBusTrace},      {"vcd", readCapture},
    {"csv", readCapture},         {"sigrok", readCapture},
    {"source", readSourceArrays}, {"font", readFont},
    {"script", readScript},       {"strings", readStrings},
    {"serial", readSerialLine},   {"firmware", [](const QByteArray &bytes) { FirmwareImage::parse(bytes); }}};

} // namespace

QStringList readerNames()
{
    return readers.keys();
}

QString readWith(const QString &reader, const QByteArray &bytes)
{
    require(readers.contains(reader), "there is no such reader");
    try {
        readers[reader](bytes);
        return {};
    } catch (const Error &error) {
        require(!error.message().isEmpty(), "it was refused without a cause");
        return error.message();
    }
}

} // namespace lcd::test

#include "engine/inspect/sources.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/modules/replay.h"
#include "engine/simulate/wiring_presets.h"

namespace lcd {
namespace {

constexpr Nanoseconds sliceOfRun = 20 * millisecond;

bool showsAnything(const Module &module)
{
    return !module.dots(BlinkPhase::Visible).isBlank();
}

/// The usual wiring on which the firmware does show something: if `mustBeClean`, without a fault.
std::optional<WiringPreset> presetThatWorks(const FirmwareImage &image, const FirmwareRun &run,
                                            bool mustBeClean)
{
    if (run.setup.traits().isGraphic || run.setup.spec().chipCount() > 1)
        return std::nullopt;
    for (const WiringPreset preset :
         {WiringPreset::LiquidCrystal, WiringPreset::KeypadShield, WiringPreset::I2cBackpack}) {
        const BoardWiring wiring = wiringOfPreset(preset, run.setup);
        if (wiring == run.wiring)
            continue;
        BusRunner lcd(run.setup, BusRunner::Timed);
        SimulatedBoard(image, wiring, lcd).runUntil(std::min(run.duration, 2000 * millisecond));
        if (showsAnything(lcd.module()) && (!mustBeClean || lcd.diagnostics().isEmpty()))
            return preset;
    }
    return std::nullopt;
}

} // namespace

bool isTrace(LineReader &lines, const QString &path)
{
    if (path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".vcd", Qt::CaseInsensitive))
        return false;
    while (const std::optional<std::string_view> line = lines.next()) {
        const QByteArray words = QByteArray(line->data(), qsizetype(line->size())).trimmed();
        if (words.isEmpty() || words.startsWith('#'))
            continue;
        lines.putBack();
        if (words.toLower().startsWith("module") || path.endsWith(".bus", Qt::CaseInsensitive))
            return true;
        return !words.startsWith('$') && !words.startsWith("META ") &&
               std::strpbrk(words.constData(), ",;\t") == nullptr;
    }
    return true;
}

Trace readTrace(LineReader &lines)
{
    constexpr qsizetype largest = 64 * megabyte;
    QByteArray text;
    for (auto line = lines.next(); line; line = lines.next()) {
        // Lines that were skipped still count.
        text.append(text.isEmpty() ? lines.number() - 1 : 0, '\n')
            .append(line->data(), qsizetype(line->size()))
            .append('\n');
        if (text.size() > largest)
            throw Error(Tr::tr("a trace may be up to 64 MB"));
    }
    return parseTrace(decodeText(text));
}

SourceKind sourceKindOf(const QString &path)
{
    LineReader lines(path);
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(4) : QByteArray();
    if (start == "\177ELF" || start.startsWith(':') || path.endsWith(".hex", Qt::CaseInsensitive))
        return SourceKind::Firmware;
    try {
        if (start.startsWith("PK"))
            throw Error(Tr::tr("this is an analyser's own file; export it as VCD or CSV"));
        return isTrace(lines, path) ? SourceKind::Trace : SourceKind::Capture;
    } catch (const Error &error) {
        throw error.within(path);
    }
}

std::unique_ptr<Recording> recordTrace(const Trace &trace, const Progress &progress)
{
    auto recording =
        std::make_unique<Recording>(setupOfTrace(trace, Catalogue()), Origin{.isTimed = trace.timed});
    for (size_t index = 0; index < trace.steps.size(); ++index) {
        if (progress && index % 65536 == 0)
            progress(double(index) / double(trace.steps.size()));
        recording->setLine(index < trace.lines.size() ? trace.lines[index] : 0);
        recording->lcd().run(trace.steps[index]);
    }
    recording->finish();
    return recording;
}

std::unique_ptr<Recording> recordPlan(const Composer &composer, int screen)
{
    const Project &project = composer.project();
    const bool hasFourWires = project.exportSettings && project.exportSettings->hasFourWires &&
                              project.setup.traits().hasNibbleInterface;
    auto recording = std::make_unique<Recording>(project.setup, Origin{.isPlan = true});
    recording->lcd().run(composer.family()
                             .planFromPowerOn(composer.compose(screen).image,
                                              hasFourWires ? Wiring::FourWires : Wiring::EightWires)
                             .program);
    recording->finish();
    return recording;
}

std::unique_ptr<Recording> FirmwareRun::newRecording() const
{
    return std::make_unique<Recording>(
        setup, Origin{.isTimed = true, .isOnBackpack = wiring.backpackAddress.has_value(), .isCutOff = true});
}

void FirmwareRun::conclude(Recording &recording, const SimulatedBoard &board,
                           const FirmwareImage &image) const
{
    recording.finish();
    if (const QString crash = board.crash(); !crash.isEmpty())
        recording.addFinding({Finding::AboutTheSource, Finding::Fault, crash,
                              Tr::tr("Check that the board is the one that it was built for.")});
    if (showsAnything(recording.module()) && !recording.findings().hasFault())
        return;
    const bool isSilent = board.changes() == 0;
    QString remedy =
        Tr::tr("Give the pins that the firmware uses. If it waits before it starts, run it for longer.");
    if (const std::optional<int> address = board.unansweredAddress(); address && isSilent)
        remedy = filled(
            Tr::tr(
                "It calls I2C address %1, where nothing answers. Use the wiring \"i2c\" with that address."),
            hex(*address));
    else if (const auto preset = presetThatWorks(image, *this, !isSilent))
        remedy = filled(Tr::tr("It does show something with the wiring \"%1\" (%2)."),
                        wiringPresetNames()[int(*preset)], wiringPresetTitles()[int(*preset)]);
    else if (!isSilent)
        return;
    recording.addFinding({Finding::NoTraffic, Finding::Fault,
                          isSilent ? Tr::tr("the firmware never writes to the display on these pins")
                                   : Tr::tr("the firmware seems to be made for other pins"),
                          remedy});
}

std::unique_ptr<Recording> recordFirmware(const FirmwareImage &image, const FirmwareRun &run,
                                          const Progress &progress)
{
    std::unique_ptr<Recording> recording = run.newRecording();
    SimulatedBoard board(image, run.wiring, recording->lcd());
    while (board.now() < run.duration) {
        if (progress)
            progress(double(board.now()) / double(run.duration));
        board.runUntil(std::min(board.now() + sliceOfRun, run.duration));
    }
    run.conclude(*recording, board, image);
    return recording;
}

} // namespace lcd

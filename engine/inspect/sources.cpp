#include "engine/inspect/sources.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/display/replay.h"
#include "engine/inspect/capture/sigrok_capture.h"
#include "engine/inspect/line_findings.h"
#include "engine/inspect/wiring/wiring_diagnosis.h"
#include "engine/simulate/wiring_presets.h"

namespace lcd {
namespace {

constexpr Nanoseconds sliceOfRun = 20 * millisecond;

bool showsAnything(const Module &module)
{
    return !module.dots(BlinkPhase::Visible).isBlank();
}

/// Says whether the firmware shows something on this wiring, and with `mustBeClean` whether it does so
/// without a fault.
bool worksOn(const BoardWiring &wiring, const FirmwareImage &image, FirmwareRun run, bool mustBeClean)
{
    run.wiring = wiring;
    const std::unique_ptr<Recording> trial = run.newRecording();
    SimulatedBoard(image, wiring, trial->lcd()).runUntil(std::min(run.duration, 2000 * millisecond));
    return showsAnything(trial->module()) && !(mustBeClean && trial->findings().hasFault());
}

/// It is empty if no usual wiring makes the firmware work.
QString adviseOnWiring(const FirmwareImage &image, const FirmwareRun &run, bool isBlank)
{
    const ModuleSpec &spec = run.config.spec();
    for (const WiringPreset preset :
         spec.chipCount() > 1 ? QList<WiringPreset>() : wiringPresetsFor(spec).sliced(1)) {
        if (wiringOfPreset(preset, run.config) != run.wiring &&
            worksOn(wiringOfPreset(preset, run.config), image, run, !isBlank))
            return formatted(Tr::tr("It does show something with the wiring \"%1\" (%2)."),
                             wiringPresetNames()[int(preset)], wiringPresetTitles(spec)[int(preset)]);
    }
    return {};
}

void judgeLevels(Recording &recording, const PinDecoder &pins, const BoardWiring &wiring)
{
    if (const auto fault =
            recording.module().config().traits().hasTextLayer ? std::nullopt : judgeLines(recording, pins))
        recording.addFinding(*fault);
    if (wiring.backpackAddress) {
        if (pins.changes() > 0 && !(pins.history().everHigh & bitOf(Signal::Backlight)))
            recording.addFinding(Finding::ofDarkBackpack());
        return;
    }
    if (pins.wasEnabledAtBoot())
        recording.addFinding(Finding::ofEnableAtBoot());
    QStringList undriven;
    for (const Signal signal : wiring.pins.keys()) {
        const bool isNeeded = signal < Signal::D4 ? !recording.module().takesNibbles() : signal <= Signal::E2;
        if (isNeeded && (pins.everUndriven() & bitOf(signal)))
            undriven.append(titleOf(signal));
    }
    if (!undriven.isEmpty())
        recording.addFinding(Finding::cause(
            Finding::Miswired, Finding::Fault,
            formatted(Tr::tr("the pins of %1 are inputs during a write, so only their pull-ups are switched"),
                      undriven.join(", ")),
            Tr::tr("Make them outputs, with pinMode() or in DDR.")));
}

} // namespace

bool isTrace(LineReader &lines, const QString &path)
{
    if (SigrokCapture::isOne(lines) || path.endsWith(".csv", Qt::CaseInsensitive) ||
        path.endsWith(".vcd", Qt::CaseInsensitive))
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

QString readTrace(LineReader &lines)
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
    return decodeText(text);
}

SourceKind sourceKindOf(const QString &path)
{
    LineReader lines(path);
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(4) : QByteArray();
    if (start == "\177ELF" || start.startsWith(':') || path.endsWith(".hex", Qt::CaseInsensitive))
        return SourceKind::Firmware;
    try {
        return isTrace(lines, path) ? SourceKind::Trace : SourceKind::Capture;
    } catch (const Error &error) {
        throw error.within(path);
    }
}

std::unique_ptr<Recording> recordTrace(const QString &text, const Trace &settings, const Progress &progress)
{
    auto recording =
        std::make_unique<Recording>(configOfTrace(settings, Catalogue()), Origin{.isTimed = settings.timed});
    const qsizetype lineCount = text.count('\n') + 1;
    forEachTraceLine(text, [&](int line, const BusProgram &steps) {
        report(progress, line, lineCount);
        recording->setLine(line);
        recording->lcd().run(steps);
    });
    recording->finish();
    return recording;
}

std::unique_ptr<Recording> recordPlan(const Composer &composer, int screen, bool prefersFourWires)
{
    const ModuleConfig &config = composer.scene().config;
    const bool hasFourWires = prefersFourWires && config.spec().offers(Transport::FourWires);
    auto recording = std::make_unique<Recording>(config, Origin{.isPlan = true});
    recording->lcd().run(composer.family()
                             .planFromPowerOn(composer.compose(screen).image,
                                              hasFourWires ? Transport::FourWires : Transport::EightWires)
                             .program);
    recording->finish();
    return recording;
}

std::unique_ptr<Recording> FirmwareRun::newRecording() const
{
    return std::make_unique<Recording>(config, Origin{.isTimed = true,
                                                      .timeZero = SimulatedBoard::startUpTime,
                                                      .isOnBackpack = wiring.backpackAddress.has_value(),
                                                      .watchesReset = wiring.pins.contains(Signal::Reset) &&
                                                                      wiring.pins.contains(Signal::Dc),
                                                      .isCutOff = true});
}

void FirmwareRun::conclude(Recording &recording, const SimulatedBoard &board,
                           const FirmwareImage &image) const
{
    recording.finish();
    if (const QString crash = board.crash(); !crash.isEmpty())
        recording.addFinding(Finding::cause(
            Finding::AboutTheSource, Finding::Fault, crash,
            Tr::tr(
                "Check that it was built for this board. A stray pointer or a full stack does this too.")));
    judgeLevels(recording, board.pins(), wiring);
    const WireEvidence evidence{config, board.pins().history(), wiring.pins.keys(),
                                recording.findings().hasFault()};
    std::optional<Finding> wires = wiring.backpackAddress ? diagnoseExpander(evidence, wiring) : std::nullopt;
    if (wires || !evidence.hasFaults) {
        if (wires = wires ? wires : diagnoseWiring(evidence); wires)
            recording.addFinding(*wires);
        return;
    }
    if (recording.findings().has(Finding::NoTraffic))
        return;
    const bool isSilent = config.traits().hasTextLayer ? board.changes() == 0 : !hasWrites(recording);
    const std::optional<int> address =
        config.traits().hasTextLayer ? board.unansweredAddress() : std::nullopt;
    QString remedy =
        address && isSilent
            ? formatted(Tr::tr("It calls I2C address %1, where nothing answers. Use the wiring \"i2c\" "
                               "with that address."),
                        hex(*address))
            : adviseOnWiring(image, *this, !showsAnything(recording.module()));
    if (wires = remedy.isEmpty() ? diagnoseWiring(evidence) : std::nullopt; wires)
        recording.addFinding(*wires);
    if (isSilent && remedy.isEmpty())
        remedy =
            Tr::tr("Give the pins that the firmware uses. If it waits before it starts, run it for longer.");
    if (!remedy.isEmpty())
        recording.addFinding(
            Finding::cause(isSilent ? Finding::NoTraffic : Finding::Miswired, Finding::Fault,
                           isSilent ? Tr::tr("the firmware never writes to the display on these pins")
                                    : Tr::tr("the firmware seems to be made for other pins"),
                           remedy));
}

RunningFirmware::RunningFirmware(const FirmwareImage &image, const FirmwareRun &run, const Progress &progress)
    : m_recording(run.newRecording()), m_board(image, run.wiring, m_recording->lcd())
{
    goOn(run, progress);
    run.conclude(*m_recording, m_board, image);
}

void RunningFirmware::goOn(const FirmwareRun &run, const Progress &progress)
{
    m_board.setInputs(run.inputs);
    while (m_board.now() < run.duration) {
        if (progress)
            progress(double(m_board.now()) / double(run.duration));
        m_board.runUntil(std::min(m_board.now() + sliceOfRun, run.duration));
        m_recording->addSerialOutput(m_board.takeOutput(0));
    }
}

std::unique_ptr<Recording> recordFirmware(const FirmwareImage &image, const FirmwareRun &run,
                                          const Progress &progress)
{
    return RunningFirmware(image, run, progress).takeRecording();
}

} // namespace lcd

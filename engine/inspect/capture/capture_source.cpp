#include "engine/inspect/capture/capture_source.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/inspect/capture/probe.h"
#include "engine/inspect/driver_habits.h"
#include "engine/inspect/i2c_findings.h"
#include "engine/inspect/line_findings.h"
#include "engine/inspect/wiring/wiring_diagnosis.h"
#include "engine/inspect/wiring/wiring_slips.h"

#include <bit>

namespace lcd {
namespace {

using Changes = std::vector<CaptureFile::Change>;

/// These are enough to tell the sample rate, and to try out how the capture is best read.
constexpr size_t changesLookedAhead = 32768;
/// The module has had power for this long when a capture begins.
constexpr Nanoseconds leadIn = 200 * millisecond;

/// Gives the slowest of the analysers' rates on whose samples every change lies.
Nanoseconds samplePeriodOf(const CaptureFile &file, const Changes &changes)
{
    if (file.sampleRate() > 0)
        return Nanoseconds(std::ceil(1e9 / std::max(file.sampleRate(), 1.0)));
    for (const double megahertz : {0.1, 0.2, 0.25, 0.5, 1.,  2.,  2.5, 3.,  4.,  5.,  6.,  6.25, 8.,
                                   10., 12., 12.5, 16., 20., 24., 25., 32., 40., 48., 50., 100., 200.}) {
        const double period = 1000 / megahertz;
        const double slack = std::fmod(period, double(file.timeUnit())) == 0 ? 0 : double(file.timeUnit());
        const auto liesOnSample = [&](const CaptureFile::Change &change) {
            return std::abs(std::remainder(double(change.time - changes.back().time), period)) <= slack;
        };
        // The first is the start of the capture, which may have been trimmed to any time.
        if (slack < period / 4 && std::all_of(changes.begin() + 1, changes.end(), liesOnSample))
            return Nanoseconds(std::ceil(period));
    }
    return file.timeUnit();
}

/// The halves of a byte agree in RS and R/W, and follow each other more closely than bytes do.
bool beginsInMidByte(const std::vector<BusEvent> &strobes)
{
    std::array<int, 2> disagreements{};
    std::array<int, 2> shorterGaps{};
    for (size_t index = 0; index + 2 < strobes.size(); ++index) {
        const BusEvent &one = strobes[index];
        const BusEvent &next = strobes[index + 1];
        disagreements[index % 2] += one.target != next.target || one.kind != next.kind;
        shorterGaps[index % 2] += (next.time - one.time) * 5 < (strobes[index + 2].time - next.time) * 4;
    }
    return std::pair(disagreements[1], -shorterGaps[1]) < std::pair(disagreements[0], -shorterGaps[0]);
}

void assumeStartUp(Recording &recording, const CaptureSettings &settings)
{
    const ModuleSpec &spec = settings.config.spec();
    const Nanoseconds busyTime =
        spec.traits().hasTextLayer ? spec.execution.home : spec.execution.instruction;
    const Transport transport = settings.map.hasEightWires() ? Transport::EightWires : Transport::FourWires;
    for (const BusStep &step : spec.controller->habits().usualStartUp(settings.config, transport))
        recording.lcd().run(
            {step, BusStep::wait(std::min<unsigned>(5000, unsigned(busyTime / microsecond) + 1))});
    recording.addFinding({Finding::AboutTheSource, Finding::Note,
                          Tr::tr("the capture has no start-up, so a usual one is put before it"),
                          Tr::tr("Text and glyphs that were written earlier are missing. If the capture does "
                                 "begin at power-on, say so.")});
}

void checkReadable(const CaptureFile &file, const CaptureSettings &settings)
{
    const ModuleSpec &spec = settings.config.spec();
    QStringList missing;
    for (const Signal signal : settings.map.missing(spec))
        missing.append(titleOf(signal));
    if (ChannelMap::suitsOtherFamily(file.channels(), spec) && !missing.isEmpty())
        throw Error(formatted(Tr::tr("the channels are named for another controller than that of %1; choose "
                                     "the module that was captured"),
                              spec.id));
    if (!missing.isEmpty())
        throw Error(formatted(Tr::tr("no channel is known to be %1; the channels are %2"), missing.join(", "),
                              file.channels().mid(0, 40).join(", ")));
    if (file.countsSamples() && file.sampleRate() <= 0)
        throw Error(Tr::tr("it counts samples, and does not say at what rate; give the sample rate"));
    if (settings.map.isI2c() && spec.chipCount() > 1)
        throw Error(formatted(Tr::tr("an I2C backpack has one E line, and %1 needs two"), spec.id));
}

Finding explainSilence(const Probe &probe, bool isI2c)
{
    const auto silence = [](const QString &message, const QString &remedy) {
        return Finding::cause(Finding::NoTraffic, Finding::Fault, message, remedy);
    };
    if (!probe.unanswered().empty())
        return silence(
            formatted(Tr::tr("nothing answers at I2C address %1"), spelledAddresses(probe.unanswered())),
            Tr::tr("A backpack with no jumper closed is at 27, or at 3F with a PCF8574A."));
    const QList<int> answered = QMap<int, qint64>(probe.bytesWritten()).keys();
    return silence(Tr::tr("the capture has no write to the display"),
                   !answered.isEmpty()
                       ? formatted(Tr::tr("There is traffic for the I2C address %1."),
                                   spelledAddresses({answered.begin(), answered.end()}))
                       : (isI2c ? Tr::tr("Check which channel is SDA and which is SCL.")
                                : Tr::tr("Check which channel is on which pin, and that R/W is low.")));
}

/// This is one way of reading a capture's changes.
class CaptureReading
{
public:
    CaptureReading(const CaptureSettings &settings, const Probe::Settings &probing, const Changes &first)
        : m_settings(settings), m_probing(probing)
    {
        const bool isAfterStartUp = lookAhead(first);
        recording = std::make_unique<Recording>(
            settings.config, Origin{.isTimed = true,
                                    .timeZero = probing.shift,
                                    .isOnBackpack = probing.backpack.has_value(),
                                    .watchesReset = settings.startsAtPowerOn &&
                                                    settings.map.channels.contains(Signal::Reset) &&
                                                    settings.map.channels.contains(Signal::Dc),
                                    .isCutOff = true,
                                    .isJoinedLate = !settings.startsAtPowerOn});
        if (settings.backpackAddress)
            recording->lcd().setI2cAddress(*settings.backpackAddress);
        if (isAfterStartUp)
            assumeStartUp(*recording, settings);
        m_probe = std::make_unique<Probe>(recording->lcd(), m_probing);
        for (const CaptureFile::Change &change : first)
            take(change);
    }

    void take(const CaptureFile::Change &change)
    {
        recording->setLine(change.line);
        if (m_probing.backpack)
            m_i2cLines.add(change.levels);
        m_probe->take(change);
    }

    bool isSound() const
    {
        return !recording->findings().hasFault() && !recording->module().dots(BlinkPhase::Visible).isBlank();
    }

    void finish()
    {
        recording->finish();
        const PinDecoder &pins = m_probe->pins();
        const Nanoseconds period = m_probing.resolution;
        if (const std::optional<Finding> wires = diagnose())
            recording->addFinding(*wires);
        if (pins.wasEnabledAtBoot())
            recording->addFinding(Finding::ofEnableAtBoot());
        if (pins.changes() == 0 && !recording->findings().has(Finding::NoTraffic))
            recording->addFinding(explainSilence(*m_probe, m_settings.map.isI2c()));
        else if (m_probing.backpack && m_probing.backpack->pins.contains(Signal::Backlight) &&
                 !(pins.history().everHigh & bitOf(Signal::Backlight)))
            recording->addFinding(Finding::ofDarkBackpack());
        else if (period > m_settings.config.spec().bus.strobe && pins.shortestPhase() <= period &&
                 recording->findings().hasFault())
            recording->addFinding(Finding::cause(
                Finding::AboutTheSource, Finding::Note,
                formatted(
                    Tr::tr("some strobes, or the rests between them, last a single sample of %1, so the "
                           "analyser may have missed others"),
                    describeDuration(period)),
                Tr::tr("Capture at a higher rate before believing the faults.")));
    }

    std::unique_ptr<Recording> recording;

private:
    std::optional<Finding> diagnose() const
    {
        const PinHistory &history = m_probe->pins().history();
        const QList<Signal> wired =
            (m_probing.backpack ? m_probing.backpack->pins : m_settings.map.inUse()).keys();
        const WireEvidence evidence{m_settings.config, history, wired, recording->findings().hasFault()};
        if (!m_settings.config.traits().hasTextLayer)
            return judgeLines(*recording, m_probe->pins());
        if (!m_probing.backpack)
            return diagnoseWiring(evidence);
        if (history.first.empty())
            return diagnoseI2cLines(m_i2cLines);
        const std::optional<Finding> expander = diagnoseExpander(evidence, *m_probing.backpack);
        return expander ? expander : diagnoseWiring(evidence);
    }

    /// Settles the backpack's address and the first whole byte. Gives whether a start-up must be assumed.
    bool lookAhead(const Changes &first)
    {
        std::vector<BusEvent> strobes;
        const auto listen = [&] {
            strobes.clear();
            BusRunner trial(m_settings.config, BusRunner::Timed);
            trial.setListener({.event = [&](const BusEvent &event) {
                if (event.kind <= BusEvent::Read)
                    strobes.push_back(event);
            }});
            Probe probe(trial, m_probing);
            for (const CaptureFile::Change &change : first)
                probe.take(change);
            return probe.busiestBackpack();
        };
        const std::optional<int> busiest = listen();
        if (m_probing.backpack && !m_probing.backpack->backpackAddress) {
            m_probing.backpack->backpackAddress = busiest;
            listen();
        }
        if (m_settings.startsAtPowerOn ||
            !m_settings.config.spec().controller->habits().beginsInMidRun(strobes))
            return false;
        if (m_settings.config.traits().hasTextLayer && !m_settings.map.hasEightWires() &&
            beginsInMidByte(strobes))
            m_probing.deafUntil = strobes.front().time;
        return true;
    }

    const CaptureSettings &m_settings;
    Probe::Settings m_probing;
    std::unique_ptr<Probe> m_probe;
    PinHistory m_i2cLines;
};

/// Gives the other order of bits that is sold, whose backlight bit has the opposite sense.
BoardWiring dataFirstBackpack(std::optional<int> address)
{
    using enum Signal;
    return {{{D4, 0}, {D5, 1}, {D6, 2}, {D7, 3}, {E, 4}, {Rw, 5}, {Rs, 6}}, address};
}

/// If a backpack's first changes have faults, and none in the other usual order or with its lines swapped,
/// this says so.
std::unique_ptr<CaptureReading> beginReading(const CaptureSettings &settings, const Probe::Settings &probing,
                                             const Changes &first)
{
    auto reading = std::make_unique<CaptureReading>(settings, probing, first);
    if (!probing.backpack || !reading->recording->findings().hasFault())
        return reading;
    Probe::Settings other = probing;
    other.backpack = dataFirstBackpack(settings.backpackAddress);
    if (auto trial = std::make_unique<CaptureReading>(settings, other, first); trial->isSound()) {
        trial->recording->addFinding(
            {Finding::Miswired, Finding::Note,
             Tr::tr("the driver is for a backpack with DB4-DB7 on P0-P3, and E, R/W and RS on P4-P6"),
             Tr::tr("It is read that way. Most backpacks have the data on P4-P7, and need another "
                    "driver.")});
        return trial;
    }
    const WiringSlip slip = WiringSlip::among({Signal::Sda, Signal::Scl}).first();
    Changes swapped = first;
    for (CaptureFile::Change &change : swapped)
        change.levels = slip.applyTo(change.levels);
    if (CaptureReading(settings, probing, swapped).isSound())
        reading->recording->addFinding(wiringFinding({slip.name}));
    return reading;
}

Levels withDataMovedUp(Levels levels, int lines)
{
    return lines == 0 ? levels : (levels & ~dataLines) | (levels << lines & 0xF0);
}

/// Probes that an analyser calls D0 to D7, and a column of numbers, need not begin at DB0. This gives by how
/// many lines the four that carry the data lie below DB4-DB7, if those above never move and these make more
/// sense.
int misplacementOfData(const CaptureSettings &settings, const Changes &first)
{
    using enum Signal;
    const auto gainWith = [&](int lines) {
        PinHistory history;
        for (const CaptureFile::Change &change : first)
            history.add(withDataMovedUp(change.levels, lines) &
                        (lines == 0 && settings.map.hasEightWires() ? ~0U : ~0x0FU));
        return gainOfLevels({settings.config, history, settings.map.inUse().keys()});
    };
    Levels moving = 0;
    for (const CaptureFile::Change &change : first)
        moving |= (change.levels ^ first.front().levels) & dataLines;
    const int lines = std::countl_zero(uint8_t(moving));
    if (!settings.config.spec().offers(Transport::FourWires) || settings.map.isI2c() || lines == 0 ||
        lines > 4 || !settings.map.channels.contains(Signal(int(D4) - lines)))
        return 0;
    return gainWith(lines) > std::max(gainWith(0), 0.0) + 10 ? lines : 0;
}

} // namespace

std::unique_ptr<Recording> recordCapture(CaptureFile &file, CaptureSettings settings)
{
    if (settings.sampleRate > 0)
        file.setSampleRate(settings.sampleRate);
    checkReadable(file, settings);
    QMap<Signal, int> watched = settings.map.inUse();
    for (int line = 0; line < 4 && !settings.map.isI2c(); ++line) {
        if (settings.map.channels.contains(Signal(line)))
            watched[Signal(line)] = settings.map.channels[Signal(line)];
    }
    file.watch(watched, restLevels(settings.config));
    Changes ahead;
    for (auto change = file.next(); change;
         change = ahead.size() < changesLookedAhead ? file.next() : std::nullopt)
        ahead.push_back(*change);
    if (ahead.empty())
        throw Error(Tr::tr("it has no samples"));

    const int misplacement = misplacementOfData(settings, ahead);
    QStringList dataChannels;
    for (int line = 4; line < 8 && misplacement > 0; ++line)
        dataChannels.append(file.channels().value(watched.value(Signal(line - misplacement), -1)));
    if (misplacement > 0)
        settings.map.channels.remove(Signal::D0);
    const auto corrected = [misplacement,
                            hasLowLines = settings.map.hasEightWires()](CaptureFile::Change change) {
        change.levels = withDataMovedUp(change.levels, misplacement) & (hasLowLines ? ~0U : ~0x0FU);
        return change;
    };
    std::ranges::transform(ahead, ahead.begin(), corrected);

    const Nanoseconds start = settings.startsAtPowerOn ? 0 : leadIn;
    Probe::Settings probing{.shift = start - ahead.front().time, .deafUntil = start};
    if (settings.map.isI2c() && settings.config.traits().hasTextLayer)
        probing.backpack = {BoardWiring::ofBridge({Transport::Pcf8574, true}, settings.config).pins,
                            settings.backpackAddress};
    else
        probing.resolution = samplePeriodOf(file, ahead);
    const std::unique_ptr<CaptureReading> reading = beginReading(settings, probing, ahead);
    while (const auto change = file.next())
        reading->take(corrected(*change));
    if (misplacement > 0)
        reading->recording->addFinding(
            {Finding::AboutTheSource, Finding::Note,
             formatted(Tr::tr("DB4-DB7 are read from %1, since the channels above those never change"),
                       dataChannels.join(", "))});
    reading->finish();
    return std::move(reading->recording);
}

} // namespace lcd

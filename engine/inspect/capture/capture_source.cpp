#include "engine/inspect/capture/capture_source.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/compose/hd44780_planner.h"
#include "engine/inspect/capture/i2c_decoder.h"
#include "engine/link/bridge/board_wiring.h"
#include "engine/modules/pin_decoder.h"

#include <set>

namespace lcd {
namespace {

using Changes = std::vector<CaptureFile::Change>;

/// Enough to tell the sample rate, and whether the capture begins with a start-up.
constexpr size_t changesLookedAhead = 4096;
/// The module has had power for this long when a capture begins.
constexpr Nanoseconds leadIn = 200 * millisecond;

/// The slowest of the analysers' rates on whose samples every change lies.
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

/// Feeds a capture's levels to a module, through a backpack if they are those of I2C.
class Probe
{
public:
    Probe(BusRunner &lcd, const CaptureSettings &settings, Nanoseconds resolution, Nanoseconds shift)
        : m_pins(lcd, resolution), m_shift(shift), m_isI2c(settings.map.isI2c()),
          m_address(settings.backpackAddress)
    {
        if (m_isI2c)
            m_backpack = BoardWiring::ofBridge({BridgeWiring::I2c, true}, settings.setup);
    }

    void take(const CaptureFile::Change &change)
    {
        if (m_isI2c)
            takeI2c(change);
        else if (std::exchange(m_hasBegun, true))
            m_pins.take(change.levels, change.time + m_shift);
        else
            m_pins.startAt(change.levels, change.time + m_shift);
    }

    const PinDecoder &pins() const { return m_pins; }
    const std::set<int> &unanswered() const { return m_unanswered; }

private:
    /// Sensors and OLED displays have three of the PCF8574A's addresses.
    static bool mayBeBackpack(int address)
    {
        return (address >> 3 == 4 || address >> 3 == 7) && address != 0x38 && address != 0x3C &&
               address != 0x3D;
    }

    void takeI2c(const CaptureFile::Change &change)
    {
        const auto byte = m_i2c.take(change.levels & bitOf(Signal::Sda), change.levels & bitOf(Signal::Scl));
        if (byte && byte->isAddress && !byte->isAcknowledged)
            m_unanswered.insert(byte->address);
        if (!byte || byte->isAddress || !(byte->isAcknowledged || byte->isRead))
            return;
        if (!m_address && !byte->isRead && mayBeBackpack(byte->address))
            m_address = byte->address;
        if (byte->address != m_address)
            return;
        // What is read shows the display's own levels on the data lines.
        const Levels levels = m_backpack.levelsOfBackpack(byte->value);
        m_outputs = byte->isRead ? (m_outputs & ~dataLines) | (levels & dataLines) : levels;
        m_pins.take(m_outputs, change.time + m_shift);
    }

    PinDecoder m_pins;
    I2cDecoder m_i2c;
    BoardWiring m_backpack;
    Nanoseconds m_shift;
    bool m_isI2c;
    std::optional<int> m_address;
    std::set<int> m_unanswered;
    Levels m_outputs = 0;
    bool m_hasBegun = false;
};

/// A start-up begins with a Function Set, or with the zeros that some drivers send first.
bool beginsInMidRun(const CaptureSettings &settings, const Changes &changes, Nanoseconds shift)
{
    BusRunner trial(settings.setup, BusRunner::Timed);
    std::optional<bool> isRunning;
    trial.setListener({.event = [&](const BusEvent &event) {
        if (!isRunning && event.kind == BusEvent::Write &&
            (event.target == Register::Data || event.pins != 0))
            isRunning = event.target == Register::Data || (event.pins & 0xE0) != Hd44780::FunctionSet;
    }});
    Probe probe(trial, settings, 1, shift);
    for (const CaptureFile::Change &change : changes)
        probe.take(change);
    return isRunning.value_or(false);
}

void assumeStartUp(Recording &recording, const CaptureSettings &settings)
{
    const Wiring wiring = settings.map.hasEightWires() ? Wiring::EightWires : Wiring::FourWires;
    BusProgram program = startUpHd44780(settings.setup, wiring).program;
    const BusProgram switchOn{BusStep::command(Hd44780::DisplayControl | Hd44780::DisplayOn)};
    append(program, wiring == Wiring::FourWires ? splitIntoNibbles(switchOn) : switchOn);
    for (const BusStep &step : program)
        recording.lcd().run(
            {step, BusStep::wait(std::min<unsigned>(
                       5000, unsigned(settings.setup.spec().execution.home / microsecond) + 1))});
    recording.addFinding({Finding::AboutTheSource, Finding::Note,
                          Tr::tr("the capture has no start-up, so a usual one is put before it"),
                          Tr::tr("Text and glyphs that were written earlier are missing. If the capture does "
                                 "begin at power-on, say so.")});
}

void checkReadable(const CaptureFile &file, const CaptureSettings &settings)
{
    const ModuleSpec &spec = settings.setup.spec();
    QStringList missing;
    for (const Signal signal : settings.map.missing(spec))
        missing.append(titleOf(signal));
    if (!missing.isEmpty())
        throw Error(filled(Tr::tr("no channel is known to be %1; the channels are %2"), missing.join(", "),
                           file.channels().mid(0, 40).join(", ")));
    if (file.countsSamples() && file.sampleRate() <= 0)
        throw Error(Tr::tr("it counts samples, and does not say at what rate; give the sample rate"));
    if (settings.map.isI2c() && spec.chipCount() > 1)
        throw Error(filled(Tr::tr("an I2C backpack has one E line, and %1 needs two"), spec.id));
}

void judgeCapture(Recording &recording, const Probe &probe, const CaptureSettings &settings,
                  Nanoseconds resolution)
{
    if (probe.pins().changes() == 0) {
        QStringList addresses;
        for (const int address : probe.unanswered())
            addresses.append(hex(address));
        recording.addFinding(
            {Finding::NoTraffic, Finding::Fault,
             addresses.isEmpty()
                 ? Tr::tr("the capture has no write to the display")
                 : filled(Tr::tr("nothing answers at I2C address %1"), addresses.mid(0, 8).join(", ")),
             addresses.isEmpty()
                 ? Tr::tr("Check which channel is on which pin, and that R/W is low.")
                 : Tr::tr("A backpack with no jumper closed is at 27, or at 3F with a PCF8574A.")});
    } else if (!settings.map.isI2c() && resolution > settings.setup.spec().bus.strobe &&
               probe.pins().shortestStrobe() <= resolution && recording.findings().hasFault()) {
        recording.addFinding(
            {Finding::AboutTheSource, Finding::Note,
             filled(Tr::tr("some strobes last a single sample of %1, so the analyser may have missed others"),
                    describeDuration(resolution)),
             Tr::tr("Capture at a higher rate before believing the faults.")});
    }
}

} // namespace

std::unique_ptr<Recording> recordCapture(CaptureFile &file, const CaptureSettings &settings)
{
    if (settings.sampleRate > 0)
        file.setSampleRate(settings.sampleRate);
    checkReadable(file, settings);
    file.watch(settings.map.inUse(), restLevels(settings.setup));
    Changes ahead;
    for (auto change = file.next(); change;
         change = ahead.size() < changesLookedAhead ? file.next() : std::nullopt)
        ahead.push_back(*change);
    if (ahead.empty())
        throw Error(Tr::tr("it has no samples"));

    const Nanoseconds shift = leadIn - ahead.front().time;
    const Nanoseconds resolution = settings.map.isI2c() ? 1 : samplePeriodOf(file, ahead);
    auto recording = std::make_unique<Recording>(
        settings.setup,
        Origin{.isTimed = true, .timeZero = shift, .isOnBackpack = settings.map.isI2c(), .isCutOff = true});
    if (!settings.startsAtPowerOn && !settings.setup.traits().isGraphic &&
        beginsInMidRun(settings, ahead, shift))
        assumeStartUp(*recording, settings);
    Probe probe(recording->lcd(), settings, resolution, shift);
    const auto feed = [&](const CaptureFile::Change &change) {
        recording->setLine(change.line);
        probe.take(change);
    };
    std::ranges::for_each(ahead, feed);
    while (const auto change = file.next())
        feed(*change);
    recording->finish();
    judgeCapture(*recording, probe, settings, resolution);
    return recording;
}

} // namespace lcd

#pragma once

#include "engine/display/bus_runner.h"
#include "engine/display/pin_protocol.h"
#include "engine/display/serial_decoder.h"

namespace lcd {

/// These are the levels that some lines have had.
struct PinHistory
{
    static constexpr size_t mostKept = 32768;

    std::vector<Levels> first; ///< It has each of the first changes.
    Levels everHigh = 0;
    Levels everLow = 0;

    void add(Levels levels)
    {
        everHigh |= levels;
        everLow |= ~levels;
        if (first.size() < mostKept && (first.empty() || first.back() != levels))
            first.push_back(levels);
    }
};

/// Turns the levels on a module's pins into bus events, and holds their timing against its datasheet. A cycle
/// with a timing fault still counts, as on most real modules.
class PinDecoder
{
public:
    /// With a sample period, the levels are a real module's: a time is a fault only if it is too short
    /// wherever in their samples its edges lay, and the data lines show the module's own answers.
    explicit PinDecoder(BusRunner &lcd, std::optional<Nanoseconds> samplePeriod = {});

    /// A driver may probe a backpack with reads before it starts the display, and their timing harms nothing.
    /// After this call, no fault counts until the first write.
    void allowProbing() { m_mayBeProbed = true; }

    /// Begins with these levels. A strobe that is under way then is left out.
    void startAt(Levels levels, Nanoseconds now);

    /// `driven` are the data lines that the other side is known to be driving.
    void take(Levels levels, Nanoseconds now, Levels driven = 0);

    /// Gives what the module puts on the data lines, if it is being read.
    std::optional<uint8_t> sample(Nanoseconds now);

    /// It grows whenever the picture may have changed.
    qint64 changes() const { return m_changes; }
    /// Gives the shortest strobe, or rest between two.
    Nanoseconds shortestPhase() const { return m_shortestPhase; }
    const SerialDecoder &serial() const { return m_serial; }
    Levels levels() const { return m_levels; }
    const PinHistory &history() const { return m_history; }
    /// Says whether E was high for long before the first write, while the driver set up its pins.
    bool wasEnabledAtBoot() const { return m_wasEnabledAtBoot; }
    /// Gives the lines that have been high in some write, and were not said to be driven then.
    Levels everUndriven() const { return m_everUndriven; }

private:
    static constexpr Nanoseconds longAgo = INT64_MIN / 2;

    struct Strobe
    {
        bool isActive = false;
        bool isContended = false;
        bool isIgnored = false;
        BusEvent event;
        Nanoseconds began = longAgo;
        QList<BusViolation> faults; ///< These are the faults of a write, which is not yet an event.
    };

    Levels linesInUse() const;
    void begin(int line, Levels levels, Nanoseconds now);
    void end(Strobe &strobe, Nanoseconds now);
    BusEvent cycleOf(int line, Levels levels) const;
    void excuseStrobeOfBoot(Strobe &strobe, Nanoseconds now);
    bool showsReady(const BusEvent &read) const;
    void followChanges(Levels changed, Nanoseconds now);
    void followControlPins(Levels changed, Nanoseconds now);
    void note(BusViolation fault);
    BusViolation shortfall(BusViolation::Kind kind, Nanoseconds time, int least) const;

    BusRunner &m_lcd;
    ModuleSpec::BusTiming m_timing;
    std::optional<Nanoseconds> m_samplePeriod;
    const PinProtocol &m_protocol;
    SerialDecoder m_serial;
    Levels m_levels;
    std::array<Strobe, 2> m_strobes;
    Nanoseconds m_addressChanged = longAgo;
    Nanoseconds m_dataChanged = longAgo;
    Nanoseconds m_strobeEnded = longAgo;
    Nanoseconds m_writeEnded = longAgo;
    Nanoseconds m_shortestPhase = INT64_MAX;
    bool m_mayBeProbed = false;
    Levels m_driven = 0;
    PinHistory m_history;
    bool m_wasEnabledAtBoot = false;
    Levels m_everUndriven = 0;
    qint64 m_changes = 0;
};

} // namespace lcd

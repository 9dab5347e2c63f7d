#pragma once

#include "engine/display/bus_event.h"
#include "engine/display/signals.h"

namespace lcd {

/// This is what the levels on one kind of parallel bus mean. PinDecoder does the timing, which all have in
/// common.
class PinProtocol
{
public:
    static const PinProtocol &of(const ModuleSpec &spec);
    virtual ~PinProtocol() = default;

    virtual QList<Signal> controlSignals() const = 0;
    /// These lines must be steady round a strobe. With none, a write counts by the levels at its end.
    virtual Levels addressLines() const = 0;
    /// Each bus has two strobes. This says which are active.
    virtual std::array<bool, 2> strobesIn(Levels levels) const = 0;
    /// Gives the cycle that begins with this strobe, without its time or its byte.
    virtual BusEvent cycleOf(int strobe, Levels levels) const = 0;
    /// Gives what a change of the lines that need no strobe does, without its time.
    virtual QList<BusEvent> signalsIn(Levels /*changed*/, Levels /*levels*/) const { return {}; }
    /// A pull-up holds a strobe that is active high that way, until the driver sets up its pins.
    virtual bool isActiveHigh() const = 0;
};

} // namespace lcd

#include "engine/display/pin_protocol.h"

namespace lcd {
namespace {

bool isHighIn(Levels levels, Signal signal)
{
    return (levels & bitOf(signal)) != 0;
}

/// Its strobes are E and E2, one for each controller.
class Protocol6800 : public PinProtocol
{
public:
    QList<Signal> controlSignals() const override { return {Signal::Rs, Signal::Rw, Signal::E}; }
    Levels addressLines() const override { return bitOf(Signal::Rs) | bitOf(Signal::Rw); }
    bool isActiveHigh() const override { return true; }

    std::array<bool, 2> strobesIn(Levels levels) const override
    {
        return {isHighIn(levels, Signal::E), isHighIn(levels, Signal::E2)};
    }

    BusEvent cycleOf(int strobe, Levels levels) const override
    {
        return {.kind = isHighIn(levels, Signal::Rw) ? BusEvent::Read : BusEvent::Write,
                .target = isHighIn(levels, Signal::Rs) ? Register::Data : Register::Command,
                .chips = uint8_t(1 << strobe)};
    }
};

QList<BusEvent> resetsIn(Levels changed, Levels levels)
{
    return QList<BusEvent>(isHighIn(changed & ~levels, Signal::Reset) ? 1 : 0, {.kind = BusEvent::Reset});
}

/// A bitmapped controller has /RES too. Its drivers change RS and the selects while E is high, or leave them
/// no time before it, and work because it takes all lines as E falls.
class ProtocolBitmapped final : public Protocol6800
{
    QList<Signal> controlSignals() const override { return Protocol6800::controlSignals() << Signal::Reset; }
    Levels addressLines() const override { return 0; }
    QList<BusEvent> signalsIn(Levels changed, Levels levels) const override
    {
        return resetsIn(changed, levels);
    }
};

/// Its strobes are /WR and /RD, each together with /CE.
class Protocol8080 final : public PinProtocol
{
    QList<Signal> controlSignals() const override
    {
        return {Signal::Wr, Signal::Rd, Signal::Ce, Signal::Cd, Signal::Reset, Signal::Fs};
    }
    Levels addressLines() const override { return bitOf(Signal::Cd); }
    bool isActiveHigh() const override { return false; }

    std::array<bool, 2> strobesIn(Levels levels) const override
    {
        const bool isSelected = !isHighIn(levels, Signal::Ce) && isHighIn(levels, Signal::Reset);
        return {isSelected && !isHighIn(levels, Signal::Wr), isSelected && !isHighIn(levels, Signal::Rd)};
    }

    BusEvent cycleOf(int strobe, Levels levels) const override
    {
        return {.kind = strobe == 1 ? BusEvent::Read : BusEvent::Write,
                .target = isHighIn(levels, Signal::Cd) ? Register::Command : Register::Data,
                .chips = 1};
    }

    QList<BusEvent> signalsIn(Levels changed, Levels levels) const override
    {
        QList<BusEvent> events = resetsIn(changed, levels);
        if (isHighIn(changed, Signal::Fs))
            events.append(
                {.kind = BusEvent::FontSelect, .pins = uint8_t(isHighIn(levels, Signal::Fs) ? 6 : 8)});
        return events;
    }
};

} // namespace

const PinProtocol &PinProtocol::of(const ModuleSpec &spec)
{
    static const Protocol6800 of6800;
    static const Protocol8080 of8080;
    static const ProtocolBitmapped ofBitmapped;
    if (!spec.traits().hasTextLayer)
        return ofBitmapped;
    return spec.offers(Transport::Parallel8080) ? static_cast<const PinProtocol &>(of8080) : of6800;
}

} // namespace lcd

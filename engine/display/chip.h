#pragma once

#include <array>
#include <cstdint>

namespace lcd {

/// Time counts from power-on. The caller supplies it with each bus cycle.
using Nanoseconds = int64_t;
constexpr Nanoseconds microsecond = 1000;
constexpr Nanoseconds millisecond = 1000 * microsecond;

/// This says which register a bus cycle addresses: RS on a 6800 bus, and C/D on an 8080 one. Reading Command
/// gives the status.
enum class Register : uint8_t { Command, Data };

enum class BlinkPhase : uint8_t { Visible, Hidden };

/// A shape has the dot rows of one character cell from the top. Bit 0 is the rightmost dot.
using CellShape = std::array<uint8_t, 11>;
using RomShapes = std::array<CellShape, 256>;

/// A controller that is not read must be given these times to carry out what it is sent.
struct ExecutionTimes
{
    Nanoseconds instruction = 37 * microsecond;
    Nanoseconds data = 37 * microsecond;
    Nanoseconds home = 1520 * microsecond; ///< Clear takes this long too.

    bool operator==(const ExecutionTimes &) const = default;
};

/// This is something that a driver did wrong. The chip carries on as docs/emulation.md says.
struct BusViolation
{
    enum Kind : uint8_t {
        None,
        WriteWhileBusy,
        ReadWhileBusy,
        AddressOutOfRange,
        UndefinedCommand,
        TooFewArguments,
        StaleRead,
        MixedNibbles,
        CommandInAutoMode,
        WrongWayInAutoMode,
        ReadWithoutCommand,
        PeekOutsideGraphics,
        PeekNeedsFullStride,
        CopyWithAttributes,
        UnwrittenGlyphShown,
        UnwrittenRamShown,
        UndefinedAttributeShown,
        UnexpectedRead,
        NoSuchController,
        ReadFromBothControllers,
        NoNibbleInterface,
        NoSuchInterface,
        BadControlByte,
        ArgumentAsData,
        WriteWhileScrolling,
        WriteBeforeAddress,
        WriteAfterRead,
        WriteTooSoon, ///< Its times are in microseconds, and the byte is kept.
        // These are faults of the pins' timing.
        StrobeTooShort,
        CycleTooShort,
        AddressSetupTooShort,
        AddressHoldTooShort,
        DataSetupTooShort,
        DataHoldTooShort,
        ReadTooEarly,
        BusContention,
        ClockTooFast,
    };

    Kind kind = None;
    uint16_t detail = 0; ///< This is the byte, code or address concerned, or a time in nanoseconds.
    uint16_t limit = 0;  ///< This is the datasheet's figure for that time.

    explicit operator bool() const { return kind != None; }
    bool operator==(const BusViolation &) const = default;
};

struct Reading
{
    uint8_t value = 0;
    BusViolation violation;
};

} // namespace lcd

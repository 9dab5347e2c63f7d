#pragma once

#include "engine/display/chip.h"

namespace lcd {

/// This is one thing that happens on a module's pins, at a known time.
struct BusEvent
{
    enum Kind : uint8_t {
        Write, ///< This is one strobe, which in 4-bit mode is half a byte.
        Read,
        Reset,      ///< /RES goes low.
        FontSelect, ///< FS changes, and `pins` is the width of a cell.
        SerialMode, ///< PSB is low, so that bytes come whole over the serial line.
        SeenReady,  ///< A real controller's status said so, whatever its datasheet allows.
    };

    Nanoseconds time = 0;
    Kind kind = Write;
    Register target = Register::Command;
    uint8_t pins = 0; ///< These are DB7-DB0.
    uint8_t chips = 1;

    bool operator==(const BusEvent &) const = default;
};

} // namespace lcd

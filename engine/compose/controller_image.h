#pragma once

#include "engine/bus/program.h"

#include <array>
#include <variant>

namespace lcd {

/// In a state that is wanted, an empty value does not matter. In a state that has been reached, it is
/// unknown.
using KnownByte = std::optional<uint8_t>;
using KnownWord = std::optional<uint16_t>;

/// Registers are held as the instructions that set them.
struct Hd44780Image
{
    struct Chip
    {
        KnownByte function; ///< less the interface width, which the wiring decides
        KnownByte control;
        KnownByte entry;
        KnownByte address;
        KnownByte shift; ///< steps to the left
        std::array<KnownByte, 128> ddram;
        std::array<KnownByte, 64> cgram;

        bool operator==(const Chip &) const = default;
    };

    std::vector<Chip> chips;
    KnownByte selected;

    bool operator==(const Hd44780Image &) const = default;
};

struct T6963cImage
{
    KnownWord textHome;
    KnownWord textArea;
    KnownWord graphicHome;
    KnownWord graphicArea;
    KnownWord offset;
    KnownWord cursor;
    KnownWord pointer;
    KnownByte cursorPattern; ///< this and the next two are whole commands
    KnownByte mode;
    KnownByte display;
    std::vector<KnownByte> ram;

    bool operator==(const T6963cImage &) const = default;
};

/// The RAM and registers of a module's controllers.
using ControllerImage = std::variant<Hd44780Image, T6963cImage>;

struct Plan
{
    BusProgram program;
    ControllerImage reached; ///< all that is known of the controllers afterwards
};

enum class Wiring {
    EightWires,
    FourWires,
    Backpack, ///< whole bytes, to a device that has reset the controller and drives it on four wires
};

} // namespace lcd

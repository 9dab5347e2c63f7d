#pragma once

#include "engine/bus/transport.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace lcd {

/// This is one thing that a microcontroller does on the module's bus.
struct BusStep
{
    enum Kind : uint8_t {
        Command,       ///< `value` is the byte.
        Data,          ///< `value` is the byte.
        CommandNibble, ///< `value` is put on DB7-DB4.
        DataNibble,    ///< `value` is put on DB7-DB4.
        Status,
        Read,
        Wait,       ///< `value` is in microseconds.
        Select,     ///< `value` has a bit for each controller, with bit 0 for the first.
        Reset,      ///< This is a pulse on /RES.
        I2cStart,   ///< A write begins, and `value` is its address of seven bits.
        I2cByte,    ///< `value` is the next byte of that write, which may be a control byte.
        SerialByte, ///< `value` is a byte on an ST7920's serial line.
    };

    Kind kind = Command;
    std::optional<uint8_t> expected; ///< This is what Status or Read should give.
    uint32_t value = 0;

    static BusStep command(unsigned byte) { return {Command, {}, byte}; }
    static BusStep data(unsigned byte) { return {Data, {}, byte}; }
    static BusStep wait(unsigned microseconds) { return {Wait, {}, microseconds}; }
    static BusStep select(unsigned chips) { return {Select, {}, chips}; }

    bool isWrite() const { return kind <= DataNibble; }
    bool operator==(const BusStep &) const = default;
};

using BusProgram = std::vector<BusStep>;

/// It counts all bytes on the wire, so addresses, control bytes and sync bytes too.
int countWrites(const BusProgram &program);
void append(BusProgram &program, const BusProgram &more);

/// Each byte write becomes two nibble writes, high one first.
BusProgram splitIntoNibbles(const BusProgram &program);

/// These are the bytes that frame commands and data on a serial bus.
namespace framing {
constexpr uint8_t i2cData = 0x40;   ///< A control byte has this bit before data.
constexpr uint8_t i2cSingle = 0x80; ///< It has this one if another follows after one byte.
constexpr uint8_t sync = 0xF8;
constexpr uint8_t syncData = 0x02;
} // namespace framing

/// Gives the commands and data as they go over I2C, to that address, or over a serial line with sync bytes.
/// Any other transport carries them as they are.
BusProgram framedFor(Transport transport, const BusProgram &program, int i2cAddress);

} // namespace lcd

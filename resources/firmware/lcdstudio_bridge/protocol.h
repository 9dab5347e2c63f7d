#pragma once

#include <stdint.h>

/// The numbers on the line, which the studio's manual explains under "Bridge protocol". The studio is built
/// from this file too.
namespace bridge {

constexpr uint8_t version = 1;
constexpr uint32_t safeBaud = 115200;
constexpr uint8_t sequenceMask = 0x7F;
/// The most bytes that one frame may ask to be read.
constexpr uint8_t longestRead = 64;
constexpr uint16_t waitMicroseconds = 10000;

/// A frame's first byte. Below Hello it is the sequence number of a frame of operations.
enum Kind : uint8_t { Hello = 0x80, Speed, Start, Poll, Identity = 0xC0, Status };

enum State : uint8_t { Running, Unstarted, Missing, Stuck, Miswired, NoBackpack, Missed, Refused };

enum Bus : uint8_t {
    FourWires,
    EightWires,
    Pcf8574,
    T6963c,
    KeypadShield,
    Spi,
    I2c,
    SyncSerial,
    SelectedWires
};

enum Flag : uint8_t { ReadWire = 1, TwoChips = 2, NarrowCells = 4, Unlit = 8 };

enum Operation : uint8_t {
    Wait = 0x00,
    Select = 0x00,      ///< plus the controllers, 1 to 3
    Backlight = 0x04,   ///< plus 1 for on
    Repeat = 0x06,      ///< then a count less one, and a data byte
    Read = 0x07,        ///< then a count
    SelectLines = 0x08, ///< plus the levels of CS1 to CS3
    Command = 0x10,     ///< plus the number of data bytes, 0 to 15, that come before the command
    Data = 0x80,        ///< plus the number of data bytes less one
};

} // namespace bridge

#include "bitmapped.h"

#include "pins.h"
#include "two_wire.h"

#include <util/delay.h>

namespace bitmapped {
namespace {

using Clock = pins::Pin<13>;
using SerialData = pins::Pin<11>;
using SerialSelect = pins::Pin<10>;
using DataCommand = pins::Pin<9>;
using SerialReset = pins::Pin<8>;

using DataLines = pins::Group<8, 9, 10, 11, 4, 5, 6, 7>;
using SelectLines = pins::Group<pins::Analog0, pins::Analog1, pins::Analog2>;
using RegisterSelect = pins::Pin<pins::Analog3>;
using Enable = pins::Pin<pins::Analog4>;
using ParallelReset = pins::Pin<pins::Analog5>;

enum : uint8_t { CommandsFollow = 0x00, DataFollows = 0x40, NoTransfer = 0xFF };
enum : uint8_t { SyncForCommand = 0xF8, SyncForData = 0xFA };

uint8_t bus = 0;
uint16_t writeMicroseconds = 0;
uint8_t address = 0;
/// This is the control byte of the I2C transfer that is open.
uint8_t transfer = NoTransfer;

bool answers()
{
    const bool isThere = two_wire::openToWrite(address);
    two_wire::close();
    return isThere;
}

void startI2c(const display::Settings &wanted)
{
    two_wire::begin(400000);
    transfer = NoTransfer;
    for (uint8_t index = 0; index < wanted.addressCount; ++index) {
        address = wanted.addresses[index];
        if (answers())
            return;
    }
    display::fail(bridge::NoBackpack);
}

void writeI2c(bool isData, const uint8_t *bytes, uint8_t count)
{
    const uint8_t control = isData ? DataFollows : CommandsFollow;
    bool isThere = true;
    if (transfer != control) {
        rest();
        transfer = control;
        isThere = two_wire::openToWrite(address) && two_wire::write(&control, 1);
    }
    if (!isThere || !two_wire::write(bytes, count))
        display::fail(bridge::NoBackpack);
}

/// The pins are worked by hand, so that they are the same on every board. About 1 MHz outruns the line.
void shiftOut(uint8_t byte)
{
    for (uint8_t bit = 0; bit < 8; ++bit, byte <<= 1) {
        SerialData::set(byte & 0x80);
        _delay_us(0.125);
        Clock::set(true);
        _delay_us(0.25);
        Clock::set(false);
    }
}

void writeByte(bool isData, uint8_t byte)
{
    if (bus == bridge::Spi) {
        DataCommand::set(isData);
        SerialSelect::set(false);
        shiftOut(byte);
        SerialSelect::set(true);
        return;
    }
    if (bus == bridge::SyncSerial) {
        shiftOut(isData ? SyncForData : SyncForCommand);
        shiftOut(byte & 0xF0);
        shiftOut(uint8_t(byte << 4));
    } else {
        RegisterSelect::set(isData);
        DataLines::drive(byte);
        _delay_us(0.25);
        Enable::set(true);
        _delay_us(0.75);
        Enable::set(false);
    }
    display::wait(writeMicroseconds);
}

} // namespace

/// The display is held in reset while the other pins take their levels.
void start(const display::Settings &wanted)
{
    bus = wanted.bus;
    writeMicroseconds = wanted.writeMicroseconds;
    if (bus == bridge::I2c) {
        startI2c(wanted);
    } else if (bus == bridge::SelectedWires) {
        ParallelReset::drive(false);
        Enable::drive(false);
        RegisterSelect::drive(false);
        display::wait(2000);
        ParallelReset::set(true);
    } else {
        SerialReset::drive(false);
        SerialSelect::drive(true);
        Clock::drive(false);
        DataCommand::drive(false);
        display::wait(2000);
        SerialReset::set(true);
    }
}

void write(bool isData, const uint8_t *bytes, uint8_t count)
{
    if (count == 0 || !display::isRunning())
        return;
    if (bus == bridge::I2c) {
        writeI2c(isData, bytes, count);
        return;
    }
    for (; count > 0; --count)
        writeByte(isData, *bytes++);
}

void rest()
{
    if (transfer != NoTransfer)
        two_wire::close();
    transfer = NoTransfer;
}

void setSelectLines(uint8_t levels)
{
    if (bus == bridge::SelectedWires)
        SelectLines::drive(levels);
}

void check()
{
    if (bus == bridge::I2c && !answers())
        display::fail(bridge::NoBackpack);
}

} // namespace bitmapped

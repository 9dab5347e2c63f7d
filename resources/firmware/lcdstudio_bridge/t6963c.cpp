#include "t6963c.h"

#include "display.h"
#include "pins.h"

#include <util/delay.h>

namespace t6963c {
namespace {

using WriteStrobe = pins::Pin<pins::Analog0>;
using ReadStrobe = pins::Pin<pins::Analog1>;
using ChipEnable = pins::Pin<pins::Analog2>;
using CommandSelect = pins::Pin<pins::Analog3>;
using Reset = pins::Pin<pins::Analog4>;
using FontSelect = pins::Pin<12>;
using DataLines = pins::Group<2, 3, 4, 5, 6, 7, 8, 9>;

enum : uint8_t { SetPointer = 0x24, AutoWrite = 0xB0, AutoRead, AutoReset, WriteByte = 0xC0, ReadByte };
enum : uint8_t { Ready = 0x03, AutoReadReady = 0x04, AutoWriteReady = 0x08 };

/// What the pull-ups give when nothing answers. A controller is never ready for both auto modes and in error.
constexpr uint8_t floatingBus = 0xFF;
/// About ten milliseconds; the longest stall is a scan line.
constexpr uint16_t mostPolls = 3000;

uint8_t readyBits = Ready;

ALWAYS_INLINE uint8_t readBus(bool isData)
{
    CommandSelect::set(!isData);
    DataLines::release();
    ReadStrobe::set(false);
    _delay_us(0.375);
    const uint8_t byte = DataLines::get();
    ReadStrobe::set(true);
    return byte;
}

ALWAYS_INLINE void writeBus(bool isData, uint8_t byte)
{
    CommandSelect::set(!isData);
    DataLines::drive(byte);
    WriteStrobe::set(false);
    _delay_us(0.125);
    WriteStrobe::set(true);
}

ALWAYS_INLINE bool saysReady(uint8_t status)
{
    return (status & readyBits) == readyBits && status != floatingBus;
}

void pointAtStart()
{
    static const uint8_t address[] = {0, 0};
    writeData(address, 2);
    writeCommand(SetPointer);
}

/// Between them, the two bytes have each data line both high and low.
void checkDataLines()
{
    static const uint8_t patterns[] = {0x55, 0xAA};
    pointAtStart();
    for (const uint8_t &pattern : patterns) {
        writeData(&pattern, 1);
        writeCommand(WriteByte);
    }
    pointAtStart();
    for (const uint8_t pattern : patterns) {
        writeCommand(ReadByte);
        if (read() != pattern)
            display::fail(bridge::Miswired);
    }
}

} // namespace

void start(bool hasNarrowCells)
{
    WriteStrobe::drive(true);
    ReadStrobe::drive(true);
    CommandSelect::drive(true);
    FontSelect::drive(hasNarrowCells);
    Reset::drive(false);
    display::wait(2000);
    Reset::set(true);
    display::wait(2000);
    ChipEnable::drive(false);
    readyBits = Ready;
    checkDataLines();
}

bool awaitReady()
{
    if (!display::isRunning())
        return false;
    uint8_t status = 0;
    for (uint16_t poll = mostPolls; poll > 0; --poll) {
        status = readBus(false);
        if (saysReady(status))
            return true;
    }
    display::fail(status == floatingBus ? bridge::Missing : bridge::Stuck);
    return false;
}

void writeCommand(uint8_t command)
{
    if (!awaitReady())
        return;
    writeBus(false, command);
    if ((command & 0xFC) == AutoWrite)
        readyBits = command == AutoWrite ? AutoWriteReady : (command == AutoRead ? AutoReadReady : Ready);
}

/// This is what must keep up with the line, so the usual case of a ready controller makes no call.
void writeData(const uint8_t *bytes, uint8_t count)
{
    if (!display::isRunning())
        return;
    for (; count > 0 && (saysReady(readBus(false)) || awaitReady()); --count)
        writeBus(true, *bytes++);
}

uint8_t read()
{
    return awaitReady() ? readBus(true) : 0;
}

} // namespace t6963c

#include "two_wire.h"

#include "pins.h"

#include <util/delay.h>

// An ATmega328PB has two of these units, and numbers their registers.
#if defined(TWCR0) && !defined(TWCR)
#define TWBR TWBR0
#define TWCR TWCR0
#define TWDR TWDR0
#define TWSR TWSR0
#endif
#include <util/twi.h>

namespace two_wire {
namespace {

using DataPin = pins::Pin<pins::Sda>;
using ClockPin = pins::Pin<pins::Scl>;

/// Some milliseconds, which is many bytes.
constexpr uint16_t mostPolls = 5000;

/// A reset of the board in mid-read leaves a device holding SDA low, until it has had its clocks.
void freeBus()
{
    DataPin::release();
    for (uint8_t pulse = 0; pulse < 9; ++pulse) {
        ClockPin::drive(false);
        _delay_us(5);
        ClockPin::release();
        _delay_us(5);
    }
}

bool step(uint8_t control, uint8_t expectedStatus)
{
    TWCR = _BV(TWINT) | _BV(TWEN) | control;
    for (uint16_t poll = mostPolls; poll > 0; --poll) {
        if (TWCR & _BV(TWINT))
            return TW_STATUS == expectedStatus;
    }
    return false;
}

bool open(uint8_t address, uint8_t direction)
{
    if (!step(_BV(TWSTA), TW_START))
        return false;
    TWDR = uint8_t(address << 1 | direction);
    return step(0, direction == TW_READ ? TW_MR_SLA_ACK : TW_MT_SLA_ACK);
}

} // namespace

void begin(uint32_t hertz)
{
    freeBus();
    TWSR = 0;
    TWBR = uint8_t((F_CPU / hertz - 16) / 2);
}

void end()
{
    TWCR = 0;
}

bool openToWrite(uint8_t address)
{
    return open(address, TW_WRITE);
}

bool write(const uint8_t *values, uint8_t count)
{
    bool answers = true;
    for (uint8_t index = 0; answers && index < count; ++index) {
        TWDR = values[index];
        answers = step(0, TW_MT_DATA_ACK);
    }
    return answers;
}

void close()
{
    TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWSTO);
    for (uint16_t poll = mostPolls; poll > 0 && (TWCR & _BV(TWSTO)); --poll) {
    }
}

bool read(uint8_t address, uint8_t &value)
{
    const bool answers = open(address, TW_READ) && step(0, TW_MR_DATA_NACK);
    value = TWDR;
    close();
    return answers;
}

} // namespace two_wire

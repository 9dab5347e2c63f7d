#include "pcf8574.h"

#include "two_wire.h"

namespace pcf8574 {
namespace {

uint8_t address = 0;

/// An MCP23008 or an OLED acknowledges at these addresses too, but only a PCF8574's pins follow a lone byte.
/// To those others such a byte only chooses a register. Neither of these raises a display's E.
bool followsItsOutputs()
{
    const uint8_t allLow = 0x00;
    const uint8_t someHigh = 0xF1;
    uint8_t inputs = 0;
    return write(&someHigh, 1) && read(inputs) && inputs != 0 && (inputs & ~someHigh) == 0 &&
           write(&allLow, 1) && read(inputs) && inputs == 0;
}

} // namespace

bool begin()
{
    two_wire::begin(100000);
    // From the top of each range, where backpacks are when no jumper is closed.
    for (uint8_t tried = 0; tried < 16; ++tried) {
        address = (tried & 1 ? 0x3F : 0x27) - tried / 2;
        if (followsItsOutputs())
            return true;
    }
    return false;
}

bool write(const uint8_t *values, uint8_t count)
{
    const bool answers = two_wire::openToWrite(address) && two_wire::write(values, count);
    two_wire::close();
    return answers;
}

bool read(uint8_t &inputs)
{
    return two_wire::read(address, inputs);
}

} // namespace pcf8574

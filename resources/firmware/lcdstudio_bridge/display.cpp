#include "display.h"

#include "bitmapped.h"
#include "hd44780.h"
#include "pins.h"
#include "t6963c.h"
#include "two_wire.h"

#include <util/delay.h>

namespace {

enum Kind : uint8_t { Hd44780, T6963c, Bitmapped };

Kind kind = Hd44780;

/// No kind of display drives the bus then, so it does no harm to name a kind that is not wired.
void restPins(bool isShield)
{
    using namespace pins;
    two_wire::end();
    Pin<10>::drive(false);
    Pin<11>::drive(false);
    Group<Analog0, Analog1, Analog2, Analog3, Analog4, Analog5>::release();
    Group<2, 3, 4, 5, 6, 7, 8, 12, 13>::release();
    // A shield has its E on this pin.
    if (isShield)
        Pin<9>::drive(false);
    else
        Pin<9>::release();
}

} // namespace

bridge::State display::state = bridge::Unstarted;

void display::start(const Settings &settings)
{
    restPins(settings.bus == bridge::KeypadShield);
    state = bridge::Running;
    kind = settings.bus >= bridge::Spi ? Bitmapped : settings.bus == bridge::T6963c ? T6963c : Hd44780;
    if (kind == Bitmapped)
        bitmapped::start(settings);
    else if (kind == T6963c)
        t6963c::start(settings.flags & bridge::NarrowCells);
    else
        hd44780::start(settings);
}

void display::writeCommand(uint8_t command)
{
    if (kind == Bitmapped)
        bitmapped::write(false, &command, 1);
    else if (kind == T6963c)
        t6963c::writeCommand(command);
    else
        hd44780::write(false, command);
}

void display::writeData(const uint8_t *bytes, uint8_t count)
{
    if (kind == T6963c) {
        t6963c::writeData(bytes, count);
    } else if (kind == Bitmapped) {
        bitmapped::write(true, bytes, count);
    } else {
        for (uint8_t index = 0; index < count; ++index)
            hd44780::write(true, bytes[index]);
    }
}

uint8_t display::read()
{
    if (kind == Bitmapped)
        fail(bridge::Refused);
    return kind == T6963c ? t6963c::read() : hd44780::read();
}

void display::rest()
{
    bitmapped::rest();
}

void display::check()
{
    if (kind == Bitmapped)
        bitmapped::check();
    else if (kind == T6963c)
        t6963c::awaitReady();
    else
        hd44780::check();
}

void display::wait(uint16_t microseconds)
{
    for (uint16_t step = microseconds / 8 + 1; step > 0; --step)
        _delay_us(8);
}

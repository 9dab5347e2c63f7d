#pragma once

#include <stdint.h>

/// The serial line, with a far larger buffer than Arduino's Serial has.
namespace line {

/// How many bytes may wait to be taken.
constexpr uint16_t window = 1535;

void begin();

/// The next byte, or -1 after a sleep that brought none.
int16_t take();
void send(uint8_t byte);

bool canRunAt(uint32_t baud);
/// Once all that was sent has left. The safe speed comes back unless keepSpeed() is called in time.
void changeSpeed(uint32_t baud);
void keepSpeed();

} // namespace line

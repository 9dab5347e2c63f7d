#pragma once

#include <stdint.h>

/// The I2C unit, as a master. Each call gives false if nothing answers.
namespace two_wire {

void begin(uint32_t hertz);
void end();

bool openToWrite(uint8_t address);
bool write(const uint8_t *values, uint8_t count);
void close();
/// This is a whole transfer of one byte.
bool read(uint8_t address, uint8_t &value);

} // namespace two_wire

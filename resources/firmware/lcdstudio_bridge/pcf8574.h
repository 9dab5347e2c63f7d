#pragma once

#include <stdint.h>

/// The port expander of an I2C backpack, at 100 kHz. Each call gives false if it does not answer.
namespace pcf8574 {

/// Finds it at any address that it or the PCF8574A can have.
bool begin();

/// The outputs take each value in turn.
bool write(const uint8_t *values, uint8_t count);
bool read(uint8_t &inputs);

} // namespace pcf8574

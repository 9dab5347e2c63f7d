#pragma once

#include "display.h"

/// A controller that has only a bitmap, on SPI, I2C, an ST7920's serial line, or 8 wires with selects. It is
/// never read.
namespace bitmapped {

void start(const display::Settings &wanted);
void write(bool isData, const uint8_t *bytes, uint8_t count);
/// Ends any I2C transfer.
void rest();
void setSelectLines(uint8_t levels);
void check();

} // namespace bitmapped

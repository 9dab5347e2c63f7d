#pragma once

#include <stdint.h>

/// A T6963C, whose status is read before every byte.
namespace t6963c {

void start(bool hasNarrowCells);
void writeCommand(uint8_t command);
void writeData(const uint8_t *bytes, uint8_t count);
uint8_t read();
/// False after a fault.
bool awaitReady();

} // namespace t6963c

#pragma once

#include <stdint.h>

/// Frames on the line: their bytes and a CRC, stuffed so that none is zero, and then a zero.
namespace frames {

/// Of a frame's own bytes.
constexpr uint8_t longest = 130;

enum Outcome : uint8_t { Nothing, Damaged, Whole };

/// Takes bytes from the line until a frame ends or there are no more.
Outcome receive();
/// The frame that was last received whole.
const uint8_t *bytes();
uint8_t length();

/// `frame` must have room for two more bytes.
void send(uint8_t *frame, uint8_t size);

} // namespace frames

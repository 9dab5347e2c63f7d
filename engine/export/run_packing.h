#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace lcd {

/// Packets that firmware can unpack straight to the bus. A header of 1 to 127 is followed by that many
/// bytes; one of 128 + n by one byte to be written n + 3 times; 0 ends the data.
std::vector<uint8_t> packRuns(std::span<const uint8_t> bytes);

} // namespace lcd

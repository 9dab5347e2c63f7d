#pragma once

#include "engine/display/pin_decoder.h"
#include "engine/inspect/recording.h"

namespace lcd {

/// Gives what the levels on a bitmapped module's reset, select and I2C lines show to be wrong, if anything.
std::optional<Finding> judgeLines(const Recording &recording, const PinDecoder &pins);

/// Says whether any command or data has reached the module.
bool hasWrites(const Recording &recording);

} // namespace lcd

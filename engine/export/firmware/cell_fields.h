#pragma once

#include "engine/export/firmware/controller_code.h"

namespace lcd {

/// Adds a setter for each field of the text layer that has a value, and a step for each that moves.
void addCellFields(const ScreenContext &context, const ControllerCode &controller);

} // namespace lcd

#pragma once

#include "engine/compose/family.h"

namespace lcd {

/// Warnings about what a screen holds but this module will not show.
Problems checkLayers(const Screen &screen, const Family &family);

} // namespace lcd

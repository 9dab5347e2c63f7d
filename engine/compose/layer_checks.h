#pragma once

#include "engine/compose/family.h"

namespace lcd {

/// Warnings about what a screen holds but this module will not show.
Problems checkLayers(const Screen &screen, const Family &family);

/// Gives a screen's problems, with all that are about lying off the glass made into one.
Problems withOneAboutTheGlass(Problems problems, const Screen &screen);

} // namespace lcd

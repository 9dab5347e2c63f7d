#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &ssd1306Controller();
const Controller &sh1106Controller();

} // namespace lcd

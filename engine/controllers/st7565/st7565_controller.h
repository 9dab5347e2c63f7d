#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &st7565Controller();
const Controller &st7567Controller();

} // namespace lcd

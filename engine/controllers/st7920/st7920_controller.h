#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &st7920Controller();

} // namespace lcd

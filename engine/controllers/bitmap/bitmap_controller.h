#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &bitmapController();

} // namespace lcd

#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &pcd8544Controller();

} // namespace lcd

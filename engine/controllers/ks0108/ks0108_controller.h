#pragma once

#include "engine/display/controller.h"

namespace lcd {

const Controller &ks0108Controller();

} // namespace lcd

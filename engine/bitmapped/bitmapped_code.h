#pragma once

#include "engine/export/firmware/controller_code.h"

namespace lcd {

std::unique_ptr<ControllerCode> bitmappedCode(const Composer &composer);

} // namespace lcd

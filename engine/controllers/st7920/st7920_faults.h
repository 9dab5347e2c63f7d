#pragma once

#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/controllers/st7920/st7920_module.h"

namespace lcd {

void findSt7920Faults(const St7920Module &chip, const Traffic &traffic, Findings &findings);

} // namespace lcd

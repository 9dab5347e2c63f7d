#pragma once

#include "engine/export/firmware/controller_code.h"

namespace lcd {

/// Gives the firmware the tables, the settings and the API of an interface in these languages, which have no
/// errors. Throws Error if `tickWrites` is too few for the module's largest step.
void compileInterface(Firmware &firmware, const Editions &editions, const ControllerCode &controller,
                      int tickWrites, const Progress &progress);

} // namespace lcd

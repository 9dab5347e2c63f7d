#pragma once

#include "engine/play/hosted_runtime.h"

namespace lcd {

const HostedRuntime &st7920Runtime();

} // namespace lcd

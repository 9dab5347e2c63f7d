#pragma once

#include "engine/play/hosted_runtime.h"

namespace lcd {

const HostedRuntime &bitmapRuntime();

} // namespace lcd

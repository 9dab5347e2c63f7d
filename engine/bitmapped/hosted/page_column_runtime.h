#pragma once

#include "engine/play/hosted_runtime.h"

namespace lcd {

const HostedRuntime &pageColumnRuntime();

} // namespace lcd

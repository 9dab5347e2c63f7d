#pragma once

#include "engine/play/hosted_runtime.h"

namespace lcd {

const HostedRuntime &pcd8544Runtime();

} // namespace lcd

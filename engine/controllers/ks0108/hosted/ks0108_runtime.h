#pragma once

#include "engine/play/hosted_runtime.h"

namespace lcd {

const HostedRuntime &ks0108Runtime();

} // namespace lcd

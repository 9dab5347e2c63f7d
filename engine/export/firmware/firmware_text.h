#pragma once

#include "engine/export/firmware/firmware.h"

namespace lcd {

enum class Language { C, Python };

/// All that the templates of that language are filled with. A part of a runtime is there only if
/// `uses_` and its name is true.
QVariantMap templateValuesOf(const Firmware &firmware, const Project &project, Language language);

} // namespace lcd

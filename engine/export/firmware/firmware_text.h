#pragma once

#include "engine/export/firmware/firmware.h"
#include "engine/export/firmware/runtime_source.h"

namespace lcd {

/// Gives what every template of an export is filled with: the names, the screens and their setters.
QVariantMap templateValuesOf(const Firmware &firmware, const ModuleConfig &config);

/// Gives ui.c or ui.py: the tables, the parts of the runtime that they need, and the functions that firmware
/// calls.
QByteArray sourceOf(const Firmware &firmware, QVariantMap values, CodeLanguage language);

} // namespace lcd

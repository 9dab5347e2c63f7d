#pragma once

#include "engine/export/exporter.h"

namespace lcd {

/// NAME.h and NAME.c, with the interface in docs/export.md.
QList<ExportedFile> exportC(const Composer &composer, const ExportOptions &options);

} // namespace lcd

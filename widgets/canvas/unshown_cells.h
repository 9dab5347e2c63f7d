#pragma once

#include "widgets/document/screen_preview.h"
#include "widgets/tools/tool.h"

namespace lcd {

/// Writes each letter that the module cannot show into its blank cell, marked as a fault, so that the text
/// can still be read.
void paintUnshownCells(const Overlay &overlay, const ScreenPreview &preview);

} // namespace lcd

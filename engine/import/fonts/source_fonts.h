#pragma once

#include "engine/import/fonts/font_request.h"

namespace lcd {

/// By the marks that font tools leave. A plain array has none.
bool isPlainlyFontSource(const QString &text);

/// An Adafruit GFX header, a u8g2 array, GLCD Font Creator's output, or a plain array. Throws Error.
ImportedFont readFontInSource(const QString &text, const FontRequest &request);

} // namespace lcd

#pragma once

#include "engine/import/fonts/font_request.h"

#include <QImage>

/// Fonts that are only cells, with no codes or metrics. What the request leaves open is guessed by how like
/// letters the glyphs then look. Both throw Error.
namespace lcd {

ImportedFont readGlyphGrid(const QImage &picture, const FontRequest &request);

/// `rowLength` is that of the inner lists of the array, if it has any.
ImportedFont readGlyphBytes(const QByteArray &bytes, int rowLength, const FontRequest &request);

} // namespace lcd

#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/glass_layout.h"

#include <QImage>

class QPainter;

namespace lcd {

/// Shades say how far each dot has turned: 0 is clear and 255 is dark.
using Shades = Grid<uint8_t>;
Shades shadesOf(const Bitmap &dots);

/// Gives the colour of a dot. Even a clear one shows faintly.
QColor dotColour(const GlassVariant &variant, int shade);

/// Paints the board, the bezel and the empty glass, in the layout's pixels.
void paintHousing(QPainter &painter, const Glass &glass, const GlassLayout &layout);

/// Gives the pixels of `area`, which lies within the layout's matrix.
QImage renderDots(const GlassVariant &variant, const GlassLayout &layout, const Shades &shades, QRect area);

/// The first gives the whole module on a transparent ground, and the second its glass alone.
QImage renderModule(const ModuleConfig &config, const Bitmap &dots, int zoom);
QImage renderGlass(const ModuleConfig &config, const Bitmap &dots, int zoom);

/// Gives the glass alone, or the whole module, scaled to fit `box`.
QImage renderGlassThumbnail(const ModuleConfig &config, const Bitmap &dots, QSize box);
QImage renderModuleThumbnail(const ModuleConfig &config, const Bitmap &dots, QSize box);

} // namespace lcd

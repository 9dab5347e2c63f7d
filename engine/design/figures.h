#pragma once

#include "engine/base/bitmap.h"

namespace lcd {

/// Patterns are anchored to the glass, so areas that are filled apart still join up.
enum class Pattern { Solid, Dense, Half, Sparse, Faint, Rows, Columns, Diagonal, Mesh, Bricks };

/// In the order of Pattern.
QStringList patternTitles();
bool isDarkIn(Pattern pattern, QPoint dot);

/// A line or a shape between two corners, both of which it includes.
struct Figure
{
    enum Kind { Line, Rectangle, Ellipse };

    Kind kind = Line;
    QPoint from;
    QPoint to;
    int cornerRadius = 0;
    std::optional<Pattern> filling; ///< none leaves the inside as it is
};

/// Within the layer's edges. Erasing clears the dots that drawing would make dark.
void drawFigure(Bitmap &layer, const Figure &figure, bool dark);

/// Fills the dots of `area` that are like `start` and joined to it by their sides.
void floodFill(Bitmap &layer, QRect area, QPoint start, Pattern pattern, bool dark);

} // namespace lcd

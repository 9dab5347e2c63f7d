#include "engine/design/figures.h"

#include "engine/base/wording.h"

#include <cmath>

namespace lcd {
namespace {

constexpr std::array<QPoint, 4> sides{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

/// A rectangle whose corners are quarters of an ellipse; at the largest radii, an ellipse.
bool isInsideRounded(QRect bounds, QSizeF radii, QPoint dot)
{
    if (!bounds.contains(dot))
        return false;
    // A little under the true radius, which keeps small circles from looking square.
    const auto intoCorner = [](int fromEdge, double radius) {
        return radius <= 1 ? 0 : std::max(0.0, radius - fromEdge - 0.5) / (radius - 0.1);
    };
    const double x = intoCorner(std::min(dot.x() - bounds.left(), bounds.right() - dot.x()), radii.width());
    const double y = intoCorner(std::min(dot.y() - bounds.top(), bounds.bottom() - dot.y()), radii.height());
    // The middle rows and columns always reach the edge, so that a flat ellipse still fills its corners'
    // span.
    const bool onAxis = std::abs(2 * dot.x() - bounds.left() - bounds.right()) <= 1 ||
                        std::abs(2 * dot.y() - bounds.top() - bounds.bottom()) <= 1;
    return onAxis || x * x + y * y <= 1;
}

} // namespace

QStringList patternTitles()
{
    return {Tr::tr("Solid"), Tr::tr("Dense"),   Tr::tr("Chequer"),  Tr::tr("Sparse"), Tr::tr("Faint"),
            Tr::tr("Rows"),  Tr::tr("Columns"), Tr::tr("Diagonal"), Tr::tr("Mesh"),   Tr::tr("Bricks")};
}

bool isDarkIn(Pattern pattern, QPoint dot)
{
    const int x = dot.x() & 7;
    const int y = dot.y() & 7;
    switch (pattern) {
    case Pattern::Solid: return true;
    case Pattern::Dense: return !isDarkIn(Pattern::Sparse, dot);
    case Pattern::Half: return (x + y) % 2 == 0;
    case Pattern::Sparse: return (x + 2 * y) % 4 == 0;
    case Pattern::Faint: return y % 2 == 0 && (x + y) % 4 == 0;
    case Pattern::Rows: return y % 2 == 0;
    case Pattern::Columns: return x % 2 == 0;
    case Pattern::Diagonal: return (x + y) % 4 == 0;
    case Pattern::Mesh: return x % 4 == 0 || y % 4 == 0;
    case Pattern::Bricks: return y % 4 == 0 || x == y / 4 * 4;
    }
    return true;
}

void drawFigure(Bitmap &layer, const Figure &figure, bool dark)
{
    if (figure.kind == Figure::Line) {
        for (const QPoint dot : dotsOnLine(figure.from, figure.to))
            layer.set(dot, dark);
        return;
    }
    const QRect bounds = QRect::span(figure.from, figure.to);
    const QSizeF half = QSizeF(bounds.size()) / 2;
    // A radius of 1 takes off the corner dot.
    const double corner =
        figure.cornerRadius == 0 ? 0 : std::min({figure.cornerRadius + 1.0, half.width(), half.height()});
    const QSizeF radii = figure.kind == Figure::Ellipse ? half : QSizeF(corner, corner);
    const auto isInside = [&](QPoint dot) { return isInsideRounded(bounds, radii, dot); };
    for (const QPoint dot : pointsIn(bounds & layer.rect())) {
        if (!isInside(dot))
            continue;
        if (!std::ranges::all_of(sides, [&](QPoint side) { return isInside(dot + side); }))
            layer.set(dot, dark);
        else if (figure.filling && (dark || isDarkIn(*figure.filling, dot)))
            layer.set(dot, dark && isDarkIn(*figure.filling, dot));
    }
}

void floodFill(Bitmap &layer, QRect area, QPoint start, Pattern pattern, bool dark)
{
    const Bitmap before = layer;
    Bitmap reached(layer.size());
    for (QList<QPoint> waiting{start}; !waiting.isEmpty();) {
        const QPoint dot = waiting.takeLast();
        if (!area.contains(dot) || !layer.contains(dot) || reached.at(dot) ||
            before.at(dot) != before.at(start))
            continue;
        reached.set(dot, true);
        layer.set(dot, dark && isDarkIn(pattern, dot));
        for (const QPoint side : sides)
            waiting.append(dot + side);
    }
}

} // namespace lcd

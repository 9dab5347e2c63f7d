#include "engine/render/glass_layout.h"

#include <cmath>

namespace lcd {
namespace {

int floorDivide(int value, int divisor)
{
    return int(std::floor(double(value) / divisor));
}

GlassLayout::Axis makeAxis(int count, int cellDots, int pitch, double dotShare, double gapInPitches)
{
    GlassLayout::Axis axis{0, count, pitch, pitch * dotShare, cellDots, 0};
    if (pitch == 1)
        axis.dotSize = 1;
    else if (pitch - axis.dotSize >= 0.75)
        axis.dotSize = std::max(1.0, std::round(axis.dotSize));
    if (gapInPitches > 0)
        axis.cellGap = std::max(1, qRound(gapInPitches * pitch));
    return axis;
}

} // namespace

int GlassLayout::Axis::startOf(int dot) const
{
    return origin + dot * pitch + floorDivide(dot, cellDots) * cellGap;
}

int GlassLayout::Axis::dotAt(int pixel) const
{
    const int cellPitch = cellDots * pitch + cellGap;
    const int cell = floorDivide(pixel - origin + cellGap / 2, cellPitch);
    return cell * cellDots + std::clamp((pixel - origin - cell * cellPitch) / pitch, 0, cellDots - 1);
}

GlassLayout::GlassLayout(const Glass &glass, int zoom)
    : m_scale(zoom / glass.geometry.dotPitch.width()), m_isUpsideDown(glass.isUpsideDown)
{
    const ModuleSpec::Geometry &mm = glass.geometry;
    const bool hasCellGaps = !mm.cellPitch.isEmpty();
    m_x =
        makeAxis(glass.grid.dots.width(), glass.grid.cell.width(), zoom, mm.dot.width() / mm.dotPitch.width(),
                 hasCellGaps ? mm.cellPitch.width() / mm.dotPitch.width() - 5 : 0);
    m_y =
        makeAxis(glass.grid.dots.height(), glass.grid.cell.height(),
                 std::max(1, qRound(mm.dotPitch.height() * m_scale)), mm.dot.height() / mm.dotPitch.height(),
                 hasCellGaps ? mm.cellPitch.height() / mm.dotPitch.height() - 8 : 0);

    const auto pixels = [this](QSizeF millimetres) { return (millimetres * m_scale).toSize(); };
    const QSize dots(m_x.length(), m_y.length());
    const QSize view =
        mm.view.isEmpty() ? dots + pixels({7, 5}) : pixels(mm.view).expandedTo(dots + pixels({2, 2}));
    const QSize board =
        mm.board.isEmpty() ? view + pixels({17, 19}) : pixels(mm.board).expandedTo(view + pixels({4, 4}));
    // An OLED has no bezel, but only the black rim of its own glass.
    const QSize bezel = (view + pixels(glass.variant.isOled() ? QSizeF(2, 4) : QSizeF(7, 8)))
                            .boundedTo(board - pixels({1.5, 1.5}));
    const auto centred = [board](QSize size) {
        return QRect(QPoint((board.width() - size.width()) / 2, (board.height() - size.height()) / 2), size);
    };
    m_board = centred(board);
    m_bezel = centred(bezel);
    m_view = centred(view);
    m_x.origin = centred(dots).left();
    m_y.origin = centred(dots).top();
}

QRect GlassLayout::pixelsOfDots(QRect dots) const
{
    return {QPoint(m_x.startOf(dots.left()), m_y.startOf(dots.top())),
            QPoint(m_x.startOf(dots.right()) + m_x.pitch - 1, m_y.startOf(dots.bottom()) + m_y.pitch - 1)};
}

QRect GlassLayout::pixelsOfCells(QRect cells) const
{
    return pixelsOfDots({cells.x() * m_x.cellDots, cells.y() * m_y.cellDots, cells.width() * m_x.cellDots,
                         cells.height() * m_y.cellDots});
}

} // namespace lcd

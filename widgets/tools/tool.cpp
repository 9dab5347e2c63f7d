#include "widgets/tools/tool.h"

#include <QPainter>
#include <QPainterPath>

namespace lcd {
namespace {

/// The marks lie on the glass, so they do not follow the theme. A pale edge keeps them clear of blue glass.
const QColor markBlue(0x1259E0);
const QColor markRed(0xE5202A);
const QColor markEdge(255, 255, 255, 190);

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

void fillFrame(QPainter &painter, QRect inside, int thickness, const QColor &colour)
{
    const QRect outside = inside.adjusted(-thickness, -thickness, thickness, thickness);
    for (const QRect side : QRegion(outside).subtracted(inside))
        painter.fillRect(side, colour);
}

} // namespace

void Overlay::markCells(QRect cells, Mark mark) const
{
    if (!cells.isEmpty())
        markPixels(m_layout.pixelsOfCells(cells), mark);
}

void Overlay::markDots(QRect dots, Mark mark) const
{
    markPixels(m_layout.pixelsOfDots(dots), mark);
}

void Overlay::markPixels(QRect pixels, Mark mark) const
{
    const QColor colour = mark == Fault ? markRed : markBlue;
    const int thickness = mark == Hover ? m_line : 2 * m_line;
    if (mark != Hover)
        m_painter.fillRect(pixels, withAlpha(colour, mark == Fault ? 90 : 36));
    fillFrame(m_painter, pixels, thickness + m_line,
              withAlpha(markEdge, mark == Hover ? 90 : markEdge.alpha()));
    fillFrame(m_painter, pixels, thickness, withAlpha(colour, mark == Hover ? 170 : 255));
}

void Overlay::outline(const QRegion &dots) const
{
    QPainterPath edge;
    for (const QRect part : dots)
        edge.addRect(m_layout.pixelsOfDots(part));
    edge = edge.simplified();
    m_painter.strokePath(edge, QPen(Qt::white, m_line));
    m_painter.strokePath(edge, QPen(Qt::black, m_line, Qt::DashLine, Qt::FlatCap));
}

void Overlay::markLeftEdge(QPoint cell) const
{
    const QRect pixels = m_layout.pixelsOfCells({cell, cell});
    const QRect bar(pixels.left() - m_layout.x().cellGap / 2 - m_line, pixels.top() - m_line, 3 * m_line,
                    pixels.height() + 2 * m_line);
    fillFrame(m_painter, bar, m_line, markEdge);
    m_painter.fillRect(bar, markBlue);
}

void Overlay::markGrip(QRect cells, Qt::Edge edge) const
{
    const QRect pixels = m_layout.pixelsOfCells(cells);
    QRect grip(0, 0, 7 * m_line, 7 * m_line);
    grip.moveCenter(edge == Qt::RightEdge ? QPoint(pixels.right() + m_line, pixels.center().y())
                                          : QPoint(pixels.center().x(), pixels.bottom() + m_line));
    m_painter.fillRect(grip, Qt::white);
    fillFrame(m_painter, grip, m_line, markBlue);
}

void Overlay::underline(QRect cells) const
{
    const QRect pixels = m_layout.pixelsOfCells(cells);
    const QColor amber(0xF07800);
    m_painter.fillRect(pixels.left(), pixels.bottom() + 1, pixels.width(), 2 * m_line, amber);
    for (const int x : {pixels.left() - m_line, pixels.right() + 1})
        m_painter.fillRect(x, pixels.bottom() + 1 - 4 * m_line, m_line, 6 * m_line, amber);
}

void Overlay::hintDots(QPoint corner, const Bitmap &dots) const
{
    for (const QPoint dot : pointsIn(dots.rect())) {
        const QRect pixels = m_layout.pixelsOfDots({corner + dot, QSize(1, 1)});
        if (dots.at(dot) && m_layout.matrix().contains(pixels))
            m_painter.fillRect(pixels, QColor(255, 110, 0, 200));
    }
}

QPoint stepOfKey(int key)
{
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

} // namespace lcd

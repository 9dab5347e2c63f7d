#include "widgets/tools/tool.h"

#include <QKeyEvent>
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

void Overlay::highlight(QRect dots) const
{
    m_painter.fillRect(m_layout.pixelsOfDots(dots), withAlpha(markBlue, 110));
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

void Overlay::markItem(const Element &item, Mark mark) const
{
    const QColor colour = withAlpha(mark == Fault ? markRed : markBlue, mark == Hover ? 170 : 255);
    const QColor edge = withAlpha(markEdge, mark == Hover ? 110 : 230);
    if (!item.is<kind::Line>()) {
        // A little outside, so that it does not hide an outline.
        const QRect pixels = m_layout.pixelsOfDots(item.box()).adjusted(-m_line, -m_line, m_line, m_line);
        fillFrame(m_painter, pixels, 2 * m_line, edge);
        fillFrame(m_painter, pixels, m_line, colour);
        return;
    }
    const auto middleOf = [this](QPoint dot) { return m_layout.pixelsOfDots({dot, dot}).center(); };
    m_painter.setPen(QPen(mark == Hover ? colour : QColor(0xF07800), m_line));
    m_painter.drawLine(middleOf(item.corners().first), middleOf(item.corners().second));
}

void Overlay::markHandle(QPoint dot, QPoint side) const
{
    const QRect pixels = m_layout.pixelsOfDots({dot, dot});
    markGripAt(pixels.center() + QPoint(side.x() * (pixels.width() / 2 + 2 * m_line),
                                        side.y() * (pixels.height() / 2 + 2 * m_line)));
}

void Overlay::markCaret(QRect dots) const
{
    markCaretBar(m_layout.pixelsOfDots(dots), 0);
}

void Overlay::markLeftEdge(QPoint cell) const
{
    markCaretBar(m_layout.pixelsOfCells({cell, cell}), m_layout.x().cellGap);
}

void Overlay::markCaretBar(QRect pixels, int gap) const
{
    const QRect bar(pixels.left() - gap / 2 - m_line, pixels.top() - m_line, 3 * m_line,
                    pixels.height() + 2 * m_line);
    fillFrame(m_painter, bar, m_line, markEdge);
    m_painter.fillRect(bar, markBlue);
}

void Overlay::markGrip(QRect cells, Qt::Edge edge) const
{
    const QRect pixels = m_layout.pixelsOfCells(cells);
    markGripAt(edge == Qt::RightEdge ? QPoint(pixels.right() + m_line, pixels.center().y())
                                     : QPoint(pixels.center().x(), pixels.bottom() + m_line));
}

void Overlay::markGripAt(QPoint pixel) const
{
    QRect grip(0, 0, 7 * m_line, 7 * m_line);
    grip.moveCenter(pixel);
    m_painter.fillRect(grip, Qt::white);
    fillFrame(m_painter, grip, m_line, markBlue);
}

void Overlay::markGuide(Qt::Orientation direction, int edge, const QColor &colour, const QString &label) const
{
    const QRect glass = m_layout.matrix();
    const int thickness = (label.isEmpty() ? 1 : 2) * m_line;
    const bool isLevel = direction == Qt::Horizontal;
    const int at = (isLevel ? m_layout.y() : m_layout.x()).startOf(edge) - (thickness + 1) / 2;
    const QRect line = isLevel ? QRect(glass.left(), at, glass.width(), thickness)
                               : QRect(at, glass.top(), thickness, glass.height());
    fillFrame(m_painter, line, m_line, withAlpha(markEdge, 110));
    m_painter.fillRect(line, colour);
    if (label.isEmpty())
        return;
    QFont font = m_painter.font();
    font.setPixelSize(11 * m_line);
    QRect tag(QPoint(), QFontMetrics(font).size(0, label) + QSize(8, 2) * m_line);
    tag.moveCenter(isLevel ? QPoint(glass.left() - tag.width() / 2, at)
                           : QPoint(at, glass.top() + tag.height() / 2));
    m_painter.fillRect(tag, colour);
    m_painter.setFont(font);
    m_painter.setPen(Qt::white);
    m_painter.drawText(tag, Qt::AlignCenter, label);
}

void Overlay::markGuides(const Guides &guides, const QColor &colour) const
{
    for (const int column : guides.columns)
        markGuide(Qt::Vertical, column, colour, {});
    for (const int row : guides.rows)
        markGuide(Qt::Horizontal, row, colour, {});
}

void Overlay::shadeOutside(QRect dots) const
{
    for (const QRect outside :
         QRegion(m_layout.matrix()) - (dots.isEmpty() ? QRect() : m_layout.pixelsOfDots(dots)))
        m_painter.fillRect(outside, QColor(20, 22, 26, 50));
}

void Overlay::underline(QRect dots, const QRegion &kept) const
{
    const QRect pixels = m_layout.pixelsOfDots(dots);
    QRegion mark(pixels.left(), pixels.bottom() + 1, pixels.width(), 2 * m_line);
    for (const int x : {pixels.left() - m_line, pixels.right() + 1})
        mark += QRect(x, pixels.bottom() + 1 - 4 * m_line, m_line, 6 * m_line);
    for (const QRect part : kept)
        mark -= m_layout.pixelsOfDots(part);
    for (const QRect part : mark)
        m_painter.fillRect(part, QColor(0xF07800));
}

void Overlay::paleCell(QPoint cell) const
{
    m_painter.fillRect(m_layout.pixelsOfCells({cell, cell}), QColor(255, 226, 222, 235));
}

void Overlay::writeInCell(QPoint cell, const QString &text, const QColor &colour) const
{
    const QRect pixels = m_layout.pixelsOfCells({cell, cell});
    QFont font = m_painter.font();
    font.setPixelSize(std::max(6, pixels.width()));
    m_painter.save();
    m_painter.setFont(font);
    m_painter.setPen(colour);
    m_painter.drawText(pixels, Qt::AlignCenter | Qt::TextDontClip, text);
    m_painter.restore();
}

void Overlay::hintDots(QPoint corner, const Bitmap &dots, QColor colour) const
{
    for (const QPoint dot : pointsIn(dots.rect())) {
        if (!dots.at(dot))
            continue;
        if (const QRect pixels = m_layout.pixelsOfDots({corner + dot, QSize(1, 1)});
            m_layout.matrix().contains(pixels))
            m_painter.fillRect(pixels, colour);
    }
}

QRect Tool::caretDots() const
{
    return m_document.glass().grid.dotsOf(clampedTo(m_document.focus().caret, editableCells()));
}

bool isPrintable(const QKeyEvent &key)
{
    // Some platforms report AltGr as Ctrl and Alt together.
    const auto held = key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool plain = !held || held == (Qt::ControlModifier | Qt::AltModifier);
    return plain && !key.text().isEmpty() && QChar::isPrint(key.text().toUcs4().value(0));
}

bool isEnter(const QKeyEvent &key)
{
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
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

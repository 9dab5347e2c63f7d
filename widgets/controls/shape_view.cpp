#include "widgets/controls/shape_view.h"

#include "engine/render/glass_painter.h"
#include "widgets/controls/labels.h"
#include "widgets/look/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace lcd {
namespace {

constexpr int swatchZoom = 3;
constexpr int swatchMargin = 3;

QFont captionFont(QFont font)
{
    font.setPointSizeF(font.pointSizeF() * 0.8);
    return font;
}

class ShapeDelegate final : public QStyledItemDelegate
{
public:
    explicit ShapeDelegate(ShapeView &view) : QStyledItemDelegate(&view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return m_view.gridSize();
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme &theme = Theme::current();
        const ShapeView::Entry entry = m_view.entries().value(index.row());
        const bool selected = option.state & QStyle::State_Selected;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paintTileHighlight(*painter, option);
        const QSize size = entry.dots.size() * swatchZoom + QSize(2 * swatchMargin, 2 * swatchMargin);
        const QRect swatch(option.rect.topLeft() + QPoint((option.rect.width() - size.width()) / 2, 3), size);
        paintSwatch(*painter, swatch, entry.dots, m_view.glass());

        painter->setFont(captionFont(option.font));
        painter->setPen(selected ? theme.text : theme.muted);
        const QRect caption(QPoint(option.rect.left() + 1, swatch.bottom() + 1),
                            option.rect.bottomRight() - QPoint(1, 0));
        painter->drawText(caption, Qt::AlignHCenter,
                          inTwoLines(entry.caption, painter->fontMetrics(), caption.width()));
        painter->restore();
    }

private:
    const ShapeView &m_view;
};

} // namespace

void paintTileHighlight(QPainter &painter, const QStyleOptionViewItem &option)
{
    const Theme &theme = Theme::current();
    const bool isSelected = option.state & QStyle::State_Selected;
    if (!isSelected && !(option.state & QStyle::State_MouseOver))
        return;
    painter.setPen(isSelected ? QPen(theme.accent) : Qt::NoPen);
    painter.setBrush(isSelected ? theme.tint : theme.hover);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

void paintSwatch(QPainter &painter, QRect box, const Bitmap &dots, const GlassVariant &glass)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(glass.background());
    painter.drawRoundedRect(box, 2.5, 2.5);
    painter.setRenderHint(QPainter::Antialiasing, false);

    const double ratio = painter.device()->devicePixelRatioF();
    painter.scale(1 / ratio, 1 / ratio);
    const QSize room = (box.size() - QSize(2, 2) * std::min(swatchMargin, box.height() / 10)) * ratio;
    const int zoom = std::max(
        1, std::min(room.width() / std::max(1, dots.width()), room.height() / std::max(1, dots.height())));
    const QPointF half = QPointF(dots.width(), dots.height()) * zoom / 2;
    const QPoint corner = (QRectF(box).center() * ratio - half).toPoint();
    const int side = zoom > 3 ? zoom - 1 : zoom;
    const std::array colours{dotColour(glass, 0), dotColour(glass, 255)};
    for (const QPoint dot : pointsIn(dots.rect()))
        painter.fillRect(QRect(corner + dot * zoom, QSize(side, side)), colours[dots.at(dot)]);
    painter.restore();
}

ShapeView::ShapeView(int captionWidth, QWidget *parent) : QListWidget(parent), m_captionWidth(captionWidth)
{
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setMouseTracking(true);
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new ShapeDelegate(*this));
}

void ShapeView::setEntries(const QList<Entry> &entries, const GlassVariant &glass, QSize cell)
{
    if (entries == m_entries && glass == m_glass && !entries.isEmpty())
        return;
    const QSignalBlocker quiet(this);
    m_entries = entries;
    m_glass = glass;
    const QFontMetrics metrics(captionFont(font()));
    const QSize swatch = cell * swatchZoom + QSize(2 * swatchMargin, 2 * swatchMargin);
    const int usual = std::max(swatch.width() + 6, metrics.horizontalAdvance('0') * m_captionWidth + 4);
    int widest = 0;
    for (const Entry &entry : entries)
        widest = std::max(widest, metrics.horizontalAdvance(entry.caption) + 4);
    // A long name takes two lines, which seldom part it in its very middle.
    const QSize tile(std::clamp(widest * 3 / 5, usual, 3 * usual),
                     swatch.height() + (widest > usual ? 2 : 1) * metrics.height() + 6);
    if (tile != gridSize())
        setGridSize(tile);

    while (count() > entries.size())
        delete takeItem(count() - 1);
    for (int row = 0; row < entries.size(); ++row) {
        if (row == count())
            addItem(QString());
        item(row)->setText(entries[row].caption);
        item(row)->setToolTip(plainToolTip(entries[row].toolTip));
    }
    viewport()->update();
}

void ShapeView::paintEvent(QPaintEvent *event)
{
    QListWidget::paintEvent(event);
    if (m_entries.isEmpty())
        paintEmptyState(viewport(), m_emptyText);
}

} // namespace lcd

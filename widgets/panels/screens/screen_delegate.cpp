#include "widgets/panels/screens/screen_delegate.h"

#include "engine/render/glass_layout.h"
#include "widgets/controls/labels.h"
#include "widgets/look/icons.h"
#include "widgets/look/theme.h"

#include <QListView>
#include <QPainter>

namespace lcd {
namespace {

constexpr QSize roomInList(104, 42);
constexpr QSize roomInGrid(196, 104);
constexpr int rowPadding = 3;
constexpr int tilePadding = 10;

} // namespace

ScreenDelegate::ScreenDelegate(Document &document, const ScreenListModel &model, QListView &view)
    : QStyledItemDelegate(&view), m_document(document), m_model(model), m_view(view), m_thumbnails(document)
{
    connect(&m_thumbnails, &ScreenThumbnails::changed, view.viewport(), qOverload<>(&QWidget::update));
    document.follow(Change::Module, this, &ScreenDelegate::measure);
    measure();
}

void ScreenDelegate::measure()
{
    m_thumbnailSize = GlassLayout(Glass::of(m_document.config()), 4)
                          .view()
                          .size()
                          .scaled(m_view.isWrapping() ? roomInGrid : roomInList, Qt::KeepAspectRatio);
    Q_EMIT sizeHintChanged({});
}

QSize ScreenDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int line = option.fontMetrics.height();
    // In a view that wraps, a heading takes a whole line by being too wide to share one.
    if (m_model.rowAt(index).isHeading)
        return {m_view.isWrapping() ? m_view.viewport()->width() - tilePadding : roomInList.width(),
                line + (m_view.isWrapping() ? 16 : 8)};
    if (m_view.isWrapping())
        return QSize(roomInGrid.width(), m_thumbnailSize.height() + 2 * line) +
               QSize(2 * tilePadding, tilePadding + 6);
    return {roomInList.width(), std::max(m_thumbnailSize.height() + 2 * rowPadding, 2 * line + 2)};
}

QRect ScreenDelegate::nameRect(QRect item, bool isHeading) const
{
    if (isHeading)
        return item.adjusted(26, 0, -36, 0);
    return m_view.isWrapping()
               ? item.adjusted(tilePadding, tilePadding + m_thumbnailSize.height() + 4, -tilePadding, -2)
               : item.adjusted(m_thumbnailSize.width() + 17, 0, -4, 0);
}

void ScreenDelegate::paintHeading(QPainter &painter, const QStyleOptionViewItem &option,
                                  const ScreenListModel::Row &row) const
{
    const Theme &theme = Theme::current();
    painter.fillRect(option.rect.adjusted(0, 1, 0, -1),
                     option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus) ? theme.hover
                                                                                       : theme.panel);
    const QPointF middle(option.rect.left() + 15, QRectF(option.rect).center().y());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.muted, 1.5));
    painter.drawPolyline(
        (row.isFolded ? QPolygonF({{-2, -4}, {2, 0}, {-2, 4}}) : QPolygonF({{-4, -2}, {0, 2}, {4, -2}}))
            .translated(middle));
    QFont bold = option.font;
    bold.setBold(true);
    const QRect name = nameRect(option.rect, true);
    const QString text = QFontMetrics(bold).elidedText(row.text, Qt::ElideRight, name.width());
    painter.drawText(option.rect.adjusted(34 + QFontMetrics(bold).horizontalAdvance(text), 0, 0, 0),
                     Qt::AlignVCenter, QString::number(row.screens.size()));
    painter.setFont(bold);
    painter.setPen(theme.text);
    painter.drawText(name, Qt::AlignVCenter, text);
}

void ScreenDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                           const QModelIndex &index) const
{
    const ScreenListModel::Row row = m_model.rowAt(index);
    if (row.isHeading) {
        painter->save();
        paintHeading(*painter, option, row);
        painter->restore();
        return;
    }
    const Theme &theme = Theme::current();
    const bool isSelected = option.state & QStyle::State_Selected;
    if (isSelected || (option.state & QStyle::State_MouseOver))
        painter->fillRect(option.rect, isSelected ? theme.tint : theme.hover);
    if (row.screens.first() == m_document.focus().screen)
        painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), theme.accent);

    const double ratio = painter->device()->devicePixelRatioF();
    const auto &[image, hasErrors] = m_thumbnails.thumbnail(row.screens.first(), m_thumbnailSize * ratio);
    const QRect room =
        m_view.isWrapping() ? option.rect.adjusted(0, tilePadding, 0, 0) : option.rect.adjusted(10, 0, 0, 0);
    painter->drawImage(QStyle::alignedRect(Qt::LeftToRight,
                                           m_view.isWrapping() ? Qt::AlignHCenter | Qt::AlignTop
                                                               : Qt::AlignVCenter | Qt::AlignLeft,
                                           image.size() / ratio, room),
                       image);

    QRect name = nameRect(option.rect, false);
    if (hasErrors) {
        themedIcon("error").paint(
            painter, {name.right() - 16, m_view.isWrapping() ? name.top() : name.center().y() - 7, 16, 16});
        name.adjust(0, 0, -20, 0);
    }
    painter->setPen(theme.text);
    painter->drawText(name, m_view.isWrapping() ? Qt::AlignHCenter : Qt::AlignVCenter,
                      inTwoLines(row.text, option.fontMetrics, name.width()));
}

void ScreenDelegate::updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                                          const QModelIndex &index) const
{
    const QRect name = nameRect(option.rect, m_model.rowAt(index).isHeading).adjusted(-3, 0, 0, 0);
    editor->setGeometry(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter,
                                            {name.width(), editor->sizeHint().height()}, name));
}

} // namespace lcd

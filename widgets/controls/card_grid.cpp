#include "widgets/controls/card_grid.h"

#include "engine/base/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/look/icons.h"
#include "widgets/look/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPixmapCache>
#include <QStyledItemDelegate>

#include <mutex>

namespace lcd {
namespace {

constexpr int cardGap = 12;
constexpr int cardPadding = 12;

/// The picture is kept, because smooth corners are the slowest part of a card.
QPixmap blankCard(QSize size, qreal ratio, bool pointedAt)
{
    const Theme &theme = Theme::current();
    const QColor fill = pointedAt ? theme.tint : theme.base;
    const QString key = formatted("card %1 %2", toText(size * ratio), fill.name());
    QPixmap card;
    if (QPixmapCache::find(key, &card))
        return card;
    card = QPixmap(size * ratio);
    card.setDevicePixelRatio(ratio);
    card.fill(Qt::transparent);
    QPainter painter(&card);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(pointedAt ? theme.accent : theme.line);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF({}, size).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    painter.end();
    QPixmapCache::insert(key, card);
    return card;
}

} // namespace

class CardGrid::Delegate final : public QStyledItemDelegate
{
public:
    explicit Delegate(CardGrid &grid) : QStyledItemDelegate(&grid), m_grid(grid) {}

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return m_grid.gridSize();
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme &theme = Theme::current();
        const Card &card = m_grid.m_cards[index.row()];
        const bool pointedAt = option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus);
        const QRect frame = option.rect.adjusted(0, 0, -cardGap, -cardGap);
        painter->save();
        // Nothing is scaled, and with this hint Qt takes a slow way that waits for other threads.
        painter->setRenderHint(QPainter::SmoothPixmapTransform, false);
        painter->drawPixmap(frame.topLeft(), blankCard(frame.size(), m_grid.devicePixelRatioF(), pointedAt));

        const QRect inside = frame.adjusted(cardPadding, cardPadding, -cardPadding, -cardPadding);
        const auto picture = index.data(Qt::DecorationRole).value<QImage>();
        QRect place(QPoint(), picture.deviceIndependentSize().toSize());
        place.moveCenter(QRect(inside.topLeft(), m_grid.m_pictureSize).center());
        painter->drawImage(place.topLeft(), picture);

        const int lineHeight = option.fontMetrics.height();
        const auto write = [&](const QString &text, int linesUp, bool bold) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(bold ? theme.text : theme.muted);
            painter->drawText(inside.adjusted(0, 0, 0, -linesUp * (lineHeight + 1)), Qt::AlignBottom,
                              painter->fontMetrics().elidedText(text, Qt::ElideMiddle, inside.width()));
        };
        write(card.title, 1, true);
        write(card.detail, 0, false);
        painter->restore();
    }

private:
    const CardGrid &m_grid;
};

CardGrid::CardGrid(QSize pictureSize) : m_pictureSize(pictureSize)
{
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setSelectionMode(NoSelection);
    setFrameShape(NoFrame);
    setMouseTracking(true);
    setAutoScroll(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    viewport()->setCursor(Qt::PointingHandCursor);
    setItemDelegate(new Delegate(*this));
    const int margins = 2 * cardPadding + cardGap;
    setGridSize(pictureSize + QSize(margins, margins + 2 * fontMetrics().height() + 10));
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem *item) { Q_EMIT chosen(QString(m_cards[row(item)].id)); });
}

void CardGrid::setCards(const QList<Card> &cards)
{
    clear();
    m_cards = cards;
    for (const Card &card : cards)
        addItem(card.title);
    m_drawnRatio = 0;
    m_painting.reset();
    fitHeight();
}

void CardGrid::drawFaces()
{
    m_drawnRatio = devicePixelRatioF();
    struct Drawn
    {
        std::mutex lock;
        QList<std::pair<int, Face>> faces;
    };
    const auto drawn = std::make_shared<Drawn>();
    const auto showDrawn = [this, drawn] {
        const std::scoped_lock held(drawn->lock);
        for (const auto &[row, face] : std::exchange(drawn->faces, {}))
            showFace(row, face);
    };
    const auto draw = [drawn, cards = m_cards,
                       room = m_pictureSize * m_drawnRatio](const Progress &progress) {
        for (int row = 0; row < cards.size(); ++row) {
            report(progress, row, cards.size());
            const Face face = cards[row].draw(room);
            const std::scoped_lock held(drawn->lock);
            drawn->faces.append({row, face});
        }
    };
    connect(&m_painting.emplace(draw, showDrawn), &Job::progressed, this, showDrawn);
}

void CardGrid::showFace(int row, const Face &face)
{
    Card &card = m_cards[row];
    if (card.detail.isEmpty())
        card.detail = face.detail;
    QImage picture = face.picture.isNull()
                         ? themedIcon(face.icon).pixmap(m_pictureSize * m_drawnRatio / 2, 1).toImage()
                         : face.picture;
    picture.setDevicePixelRatio(m_drawnRatio);
    item(row)->setToolTip(plainToolTip(card.title + '\n' + card.detail));
    item(row)->setData(Qt::DecorationRole, picture);
}

void CardGrid::paintEvent(QPaintEvent *event)
{
    if (m_drawnRatio != devicePixelRatioF())
        drawFaces();
    QListWidget::paintEvent(event);
}

int CardGrid::rowOf(const QString &id) const
{
    const auto found = std::ranges::find(m_cards, id, &Card::id);
    return found == m_cards.end() ? -1 : int(found - m_cards.begin());
}

void CardGrid::resizeEvent(QResizeEvent *event)
{
    QListWidget::resizeEvent(event);
    fitHeight();
}

void CardGrid::keyPressEvent(QKeyEvent *event)
{
    const bool chooses =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space;
    const int before = currentRow();
    if (chooses && before >= 0) {
        Q_EMIT chosen(QString(m_cards[before].id));
        return;
    }
    QListWidget::keyPressEvent(event);
    if ((event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) && currentRow() == before) {
        focusNextPrevChild(event->key() == Qt::Key_Down);
        event->accept();
    }
}

void CardGrid::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

void CardGrid::fitHeight()
{
    doItemsLayout();
    setFixedHeight(count() == 0 ? 0 : rectForIndex(model()->index(count() - 1, 0)).bottom() + 2);
}

} // namespace lcd

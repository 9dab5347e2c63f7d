#include "widgets/controls/crop_view.h"

#include "widgets/look/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace lcd {
namespace {

constexpr Qt::Edges everyEdge = Qt::LeftEdge | Qt::RightEdge | Qt::TopEdge | Qt::BottomEdge;

Qt::CursorShape cursorForEdges(Qt::Edges edges)
{
    const bool across = edges & (Qt::LeftEdge | Qt::RightEdge);
    const bool down = edges & (Qt::TopEdge | Qt::BottomEdge);
    if (edges == everyEdge)
        return Qt::SizeAllCursor;
    if (across && down)
        return edges.testFlag(Qt::LeftEdge) == edges.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor
                                                                           : Qt::SizeBDiagCursor;
    if (across || down)
        return across ? Qt::SizeHorCursor : Qt::SizeVerCursor;
    return Qt::CrossCursor;
}

} // namespace

CropView::CropView(QWidget *parent) : QWidget(parent)
{
    setAccessibleName(tr("Crop"));
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CropView::setPicture(const QImage &picture)
{
    m_picture = picture;
    m_scaled = {};
    update();
}

void CropView::setCrop(QRect crop)
{
    m_crop = crop;
    update();
}

double CropView::scale() const
{
    constexpr double margins = 16;
    const double fitting =
        std::min((width() - margins) / m_picture.width(), (height() - margins) / m_picture.height());
    return fitting > 2 ? std::floor(fitting) : fitting;
}

QRectF CropView::placeOf(QRect pixels) const
{
    const QSizeF spare = QSizeF(size()) - QSizeF(m_picture.size()) * scale();
    const QPoint corner(int(spare.width() / 2), int(spare.height() / 2));
    return {corner + QPointF(pixels.topLeft()) * scale(), QSizeF(pixels.size()) * scale()};
}

QPoint CropView::pixelAt(QPointF position) const
{
    const QPointF pixel = (position - placeOf(m_picture.rect()).topLeft()) / scale();
    return {std::clamp(qFloor(pixel.x()), 0, m_picture.width() - 1),
            std::clamp(qFloor(pixel.y()), 0, m_picture.height() - 1)};
}

Qt::Edges CropView::edgesAt(QPointF position) const
{
    constexpr int reach = 6;
    const QRectF frame = placeOf(m_crop);
    if (!frame.adjusted(-reach, -reach, reach, reach).contains(position))
        return {};
    Qt::Edges edges;
    if (position.x() > frame.right() - reach || position.x() < frame.left() + reach)
        edges |= position.x() > frame.center().x() ? Qt::RightEdge : Qt::LeftEdge;
    if (position.y() > frame.bottom() - reach || position.y() < frame.top() + reach)
        edges |= position.y() > frame.center().y() ? Qt::BottomEdge : Qt::TopEdge;
    return edges || m_crop == m_picture.rect() ? edges : everyEdge;
}

void CropView::mousePressEvent(QMouseEvent *event)
{
    m_draggedEdges = edgesAt(event->position());
    m_pressedPixel = pixelAt(event->position());
    m_cropAtPress = m_crop;
}

void CropView::mouseMoveEvent(QMouseEvent *event)
{
    if (!(event->buttons() & Qt::LeftButton)) {
        setCursor(cursorForEdges(edgesAt(event->position())));
        return;
    }
    const QPoint pixel = pixelAt(event->position());
    QRect crop = m_cropAtPress;
    if (m_draggedEdges == everyEdge) {
        const QPoint corner = crop.topLeft() + pixel - m_pressedPixel;
        crop.moveTo(std::clamp(corner.x(), 0, m_picture.width() - crop.width()),
                    std::clamp(corner.y(), 0, m_picture.height() - crop.height()));
    } else if (m_draggedEdges) {
        const auto edge = [&](Qt::Edge which, int dragged, int still) {
            return m_draggedEdges.testFlag(which) ? dragged : still;
        };
        crop = QRect::span(
            {edge(Qt::LeftEdge, pixel.x(), crop.left()), edge(Qt::TopEdge, pixel.y(), crop.top())},
            {edge(Qt::RightEdge, pixel.x(), crop.right()), edge(Qt::BottomEdge, pixel.y(), crop.bottom())});
    } else {
        crop = QRect::span(m_pressedPixel, pixel);
    }
    if (crop != m_crop)
        Q_EMIT cropped(crop);
}

void CropView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().desk);
    const QRect whole = placeOf(m_picture.rect()).toRect();
    if (const QSize wanted = whole.size() * devicePixelRatioF(); m_scaled.size() != wanted)
        m_scaled = QPixmap::fromImage(m_picture.scaled(
            wanted, Qt::IgnoreAspectRatio, scale() < 1 ? Qt::SmoothTransformation : Qt::FastTransformation));
    // A chequer shows where the picture is transparent.
    constexpr int square = 8;
    painter.fillRect(whole, QColor(0xD8D8D8));
    for (int y = 0; y < whole.height(); y += square) {
        for (int x = y % (2 * square); x < whole.width(); x += 2 * square)
            painter.fillRect(QRect(whole.topLeft() + QPoint(x, y), QSize(square, square)) & whole,
                             QColor(0xB0B0B0));
    }
    painter.drawPixmap(whole, m_scaled);

    const QRect frame = placeOf(m_crop).toRect();
    for (const QRect outside : QRegion(whole) - frame)
        painter.fillRect(outside, QColor(0, 0, 0, 150));
    painter.setPen(Theme::current().accent);
    painter.drawRect(frame.adjusted(-1, -1, 0, 0));
    painter.setBrush(Qt::white);
    for (const QPoint corner : {frame.topLeft(), frame.topRight(), frame.bottomLeft(), frame.bottomRight()})
        painter.drawRect(corner.x() - 3, corner.y() - 3, 6, 6);
}

} // namespace lcd

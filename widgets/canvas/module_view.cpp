#include "widgets/canvas/module_view.h"

#include "widgets/controls/actions.h"
#include "widgets/look/theme.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>
#include <QScrollBar>
#include <QWheelEvent>

namespace lcd {
namespace {

constexpr std::array zoomSteps{1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48, 64};
constexpr int deskMargin = 16;
constexpr int rimWidth = 4;

/// Without the board, this much of the glass shows.
QRect dotsWithMargin(const GlassLayout &layout)
{
    const int margin = std::min(2 * layout.zoom(), 16);
    return layout.matrix().adjusted(-margin, -margin, margin, margin) & layout.view();
}

QRect dotsWithRim(const GlassLayout &layout)
{
    return dotsWithMargin(layout).adjusted(-rimWidth, -rimWidth, rimWidth, rimWidth);
}

} // namespace

ModuleView::ModuleView(const Glass &glass, QWidget *parent)
    : QAbstractScrollArea(parent), m_glass(glass), m_layout(glass, 1), m_shades(glass.grid.dots)
{
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    horizontalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setSingleStep(24);
    m_turningTimer.callOnTimeout(this, &ModuleView::letGlassTurn);
    m_blinkTimer.callOnTimeout(this, [this] {
        m_isBetweenBlinks = !m_isBetweenBlinks;
        showBlinkPhase();
    });
}

void ModuleView::showPicture(const Glass &glass, const Picture &picture,
                             const std::optional<Bitmap> &highlighted)
{
    m_picture = picture;
    m_highlighted = highlighted;
    const auto interval = int(picture.blinkInterval / millisecond);
    if (!picture.blinks()) {
        m_blinkTimer.stop();
        m_isBetweenBlinks = false;
    } else if (!m_blinkTimer.isActive() || m_blinkTimer.interval() != interval) {
        m_blinkTimer.start(interval);
    }
    if (glass != m_glass) {
        m_glass = glass;
        setResponseShown(m_response.has_value());
        layOut(m_staysFitted ? fittingZoom() : zoom());
    }
    showBlinkPhase();
}

void ModuleView::showBlinkPhase()
{
    if (!m_response) {
        showShades(shadesOf(drivenDots()));
    } else if (!m_turningTimer.isActive()) {
        m_sinceTurned.start();
        m_turningTimer.start(16);
    }
    viewport()->update();
}

void ModuleView::letGlassTurn()
{
    if (!m_response || !m_response->advance(drivenDots(), double(m_sinceTurned.restart())))
        m_turningTimer.stop();
    showShades(m_response ? m_response->shades() : shadesOf(drivenDots()));
}

void ModuleView::showShades(const Shades &shades)
{
    const Shades before = std::exchange(m_shades, shades);
    if (m_highlighted) {
        for (const QPoint dot : pointsIn(shades.rect()))
            m_shades.set(dot, m_highlighted->at(dot) ? 255 : shades.at(dot) / 4);
    }
    if (const QRect changed = boundsOfDifference(before, m_shades); !changed.isEmpty()) {
        m_staleDots |= changed;
        viewport()->update(placeOfDots(changed).toAlignedRect().adjusted(-1, -1, 1, 1));
    }
}

void ModuleView::setResponseShown(bool shown)
{
    m_response.reset();
    showBlinkPhase();
    if (shown)
        m_response.emplace(m_glass, drivenDots());
}

void ModuleView::setBoardShown(bool shown)
{
    m_showsBoard = shown;
    layOut(m_staysFitted ? fittingZoom() : zoom());
}

void ModuleView::setCellGridShown(bool shown)
{
    if (std::exchange(m_showsCellGrid, shown) != shown)
        viewport()->update();
}

void ModuleView::setDotGridShown(bool shown)
{
    m_showsDotGrid = shown;
    viewport()->update();
}

void ModuleView::setTrueShapeShown(bool shown)
{
    m_showsTrueShape = shown;
    layOut(m_staysFitted ? fittingZoom() : zoom());
}

double ModuleView::stretchOf(const GlassLayout &layout) const
{
    return m_showsTrueShape
               ? m_glass.geometry.dotPitch.height() * layout.pixelsPerMillimetre() / layout.y().pitch
               : 1;
}

void ModuleView::setReach(QSize dots)
{
    if (std::exchange(m_reach, dots) != dots)
        layOut(m_staysFitted ? fittingZoom() : zoom());
}

QRect ModuleView::withReach(const GlassLayout &layout, QRect part) const
{
    return m_reach.isEmpty() ? part : part | layout.pixelsOfDots({QPoint(), m_reach});
}

QRect ModuleView::shownPart() const
{
    return m_showsBoard ? m_layout.board() : dotsWithRim(m_layout);
}

int ModuleView::fittingZoom() const
{
    const QSize room = maximumViewportSize() * devicePixelRatioF();
    const auto largestFitting = [&](const auto &part, int margin) {
        int fitting = 1;
        while (fitting < zoomSteps.back()) {
            const GlassLayout layout(m_glass, fitting + 1);
            QSize needed =
                withReach(layout, std::invoke(part, layout)).size() + QSize(2 * margin, 2 * margin);
            needed.setHeight(qRound(needed.height() * stretchOf(layout)));
            if (needed.boundedTo(room) != needed)
                break;
            ++fitting;
        }
        return fitting;
    };
    if (!m_showsBoard)
        return largestFitting(dotsWithRim, deskMargin / 4);
    // The whole module is good to see, but not at the cost of dots too small to edit.
    // A small OLED is mostly board.
    const int comfortable = qRound((m_glass.variant.isOled() ? 5 : 3) * devicePixelRatioF());
    return std::max(largestFitting(&GlassLayout::board, deskMargin / 4),
                    std::min(comfortable, largestFitting(&GlassLayout::matrix, deskMargin / 4)));
}

void ModuleView::zoomToFit()
{
    m_staysFitted = true;
    m_heightLost = 0;
    layOut(fittingZoom());
}

ModuleView::Viewpoint ModuleView::viewpoint() const
{
    return {m_staysFitted ? 0 : zoom(), {horizontalScrollBar()->value(), verticalScrollBar()->value()}};
}

void ModuleView::setViewpoint(const Viewpoint &viewpoint)
{
    m_staysFitted = viewpoint.zoom == 0;
    layOut(m_staysFitted ? fittingZoom() : viewpoint.zoom);
    horizontalScrollBar()->setValue(viewpoint.scroll.x());
    verticalScrollBar()->setValue(viewpoint.scroll.y());
}

QList<QAction *> ModuleView::makeZoomActions()
{
    return {
        makeAction(this, {"zoomOut", tr("Zoom O&ut"), "zoom-out", {"Ctrl+-"}}, [this] { zoomOut(); }),
        makeAction(this, {"zoomIn", tr("Zoom &In"), "zoom-in", {"Ctrl++", "Ctrl+="}}, [this] { zoomIn(); }),
        makeAction(this, {"zoomToFit", tr("&Zoom to Fit"), "fit", {"Ctrl+0"}}, [this] { zoomToFit(); })};
}

void ModuleView::stepZoom(int steps, QPointF fixedPoint)
{
    const auto next =
        steps > 0 ? std::ranges::upper_bound(zoomSteps, zoom()) : std::ranges::lower_bound(zoomSteps, zoom());
    const auto index = std::clamp<ptrdiff_t>(next - zoomSteps.begin() + (steps > 0 ? steps - 1 : steps), 0,
                                             zoomSteps.size() - 1);
    const QPointF pixel = toPixels().map(fixedPoint);
    const QRectF before = m_layout.matrix().translated(origin());
    m_staysFitted = false;
    layOut(zoomSteps[index]);

    const QRectF after = m_layout.matrix().translated(origin());
    const QPointF moved(after.left() + (pixel.x() - before.left()) * after.width() / before.width(),
                        after.top() + (pixel.y() - before.top()) * after.height() / before.height());
    panBy(fixedPoint - toPixels().inverted().map(moved));
}

void ModuleView::layOut(int zoom)
{
    m_layout = GlassLayout(m_glass, zoom);
    m_backdrop = {};
    viewport()->update();
    const QSize spare =
        m_staysFitted ? QSize(0, 0)
                      : withReach(m_layout, shownPart()).size() + QSize(2, 2) * deskMargin - deviceSize();
    horizontalScrollBar()->setRange(0, std::max(0, spare.width()));
    verticalScrollBar()->setRange(0, std::max(0, spare.height()));
    horizontalScrollBar()->setPageStep(deviceSize().width());
    verticalScrollBar()->setPageStep(deviceSize().height());
    viewport()->update();
    Q_EMIT zoomChanged();
}

QPoint ModuleView::origin() const
{
    const auto along = [](const QScrollBar *bar, int spare, int shift) {
        const int leeway = std::max(0, spare / 2 - deskMargin / 4);
        return bar->maximum() > 0 ? deskMargin - bar->value()
                                  : spare / 2 + std::clamp(shift, -leeway, leeway);
    };
    const QRect shown = withReach(m_layout, shownPart());
    const QSize spare = deviceSize() - shown.size();
    const int lost = qRound(m_heightLost * toPixels().m22());
    return QPoint(
               along(horizontalScrollBar(), spare.width(), 0),
               along(verticalScrollBar(), spare.height(), (spare.height() + lost) / 2 - spare.height() / 2)) -
           shown.topLeft();
}

void ModuleView::panBy(QPointF distance)
{
    const QPoint pixels = toPixels().map(distance).toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
}

QRectF ModuleView::placeOfDots(QRect dots) const
{
    const QRectF pixels = m_layout.pixelsOfDots(dots).translated(origin());
    return toPixels().inverted().mapRect(pixels);
}

QPoint ModuleView::dotAt(QPointF position) const
{
    const QPointF pixel = toPixels().map(position);
    return m_layout.dotAt(QPoint(qFloor(pixel.x()), qFloor(pixel.y())) - origin());
}

void ModuleView::scrollToDots(QRect dots)
{
    const QRectF place = placeOfDots(dots);
    const QRectF room = viewport()->rect();
    panBy({std::max(room.left() - place.left(), std::min(0.0, room.right() - place.right())),
           std::max(room.top() - place.top(), std::min(0.0, room.bottom() - place.bottom()))});
}

void ModuleView::paintEvent(QPaintEvent * /*event*/)
{
    m_paintedWindow = window()->size();
    if (m_backdrop.size() != deviceSize() + QSize(1, 1)) {
        m_backdrop = QPixmap(deviceSize() + QSize(1, 1));
        m_backdrop.fill(Theme::current().desk);
        QPainter housing(&m_backdrop);
        housing.translate(origin());
        if (!m_showsBoard) {
            QPainterPath rim;
            rim.addRoundedRect(shownPart(), rimWidth + 2, rimWidth + 2);
            housing.setRenderHint(QPainter::Antialiasing);
            housing.fillPath(rim, QColor(0x23262B));
            housing.setClipRect(dotsWithMargin(m_layout));
        }
        paintHousing(housing, m_glass, m_layout);
        m_staleDots = m_shades.rect();
    }
    const QRect stale =
        m_staleDots.isEmpty() ? QRect() : m_layout.pixelsOfDots(std::exchange(m_staleDots, {}));
    if (const QRect seen =
            stale.adjusted(-1, -1, 1, 1) & m_layout.matrix() & m_backdrop.rect().translated(-origin());
        !stale.isEmpty() && !seen.isEmpty())
        QPainter(&m_backdrop)
            .drawImage(seen.topLeft() + origin(), renderDots(m_glass.variant, m_layout, m_shades, seen));
    QPainter painter(viewport());
    enterLayout(painter);
    painter.drawPixmap(-origin(), m_backdrop);
    if (m_showsDotGrid && zoom() >= 3)
        paintGrid(painter, {1, 1}, 50);
    if (m_showsCellGrid)
        paintGrid(painter, m_glass.grid.cell, 110);
    paintOver(painter);
}

void ModuleView::enterLayout(QPainter &painter) const
{
    painter.setTransform(toPixels().inverted(), true);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, m_showsTrueShape);
    painter.translate(origin());
}

void ModuleView::paintGrid(QPainter &painter, QSize step, int shade) const
{
    const QColor colour = dotColour(m_glass.variant, shade);
    const QRect matrix = m_layout.matrix();
    const GlassLayout::Axis &x = m_layout.x();
    const GlassLayout::Axis &y = m_layout.y();
    const auto lineBefore = [](const GlassLayout::Axis &axis, int dot) {
        return axis.startOf(dot) - 1 - (dot % axis.cellDots == 0 ? axis.cellGap / 2 : 0);
    };
    for (int dot = step.width(); dot < x.count; dot += step.width())
        painter.fillRect(lineBefore(x, dot), matrix.top(), 1, matrix.height(), colour);
    for (int dot = step.height(); dot < y.count; dot += step.height())
        painter.fillRect(matrix.left(), lineBefore(y, dot), matrix.width(), 1, colour);
}

void ModuleView::resizeEvent(QResizeEvent *event)
{
    const bool isByPanel = isVisible() && window()->size() == m_paintedWindow &&
                           event->size().width() == event->oldSize().width();
    m_heightLost = isByPanel ? m_heightLost + event->oldSize().height() - event->size().height() : 0;
    layOut(m_staysFitted ? fittingZoom() : zoom());
}

void ModuleView::wheelEvent(QWheelEvent *event)
{
    if (!(event->modifiers() & Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    m_wheelRemainder += event->angleDelta().y();
    if (const int steps = m_wheelRemainder / QWheelEvent::DefaultDeltasPerStep; steps != 0)
        stepZoom(steps, event->position());
    m_wheelRemainder %= QWheelEvent::DefaultDeltasPerStep;
}

void ModuleView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        m_backdrop = {};
    QAbstractScrollArea::changeEvent(event);
}

void ModuleView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_backdrop = {};
    viewport()->update();
}

} // namespace lcd

#include "widgets/workspaces/flow/flow_view.h"

#include "engine/editing/navigation_editing.h"
#include "widgets/look/theme.h"
#include "widgets/panels/interface/interface_rows.h"

#include <QMenu>
#include <QMouseEvent>

namespace lcd {
namespace {

constexpr double leastFlowZoom = 0.2;
constexpr double leastReadableZoom = 0.7;

} // namespace

FlowView::FlowView(Document &document)
    : m_document(document), m_thumbnails(new ScreenThumbnails(document, this))
{
    setObjectName("flowView");
    setAccessibleName(tr("The screens and the ways between them"));
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    setViewportUpdateMode(FullViewportUpdate);
    setTransformationAnchor(AnchorUnderMouse);
    setDragMode(ScrollHandDrag);
    document.follow(Change::Scene, this, [this] {
        if (isVisible())
            layOut();
    });
    document.follow(Change::CurrentScreen, viewport(), qOverload<>(&QWidget::update));
    connect(m_thumbnails, &ScreenThumbnails::changed, viewport(), qOverload<>(&QWidget::update));
}

void FlowView::layOut()
{
    constexpr double margin = 24;
    const Composer &composer = m_document.preview().composer();
    m_chart = {composer.scene(), composer.problems(), font()};
    if (m_selected && !linksOf(composer.scene().screens).contains(*m_selected))
        m_selected.reset();
    m_draggedFrom = -1;
    setSceneRect(m_chart.bounds().adjusted(-margin, -margin, margin, margin));
    fit();
    viewport()->update();
}

/// Until the user zooms, it shows as much as can still be read.
void FlowView::fit()
{
    if (!m_staysFitted || sceneRect().isEmpty())
        return;
    const double zoom =
        std::clamp(std::min((width() - 4) / sceneRect().width(), (height() - 4) / sceneRect().height()),
                   leastReadableZoom, 1.25);
    setTransform(QTransform::fromScale(zoom, zoom));
}

void FlowView::showEvent(QShowEvent *event)
{
    QGraphicsView::showEvent(event);
    layOut();
    ensureVisible(m_chart.boxOf(m_document.screenToRun()));
}

void FlowView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    fit();
}

void FlowView::drawBackground(QPainter *painter, const QRectF &exposed)
{
    const Theme &theme = Theme::current();
    painter->fillRect(exposed, theme.desk);
    m_chart.setColours({theme.base, theme.panel, theme.line, theme.handle, theme.text, theme.muted,
                        theme.accent, theme.error});
    m_chart.paint(*painter, exposed, m_document.screenToRun(), m_selected, [this](int screen) {
        return m_thumbnails->thumbnail(screen, m_chart.thumbnailSize() * 2).image;
    });
    if (m_draggedFrom < 0 || m_chart.boxOf(m_draggedFrom).contains(m_draggedTo))
        return;
    painter->setPen(QPen(Theme::current().accent, 2, Qt::DashLine));
    painter->setBrush(Qt::NoBrush);
    painter->drawLine(m_chart.boxOf(m_draggedFrom).center(), m_draggedTo);
    if (const int target = m_chart.screenAt(m_draggedTo); target >= 0)
        painter->drawRoundedRect(m_chart.boxOf(target).adjusted(-3, -3, 3, 3), 7, 7);
}

void FlowView::selectScreen(int screen)
{
    m_document.moveFocus([screen](Focus &focus) { focus.screen = screen; });
}

void FlowView::mousePressEvent(QMouseEvent *event)
{
    m_draggedTo = mapToScene(event->pos());
    m_selected = m_chart.linkAt(m_draggedTo);
    const int screen = m_selected ? m_selected->from : m_chart.screenAt(m_draggedTo);
    viewport()->update();
    if (screen < 0 || event->button() != Qt::LeftButton) {
        QGraphicsView::mousePressEvent(event);
        return;
    }
    selectScreen(screen);
    m_draggedFrom = m_selected ? -1 : screen;
    if (m_selected && m_selected->spot.entry.isEmpty())
        Q_EMIT m_document.notices().keyWanted(m_selected->spot.key);
}

void FlowView::mouseMoveEvent(QMouseEvent *event)
{
    m_draggedTo = mapToScene(event->pos());
    setToolTip(m_chart.problemsOf(m_chart.screenAt(m_draggedTo)));
    if (m_draggedFrom < 0) {
        QGraphicsView::mouseMoveEvent(event);
        return;
    }
    ensureVisible({m_draggedTo, QSizeF(1, 1)}, 10, 10);
    viewport()->update();
}

void FlowView::mouseReleaseEvent(QMouseEvent *event)
{
    const int from = std::exchange(m_draggedFrom, -1);
    const int to = m_chart.screenAt(mapToScene(event->pos()));
    QGraphicsView::mouseReleaseEvent(event);
    viewport()->update();
    if (from >= 0 && to >= 0 && from != to)
        offerLinks(from, to, event->globalPosition().toPoint());
}

void FlowView::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (m_selected)
        m_document.showSpot(m_selected->from, m_selected->spot);
    if (m_selected || m_chart.screenAt(mapToScene(event->pos())) >= 0)
        Q_EMIT editorWanted();
}

void FlowView::offerLinks(int from, int to, QPoint globalPlace)
{
    const Screen &screen = m_document.project().screens[from];
    auto *menu = new QMenu(this);
    menu->setObjectName("linkMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString &title, const Spot &spot) {
        const QString present = summaryOf(responseAt(screen, spot));
        menu->addAction(
            QString(present.isEmpty() ? title : tr("%1 (now %2)").arg(title, present)).replace('&', "&&"),
            this, [=, this] { connectBy(from, spot, to); });
    };
    if (screen.menu()) {
        forEachEntry(screen.menu()->as<kind::Menu>().entries, {screen.menu()->name},
                     [&](const MenuEntry &entry, const Spot &spot) {
                         if (entry.role == MenuEntry::Command && entry.response.screen.isEmpty() &&
                             !entry.response.goesBack)
                             offer("“" + formatPhrase(entry.text) + "”", spot);
                     });
        offer(tr("A new entry of its menu"), {screen.menu()->name});
        menu->addSeparator();
    }
    for (const QString &key : keyNamesOf(m_document.project().screens))
        offer(key, {.key = key});
    offer(tr("Timeout"), {});
    menu->popup(globalPlace);
}

/// A spot that names only the menu stands for a new entry.
void FlowView::connectBy(int from, const Spot &spot, int to)
{
    m_document.edit(tr("Connect Screens"), [&](DocumentState &state) {
        const QString target = state.project.screens.at(to).name;
        Screen &screen = state.project.screens[from];
        if (!spot.element.isEmpty() && spot.entry.isEmpty()) {
            insertEntry(screen.menu()->as<kind::Menu>().entries, {},
                        {.text = cellsOfLine(target), .response = {.screen = target}});
            return;
        }
        const Response old = responseAt(screen, spot);
        setResponseAt(screen, spot, {.assignment = old.assignment, .screen = target, .action = old.action});
    });
    if (spot.element.isEmpty())
        Q_EMIT m_document.notices().keyWanted(spot.key);
}

void FlowView::removeSelectedLink()
{
    if (!m_selected)
        return;
    m_document.edit(tr("Disconnect Screens"), [link = *m_selected](DocumentState &state) {
        Screen &screen = state.project.screens[link.from];
        Response response = responseAt(screen, link.spot);
        response.screen.clear();
        setResponseAt(screen, link.spot, response);
    });
}

void FlowView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const int step =
        int(key == Qt::Key_Right || key == Qt::Key_Down) - int(key == Qt::Key_Left || key == Qt::Key_Up);
    if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeSelectedLink();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        Q_EMIT editorWanted();
    } else if (step != 0) {
        m_selected.reset();
        selectScreen(
            std::clamp(m_document.screenToRun() + step, 0, m_document.project().countOf(Screen::Shown) - 1));
        ensureVisible(m_chart.boxOf(m_document.screenToRun()));
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void FlowView::wheelEvent(QWheelEvent *event)
{
    if (!(event->modifiers() & Qt::ControlModifier)) {
        QGraphicsView::wheelEvent(event);
        return;
    }
    m_staysFitted = false;
    const double zoom =
        std::clamp(transform().m11() * std::pow(1.2, event->angleDelta().y() / 120.0), leastFlowZoom, 3.0);
    setTransform(QTransform::fromScale(zoom, zoom));
}

} // namespace lcd

#include "widgets/canvas/canvas.h"

#include "engine/painting/coverage.h"
#include "engine/painting/lettering.h"
#include "widgets/canvas/layer_lens.h"
#include "widgets/canvas/unshown_cells.h"
#include "widgets/look/theme.h"
#include "widgets/tools/metrics_tool.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace lcd {

Canvas::Canvas(Document &document, ToolBox &tools, QWidget *parent)
    : ModuleView(document.glass(), parent), m_document(document), m_tools(tools)
{
    setObjectName("screenCanvas");
    setAccessibleName(tr("Screen"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    viewport()->setMouseTracking(true);

    connect(&document.preview(), &ScreenPreview::changed, this, &Canvas::showScreen);
    document.follow(Change::LayerView | Change::Surface | Change::CurrentCharacter, this,
                    &Canvas::showScreen);
    connect(&document, &Document::replaced, this, [this] {
        m_otherViewpoint = {};
        m_dueViewpoint.reset();
        zoomToFit();
    });
    connect(&document, &Document::gestureCancelled, this, [this] { m_gestureButton = Qt::NoButton; });
    // What the tool noted at the press is stale once a key or a command has changed anything.
    const auto dropStalePress = [this] {
        if (!m_isToolAtWork && !m_document.hasGesture())
            m_gestureButton = Qt::NoButton;
    };
    document.follow(Change::Project | Change::Focus, this, dropStalePress);
    document.follow(Change::Focus, this, [this] {
        if (m_tools.current().takesText()) {
            const QRect caret = m_tools.current().caretDots();
            if (std::exchange(m_lastCaret, caret) != caret && m_gestureButton == Qt::NoButton)
                scrollToDots(caret);
        }
        followTool();
    });
    connect(&tools, &ToolBox::changed, this, &Canvas::followTool);
    connect(&tools, &ToolBox::canvasWanted, this, qOverload<>(&QWidget::setFocus));
    showScreen();
    followTool();
}

void Canvas::restoreViewpoint()
{
    if (const std::optional<Viewpoint> due = std::exchange(m_dueViewpoint, std::nullopt))
        setViewpoint(*due);
}

void Canvas::showScreen()
{
    if (const bool showsPart = m_document.focus().workspace != Workspace::Screens;
        std::exchange(m_showsPart, showsPart) != showsPart)
        m_dueViewpoint = std::exchange(m_otherViewpoint, m_dueViewpoint.value_or(viewpoint()));
    m_earlierFrame = onionSkin(m_document, -1);
    m_laterFrame = onionSkin(m_document, 1);
    showPicture(m_document.glass(), pictureForCanvas(m_document), highlightedDots(m_document));
    const bool showsGlassAlone = !m_showsPart && shownGrid().dots == m_document.config().dots();
    m_overhang = showsGlassAlone ? Overhang(m_document) : Overhang();
    // The module must not move under a drag.
    if (m_gestureButton == Qt::NoButton)
        setReach(m_overhang.reach());
}

void Canvas::followTool()
{
    if (m_gestureTool != &m_tools.current())
        m_gestureButton = Qt::NoButton;
    setAttribute(Qt::WA_InputMethodEnabled, m_tools.current().takesText());
    if (hasFocus())
        QGuiApplication::inputMethod()->update(Qt::ImEnabled | Qt::ImCursorRectangle);
    if (m_panFrom || m_spaceIsHeld)
        viewport()->setCursor(m_panFrom ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    else
        viewport()->setCursor(m_hover ? m_tools.current().cursorAt(*m_hover) : Qt::ArrowCursor);
    viewport()->update();
}

std::optional<QPoint> Canvas::dotUnderMouse() const
{
    if (m_hover && QRect(QPoint(), shownGrid().dots).contains(m_hover->dot))
        return m_hover->dot;
    return std::nullopt;
}

std::optional<QPoint> Canvas::dotAtGlobal(QPoint position) const
{
    const QPoint place = viewport()->mapFromGlobal(position);
    if (!isVisible() || !viewport()->rect().contains(place) ||
        !QRect(QPoint(), m_document.config().dots()).contains(dotAt(place)))
        return std::nullopt;
    return dotAt(place);
}

void Canvas::markKeyboardDot(std::optional<QPoint> dot)
{
    m_keyboardDot = dot;
    viewport()->update();
}

void Canvas::setFieldMarksShown(bool shown)
{
    m_showsFieldMarks = shown;
    viewport()->update();
}

Pointer Canvas::pointerOf(const QMouseEvent &event) const
{
    constexpr int reachPixels = 7;
    const QPoint dot = dotAt(event.position());
    const QRectF place = placeOfDots({dot, dot});
    const QPointF into = event.position() - place.topLeft();
    const QPointF exact = dot + QPointF(into.x() / place.width(), into.y() / place.height());
    return {dot,
            shownGrid().cellOf(dot),
            m_gestureButton,
            event.modifiers(),
            exact,
            qCeil(reachPixels * devicePixelRatioF() / zoom())};
}

bool Canvas::beginGesture(const QMouseEvent &event)
{
    setFocus();
    if (m_gestureButton != Qt::NoButton) {
        // A second button abandons what the first began.
        abandonGesture();
    } else if (event.button() == Qt::MiddleButton || m_spaceIsHeld) {
        m_panFrom = event.position();
    } else if (event.button() == Qt::LeftButton || event.button() == Qt::RightButton) {
        m_gestureButton = event.button();
        m_gestureTool = &m_tools.current();
    }
    followTool();
    return m_gestureButton != Qt::NoButton;
}

void Canvas::passToTool(void (Tool::*handle)(const Pointer &), const Pointer &pointer)
{
    const QScopedValueRollback atWork(m_isToolAtWork, true);
    (m_tools.current().*handle)(pointer);
}

void Canvas::abandonGesture()
{
    if (std::exchange(m_gestureButton, Qt::NoButton) != Qt::NoButton)
        m_document.cancelGesture();
}

void Canvas::mousePressEvent(QMouseEvent *event)
{
    if (beginGesture(*event))
        passToTool(&Tool::press, pointerOf(*event));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (beginGesture(*event))
        passToTool(&Tool::doubleClick, pointerOf(*event));
}

void Canvas::mouseMoveEvent(QMouseEvent *event)
{
    if (m_panFrom) {
        panBy(event->position() - *m_panFrom);
        m_panFrom = event->position();
        return;
    }
    const Pointer pointer = pointerOf(*event);
    if (m_gestureButton != Qt::NoButton)
        passToTool(&Tool::drag, pointer);
    if (!m_hover || m_hover->dot != pointer.dot) {
        m_hover = pointer;
        followTool();
        Q_EMIT mouseMoved();
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent *event)
{
    m_panFrom.reset();
    if (event->button() == m_gestureButton) {
        passToTool(&Tool::release, pointerOf(*event));
        m_gestureButton = Qt::NoButton;
        setReach(m_overhang.reach());
    }
    m_hover = pointerOf(*event);
    followTool();
}

bool Canvas::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave) {
        m_hover.reset();
        followTool();
        Q_EMIT mouseMoved();
    }
    return ModuleView::viewportEvent(event);
}

bool Canvas::claimsKey(const QKeyEvent &key) const
{
    return (key.key() == Qt::Key_Escape && m_document.hasGesture()) || m_tools.current().claimsKey(key);
}

bool Canvas::event(QEvent *event)
{
    // Otherwise the tools' letters would be taken as shortcuts while typing.
    if (event->type() == QEvent::ShortcutOverride && claimsKey(*static_cast<QKeyEvent *>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
        viewport()->update();
    return ModuleView::event(event);
}

void Canvas::keyPressEvent(QKeyEvent *event)
{
    if (m_document.hasGesture() && claimsKey(*event)) {
        m_document.cancelGesture();
    } else if (m_tools.current().claimsKey(*event)) {
        m_tools.current().pressKey(*event);
    } else if (event->key() == Qt::Key_Space) {
        m_spaceIsHeld = true;
        followTool();
    } else {
        ModuleView::keyPressEvent(event);
    }
}

void Canvas::keyReleaseEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        m_spaceIsHeld = false;
        followTool();
    }
}

void Canvas::focusOutEvent(QFocusEvent *event)
{
    // A dialog or a menu would take the release of the button.
    abandonGesture();
    m_spaceIsHeld = false;
    m_composition.clear();
    ModuleView::focusOutEvent(event);
}

void Canvas::inputMethodEvent(QInputMethodEvent *event)
{
    m_composition = event->preeditString();
    m_tools.current().typeText(event->commitString());
    viewport()->update();
}

QVariant Canvas::inputMethodQuery(Qt::InputMethodQuery query) const
{
    if (query == Qt::ImCursorRectangle)
        return placeOfDots(m_tools.current().caretDots()).toRect();
    return ModuleView::inputMethodQuery(query);
}

void Canvas::paintOver(QPainter &painter)
{
    const Overlay overlay(painter, glassLayout(), devicePixelRatioF(), hasFocus());
    if (m_document.surface().traits().hasMetrics)
        MetricsTool::paintGuides(overlay, m_document);
    else if (m_document.surface().traits().hasLayers)
        paintScreenMarks(painter, overlay);
    m_tools.current().paint(overlay, m_hover);
    if (m_keyboardDot)
        overlay.markDots({*m_keyboardDot, *m_keyboardDot}, Overlay::Selection);
    if (!m_composition.isEmpty())
        paintComposition(painter);
}

void Canvas::paintScreenMarks(QPainter &painter, const Overlay &overlay) const
{
    m_overhang.paint(painter, glassLayout());
    for (const QPoint cell : m_document.preview().composed().faultyCells) {
        if (cell.x() < shownGrid().cells().width())
            overlay.markCells({cell, cell}, Overlay::Fault);
    }
    paintUnshownCells(overlay, m_document.preview());
    if (shownGrid().cells() != m_document.config().cells())
        paintOffGlass(painter);
    overlay.hintDots({}, m_earlierFrame, QColor(255, 70, 40, 170));
    overlay.hintDots({}, m_laterFrame, QColor(0, 220, 200, 170));
    if (m_showsFieldMarks)
        paintFieldMarks(overlay);
    paintDesignMarks(overlay);
}

void Canvas::paintFieldMarks(const Overlay &overlay) const
{
    const ModuleConfig &config = m_document.config();
    const LayerView view = m_document.layerView();
    const Elements items = config.traits().hasPixels && !view[Layer::Graphics].isHidden
                               ? m_document.shownScreen().items
                               : Elements();
    // A mark keeps out of the items that lie over its field, and a dot away from all else that is drawn
    // there.
    const auto underline = [&](QRect dots, qsizetype firstItemAbove) {
        dots &= QRect(QPoint(), shownGrid().dots.expandedTo(m_overhang.reach()));
        const QRect strip(dots.bottomLeft() + QPoint(-1, 1), QSize(dots.width() + 2, 1));
        QRegion kept;
        for (const Element &item : items.sliced(firstItemAbove)) {
            if (!item.traits().isShape && item.box().intersects(strip))
                kept += item.box();
        }
        for (const QPoint dot : config.traits().hasPixels ? pointsIn(strip) : QList<QPoint>()) {
            if (m_document.preview().picture().dots.at(dot))
                kept += QRect(dot - QPoint(1, 0), QSize(3, 2));
        }
        if (!dots.isEmpty())
            overlay.underline(dots, kept);
    };
    for (const Element &field : view[Layer::Text].isHidden ? Elements() : m_document.screen().fields)
        underline(config.dotsOfCells(field.box()), 0);
    for (qsizetype index = 0; index < items.size(); ++index) {
        if (items[index].isField())
            underline(items[index].box(), index + 1);
    }
}

void Canvas::paintDesignMarks(const Overlay &overlay) const
{
    const ModuleConfig &config = m_document.config();
    const Screen &screen = m_document.shownScreen();
    if (screen.navigation.isPopup)
        overlay.markDots(popupBoxOf(screen, m_document.shownFonts(), config).dots, Overlay::Hover);
    if (!config.traits().hasPixels || m_document.layerView()[Layer::Graphics].isHidden)
        return;
    overlay.markGuides(m_document.project().guides, QColor(230, 40, 170, 190));
    for (const Element &item : screen.items) {
        // A missing character is a problem, and most screens have none.
        if (m_document.preview().composed().problems.isEmpty() || !(item.overflow() || item.format()) ||
            !item.isIn(m_document.focus().frame))
            continue;
        for (const QRect gap : Lettering(item, fontNamed(m_document.shownFonts(), item.onDots().font))
                                   .gapsOfMissingCharacters())
            overlay.markDots(gap, Overlay::Fault);
    }
}

void Canvas::paintOffGlass(QPainter &painter) const
{
    const int firstHidden = m_document.config().cells().width();
    const QRect hidden(QPoint(firstHidden, 0),
                       QPoint(shownGrid().cells().width() - 1, shownGrid().cells().height() - 1));
    const int edge = glassLayout().pixelsOfCells(hidden).left() - (glassLayout().x().cellGap + 1) / 2;
    QRect shaded = glassLayout().view() & shownPart();
    shaded.setLeft(edge);
    painter.fillRect(shaded, QColor(20, 22, 26, 110));
    for (const QPoint cell : pointsIn(hidden)) {
        if (!m_document.preview().composer().family().addressOf(cell))
            painter.fillRect(glassLayout().pixelsOfCells({cell, cell}), QColor(20, 22, 26, 200));
    }
    painter.fillRect(edge, shaded.top(), 1, shaded.height(), Qt::white);

    QFont font = this->font();
    font.setPointSizeF(font.pointSizeF() * devicePixelRatioF());
    painter.setFont(font);
    const QString caption = tr("Off the glass");
    const QRect label(QPoint(edge, shaded.bottom() + 1),
                      painter.fontMetrics().size(0, caption) + QSize(10, 4));
    painter.fillRect(label, QColor(20, 22, 26));
    painter.setPen(QColor(0xE4E7EC));
    painter.drawText(label, Qt::AlignCenter, caption);
}

void Canvas::paintComposition(QPainter &painter) const
{
    painter.resetTransform();
    const QSize size = painter.fontMetrics().size(0, m_composition) + QSize(10, 6);
    const QRectF box(placeOfDots(m_tools.current().caretDots()).bottomLeft() + QPointF(0, 4), size);
    painter.setPen(Theme::current().accent);
    painter.setBrush(Theme::current().base);
    painter.drawRect(box);
    painter.setPen(Theme::current().text);
    painter.drawText(box, Qt::AlignCenter, m_composition);
}

} // namespace lcd

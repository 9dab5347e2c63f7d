#include "widgets/tools/item_tool.h"

#include "engine/painting/item_painting.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/layouts.h"
#include "widgets/look/theme.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QToolBar>

namespace lcd {
namespace {

void moveSelectedItems(DocumentState &state, QPoint by)
{
    for (const int index : std::as_const(state.focus.items))
        if (!state.screen().items.at(index).onDots().isLocked)
            state.screen().items[index].moveBy(by);
}

} // namespace

QString ItemTool::usage() const
{
    if (document().screen().items.isEmpty())
        return tr("Shapes, labels, pictures and drawn fields are items. This screen has none yet.");
    if (document().focus().items.isEmpty())
        return tr("Click an item, or drag round several. Shift adds.");
    return tr("Drag or nudge it; Ctrl copies. Enter opens a label or picture.");
}

QWidget *ItemTool::makeOptions()
{
    auto *linesUp = new QCheckBox(tr("Line up"));
    linesUp->setObjectName("itemToolLinesUp");
    linesUp->setToolTip(tr("Snap to guides, other items and the edges of the glass"));
    linesUp->setChecked(m_linesUp);
    connect(linesUp, &QCheckBox::toggled, this, [this](bool on) { m_linesUp = on; });
    return makeControlRow({makeButtonRow(m_actions->alignActions()), makeSnapBox(), linesUp});
}

int ItemTool::itemUnder(const Pointer &pointer) const
{
    const Screen &screen = document().screen();
    const int hit = itemAt(screen, document().focus().frame, pointer.dot, pointer.reach);
    // A selected outline can be dragged by its empty inside too.
    for (const int index : hit < 0 ? document().focus().items : ItemIndexes()) {
        if (!screen.items[index].is<kind::Line>() && screen.items[index].onDots().canBePicked() &&
            screen.items[index].box().contains(pointer.dot))
            return index;
    }
    return hit;
}

std::optional<Handle> ItemTool::handleUnder(const Pointer &pointer) const
{
    const Element *item = document().item();
    const QList<Handle> handles = item ? handlesOf(*item) : QList<Handle>();
    const auto distance = [&](const Handle &handle) { return (handle.dot - pointer.dot).manhattanLength(); };
    if (!item || handles.isEmpty())
        return std::nullopt;
    const Handle nearest = std::ranges::min(handles, {}, distance);
    const QPoint away = nearest.dot - pointer.dot;
    // The inside of a small item is needed for moving it.
    const bool isInward = !item->is<kind::Line>() && item->box().adjusted(1, 1, -1, -1).contains(pointer.dot);
    if (isInward || std::max(std::abs(away.x()), std::abs(away.y())) > pointer.reach)
        return std::nullopt;
    return nearest;
}

Qt::CursorShape ItemTool::cursorAt(const Pointer &pointer) const
{
    if (const auto handle = handleUnder(pointer))
        return handle->cursor();
    if (itemUnder(pointer) >= 0)
        return Qt::SizeAllCursor;
    const std::optional<GuidePlace> guide = guideUnder(pointer);
    return !guide ? Qt::ArrowCursor : guide->runsAcross ? Qt::SplitVCursor : Qt::SplitHCursor;
}

void ItemTool::select(ItemIndexes items)
{
    document().moveFocus([&](Focus &focus) { focus.items = std::move(items); });
}

void ItemTool::press(const Pointer &pointer)
{
    m_pressed = pointer;
    m_hasLeftStart = false;
    m_linedUp = {};
    const ItemIndexes kept = pointer.modifiers & Qt::ShiftModifier ? document().focus().items : ItemIndexes();
    const int index = itemUnder(pointer);
    m_wasSelected = document().focus().items.contains(index);
    if (pointer.button == Qt::RightButton) {
        m_drag = Drag::Menu;
        if (!m_wasSelected)
            select(withTheirGroups(document().screen(), index < 0 ? ItemIndexes() : ItemIndexes{index}));
    } else if (const auto handle = handleUnder(pointer)) {
        m_drag = Drag::Resizing;
        m_handle = *handle;
    } else if (const auto guide = index < 0 ? guideUnder(pointer) : std::nullopt) {
        m_drag = Drag::Guide;
        m_guide = *guide;
    } else if (index < 0) {
        m_drag = Drag::Banding;
        select(kept);
    } else {
        m_drag = Drag::Moving;
        if (!m_wasSelected)
            select(kept + withTheirGroups(document().screen(), {index}));
    }
}

std::optional<ItemTool::GuidePlace> ItemTool::guideUnder(const Pointer &pointer) const
{
    const Guides &guides = document().project().guides;
    for (const bool runsAcross : {false, true}) {
        const QList<int> &edges = runsAcross ? guides.rows : guides.columns;
        for (int index = int(edges.size()) - 1; index >= 0; --index) {
            if (std::abs((runsAcross ? pointer.exact.y() : pointer.exact.x()) - edges[index]) <=
                0.7 * pointer.reach)
                return GuidePlace{runsAcross, index};
        }
    }
    return std::nullopt;
}

void ItemTool::moveGuide(DocumentState &state, const Pointer &pointer) const
{
    QList<int> &edges = m_guide.runsAcross ? state.project.guides.rows : state.project.guides.columns;
    const QSize glass = state.project.config.dots();
    edges[m_guide.index] = qRound(m_guide.runsAcross ? pointer.exact.y() : pointer.exact.x());
    if (edges[m_guide.index] < 0 ||
        edges[m_guide.index] > (m_guide.runsAcross ? glass.height() : glass.width()))
        edges.removeAt(m_guide.index);
    // Qt 6.4 gives memcmp() a null pointer when it compares an emptied list with one that was never filled.
    if (edges.isEmpty())
        edges = {};
}

/// The reach is short, since a gap of a dot or two is often meant.
QPoint ItemTool::lineUp(const DocumentState &state, QRect box, const Pointer &pointer)
{
    const Screen &screen = state.project.screens[state.focus.screen];
    QStringList moving;
    for (const int index : pointer.modifiers &Qt::ControlModifier ? ItemIndexes() : state.focus.items)
        moving.append(screen.items[index].name);
    Screen others = screen;
    if (const Screen *master = state.project.find(Screen::Master, screen.master))
        others.items += master->items;
    const Snap snap = snapOf(box, state.project, others, moving, 1);
    m_linedUp = snap.edges;
    return snap.by;
}

void ItemTool::enterMaster(const Pointer &pointer)
{
    const Screen *master = document().project().find(Screen::Master, document().screen().master);
    if (const int index = master ? itemAt(*master, 0, pointer.dot, pointer.reach) : -1; index >= 0) {
        document().moveFocus(
            [&](Focus &focus) { focus.screen = document().project().indexOfScreen(master->name); });
        select({index});
        m_drag = Drag::None;
    }
}

void ItemTool::move(DocumentState &state, const Pointer &pointer)
{
    QPoint by = pointer.dot - m_pressed.dot;
    if (snaps()) {
        const ModuleConfig &config = state.project.config;
        const QPoint corner = boundsOf(state.screen(), state.focus.items).topLeft();
        const QPoint halfCell(config.cell().width() / 2, config.cell().height() / 2);
        by = config.dotsOf(config.cellOf(corner + by + halfCell)).topLeft() - corner;
    } else if (m_linesUp) {
        by += lineUp(state, boundsOf(state.screen(), state.focus.items).translated(by), pointer);
    }
    if (pointer.modifiers & Qt::ShiftModifier)
        by = alongOneAxis(by);
    for (int &index : state.focus.items) {
        if ((pointer.modifiers & Qt::ControlModifier) && !by.isNull())
            index = addElement(state.screen(), state.screen().items.at(index));
    }
    if ((pointer.modifiers & Qt::ControlModifier) && !by.isNull())
        regroupCopies(state.screen(), state.focus.items);
    moveSelectedItems(state, by);
}

void ItemTool::selectInBand(Focus &focus, const Pointer &pointer) const
{
    const Elements &items = document().screen().items;
    const QRect band = QRect::span(m_pressed.dot, pointer.dot);
    for (int index = 0; index < items.size(); ++index) {
        const Element &item = items[index];
        if (!item.onDots().canBePicked())
            continue;
        if (band.contains(item.box()) ||
            (band.intersects(item.box()) && band.contains(inkBounds(item, document().shownFonts()))))
            focus.items.append(index);
    }
    focus.items = withTheirGroups(document().screen(), focus.items);
}

void ItemTool::drag(const Pointer &pointer)
{
    m_hasLeftStart = m_hasLeftStart || pointer.dot != m_pressed.dot;
    if (!m_hasLeftStart || m_drag == Drag::None || m_drag == Drag::Opening || m_drag == Drag::Menu)
        return;
    document().replaceGesture([&](DocumentState &state) {
        if (m_drag == Drag::Moving) {
            move(state, pointer);
        } else if (m_drag == Drag::Guide) {
            moveGuide(state, pointer);
        } else if (m_drag == Drag::Banding) {
            selectInBand(state.focus, pointer);
        } else {
            const QPoint dot = m_handle.dot + pointer.dot - m_pressed.dot;
            const auto [first, last] = snapped(dot, dot);
            // A picture is seldom meant to be squashed, so for one Shift works the other way round.
            dragHandle(
                state.item(), m_handle,
                {m_handle.side.x() > 0 ? last.x() : first.x(), m_handle.side.y() > 0 ? last.y() : first.y()},
                pointer.modifiers.testFlag(Qt::ShiftModifier) != (state.item().is<kind::Picture>()));
        }
    });
}

void ItemTool::release(const Pointer &pointer)
{
    const Drag ended = std::exchange(m_drag, Drag::None);
    document().commitGesture(ended == Drag::Resizing ? tr("Resize Item")
                             : ended == Drag::Guide  ? tr("Move Guide")
                                                     : tr("Move Items"));
    if (ended == Drag::Menu)
        Q_EMIT menuWanted();
    if (ended == Drag::Opening)
        Q_EMIT editingWanted();
    if (ended != Drag::Moving || m_hasLeftStart || !m_wasSelected)
        return;
    ItemIndexes rest = document().focus().items;
    rest.removeAll(itemUnder(pointer));
    select(pointer.modifiers & Qt::ShiftModifier ? rest : ItemIndexes{itemUnder(pointer)});
}

void ItemTool::doubleClick(const Pointer &pointer)
{
    press(pointer);
    // The second click of a group picks one of its items, without opening that.
    if (m_drag == Drag::Moving && !pointer.modifiers && document().item())
        m_drag = Drag::Opening;
    else if (m_drag == Drag::Banding && !pointer.modifiers)
        enterMaster(pointer);
}

bool ItemTool::claimsKey(const QKeyEvent &key) const
{
    constexpr std::array keys{Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Escape, Qt::Key_Return,
                              Qt::Key_Enter};
    return !document().focus().items.isEmpty() &&
           (!stepOfKey(key.key()).isNull() || std::ranges::count(keys, key.key()) > 0);
}

void ItemTool::pressKey(const QKeyEvent &key)
{
    if (const QPoint by = nudgeOf(key); !by.isNull())
        document().edit(
            tr("Move Items"), [by](DocumentState &state) { moveSelectedItems(state, by); }, "item nudge");
    else if (key.key() == Qt::Key_Escape)
        select({});
    else if (key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace)
        document().edit(tr("Delete Items"), [this](DocumentState &state) { selection().erase(state); });
    else
        Q_EMIT editingWanted();
}

void ItemTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    if (hover && m_drag == Drag::Banding && document().hasGesture())
        overlay.outline(QRect::span(m_pressed.dot, hover->dot));
    if (const int index = hover && !document().hasGesture() ? itemUnder(*hover) : -1;
        index >= 0 && !document().focus().items.contains(index))
        overlay.markItem(document().screen().items[index], Overlay::Hover);
    if (m_drag == Drag::Moving && document().hasGesture())
        overlay.markGuides(m_linedUp, Theme::current().accent);
    paintSelectedItems(overlay);
    if (const Element *item = document().item()) {
        for (const Handle &handle : handlesOf(*item))
            overlay.markHandle(handle.dot, handle.side);
    }
}

} // namespace lcd

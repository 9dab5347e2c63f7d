#include "widgets/tools/text_tool.h"

#include "engine/editing/cell_editing.h"
#include "engine/model/limits.h"

#include <QKeyEvent>

namespace lcd {
QString TextTool::hint() const
{
    if (!m_isTyping)
        return tr("Click a cell or press Enter to type. Letters now choose tools.");
    if (m_entries.isActive())
        return tr("Type the entry's text. Enter adds an entry, and the right arrow goes into a submenu.");
    if (isCaretOnMenu())
        return tr("This cell belongs to a menu. Click an entry, or press Enter, to type its text.");
    if (const QPoint caret = document().focus().caret; caret.x() >= editableCells().width() &&
                                                       caret.y() < editableCells().bottom() &&
                                                       !mayWrapFrom(document().screen(), caret.y()))
        return tr("The row is full. Press Enter to go on in the next one, which has text already.");
    if (document().screen().fieldAt(document().focus().caret) >= 0)
        return tr("This cell belongs to a field. Set it under Properties, or move it with the Field tool.");
    return tr("Type onto the cells. Drag to select, and drag a selection to move it.");
}

bool TextTool::isCaretOnMenu() const
{
    const int field = document().fieldAt(document().focus().caret);
    return field >= 0 && &document().screen().fields[field] == document().screen().menu() &&
           !document().focus().hasSelection();
}

bool TextTool::enterMenuAtCaret()
{
    return isCaretOnMenu() &&
           m_entries.enterAt(document().config().dotsOf(document().focus().caret).topLeft());
}

bool TextTool::isOnSelection(const Pointer &pointer) const
{
    return document().focus().hasSelection() && document().focus().selection().contains(pointer.cell);
}

Qt::CursorShape TextTool::cursorAt(const Pointer &pointer) const
{
    if (isOnSelection(pointer))
        return Qt::SizeAllCursor;
    return editableCells().contains(pointer.cell) ? Qt::IBeamCursor : Qt::ArrowCursor;
}

void TextTool::setTyping(bool typing)
{
    m_isTyping = typing;
    Q_EMIT appearanceChanged();
}

void TextTool::setInserting(bool inserting)
{
    m_isInserting = inserting;
    Q_EMIT appearanceChanged();
}

void TextTool::press(const Pointer &pointer)
{
    m_pressedCell = clampedTo(pointer.cell, editableCells());
    m_drag = Drag::None;
    if (pointer.button == Qt::RightButton)
        return;
    const bool extends = pointer.modifiers & Qt::ShiftModifier;
    const bool isInMenu = !extends && !isOnSelection(pointer) && m_entries.enterAt(pointer.dot);
    setTyping(true);
    if (isInMenu)
        return;
    m_drag = isOnSelection(pointer) && !extends ? Drag::Moving : Drag::Selecting;
    if (m_drag == Drag::Selecting)
        moveCaret(m_pressedCell, extends);
}

void TextTool::drag(const Pointer &pointer)
{
    if (m_drag == Drag::Selecting) {
        moveCaret(clampedTo(pointer.cell, editableCells()), true);
    } else if (m_drag == Drag::Moving && (document().hasGesture() || pointer.cell != m_pressedCell)) {
        QPoint by = pointer.cell - m_pressedCell;
        if (pointer.modifiers & Qt::ShiftModifier)
            by = alongOneAxis(by);
        document().replaceGesture(
            [&](DocumentState &state) { moveSelection(state, by, pointer.modifiers & Qt::ControlModifier); });
    }
}

void TextTool::release(const Pointer &pointer)
{
    if (pointer.button == Qt::RightButton && editableCells().contains(pointer.cell))
        Q_EMIT pickedUp(isOnSelection(pointer) ? document().focus().selection()
                                               : QRect::span(m_pressedCell, pointer.cell));
    else if (document().hasGesture())
        document().commitGesture(tr("Move Cells"));
    else if (m_drag == Drag::Moving)
        moveCaret(m_pressedCell, false);
}

void TextTool::doubleClick(const Pointer &pointer)
{
    m_drag = Drag::None;
    if (m_entries.isActive())
        m_entries.enterSubmenu();
    else if (pointer.button == Qt::LeftButton && editableCells().contains(pointer.cell))
        document().moveFocus([&](Focus &focus) {
            focus.select(wordAt(document().screen().cells, pointer.cell) & editableCells());
        });
}

void TextTool::moveSelection(DocumentState &state, QPoint by, bool copies) const
{
    const QRect from = state.focus.selection();
    const QPoint to = cornerWithin(from.translated(by), editableCells().size());
    if (to == from.topLeft())
        return;
    const Screen block = copyBlock(state.screen(), from);
    if (!copies)
        clearBlock(state.screen(), from);
    placeBlock(state.screen(), to, block);
    state.focus.field = -1;
    state.focus.select({to, from.size()});
}

bool TextTool::claimsKey(const QKeyEvent &key) const
{
    if (!m_isTyping)
        return isEnter(key);
    constexpr std::array editingKeys{Qt::Key_Home, Qt::Key_End, Qt::Key_Backspace, Qt::Key_Escape};
    const bool alone = !(key.modifiers() & ~Qt::KeypadModifier);
    return isPrintable(key) || isEnter(key) || !stepOfKey(key.key()).isNull() ||
           std::ranges::count(editingKeys, key.key()) > 0 || (alone && key.key() == Qt::Key_Delete);
}

void TextTool::pressKey(const QKeyEvent &key)
{
    const QPoint step = stepOfKey(key.key());
    if (!m_isTyping)
        setTyping(true);
    else if (isPrintable(key))
        typeText(key.text());
    else if (m_entries.isActive() && key.key() != Qt::Key_Escape)
        m_entries.pressKey(key);
    else if (isEnter(key) && enterMenuAtCaret())
        Q_EMIT appearanceChanged();
    else if (key.key() == Qt::Key_Backspace || key.key() == Qt::Key_Delete)
        erase(key.key() == Qt::Key_Backspace);
    else if (key.key() == Qt::Key_Escape && m_entries.isActive())
        moveCaret(document().focus().caret, false);
    else if (key.key() == Qt::Key_Escape && !document().focus().hasSelection())
        setTyping(false);
    else if (!step.isNull() && (key.modifiers() & Qt::AltModifier))
        document().edit(
            tr("Move Cells"), [&](DocumentState &state) { moveSelection(state, step, false); }, "nudge");
    else
        moveCaret(caretAfter(key), (key.modifiers() & Qt::ShiftModifier) && !isEnter(key));
}

QPoint TextTool::caretAfter(const QKeyEvent &key) const
{
    const QRect area = editableCells();
    const QPoint caret = document().focus().caret;
    const bool farthest = key.modifiers() & Qt::ControlModifier;
    if (isEnter(key))
        return {0, (caret.y() + 1) % area.height()};
    if (key.key() == Qt::Key_Home)
        return {0, farthest ? 0 : caret.y()};
    if (key.key() == Qt::Key_End) {
        const int row = farthest ? area.bottom() : caret.y();
        const int used = document().screen().cells.copy({0, row, limits::cells.width(), 1}).extent().width();
        return {key.modifiers() & Qt::ShiftModifier ? std::clamp(used - 1, 0, area.right()) : used, row};
    }
    return clampedTo(caret + stepOfKey(key.key()) * (farthest ? area.width() : 1), area);
}

void TextTool::moveCaret(QPoint to, bool extends)
{
    m_entries.end();
    document().moveFocus([&](Focus &focus) {
        focus.anchor = extends ? clampedTo(focus.anchor, editableCells()) : to;
        focus.caret = to;
        if (extends)
            return;
        // What lies under the caret comes up in its panel.
        focus.field = document().fieldAt(to);
        if (const int glyph = document().project().indexOfGlyph(document().screen().cells.at(to).glyph);
            glyph >= 0)
            focus.glyph = glyph;
    });
}

void TextTool::typeText(const QString &text)
{
    typeCells(cellsOfLine(text));
}

void TextTool::typeCells(const QList<Cell> &cells)
{
    if (cells.isEmpty())
        return;
    setTyping(true);
    if (m_entries.isActive() || enterMenuAtCaret()) {
        m_entries.type(cells);
        return;
    }
    document().edit(
        tr("Typing"),
        [&](DocumentState &state) {
            if (state.focus.hasSelection())
                eraseArea(state, state.selectedCells());
            for (const Cell &cell : cells)
                typeCell(state, cell);
        },
        "typing");
}

bool TextTool::mayWrapFrom(const Screen &screen, int row) const
{
    return row < editableCells().bottom() &&
           screen.cells.copy({0, row + 1, editableCells().width(), 1}).isBlank();
}

void TextTool::typeCell(DocumentState &state, const Cell &cell) const
{
    const QPoint before = state.focus.caret - QPoint(1, 0);
    if (const std::optional<Cell> joined = withAccent(state.screen().cells.at(before), cell.value)) {
        state.screen().cells.put(before, *joined);
        return;
    }
    // The caret waits past the end of a full row, so that Enter there does not skip the next one.
    QPoint place = state.focus.caret;
    for (;; ++place.rx()) {
        if (place.x() == editableCells().width() && mayWrapFrom(state.screen(), place.y()))
            place = {0, place.y() + 1};
        if (place.x() >= editableCells().width() && place.y() < editableCells().bottom())
            document().notices().remark(tr("The row is full, and the next one has text, so this goes beyond "
                                           "the glass. Press Enter to go on in the next row."));
        // What is typed goes round fields, which would hide it.
        if (state.screen().fieldAt(place) < 0)
            break;
    }
    if (m_isInserting)
        insertCell(state.screen().cells, place, cell);
    else
        placeCells(state.screen().cells, place, Cells({1, 1}, cell));
    state.focus.moveTo(place + QPoint(1, 0));
}

void TextTool::eraseArea(DocumentState &state, QRect area) const
{
    clearBlock(state.screen(), area);
    if (m_isInserting)
        removeCells(state.screen().cells, area);
    state.focus.moveTo(area.topLeft());
    state.focus.field = -1;
}

void TextTool::erase(bool backwards)
{
    document().edit(
        tr("Delete Text"),
        [&](DocumentState &state) {
            QRect area = state.selectedCells();
            if (backwards && !state.focus.hasSelection()) {
                if (area.left() == 0 && area.top() == 0)
                    return;
                area.moveTo(area.left() > 0 ? area.topLeft() - QPoint(1, 0)
                                            : QPoint(editableCells().right(), area.top() - 1));
            }
            eraseArea(state, area);
        },
        "erasing");
}

void TextTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    const Focus &focus = document().focus();
    if (hover && editableCells().contains(hover->cell))
        overlay.markCells({hover->cell, hover->cell}, Overlay::Hover);
    if (m_isTyping && m_entries.isActive()) {
        m_entries.paint(overlay);
        return;
    }
    const bool isBetweenCells = m_isInserting || !editableCells().contains(focus.caret);
    const bool keysType = m_isTyping && overlay.hasKeyboard();
    if (focus.hasSelection() || (keysType && !isBetweenCells))
        overlay.markCells(focus.selection(), Overlay::Selection);
    else if (keysType)
        overlay.markLeftEdge({std::min(focus.caret.x(), editableCells().width()), focus.caret.y()});
    else if (m_isTyping)
        overlay.markCells(focus.selection() & editableCells(), Overlay::Hover);
}

} // namespace lcd

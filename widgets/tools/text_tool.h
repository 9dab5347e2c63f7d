#pragma once

#include "widgets/controls/actions.h"
#include "widgets/tools/entry_typing.h"
#include "widgets/tools/tool.h"

namespace lcd {

/// Types onto cells, selects them and drags them about. In a menu it types the texts of the entries.
class TextTool final : public Tool
{
    Q_OBJECT

public:
    using Tool::Tool;

    ActionSpec description() const override { return {"textTool", tr("&Text"), "text", {"T"}}; }
    QString hint() const override;
    Qt::CursorShape cursorAt(const Pointer &pointer) const override;
    void activate() override { setTyping(true); }

    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void doubleClick(const Pointer &pointer) override;

    bool claimsKey(const QKeyEvent &key) const override;
    void pressKey(const QKeyEvent &key) override;
    bool takesText() const override { return m_isTyping; }
    void typeText(const QString &text) override;
    void typeCells(const QList<Cell> &cells);
    /// Puts the caret into the screen's menu.
    void editEntries() { m_entries.begin(); }
    /// Blanks it, or when inserting closes the rows up, and leaves the caret there.
    void eraseArea(DocumentState &state, QRect area) const;

    void paint(const Overlay &overlay, const std::optional<Pointer> &hover) const override;

    bool isInserting() const { return m_isInserting; }
    void setInserting(bool inserting);

Q_SIGNALS:
    void pickedUp(QRect cells);

private:
    enum class Drag { None, Selecting, Moving };

    void setTyping(bool typing);
    /// Typing goes on in the next row by itself only if that is blank.
    bool mayWrapFrom(const Screen &screen, int row) const;
    void typeCell(DocumentState &state, const Cell &cell) const;
    void erase(bool backwards);
    void moveCaret(QPoint to, bool extends);
    void moveSelection(DocumentState &state, QPoint by, bool copies) const;
    QPoint caretAfter(const QKeyEvent &key) const;
    bool isCaretOnMenu() const;
    bool enterMenuAtCaret();
    bool isOnSelection(const Pointer &pointer) const;

    /// While this is off, letters are shortcuts.
    bool m_isTyping = true;
    bool m_isInserting = false;
    Drag m_drag = Drag::None;
    QPoint m_pressedCell;
    EntryTyping m_entries{document()};
};

} // namespace lcd

#pragma once

#include "widgets/tools/tool.h"

class QActionGroup;

namespace lcd {

class SelectTool;
class StampTool;
class TextTool;

/// The tools, and which one is in hand.
class ToolBox : public QObject
{
    Q_OBJECT

public:
    explicit ToolBox(Document &document, QObject *parent = nullptr);

    const QList<Tool *> &tools() const { return m_tools; }
    QList<QAction *> actions() const;
    Tool &current() const { return *m_current; }
    TextTool &textTool() const { return *m_text; }
    SelectTool &selectTool() const { return *m_select; }
    void choose(Tool &tool);

    /// What choosing a character or glyph does: it is typed at the caret, or loaded onto the stamp.
    void use(const Cell &cell);

Q_SIGNALS:
    /// Another tool, or another look of the same one.
    void changed();
    /// The next keys are meant for the canvas.
    void canvasWanted();

private:
    void add(Tool *tool);
    void offerSuitableTools();

    Document &m_document;
    QActionGroup *m_actions;
    TextTool *m_text;
    StampTool *m_stamp;
    SelectTool *m_select;
    QList<Tool *> m_tools;
    Tool *m_current;
};

} // namespace lcd

#pragma once

#include "widgets/tools/tool.h"

class QActionGroup;

namespace lcd {

class ItemTool;
class LabelTool;
class SelectTool;
class StampTool;
class TextTool;
class TranslationTool;

/// The tool box has the tools, and knows which one is in hand.
class ToolBox : public QObject
{
    Q_OBJECT

public:
    explicit ToolBox(Document &document, QObject *parent = nullptr);

    const QList<Tool *> &tools() const { return m_tools; }
    /// Null parts one layer's tools from the next.
    QList<QAction *> actions() const;
    Tool &current() const;
    TextTool &textTool() const { return *m_text; }
    SelectTool &selectTool() const { return *m_select; }
    ItemTool &itemTool() const { return *m_item; }
    void choose(Tool &tool);
    /// Takes up the tool that was last used on it.
    void chooseLayer(Layer layer);

    bool isTypingLabel() const;
    /// Says whether the Text or the Label tool is in hand while another language than the first shows.
    bool isTranslating() const;
    /// Takes a character or glyph that the user has chosen. It is typed at the caret, or loaded onto the
    /// stamp.
    void use(const Cell &cell);

Q_SIGNALS:
    /// Another tool is in hand, or the same one looks different.
    void changed();
    /// The next keys are meant for the canvas.
    void canvasWanted();
    /// The dialog is wanted for the selected picture.
    void pictureDialogWanted();

private:
    void add(Tool *tool);
    void editSelectedItem();
    void offerSuitableTools();

    Document &m_document;
    QActionGroup *m_actions;
    TextTool *m_text;
    StampTool *m_stamp;
    SelectTool *m_select;
    ItemTool *m_item;
    LabelTool *m_label;
    TranslationTool *m_translation;
    Tool *m_pencil;
    Tool *m_plainTool; ///< This one was last used on a glyph.
    QList<Tool *> m_tools;
    QMap<Layer, Tool *> m_lastUsed;
    Tool *m_current;              ///< The translation tool may stand in for it.
    Tool *m_screenTool = nullptr; ///< This one is taken up again on coming back from the fonts.
    bool m_isOnPlainDots = false;
};

} // namespace lcd

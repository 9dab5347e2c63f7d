#pragma once

#include "widgets/tools/graphic_tool.h"

namespace lcd {

/// Types labels onto the graphic layer, at any dot and in any font.
class LabelTool final : public GraphicTool
{
    Q_OBJECT

public:
    explicit LabelTool(Document &document);

    ActionSpec description() const override { return {"labelTool", tr("La&bel"), "label", {"Shift+T"}}; }
    QWidget *makeOptions() override;
    Qt::CursorShape cursorAt(const Pointer &) const override { return Qt::IBeamCursor; }
    void activate() override { stopTyping(); }

    /// Puts the caret at the end of the selected label.
    void editSelected();

    void press(const Pointer &pointer) override;
    void drag(const Pointer &) override {}
    void release(const Pointer &) override {}
    bool claimsKey(const QKeyEvent &key) const override;
    void pressKey(const QKeyEvent &key) override;
    bool takesText() const override { return m_newLabelAt || editedLabel(); }
    void typeText(const QString &text) override;
    QRect caretDots() const override;
    void paint(const Overlay &overlay, const std::optional<Pointer> &hover) const override;

private:
    QString usage() const override;
    const Item *selectedLabel() const;
    const Item *editedLabel() const;
    std::u32string editedText() const;
    void replaceText(int from, int count, const QString &text);
    void moveCaret(const QKeyEvent &key);
    void stopTyping();
    void restyle();

    QString m_font = "medium";
    qsizetype m_fontPlace = -1; ///< among the project's fonts
    int m_scale = 1;
    std::optional<QPoint> m_newLabelAt; ///< it is not made until it has some text
    std::optional<int> m_caret;
};

} // namespace lcd

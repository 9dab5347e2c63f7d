#pragma once

#include "engine/languages/text_on_glass.h"
#include "widgets/tools/tool.h"

namespace lcd {

/// While another language than the first shows, this stands in for the Text and Label tools. It types the
/// translation of the text that is clicked, whether that is typed cells, a label, an entry, an option or a
/// unit.
class TranslationTool final : public Tool
{
    Q_OBJECT

public:
    explicit TranslationTool(Document &document);

    ActionSpec description() const override { return {}; }
    QString hint() const override;
    Layer layer() const override { return m_layer; }
    void setLayer(Layer layer) { m_layer = layer; }
    const Selection &selection() const override { return m_selection; }
    Qt::CursorShape cursorAt(const Pointer &pointer) const override;

    void activate() override { relist(); }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer & /*pointer*/) override {}
    void doubleClick(const Pointer &pointer) override;
    bool claimsKey(const QKeyEvent &key) const override;
    void pressKey(const QKeyEvent &key) override;
    bool takesText() const override { return current() != nullptr; }
    void typeText(const QString &text) override;
    void typeCell(const Cell &cell);
    QRect caretDots() const override;
    void paint(const Overlay &overlay, const std::optional<Pointer> &hover) const override;

private:
    class SelectedLetters final : public Selection
    {
    public:
        explicit SelectedLetters(TranslationTool &tool) : m_tool(tool) {}

        std::unique_ptr<QMimeData> copy(const Document &document) const override;
        void erase(DocumentState &state) const override { m_tool.replaceSelected(state, {}); }
        void selectAll(Document & /*document*/) const override
        {
            m_tool.select(0, int(m_tool.m_letters.size()));
        }

    private:
        TranslationTool &m_tool;
    };

    /// Lists the texts of the current screen anew, and follows an undo.
    void relist();
    /// Gives null unless a text is being typed.
    const TextUse *current() const;
    const TextUse *useAt(QPoint dot) const;
    TextOnGlass onGlass(const TextUse &use) const { return {m_scene, use}; }
    QString translationOf(const TextUse &use) const;
    int indexAt(QPoint dot) const;
    void begin(const TextUse &use);
    void step(int by);
    void select(int anchor, int caret);
    void replaceSelected(DocumentState &state, const Phrase &letters);
    void type(const Phrase &letters);

    Scene m_scene;
    QList<TextUse> m_uses;
    /// These may end in blanks, which a translation does not keep. While there is no translation, they are
    /// the first language's.
    Phrase m_letters;
    int m_anchor = 0;
    int m_caret = 0;
    Layer m_layer = Layer::Text;
    SelectedLetters m_selection{*this};
};

} // namespace lcd

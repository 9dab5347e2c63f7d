#include "widgets/panels/glyph_editor.h"

#include "widgets/canvas/glyph_grid.h"
#include "widgets/controls/property_form.h"
#include "widgets/controls/small_parts.h"

#include <QLineEdit>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {

GlyphEditor::GlyphEditor(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_grid(new GlyphGrid(document))
{
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeProperties());
    column->addWidget(m_grid, 1);
    column->addWidget(makeTransformRow());
}

QWidget *GlyphEditor::makeTransformRow()
{
    const auto transform = [this](const ActionSpec &spec,
                                  const std::function<Bitmap(const Bitmap &)> &change) {
        return makePanelAction(this, spec,
                               [this, text = spec.text, change] { m_grid->transform(text, change); });
    };
    const auto shift = [&](const ActionSpec &spec, QPoint by) {
        return transform(spec, [by](const Bitmap &dots) { return rolled(dots, by); });
    };
    const auto flip = [&](const ActionSpec &spec, Qt::Orientation direction) {
        return transform(spec, [direction](const Bitmap &dots) { return mirrored(dots, direction); });
    };
    QAction *onion = makeToggle(this, {"onionSkin", tr("Onion Skin of the Glyph Before"), "onion", {"F3"}},
                                [this](bool on) { m_grid->setOnionSkinShown(on); });
    return makeButtonRow(
        {shift({"shiftLeft", tr("Shift Left"), "left", {"Alt+Left"}}, {-1, 0}),
         shift({"shiftRight", tr("Shift Right"), "right", {"Alt+Right"}}, {1, 0}),
         shift({"shiftUp", tr("Shift Up"), "up", {"Alt+Up"}}, {0, -1}),
         shift({"shiftDown", tr("Shift Down"), "down", {"Alt+Down"}}, {0, 1}),
         flip({"flipHorizontally", tr("Flip Horizontally"), "flip-horizontal", {"Shift+H"}}, Qt::Horizontal),
         flip({"flipVertically", tr("Flip Vertically"), "flip-vertical", {"Shift+V"}}, Qt::Vertical),
         transform({"invertGlyph", tr("Invert"), "invert", {"Ctrl+I"}}, inverted),
         transform({"clearGlyph", tr("Clear"), "eraser"},
                   [](const Bitmap &dots) { return Bitmap(dots.size()); }),
         onion});
}

QWidget *GlyphEditor::makeProperties()
{
    auto *form = new PropertyForm;
    form->addText(
        {"glyphName", tr("Name")},
        [this] { return m_document.glyph() ? m_document.glyph()->name : QString(); },
        [this](const QString &name) {
            m_document.edit(
                tr("Rename Glyph"),
                [&](DocumentState &state) { state.project.renameGlyph(state.focus.glyph, name); },
                "glyph name");
        });
    connect(&m_document, &Document::changed, form, &PropertyForm::refresh);
    connect(&m_document, &Document::focusChanged, form, &PropertyForm::refresh);
    return form;
}

} // namespace lcd

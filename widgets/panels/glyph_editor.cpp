#include "widgets/panels/glyph_editor.h"

#include "widgets/canvas/glyph_grid.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/property_form.h"
#include "widgets/panels/glyph_code_box.h"

#include <QComboBox>
#include <QLineEdit>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {

GlyphEditor::GlyphEditor(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_grid(new GlyphGrid(document))
{
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeProperties());
    column->addWidget(m_grid, 6);
    column->addWidget(makeTransformRow());
    auto *code = new GlyphCodeBox(document);
    code->setContentsMargins(8, 2, 8, 6);
    column->addWidget(code, 5);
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
    // On the canvas, that key is for the onion skin of frames.
    onion->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(onion);
    return makeButtonRow(
        {shift({"shiftLeft", tr("Shift Left"), "left", {"Alt+Left"}}, {-1, 0}),
         shift({"shiftRight", tr("Shift Right"), "right", {"Alt+Right"}}, {1, 0}),
         shift({"shiftUp", tr("Shift Up"), "up", {"Alt+Up"}}, {0, -1}),
         shift({"shiftDown", tr("Shift Down"), "down", {"Alt+Down"}}, {0, 1}),
         flip({"flipHorizontally", tr("Flip Horizontally"), "flip-horizontal", {"Shift+H"}}, Qt::Horizontal),
         flip({"flipVertically", tr("Flip Vertically"), "flip-vertical", {"Shift+V"}}, Qt::Vertical),
         transform({"invertGlyph", tr("Invert"), "invert", {"Ctrl+I"}}, inverted),
         transform({"clearGlyph", tr("Clear"), "eraser", {"Shift+Backspace"}},
                   [](const Bitmap &dots) { return Bitmap(dots.size()); }),
         onion});
}

QWidget *GlyphEditor::makeProperties()
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    const auto addForm = [&](int stretch) {
        auto *form = new PropertyForm;
        form->layout()->setContentsMargins(stretch > 0 ? 8 : 0, 5, 8, 6);
        m_document.follow(Change::Project | Change::Focus | Change::Refusal, form, &PropertyForm::refresh);
        layout->addWidget(form, stretch);
        return form;
    };
    const auto glyph = [this] { return m_document.glyph() ? *m_document.glyph() : Glyph(); };

    addForm(1)->addText(
        {"glyphName", tr("Name")}, [glyph] { return glyph().name; },
        [this](const QString &name) {
            m_document.edit(
                tr("Rename Glyph"),
                [&](DocumentState &state) { state.project.renameGlyph(state.focus.glyph, name); },
                "glyph name");
        });
    PropertyForm *slotForm = addForm(0);
    slotForm->onlyWhen([this] { return m_document.config().traits().hasTextLayer; });
    slotForm->addChoice(
        {"glyphSlot", tr("Slot")},
        [this, glyph] {
            QStringList options{tr("Any")};
            for (int slot = 0; slot < std::max(m_document.preview().composer().family().slotCount(),
                                               glyph().pinnedSlot.value_or(0) + 1);
                 ++slot)
                options.append(QString::number(slot));
            return options;
        },
        [glyph] { return glyph().pinnedSlot.value_or(-1) + 1; },
        [this](int index) {
            m_document.edit(tr("Pin Glyph"), [&](DocumentState &state) {
                state.glyph().pinnedSlot = index > 0 ? std::optional(index - 1) : std::nullopt;
            });
        });
    return row;
}

} // namespace lcd

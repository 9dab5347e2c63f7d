#include "widgets/panels/glyphs_panel.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "widgets/canvas/glyph_grid.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/key_claims.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/shape_view.h"
#include "widgets/dialogs/glyph_import_dialog.h"
#include "widgets/document/character_commands.h"
#include "widgets/document/locations.h"
#include "widgets/panels/glyph_editor.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {

namespace {

QString describeGlyph(const Glyph &glyph)
{
    if (glyph.character != 0)
        return glyph.name + '\n' +
               GlyphsPanel::tr("Shown for every %1").arg(describeCharacter(glyph.character));
    if (glyph.isAutomatic)
        return glyph.name + '\n' +
               GlyphsPanel::tr("Cut from a drawing. Name it to keep it when no screen shows it.");
    return glyph.name;
}

} // namespace

GlyphsPanel::GlyphsPanel(Document &document, ToolBox &tools, QWidget *parent)
    : QWidget(parent), m_document(document), m_tools(tools), m_library(new ShapeView(8)),
      m_editor(new GlyphEditor(document)), m_pages(new QStackedWidget)
{
    m_library->setObjectName("glyphLibrary");
    m_library->setAccessibleName(tr("Glyphs"));
    m_library->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto *split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->setHandleWidth(3);
    split->addWidget(m_library);
    split->addWidget(m_editor);
    split->setSizes({70, 520});
    QVBoxLayout *column = makeTightColumn(this);
    addActions();
    m_pages->addWidget(makeEmptyState());
    m_pages->addWidget(split);
    column->addWidget(m_pages, 1);

    connect(m_library, &ShapeView::currentRowChanged, this,
            [this](int row) { m_document.moveFocus([row](Focus &focus) { focus.glyph = row; }); });
    connect(m_library, &ShapeView::activated, findChild<QAction *>("placeGlyph"), &QAction::trigger);
    connect(&document.notices(), &Notices::glyphEditorWanted, this, &GlyphsPanel::reveal);
    document.follow(Change::Project | Change::Focus, this, &GlyphsPanel::follow);
    follow();
}

void GlyphsPanel::addActions()
{
    QAction *add =
        makeAction(this, {"addGlyph", tr("&New Glyph"), "add", {"Ctrl+Alt+N"}}, [this] { addGlyph(); });
    m_needGlyph = {
        makeAction(this, {"duplicateGlyph", tr("&Duplicate Glyph"), "duplicate"},
                   [this] { duplicateGlyph(); }),
        makeAction(this, {"removeGlyph", tr("De&lete Glyph"), "remove"}, [this] { removeGlyph(); }),
        makeAction(this, {"placeGlyph", tr("&Place on Screen"), "place", {"Ctrl+Alt+P"}},
                   [this] { m_tools.use(Cell::named(m_document.glyph()->name)); }),
        makeUsesAction(m_document, this, Asset::Glyph, [this] { return m_document.glyph()->name; })};
    QAction *icons =
        makeAction(this, {"browseIcons", tr("Browse &Icons"), "icons"}, [this] { Q_EMIT iconsWanted(); });
    QAction *fromCode =
        makeAction(this, {"glyphsFromCode", tr("Glyphs from &Code…"), "code", {"Ctrl+Shift+V"}},
                   [this] { GlyphImportDialog::run(m_document, {}, this); });
    m_redraw =
        makeAction(this, {"redrawCharacter", tr("&Redraw the Character at the Caret"), "pencil", {"Ctrl+R"}},
                   [this] { redrawCharacter(m_document, characterAtCaret()); });
    m_menuActions = QList{add} + m_needGlyph + QList<QAction *>{nullptr, icons, fromCode, m_redraw};
    layout()->addWidget(makeButtonRow(m_menuActions));
}

QWidget *GlyphsPanel::makeEmptyState()
{
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    QLabel *note = makeNote(
        tr("Glyphs are characters of your own. Draw one here, and it shows on the screen as you draw."));
    note->setAlignment(Qt::AlignCenter);
    auto *draw = new QPushButton(tr("Draw a Glyph"));
    draw->setObjectName("drawFirstGlyph");
    connect(draw, &QPushButton::clicked, this, &GlyphsPanel::addGlyph);
    column->addStretch();
    column->addWidget(note);
    column->addSpacing(6);
    column->addWidget(draw, 0, Qt::AlignCenter);
    auto *fromCode = new QPushButton(tr("Paste from Code…"));
    connect(fromCode, &QPushButton::clicked, findChild<QAction *>("glyphsFromCode"), &QAction::trigger);
    column->addWidget(fromCode, 0, Qt::AlignCenter);
    draw->setMinimumWidth(fromCode->sizeHint().width());
    column->addStretch();
    return page;
}

void GlyphsPanel::follow()
{
    const Project &project = m_document.project();
    QList<ShapeView::Entry> entries;
    for (const Glyph &glyph : project.glyphs)
        entries.append({fittedTo(glyph.dots, project.config.cell()), glyph.name, describeGlyph(glyph)});
    m_library->setEntries(entries, project.config.variant(), project.config.cell());
    const QSignalBlocker quiet(m_library);
    m_library->setCurrentRow(m_document.focus().glyph);
    m_pages->setCurrentIndex(entries.isEmpty() ? 0 : 1);
    for (QAction *action : std::as_const(m_needGlyph))
        action->setEnabled(!entries.isEmpty());
    m_redraw->setEnabled(characterAtCaret() != 0);
}

char32_t GlyphsPanel::characterAtCaret() const
{
    // Just after typing, the caret is one past the character that the user means.
    const Cells &cells = m_document.screen().cells;
    const QPoint caret = m_document.focus().caret;
    const Cell cell = cells.at(caret).isBlank() ? cells.at(caret - QPoint(1, 0)) : cells.at(caret);
    return cell.kind == Cell::Character && !cell.isBlank() ? cell.value : 0;
}

void GlyphsPanel::addGlyph()
{
    m_document.edit(tr("New Glyph"), [](DocumentState &state) {
        state.focus.glyph = state.project.addGlyph({tr("glyph 1"), Bitmap(state.project.config.cell())});
        // Where the caret waits on an empty cell, the strokes to come show on the screen at once.
        const QPoint caret = state.focus.caret;
        if (QRect(QPoint(), state.project.config.cells()).contains(caret) &&
            state.screen().cells.at(caret).isBlank() && state.screen().fieldAt(caret) < 0) {
            state.screen().cells.put(caret, Cell::named(state.glyph().name));
            state.focus.moveTo(caret + QPoint(1, 0));
        }
    });
    reveal();
}

void GlyphsPanel::duplicateGlyph()
{
    m_document.edit(tr("Duplicate Glyph"), [](DocumentState &state) {
        state.focus.glyph = state.project.addGlyph({state.glyph().name, state.glyph().dots});
    });
    reveal();
}

void GlyphsPanel::removeGlyph()
{
    const QString name = m_document.glyph()->name;
    const int uses = m_document.project().countUses(name);
    m_document.edit(tr("Delete Glyph"),
                    [](DocumentState &state) { state.project.removeGlyph(state.focus.glyph); });
    if (uses > 0)
        m_document.notices().tell(
            tr("The cells that showed \"%1\" are now blank. Undo brings it back.").arg(name));
}

bool GlyphsPanel::event(QEvent *event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent *>(event)->key() != Qt::Key_F2)
        return claimRenameKey(*event) || QWidget::event(event);
    auto *name = m_editor->findChild<QLineEdit *>("glyphName");
    name->setFocus();
    name->selectAll();
    return true;
}

void GlyphsPanel::reveal()
{
    parentWidget()->show();
    parentWidget()->raise();
    m_editor->grid().setFocus(Qt::MouseFocusReason);
}

} // namespace lcd

#include "widgets/window/edit_actions.h"

#include "engine/base/text_decoding.h"
#include "engine/editing/cell_editing.h"
#include "engine/editing/picture_library.h"
#include "engine/import/fonts/font_import.h"
#include "widgets/controls/actions.h"
#include "widgets/dialogs/glyph_import_dialog.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/document/cell_clipboard.h"
#include "widgets/tools/select_tool.h"
#include "widgets/tools/text_tool.h"
#include "widgets/workspaces/fonts/font_import_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace lcd {

EditActions::EditActions(Document &document, ToolBox &tools, QObject *parent)
    : QObject(parent), m_document(document), m_tools(tools)
{
    addHistoryActions();
    addTextActions();
    const auto cut = [this] {
        copy();
        clearSelection(tr("Cut"));
    };
    const auto selectAll = [this] {
        if (!hasCanvas())
            return;
        const Selection &selection = m_tools.current().selection();
        // The tools that only paint do not show a selection.
        if (&selection == &Selection::items())
            Q_EMIT m_document.notices().itemToolWanted();
        else if (!m_tools.isTypingLabel() && !m_tools.isTranslating())
            m_tools.choose(&selection == &Selection::dots() ? static_cast<Tool &>(m_tools.selectTool())
                                                            : m_tools.textTool());
        selection.selectAll(m_document);
    };
    const auto deselect = [this] {
        m_document.moveFocus([](Focus &focus) {
            focus.moveTo(focus.caret);
            focus.dots = {};
            focus.items.clear();
        });
    };
    m_clipboardActions = {
        makeAction(this, {"cut", tr("Cu&t"), "cut", {"Ctrl+X"}}, cut),
        makeAction(this, {"copy", tr("&Copy"), "duplicate", {"Ctrl+C"}}, [this] { copy(); }),
        makeAction(this, {"paste", tr("&Paste"), "paste", {"Ctrl+V"}}, [this] { paste(); }),
        makeAction(this, {"delete", tr("&Delete")}, [this] { clearSelection(tr("Delete")); })};
    m_menuActions =
        m_historyActions + QList<QAction *>{nullptr} + m_clipboardActions +
        QList<QAction *>{nullptr,
                         makeAction(this, {"selectAll", tr("Select &All"), {}, {"Ctrl+A"}}, selectAll),
                         makeAction(this, {"deselect", tr("D&eselect"), {}, {"Ctrl+D"}}, deselect), nullptr} +
        m_textActions;
}

void EditActions::addHistoryActions()
{
    QUndoStack &history = m_document.history();
    // In the middle of a gesture, it is the gesture that the user wants gone.
    QAction *undo = makeAction(this, {"undo", tr("&Undo"), "undo", {"Ctrl+Z"}}, [this] {
        if (m_document.hasGesture())
            m_document.cancelGesture();
        else
            m_document.history().undo();
    });
    QAction *redo = makeAction(this, {"redo", tr("&Redo"), "redo", {"Ctrl+Shift+Z", "Ctrl+Y"}},
                               [&history] { history.redo(); });
    for (QAction *action : {undo, redo})
        action->setIconText(withoutMnemonic(action->text()));
    const auto follow = [&history, undo, redo] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(history.canUndo() ? tr("&Undo %1").arg(history.undoText()) : tr("&Undo"));
        redo->setText(history.canRedo() ? tr("&Redo %1").arg(history.redoText()) : tr("&Redo"));
    };
    connect(&history, &QUndoStack::indexChanged, this, follow);
    connect(&history, &QUndoStack::canUndoChanged, this, follow);
    follow();
    m_historyActions = {undo, redo};
}

void EditActions::addTextActions()
{
    m_textActions = {makeAction(this, {"alignLeft", tr("Align &Left"), "align-left", {"Ctrl+Shift+L"}},
                                [this] { align(Qt::AlignLeft); }),
                     makeAction(this, {"alignCentre", tr("Ce&ntre"), "align-centre", {"Ctrl+Shift+C"}},
                                [this] { align(Qt::AlignHCenter); }),
                     makeAction(this, {"alignRight", tr("Align Ri&ght"), "align-right", {"Ctrl+Shift+R"}},
                                [this] { align(Qt::AlignRight); }),
                     nullptr, makeToggle(this, {"insertMode", tr("&Insert"), {}, {"Ins"}}, [this](bool on) {
                         m_tools.textTool().setInserting(on);
                     })};
    const auto showMode = [insert = m_textActions.last()] {
        insert->setIconText(insert->isChecked() ? tr("Inserting") : tr("Overwriting"));
    };
    connect(m_textActions.last(), &QAction::toggled, this, showMode);
    showMode();
    m_document.follow(Change::Surface, this, [this] {
        for (QAction *action : std::as_const(m_textActions)) {
            if (action)
                action->setVisible(m_document.surface().traits().hasLayers);
        }
    });
    m_textActions.last()->setToolTip(
        tr("Whether typing overwrites a cell, or pushes the rest of the row along (Ins)"));
}

void EditActions::copy()
{
    if (!hasCanvas())
        return;
    if (std::unique_ptr<QMimeData> copied = m_tools.current().selection().copy(m_document))
        QGuiApplication::clipboard()->setMimeData(copied.release());
}

void EditActions::clearSelection(const QString &undoText)
{
    if (hasCanvas())
        m_document.edit(undoText,
                        [this](DocumentState &state) { m_tools.current().selection().erase(state); });
}

void EditActions::paste()
{
    const QMimeData *clipboard = QGuiApplication::clipboard()->mimeData();
    if (!clipboard)
        return;
    Tool &tool = m_tools.current();
    if (m_document.focus().workspace == Workspace::Fonts) {
        pasteIntoFonts(*clipboard);
    } else if (m_document.focus().workspace == Workspace::Pictures) {
        pasteIntoPictures(qvariant_cast<QImage>(clipboard->imageData()));
    } else if (holdsItems(*clipboard) && m_document.config().traits().hasPixels) {
        Q_EMIT m_document.notices().itemToolWanted();
        m_document.edit(tr("Paste"), [&](DocumentState &state) { pasteItems(state, *clipboard); });
    } else if (clipboard->hasImage()) {
        pastePicture(qvariant_cast<QImage>(clipboard->imageData()));
    } else if (m_tools.isTranslating() || (tool.layer() == Layer::Graphics && tool.takesText())) {
        tool.typeText(withUnixLineEnds(clipboard->text()).replace('\t', ' '));
    } else if (holdsCells(*clipboard) || !pasteCode(clipboard->text())) {
        m_tools.choose(m_tools.textTool());
        m_document.edit(tr("Paste"), [&](DocumentState &state) { pasteInto(state, *clipboard); });
    }
}

void EditActions::pasteIntoFonts(const QMimeData &clipboard)
{
    const auto picture = qvariant_cast<QImage>(clipboard.imageData());
    if (picture.isNull() || !m_document.font()) {
        FontImportDialog::run(m_document, FontImportDialog::Code, clipboard.text(),
                              qobject_cast<QWidget *>(parent()));
        return;
    }
    if (holdsWholeGlyph(clipboard)) {
        m_document.edit(tr("Paste"), [&](DocumentState &state) { pasteWholeGlyph(state, clipboard); });
        return;
    }
    const QSize room = m_document.surface().size(m_document.state());
    // The canvas of a wider glyph has clear columns to spare.
    const bool isDots = picture.height() <= room.height() && isBilevel(picture);
    const Bitmap dots = halftone(picture, isDots ? picture.size() : sizeWithin(picture.size(), room));
    m_tools.choose(m_tools.selectTool());
    m_document.edit(tr("Paste"), [&](DocumentState &state) {
        state.focus.fonts.area.setWidth(std::max(room.width(), dots.extent().width()));
        pasteDots(state, dots);
    });
}

void EditActions::pasteIntoPictures(const QImage &picture)
{
    if (picture.isNull()) {
        m_document.notices().remark(tr("There is no picture on the clipboard."));
        return;
    }
    const Bitmap dots = halftone(picture, sizeWithin(picture.size(), m_document.config().dots()));
    const bool fits = m_document.picture() && m_document.picture()->dots.rect().contains(dots.rect());
    if (fits)
        m_tools.choose(m_tools.selectTool());
    m_document.edit(tr("Paste"), [&](DocumentState &state) {
        if (fits)
            pasteDots(state, dots);
        else
            state.focus.picture = addPicture(state.project, {dots});
    });
}

void EditActions::pastePicture(const QImage &picture)
{
    const ModuleConfig config = m_document.config();
    if (picture.isNull()) {
        m_document.notices().tell(tr("The picture on the clipboard is damaged, or too large."));
    } else if (config.traits().hasPixels && sizeWithin(picture.size(), config.dots()) == picture.size() &&
               isBilevel(picture)) {
        // There is nothing to decide about what is dots already.
        m_tools.choose(m_tools.selectTool());
        m_document.edit(tr("Paste"),
                        [&](DocumentState &state) { pasteDots(state, halftone(picture, picture.size())); });
    } else {
        PictureSettings settings = settingsFor(m_document, {}, {{picture}});
        if (!config.traits().hasPixels)
            settings.corner = config.dotsOf(m_document.focus().selection().topLeft()).topLeft();
        placePicture(m_document, settings, qobject_cast<QWidget *>(parent()));
    }
}

bool EditActions::pasteCode(const QString &text)
{
    if (text.size() > mostSourceCharacters)
        return false;
    auto *window = qobject_cast<QWidget *>(parent());
    if (isPlainlyFontSource(text))
        FontImportDialog::run(m_document, FontImportDialog::Code, text, window);
    else if (const QList<ArrayPicture> arrays = picturesRatherThanGlyphs(text, m_document.config());
             !arrays.isEmpty())
        placePicture(m_document, settingsFor(m_document, arrays), window);
    else if (!findGlyphsInSource(text, m_document.config().cell(), {}).wantedGlyphs().isEmpty())
        GlyphImportDialog::run(m_document, text, window);
    else
        return false;
    return true;
}

void EditActions::pasteInto(DocumentState &state, const QMimeData &clipboard) const
{
    const QPoint corner = state.focus.selection().topLeft();
    const Screen block = takeCells(state.project, clipboard);
    if (block.cells.size().isEmpty())
        return;
    const TextTool &text = m_tools.textTool();
    if (state.focus.hasSelection())
        text.eraseArea(state, state.selectedCells());
    for (const QPoint place : text.isInserting() ? pointsIn(block.cells.rect()) : QList<QPoint>())
        insertCell(state.screen().cells, corner + place, {});
    placeBlock(state.screen(), corner, block);
    const int lastColumn = std::max(corner.x(), state.project.config.cells().width() - 1);
    state.focus.moveTo(
        {std::min(corner.x() + block.cells.width(), lastColumn), corner.y() + block.cells.height() - 1});
    state.focus.field = block.fields.size() == 1 ? int(state.screen().fields.size()) - 1 : -1;
}

void EditActions::align(Qt::Alignment side)
{
    m_document.edit(tr("Align"), [side](DocumentState &state) {
        const QRect row(0, state.focus.caret.y(), state.project.config.cells().width(), 1);
        alignRows(state.screen(), state.focus.hasSelection() ? state.focus.selection() : row, side);
        state.focus.field = -1;
    });
}

} // namespace lcd

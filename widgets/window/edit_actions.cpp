#include "widgets/window/edit_actions.h"

#include "engine/base/error.h"
#include "engine/design/cell_editing.h"
#include "engine/import/screen_import.h"
#include "widgets/commands/cell_clipboard.h"
#include "widgets/dialogs/glyph_import_dialog.h"
#include "widgets/tools/select_tool.h"
#include "widgets/tools/text_tool.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace lcd {
namespace {

bool holdsGlyphCode(const QString &text, QSize cell)
{
    try {
        return !findGlyphsInSource(text, cell, {}).wantedGlyphs().isEmpty();
    } catch (const Error &) {
        return false;
    }
}

} // namespace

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
        if (SelectTool *dots = dotSelector()) {
            dots->select(QRect(QPoint(), m_document.setup().dots()));
            return;
        }
        m_tools.choose(m_tools.textTool());
        m_document.moveFocus([this](Focus &focus) {
            focus.select({QPoint(), m_document.canvasSetup().cells()});
        });
    };
    const auto deselect = [this] {
        m_document.moveFocus([](Focus &focus) {
            focus.moveTo(focus.caret);
            focus.dots = {};
        });
    };
    m_menuActions = m_historyActions +
                    QList<QAction *>{
                        nullptr,
                        makeAction(this, {"cut", tr("Cu&t"), "cut", {"Ctrl+X"}}, cut),
                        makeAction(this, {"copy", tr("&Copy"), "duplicate", {"Ctrl+C"}}, [this] { copy(); }),
                        makeAction(this, {"paste", tr("&Paste"), "paste", {"Ctrl+V"}}, [this] { paste(); }),
                        makeAction(this, {"delete", tr("&Delete")}, [this] { clearSelection(tr("Delete")); }),
                        nullptr,
                        makeAction(this, {"selectAll", tr("Select &All"), {}, {"Ctrl+A"}}, selectAll),
                        makeAction(this, {"deselect", tr("D&eselect"), {}, {"Ctrl+D"}}, deselect),
                        nullptr} +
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
    const auto follow = [&history, undo, redo] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(tr("&Undo %1").arg(history.undoText()).trimmed());
        redo->setText(tr("&Redo %1").arg(history.redoText()).trimmed());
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
    m_textActions.last()->setToolTip(
        tr("Typing pushes the rest of the row along, rather than overwriting it (Ins)"));
}

SelectTool *EditActions::dotSelector() const
{
    return qobject_cast<SelectTool *>(&m_tools.current());
}

QRect EditActions::chosenArea() const
{
    const bool isField = m_document.field() &&
                         (!m_document.focus().hasSelection() || &m_tools.current() != &m_tools.textTool());
    return isField ? m_document.field()->area() : m_document.focus().selection();
}

void EditActions::copy()
{
    if (const SelectTool *dots = dotSelector())
        dots->copy();
    else
        QGuiApplication::clipboard()->setMimeData(
            copyCells(m_document.project(), m_document.focus().screen, chosenArea()).release());
}

void EditActions::clearSelection(const QString &undoText)
{
    if (SelectTool *dots = dotSelector()) {
        dots->erase(undoText);
        return;
    }
    m_document.edit(undoText, [area = chosenArea()](DocumentState &state) {
        clearBlock(state.screen(), area);
        state.focus.field = -1;
    });
}

void EditActions::paste()
{
    const QMimeData *clipboard = QGuiApplication::clipboard()->mimeData();
    if (!clipboard)
        return;
    if (clipboard->hasImage() && m_tools.selectTool().suits(m_document.setup())) {
        m_tools.choose(m_tools.selectTool());
        m_tools.selectTool().paste(qvariant_cast<QImage>(clipboard->imageData()));
        return;
    }
    if (!holdsCells(*clipboard) && holdsGlyphCode(clipboard->text(), m_document.setup().cell())) {
        GlyphImportDialog::run(m_document, clipboard->text(), qobject_cast<QWidget *>(parent()));
        return;
    }
    m_tools.choose(m_tools.textTool());
    m_document.edit(tr("Paste"), [&](DocumentState &state) { pasteInto(state, *clipboard); });
}

void EditActions::pasteInto(DocumentState &state, const QMimeData &clipboard) const
{
    const QPoint corner = state.focus.selection().topLeft();
    if (!holdsCells(clipboard) && clipboard.hasImage()) {
        placePicture(state.project, state.focus.screen, corner, qvariant_cast<QImage>(clipboard.imageData()));
        return;
    }
    const Screen block = takeCells(state.project, clipboard);
    if (block.cells.size().isEmpty())
        return;
    const TextTool &text = m_tools.textTool();
    if (state.focus.hasSelection())
        text.eraseArea(state, state.focus.selection());
    for (const QPoint place : text.isInserting() ? pointsIn(block.cells.rect()) : QList<QPoint>())
        insertCell(state.screen().cells, corner + place, {});
    placeBlock(state.screen(), corner, block);
    state.focus.moveTo(corner + QPoint(block.cells.width(), block.cells.height() - 1));
    state.focus.field = block.fields.size() == 1 ? int(state.screen().fields.size()) - 1 : -1;
}

void EditActions::align(Qt::Alignment side)
{
    m_document.edit(tr("Align"), [side](DocumentState &state) {
        const QRect row(0, state.focus.caret.y(), state.project.setup.cells().width(), 1);
        alignRows(state.screen(), state.focus.hasSelection() ? state.focus.selection() : row, side);
        state.focus.field = -1;
    });
}

} // namespace lcd

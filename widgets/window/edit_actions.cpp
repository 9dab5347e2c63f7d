#include "widgets/window/edit_actions.h"

#include "engine/base/error.h"
#include "engine/design/cell_editing.h"
#include "engine/design/project_file.h"
#include "engine/import/screen_import.h"
#include "widgets/dialogs/glyph_import_dialog.h"
#include "widgets/tools/text_tool.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace lcd {
namespace {

const QString fragmentType = "application/x-lcdstudio-cells";
/// A project file leaves out blanks at the edges, but a pasted block must cover what it covered.
const QString fragmentSizeType = "application/x-lcdstudio-cells-size";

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
        m_tools.choose(m_tools.textTool());
        m_document.moveFocus([this](Focus &focus) {
            focus.select({QPoint(), m_document.canvasSetup().cells()});
        });
    };
    const auto deselect = [this] { m_document.moveFocus([](Focus &focus) { focus.moveTo(focus.caret); }); };
    m_menuActions =
        m_historyActions +
        QList<QAction *>{nullptr,
                         makeAction(this, {"cut", tr("Cu&t"), "cut", {"Ctrl+X"}}, cut),
                         makeAction(this, {"copy", tr("&Copy"), "duplicate", {"Ctrl+C"}}, [this] { copy(); }),
                         makeAction(this, {"paste", tr("&Paste"), "paste", {"Ctrl+V"}}, [this] { paste(); }),
                         makeAction(this, {"delete", tr("&Delete")}, [this] { remove(); }),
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

void EditActions::copy()
{
    const Focus &focus = m_document.focus();
    const Project fragment = copyFragment(m_document.project(), focus.screen, focus.selection());
    const Cells &cells = fragment.screens.first().cells;
    QStringList lines;
    for (int row = 0; row < cells.height(); ++row)
        lines.append(textOfRow(cells, row));

    auto *data = new QMimeData;
    data->setText(lines.join('\n'));
    data->setData(fragmentType, formatProject(fragment));
    data->setData(fragmentSizeType,
                  QByteArray::number(cells.width()) + ' ' + QByteArray::number(cells.height()));
    QGuiApplication::clipboard()->setMimeData(data);
}

void EditActions::clearSelection(const QString &undoText)
{
    m_document.edit(undoText,
                    [](DocumentState &state) { state.screen().cells.fill(state.focus.selection(), {}); });
}

void EditActions::remove()
{
    if (m_document.field() && !m_document.focus().hasSelection())
        m_document.edit(tr("Delete Field"), &DocumentState::removeField);
    else
        clearSelection(tr("Delete"));
}

void EditActions::paste()
{
    const QMimeData *clipboard = QGuiApplication::clipboard()->mimeData();
    if (!clipboard)
        return;
    if (!clipboard->hasFormat(fragmentType) && holdsGlyphCode(clipboard->text(), m_document.setup().cell())) {
        GlyphImportDialog::run(m_document, clipboard->text(), qobject_cast<QWidget *>(parent()));
        return;
    }
    m_tools.choose(m_tools.textTool());
    m_document.edit(tr("Paste"), [&](DocumentState &state) { pasteInto(state, *clipboard); });
}

void EditActions::pasteInto(DocumentState &state, const QMimeData &clipboard) const
{
    const QPoint corner = state.focus.selection().topLeft();
    Cells block;
    if (clipboard.hasFormat(fragmentType)) {
        block = adoptFragment(state.project, parseProject(clipboard.data(fragmentType)));
        const QByteArrayList size = clipboard.data(fragmentSizeType).split(' ');
        block.growTo(
            QSize(size.value(0).toInt(), size.value(1).toInt()).boundedTo(state.project.setup.cells()));
    } else if (clipboard.hasImage()) {
        placePicture(state.project, state.focus.screen, corner, qvariant_cast<QImage>(clipboard.imageData()));
        return;
    } else {
        block = cellsOfText(clipboard.text());
    }
    if (block.size().isEmpty())
        return;

    Cells &cells = state.screen().cells;
    if (state.focus.hasSelection() && m_tools.textTool().isInserting())
        removeCells(cells, state.focus.selection());
    else if (state.focus.hasSelection())
        cells.fill(state.focus.selection(), {});
    for (const QPoint place : m_tools.textTool().isInserting() ? pointsIn(block.rect()) : QList<QPoint>())
        insertCell(cells, corner + place, {});
    placeCells(cells, corner, block);
    state.focus.moveTo(corner + QPoint(block.width(), block.height() - 1));
}

void EditActions::align(Qt::Alignment side)
{
    m_document.edit(tr("Align"), [side](DocumentState &state) {
        const QRect row(0, state.focus.caret.y(), state.project.setup.cells().width(), 1);
        alignCells(state.screen().cells, state.focus.hasSelection() ? state.focus.selection() : row, side);
    });
}

} // namespace lcd

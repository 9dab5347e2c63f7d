#include "widgets/panels/screen_properties.h"

#include "engine/base/error.h"
#include "engine/model/limits.h"
#include "widgets/controls/text_box.h"
#include "widgets/panels/shared_rows.h"
#include "widgets/tools/tool.h"

namespace lcd {

ScreenProperties::ScreenProperties(Document &document, QWidget *parent)
    : PropertyForm(parent), m_document(document)
{
    addMasterRows(*this, document);
    addNotes();
    addLayers();
    addCursor();
    document.follow(Change::Project | Change::CurrentScreen | Change::Refusal, this, &PropertyForm::refresh);
    refresh();
}

void ScreenProperties::change(const QString &undoText, const std::function<void(Screen &)> &apply,
                              const QString &mergeKey)
{
    m_document.edit(
        undoText, [&](DocumentState &state) { apply(state.screen()); }, mergeKey);
}

void ScreenProperties::addNotes()
{
    auto *notes = new TextBox;
    notes->setObjectName("screenNotes");
    notes->setAccessibleName(tr("Notes"));
    notes->setPlaceholderText(tr("Notes for the exported document"));
    notes->setTabChangesFocus(true);
    notes->setUndoRedoEnabled(false);
    notes->setFixedHeight(fontMetrics().lineSpacing() * 3 + 14);
    const auto typed = [notes] { return notes->toPlainText().normalized(QString::NormalizationForm_C); };
    connect(notes, &QPlainTextEdit::textChanged, this, [this, typed] {
        change(
            tr("Change Notes"),
            [&](Screen &screen) {
                if (typed().size() > limits::notesLength)
                    throw Error(tr("Notes hold at most %1 characters").arg(limits::notesLength));
                screen.notes = typed();
            },
            "notes");
    });
    onlyWhen({});
    addRow({}, notes, [this, notes, typed] {
        if (typed() != shown().notes) {
            notes->setPlainText(shown().notes);
            notes->moveCursor(QTextCursor::End);
        }
    });
}

void ScreenProperties::addLayers()
{
    onlyWhen([this] { return traits().hasPixels && shown().role != Screen::Component; });
    addHeading(tr("Layers"));
    addChoice(
        {"screenMode", tr("Mode")},
        fixed({tr("Text OR graphics"), tr("Text XOR graphics"), tr("Text AND graphics"), tr("Attributes")}),
        [this] { return int(shown().mode); },
        [this](int mode) {
            change(tr("Change Mode"), [&](Screen &screen) { screen.mode = Screen::Mode(mode); });
        });
    onlyWhen([this] { return traits().hasPixels && isShown(); });
    addCheck(
        {"textOn", tr("Text layer on")}, [this] { return shown().textOn; },
        [this](bool on) { change(tr("Switch Layer"), [&](Screen &screen) { screen.textOn = on; }); });

    const auto secondLayer = [this](bool on) {
        change(tr("Switch Layer"), [&](Screen &screen) { screen.graphicsOn = on; });
    };
    onlyWhen([this] { return traits().hasPixels && isShown() && shown().mode != Screen::Attributes; });
    addCheck(
        {"graphicsOn", tr("Graphic layer on")}, [this] { return shown().graphicsOn; }, secondLayer);
    onlyWhen([this] { return traits().hasAttributes && isShown() && shown().mode == Screen::Attributes; });
    addCheck(
        {"attributesOn", tr("Attribute layer on")}, [this] { return shown().graphicsOn; }, secondLayer);
    addNote([] {
        return tr("Attributes use the graphic area, so this screen shows no graphics. They are kept.");
    });
}

void ScreenProperties::switchCursor(bool Cursor::*part, bool on)
{
    const QPoint caret = clampedTo(m_document.focus().caret, {QPoint(), m_document.config().cells()});
    change(tr("Change Cursor"), [&](Screen &screen) {
        if (screen.cursor == Cursor())
            screen.cursor.cell = caret;
        screen.cursor.*part = on;
    });
}

void ScreenProperties::addCursor()
{
    const auto addSwitch = [this](const Name &name, bool Cursor::*part) {
        addCheck(
            name, [this, part] { return shown().cursor.*part; },
            [this, part](bool on) { switchCursor(part, on); });
    };
    onlyWhen([this] { return isShown(); });
    addHeading(tr("Cursor"));
    onlyWhen([this] { return isShown() && !traits().hasCursorHeight; });
    addSwitch({"cursorUnderline", tr("Underline")}, &Cursor::shown);
    addSwitch({"cursorBlock", tr("Blinking block")}, &Cursor::blinks);
    onlyWhen([this] { return isShown() && traits().hasCursorHeight; });
    addSwitch({"cursorShown", tr("Shown")}, &Cursor::shown);
    onlyWhen([this] { return traits().hasCursorHeight && shown().cursor.shown; });
    addSwitch({"cursorBlinks", tr("Blinking")}, &Cursor::blinks);
    addNumber(
        {"cursorHeight", tr("Height")}, between(1, 8), [this] { return shown().cursor.height; },
        [this](int height) {
            change(
                tr("Change Cursor"), [&](Screen &screen) { screen.cursor.height = height; }, "cursor height");
        });

    onlyWhen([this] { return shown().cursor.shown || (!traits().hasCursorHeight && shown().cursor.blinks); });
    const auto moveCursor = [this](QPoint cell) {
        change(
            tr("Move Cursor"), [&](Screen &screen) { screen.cursor.cell = cell; }, "cursor place");
    };
    addNumber(
        {"cursorRow", tr("Row")}, [this] { return std::pair(1, m_document.config().cells().height()); },
        [this] { return shown().cursor.cell.y() + 1; },
        [this, moveCursor](int row) {
            moveCursor({shown().cursor.cell.x(), row - 1});
        });
    addNumber(
        {"cursorColumn", tr("Column")}, [this] { return std::pair(1, m_document.config().cells().width()); },
        [this] { return shown().cursor.cell.x() + 1; },
        [this, moveCursor](int column) {
            moveCursor({column - 1, shown().cursor.cell.y()});
        });
    addButton({"cursorToCaret", tr("Move to the Caret")}, [this, moveCursor] {
        moveCursor(clampedTo(m_document.focus().caret, {QPoint(), m_document.config().cells()}));
    });
}

} // namespace lcd

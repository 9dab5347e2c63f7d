#include "widgets/workspaces/texts/text_table.h"

#include "widgets/controls/labels.h"
#include "widgets/look/icons.h"
#include "widgets/look/theme.h"
#include "widgets/tools/tool.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace lcd {
namespace {

constexpr int cellMargin = 6;

/// It shows the room that is left at the right of each text, also while that is edited.
class TextDelegate final : public QStyledItemDelegate
{
public:
    TextDelegate(TextTableModel &model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme &theme = Theme::current();
        const bool isPlace = index.column() < TextTableModel::firstLanguageColumn;
        const TextTableModel::CellState state =
            isPlace ? TextTableModel::CellState() : m_model.stateAt(index);
        QRect room = option.rect.adjusted(cellMargin, 0, -cellMargin, 0);
        painter->save();
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect, theme.tint);
        else if (state.isMissing)
            painter->fillRect(option.rect, theme.caution);
        QFont font = option.font;
        font.setBold(state.isTooLong);
        painter->setFont(font);
        painter->setPen(state.isTooLong ? theme.error : theme.muted);
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, state.roomLeft);
        room.setRight(room.right() - painter->fontMetrics().horizontalAdvance(state.roomLeft) - cellMargin);
        if (state.isOutOfDate) {
            const int side = option.fontMetrics.height();
            themedIcon("warning").paint(painter,
                                        {room.right() - side, room.center().y() - side / 2, side, side});
            room.setRight(room.right() - side - cellMargin);
        }
        font = option.font;
        font.setItalic(!isPlace && !state.isTranslated);
        painter->setFont(font);
        painter->setPen(state.isTranslated ? theme.text : theme.muted);
        painter->drawText(
            room, Qt::AlignVCenter | Qt::TextSingleLine,
            painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, room.width()));
        if (option.state & QStyle::State_HasFocus) {
            painter->setPen(theme.accent);
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }
        painter->restore();
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &,
                          const QModelIndex &index) const override
    {
        auto *editor = new QLineEdit(index.data(Qt::EditRole).toString(), parent);
        editor->setObjectName("translationEditor");
        editor->setAccessibleName(TextTable::tr("Translation"));
        editor->setPlaceholderText(
            index.siblingAtColumn(TextTableModel::firstLanguageColumn).data().toString());
        editor->setProperty("before", editor->text());
        connect(editor, &QLineEdit::textEdited, &m_model,
                [this, cell = QPersistentModelIndex(index)](const QString &text) {
                    m_model.setData(cell, text, Qt::EditRole);
                });
        return editor;
    }

    /// The editor keeps the blanks that are being typed, which the project does not.
    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        auto *line = static_cast<QLineEdit *>(editor);
        if (const QString text = index.data(Qt::EditRole).toString();
            line->text().normalized(QString::NormalizationForm_C).trimmed() != text)
            line->setText(text);
    }

    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override
    {
        const int kept =
            option.fontMetrics.horizontalAdvance(m_model.stateAt(index).roomLeft + "−0") + cellMargin;
        editor->setGeometry(option.rect.adjusted(0, 0, -kept, 0));
    }

protected:
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
        if (!key || (key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter) ||
            !(key->modifiers() & Qt::ShiftModifier))
            return QStyledItemDelegate::eventFilter(editor, event);
        static_cast<QLineEdit *>(editor)->insert(newlineSymbol);
        return true;
    }

private:
    TextTableModel &m_model;
};

} // namespace

TextTable::TextTable(TextTableModel &model) : m_model(model)
{
    setObjectName("textTable");
    setAccessibleName(tr("Texts"));
    setModel(&model);
    setItemDelegate(new TextDelegate(model, this));
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 12);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    connect(&model, &QAbstractItemModel::modelReset, this, &TextTable::shareOutColumns);
}

void TextTable::shareOutColumns()
{
    const int count = m_model.columnCount();
    const int letter = fontMetrics().averageCharWidth();
    const int ofPlaces = std::max(viewport()->width() / std::max(1, count), 32 * letter);
    const int ofTexts = std::max((viewport()->width() - ofPlaces) / std::max(1, count - 1), 22 * letter);
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, column < TextTableModel::firstLanguageColumn ? ofPlaces : ofTexts);
}

void TextTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    shareOutColumns();
}

void TextTable::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QTableView::currentChanged(current, previous);
    Q_EMIT currentMoved();
}

/// Esc takes back what has been typed, and Enter goes on to the next row.
void TextTable::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    const QModelIndex cell = currentIndex();
    const QVariant before = editor->property("before");
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::RevertModelCache)
        m_model.setData(cell, before, Qt::EditRole);
    else if (hint == QAbstractItemDelegate::SubmitModelCache && cell.row() + 1 < m_model.rowCount())
        setCurrentIndex(cell.siblingAtRow(cell.row() + 1));
}

void TextTable::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (state() != EditingState && isEnter && (currentIndex().flags() & Qt::ItemIsEditable))
        edit(currentIndex());
    else if (state() != EditingState && (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace))
        m_model.setData(currentIndex(), QString(), Qt::EditRole);
    else if (event->matches(QKeySequence::Paste) && !QApplication::clipboard()->text().isEmpty())
        m_model.setData(currentIndex(), QApplication::clipboard()->text(), Qt::EditRole);
    else if (currentIndex().isValid() && !(currentIndex().flags() & Qt::ItemIsEditable) &&
             (isEnter || isPrintable(*event)))
        Q_EMIT typedIntoSource();
    else
        QTableView::keyPressEvent(event);
}

void TextTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (m_model.rowCount() == 0)
        paintEmptyState(viewport(),
                        m_model.totalCount() == 0
                            ? tr("The words that you type on screens, in menus and in options appear here.")
                            : tr("No text is of that kind."));
}

} // namespace lcd

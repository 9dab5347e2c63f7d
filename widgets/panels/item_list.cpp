#include "widgets/panels/item_list.h"

#include "engine/base/wording.h"
#include "widgets/controls/key_claims.h"
#include "widgets/controls/labels.h"
#include "widgets/document/selections.h"
#include "widgets/look/flat_style.h"
#include "widgets/look/icons.h"

#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace lcd {
namespace {

enum { ItemIndexRole = Qt::UserRole, IconNameRole };

QString iconNameOf(const Element &item)
{
    return item.isField() ? "drawn-field" : item.kindId();
}

/// A name that says only the kind is followed by what tells the item from its like.
QString titleOfItem(const Element &item)
{
    if (!isNamedAutomatically(item) || item.is<kind::Label>())
        return item.name;
    const QRect box = item.box();
    return item.name + "  " +
           formatted(ItemList::tr("%1×%2 at %3, %4"), box.width(), box.height(), box.x(), box.y());
}

/// Each row ends with a switch for each of these.
struct RowSwitch
{
    bool OnDots::*flag;
    const char *iconOff;
    const char *iconOn;
};
constexpr std::array rowSwitches{RowSwitch{&OnDots::isLeftOut, "shown", "hidden"},
                                 RowSwitch{&OnDots::isLocked, "unlocked", "locked"}};
constexpr int switchWidth = 24;

QRect placeOfSwitch(QRect row, int index)
{
    return {row.right() - 5 - (int(rowSwitches.size()) - index) * switchWidth, row.top(), switchWidth,
            row.height()};
}

/// A row may say more than the name, and the name changes only through the document.
class ItemNameDelegate final : public QStyledItemDelegate
{
public:
    ItemNameDelegate(Document &document, QObject *parent) : QStyledItemDelegate(parent), m_document(document)
    {}

    /// A switch that is off shows only under the pointer.
    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &row) const override
    {
        QStyledItemDelegate::paint(painter, option, row);
        const Elements &items = m_document.screen().items;
        const int item = row.data(ItemIndexRole).toInt();
        for (int index = 0; index < int(rowSwitches.size()) && item < items.size(); ++index) {
            const RowSwitch &one = rowSwitches.at(index);
            if (const bool isOn = items[item].onDots().*one.flag;
                isOn || (option.state & QStyle::State_MouseOver))
                themedIcon(isOn ? one.iconOn : one.iconOff)
                    .paint(painter, QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {16, 16},
                                                        placeOfSwitch(option.rect, index)));
        }
    }

    bool editorEvent(QEvent *event, QAbstractItemModel * /*model*/, const QStyleOptionViewItem &option,
                     const QModelIndex &row) override
    {
        if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseButtonDblClick)
            return false;
        for (int index = 0; index < int(rowSwitches.size()); ++index) {
            if (!placeOfSwitch(option.rect, index).contains(static_cast<QMouseEvent *>(event)->pos()))
                continue;
            m_document.edit(ItemList::tr("Change Item"), [&](DocumentState &state) {
                state.screen().items[row.data(ItemIndexRole).toInt()].onDots().*rowSwitches.at(index).flag ^=
                    true;
            });
            return true;
        }
        return false;
    }

    void setEditorData(QWidget *editor, const QModelIndex &row) const override
    {
        editor->setProperty("text", m_document.screen().items.value(row.data(ItemIndexRole).toInt()).name);
    }

    void setModelData(QWidget *editor, QAbstractItemModel * /*model*/, const QModelIndex &row) const override
    {
        m_document.edit(ItemList::tr("Rename Item"), [&](DocumentState &state) {
            if (const int index = row.data(ItemIndexRole).toInt(); state.focus.items.contains(index))
                renameElement(state.screen(), state.screen().items[index],
                              editor->property("text").toString());
        });
    }

private:
    Document &m_document;
};

} // namespace

ItemList::ItemList(Document &document, QWidget *parent) : QListWidget(parent), m_document(document)
{
    setObjectName("itemList");
    setAccessibleName(tr("Items"));
    FlatStyle::setLook(*this, FlatStyle::RuledAbove);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(InternalMove);
    setItemDelegate(new ItemNameDelegate(document, this));
    setEditTriggers(NoEditTriggers);
    setUniformItemSizes(true);
    setMouseTracking(true);
    setIconSize({16, 16});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemSelectionChanged, this, &ItemList::passSelectionOn);
    connect(this, &QListWidget::clicked, this, [this] {
        // Choosing a tool gives the focus to the canvas.
        Q_EMIT m_document.notices().itemToolWanted();
        setFocus();
    });
    // A drop moves its rows one at a time.
    connect(model(), &QAbstractItemModel::rowsMoved, this, &ItemList::passOrderOn, Qt::QueuedConnection);
    document.follow(Change::Screens | Change::CurrentScreen, this, [this, shown = Elements()]() mutable {
        if (std::exchange(shown, m_document.screen().items) != m_document.screen().items)
            followItems();
    });
    document.follow(Change::Selection, this, &ItemList::followSelection);
}

void ItemList::followItems()
{
    const QScopedValueRollback following(m_isFollowing, true);
    const Elements &items = m_document.screen().items;
    while (count() > items.size())
        delete takeItem(0);
    while (count() < items.size())
        insertItem(0, QString());
    for (int index = 0; index < items.size(); ++index) {
        const Element &shown = items[index];
        QListWidgetItem &row = *item(count() - 1 - index);
        const std::optional<int> frame = shown.onDots().frame;
        const QString name =
            (shown.onDots().group.isEmpty() ? QString() : shown.onDots().group + " ▸ ") + titleOfItem(shown);
        row.setText(frame ? formatted(tr("%1 (frame %2)"), name, *frame + 1) : name);
        row.setData(ItemIndexRole, index);
        row.setFlags(row.flags() | Qt::ItemIsEditable);
        if (row.data(IconNameRole) != iconNameOf(shown)) {
            row.setData(IconNameRole, iconNameOf(shown));
            row.setIcon(themedIcon(iconNameOf(shown)));
        }
    }
    viewport()->update();
    followSelection();
}

void ItemList::followSelection()
{
    const QScopedValueRollback following(m_isFollowing, true);
    const ItemIndexes &wanted = m_document.focus().items;
    for (int row = 0; row < count(); ++row) {
        const bool isWanted = wanted.contains(count() - 1 - row);
        if (isWanted && !item(row)->isSelected())
            scrollToItem(item(row));
        item(row)->setSelected(isWanted);
    }
}

void ItemList::passSelectionOn()
{
    if (m_isFollowing)
        return;
    m_document.moveFocus([this](Focus &focus) {
        focus.items.clear();
        for (const QListWidgetItem *row : selectedItems()) {
            focus.items.append(row->data(ItemIndexRole).toInt());
            focus.frame =
                m_document.screen().items.at(focus.items.last()).onDots().frame.value_or(focus.frame);
        }
    });
}

void ItemList::passOrderOn()
{
    m_document.edit(tr("Reorder Items"), [this](DocumentState &state) {
        const Elements before = state.screen().items;
        const ItemIndexes selected = std::exchange(state.focus.items, {});
        for (int index = 0; index < before.size(); ++index) {
            const int was = item(count() - 1 - index)->data(ItemIndexRole).toInt();
            state.screen().items[index] = before[was];
            if (selected.contains(was))
                state.focus.items.append(index);
        }
    });
    followItems();
}

bool ItemList::event(QEvent *event)
{
    return claimRenameKey(*event) || QListWidget::event(event);
}

void ItemList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_F2 && !selectedItems().isEmpty())
        editItem(currentItem() && currentItem()->isSelected() ? currentItem() : selectedItems().first());
    else if (event->key() == Qt::Key_Delete)
        m_document.edit(tr("Delete Items"), [](DocumentState &state) { Selection::items().erase(state); });
    else
        QListWidget::keyPressEvent(event);
}

void ItemList::paintEvent(QPaintEvent *event)
{
    QListWidget::paintEvent(event);
    if (count() == 0)
        paintEmptyState(viewport(), tr("Shapes, labels, pictures and drawn fields are listed here."));
}

} // namespace lcd

#include "widgets/panels/screens/screen_view.h"

#include "engine/editing/screen_arranging.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/search_box.h"
#include "widgets/panels/screens/screen_delegate.h"

#include <QApplication>
#include <QDrag>
#include <QDropEvent>
#include <QMenu>
#include <QScopedValueRollback>

namespace lcd {

ScreenView::ScreenView(Document &document, const ScreenActions &actions, Arrangement arrangement)
    : m_document(document), m_model(new ScreenListModel(document, this)),
      m_filter(makeSearchBox(tr("Filter the screens")))
{
    setObjectName(arrangement == List ? "screenList" : "screenGrid");
    setAccessibleName(tr("Screens"));
    setFlow(arrangement == List ? TopToBottom : LeftToRight);
    setWrapping(arrangement == Grid);
    setResizeMode(Adjust);
    setModel(m_model);
    setItemDelegate(new ScreenDelegate(document, *m_model, *this));
    setFrameShape(NoFrame);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(InternalMove);
    setEditTriggers(arrangement == List ? DoubleClicked : NoEditTriggers);

    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, [this, &actions](QPoint place) {
        QMenu menu;
        addAll(menu, actions.editActions());
        menu.exec(viewport()->mapToGlobal(place));
    });
    connect(this, &QListView::clicked, this, &ScreenView::takeClick);
    connect(this, &QListView::activated, this, [this](const QModelIndex &index) {
        if (isWrapping() && !m_model->rowAt(index).isHeading)
            Q_EMIT screenReady();
    });
    connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &ScreenView::followSelection);
    if (arrangement == List)
        connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &ScreenView::screenReady);
    connect(&actions, &ScreenActions::renameWanted, this, &ScreenView::rename);
    // A new screen would otherwise be out of sight.
    connect(&actions, &ScreenActions::screenAdded, m_filter, &QLineEdit::clear);
    connect(&document, &Document::replaced, m_filter, &QLineEdit::clear);

    m_filter->setObjectName(objectName() + "Filter");
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString &words) {
        m_model->setFilter(words);
        followSelection();
    });
    document.follow(Change::Screens | Change::CurrentScreen | Change::Selection, this,
                    &ScreenView::followSelection);
    followSelection();
}

void ScreenView::followSelection()
{
    // Moving the current row would close the editor a second time.
    if (state() == EditingState)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    QModelIndexList wanted;
    for (const int screen : m_document.focus().selectedScreens())
        wanted.append(m_model->indexOfScreen(screen));
    wanted.removeAll(QModelIndex());
    const QModelIndex current = m_model->indexOfScreen(m_document.focus().screen);
    const QModelIndexList selected = selectedIndexes();
    if (std::ranges::is_permutation(wanted, selected) && (wanted.size() > 1 || currentIndex() == current))
        return;
    QItemSelection selection;
    for (const QModelIndex &index : std::as_const(wanted))
        selection.select(index, index);
    selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void ScreenView::selectionChanged(const QItemSelection &selected, const QItemSelection &deselected)
{
    QListView::selectionChanged(selected, deselected);
    QList<int> screens;
    for (const QModelIndex &index : m_isFollowing ? QModelIndexList() : selectedIndexes())
        screens += m_model->rowAt(index).screens;
    if (screens.isEmpty())
        return;
    std::ranges::sort(screens);
    m_document.moveFocus([&](Focus &focus) {
        focus.screens = screens;
        if (!screens.contains(focus.screen))
            focus.screen = screens.first();
    });
}

void ScreenView::takeClick(const QModelIndex &index)
{
    if (isPersistentEditorOpen(index))
        return;
    if (m_model->rowAt(index).isHeading)
        fold(index);
    else if (!isWrapping() && m_document.focus().screens.isEmpty())
        Q_EMIT screenReady();
}

void ScreenView::fold(const QModelIndex &heading)
{
    const int row = heading.row();
    m_model->toggleFold(heading);
    const bool scrolled = hasAutoScroll();
    setAutoScroll(false);
    followSelection();
    selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::NoUpdate);
    setAutoScroll(scrolled);
}

void ScreenView::rename()
{
    if (!isVisible())
        return;
    if (!currentIndex().isValid())
        m_filter->clear();
    if (currentIndex().flags() & Qt::ItemIsEditable)
        edit(currentIndex());
}

void ScreenView::keyPressEvent(QKeyEvent *event)
{
    const bool chooses =
        event->key() == Qt::Key_Space || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (chooses && state() != EditingState && m_model->rowAt(currentIndex()).isHeading)
        fold(currentIndex());
    else
        QListView::keyPressEvent(event);
}

void ScreenView::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = event->position().toPoint();
    const ScreenListModel::Row row = m_model->rowAt(indexAt(m_pressedAt));
    m_pressedGroup = row.isHeading ? m_document.project().screens[row.screens.first()].group : QString();
    QListView::mousePressEvent(event);
}

/// Qt drags only what is selected, which a heading never is.
void ScreenView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_pressedGroup.isEmpty() || event->buttons() != Qt::LeftButton) {
        QListView::mouseMoveEvent(event);
        return;
    }
    if ((event->position().toPoint() - m_pressedAt).manhattanLength() < QApplication::startDragDistance())
        return;
    const QModelIndex heading = indexAt(m_pressedAt);
    auto *drag = new QDrag(this);
    drag->setMimeData(m_model->mimeData({heading}));
    drag->setPixmap(viewport()->grab(visualRect(heading)));
    drag->setHotSpot(m_pressedAt - visualRect(heading).topLeft());
    drag->exec(Qt::MoveAction);
    m_pressedGroup.clear();
}

std::optional<std::pair<int, int>> ScreenView::targetOfDrop(QPoint place) const
{
    // Beside the last of a line or below all, the one that lies before the place counts.
    QModelIndex target = indexAt(place);
    for (int row = m_model->rowCount({}) - 1; row >= 0 && !target.isValid(); --row) {
        if (visualRect(m_model->index(row)).top() <= place.y())
            target = m_model->index(row);
    }
    const ScreenListModel::Row row = m_model->rowAt(target);
    if (row.screens.isEmpty())
        return std::nullopt;
    const QRect box = visualRect(target);
    const bool isAfter =
        !row.isHeading && (!box.contains(place) ||
                           (isWrapping() ? place.x() > box.center().x() : place.y() > box.center().y()));
    if (row.isFolded && place.y() > box.center().y())
        return std::pair(row.screens.last() + 1, row.screens.last());
    return std::pair(row.screens.first() + (isAfter ? 1 : 0), row.screens.first());
}

void ScreenView::dropSelectionAt(QPoint place)
{
    if (const auto target = targetOfDrop(place))
        m_document.edit(tr("Reorder Screens"),
                        [before = target->first, neighbour = target->second](DocumentState &state) {
                            const QString group = state.project.screens.at(neighbour).group;
                            state.focus.selectScreens(
                                moveScreens(state.project, state.focus.selectedScreens(), before, group));
                        });
}

void ScreenView::dropGroupAt(const QString &group, QPoint place)
{
    if (const auto target = targetOfDrop(place))
        m_document.edit(tr("Reorder Screens"), [&group, before = target->first](DocumentState &state) {
            const QString current = state.project.screens.at(state.focus.screen).name;
            moveGroup(state.project, group, before);
            state.focus.selectScreens({state.project.indexOfScreen(current)});
        });
}

void ScreenView::dropEvent(QDropEvent *event)
{
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    if (event->source() != this)
        return;
    if (m_pressedGroup.isEmpty())
        dropSelectionAt(event->position().toPoint());
    else
        dropGroupAt(m_pressedGroup, event->position().toPoint());
}

void ScreenView::paintEvent(QPaintEvent *event)
{
    QListView::paintEvent(event);
    if (m_model->rowCount({}) == 0)
        paintEmptyState(viewport(), tr("No screen has that in its name, its group, its notes or its texts."));
}

} // namespace lcd

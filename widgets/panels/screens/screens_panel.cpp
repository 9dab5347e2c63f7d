#include "widgets/panels/screens/screens_panel.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/layouts.h"
#include "widgets/panels/screens/screen_view.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {

ScreensPanel::ScreensPanel(Document &document, const ScreenActions &actions)
{
    constexpr int mostWithoutFilter = 8;
    // This comes first, so that the list is in view by the time that it is asked to rename.
    connect(&actions, &ScreenActions::renameWanted, this, [this] {
        if (parentWidget()->parentWidget()->isVisible())
            parentWidget()->show();
    });
    auto *list = new ScreenView(document, actions, ScreenView::List);
    QWidget *filterRow = makeControlRow({list->filterBox()});
    filterRow->layout()->setContentsMargins(8, 0, 8, 4);
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(filterRow);
    column->addWidget(list);
    column->addWidget(makeButtonRow(actions.buttonActions()));

    connect(list, &ScreenView::screenReady, this, &ScreensPanel::screenReady);
    connect(&actions, &ScreenActions::screenAdded, this, &ScreensPanel::screenReady);
    const auto offerFilter = [&document, list, filterRow] {
        filterRow->setVisible(document.project().screens.size() > mostWithoutFilter ||
                              !list->filterBox()->text().isEmpty());
    };
    document.follow(Change::Screens, this, offerFilter);
    offerFilter();
}

int ScreensPanel::wantedHeight() const
{
    const auto *list = findChild<ScreenView *>();
    const QRect last = list->visualRect(list->model()->index(list->model()->rowCount() - 1, 0));
    return height() - list->viewport()->height() + list->verticalScrollBar()->value() + last.bottom() + 4;
}

void ScreensPanel::addButton(QAction *action)
{
    addAll(*findChild<QToolBar *>(), {nullptr, action});
}

} // namespace lcd

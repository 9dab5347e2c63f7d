#include "widgets/workspaces/overview/overview_workspace.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/workspace_bar.h"
#include "widgets/panels/language_box.h"
#include "widgets/panels/screens/screen_view.h"

#include <QLineEdit>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {

OverviewWorkspace::OverviewWorkspace(Document &document, const ScreenActions &actions,
                                     const QList<QAction *> &leading, const QList<QAction *> &trailing)
{
    auto *grid = new ScreenView(document, actions, ScreenView::Grid);
    connect(grid, &ScreenView::screenReady, this, &OverviewWorkspace::editorWanted);
    grid->filterBox()->setFixedWidth(36 * fontMetrics().averageCharWidth());
    makePanelAction(this, {"filterOverview", tr("Filter"), {}, {"Ctrl+F"}},
                    [grid] { grid->filterBox()->setFocus(); });
    addAll(*this, actions.editActions());

    auto *languages = new LanguageBox(document);
    languages->setObjectName("overviewLanguage");
    auto *row = new QHBoxLayout;
    row->setContentsMargins(10, 5, 10, 5);
    row->setSpacing(8);
    row->addWidget(grid->filterBox());
    row->addWidget(makeButtonRow(actions.buttonActions()));
    row->addWidget(
        makeNote(
            tr("Double-click a screen to edit it. Ctrl and Shift select several, and a drag moves them.")),
        1);
    row->addWidget(languages);

    auto *banner = new Banner;
    connect(&document.notices(), &Notices::posted, banner, &Banner::showMessage);
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeWorkspaceBar(leading, trailing));
    column->addWidget(banner);
    column->addLayout(row);
    column->addWidget(grid, 1);
    setFocusProxy(grid);
    document.follow(Change::Languages | Change::CurrentLanguage | Change::Surface, this,
                    [&document, languages] { languages->setVisible(LanguageBox::isWanted(document)); });
}

} // namespace lcd

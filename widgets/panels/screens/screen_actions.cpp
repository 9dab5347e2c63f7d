#include "widgets/panels/screens/screen_actions.h"

#include "engine/editing/screen_arranging.h"
#include "widgets/controls/actions.h"

#include <QInputDialog>

namespace lcd {

ScreenActions::ScreenActions(Document &document, QWidget *window)
    : QObject(window), m_document(document), m_window(window)
{
    const auto arranging = [this](const ActionSpec &spec, const auto &change) {
        return makeAction(this, spec,
                          [this, text = withoutMnemonic(spec.text), change] { arrange(text, change); });
    };
    m_remove = arranging({"removeScreen", tr("De&lete Screen"), "remove"},
                         [](Project &project, const QList<int> &screens) {
                             removeScreens(project, screens);
                             return QList{std::ranges::min(screens)};
                         });
    m_group =
        makeAction(this, {"groupScreens", tr("Put into a &Group…"), "folder"}, [this] { askForGroup(); });
    m_ungroup = arranging(
        {"ungroupScreens", tr("Take out o&f the Group")},
        [](Project &project, const QList<int> &screens) { return groupScreens(project, screens, {}); });
    m_up = arranging(
        {"moveScreenUp", tr("Move Screen &Up"), "up"},
        [](Project &project, const QList<int> &screens) { return stepScreens(project, screens, false); });
    m_down = arranging(
        {"moveScreenDown", tr("Move Screen Do&wn"), "down"},
        [](Project &project, const QList<int> &screens) { return stepScreens(project, screens, true); });
    QAction *duplicate =
        arranging({"duplicateScreen", tr("&Duplicate Screen"), "duplicate", {"Ctrl+J"}}, duplicateScreens);
    connect(duplicate, &QAction::triggered, this, &ScreenActions::screenAdded);
    m_edits = {
        makeAction(this, {"addScreen", tr("&New Screen"), "add", {"Ctrl+Shift+N"}}, [this] { addScreen(); }),
        duplicate,
        makeAction(this, {"renameScreen", tr("&Rename Screen"), {}, {"F2"}},
                   [this] { Q_EMIT renameWanted(); }),
        m_remove,
        nullptr,
        m_up,
        m_down,
        m_group,
        m_ungroup};
    m_steps = {makeAction(this, {"previousScreen", tr("&Previous Screen"), {}, {"PgUp", "Ctrl+Shift+Tab"}},
                          [this] { step(-1); }),
               makeAction(this, {"nextScreen", tr("Ne&xt Screen"), {}, {"PgDown", "Ctrl+Tab"}},
                          [this] { step(1); })};
    document.follow(Change::Screens | Change::CurrentScreen | Change::Selection, this,
                    &ScreenActions::follow);
    follow();
}

QList<QAction *> ScreenActions::buttonActions() const
{
    QList<QAction *> actions = m_edits;
    actions.removeIf([](const QAction *action) { return action && action->icon().isNull(); });
    return actions;
}

void ScreenActions::arrange(const QString &text,
                            const std::function<QList<int>(Project &, const QList<int> &)> &change)
{
    m_document.edit(text, [&](DocumentState &state) {
        state.focus.selectScreens(change(state.project, state.focus.selectedScreens()));
    });
}

void ScreenActions::addScreen()
{
    m_document.edit(tr("New Screen"), [](DocumentState &state) {
        // A new screen lies on the master that is in view.
        const Screen current = state.screen();
        const Screen screen{.name = tr("screen %1").arg(state.project.countOf(Screen::Shown) + 1),
                            .master = current.role == Screen::Master ? current.name : current.master,
                            .group = current.group};
        state.focus.selectScreens({state.project.insertScreen(state.focus.screen + 1, screen)});
        state.focus.moveTo({});
    });
    Q_EMIT screenAdded();
}

void ScreenActions::askForGroup()
{
    const QStringList groups = groupNamesOf(m_document.project().screens);
    bool isAccepted = false;
    const QString name = QInputDialog::getItem(m_window, tr("Put into a Group"),
                                               tr("Choose a group, or type the name of a new one:"),
                                               QStringList(QString()) + groups, 0, true, &isAccepted);
    if (isAccepted && !tidyName(name).isEmpty())
        arrange(tr("Put into a Group"), [&](Project &project, const QList<int> &screens) {
            return groupScreens(project, screens, name);
        });
}

void ScreenActions::step(int by)
{
    const int count = int(m_document.project().screens.size());
    m_document.moveFocus([&](Focus &focus) { focus.selectScreens({(focus.screen + by + count) % count}); });
}

void ScreenActions::follow()
{
    const Project &project = m_document.project();
    const QList<int> selected = m_document.focus().selectedScreens();
    const auto [first, last] = std::ranges::minmax(selected);
    const int shown = project.countOf(Screen::Shown);
    const auto hasNeighbour = [&](int edge, int next) {
        return next >= 0 && next < project.screens.size() &&
               project.screens[next].role == project.screens[edge].role;
    };
    m_remove->setEnabled(std::ranges::count_if(selected, [shown](int screen) { return screen < shown; }) <
                         shown);
    m_group->setEnabled(last < shown);
    m_ungroup->setEnabled(
        std::ranges::any_of(selected, [&](int screen) { return !project.screens[screen].group.isEmpty(); }));
    m_up->setEnabled(hasNeighbour(first, first - 1));
    m_down->setEnabled(hasNeighbour(last, last + 1));
}

} // namespace lcd

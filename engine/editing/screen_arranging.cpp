#include "engine/editing/screen_arranging.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/navigation_editing.h"

namespace lcd {

QList<int> moveScreens(Project &project, QList<int> indexes, int before, const std::optional<QString> &group)
{
    std::ranges::sort(indexes);
    QList<int> order;
    for (int index = 0; index <= project.screens.size(); ++index) {
        if (index == before)
            order += indexes;
        if (index < project.screens.size() && !std::ranges::binary_search(indexes, index))
            order.append(index);
    }
    const Screens old = project.screens;
    std::ranges::stable_sort(order, {}, [&](int index) { return old[index].role; });

    QList<Screen> screens;
    QList<int> places;
    for (const int index : std::as_const(order)) {
        screens.append(old[index]);
        if (!std::ranges::binary_search(indexes, index))
            continue;
        places.append(int(screens.size() - 1));
        if (group && screens.last().role == Screen::Shown)
            screens.last().group = *group;
    }
    project.screens = Screens(screens);
    return places;
}

QList<int> stepScreens(Project &project, const QList<int> &indexes, bool goesDown)
{
    const Screens screens = project.screens;
    const int edge = goesDown ? std::ranges::max(indexes) : std::ranges::min(indexes);
    const int next = edge + (goesDown ? 1 : -1);
    if (next < 0 || next >= screens.size() || screens[next].role != screens[edge].role)
        return indexes;
    const int passed = screens[next].group == screens[edge].group ? next : edge;
    return moveScreens(project, indexes, goesDown ? passed + 1 : passed, screens[next].group);
}

QList<int> moveGroup(Project &project, const QString &group, int before)
{
    const Screens screens = project.screens;
    QList<int> members;
    for (int index = 0; index < screens.size(); ++index) {
        if (screens[index].group == group)
            members.append(index);
    }
    const auto splitsGroup = [&](int place) {
        return place > 0 && place < screens.size() && !screens[place].group.isEmpty() &&
               screens[place].group == screens[place - 1].group;
    };
    int start = before;
    int end = before;
    while (splitsGroup(start))
        --start;
    while (splitsGroup(end))
        ++end;
    return moveScreens(project, members, before - start <= end - before ? start : end);
}

QList<int> groupScreens(Project &project, const QList<int> &indexes, const QString &group)
{
    const Screens screens = project.screens;
    const QString name = tidyName(group);
    int before = std::ranges::min(indexes);
    // A group that they leave stays in one piece.
    if (const QString left = screens[before].group; before > 0 && screens[before - 1].group == left) {
        while (!left.isEmpty() && before < screens.size() && screens[before].group == left)
            ++before;
    }
    for (int index = 0; index < screens.size() && !name.isEmpty(); ++index) {
        if (screens[index].group == name)
            before = index + 1;
    }
    return moveScreens(project, indexes, before, name);
}

QList<int> duplicateScreens(Project &project, QList<int> indexes)
{
    std::ranges::sort(indexes);
    const Screens old = project.screens;
    QList<int> copies;
    for (const int index : std::as_const(indexes)) {
        int last = index;
        for (int other = index;
             other < old.size() && old[other].role == old[index].role && old[other].group == old[index].group;
             ++other)
            last = std::ranges::binary_search(indexes, other) ? other : last;
        copies.append(project.insertScreen(last + 1 + int(copies.size()), old[index]));
    }
    return copies;
}

void removeScreens(Project &project, QList<int> indexes)
{
    const int shown = project.countOf(Screen::Shown);
    if (std::ranges::count_if(indexes, [shown](int index) { return index < shown; }) == shown)
        throw Error(Tr::tr("A project has at least one screen, so leave one of them"));
    std::ranges::sort(indexes, std::greater());
    for (const int index : std::as_const(indexes))
        removeScreen(project, index);
}

QStringList groupNamesOf(const Screens &screens)
{
    QStringList names;
    for (const Screen &screen : screens)
        names.append(screen.group);
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

} // namespace lcd

#pragma once

#include "engine/model/project.h"

/// These take the indexes of several screens, and return where those are afterwards.
namespace lcd {

/// Moves them to before the screen that is at `before` now, as far as each stays among those of its role.
/// With a `group`, those that are shown join it.
QList<int> moveScreens(Project &project, QList<int> indexes, int before,
                       const std::optional<QString> &group = {});

/// Moves them together by one place, or at the edge of their group into the next.
QList<int> stepScreens(Project &project, const QList<int> &indexes, bool goesDown);

/// Moves a whole group to before that screen. Within another group it goes to that one's nearer end.
QList<int> moveGroup(Project &project, const QString &group, int before);

/// They go to the end of that group, or where it has no screens yet to where the first of them is. An empty
/// name takes them out of their groups.
QList<int> groupScreens(Project &project, const QList<int> &indexes, const QString &group);

/// In each group, the copies follow the last of them. Throws Error at the limit.
QList<int> duplicateScreens(Project &project, QList<int> indexes);

/// Throws Error if no screen would be left to show.
void removeScreens(Project &project, QList<int> indexes);

/// Gives each name once, in the order of the screens.
QStringList groupNamesOf(const Screens &screens);

} // namespace lcd

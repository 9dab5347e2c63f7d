#pragma once

#include "engine/compose/problem.h"
#include "engine/model/project.h"

/// These give what scripts read. The keys and the words of the JSON are the same in every language of the
/// studio.
namespace lcd {

QByteArray problemsAsJson(const Problems &problems);

/// Gives "screens", "variables", "actions" and "languages".
QStringList listedPartNames();

/// Each of these takes some of those names.
QByteArray listAsJson(const Project &project, const QStringList &parts);
QByteArray listAsTable(const Project &project, const QStringList &parts);
/// Each name has a line.
QByteArray listAsNames(const Project &project, const QStringList &parts);

} // namespace lcd

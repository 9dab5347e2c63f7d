#pragma once

#include "engine/display/catalogue.h"

namespace lcd {

struct ModuleGroup
{
    QString id;
    QString title;
    QList<SpecPointer> modules; ///< Those of the common sizes come first.
};

/// Gives a group for each kind of module. Each has those that every word of the search is found in, and may
/// be empty.
QList<ModuleGroup> groupsOf(const QList<SpecPointer> &modules, const QString &search = {});

/// Gives the few that most people own.
QList<SpecPointer> commonestOf(const QList<SpecPointer> &modules);

} // namespace lcd

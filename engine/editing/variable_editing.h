#pragma once

#include "engine/model/project.h"
#include "engine/model/references.h"

namespace lcd {

/// Gives a variable of this kind with settings to start from.
Variable usualVariable(Variable::Kind kind);
/// Returns its index. A name that is taken gets a number. Throws Error at the limit.
int addVariable(Project &project, Variable variable);
/// All that uses it follows. An empty name is passed over.
void renameVariable(Project &project, int index, const QString &name);
/// Elements that showed it keep their look, and get setters of their own. Its conditions and assignments go,
/// and its entries are left as headings.
void removeVariable(Project &project, int index);
/// Its values and limits, and the conditions and assignments on screens, go on reading as they did.
void setDecimals(Project &project, int index, int decimals);
/// With a count of 1 it is no array. New members start as the last does.
void setMemberCount(Variable &variable, int count);

/// Makes a variable of an element's name, value and format, which the element then shows. Returns its index.
int makeVariableOf(Project &project, Element &element);
/// With no variable, the element keeps the look that it has and gets a setter of its own.
void bindToVariable(Element &element, const Variables &variables, const VariableRef &variable);

/// A number on dots is as wide as its format, which may be its variable's. This passes over the screens that
/// are as in `settled`.
void fitNumbersToVariables(Project &project, const Screens &settled = {});

} // namespace lcd

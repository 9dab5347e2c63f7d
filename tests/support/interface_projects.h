#pragma once

#include "tests/support/bench.h"

namespace lcd::test {

/// A project with fields of every kind, to which random variables, bindings, menus, pop-ups, keys and
/// timeouts are added. Each seed leaves out other features. It has no errors.
Project randomInterface(const ModuleConfig &config, unsigned seed);

/// These are the items of its list.
QStringList sampleFiles();

/// The lists of an exported sketch are empty.
void forgetSampleItems(Screen &screen);

/// Reads a project of format 2 that has this module and these further members, in which ` stands for a quote.
Project interfaceOf(const QString &config, const QByteArray &members);

/// The menu on which the speed and the size of an interface are measured: six settings on a 20x4.
Project settingsMenuProject();

/// A value near the variable's limits or within them, or one that is not known.
Value randomValue(Dice &dice, const Variable &variable);

/// Gives the glass after the script, and then in brackets what the firmware has heard.
QString played(const Project &project, const QString &words);

} // namespace lcd::test

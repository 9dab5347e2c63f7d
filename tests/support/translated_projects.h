#pragma once

#include "engine/model/project.h"

namespace lcd::test {

/// Gives a random interface two more languages, with random translations, separators, fonts and own places.
/// It has a choice with more shapes than slots, and with odd seeds a menu entry for the language. It has no
/// errors.
Project randomTranslatedInterface(const ModuleConfig &config, unsigned seed);

/// The thermostat, with the sheet in tests/inputs/strings imported, and Russian on its own ROM.
Project translatedThermostat();

/// Gives the rows of a screen in a language, parted by '|'.
QString shownIn(const Project &project, const QString &tag, int screen = 0);
/// Gives what `check` prints.
QString problemsOf(const Project &project, const QStringList &tags = {});

} // namespace lcd::test

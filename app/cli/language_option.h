#pragma once

#include "app/cli/arguments.h"
#include "app/cli/option.h"
#include "engine/model/project.h"

namespace lcd::cli {

/// This is for a command that shows one language.
Option languageOption();
/// Gives its tag, which is empty for the first. Throws Error if the project has no such language.
QString languageFrom(const Arguments &arguments, const Project &project);
/// Gives the tags of a --language that may be repeated, or have commas between them.
QStringList languagesFrom(const Arguments &arguments);

} // namespace lcd::cli

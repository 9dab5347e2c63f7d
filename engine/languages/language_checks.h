#pragma once

#include "engine/base/progress.h"
#include "engine/compose/problem.h"
#include "engine/languages/text_list.h"

namespace lcd {

/// Gives the problems of a translated language: those that composing found, with one error for each
/// translation that is too long in place of any warning about it, and a warning for each screen whose
/// translations are missing or out of date.
Problems checkTranslations(const TextList &list, const Locale &language, Problems composed);

/// Makes one list of the problems of each language. One that they all have is there once, with no language.
Problems mergeProblems(const QList<Problems> &byLanguage, const QStringList &tags);

/// Tries the project with each other ROM, and names one in the errors about slots where it leaves none of
/// them.
void suggestRoms(const Project &project, Problems &problems, const Progress &progress = {});

} // namespace lcd

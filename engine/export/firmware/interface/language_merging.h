#pragma once

#include "engine/export/firmware/interface/records.h"

namespace lcd {

/// Makes one set of tables of those that were written for each language, and gives their names by their new
/// numbers.
///
/// It follows the references from each screen's records in all languages at once. A table that has the same
/// bytes in all, but for what it refers to, is kept once. Any other gets one number, by which the runtime
/// finds the table of the language on show. So a screen's layout is shared even though its texts are not.
///
/// `records` has the numbers of the screens' records, for each language. The tables before FIRST_SCREEN keep
/// their numbers, and the settings that are numbers of tables follow theirs.
QStringList mergeLanguages(Firmware &firmware, const QStringList &names, const QList<QList<int>> &records);

} // namespace lcd

#pragma once

#include "engine/base/progress.h"

namespace lcd {

/// Calls `work` for each index, on several cores if there are many. Throws what the lowest index that failed
/// threw, as a plain loop would. Progress is reported on the caller's thread.
void forEachIndex(qsizetype count, const std::function<void(qsizetype)> &work, const Progress &progress = {});

} // namespace lcd

#pragma once

#include "engine/compose/problem.h"

namespace lcd {

/// Gives the problems that have one cause together, the errors first.
QList<Problems> groupedByCause(Problems problems);

} // namespace lcd

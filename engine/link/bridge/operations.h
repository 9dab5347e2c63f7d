#pragma once

#include "engine/bus/program.h"

#include <QByteArrayList>

namespace lcd {

/// A program of whole bytes as the bridge's operations, in parts of at most `longest` bytes.
QByteArrayList packOperations(const BusProgram &program, int longest);

} // namespace lcd

#pragma once

#include "engine/bus/program.h"

#include <QString>

namespace lcd {

/// The contents of a .bus file; see docs/command-line.md.
struct Trace
{
    QString module;
    QString rom;          ///< empty for the module's default
    QString font;         ///< likewise
    int ramKilobytes = 0; ///< 0 for the module's default
    bool timed = false;
    BusProgram steps;
    std::vector<int> lines; ///< where each step was read; empty for a trace that was not parsed
};

/// Throws Error, naming the line.
Trace parseTrace(const QString &text);

QString formatTrace(const Trace &trace);

} // namespace lcd

#pragma once

#include "engine/bus/program.h"

#include <QString>

#include <functional>

namespace lcd {

/// A trace holds the contents of a .bus file; see docs/command-line.md.
struct Trace
{
    QString module;
    QString rom;          ///< It is empty for the module's default.
    QString font;         ///< It is empty for the module's default.
    int ramKilobytes = 0; ///< It is 0 for the module's default.
    bool timed = false;
    bool isUpsideDown = false;
    BusProgram steps;
};

/// Gives the settings of a trace's text, with no steps. Throws Error, naming the line.
Trace parseTraceSettings(const QString &text);
/// Passes on the steps of each line in turn, so that a long trace is never held whole. Throws likewise.
void forEachTraceLine(const QString &text,
                      const std::function<void(int line, const BusProgram &steps)> &take);

/// Gives both.
Trace parseTrace(const QString &text);

QString formatTrace(const Trace &trace);

} // namespace lcd

#pragma once

#include "app/cli/arguments.h"

namespace lcd::cli {

enum ExitStatus { Success = 0, BadInput = 1, BadUsage = 2 };

struct Command
{
    QString name;
    QString summary;
    QStringList operands; ///< all are needed; the last may end in "..."
    QList<QCommandLineOption> options;
    ExitStatus (*run)(const Arguments &);
};

/// modules, new, import and check.
QList<Command> projectCommands();
/// render, plan and replay.
QList<Command> pictureCommands();
/// push, ports, wiring and firmware.
QList<Command> deviceCommands();
Command exportCommand();
Command pushCommand();
Command simulateCommand();

} // namespace lcd::cli

#pragma once

#include "app/cli/arguments.h"

namespace lcd::cli {

enum ExitStatus { Success = 0, BadInput = 1, BadUsage = 2 };

struct Command
{
    QString name;
    QString summary;
    QStringList operands; ///< All are needed. The last may end in "...".
    QList<Option> options;
    ExitStatus (*run)(const Arguments &);
};

/// Gives modules, new, import and check.
QList<Command> projectCommands();
/// Gives render and plan.
QList<Command> pictureCommands();
/// Gives list and document.
QList<Command> handoverCommands();
/// Gives push, ports, wiring and firmware.
QList<Command> deviceCommands();
/// Gives replay, simulate and listen.
QList<Command> inspectCommands();
Command stringsCommand();
/// This is what "import --as strings" does.
ExitStatus importStringFiles(const Arguments &arguments);
Command playCommand();
Command exportCommand();
Command pushCommand();

} // namespace lcd::cli

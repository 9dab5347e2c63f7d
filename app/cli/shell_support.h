#pragma once

#include "app/cli/command.h"

namespace lcd::cli {

/// Both are made from the commands themselves, so they cannot fall behind.
QString manualPage(const QList<Command> &commands);
/// Throws UsageError for a shell other than bash, zsh and fish.
QString completionScript(const QString &shell, const QList<Command> &commands);

} // namespace lcd::cli

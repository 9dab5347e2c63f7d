#pragma once

#include "app/cli/arguments.h"
#include "engine/link/boards.h"
#include "engine/link/link_settings.h"

namespace lcd::cli {

/// Gives --module, --rom, --font and --ram.
QList<Option> moduleOptions();
ModuleConfig configFrom(const Arguments &arguments);

/// Gives --wiring and --rw.
QList<Option> bridgeWiringOptions();
BridgeWiring bridgeWiringFrom(const Arguments &arguments);
/// Throws Error if --wiring names one that the module lacks. A module whose wiring has no name there takes
/// any.
void checkWiringSuits(const Arguments &arguments, const ModuleSpec &spec);

Option boardOption();
std::optional<Board> boardFrom(const Arguments &arguments);

} // namespace lcd::cli

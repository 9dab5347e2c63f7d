#pragma once

#include "engine/display/signals.h"
#include "engine/link/boards.h"
#include "engine/link/link_settings.h"
#include "engine/model/export_settings.h"

namespace lcd {

/// This says which of a board's pins each of a module's signals is on.
struct BoardWiring
{
    QMap<Signal, BoardPin> pins; ///< Behind a PCF8574, these are its bits.
    std::optional<int> backpackAddress;
    std::optional<int>
        ownAddress; ///< A controller on I2C answers only here, and otherwise at any of its own.

    /// Gives the wiring of an exported sketch. Throws Error for a pin that is named by a macro.
    static BoardWiring ofSketch(ExportSettings settings, const ModuleConfig &config);
    /// Gives the bridge's wiring, which is the usual one of a sketch with R/W and FS added.
    static BoardWiring ofBridge(const BridgeWiring &wiring, const ModuleConfig &config);

    /// Gives what a backpack's outputs put on the module's pins.
    Levels levelsOfBackpack(uint8_t outputs) const;

    bool operator==(const BoardWiring &) const = default;
};

} // namespace lcd

#pragma once

#include "engine/link/boards.h"
#include "engine/link/link_settings.h"

namespace lcd {

/// The user's hardware. It belongs to the machine, and not to a project.
struct DeviceSettings
{
    LinkSettings link;
    bool isSimulated = false;     ///< in place of the link's port and protocol
    bool otherHasReadWire = true; ///< on a backpack while the wiring is parallel, and the other way round
    int board = 0;                ///< among Board::all()

    static DeviceSettings remembered();
    void remember() const;

    bool hasPort() const { return isSimulated || !link.port.trimmed().isEmpty(); }
    /// Those that are in force.
    LinkSettings effectiveLink() const;
};

} // namespace lcd

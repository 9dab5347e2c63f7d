#pragma once

#include "engine/display/module_config.h"

namespace lcd {

/// This is all that painting needs to know of a display. It has no controller.
struct Glass
{
    CellGrid grid;
    ModuleSpec::Geometry geometry;
    GlassVariant variant;
    int pinCount = 0;
    int turnOnMilliseconds = 0;
    int turnOffMilliseconds = 0;
    bool isUpsideDown = false;

    static Glass of(const ModuleConfig &config)
    {
        const ModuleSpec &spec = config.spec();
        return {config.grid(),         spec.geometry,           config.variant(),
                int(spec.pins.size()), spec.turnOnMilliseconds, spec.turnOffMilliseconds,
                config.isUpsideDown()};
    }

    bool operator==(const Glass &) const = default;
};

} // namespace lcd

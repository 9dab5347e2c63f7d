#pragma once

#include "tests/support/bench.h"

namespace lcd::test {

/// These count all bytes on the wire, with addresses, control bytes and sync bytes.
struct WireCosts
{
    int frame = 0;
    int digit = 0; ///< This is an aligned cell of 8x8 in which every dot changes.
};

WireCosts plannedCostsOf(const ModuleConfig &config, Transport transport);

/// This is a module on one of its buses, with the least that its datasheet allows.
struct WiredModule
{
    QString module;
    Transport transport;
    WireCosts least;

    QString name() const { return module + ' ' + nameOf(transport); }
    ExportSettings settings() const;
};

/// Gives each bitmapped module on each of its buses.
QList<WiredModule> wiredModules();

} // namespace lcd::test

#pragma once

#include "engine/display/bus_runner.h"
#include "engine/inspect/finding.h"

namespace lcd {

/// Adds what is wrong with how the I2C writes to a module's own controller were addressed and framed.
void concludeOnI2c(const BusRunner &lcd, Findings &findings);

/// Says that a driver calls these addresses, and the module has none of them.
Finding findingOfWrongAddress(const std::set<int> &called, const QList<int> &own);

/// Gives the first few, in hex.
QString spelledAddresses(const std::set<int> &addresses);

} // namespace lcd

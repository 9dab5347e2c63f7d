#pragma once

#include "engine/display/module_config.h"

#include <chrono>

namespace lcd {

/// This says how a module hangs on the bridge. A family that has one wiring ignores this.
struct BridgeWiring
{
    Transport transport = Transport::FourWires;
    bool hasReadWire = false; ///< R/W goes to the board or the backpack, and not to ground.
    bool isShield = false;    ///< The four wires are an LCD keypad shield's, which has R/W at ground.

    static QStringList busNames() { return {"4", "8", "i2c", "keypad-shield", "spi", "serial"}; }
    static QStringList busTitles();
    /// Both take a bus as its index in those lists.
    static BridgeWiring ofBus(int bus, bool hasReadWire);
    int bus() const;
    /// Gives the indexes of the buses that the module can hang on, the usual one first.
    static QList<int> busesFor(const ModuleSpec &spec);
    /// A wiring that was chosen for another module gives way to this one's usual one.
    Transport transportOn(const ModuleConfig &config) const;

    bool canRead(const ModuleConfig &config) const
    {
        return (hasReadWire && !isShield && config.traits().hasTextLayer) || config.traits().isAlwaysRead;
    }
    bool isOnShield(const ModuleConfig &config) const
    {
        return isShield && config.spec().offers(Transport::FourWires);
    }
    bool isBackpack(const ModuleConfig &config) const { return transportOn(config) == Transport::Pcf8574; }
    bool operator==(const BridgeWiring &) const = default;
};

struct LinkSettings
{
    QString port;
    QString protocol = "bridge";
    int baud = 0; ///< It is 0 for the protocol's default.
    /// Opening the port resets most Arduino boards; their boot loader and a banner take about this long.
    /// The bridge cuts it short by announcing itself.
    std::chrono::milliseconds settleTime{2500};
    BridgeWiring wiring;

    bool operator==(const LinkSettings &) const = default;
};

/// This is what to change on the device itself. The levels are its own, from 0 to 255.
struct Adjustment
{
    std::optional<int> backlight;
    std::optional<int> contrast;
    bool storesSize = false; ///< This is for a backpack that keeps the display's size in its EEPROM.

    bool isEmpty() const { return !backlight && !contrast && !storesSize; }
    /// Gives this adjustment, with what `later` changes.
    Adjustment then(const Adjustment &later) const
    {
        return {later.backlight ? later.backlight : backlight, later.contrast ? later.contrast : contrast,
                later.storesSize || storesSize};
    }
};

} // namespace lcd

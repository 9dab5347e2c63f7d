#pragma once

#include "engine/link/bridge/board_wiring.h"

namespace lcd {

/// These are the common ways of wiring a module to an Arduino.
enum class WiringPreset { Bridge, LiquidCrystal, KeypadShield, I2cBackpack, Spi, Serial, Parallel };

/// Both are in the order of WiringPreset.
QStringList wiringPresetNames();
QStringList wiringPresetTitles(const ModuleSpec &spec);

/// Gives those that suit the module, the bridge's first.
QList<WiringPreset> wiringPresetsFor(const ModuleSpec &spec);

/// The bridge's has all eight data lines and R/W, so that it serves for four wires as well. For a bitmapped
/// module it is the usual bus. Throws Error if the module cannot be wired that way.
BoardWiring wiringOfPreset(WiringPreset preset, const ModuleConfig &config);

/// Takes "rs=8,e=9,rw=none". A signal that is given a pin takes it from any other. Throws Error.
void changePins(BoardWiring &wiring, const QString &list, const ModuleConfig &config);

} // namespace lcd

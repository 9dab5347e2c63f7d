#pragma once

#include "engine/display/module_config.h"

#include <QMap>

namespace lcd {

/// These are the logic lines of every kind of module, and of an I2C backpack.
enum class Signal : uint8_t {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    Rs,
    Rw,
    E,
    E2,
    Wr,
    Rd,
    Ce,
    Cd,
    Reset,
    Fs,
    Backlight,
    Cs1, ///< These three select chips on a parallel bus.
    Cs2,
    Cs3,
    Cs, ///< These four are of SPI, and all but D/C of an ST7920's serial line.
    Dc,
    Sck,
    Mosi,
    Sda,
    Scl
};

/// Levels have a bit for each Signal, set while it is high. The low byte is the data bus.
using Levels = uint32_t;
constexpr Levels dataLines = 0xFF;

constexpr Levels bitOf(Signal signal)
{
    return Levels(1) << int(signal);
}

/// These are in the order of Signal, as options and settings spell them.
QStringList signalNames();
/// As datasheets do: "DB4", "R/W", "/WR".
QString titleOf(Signal signal);
/// Knows the usual spellings, in any case: "DB4", "D4", "R/W", "EN", "/WR", "nCS". Makers use some for
/// several signals, such as "SCL" for either clock, so it gives the likeliest of those that are offered.
std::optional<Signal> signalNamed(const QString &name, const QList<Signal> &offered);

/// These give the signals that a module has on all of its buses, and on one.
QList<Signal> signalsOf(const ModuleSpec &spec);
QList<Signal> signalsOf(const ModuleSpec &spec, Transport transport);

/// Reads a list such as "rs=8,e=9". Throws Error for a signal that is not offered.
QList<std::pair<Signal, QString>> parseSignalList(const QString &list, const QList<Signal> &offered);
/// Puts a signal on a pin or a channel, and takes any other off that. A negative one is none.
void assignSignal(QMap<Signal, int> &places, Signal signal, int place);

/// Gives what lines read as when nothing drives them: the strobes are idle, a serial bus is selected, and FS
/// is as the module is set up.
Levels restLevels(const ModuleConfig &config);

} // namespace lcd

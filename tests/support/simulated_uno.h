#pragma once

#include "engine/modules/bus_runner.h"

#include <QMap>

struct avr_t;

namespace lcd::test {

/// A firmware image on simavr, whose pins work an emulated module.
class SimulatedUno
{
public:
    /// By signal, as in the export's settings: the board's pins, in which A0 is 14, or a backpack's bits.
    using Pins = QMap<QString, int>;

    /// With an address, the module is behind a PCF8574.
    SimulatedUno(const QString &elfPath, BusRunner &lcd, Pins pins, std::optional<int> backpackAddress = {});
    ~SimulatedUno();
    Q_DISABLE_COPY_MOVE(SimulatedUno)

    /// Until the firmware writes to GPIOR0, or for this long.
    void run(int mostMilliseconds);
    /// The least time for which E was high, or WR or RD low.
    Nanoseconds shortestStrobe() const { return m_shortestStrobe; }

private:
    Nanoseconds now() const;
    bool isHigh(const QString &signal) const;
    void takeLevels(uint32_t levels);
    void takeI2cMessage(uint32_t message);
    uint8_t cycle(BusStep::Kind kind);

    avr_t *m_avr;
    BusRunner &m_lcd;
    Pins m_pins;
    std::optional<int> m_backpackAddress;
    uint32_t m_levels = 0;
    bool m_isAddressed = false;
    Nanoseconds m_strobeStart = 0;
    Nanoseconds m_shortestStrobe = INT64_MAX;
};

} // namespace lcd::test

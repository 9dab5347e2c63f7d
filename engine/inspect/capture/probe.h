#pragma once

#include "engine/display/i2c_decoder.h"
#include "engine/display/pin_decoder.h"
#include "engine/inspect/capture/capture_file.h"
#include "engine/link/bridge/board_wiring.h"

#include <set>

namespace lcd {

/// Feeds a capture's levels to a module, through a backpack if they are those of I2C.
class Probe
{
public:
    struct Settings
    {
        std::optional<BoardWiring> backpack; ///< Without an address, it takes the first that is written to.
        Nanoseconds resolution = 1;
        Nanoseconds shift = 0;     ///< It leads from the capture's clock to the module's.
        Nanoseconds deafUntil = 0; ///< A strobe that has begun by then is left out.
    };

    Probe(BusRunner &lcd, Settings settings);

    void take(const CaptureFile::Change &change);

    const PinDecoder &pins() const { return m_pins; }
    const std::set<int> &unanswered() const { return m_unanswered; }
    /// The count for each I2C address that answered.
    const std::map<int, qint64> &bytesWritten() const { return m_bytesWritten; }
    /// Gives the busiest of the addresses that a PCF8574 can have.
    std::optional<int> busiestBackpack() const;

private:
    void takeI2c(const CaptureFile::Change &change);
    void drive(Levels levels, Nanoseconds time);

    Settings m_settings;
    PinDecoder m_pins;
    I2cDecoder m_i2c;
    std::set<int> m_unanswered;
    std::map<int, qint64> m_bytesWritten;
    Levels m_outputs = 0;
};

} // namespace lcd

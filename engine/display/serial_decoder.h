#pragma once

#include "engine/display/bus_runner.h"
#include "engine/display/i2c_decoder.h"
#include "engine/display/signals.h"

namespace lcd {

/// Turns the levels on a module's serial lines into bytes for it: SPI, I2C, or an ST7920's line.
class SerialDecoder
{
public:
    /// With a sample period the levels are a real module's, and an I2C address counts only if it is
    /// acknowledged.
    SerialDecoder(BusRunner &lcd, std::optional<Nanoseconds> samplePeriod);

    /// Gives whether a byte has ended.
    bool take(Levels before, Levels levels, Nanoseconds now);

    /// Gives how often the clock has risen while the module was not selected.
    qint64 unselectedClocks() const { return m_unselectedClocks; }
    /// Gives the I2C addresses that a real bus did not acknowledge.
    const std::set<int> &unanswered() const { return m_unanswered; }

private:
    bool takeI2c(Levels levels, Nanoseconds now);
    bool takeSpiBit(bool isHigh, Levels levels, Nanoseconds now);
    bool takeSyncedBit(bool isHigh, Nanoseconds now);

    BusRunner &m_lcd;
    std::optional<Nanoseconds> m_samplePeriod;
    bool m_hasSyncBytes;
    int m_leastPeriod;
    I2cDecoder m_i2c;
    bool m_isAcknowledged = false;
    std::set<int> m_unanswered;
    uint8_t m_byte = 0;
    int m_bits = 0;
    int m_ones = 0; ///< So many of the last bits were high.
    Nanoseconds m_byteBegan = 0;
    qint64 m_unselectedClocks = 0;
};

} // namespace lcd

#include "engine/display/serial_decoder.h"

#include <utility>

namespace lcd {

SerialDecoder::SerialDecoder(BusRunner &lcd, std::optional<Nanoseconds> samplePeriod)
    : m_lcd(lcd), m_samplePeriod(samplePeriod),
      m_hasSyncBytes(lcd.module().config().spec().offers(Transport::SyncSerial)),
      m_leastPeriod(lcd.module().config().spec().bus.clock)
{
    m_i2c.take(true, true);
}

bool SerialDecoder::take(Levels before, Levels levels, Nanoseconds now)
{
    using enum Signal;
    if ((before ^ levels) & (bitOf(Sda) | bitOf(Scl)))
        return takeI2c(levels, now);
    // A coarse capture shows the select ending in the same sample as the last bit.
    const auto isSelected = [this](Levels lines) {
        return bool(lines & bitOf(Cs)) == m_hasSyncBytes && (lines & bitOf(Reset));
    };
    const bool rises = levels & ~before & bitOf(Sck);
    m_unselectedClocks += rises && !isSelected(before);
    if (!isSelected(before) || !rises) {
        if (!isSelected(before))
            m_bits = m_ones = 0;
        return false;
    }
    const bool isHigh = levels & bitOf(Mosi);
    m_byteBegan = m_bits == 0 ? now : m_byteBegan;
    // Over a whole byte, a capture's samples blur the period much less.
    constexpr int periodsInByte = 7;
    if (const Nanoseconds time = now - m_byteBegan;
        m_bits == periodsInByte && time + m_samplePeriod.value_or(1) <= periodsInByte * m_leastPeriod)
        m_lcd.note({BusViolation::ClockTooFast, uint16_t(time / periodsInByte), uint16_t(m_leastPeriod)});
    return m_hasSyncBytes ? takeSyncedBit(isHigh, now) : takeSpiBit(isHigh, levels, now);
}

bool SerialDecoder::takeI2c(Levels levels, Nanoseconds now)
{
    const auto byte = m_i2c.take(levels & bitOf(Signal::Sda), levels & bitOf(Signal::Scl));
    if (byte && byte->isAddress) {
        m_isAcknowledged = byte->isAcknowledged || !m_samplePeriod;
        if (m_isAcknowledged)
            m_lcd.startI2c(byte->address);
        else
            m_unanswered.insert(byte->address);
    }
    if (!byte || byte->isAddress || byte->isRead || !m_isAcknowledged)
        return false;
    m_lcd.writeI2c(byte->value, now);
    return m_lcd.i2c().isAddressed();
}

bool SerialDecoder::takeSpiBit(bool isHigh, Levels levels, Nanoseconds now)
{
    m_byte = uint8_t(m_byte << 1 | int(isHigh));
    m_bits = (m_bits + 1) % 8;
    if (m_bits == 0)
        m_lcd.run(BusEvent{now, BusEvent::Write,
                           levels & bitOf(Signal::Dc) ? Register::Data : Register::Command, m_byte});
    return m_bits == 0;
}

/// Five ones in a row begin a sync byte, wherever the count of bits stood.
bool SerialDecoder::takeSyncedBit(bool isHigh, Nanoseconds now)
{
    constexpr int onesOfSync = 5;
    m_byte = uint8_t(m_byte << 1 | int(isHigh));
    m_ones = isHigh ? m_ones + 1 : 0;
    m_bits = m_ones >= onesOfSync ? onesOfSync : (m_bits + 1) % 8;
    if (m_bits == 0)
        m_lcd.writeSerial(m_byte, now);
    return m_bits == 0;
}

} // namespace lcd

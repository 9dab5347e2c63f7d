#include "engine/display/i2c_decoder.h"

#include <utility>

namespace lcd {

std::optional<I2cDecoder::Byte> I2cDecoder::take(bool sda, bool scl)
{
    const bool wasSdaHigh = std::exchange(m_sda, sda);
    const bool wasSclHigh = std::exchange(m_scl, scl);
    if (scl && wasSclHigh && sda != wasSdaHigh) {
        m_bits = sda ? -1 : 0;
        m_byte = {.isAddress = true};
    }
    if (m_bits < 0 || !scl || wasSclHigh)
        return std::nullopt;
    if (m_bits++ < 8) {
        m_byte.value = uint8_t(m_byte.value << 1 | int(sda));
        return std::nullopt;
    }
    m_bits = 0;
    m_byte.isAcknowledged = !sda;
    if (m_byte.isAddress) {
        m_byte.address = m_byte.value >> 1;
        m_byte.isRead = m_byte.value & 1;
    }
    return std::exchange(m_byte, {m_byte.address, false, m_byte.isRead});
}

} // namespace lcd

#pragma once

#include <cstdint>
#include <optional>

namespace lcd {

/// Finds the bytes in the levels of SDA and SCL.
class I2cDecoder
{
public:
    struct Byte
    {
        int address = 0;
        bool isAddress = false; ///< This is the transfer's first byte, which has no value.
        bool isRead = false;
        bool isAcknowledged = false;
        uint8_t value = 0;
    };

    /// Gives a byte at its ninth clock, which is when a PCF8574 changes its outputs.
    std::optional<Byte> take(bool sda, bool scl);

private:
    Byte m_byte;
    int m_bits = -1; ///< It is negative outside a transfer.
    bool m_sda = false;
    bool m_scl = false;
};

} // namespace lcd

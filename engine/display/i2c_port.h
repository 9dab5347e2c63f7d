#pragma once

#include "engine/display/chip.h"

#include <QList>

#include <optional>
#include <set>

namespace lcd {

/// This is the I2C side of a controller, which sorts the bytes of each write into commands and data.
class I2cPort
{
public:
    /// This is what has come so far, from which the inspector tells how a driver frames its writes.
    struct Tally
    {
        std::set<int> otherAddresses;
        qint64 ownWrites = 0;
        qint64 dataWrites = 0;
        qint64 fullWrites = 0;      ///< These had as much data as the AVR's Wire library holds.
        qint64 repeatingWrites = 0; ///< These had the control byte again at even steps among their data.
    };

    explicit I2cPort(QList<int> addresses) : m_addresses(std::move(addresses)) {}

    const QList<int> &addresses() const { return m_addresses; }
    /// Begins a transfer, and says whether the controller acknowledges it.
    bool start(int address);
    bool isAddressed() const { return m_isAddressed; }
    /// Gives the register that the byte is for, or none for a control byte.
    std::optional<Register> take(uint8_t byte, BusViolation &violation);
    /// A read is from the register that the last control byte named.
    Register target() const { return m_target; }
    Tally tally() const;

private:
    static constexpr std::array<int, 3> usualChunks{1, 8, 16};

    QList<int> m_addresses;
    Tally m_tally; ///< It lacks the present write.
    Register m_target = Register::Command;
    bool m_isAddressed = false;
    bool m_awaitsControl = true;
    bool m_isSingle = false;
    int m_dataBytes = 0;
    std::array<bool, usualChunks.size()> m_repeatsAfterChunk{};
};

} // namespace lcd

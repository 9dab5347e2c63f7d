#include "engine/display/i2c_port.h"

#include "engine/bus/program.h"

namespace lcd {

bool I2cPort::start(int address)
{
    m_tally = tally();
    m_dataBytes = 0;
    m_repeatsAfterChunk.fill(true);
    m_awaitsControl = true;
    m_isAddressed = m_addresses.contains(address);
    if (m_isAddressed)
        ++m_tally.ownWrites;
    else
        m_tally.otherAddresses.insert(address);
    return m_isAddressed;
}

std::optional<Register> I2cPort::take(uint8_t byte, BusViolation &violation)
{
    if (m_awaitsControl) {
        if (byte & ~(framing::i2cData | framing::i2cSingle))
            violation = {BusViolation::BadControlByte, byte};
        m_target = byte & framing::i2cData ? Register::Data : Register::Command;
        m_isSingle = byte & framing::i2cSingle;
        m_awaitsControl = false;
        return std::nullopt;
    }
    m_awaitsControl = m_isSingle;
    if (m_target == Register::Data && !m_isSingle) {
        ++m_dataBytes;
        for (size_t index = 0; index < usualChunks.size(); ++index)
            m_repeatsAfterChunk[index] &=
                m_dataBytes % (usualChunks[index] + 1) != 0 || byte == framing::i2cData;
    }
    return m_target;
}

I2cPort::Tally I2cPort::tally() const
{
    constexpr int dataInWireBuffer = 31;
    Tally all = m_tally;
    all.dataWrites += m_dataBytes > 0;
    all.fullWrites += m_dataBytes == dataInWireBuffer;
    bool repeats = false;
    for (size_t index = 0; index < usualChunks.size(); ++index)
        repeats = repeats || (m_repeatsAfterChunk[index] && m_dataBytes > usualChunks[index] &&
                              (m_dataBytes + 1) % (usualChunks[index] + 1) == 0);
    all.repeatingWrites += repeats;
    return all;
}

} // namespace lcd

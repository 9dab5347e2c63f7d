#include "engine/link/bridge/outbox.h"

#include "engine/link/bridge/framing.h"
#include "resources/firmware/lcdstudio_bridge/protocol.h"

namespace lcd {

void Outbox::add(const QByteArray &operations, int tag)
{
    m_frames.push_back(
        {framed(char((m_firstNumber + m_frames.size()) & bridge::sequenceMask) + operations), tag});
}

QByteArray Outbox::takeSendable(int window)
{
    // With more than half of the numbers in use, an old answer could pass for a new one.
    const int most = std::min<int>(int(m_frames.size()), bridge::sequenceMask / 2);
    QByteArray bytes;
    while (m_sent < most && (m_sent == 0 || m_bytesSent + m_frames[m_sent].onLine.size() <= window)) {
        m_bytesSent += int(m_frames[m_sent].onLine.size());
        bytes += m_frames[m_sent++].onLine;
    }
    return bytes;
}

std::optional<int> Outbox::acknowledge(uint8_t next)
{
    const int done = (next - m_firstNumber) & bridge::sequenceMask;
    if (done == 0 || done > m_sent)
        return std::nullopt;
    const int tag = m_frames[done - 1].tag;
    for (int count = 0; count < done; ++count) {
        m_bytesSent -= int(m_frames.front().onLine.size());
        m_frames.pop_front();
    }
    m_sent -= done;
    m_firstNumber = next;
    return tag;
}

void Outbox::rewind()
{
    m_sent = 0;
    m_bytesSent = 0;
}

} // namespace lcd

#include "engine/link/bridge/framing.h"

#include <QList>

namespace lcd {
namespace {

constexpr int longestStuffed = 255;

QByteArray crcOf(const QByteArray &frame)
{
    const quint16 crc = qChecksum(frame);
    return QByteArray(1, char(crc)) + char(crc >> 8);
}

QByteArray unstuffed(const QByteArray &stuffed)
{
    QByteArray bytes;
    qsizetype place = 0;
    for (; place < stuffed.size(); place += uint8_t(stuffed[place]))
        bytes += '\0' + stuffed.mid(place + 1, uint8_t(stuffed[place]) - 1);
    if (place != stuffed.size() || stuffed.size() >= longestStuffed || bytes.size() < 4)
        return {};
    const QByteArray frame = bytes.sliced(1).chopped(2);
    return bytes.endsWith(crcOf(frame)) ? frame : QByteArray();
}

} // namespace

QByteArray framed(const QByteArray &frame)
{
    QByteArray stuffed;
    for (const QByteArray &part : (frame + crcOf(frame)).split('\0'))
        stuffed.append(char(part.size() + 1)).append(part);
    return stuffed + '\0';
}

std::optional<QByteArray> FrameReader::take(char byte)
{
    if (byte != 0) {
        if (m_stuffed.size() < longestStuffed)
            m_stuffed += byte;
        return std::nullopt;
    }
    return m_stuffed.isEmpty() ? std::nullopt : std::optional(unstuffed(std::exchange(m_stuffed, {})));
}

} // namespace lcd

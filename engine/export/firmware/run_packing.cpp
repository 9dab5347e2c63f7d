#include "engine/export/firmware/run_packing.h"

#include <QHash>
#include <algorithm>
#include <array>
#include <vector>

namespace lcd {
namespace {

enum PacketKind : uint8_t {
    Literal = 0,
    Shared = 0x7E,
    Skip = 0x7F,
    Run = 0x80,
    Zeros = 0xA0,
    RowAbove = 0xC0,
    TwoBefore = 0xE0
};

struct Packet
{
    PacketKind kind = Literal;
    int length = 0;
    int costToEnd = 0;
};

/// The runtime's code for shared runs takes about this much flash on an AVR.
constexpr int bytesOfCode = 60;
constexpr int longestPackedRun = 200;

struct Repeat
{
    QList<qsizetype> starts;
    qsizetype packets = 0;
    qsizetype savedBytes = 0;
};

/// `starts` has every place that opens as this one does, in order.
Repeat bestRepeatAt(const QByteArrayList &all, qsizetype at, const QList<qsizetype> &starts)
{
    constexpr int bytesOfCall = 3;
    constexpr int mostTried = 64;
    QList<qsizetype> alike = starts.mid(std::ranges::lower_bound(starts, at) - starts.begin(), mostTried);
    Repeat best;
    qsizetype bytes = 0;
    for (qsizetype length = 1;
         length <= longestPackedRun && alike.size() > 1 && !all[at + length - 1].isEmpty(); ++length) {
        bytes += all[at + length - 1].size();
        qsizetype end = 0;
        QList<qsizetype> kept;
        for (const qsizetype start : std::as_const(alike)) {
            if (start >= end && all[start + length - 1] == all[at + length - 1])
                end = kept.emplaceBack(start) + length;
        }
        alike = kept;
        if (const qsizetype saved = (alike.size() - 1) * bytes - alike.size() * bytesOfCall - 1;
            saved > best.savedBytes)
            best = {alike, length, saved};
    }
    return best;
}

} // namespace

QByteArrayList packRuns(const QList<int> &bytes, int rowBytes)
{
    constexpr int longestLiteral = 125;
    constexpr int longestRepeat = 32;
    const int count = int(bytes.size());
    std::vector<Packet> best(count + 1);
    // For each kind of repeat, how many bytes from here on it could stand for.
    std::array<std::pair<PacketKind, int>, 4> reaches{{{Zeros, 0}, {RowAbove, 0}, {TwoBefore, 0}, {Run, 0}}};
    int known = 0;
    int skipped = 0;
    for (int at = count - 1; at >= 0; --at) {
        known = bytes[at] == skippedByte ? 0 : known + 1;
        skipped = bytes[at] == skippedByte ? skipped + 1 : 0;
        const auto equalsEarlier = [&](int distance) {
            return at >= distance && bytes[at] == bytes[at - distance];
        };
        reaches[0].second = bytes[at] == 0 ? reaches[0].second + 1 : 0;
        reaches[1].second = equalsEarlier(rowBytes) ? reaches[1].second + 1 : 0;
        reaches[2].second = equalsEarlier(2) ? reaches[2].second + 1 : 0;
        reaches[3].second = at + 1 < count && bytes[at] == bytes[at + 1] ? reaches[3].second + 1 : 1;
        best[at].costToEnd = INT_MAX;
        const auto consider = [&](PacketKind kind, int length, int cost) {
            if (cost + best[at + length].costToEnd < best[at].costToEnd)
                best[at] = {kind, length, cost + best[at + length].costToEnd};
        };
        for (const auto &[kind, reach] : reaches) {
            for (int length = std::min({reach, longestRepeat, known}); length > 0; --length)
                consider(kind, length, kind == Run ? 2 : 1);
        }
        for (int length = std::min(known, longestLiteral); length > 0; --length)
            consider(Literal, length, 1 + length);
        if (skipped > 0)
            consider(Skip, skipped, 2);
    }

    QByteArrayList packets;
    for (int at = 0; at < count; at += best[at].length) {
        const auto [kind, length, cost] = best[at];
        QByteArray &packet = packets.emplaceBack(1, char(kind == Literal ? length
                                                         : kind == Skip  ? kind
                                                                         : kind | (length - 1)));
        for (const int byte :
             kind == Skip ? QList{length} : bytes.mid(at, kind == Literal ? length : kind == Run))
            packet += char(byte);
    }
    return packets;
}

QByteArray shareRuns(const QList<QByteArrayList *> &blocks)
{
    // An empty packet parts the blocks, and takes the place of each that has been moved.
    QByteArrayList all;
    for (const QByteArrayList *block : blocks)
        all += *block + QByteArrayList(1);
    const QByteArrayList original = all;
    QHash<QByteArray, QList<qsizetype>> startsByOpening;
    for (qsizetype at = 0; at + 1 < all.size(); ++at)
        startsByOpening[all[at] + all[at + 1]].append(at);

    QByteArray table;
    QByteArrayList calls(all.size());
    for (qsizetype at = 0;
         at + 1 < all.size() && table.size() < UINT16_MAX - longestPackedRun * UINT8_MAX / 2; ++at) {
        const Repeat repeat = bestRepeatAt(all, at, startsByOpening.value(all[at] + all[at + 1]));
        for (const qsizetype start : repeat.starts) {
            calls[start] = QByteArray(1, char(Shared)) + char(table.size()) + char(table.size() >> 8);
            std::fill_n(all.begin() + start, repeat.packets, QByteArray());
        }
        if (!repeat.starts.isEmpty())
            table += original.sliced(at, repeat.packets).join() + char(Shared);
    }
    if (all.join().size() + calls.join().size() + table.size() + bytesOfCode >= original.join().size())
        return {};
    qsizetype at = 0;
    for (QByteArrayList *block : blocks) {
        for (QByteArray &packet : *block) {
            packet = all[at] + calls[at];
            ++at;
        }
        ++at;
    }
    return table;
}

} // namespace lcd

#pragma once

#include <QByteArray>
#include <QList>

namespace lcd {

/// A byte of this value is passed over, and keeps what the RAM has.
constexpr int skippedByte = -1;

/// Gives the shortest list of the packets that the runtime unpacks. A header of 1 to 125 is followed
/// by that many bytes, and 7F by a count of skipped ones. Any other stands for 1 to 32 bytes, by its low five
/// bits: 80 for the byte after it, A0 for zeros, C0 for those `rowBytes` earlier, and E0 for those two
/// earlier.
QByteArrayList packRuns(const QList<int> &bytes, int rowBytes);

/// Moves each run of packets that the blocks have more than once into the table that it returns, where that
/// saves flash. A header of 7E and the run's place stand for it, and 7E ends it there.
QByteArray shareRuns(const QList<QByteArrayList *> &blocks);

} // namespace lcd

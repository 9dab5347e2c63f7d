#pragma once

#include "engine/base/bitmap.h"

namespace lcd {

/// How dots lie in bytes. A set bit is a dark dot.
enum class Packing {
    Rows,         ///< each padded to whole bytes, the left dot in bit 7
    XbmRows,      ///< the left dot in bit 0
    SixDotRows,   ///< six dots to a byte, the left one in bit 5
    Pages,        ///< bands of eight rows, a byte for each column, the top dot in bit 0
    FlippedPages, ///< the top dot in bit 7
    Columns,      ///< all of one column before the next, the top dot in bit 0
    UnpaddedRows, ///< one stream of bits, from bit 7 down
};

/// Both in the order of Packing.
QStringList packingNames();
QStringList packingTitles();

int packedSize(QSize dots, Packing packing);
/// The most rows of this width that so many bytes hold.
int rowsPackedIn(qsizetype bytes, int width, Packing packing);

QByteArray pack(const Bitmap &dots, Packing packing);
/// Bytes that are missing count as clear.
Bitmap unpack(const QByteArray &bytes, QSize size, Packing packing);

} // namespace lcd

#pragma once

#include "engine/model/element.h"

namespace lcd {

/// This is what the painters of gauges, charts and bars share.

/// Gives a count of at most `most` that parts the range into round steps, where there is one.
int roundDivisionsOf(ValueRange range, int most);

/// Gives the values as the labels of a scale, without the decimals that none of them needs.
QStringList labelsOfValues(const QList<int32_t> &values, int decimals, char32_t separator);

/// Gives the dots that `inkRow` sets, one row of the runtime's bits at a time.
Bitmap dotsOfRows(QSize size, const std::function<void(uint8_t *row, int y)> &inkRow);

/// Sets the dark ones of these dots, within the edges of `marks`.
void addMarks(Bitmap &marks, QPoint corner, const Bitmap &dots);

} // namespace lcd

#include "engine/painting/scales.h"

#include "engine/runtime/looks.h"

namespace lcd {

int roundDivisionsOf(ValueRange range, int most)
{
    const qint64 span = qint64(range.second) - range.first;
    int even = 0;
    for (int count = most; count >= 2; --count) {
        qint64 step = span % count == 0 ? span / count : 0;
        even = even == 0 && step != 0 ? count : even;
        while (step != 0 && step % 10 == 0)
            step /= 10;
        if (step == 1 || step == 2 || step == 5 || step == 25)
            return count;
    }
    return even != 0 ? even : int(std::min<qint64>(span, 2));
}

QStringList labelsOfValues(const QList<int32_t> &values, int decimals, char32_t separator)
{
    int32_t unit = 1;
    for (; decimals > 0 &&
           std::ranges::all_of(values, [unit](int32_t value) { return value / unit % 10 == 0; });
         --decimals)
        unit *= 10;
    QStringList labels;
    for (const int32_t value : values)
        labels.append(QString::fromStdU32String(
                          NumberFormat{decimals, separator}.write(value / unit, LONGEST_VALUE).value_or(U""))
                          .trimmed());
    return labels;
}

Bitmap dotsOfRows(QSize size, const std::function<void(uint8_t *row, int y)> &inkRow)
{
    Bitmap dots(size);
    for (int y = 0; y < size.height(); ++y) {
        std::vector<uint8_t> row(size_t(size.width()) / 8 + 1);
        inkRow(row.data(), y);
        bool *const first = dots.mutableRow(y);
        for (int x = 0; x < size.width(); ++x)
            first[x] = (row[x / 8] << x % 8 & 0x80) != 0;
    }
    return dots;
}

void addMarks(Bitmap &marks, QPoint corner, const Bitmap &dots)
{
    for (const QPoint dot : pointsIn(dots.rect() & marks.rect().translated(-corner))) {
        if (dots.at(dot))
            marks.set(corner + dot, true);
    }
}

} // namespace lcd

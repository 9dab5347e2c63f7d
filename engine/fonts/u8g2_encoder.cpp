#include "engine/editing/font_editing.h"
#include "engine/fonts/format_limits.h"
#include "engine/fonts/u8g2_font.h"

#include <bit>

namespace lcd {
namespace {

constexpr int longestRecord = 254;
constexpr int glyphsInLookupBlock = 101;

/// A run has clear dots, and then dark ones.
using Run = std::pair<int, int>;

struct RunWidths
{
    int clear;
    int dark;
};

struct Record
{
    char32_t code;
    /// These are the width, height, left, bottom and advance. The last three are signed.
    std::array<int, 5> metrics;
    std::vector<Run> runs;
};

using MetricWidths = std::array<int, 5>;

/// Fills each byte from bit 0 upwards.
class BitWriter
{
public:
    void put(int value, int width)
    {
        for (int bit = 0; bit < width; ++bit, ++m_count) {
            if (m_count % 8 == 0)
                m_bytes += '\0';
            m_bytes.back() = char(m_bytes.back() | (value >> bit & 1) << m_count % 8);
        }
    }
    const QByteArray &bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
    int m_count = 0;
};

struct BitCounter
{
    int count = 0;

    void put(int /*value*/, int width) { count += width; }
};

int bottomOf(QRect box)
{
    return box.isEmpty() ? 0 : -1 - box.bottom();
}

Record recordOf(char32_t code, const FontGlyph &glyph)
{
    Record record{
        code,
        {glyph.dots.width(), glyph.dots.height(), glyph.corner.x(), bottomOf(glyph.box()), glyph.advance}};
    const FormatLimits limits{"u8g2", code};
    limits.checkCode(lastU8g2Code);
    limits.check(Tr::tr("a width of"), record.metrics[0], 0, 127);
    limits.check(Tr::tr("a height of"), record.metrics[1], 0, 127);
    limits.check(Tr::tr("its left edge at"), record.metrics[2], -128, 127);
    limits.check(Tr::tr("its bottom edge at"), record.metrics[3], -128, 127);
    limits.check(Tr::tr("an advance of"), record.metrics[4], 0, 127);
    const bool *const end = glyph.dots.row(glyph.dots.height());
    for (const bool *clear = glyph.dots.row(0); clear != end;) {
        const bool *const dark = std::find(clear, end, true);
        const bool *const next = std::find(dark, end, false);
        record.runs.emplace_back(dark - clear, next - dark);
        clear = next;
    }
    return record;
}

MetricWidths metricWidthsOf(const std::vector<Record> &records)
{
    MetricWidths widths{1, 1, 1, 1, 1};
    for (const Record &record : records) {
        for (size_t index = 0; index < widths.size(); ++index) {
            const int value = record.metrics[index];
            const int needed =
                int(std::bit_width(unsigned(value < 0 ? ~value : value))) + (index < 2 ? 0 : 1);
            widths[index] = std::max(widths[index], needed);
        }
    }
    return widths;
}

template <typename Sink>
void writeBits(Sink &sink, const Record &record, const MetricWidths &metrics, RunWidths widths)
{
    for (size_t index = 0; index < metrics.size(); ++index)
        sink.put(record.metrics[index] + (index < 2 ? 0 : 1 << (metrics[index] - 1)), metrics[index]);
    Run previous{-1, -1};
    const auto emitPair = [&](int clear, int dark) {
        const bool repeats = previous == Run(clear, dark);
        if (previous.first >= 0)
            sink.put(repeats ? 1 : 0, 1);
        if (!repeats)
            sink.put(clear | dark << widths.clear, widths.clear + widths.dark);
        previous = {clear, dark};
    };
    const int mostClear = (1 << widths.clear) - 1;
    const int mostDark = (1 << widths.dark) - 1;
    for (const auto &run : record.runs) {
        int clear = run.first;
        int dark = run.second;
        for (; clear > mostClear; clear -= mostClear)
            emitPair(mostClear, 0);
        for (; dark > mostDark; dark -= mostDark)
            emitPair(std::exchange(clear, 0), mostDark);
        emitPair(clear, dark);
    }
    sink.put(0, 1);
}

int recordSize(const Record &record, const MetricWidths &metrics, RunWidths widths)
{
    BitCounter bits;
    writeBits(bits, record, metrics, widths);
    return (record.code > 0xFF ? 3 : 2) + (bits.count + 7) / 8;
}

/// Gives the smallest widths among those that keep every record within the limit, if any do.
RunWidths bestRunWidths(const std::vector<Record> &records, const MetricWidths &metrics)
{
    RunWidths best{};
    std::pair bestCost(INT_MAX, INT_MAX);
    for (RunWidths widths{2, 2}; widths.clear <= 8; ++widths.clear) {
        for (widths.dark = 2; widths.dark <= 6; ++widths.dark) {
            std::pair cost(longestRecord, 0);
            for (auto record = records.begin(); record != records.end() && cost < bestCost; ++record) {
                const int size = recordSize(*record, metrics, widths);
                cost = {std::max(cost.first, size), cost.second + size};
            }
            if (cost < bestCost)
                std::tie(bestCost, best) = std::pair(cost, widths);
        }
    }
    return best;
}

QByteArray bigWord(qsizetype value)
{
    return QByteArray(1, char(value >> 8)) + char(value);
}

QByteArray recordBytes(const Record &record, const MetricWidths &metrics, RunWidths widths)
{
    const int size = recordSize(record, metrics, widths);
    if (size > longestRecord)
        throw Error(formatted(Tr::tr("the glyph of %1 packs into %2 bytes, and u8g2 allows up to %3; make "
                                     "the font smaller, or choose another format"),
                              describeCharacter(record.code), size, longestRecord));
    BitWriter bits;
    writeBits(bits, record, metrics, widths);
    return bigWord(record.code).right(record.code > 0xFF ? 2 : 1) + char(size) + bits.bytes();
}

/// Gives header bytes 9 to 16.
QByteArray fontMeasures(const Font &font)
{
    const auto boxOf = [&](char32_t code, QRect fallback) {
        const FontGlyph *glyph = font.glyphs.find(code);
        return glyph ? glyph->box() : fallback;
    };
    const QRect all = inkBounds(font);
    if (all.width() > 255 || all.height() > 255)
        throw Error(formatted(Tr::tr("its glyphs together span %1 dots, and u8g2 allows 255 each way; make "
                                     "the font smaller, or choose another format"),
                              toText(all.size())));
    const int top = -boxOf(U'A', boxOf(U'1', {})).top();
    const int bottom = bottomOf(boxOf(U'g', {}));
    const QRect bracket = boxOf(U'(', {});
    QByteArray bytes;
    for (const int value :
         {all.width(), all.height(), all.left(), bottomOf(all), top, bottom,
          bracket.isEmpty() ? top : -bracket.top(), bracket.isEmpty() ? bottom : bottomOf(bracket)})
        bytes += char(value);
    return bytes;
}

/// Gives the lookup table, and the records for codes past 255.
QByteArray highPart(const QList<std::pair<char32_t, QByteArray>> &records)
{
    const qsizetype blocks =
        std::max<qsizetype>(1, (records.size() + glyphsInLookupBlock - 1) / glyphsInLookupBlock);
    QByteArray table;
    QByteArray body;
    qsizetype jump = blocks * 4;
    for (qsizetype block = 0; block < blocks; ++block) {
        const auto members = records.mid(block * glyphsInLookupBlock, glyphsInLookupBlock);
        table += bigWord(jump) + bigWord(block + 1 == blocks ? lastU8g2Code : members.last().first);
        jump = 0;
        for (const auto &[code, bytes] : members) {
            body += bytes;
            jump += bytes.size();
        }
    }
    return table + body + bigWord(0);
}

} // namespace

QByteArray encodeU8g2(const Font &font)
{
    std::vector<Record> records;
    font.glyphs.forEach(
        [&](char32_t code, const FontGlyph &glyph) { records.push_back(recordOf(code, glyph)); });
    const MetricWidths metrics = metricWidthsOf(records);
    const RunWidths widths = bestRunWidths(records, metrics);

    QByteArray low;
    QList<std::pair<char32_t, QByteArray>> high;
    QMap<char32_t, qsizetype> positions;
    for (const Record &record : records) {
        if (record.code > 0xFF) {
            high.append({record.code, recordBytes(record, metrics, widths)});
        } else {
            positions[record.code] = low.size();
            low += recordBytes(record, metrics, widths);
        }
    }
    low += bigWord(0);

    QByteArray header;
    for (const int value : {int(records.size()), 0, widths.clear, widths.dark})
        header += char(value);
    for (const int width : metrics)
        header += char(width);
    return header + fontMeasures(font) + bigWord(positions.value(U'A')) + bigWord(positions.value(U'a')) +
           bigWord(low.size()) + low + highPart(high);
}

} // namespace lcd

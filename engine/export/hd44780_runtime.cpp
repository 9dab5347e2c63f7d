#include "engine/base/wording.h"
#include "engine/compose/hd44780_planner.h"
#include "engine/export/c_runtime.h"
#include "engine/export/c_text.h"
#include "engine/modules/cell_shape.h"

#include <numeric>

namespace lcd {
namespace {

/// The oscillator of a 270 kHz part may run as slowly as 190 kHz.
int slowestMicroseconds(Nanoseconds typical)
{
    return int((typical * 270 / 190 + microsecond - 1) / microsecond);
}

/// Each distinct shape of the project, once.
class GlyphTable
{
public:
    explicit GlyphTable(QSize cell) : m_cell(cell) {}

    qsizetype indexOf(const LoadedSlot &glyph)
    {
        const auto [entry, isNew] = m_indices.try_emplace(glyph.shape, m_entries.size());
        if (isNew)
            m_entries.append(describe(glyph, entry->second));
        return entry->second;
    }

    const QVariantList &entries() const { return m_entries; }

private:
    QVariantMap describe(const LoadedSlot &glyph, qsizetype index) const
    {
        const QStringList picture = toRows(toBitmap(glyph.shape, m_cell));
        QStringList rows;
        for (int y = 0; y < m_cell.height(); ++y)
            rows.append(filled("        %1, /* %2 */", byteLiteral(glyph.shape[y]), picture[y]));
        return {{"index", index}, {"label", commentSafe(glyph.label)}, {"rows", rows.join('\n')}};
    }

    QSize m_cell;
    std::map<CellShape, qsizetype> m_indices;
    QVariantList m_entries;
};

/// For each row, the columns that any screen needs: the glass, and as far past it as some text runs.
QList<int> columnsToWrite(const Family &family, const QList<ComposedScreen> &screens)
{
    QList<int> columns(family.setup().cells().height(), family.setup().cells().width());
    for (const ComposedScreen &screen : screens) {
        for (const QPoint cell : pointsIn(screen.codes.rect())) {
            if (screen.codes.at(cell) != Hd44780::blankCode && family.addressOf(cell))
                columns[cell.y()] = std::max(columns[cell.y()], cell.x() + 1);
        }
    }
    return columns;
}

QStringList textRecords(const Family &family, const ComposedScreen &screen, int row, int columns)
{
    QStringList lines;
    const auto addressAt = [&](int x) { return family.addressOf({x, row}).value_or(CellAddress()).address; };
    for (int start = 0, end = 1; start < columns; start = end++) {
        // The halves of a split row are apart in RAM.
        while (end < columns && addressAt(end) == addressAt(end - 1) + 1)
            ++end;
        lines.append(
            filled("    TEXT(%1, %2), /* row %3 */", byteLiteral(addressAt(start)), end - start, row + 1));
        lines += byteLines({screen.codes.row(row) + start, size_t(end - start)}, columns % 20 == 0 ? 10 : 8);
    }
    return lines;
}

QStringList screenTable(const Family &family, const ComposedScreen &screen, const QList<int> &columns,
                        GlyphTable &glyphs)
{
    const auto &chips = std::get<Hd44780Image>(screen.image).chips;
    QStringList lines;
    for (int chip = 0; chip < int(chips.size()); ++chip) {
        if (chips.size() > 1)
            lines.append(filled("    SELECT(%1),", 1 << chip));
        for (const LoadedSlot &glyph : screen.loaded) {
            if (glyph.chip == chip)
                lines.append(filled("    GLYPH(%1, %2), /* \"%3\" */", glyph.code, glyphs.indexOf(glyph),
                                    commentSafe(glyph.label)));
        }
        for (int row = 0; row < columns.size(); ++row) {
            if (family.addressOf({0, row}).value_or(CellAddress()).chip == chip)
                lines += textRecords(family, screen, row, columns[row]);
        }
        if (const KnownByte cursor = chips[chip].address)
            lines.append(filled("    TEXT(%1, 0), /* the cursor's place */", byteLiteral(*cursor & 0x7F)));
        const int control = chips[chip].control.value_or(0);
        lines.append(filled("    DISPLAY_ON%1%2,", control & Hd44780::CursorOn ? " | UNDERLINE" : "",
                            control & Hd44780::BlinkOn ? " | BLINK" : ""));
    }
    return lines;
}

} // namespace

CRuntime hd44780Runtime(const Family &family, const QList<ComposedScreen> &screens, Wiring wiring)
{
    const Setup &setup = family.setup();
    const QList<int> columns = columnsToWrite(family, screens);
    GlyphTable glyphs(setup.cell());
    QList<QStringList> tables;
    for (const ComposedScreen &screen : screens)
        tables.append(screenTable(family, screen, columns, glyphs));

    const Hd44780::Timing &timing = setup.spec().execution;
    const int functionSet = functionSetFor(setup) | (wiring == Wiring::EightWires ? Hd44780::EightBit : 0);
    return {"c/hd44780.c",
            {{"fourWires", wiring == Wiring::FourWires},
             {"twoChips", setup.spec().chipCount() == 2},
             {"functionSet", byteLiteral(functionSet)},
             {"writeMicroseconds", slowestMicroseconds(std::max(timing.instruction, timing.data))},
             {"clearMicroseconds", slowestMicroseconds(timing.home)},
             {"resetMicroseconds", std::max(4500, slowestMicroseconds(timing.home))},
             {"glyphRows", setup.cell().height()},
             {"hasGlyphs", !glyphs.entries().isEmpty()},
             {"manyGlyphs", glyphs.entries().size() > 256},
             {"glyphs", glyphs.entries()}},
            tables,
            std::reduce(columns.begin(), columns.end()) * screens.size() +
                glyphs.entries().size() * setup.cell().height()};
}

} // namespace lcd

#include "engine/controllers/hd44780/hd44780_code.h"

#include "engine/base/wording.h"
#include "engine/controllers/hd44780/hd44780.h"
#include "engine/controllers/hd44780/hd44780_planner.h"

namespace lcd {
namespace {

/// The oscillator of a 270 kHz part may run as slowly as 190 kHz.
int slowestMicroseconds(Nanoseconds typical)
{
    return int((typical * 270 / 190 + microsecond - 1) / microsecond);
}

QList<LoadedSlot> inOrderOfCode(QList<LoadedSlot> glyphs)
{
    std::ranges::sort(glyphs, {}, [](const LoadedSlot &glyph) { return std::pair(glyph.chip, glyph.code); });
    return glyphs;
}

class Hd44780Code final : public ControllerCode
{
public:
    explicit Hd44780Code(const Composer &composer)
        : m_family(composer.family()), m_config(m_family.config()),
          m_columns(m_config.cells().height(), m_config.cells().width())
    {
        takeIn(composer);
    }

    void takeIn(const Composer &language) override
    {
        for (int index = 0; index < language.scene().screens.size(); ++index)
            survey(language.compose(index));
    }

    DataTable screenTable(const ComposedScreen &screen) override
    {
        const auto &chips = screen.image.as<Hd44780Image>().chips;
        DataTable table;
        for (int chip = 0; chip < int(chips.size()); ++chip) {
            if (chips.size() > 1)
                table.addRecord(formatted("SELECT(%1)", 1 << chip), {1 << chip});
            addGlyphRecords(table, inOrderOfCode(screen.loaded), chip);
            for (int row = 0; row < m_columns.size(); ++row) {
                if (placeOf({0, row}).chip == chip)
                    addTextRecords(table, screen, row);
            }
            if (const KnownByte cursor = chips[chip].address)
                table.addRecord(formatted("TEXT(%1, 0)", byteLiteral(*cursor & 0x7F)), {*cursor, 0},
                                "the cursor's place");
            const int control = chips[chip].control.value_or(0);
            table.addRecord(formatted("DISPLAY_ON%1%2", control & Hd44780::CursorOn ? " | UNDERLINE" : "",
                                      control & Hd44780::BlinkOn ? " | BLINK" : ""),
                            {control});
        }
        table.addRecord("END", {0});
        return table;
    }

    QList<Call> afterCells(const Screen &screen) const override
    {
        // Writing moves the cursor, and so does loading a glyph.
        const Cursor &cursor = screen.cursor;
        const auto place = m_family.addressOf(cursor.cell);
        if (!place || (!cursor.shown && !cursor.blinks))
            return {};
        return {{"restore_cursor", {byteLiteral(place->chip << 7 | place->address)}}};
    }

    Grounds groundsOf(const QList<ScreenGroup> &groups, QRect /*liveRows*/, int mostWrites) const override
    {
        Grounds grounds{.masters = QList<DataTable>(groups.size())};
        for (const ScreenGroup &group : groups) {
            for (const ControllerImage &image : group.images)
                grounds.screens.append(groundOf(image, mostWrites));
        }
        return grounds;
    }

    int styleOf(const Cursor &cursor) const override
    {
        return (cursor.shown ? Hd44780::CursorOn : 0) | (cursor.blinks ? Hd44780::BlinkOn : 0);
    }

    Costs costs() const override { return {.cell = 2, .glyph = m_config.cell().height() + 2, .reveal = 3}; }

    void finish(Firmware &firmware, Transport transport) override
    {
        // An interface has its own table of shapes.
        if (firmware.interface)
            m_glyphIndexes.clear();
        const ExecutionTimes &timing = m_config.spec().execution;
        QStringList rowStarts;
        for (int row = 0; row < m_columns.size(); ++row)
            rowStarts.append(byteLiteral(placeOf({0, row}).chip << 7 | placeOf({0, row}).address));
        firmware.settings.insert(
            {{"FOUR_WIRES", carriesNibbles(transport)},
             {"RESETS", transport != Transport::Relayed},
             {"TWO_CHIPS", m_config.spec().chipCount() == 2},
             {"IS_SPLIT", m_config.spec().isSplit},
             {"SPLIT_COLUMN", m_config.cells().width() / (m_config.spec().isSplit ? 2 : 1)},
             {"ROW_STARTS", rowStarts.join(", ") + ','},
             {"FUNCTION_SET", byteLiteral(functionSetFor(m_config) |
                                          (transport == Transport::EightWires ? Hd44780::EightBit : 0))},
             {"WRITE_US", slowestMicroseconds(std::max(timing.instruction, timing.data))},
             {"CLEAR_US", slowestMicroseconds(timing.home)},
             {"RESET_US", std::max(4500, slowestMicroseconds(timing.home))},
             {"HAS_GLYPHS", !m_glyphIndexes.empty()},
             {"MANY_GLYPHS", hasManyGlyphs()}});
        if (!m_glyphIndexes.empty())
            firmware.addTable("all", "glyphs", m_glyphs);
    }

private:
    /// The rows of the glass are all live, so only what lies past its edge is left.
    Ground groundOf(const ControllerImage &image, int mostWrites) const
    {
        const Hd44780Image::Chip &chip = image.as<Hd44780Image>().chips.front();
        Ground ground{.display = Hd44780::DisplayControl | Hd44780::DisplayOn};
        for (int row = 0; row < m_columns.size(); ++row) {
            for (int column = m_config.cells().width(); column < m_columns[row];) {
                const int address = placeOf({column, row}).address;
                QByteArray codes;
                for (; column < m_columns[row] && codes.size() + 1 < mostWrites; ++column)
                    codes += char(chip.ddram[placeOf({column, row}).address].value_or(Hd44780::blankCode));
                ground.chunks.addWords({int(codes.size()) + 1}, "writes");
                ground.chunks.addRecord(formatted("TEXT(%1, %2)", byteLiteral(address), codes.size()),
                                        {Hd44780::SetDdramAddress | address, int(codes.size())},
                                        formatted("past the edge of row %1", row + 1));
                ground.chunks.add(codes);
                ground.chunks.addRecord("END", {0});
            }
        }
        return ground;
    }

    CellAddress placeOf(QPoint cell) const { return m_family.addressOf(cell).value_or(CellAddress()); }
    bool hasManyGlyphs() const { return m_glyphIndexes.size() > 256; }

    /// Screens share their glyphs. Each writes as far past the glass as the text of any runs, to clear that.
    void survey(const ComposedScreen &screen)
    {
        for (const LoadedSlot &glyph : inOrderOfCode(screen.loaded)) {
            if (const auto [entry, isNew] =
                    m_glyphIndexes.try_emplace(glyph.shape, int(m_glyphIndexes.size()));
                isNew)
                addShapeRows(m_glyphs, glyph.shape, m_config.cell(),
                             formatted("%1: \"%2\"", entry->second, glyph.label));
        }
        for (const QPoint cell : pointsIn(screen.codes.rect())) {
            if (screen.codes.at(cell) != Hd44780::blankCode && m_family.addressOf(cell))
                m_columns[cell.y()] = std::max(m_columns[cell.y()], cell.x() + 1);
        }
    }

    /// Glyphs that follow each other both in CGRAM and in the shared table take one record.
    void addGlyphRecords(DataTable &table, QList<LoadedSlot> glyphs, int chip) const
    {
        glyphs.removeIf([chip](const LoadedSlot &glyph) { return glyph.chip != chip; });
        for (qsizetype at = 0; at < glyphs.size();) {
            const int code = glyphs[at].code;
            const int index = m_glyphIndexes.at(glyphs[at].shape);
            QStringList labels;
            while (at < glyphs.size() && glyphs[at].code == code + labels.size() &&
                   m_glyphIndexes.at(glyphs[at].shape) == index + labels.size())
                labels.append('"' + glyphs[at++].label + '"');
            table.addRecord(formatted("GLYPHS(%1, %2, %3)", code, index, labels.size()),
                            {Hd44780::SetCgramAddress | code << 3 | int(labels.size() - 1), index},
                            labels.join(", "));
            if (hasManyGlyphs())
                table.lines.last().bytes += char(index >> 8);
        }
    }

    void addTextRecords(DataTable &table, const ComposedScreen &screen, int row) const
    {
        const int columns = m_columns[row];
        for (int start = 0, end = 1; start < columns; start = end++) {
            // The halves of a split row are apart in RAM.
            while (end < columns && placeOf({end, row}).address == placeOf({end - 1, row}).address + 1)
                ++end;
            const int address = placeOf({start, row}).address;
            table.addRecord(formatted("TEXT(%1, %2)", byteLiteral(address), end - start),
                            {Hd44780::SetDdramAddress | address, end - start}, formatted("row %1", row + 1));
            table.add({reinterpret_cast<const char *>(screen.codes.row(row) + start), end - start}, {},
                      columns % 20 == 0 ? 10 : 8);
        }
    }

    const Family &m_family;
    const ModuleConfig &m_config;
    QList<int> m_columns; ///< So many are written in each row.
    std::map<CellShape, int> m_glyphIndexes;
    DataTable m_glyphs;
};

} // namespace

std::unique_ptr<ControllerCode> hd44780Code(const Composer &composer)
{
    return std::make_unique<Hd44780Code>(composer);
}

} // namespace lcd

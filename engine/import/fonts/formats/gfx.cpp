#include "engine/fonts/gfx_font.h"
#include "engine/fonts/u8g2_font.h"
#include "engine/import/fonts/font_readers.h"

namespace lcd {

/// Reads Adafruit's header, or the .bin that the studio exports of one.
std::optional<ImportedFont> readGfx(FontInput &input)
{
    if (input.text().isEmpty()) {
        const std::optional<GfxFont> gfx =
            decodeU8g2(input.bytes()) ? std::nullopt : GfxFont::fromBinary(input.bytes());
        return gfx ? std::optional(ImportedFont{gfx->toFont()}) : std::nullopt;
    }
    const SourceDefinition *record = input.record("GFXfont");
    if (!record && input.request().array.isEmpty() && input.text().contains("GFXglyph"))
        throw Error(
            Tr::tr("it has GFX glyphs, but its GFXfont is damaged or cut short; get a whole copy of it"));
    if (!record)
        return std::nullopt;
    const QStringList names = namesIn(record->value);
    const QList<int> range = numbersIn(record->value);
    if (names.size() != 2 || range.size() != 3 || range[0] < 0 || range[1] > 0xFFFF)
        throw Error(Tr::tr("its GFXfont should list two arrays and three numbers"));
    const auto numbersOf = [&](const QString &name) {
        const SourceDefinition *array = input.definitions().named(name);
        if (!array)
            throw Error(formatted(Tr::tr("its GFXfont points to \"%1\", which is not there"), name));
        return numbersIn(array->value);
    };

    GfxFont gfx{.first = range[0], .yAdvance = range[2]};
    for (const int byte : numbersOf(names[0]))
        gfx.bitmaps += char(byte);
    const QList<int> table = numbersOf(names[1]);
    for (qsizetype at = 0; at + 6 <= table.size() && gfx.entries.size() <= range[1] - range[0]; at += 6)
        gfx.entries.append(
            {table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4], table[at + 5]});
    return ImportedFont{gfx.toFont()};
}

} // namespace lcd

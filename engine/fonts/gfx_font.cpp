#include "engine/fonts/gfx_font.h"

#include "engine/base/packing.h"
#include "engine/editing/font_editing.h"
#include "engine/fonts/dot_allowance.h"
#include "engine/fonts/format_limits.h"
#include "engine/model/limits.h"

namespace lcd {
namespace {

constexpr int mostBitmapBytes = 0x10000;
constexpr int gfxEntryBytes = 7;
constexpr int gfxRecordBytes = 5;

GfxFont::Entry entryOf(char32_t code, const FontGlyph &glyph, int offset)
{
    const bool isBlank = glyph.dots.size().isEmpty();
    const GfxFont::Entry entry{isBlank ? 0 : offset, glyph.dots.width(), glyph.dots.height(),
                               glyph.advance,        glyph.corner.x(),   isBlank ? 0 : glyph.corner.y() + 1};
    const FormatLimits limits{"GFX", code};
    limits.checkCode(GfxFont::lastCode);
    limits.check(Tr::tr("a width of"), entry.width, 0, 255);
    limits.check(Tr::tr("a height of"), entry.height, 0, 255);
    limits.check(Tr::tr("an advance of"), entry.xAdvance, 0, 255);
    limits.check(Tr::tr("an xOffset of"), entry.xOffset, -128, 127);
    limits.check(Tr::tr("a yOffset of"), entry.yOffset, -128, 127);
    return entry;
}

} // namespace

GfxFont GfxFont::of(const Font &font)
{
    GfxFont gfx{.first = int(font.glyphs.firstCode()), .yAdvance = font.lineHeight()};
    font.glyphs.forEach([&](char32_t code, const FontGlyph &glyph) {
        const Entry entry = entryOf(code, glyph, int(gfx.bitmaps.size()));
        gfx.entries.resize(code - gfx.first);
        gfx.entries.append(entry);
        gfx.bitmaps += pack(glyph.dots, Packing::UnpaddedRows);
        if (gfx.bitmaps.size() > mostBitmapBytes)
            throw Error(formatted(
                Tr::tr("with the glyph of %1 its dots take %2 bytes, past GFX's limit of 64 KiB (%3)"),
                describeCharacter(code), gfx.bitmaps.size(), mostBitmapBytes));
    });
    if (gfx.yAdvance > 255)
        throw Error(formatted(Tr::tr("its line is %1 dots tall, and GFX allows a yAdvance up to 255; make "
                                     "the font smaller, or choose another format"),
                              gfx.yAdvance));
    return gfx;
}

Font GfxFont::toFont() const
{
    DotAllowance allowance;
    Font font;
    for (int index = 0; index < entries.size(); ++index) {
        const auto &[offset, width, height, advance, x, y] = entries[index];
        const auto code = char32_t(first + index);
        if (std::min({offset, width, height}) < 0 || std::max(width, height) > 255 ||
            offset + packedSize({width, height}, Packing::UnpaddedRows) > bitmaps.size())
            throw Error(formatted(Tr::tr("the entry for %1 points outside the font's bitmaps"),
                                  describeCharacter(code)));
        allowance.spend({width, height});
        const int length = packedSize({width, height}, Packing::UnpaddedRows);
        // An entry with neither dots nor an advance only fills a gap in the range.
        if (length > 0 || advance > 0)
            setFontGlyph(font, code,
                         {unpack(bitmaps.mid(offset, length), {width, height}, Packing::UnpaddedRows),
                          {x, y - 1},
                          advance});
    }
    font.ascent = std::max(1, -inkBounds(font).top());
    font.descent = std::clamp(yAdvance - font.ascent, 0, limits::fontDots);
    return font;
}

QByteArray GfxFont::toBinary() const
{
    QByteArray bytes = bitmaps;
    const auto put = [&](std::initializer_list<int> values) {
        for (const int value : values)
            bytes += char(value);
    };
    for (const Entry &entry : entries)
        put({entry.bitmapOffset, entry.bitmapOffset >> 8, entry.width, entry.height, entry.xAdvance,
             entry.xOffset, entry.yOffset});
    put({first, 0, first + int(entries.size()) - 1, 0, yAdvance});
    return bytes;
}

std::optional<GfxFont> GfxFont::fromBinary(const QByteArray &bytes)
{
    const auto byteAt = [&](qsizetype index) { return int(uint8_t(bytes[index])); };
    const qsizetype record = bytes.size() - gfxRecordBytes;
    if (record < gfxEntryBytes || byteAt(record + 1) != 0 || byteAt(record + 3) != 0)
        return std::nullopt;
    const qsizetype table = record - qsizetype(byteAt(record + 2) - byteAt(record) + 1) * gfxEntryBytes;
    if (table <= 0 || table >= record)
        return std::nullopt;
    GfxFont gfx{bytes.left(table), {}, byteAt(record), byteAt(record + 4)};
    qsizetype used = 0;
    for (qsizetype at = table; at < record; at += gfxEntryBytes) {
        gfx.entries.append({byteAt(at) | byteAt(at + 1) << 8, byteAt(at + 2), byteAt(at + 3), byteAt(at + 4),
                            int8_t(bytes[at + 5]), int8_t(bytes[at + 6])});
        used += packedSize({byteAt(at + 2), byteAt(at + 3)}, Packing::UnpaddedRows);
    }
    return used == table ? std::optional(gfx) : std::nullopt;
}

} // namespace lcd

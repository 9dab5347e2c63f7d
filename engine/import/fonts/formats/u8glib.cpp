#include "engine/editing/font_editing.h"
#include "engine/import/fonts/font_readers.h"

namespace lcd {
namespace {

std::optional<Font> decodeU8glib(const QByteArray &bytes)
{
    constexpr int headerBytes = 17;
    const int format = byteAt(bytes, 0);
    if (bytes.size() <= headerBytes || format > 2 || byteAt(bytes, 10) > byteAt(bytes, 11))
        return std::nullopt;
    const bool hasNibbles = format == 1;
    Font font{.ascent = std::max(1, int(int8_t(bytes[13]))), .descent = std::max(0, -int8_t(bytes[14]))};
    qsizetype at = headerBytes;
    for (int code = byteAt(bytes, 10); code <= byteAt(bytes, 11); ++code) {
        const auto field = [&](int index) { return byteAt(bytes, at + index); };
        if (field(0) == 0xFF) {
            ++at;
            continue;
        }
        const QSize size = hasNibbles ? QSize(field(1) >> 4, field(1) & 15) : QSize(field(0), field(1));
        const QPoint foot = hasNibbles ? QPoint(field(0) >> 4, (field(0) & 15) - 2)
                                       : QPoint(int8_t(field(4)), int8_t(field(5)));
        const int advance = hasNibbles ? field(2) >> 4 : int8_t(field(3));
        const int length = packedSize(size, Packing::Rows);
        if ((field(2) & (hasNibbles ? 15 : 255)) != (length & (hasNibbles ? 15 : 255)))
            return std::nullopt;
        at += hasNibbles ? 3 : 6;
        setFontGlyph(font, code,
                     {unpack(bytes.mid(at, length), size, Packing::Rows),
                      {foot.x(), -size.height() - foot.y()},
                      advance});
        at += length;
    }
    return at == bytes.size() ? std::optional(font) : std::nullopt;
}

} // namespace

/// The format has a header of 17 bytes, and then for each code a glyph's box and rows, or 255 where there is
/// none.
std::optional<ImportedFont> readU8glib(FontInput &input)
{
    const std::optional<Font> font = decodeU8glib(input.table());
    if (!font && input.text().contains("U8G_FONT_SECTION"))
        throw Error(formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                              "u8glib", input.array().name));
    return font ? std::optional(ImportedFont{*font}) : std::nullopt;
}

} // namespace lcd

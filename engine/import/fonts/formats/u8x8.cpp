#include "engine/import/fonts/font_readers.h"

namespace lcd {

/// The header has the first code, the last, and the tiles of 8x8 across and down. Before 2019 the last two
/// were left out.
std::optional<ImportedFont> readU8x8(FontInput &input)
{
    const QByteArray bytes = input.table();
    const bool isMarked = input.text().contains("U8X8_FONT_SECTION") || input.array().name.startsWith("u8x8");
    const int first = byteAt(bytes, 0);
    const int count = byteAt(bytes, 1) - first + 1;
    for (const int header : {4, 2}) {
        const QSize size = header == 4 ? 8 * QSize(byteAt(bytes, 2), byteAt(bytes, 3)) : QSize(8, 8);
        const qsizetype step = packedSize(size, Packing::Pages);
        // The closing zero of a C string may be the last byte, or one more.
        const qsizetype spare = bytes.size() - header - count * step;
        if (count < (isMarked ? 1 : 10) || step == 0 || std::abs(spare) > (isMarked ? 1 : 0))
            continue;
        FontBuilder font;
        for (int index = 0; index < count; ++index)
            font.add(first + index, bytes.mid(header + index * step, step), size, Packing::Pages,
                     size.width());
        return ImportedFont{font.finish(size.height())};
    }
    if (isMarked)
        throw Error(formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                              "u8x8", input.array().name));
    return std::nullopt;
}

} // namespace lcd

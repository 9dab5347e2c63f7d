#include "engine/import/fonts/font_readers.h"

#include <numeric>

namespace lcd {

/// openGLCD, SSD1306Ascii and GLCD Font Creator 2 have a length of two bytes, the width, the height, the
/// first code and the count. A length of 0 or 1 means one width; otherwise the widths follow. The dots are in
/// pages.
std::optional<ImportedFont> readOpenGlcd(FontInput &input)
{
    constexpr int headerBytes = 6;
    const QByteArray bytes = input.table();
    const int length = byteAt(bytes, 0) << 8 | byteAt(bytes, 1);
    const bool isFixed = length < 2;
    const int height = byteAt(bytes, 3);
    const int pages = wholeBytes(height);
    QList<int> widths;
    for (int index = 0; index < byteAt(bytes, 5); ++index)
        widths.append(byteAt(bytes, isFixed ? 2 : headerBytes + index));
    qsizetype at = headerBytes + (isFixed ? 0 : widths.size());
    const qsizetype dotBytes = qsizetype(pages) * std::reduce(widths.begin(), widths.end());
    const qsizetype spare = bytes.size() - at - dotBytes;
    // A count is often one out, since it cannot be 256.
    const bool isMarked = input.text().contains("GLCDFONTDECL") || input.text().contains("font_First_Char");
    const bool fits = isMarked
                          ? spare >= -qsizetype(pages) * byteAt(bytes, 2)
                          : spare == 0 || (isFixed && std::abs(spare) == qsizetype(pages) * byteAt(bytes, 2));
    if (isMarked && !fits)
        throw Error(formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                              "openGLCD", input.array().name));
    if (dotBytes == 0 || !fits)
        return std::nullopt;

    FontBuilder font;
    char32_t code = byteAt(bytes, 4);
    for (const int width : std::as_const(widths)) {
        QByteArray glyph = bytes.mid(at, qsizetype(width) * pages);
        at += glyph.size();
        // With several widths, a last page that is not full has its dots at the bottom.
        for (qsizetype index = qsizetype(width) * (pages - 1); !isFixed && index < glyph.size(); ++index)
            glyph[index] = char(uint8_t(glyph[index]) >> (8 * pages - height));
        font.add(code++, glyph, {width, 8 * pages}, Packing::Pages,
                 width == 0 || length == 1 ? width : width + 1);
    }
    return ImportedFont{font.finish(isFixed && length == 0 && height % 8 != 0 ? height + 1 : height)};
}

} // namespace lcd

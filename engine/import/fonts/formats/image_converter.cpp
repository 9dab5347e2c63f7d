#include "engine/import/fonts/font_readers.h"
#include "engine/import/fonts/glyph_cuttings.h"

#include <QRegularExpression>

namespace lcd {
namespace {

QByteArray bytesOfBlocks(const SourceArray &array, int blockBytes)
{
    QByteArray bytes;
    for (const qint64 block : array.values) {
        for (int byte = blockBytes - 1; byte >= 0; --byte)
            bytes += char(block >> 8 * byte);
    }
    return bytes;
}

/// The tool can write a character's UTF-8 as one number.
char32_t characterOfCode(int code, bool isUtf8)
{
    const QByteArray bytes = bytesOfBlocks({.values = {code}}, code > 0xFFFF ? 3 : 2);
    return isUtf8 && code > 0xFF && bytes.isValidUtf8() ? QString::fromUtf8(bytes).toUcs4().value(0)
                                                        : char32_t(code);
}

} // namespace

/// lcd-image-converter's tFont lists codes with a tImage for each, which has the dots, their width and
/// height, and the bits of a number.
std::optional<ImportedFont> readImageConverterFont(FontInput &input)
{
    const SourceDefinition *record = input.record("tFont");
    const SourceDefinition *list =
        record ? input.definitions().named(namesIn(record->value).value(0)) : nullptr;
    if (!list)
        return std::nullopt;
    static const QRegularExpression unreadable(
        R"(RLE compression enabled: *yes|bits per pixel: *(?!1\b)\d+)");
    if (const QRegularExpressionMatch setting = unreadable.match(input.text()); setting.hasMatch())
        throw Error(formatted(
            Tr::tr("it was converted with \"%1\"; convert it again with one bit a dot, and no compression"),
            setting.captured()));

    QHash<QString, const SourceArray *> arrays;
    for (const SourceArray &array : input.scan().arrays)
        arrays.insert(array.name, &array);
    const bool hasUtf8Codes = input.text().contains("encoding: UTF-8");
    QList<PackedGlyph> glyphs;
    DotAllowance allowance;
    for (const SourceNodes entry : splitAtCommas(list->value)) {
        const QString name = namesIn(entry).value(0);
        const SourceDefinition *image = input.definitions().named(name);
        const QList<int> numbers = image ? numbersIn(image->value) : QList<int>();
        const SourceArray *dots = image ? arrays.value(namesIn(image->value).value(0)) : nullptr;
        if (!dots || numbers.size() < 2 || numbers[0] < 0 || numbers[1] < 0)
            throw Error(
                formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                          "lcd-image-converter", name));
        allowance.spend({8, 1}, dots->values.size());
        const char32_t code = characterOfCode(numbersIn(entry).value(0), hasUtf8Codes);
        glyphs.append({code, numbers[0], numbers[1],
                       bytesOfBlocks(*dots, std::clamp(numbers.value(2) / 8, 1, 4)), numbers[0]});
    }
    return fontOfPackedGlyphs(glyphs, input.request());
}

} // namespace lcd

#include "engine/import/fonts/source_fonts.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/design/limits.h"
#include "engine/fonts/font_table.h"
#include "engine/fonts/gfx_font.h"
#include "engine/fonts/u8g2_font.h"
#include "engine/import/fonts/cell_fonts.h"
#include "engine/import/source/bracket_tree.h"

#include <QRegularExpression>

namespace lcd {
namespace {

/// Signs count, which the general scanner has no use for.
QList<int> signedNumbersIn(SourceNodes nodes)
{
    QList<int> numbers;
    for (size_t index = 0; index < nodes.size(); ++index) {
        const Token &token = nodes[index].token;
        if (token.kind == Token::Number)
            numbers.append(int(std::min<qint64>(token.value, 1 << 24)) *
                           (index > 0 && nodes[index - 1].token.is('-') ? -1 : 1));
        numbers += signedNumbersIn(nodes[index].inside);
    }
    return numbers;
}

/// `words` are those before the equals sign.
struct Definition
{
    QStringList words;
    SourceNodes value;
};

void gatherDefinitions(SourceNodes nodes, QList<Definition> &found)
{
    QStringList words;
    for (size_t index = 0; index < nodes.size(); ++index) {
        const Token &token = nodes[index].token;
        if (token.kind == Token::Word)
            words.append(token.text);
        else if (token.is('{') && index > 0 && nodes[index - 1].token.is('='))
            found.append({words, nodes[index].inside});
        else if (token.is('{'))
            gatherDefinitions(nodes[index].inside, found);
        if (token.is(';') || token.is('{'))
            words.clear();
    }
}

std::optional<Font> gfxFontIn(const QString &text, const QString &wanted)
{
    const std::vector<SourceNode> tree = nestBrackets(lexBracketed(text).tokens);
    QList<Definition> definitions;
    gatherDefinitions(tree, definitions);
    const auto record = std::ranges::find_if(definitions, [&](const Definition &one) {
        return one.words.contains("GFXfont") && (wanted.isEmpty() || one.words.contains(wanted));
    });
    if (record == definitions.end())
        return std::nullopt;
    const std::vector<SourceNodes> members = splitAtCommas(record->value);
    const QList<int> range = signedNumbersIn(record->value);
    if (members.size() != 5 || members[0].empty() || members[1].empty() || range.size() != 3 ||
        range[0] < 0 || range[1] > 0xFFFF)
        throw Error(Tr::tr("its GFXfont should list two arrays and three numbers"));
    const auto numbersOf = [&](SourceNodes pointer) {
        const QString name = pointer.back().token.text;
        const auto array = std::ranges::find_if(
            definitions, [&](const Definition &one) { return one.words.contains(name); });
        if (array == definitions.end())
            throw Error(filled(Tr::tr("its GFXfont points to \"%1\", which is not there"), name));
        return signedNumbersIn(array->value);
    };

    GfxFont gfx{.first = range[0], .yAdvance = range[2]};
    for (const int byte : numbersOf(members[0]))
        gfx.bitmaps += char(byte);
    const QList<int> table = numbersOf(members[1]);
    for (qsizetype at = 0; at + 6 <= table.size() && gfx.entries.size() <= range[1] - range[0]; at += 6)
        gfx.entries.append(
            {table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4], table[at + 5]});
    return gfx.toFont();
}

QByteArray bytesOfArray(const SourceArray &array)
{
    QByteArray bytes;
    for (const qint64 value : array.values)
        bytes += char(value);
    return bytes;
}

/// A table that the studio exported says all about itself in its defines.
std::optional<Font> exportedTableIn(const QString &text, const QList<SourceArray> &arrays,
                                    const SourceArray &array)
{
    const auto defined = [&](const QString &part) {
        return QRegularExpression(filled(R"(#define %1_%2 \(?(-?\w+))",
                                         QRegularExpression::escape(array.name.toUpper()), part))
            .match(text)
            .captured(1);
    };
    const auto number = [&](const QString &part, int least) {
        return std::clamp(defined(part).toInt(nullptr, 0), least, limits::fontDots);
    };
    static const QRegularExpression named(R"(Packing: ([a-z-]+))");
    const qsizetype packing = packingNames().indexOf(named.match(text).captured(1));
    if (packing < 0 || defined("ASCENT").isEmpty())
        return std::nullopt;

    FontTable table{.cell = {number("LEFT", -limits::fontDots), number("TOP", -limits::fontDots),
                             number("WIDTH", 1), number("HEIGHT", 1)},
                    .ascent = number("ASCENT", 1),
                    .descent = number("DESCENT", 0)};
    const QByteArray bytes = bytesOfArray(array);
    const int step = packedSize(table.cell.size(), Packing(packing));
    const QList<qint64> codes = arrays.value(indexOfName(arrays, array.name + "_codes")).values;
    const QList<qint64> advances = arrays.value(indexOfName(arrays, array.name + "_advances")).values;
    for (qsizetype index = 0; index < std::min<qsizetype>(bytes.size() / step, limits::fontGlyphs); ++index) {
        table.shapes.append(unpack(bytes.mid(index * step, step), table.cell.size(), Packing(packing)));
        table.codes += char32_t(std::clamp<qint64>(
            codes.value(index, defined("FIRST").toInt(nullptr, 0) + index), 0, QChar::LastValidCodePoint));
        table.advances.append(int(std::min<qint64>(advances.value(index, number("ADVANCE", 0)), INT_MAX)));
    }
    return table.toFont();
}

/// From GLCD Font Creator's comments.
FontRequest withHintsFrom(const QString &text, const SourceArray &array, FontRequest request)
{
    static const QRegularExpression size(R"(FontSize\s*:\s*(\d{1,3})\s*x\s*(\d{1,3}))");
    static const QRegularExpression firstGlyph(R"(Code for char ?(?:num (\d{1,3})|(BackSlash)|(\S?)))");
    if (const auto stated = size.match(text);
        !request.size.isValid() && (array.isColumnFont || stated.hasMatch()))
        request.size = array.isColumnFont ? array.statedSize
                                          : QSize(stated.captured(1).toInt(), stated.captured(2).toInt());
    if (const auto first = firstGlyph.match(text); first.hasMatch() && !request.firstCode)
        request.firstCode = first.hasCaptured(1)
                                ? first.captured(1).toUInt()
                                : (first.hasCaptured(2) ? U'\\' : first.captured(3).toUcs4().value(0, U' '));
    return request;
}

/// Four bytes before the glyphs: the ssd1306 library's 0, width, height and first code, or UTFT's width,
/// height, first code and count.
bool takeHeader(QByteArray &bytes, FontRequest &request)
{
    constexpr int length = 4;
    if (bytes.size() <= length)
        return false;
    const auto at = [&](int index) { return int(uint8_t(bytes.at(index))); };
    const bool isPaged = at(0) == 0;
    const QSize size = isPaged ? QSize(at(1), at(2)) : QSize(at(0), at(1));
    const Packing packing = isPaged ? Packing::Pages : Packing::Rows;
    if (size.width() < 3 || size.height() < 5 || (request.size.isValid() && request.size != size))
        return false;
    const qsizetype rest = bytes.size() - length;
    const int step = packedSize(size, packing);
    if (isPaged ? size.height() % 8 != 0 || at(3) != ' ' || rest % step != 0
                : rest != qsizetype(step) * at(3))
        return false;
    request.size = size;
    request.packing = request.packing.value_or(packing);
    request.firstCode = request.firstCode.value_or(at(isPaged ? 3 : 2));
    bytes.remove(0, length);
    return true;
}

/// A word for each row, with the leftmost dot in the top bit, as the usual STM32 drivers have it.
QByteArray bytesOfWordRows(const SourceArray &array, FontRequest &request)
{
    static const QRegularExpression sizeInName(R"((\d{1,2})x(\d{1,2}))");
    if (const auto named = sizeInName.match(array.name); named.hasMatch() && !request.size.isValid())
        request.size = {named.captured(1).toInt(), named.captured(2).toInt()};
    if (std::ranges::max(array.values) > 0xFFFF || request.size.isEmpty() || request.size.width() > 16)
        throw Error(filled(
            Tr::tr("the numbers of \"%1\" are not bytes; if they are rows of 16 bits, give a glyph's size"),
            array.name));
    request.packing = Packing::Rows;
    QByteArray bytes;
    for (const qint64 row : array.values) {
        bytes += char(row >> 8);
        if (request.size.width() > 8)
            bytes += char(row);
    }
    return bytes;
}

/// What is left of a font would be read as glyphs of some other size.
void refuseCutSource(const QString &text)
{
    int depth = 0;
    for (const Token &token : lexBracketed(text).tokens)
        depth += int(token.is('{')) - int(token.is('}'));
    if (depth > 0)
        throw Error(Tr::tr("it is cut short: an array is never closed"));
}

const SourceArray &chooseFontArray(const QList<SourceArray> &arrays, const QString &wanted)
{
    if (arrays.isEmpty())
        throw Error(Tr::tr("it is no font that is known, and has no array of bytes"));
    // A table's own codes and advances come after it, and are never longer.
    if (wanted.isEmpty())
        return *std::ranges::max_element(arrays, {},
                                         [](const SourceArray &array) { return array.values.size(); });
    if (indexOfName(arrays, wanted) < 0)
        throw Error(filled(Tr::tr("it has no array \"%1\""), wanted));
    return arrays[indexOfName(arrays, wanted)];
}

} // namespace

bool isPlainlyFontSource(const QString &text)
{
    static const QRegularExpression marks(R"(\bGFXfont\s+\w|U8G2_FONT_SECTION|GLCD FontName)");
    return text.contains(marks);
}

ImportedFont readFontInSource(const QString &text, const FontRequest &request)
{
    const SourceScan scan = scanSource(text);
    refuseCutSource(text);
    if (const auto gfx = text.contains("GFXfont") ? gfxFontIn(text, request.array) : std::nullopt)
        return {*gfx, ImportedFont::Dots, scan.warnings};
    if (request.array.isEmpty() && text.contains("GFXglyph"))
        throw Error(Tr::tr("it has GFX glyphs, but its GFXfont is damaged or cut short"));
    const SourceArray &array = chooseFontArray(scan.arrays, request.array);
    if (const auto font = decodeU8g2(bytesOfArray(array)))
        return {*font, ImportedFont::Dots, scan.warnings};
    if (const auto font = exportedTableIn(text, scan.arrays, array))
        return {*font, ImportedFont::Dots, scan.warnings};
    if (text.contains("U8G2_FONT_SECTION"))
        throw Error(filled(Tr::tr("the u8g2 font \"%1\" is damaged or cut short"), array.name));
    FontRequest hinted = withHintsFrom(text, array, request);
    const bool hasWords = std::ranges::max(array.values) > 0xFF;
    QByteArray bytes = hasWords ? bytesOfWordRows(array, hinted) : bytesOfArray(array);
    const bool hadHeader = !hasWords && takeHeader(bytes, hinted);
    ImportedFont result = readGlyphBytes(bytes, hadHeader ? 0 : array.rowLength, hinted);
    result.notes += scan.warnings;
    return result;
}

} // namespace lcd

#include "engine/export/font_exporter.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/export/c_text.h"
#include "engine/export/text_template.h"
#include "engine/fonts/bdf_writer.h"
#include "engine/fonts/font_table.h"
#include "engine/fonts/gfx_font.h"
#include "engine/fonts/u8g2_font.h"

namespace lcd {
namespace {

QString arrayLines(const QByteArray &bytes)
{
    return byteLines({reinterpret_cast<const uint8_t *>(bytes.constData()), size_t(bytes.size())}).join('\n');
}

/// Gives a block comment, since a line comment that ends in a backslash would swallow the next line.
QString glyphComment(char32_t code)
{
    const QString number = code > 0xFF ? "U+" + hex(code, 4) : byteLiteral(int(code));
    return formatted(" /* %1 */",
                     QChar::isPrint(code) ? number + " '" + commentSafe(toText(code)) + '\'' : number);
}

QVariantMap gfxValues(const Font &font)
{
    const GfxFont gfx = GfxFont::of(font);
    QStringList bitmaps;
    QStringList entries;
    for (int index = 0; index < gfx.entries.size(); ++index) {
        const auto &[offset, width, height, advance, x, y] = gfx.entries[index];
        const QString comment = glyphComment(gfx.first + index);
        entries.append(
            QString::asprintf("    {%5d, %3d, %3d, %3d, %4d, %4d},", offset, width, height, advance, x, y) +
            comment);
        if (width > 0)
            bitmaps.append(
                arrayLines(gfx.bitmaps.mid(offset, packedSize({width, height}, Packing::UnpaddedRows))) +
                comment);
    }
    // C has no empty arrays.
    return {{"bitmaps", bitmaps.isEmpty() ? "    0x00," : bitmaps.join('\n')},
            {"entries", entries.join('\n')},
            {"first", byteLiteral(gfx.first)},
            {"last", byteLiteral(gfx.first + int(gfx.entries.size()) - 1)},
            {"yAdvance", gfx.yAdvance}};
}

QVariantMap u8g2Values(const Font &font)
{
    const QByteArray bytes = encodeU8g2(font);
    constexpr int largestNearArray = 32760;
    return {{"size", int(bytes.size())},
            {"bytes", arrayLines(bytes)},
            {"isLarge", bytes.size() > largestNearArray}};
}

/// This is a table of cells, and how each is packed.
struct PackedTable
{
    FontTable table;
    Packing packing;

    PackedTable(const Font &font, FontFormat format, const ModuleConfig &config)
        : packing(format == FontFormat::Columns ? Packing::Columns : Packing::Rows)
    {
        const QSize cell = config.traits().hasOutsideRam ? config.cell() : QSize(8, 8);
        table = format == FontFormat::CgTable ? FontTable::forCells(font, cell) : FontTable::of(font);
        if (format == FontFormat::CgTable && cell.width() == 6)
            packing = Packing::SixDotRows;
    }

    int glyphBytes() const { return packedSize(table.cell.size(), packing); }
    int codeBytes() const { return table.isOneRange() ? 0 : (table.codes.back() > 0xFFFF ? 4 : 2); }
    int advanceBytes() const
    {
        return table.hasOneAdvance() ? 0 : (std::ranges::max(table.advances) > 0xFF ? 2 : 1);
    }
};

QString numberLines(const QStringList &numbers)
{
    constexpr int perLine = 12;
    QStringList lines;
    for (qsizetype at = 0; at < numbers.size(); at += perLine)
        lines.append("    " + numbers.mid(at, perLine).join(", ") + ',');
    return lines.join('\n');
}

QVariantMap tableValues(const PackedTable &packed, bool isCgTable)
{
    const FontTable &table = packed.table;
    QStringList glyphs;
    QStringList codes;
    QStringList advances;
    for (qsizetype index = 0; index < table.shapes.size(); ++index) {
        glyphs.append(arrayLines(pack(table.shapes[index], packed.packing)) +
                      glyphComment(table.codes[index]));
        codes.append("0x" + hex(table.codes[index], 4));
        advances.append(QString::number(table.advances[index]));
    }
    const auto literal = [](int value) {
        return value < 0 ? formatted("(%1)", value) : QString::number(value);
    };
    return {{"packing", packingNames()[int(packed.packing)]},
            {"isByColumns", packed.packing == Packing::Columns},
            {"leftBit", packed.packing == Packing::SixDotRows ? 5 : 7},
            {"isCgTable", isCgTable},
            {"width", table.cell.width()},
            {"height", table.cell.height()},
            {"left", literal(table.cell.left())},
            {"top", literal(table.cell.top())},
            {"ascent", table.ascent},
            {"descent", table.descent},
            {"count", int(table.shapes.size())},
            {"glyphBytes", packed.glyphBytes()},
            {"glyphs", glyphs.join('\n')},
            {"first", byteLiteral(int(table.codes.front()))},
            {"listsCodes", packed.codeBytes() > 0},
            {"codeBits", packed.codeBytes() * 8},
            {"codes", numberLines(codes)},
            {"advance", table.advances.first()},
            {"listsAdvances", packed.advanceBytes() > 0},
            {"advanceBits", packed.advanceBytes() * 8},
            {"advances", numberLines(advances)}};
}

QByteArray fontBinary(const Font &font, FontFormat format, const ModuleConfig &config)
{
    if (format == FontFormat::Gfx)
        return GfxFont::of(font).toBinary();
    if (format == FontFormat::U8g2)
        return encodeU8g2(font);
    const PackedTable packed(font, format, config);
    QByteArray bytes;
    for (const Bitmap &shape : packed.table.shapes)
        bytes += pack(shape, packed.packing);
    return bytes;
}

ExportedFile exportFont(const Font &font, const QString &id, const FontExportOptions &options,
                        const ModuleConfig &config)
{
    if (font.glyphs.size() == 0)
        throw Error(options.characters ? Tr::tr("it has none of those characters")
                                       : Tr::tr("it has no glyphs"));
    if (options.format == FontFormat::Bdf)
        return {id + ".bdf", writeBdf(font, id)};
    if (options.isBinary)
        return {id + ".bin", fontBinary(font, options.format, config)};

    const bool isTable = options.format >= FontFormat::CgTable;
    QVariantMap values =
        isTable ? tableValues({font, options.format, config}, options.format == FontFormat::CgTable)
                : (options.format == FontFormat::Gfx ? gfxValues(font) : u8g2Values(font));
    values.insert({{"id", id},
                   {"ID", id.toUpper()},
                   {"title", commentSafe(font.name)},
                   {"glyphCount", font.glyphs.size()},
                   {"lineHeight", font.lineHeight()},
                   {"hasNotice", !font.notice.isEmpty()},
                   {"notice", commentSafe(font.notice)}});
    const QString layout = isTable ? "table" : fontTargets()[int(options.format)];
    return {id + ".h", fillTemplate("fonts/" + layout + ".h", values)};
}

QList<Font> fontsToExport(const Fonts &fonts, const QString &name)
{
    if (fonts.isEmpty())
        throw Error(Tr::tr("The project has no fonts; add one first"));
    if (name.isEmpty())
        return fonts;
    QStringList names;
    for (const Font &font : fonts)
        names.append(font.name);
    if (!names.contains(name))
        throw Error(formatted(Tr::tr("There is no font \"%1\"; the project has %2"), name, names.join(", ")));
    return {fontNamed(fonts, name)};
}

} // namespace

QStringList fontTargets()
{
    return {"gfx", "u8g2", "bdf", "cg-table", "font-rows", "font-columns"};
}

QStringList fontFormatTitles()
{
    return {Tr::tr("Adafruit GFX"),  Tr::tr("u8g2"),          Tr::tr("BDF"),
            Tr::tr("T6963C CG RAM"), Tr::tr("Array by rows"), Tr::tr("Array by columns")};
}

char32_t lastCodeOf(FontFormat format)
{
    if (format == FontFormat::Gfx)
        return GfxFont::lastCode;
    return format == FontFormat::U8g2 ? lastU8g2Code : char32_t(QChar::LastValidCodePoint);
}

QList<ExportedFile> exportFonts(const Scene &scene, const FontExportOptions &options, QStringList *notes)
{
    if (options.isBinary && options.format == FontFormat::Bdf)
        throw Error(Tr::tr("BDF is text, and has no binary form"));
    // Over all the fonts, so that a font has one name whether it is exported alone or not.
    IdentifierPool pool;
    QMap<QString, QString> ids;
    for (const Font &font : scene.ownFonts)
        ids[font.name] = identifierPrefix(options.prefix) + '_' + pool.take(font.name);

    QList<ExportedFile> files;
    QStringList refusals;
    for (const Font &font : fontsToExport(scene.ownFonts, options.font)) {
        const Characters missing = printableOf(font.missingFrom(options.characters.value_or(U"")));
        if (notes && !missing.empty())
            notes->append(
                formatted(Tr::tr("Font \"%1\" has no %2."), font.name, describeCharacters(missing)));
        try {
            files.append(exportFont(options.characters ? subsetOf(font, *options.characters) : font,
                                    ids[font.name], options, scene.config));
        } catch (const Error &error) {
            refusals.append(
                error.within(formatted(Tr::tr("Font \"%1\" was not exported"), font.name)).message());
        }
    }
    if (!refusals.isEmpty())
        throw Error(refusals.join('\n'));
    return files;
}

qsizetype flashCostOf(const Font &font, FontFormat format, const ModuleConfig &config)
{
    constexpr int twoPointers = 4;
    if (font.glyphs.size() == 0)
        return 0;
    if (format == FontFormat::Gfx || format == FontFormat::U8g2)
        return fontBinary(font, format, config).size() + (format == FontFormat::Gfx ? twoPointers : 0);
    const PackedTable packed(font, format, config);
    return packed.table.shapes.size() * (packed.glyphBytes() + packed.codeBytes() + packed.advanceBytes());
}

} // namespace lcd

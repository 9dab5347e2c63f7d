#include "engine/import/fonts/font_import.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/gzip.h"
#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "engine/import/fonts/font_readers.h"
#include "engine/import/fonts/freetype_font.h"
#include "engine/import/fonts/legacy_codes.h"
#include "engine/model/limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace lcd {
namespace {

constexpr qint64 largestFontFile = 64 * megabyte;

QString pathOfInstalledFont(const QString &title)
{
    QStringList near;
    for (const InstalledFont &font : installedFonts()) {
        if (font.title.compare(title, Qt::CaseInsensitive) == 0)
            return font.path;
        if (font.title.contains(title.section(' ', 0, 0), Qt::CaseInsensitive))
            near.append(font.title);
    }
    throw Error(
        formatted(Tr::tr("No font \"%1\" is installed; give the path of its file"), title) +
        (near.isEmpty() ? QString() : formatted(Tr::tr("; there is %1"), near.mid(0, 12).join(", "))));
}

Font builtInFont(const QString &kind, const QString &name)
{
    QStringList names = bundledFontNames();
    if (kind == "rom") {
        names.clear();
        for (const Controller *controller : Controller::all())
            names += controller->traits().roms;
    }
    if (!names.contains(name))
        throw Error(formatted(Tr::tr("There is no font %1:%2; there is %3"), kind, name, names.join(", ")));
    return kind == "rom" ? fontOfRom(Rom::named(name)) : bundledFont(name);
}

/// Gives the notice that one of our own exports passes on, or else the first line of copyright.
QString noticeInSource(const QString &code)
{
    static const QRegularExpression notice(
        R"re(Its source says: "(.*)"|((?:copyright\b|©|\(c\) +\d{4}).*?)(?:\*/|$))re",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    static const QRegularExpression data(R"(=\s*[{"])");
    // Among the data, the sign would be the comment on its own glyph.
    const QRegularExpressionMatch match = notice.match(code.left(code.indexOf(data)));
    return match.captured(match.lastCapturedIndex()).simplified().left(limits::phraseLength);
}

/// Codes above 127 are Latin-1, unless the code names the PC's character set and fills the gap that Latin-1
/// leaves.
FontGlyphs inUnicode(const FontGlyphs &glyphs, const QString &code)
{
    static const QRegularExpression mark(R"((cp|ibm|code ?page)[ _-]?437)",
                                         QRegularExpression::CaseInsensitiveOption);
    if (!glyphs.find(0x82) || glyphs.codes().back() > 0xFF || !code.contains(mark))
        return glyphs;
    const LegacyCodes codes("cp437");
    FontGlyphs converted;
    glyphs.forEach([&](char32_t old, const FontGlyph &glyph) {
        converted.insert(old < 0x80 ? old : codes.toUnicode(old).value_or(old), glyph);
    });
    return converted;
}

/// A project's copy of a bundled font may be older, and have fewer characters.
FontOrigin originOf(const Font &font)
{
    const bool isBundled = font.origin.place.isEmpty() && font.notice == bundledFontNotice &&
                           bundledFontNames().contains(font.name) &&
                           bundledFont(font.name).ascent == font.ascent;
    return isBundled ? FontOrigin{"bundled:" + font.name} : font.origin;
}

ImportedFont readFontFile(const QByteArray &bytes, const FontRequest &request)
{
    if (bytes.isEmpty())
        throw Error(Tr::tr("it is empty"));
    constexpr std::array<FontReader, 5> ofFiles{readPsf, readWithFreeType, readUnifontHex, readYaff,
                                                readGlyphGrid};
    constexpr std::array<FontReader, 13> ofCode{readGfx,
                                                readDotFactory,
                                                readImageConverterFont,
                                                readSizedStruct,
                                                readExportedTable,
                                                readU8g2,
                                                readU8glib,
                                                readU8x8,
                                                readThingPulse,
                                                readOpenGlcd,
                                                readSsd1306,
                                                readUtft,
                                                readCommentedGlyphs};
    FontInput input(bytes, request);
    for (const FontReader read : ofFiles) {
        if (const std::optional<ImportedFont> font = read(input))
            return *font;
    }
    std::optional<ImportedFont> font;
    for (const FontReader read : ofCode)
        font = font ? font : read(input);
    ImportedFont result = font ? *font : readPlainTable(input);
    result.font.glyphs = inUnicode(result.font.glyphs, input.text());
    result.font.notice = noticeInSource(input.text());
    result.notes += input.notes();
    return result;
}

} // namespace

bool isNamedAsFont(const QString &path)
{
    static const QStringList suffixes{"ttf", "ttc", "otf", "otb",  "woff", "woff2",
                                      "bdf", "pcf", "psf", "psfu", "fon",  "yaff"};
    return suffixes.contains(QFileInfo(path.endsWith(".gz") ? path.chopped(3) : path).suffix().toLower());
}

bool isPlainlyFontSource(const QString &text)
{
    static const QRegularExpression marks(
        R"(\b(GFXfont|sFONT|tFont|FONT_INFO)\s+\w+\s*(PROGMEM\s*)?=|(U8G2?|U8X8)_FONT_SECTION|GLCD FontName|GLCDFONTDECL|// Jump Table)");
    return text.contains(marks);
}

FontSource FontSource::named(const QString &place)
{
    const QString kind = QFileInfo::exists(place) ? QString() : place.section(':', 0, 0);
    const QString name = place.section(':', 1);
    if (kind == "rom" || kind == "bundled")
        return {kind == "rom" ? "rom " + name : name, place, {}, builtInFont(kind, name)};
    const QString path = kind == "installed" ? pathOfInstalledFont(name) : place;
    const QByteArray bytes = readFile(path, largestFontFile);
    try {
        return {kind == "installed" ? name : nameWithoutExtensions(path), place,
                gunzipped(bytes, largestFontFile)};
    } catch (const Error &error) {
        throw error.within(path);
    }
}

ImportedFont importFont(const FontSource &source, const FontRequest &request)
{
    ImportedFont result =
        source.builtIn ? ImportedFont{*source.builtIn} : readFontFile(source.bytes, request);
    const Characters available = result.available.value_or(result.font.glyphs.codes());
    const Characters wanted = request.characters.value_or(available);
    Characters missing = wanted;
    std::erase_if(missing,
                  [&](char32_t character) { return std::ranges::binary_search(available, character); });
    result.count = int(wanted.size() - missing.size());
    if (result.count == 0)
        throw Error(missing.empty() ? Tr::tr("no glyphs were found, or none was asked for")
                                    : formatted(Tr::tr("it has no %1"), describeCharacters(missing)));
    if (missing = printableOf(missing); !missing.empty())
        result.notes.append(formatted(Tr::tr("it has no %1"), describeCharacters(missing)));
    if (request.characters)
        result.font = subsetOf(result.font, wanted);
    result.font.name = freeName(QStringList(), source.name, "font");
    notePitch(result.font);
    return result;
}

int importFontInto(Project &project, const FontSource &source, const FontRequest &request, QStringList &notes)
{
    try {
        ImportedFont imported = importFont(source, request);
        if (imported.guess.certainty == Certainty::Noise)
            throw Error(imported.guess.describe());
        if (imported.guess.certainty != Certainty::Stated)
            imported.notes.append(imported.guess.describe());
        if (const qsizetype old = indexOfName(project.fonts, imported.font.name);
            old >= 0 && !(project.fonts.at(old).glyphs == imported.font.glyphs))
            imported.notes.append(formatted(Tr::tr("it replaces the font \"%1\", which had %2 glyphs"),
                                            imported.font.name, project.fonts.at(old).glyphs.size()));
        for (const QString &note : std::as_const(imported.notes))
            notes.append(source.place + ": " + note);
        rememberSource(imported, source, request);
        return storeFont(project, imported.font);
    } catch (const Error &error) {
        throw error.within(source.place);
    }
}

void rememberSource(ImportedFont &imported, const FontSource &source, const FontRequest &request)
{
    const bool isOutlines = imported.kind == ImportedFont::Outlines;
    if (source.place.isEmpty() || (!isOutlines && imported.kind != ImportedFont::Dots))
        return;
    const QFileInfo file(source.place);
    imported.font.origin = {file.exists() ? file.absoluteFilePath() : source.place,
                            isOutlines           ? imported.size
                            : request.height > 0 ? QSize(0, request.height)
                                                 : request.size,
                            isOutlines ? request.rasterising : Rasterising()};
}

bool hasSource(const Font &font)
{
    return !originOf(font).place.isEmpty();
}

Characters addFromSource(Font &font, const Characters &characters)
{
    const FontOrigin origin = originOf(font);
    const FontSource source = FontSource::named(origin.place);
    try {
        const FontRequest request{.size = origin.size,
                                  .characters = font.missingFrom(characters),
                                  .rasterising = origin.rasterising};
        font.glyphs.addMissing(importFont(source, request).font.glyphs);
    } catch (const Error &error) {
        throw error.within(origin.place);
    }
    return font.missingFrom(characters);
}

} // namespace lcd

#include "engine/editing/bundled_fonts.h"

#include "engine/display/cell_shape.h"
#include "engine/display/glyph_sheet.h"
#include "engine/editing/font_editing.h"

namespace lcd {
namespace {

const QString romFontName = "rom";

/// The glyphs of its sheet are as tall as a line.
struct BundledFont
{
    QString name;
    int ascent;
    int descent;
    int spacing;
    int spaceWidth;
};

const QList<BundledFont> bundledFonts{
    {"small", 6, 1, 1, 2}, {"medium", 12, 3, 1, 4}, {"digits", 26, 2, 2, 8}};

std::optional<Font> fontOnOffer(const Project &project, const QString &name)
{
    if (bundledFontNames().contains(name))
        return bundledFont(name);
    return name == romFontName ? std::optional(fontOfRom(project.config.rom())) : std::nullopt;
}

} // namespace

QStringList bundledFontNames()
{
    QStringList names;
    for (const BundledFont &spec : bundledFonts)
        names.append(spec.name);
    return names;
}

Font bundledFont(const QString &name)
{
    const BundledFont &spec = bundledFonts[indexOfName(bundledFonts, name)];
    Font font{spec.name, spec.ascent, spec.descent};
    font.glyphs.insert(U' ', {.advance = spec.spaceWidth});
    for (const SheetEntry &entry : readGlyphSheet(":/fonts/" + spec.name + ".txt")) {
        const FontGlyph drawn{
            entry.dots, {spec.spacing / 2, -spec.ascent}, entry.dots.width() + spec.spacing};
        font.glyphs.insert(entry.label.toUcs4().first(), drawn.trimmed());
    }
    font.notice = bundledFontNotice.toString();
    return font;
}

Font fontOfRom(const Rom &rom)
{
    constexpr QSize cell(5, 8);
    Font font{romFontName, cell.height() - 1, 1, true};
    for (int code = 0; code < 256; ++code) {
        const char32_t character = rom.characterOf(uint8_t(code));
        const FontGlyph drawn{toBitmap(rom.shapes()[code], cell), {0, -font.ascent}, cell.width() + 1};
        if (character != 0 && rom.codeOf(character) == code)
            font.glyphs.insert(character, drawn.trimmed());
    }
    return font;
}

QStringList availableFontNames(const Project &project)
{
    // These keep their places when the project adopts one.
    const QStringList usual = bundledFontNames() + QStringList(romFontName);
    QStringList own;
    for (const Font &font : project.fonts) {
        if (!usual.contains(font.name))
            own.append(font.name);
    }
    return own + usual;
}

void adoptFont(Project &project, const QString &name)
{
    if (indexOfName(project.fonts, name) >= 0)
        return;
    if (const std::optional<Font> font = fontOnOffer(project, name))
        project.addFont(*font);
}

void adoptNamedFonts(Project &project)
{
    QStringList names{project.cellFont};
    for (const Font &font : std::as_const(project.fonts))
        names.append(font.fallback);
    for (const Locale &language : std::as_const(project.languages))
        names += language.fonts.values() + QStringList(language.cellFont);
    for (const Screen &screen : std::as_const(project.screens)) {
        for (const Element &item : screen.items) {
            if (!names.contains(item.onDots().font))
                names.append(item.onDots().font);
        }
    }
    for (const QString &name : std::as_const(names))
        adoptFont(project, name);
}

void dropAbandonedFonts(Project &project, const Project &before)
{
    QSet<QString> used;
    for (qsizetype index = 0; index < before.screens.size(); ++index) {
        for (const Element &item :
             before.screens.isSameAt(index, project.screens) ? Elements() : before.screens[index].items)
            used.insert(item.onDots().font);
    }
    for (const QString &name : std::as_const(used)) {
        const int index = indexOfName(project.fonts, name);
        if (index >= 0 && name != project.cellFont && countFontUses(project, name) == 0 &&
            std::ranges::count(std::as_const(project.fonts), name, &Font::fallback) == 0 &&
            project.fonts.at(index) == fontOnOffer(project, name))
            project.fonts.removeAt(index);
    }
}

} // namespace lcd

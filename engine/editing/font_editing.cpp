#include "engine/editing/font_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/item_editing.h"
#include "engine/model/limits.h"

namespace lcd {
namespace {

void changeEachGlyph(Font &font, const std::function<void(FontGlyph &)> &change)
{
    // What its source gives would no longer match the rest.
    font.origin = {};
    const FontGlyphs before = font.glyphs;
    before.forEach([&](char32_t code, FontGlyph glyph) {
        change(glyph);
        setFontGlyph(font, code, glyph);
    });
}

void setLine(Font &font, int ascent, int descent)
{
    if (std::max(ascent, descent) > limits::fontDots)
        throw Error(formatted(Tr::tr("A line of a font reaches at most %1 dots from its baseline"),
                              limits::fontDots));
    font.ascent = std::max(1, ascent);
    font.descent = std::max(0, descent);
}

/// Gives the dots, once at each of these offsets.
Bitmap smeared(const Bitmap &dots, QSize spread)
{
    Bitmap result(dots.size() + spread - QSize(1, 1));
    const QList<QPoint> offsets = pointsIn({QPoint(), spread});
    for (const QPoint dot : pointsIn(dots.rect())) {
        for (const QPoint offset : dots.at(dot) ? offsets : QList<QPoint>())
            result.set(dot + offset, true);
    }
    return result;
}

/// With no other font, a language goes back to the usual one.
void redirectLanguages(Project &project, const QString &old, const QString &other)
{
    for (Locale &language : project.languages) {
        language.cellFont = language.cellFont == old ? other : language.cellFont;
        const QMap<QString, QString> fonts = std::exchange(language.fonts, {});
        for (auto font = fonts.begin(); font != fonts.end(); ++font) {
            const QString usual = font.key() == old ? other : font.key();
            const QString own = font.value() == old ? other : font.value();
            if (!usual.isEmpty() && !own.isEmpty())
                language.fonts[usual] = own;
        }
    }
}

void redirectFallbacks(Project &project, const QString &from, const QString &to)
{
    for (Font &font : project.fonts)
        font.fallback = font.fallback == from ? to : font.fallback;
}

void changeItemsIn(Project &project, const std::function<void(Element &)> &change)
{
    project.screens.changeEach([&](Screen &screen) {
        for (Element &item : screen.items) {
            if (item.hasFont())
                change(item);
        }
    });
}

} // namespace

void setFontGlyph(Font &font, char32_t code, const FontGlyph &glyph)
{
    const FontGlyph trimmed = glyph.trimmed();
    constexpr int most = limits::fontDots;
    if (std::max({trimmed.dots.width(), trimmed.dots.height(), std::abs(trimmed.corner.x()),
                  std::abs(trimmed.corner.y()), trimmed.advance}) > most)
        throw Error(formatted(Tr::tr("The glyph of %1 would reach past the limit of %2 dots"),
                              describeCharacter(code), most));
    font.glyphs.insert(code, {trimmed.dots, trimmed.corner, std::max(0, trimmed.advance)});
}

FontGlyph glyphOrBlank(const Font &font, char32_t code)
{
    if (const FontGlyph *glyph = font.glyphs.find(code))
        return *glyph;
    for (const char32_t model : {U'n', U'0', U' ', font.glyphs.firstCode()}) {
        if (const FontGlyph *glyph = font.glyphs.find(model))
            return {.advance = glyph->advance};
    }
    return {.advance = font.ascent * 3 / 4 + 1};
}

int widestAdvance(const Font &font)
{
    int widest = 0;
    font.glyphs.forEach([&](char32_t, const FontGlyph &glyph) { widest = std::max(widest, glyph.advance); });
    return widest;
}

void notePitch(Font &font)
{
    const int widest = widestAdvance(font);
    font.isFixed = font.glyphs.size() > 1;
    font.glyphs.forEach(
        [&](char32_t, const FontGlyph &glyph) { font.isFixed = font.isFixed && glyph.advance == widest; });
}

void shiftFont(Font &font, QPoint by)
{
    changeEachGlyph(font, [by](FontGlyph &glyph) { glyph.corner += by; });
}

void lowerBaseline(Font &font, int by)
{
    setLine(font, font.ascent + by, font.descent - by);
    shiftFont(font, {0, -by});
}

void setAdvance(Font &font, char32_t code, int advance)
{
    FontGlyph glyph = glyphOrBlank(font, code);
    glyph.advance = advance;
    setFontGlyph(font, code, glyph);
    if (font.isFixed)
        changeEachGlyph(font, [advance](FontGlyph &other) { other.advance = advance; });
}

void makeFixed(Font &font)
{
    changeEachGlyph(font, [widest = widestAdvance(font)](FontGlyph &glyph) {
        glyph.corner.rx() += (widest - std::exchange(glyph.advance, widest)) / 2;
    });
    font.isFixed = true;
}

void embolden(Font &font)
{
    changeEachGlyph(font, [](FontGlyph &glyph) {
        glyph.dots = smeared(glyph.dots, {2, 1});
        glyph.advance += glyph.advance > 0 ? 1 : 0;
    });
}

void makeOutline(Font &font)
{
    setLine(font, font.ascent + 1, font.descent + 1);
    changeEachGlyph(font, [](FontGlyph &glyph) {
        Bitmap ring = smeared(glyph.dots, {3, 3});
        for (const QPoint dot : pointsIn(glyph.dots.rect())) {
            if (glyph.dots.at(dot))
                ring.set(dot + QPoint(1, 1), false);
        }
        glyph = {ring, glyph.corner - QPoint(0, 1), glyph.advance > 0 ? glyph.advance + 2 : 0};
    });
}

void trimFont(Font &font)
{
    const QRect ink = inkBounds(font);
    if (!ink.isEmpty())
        setLine(font, -ink.top(), ink.bottom() + 1);
}

void tightenSpacing(Font &font)
{
    const QRect ink = inkBounds(font);
    if (ink.isEmpty())
        return;
    const int spaceWidth = std::max(1, font.ascent / 3 + 1);
    changeEachGlyph(font, [&](FontGlyph &glyph) {
        // One without an advance is an accent, which must stay over the letter before it.
        if (glyph.advance == 0)
            return;
        const QRect span = font.isFixed ? ink : glyph.box();
        glyph.corner.rx() -= span.left();
        glyph.advance = span.isEmpty() ? std::min(glyph.advance, spaceWidth) : span.width() + 1;
    });
}

void scaleFont(Font &font, int times)
{
    setLine(font, font.ascent * times, font.descent * times);
    changeEachGlyph(font, [times](FontGlyph &glyph) {
        Bitmap large(glyph.dots.size() * times);
        for (int y = 0; y < large.height(); ++y)
            std::generate_n(large.mutableRow(y), large.width(),
                            [&, x = 0]() mutable { return glyph.dots.row(y / times)[x++ / times]; });
        glyph = {large, glyph.corner * times, glyph.advance * times};
    });
}

void renameFont(Project &project, int index, const QString &name)
{
    const QString old = project.fonts[index].name;
    if (tidyName(name) == old || tidyName(name).isEmpty())
        return;
    const QString renamed = freeName(project.fonts, name, "font");
    project.fonts[index].name = renamed;
    if (project.cellFont == old)
        project.cellFont = renamed;
    redirectFallbacks(project, old, renamed);
    redirectLanguages(project, old, renamed);
    changeItemsIn(project, [&](Element &item) {
        item.onDots().font = item.onDots().font == old ? renamed : item.onDots().font;
    });
}

void removeFont(Project &project, int index)
{
    const QString name = project.fonts.takeAt(index).name;
    if (name == project.cellFont)
        project.cellFont.clear();
    redirectFallbacks(project, name, {});
    redirectLanguages(project, name, {});
}

int countFontUses(const Project &project, const QString &name)
{
    qsizetype uses = 0;
    for (const Screen &screen : project.screens)
        uses +=
            std::ranges::count(screen.items, name, [](const Element &item) { return item.onDots().font; });
    for (const Locale &language : project.languages)
        uses += language.fonts.values().count(name) + int(language.cellFont == name);
    return int(uses);
}

int storeFont(Project &project, const Font &font)
{
    int index = indexOfName(project.fonts, font.name);
    if (index < 0)
        index = project.addFont(font);
    else
        project.fonts[index] = font;
    fitItemsToFonts(project);
    return index;
}

void fitItemsToFonts(Project &project)
{
    const Fonts fonts = project.usableFonts();
    changeItemsIn(project, [&](Element &item) {
        if (indexOfName(fonts, item.onDots().font) >= 0)
            fitToContent(item, fonts);
    });
}

void setCellFont(Project &project, const QString &name)
{
    const QSize cell = project.config.cell();
    fontNamed(project.fonts, name).glyphs.forEach([&](char32_t code, const FontGlyph &glyph) {
        if (glyph.dots.size().boundedTo(cell) != glyph.dots.size())
            throw Error(formatted(Tr::tr("Font \"%1\" does not fit this module's cell of %2 dots: its %3 is "
                                         "%4; choose a smaller font"),
                                  name, toText(cell), describeCharacter(code), toText(glyph.dots.size())));
    });
    project.cellFont = name;
}

} // namespace lcd

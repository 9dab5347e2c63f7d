#include "engine/model/project.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/model/limits.h"
#include "engine/model/texts.h"

#include <QSet>

namespace lcd {
namespace {

/// They take the last free codes of the private use area. One that is taller than the line hangs from its
/// top.
void addPictures(Font &font, const QList<Artwork> &pictures)
{
    constexpr char32_t firstPrivate = 0xE000;
    char32_t code = 0xF8FF;
    for (const Artwork &picture : pictures) {
        while (font.glyphs.find(code))
            --code;
        const QSize size = picture.dots.size();
        if (code < firstPrivate || std::max(size.width(), size.height()) > limits::inlinePicture)
            continue;
        const int top = std::max(0, font.lineHeight() - size.height()) / 2;
        font.glyphs.insert(code, {picture.dots, {0, top - font.ascent}, size.width() + 1});
        font.pictureCodes.insert(picture.name, code);
    }
}

} // namespace

Project Project::blank(const ModuleConfig &config)
{
    return {config, {Screen{.name = "home"}}, {}};
}

Fonts Project::usableFonts() const
{
    Fonts usable = fonts;
    for (qsizetype index = 0; index < fonts.size(); ++index) {
        QStringList seen{QString(), fonts[index].name};
        for (QString name = fonts[index].fallback; !seen.contains(name);
             name = fontNamed(fonts, name).fallback) {
            seen.append(name);
            usable[index].glyphs.addMissing(fontNamed(fonts, name).glyphs);
        }
        if (!pictures.isEmpty())
            addPictures(usable[index], pictures);
    }
    return usable;
}

Project Project::withOnly(int screen) const
{
    Project copy = *this;
    copy.screens = {screens[screen]};
    copy.screens[0].role = Screen::Shown;
    for (qsizetype index = countOf(Screen::Shown); index < screens.size(); ++index) {
        if (index != screen)
            copy.screens.append(screens[index]);
    }
    return copy;
}

int Project::countOf(Screen::Role role) const
{
    return int(std::ranges::count(screens, role, &Screen::role));
}

int Project::firstOf(Screen::Role role) const
{
    return int(std::ranges::count_if(screens, [role](const Screen &one) { return one.role < role; }));
}

const Screen *Project::find(Screen::Role role, const QString &name) const
{
    for (qsizetype index = screens.size() - 1; index >= 0 && screens[index].role >= role; --index) {
        if (screens[index].role == role && screens[index].name == name)
            return &screens[index];
    }
    return nullptr;
}

int Project::indexOfScreen(const QString &name) const
{
    return indexOfName(screens, name);
}

int Project::indexOfGlyph(const QString &name) const
{
    return indexOfName(glyphs, name);
}

int Project::requireScreen(const QString &name) const
{
    return lcd::requireScreen(screens.sliced(0, countOf(Screen::Shown)), name);
}

QString Project::requireLanguage(const QString &tag) const
{
    const QStringList tags = tagsOf(languagesOrUsual());
    if (tag != pseudoTag && !tags.contains(tidyTag(tag)))
        throw Error(
            formatted(Tr::tr("There is no language \"%1\"; the project has %2"), tag, tags.join(", ")));
    return tag == pseudoTag ? tag : tidyTag(tag);
}

void Project::replaceInTranslations(const Cell &old, const Cell &replacement)
{
    const auto replaced = [&](QString markup) {
        if (markup.contains('{') && parsePhrase(markup).contains(old)) {
            replaceInMarkup(markup, old, replacement);
            markup = markupOf(parsePhrase(markup));
        }
        return markup.trimmed();
    };
    for (Locale &language : languages) {
        const QMap<TextKey, Translation> texts = std::exchange(language.texts, {});
        for (auto entry = texts.begin(); entry != texts.end(); ++entry)
            language.translate({replaced(entry.key().source), entry.key().context}, replaced(entry->text),
                               replaced(entry->madeFor));
        language.name = replaced(language.name);
    }
}

QString Project::freeScreenName(const QString &wanted) const
{
    return freeName(screens, wanted, "screen");
}

QString Project::freeGlyphName(const QString &wanted) const
{
    return freeName(glyphs, wanted, "glyph");
}

int Project::insertScreen(int index, Screen screen)
{
    if (screens.size() >= limits::screens)
        throw Error(formatted(Tr::tr("A project holds at most %1 screens"), limits::screens));
    screen.name = freeScreenName(screen.name);
    index = std::clamp(index, firstOf(screen.role), firstOf(screen.role) + countOf(screen.role));
    screens.insert(index, screen);
    return index;
}

int Project::addGlyph(Glyph glyph)
{
    if (glyphs.size() >= limits::glyphs)
        throw Error(formatted(Tr::tr("A project holds at most %1 glyphs"), limits::glyphs));
    glyph.name = freeGlyphName(glyph.name);
    glyphs.append(glyph);
    return int(glyphs.size() - 1);
}

int Project::addFont(Font font)
{
    if (fonts.size() >= limits::fonts)
        throw Error(formatted(Tr::tr("A project holds at most %1 fonts"), limits::fonts));
    font.name = freeName(fonts, font.name, "font");
    fonts.append(font);
    return int(fonts.size() - 1);
}

void Project::renameGlyph(int index, const QString &name)
{
    const QString old = glyphs[index].name;
    if (tidyName(name) == old || tidyName(name).isEmpty())
        return;
    glyphs[index].name = freeGlyphName(name);
    glyphs[index].isAutomatic = false;
    replaceCells(Cell::named(old), Cell::named(glyphs[index].name));
}

void Project::removeGlyph(int index)
{
    replaceCells(Cell::named(glyphs.takeAt(index).name), {});
}

int Project::countUses(const QString &glyph) const
{
    const Cell wanted = Cell::named(glyph);
    int uses = 0;
    for (const Screen &screen : screens)
        screen.forEachCell([&](const Cell &cell) { uses += cell == wanted ? 1 : 0; });
    for (const Variable &variable : variables) {
        for (const Phrase &phrase : variable.strings())
            uses += int(phrase.count(wanted));
    }
    for (const Locale &language : languages) {
        for (const Translation &translation : language.texts)
            uses += translation.text.contains('{') ? int(parsePhrase(translation.text).count(wanted)) : 0;
    }
    return uses;
}

void Project::replaceCells(const Cell &old, const Cell &replacement)
{
    screens.changeEach([&](Screen &screen) { screen.replaceCells(old, replacement); });
    replaceInTranslations(old, replacement);
    for (Variable &variable : variables) {
        std::ranges::replace(variable.unit, old, replacement);
        if (variable.conversion)
            std::ranges::replace(variable.conversion->unit, old, replacement);
        for (Phrase &option : variable.options)
            std::ranges::replace(option, old, replacement);
    }
}

void Project::dropUnusedAutomaticGlyphs()
{
    if (std::ranges::none_of(std::as_const(glyphs), &Glyph::isAutomatic))
        return;
    QSet<QString> used;
    for (const Screen &screen : std::as_const(screens)) {
        screen.forEachCell([&](const Cell &cell) {
            if (cell.kind == Cell::NamedGlyph)
                used.insert(cell.glyph);
        });
    }
    for (const Variable &variable : std::as_const(variables)) {
        for (const Phrase &phrase : variable.strings()) {
            for (const Cell &cell : phrase)
                used.insert(cell.glyph);
        }
    }
    glyphs.removeIf([&](const Glyph &glyph) { return glyph.isAutomatic && !used.contains(glyph.name); });
}

void Project::drawCell(int screen, QPoint cell, const Bitmap &dots)
{
    const int old = indexOfGlyph(screens[screen].cells.at(cell).glyph);
    const auto same = std::ranges::find_if(std::as_const(glyphs), [&](const Glyph &glyph) {
        return glyph.dots == dots && glyph.character == 0;
    });
    Cell shown;
    if (dots.isBlank()) {
        shown = {};
    } else if (same != glyphs.cend()) {
        shown = Cell::named(same->name);
    } else if (old >= 0 && glyphs[old].isAutomatic && countUses(glyphs[old].name) == 1) {
        glyphs[old].dots = dots;
        return;
    } else {
        shown = Cell::named(glyphs[addGlyph({.name = "drawn 1", .dots = dots, .isAutomatic = true})].name);
    }
    screens[screen].cells.put(cell, shown);
    dropUnusedAutomaticGlyphs();
}

} // namespace lcd

#include "engine/search/search.h"

#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/languages/language_editing.h"
#include "engine/model/bundled_glyphs.h"
#include "engine/painting/item_sizing.h"

namespace lcd {
namespace {

class PhraseMatcher
{
public:
    explicit PhraseMatcher(const TextQuery &query) : m_query(query), m_wanted(parsePhrase(query.text)) {}

    qsizetype length() const { return m_wanted.size(); }

    /// Gives -1 if there is no match from there on.
    qsizetype indexIn(const Phrase &phrase, qsizetype from = 0) const
    {
        const auto isAlike = [this](const Cell &one, const Cell &other) {
            return one == other ||
                   (!m_query.matchesCase && one.kind == Cell::Character && other.kind == Cell::Character &&
                    QChar::toCaseFolded(one.value) == QChar::toCaseFolded(other.value));
        };
        const auto joinsWord = [&](qsizetype index) {
            const Cell cell = phrase.value(index);
            return m_query.wantsWholeWords && cell.kind == Cell::Character &&
                   QChar::isLetterOrNumber(cell.value);
        };
        for (qsizetype index = from; length() > 0 && index + length() <= phrase.size(); ++index) {
            if (std::equal(m_wanted.begin(), m_wanted.end(), phrase.begin() + index, isAlike) &&
                !joinsWord(index - 1) && !joinsWord(index + length()))
                return index;
        }
        return -1;
    }

    Phrase replacedIn(const Phrase &phrase, const Phrase &replacement) const
    {
        Phrase result;
        qsizetype from = 0;
        for (qsizetype index = indexIn(phrase); index >= 0; index = indexIn(phrase, from)) {
            result += phrase.sliced(from, index - from) + replacement;
            from = index + length();
        }
        return result + phrase.sliced(from);
    }

private:
    TextQuery m_query;
    Phrase m_wanted;
};

/// They come in the order of the screens, and then the variables and the translations follow.
QList<Match> wordingsWhere(Project project,
                           const std::function<bool(const Phrase &, const Location &)> &isWanted)
{
    QList<Match> matches;
    const auto note = [&](const Phrase &phrase, const Location &location) {
        if (isWanted(phrase, location))
            matches.append({location, markupOf(phrase)});
        return false;
    };
    visitTypedText(project, note);
    visitWrittenText(project, note);
    visitTranslations(project, note);
    std::ranges::stable_sort(matches, {}, [](const Match &match) { return unsigned(match.location.screen); });
    return matches;
}

QList<Match> namesIn(const Project &project)
{
    QList<Match> names;
    const auto add = [&](const Location &location, const QString &name) {
        if (!name.isEmpty())
            names.append({location, name, true});
    };
    for (int index = 0; index < project.screens.size(); ++index) {
        const Screen &screen = project.screens[index];
        add({index}, screen.name);
        for (const QString &line : screen.notes.split('\n'))
            add({index}, line);
        for (const Element &element : screen.elements()) {
            if (!element.is<kind::Label>() || !isNamedAutomatically(element))
                add({index, Spot{element.name}}, element.name);
        }
        forEachResponse(screen, [&](const Response &response, const Spot &spot) {
            add({index, spot}, response.action);
        });
    }
    for (const Variable &variable : project.variables)
        add({.variable = variable.name}, variable.name);
    return names;
}

/// An item takes the size of its new text, and a label that was named after its text goes on being so.
void followChangedTexts(Project &project, const Project &before)
{
    const Fonts fonts = project.usableFonts();
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        if (project.screens.isSameAt(index, before.screens))
            continue;
        Screen &screen = project.screens[index];
        for (const auto layer : {&Screen::fields, &Screen::items}) {
            for (qsizetype place = 0; place < (screen.*layer).size(); ++place) {
                const Element &old = (before.screens[index].*layer)[place];
                Element &element = (screen.*layer)[place];
                if (old.kind == element.kind)
                    continue;
                if (element.hasFont())
                    fitToContent(element, fonts);
                if (old.is<kind::Label>() && isNamedAutomatically(old))
                    renameElement(screen, element, automaticNameOf(element));
            }
        }
    }
}

QList<Match> elementsWhere(const Project &project, const std::function<bool(const Element &)> &isWanted)
{
    QList<Match> matches;
    for (int index = 0; index < project.screens.size(); ++index) {
        for (const Element &element : project.screens[index].elements()) {
            if (isWanted(element))
                matches.append(Match{{index, Spot{element.name}}});
        }
    }
    return matches;
}

QList<Match> usesOfGlyph(const Project &project, const QString &name)
{
    const char32_t character = project.glyphs.value(project.indexOfGlyph(name)).character;
    const auto shows = [&](const Cell &cell) {
        return cell == Cell::named(name) || (character != 0 && cell == Cell::character(character));
    };
    return wordingsWhere(project, [&](const Phrase &phrase,
                                      const Location &) { return std::ranges::any_of(phrase, shows); }) +
           elementsWhere(project, [&](const Element &element) {
               return (element.is<kind::Menu>() && shows(element.as<kind::Menu>().marker)) ||
                      (element.is<kind::Text>() &&
                       std::ranges::any_of(element.as<kind::Text>().alphabet, shows));
           });
}

QList<Match> usesOfPicture(const Project &project, const QString &name)
{
    // On cells, a name in braces means a glyph.
    const auto names = [&](const Phrase &phrase, const Location &location) {
        const bool isOnCells = !location.cells.isEmpty() ||
                               (location.spot && indexOfName(project.screens[location.screen].fields,
                                                             location.spot->element) >= 0);
        return !isOnCells && phrase.contains(Cell::named(name));
    };
    return elementsWhere(project,
                         [&](const Element &element) {
                             return element.pictures() && indexOfName(*element.pictures(), name) >= 0;
                         }) +
           wordingsWhere(project, names);
}

QList<Match> usesOfFont(const Project &project, const QString &name)
{
    QList<Match> matches = elementsWhere(
        project, [&](const Element &element) { return element.hasFont() && element.onDots().font == name; });
    if (project.cellFont == name)
        matches.append({{}, Tr::tr("The text layer takes characters from it.")});
    for (const Font &font : project.fonts) {
        if (font.fallback == name)
            matches.append({{.font = font.name}, Tr::tr("It is that font's fallback.")});
    }
    for (const Locale &language : project.languages) {
        if (language.cellFont == name || language.fonts.values().contains(name))
            matches.append(
                {{.language = language.tag}, Tr::tr("It stands in for another font in that language.")});
    }
    return matches;
}

} // namespace

QList<Match> findText(const Project &project, const TextQuery &query)
{
    const PhraseMatcher matcher(query);
    if (matcher.length() == 0)
        return {};
    QList<Match> names = namesIn(project);
    names.removeIf([&](const Match &name) { return matcher.indexIn(cellsOfLine(name.text)) < 0; });
    return wordingsWhere(project, [&](const Phrase &phrase,
                                      const Location &) { return matcher.indexIn(phrase) >= 0; }) +
           names;
}

Replaced replaceText(Project &project, const TextQuery &query, const QString &replacement,
                     const std::optional<Location> &only)
{
    const PhraseMatcher matcher(query);
    const Phrase replacing = parsePhrase(replacement);
    int count = 0;
    const auto replace = [&](Phrase &phrase, const Location &location) {
        const Phrase changed = only && *only != location ? phrase : matcher.replacedIn(phrase, replacing);
        const bool differs = std::exchange(phrase, changed) != changed;
        count += differs ? 1 : 0;
        return differs;
    };
    // The translations come first, so that the changed ones are those that follow their sources.
    visitTranslations(project, replace);
    const Project before = project;
    const QList<Location> tooLong = visitTypedText(project, replace);
    visitWrittenText(project, replace);
    count -= int(tooLong.size());
    if (count > 0) {
        adoptIconsNamedIn(project, {replacing});
        followSourceEdits(project, before);
        followChangedTexts(project, before);
    }
    return {count, tooLong};
}

QList<Match> usesOfVariable(const VariableUses &uses, const QString &name)
{
    QList<Match> matches;
    for (const auto &[screen, spot] : uses.of(name))
        matches.append(screen >= 0
                           ? Match{{screen, spot}}
                           : Match{{.variable = spot.element}, Tr::tr("It switches that variable's unit.")});
    return matches;
}

QList<Match> findUses(const Project &project, const Asset &asset)
{
    switch (asset.kind) {
    case Asset::Glyph: return usesOfGlyph(project, asset.name);
    case Asset::Picture: return usesOfPicture(project, asset.name);
    case Asset::Font: return usesOfFont(project, asset.name);
    case Asset::Variable: break;
    }
    return usesOfVariable(VariableUses(project), asset.name);
}

} // namespace lcd

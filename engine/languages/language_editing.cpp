#include "engine/languages/language_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/editing/navigation_editing.h"
#include "engine/editing/picture_library.h"
#include "engine/editing/variable_editing.h"
#include "engine/model/bundled_glyphs.h"
#include "engine/model/languages.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/scene/text_rooms.h"

#include <set>

namespace lcd {
namespace {

struct SourceText
{
    TextKey key;
    TextPlace place;
};

using SourceTexts = QList<SourceText>;

/// These are a screen's own, without those of its master and its components.
SourceTexts sourceTextsOf(const Screen &screen)
{
    SourceTexts texts;
    const auto add = [&](const auto &text, const QString &context, const TextPlace &place) {
        if (const std::optional<TextKey> key = keyOfText(markupOf(text), context))
            texts.append({*key, place});
    };
    const auto addOverrides = [&](const Overrides &overrides, const QString &owner) {
        for (auto text = overrides.begin(); text != overrides.end(); ++text)
            add(text.value(), {}, {TextPlace::Label, {owner, {}, text.key()}});
    };
    for (const TextRun &run : runsOf(screen))
        add(run.text, {}, {.cells = run.cells});
    forEachText(screen, add);
    addOverrides(screen.overrides, {});
    for (const Element &element : screen.elements()) {
        if (const auto *instance = std::get_if<kind::Instance>(&element.kind))
            addOverrides(instance->overrides, element.name);
    }
    return texts;
}

SourceTexts sourceTextsOf(const Variables &variables)
{
    SourceTexts texts;
    for (const Variable &variable : variables) {
        const QList<Phrase> strings = variable.isLanguage ? QList<Phrase>() : variable.strings();
        for (int index = 0; index < strings.size(); ++index) {
            if (const std::optional<TextKey> key = keyOfText(markupOf(strings[index]), variable.context))
                texts.append({*key, placeOfString(variable, index)});
        }
    }
    return texts;
}

SourceTexts withoutKeysOf(SourceTexts texts, const SourceTexts &others)
{
    std::set<TextKey> keys;
    for (const SourceText &other : others)
        keys.insert(other.key);
    texts.removeIf([&](const SourceText &text) { return keys.contains(text.key); });
    return texts;
}

void carryTranslations(Project &project, const TextKey &from, const TextKey &to)
{
    for (qsizetype index = 1; index < project.languages.size(); ++index) {
        const Translation old = project.languages.at(index).texts.value(from);
        if (!old.text.isEmpty() && !project.languages.at(index).texts.contains(to))
            project.languages[index].translate(to, old.text, old.isOutOfDate() ? old.madeFor : from.source);
    }
}

bool isWrittenIn(const Project &project, const TextKey &key)
{
    const auto hasKey = [&](const SourceTexts &texts) {
        return std::ranges::count(texts, key, &SourceText::key) > 0;
    };
    return hasKey(sourceTextsOf(project.variables)) ||
           std::ranges::any_of(project.screens,
                               [&](const Screen &screen) { return hasKey(sourceTextsOf(screen)); });
}

bool isTranslated(const Project &project, const TextKey &key)
{
    return std::ranges::any_of(project.languages,
                               [&](const Locale &language) { return language.texts.contains(key); });
}

/// A new text follows the one that stood in its place. A label is named after its text, so where only one
/// text has come and one has gone, the place does not matter. A text that is still written elsewhere keeps
/// its translations to itself, since "Dough too hot" is "Dough" for a moment while it is typed.
QList<TextKey> followChanges(Project &project, const SourceTexts &before, const SourceTexts &after)
{
    const SourceTexts come = withoutKeysOf(after, before);
    const SourceTexts gone = withoutKeysOf(before, after);
    for (const SourceText &text : come) {
        const auto wasThere = [&](const SourceText &old) {
            const bool isLeft = std::ranges::count(gone, old.key, &SourceText::key) > 0;
            const bool isInPlace = old.place == text.place || old.place.cells.intersects(text.place.cells);
            return old.place.kind == text.place.kind &&
                   (isInPlace ? isLeft || before.size() == after.size()
                              : isLeft && come.size() == 1 && gone.size() == 1);
        };
        if (const auto old = std::ranges::find_if(before, wasThere);
            old != before.end() && isTranslated(project, old->key) && !isWrittenIn(project, old->key))
            carryTranslations(project, old->key, text.key);
    }
    QList<TextKey> keys;
    for (const SourceText &old : gone)
        keys.append(old.key);
    return keys;
}

/// Gives the screen that a use is on, and then all that it may have the text from.
QList<int> ownersOf(const Project &project, int screen)
{
    QList<int> owners{screen};
    if (const int master = project.indexOfScreen(project.screens[screen].master); master >= 0)
        owners.append(master);
    for (const int owner : QList<int>(owners)) {
        for (const Element &element : project.screens[owner].elements()) {
            if (element.is<kind::Instance>())
                owners.append(project.indexOfScreen(element.as<kind::Instance>().component));
        }
    }
    owners.removeAll(-1);
    return owners;
}

Element &labelOfRun(Project &project, const TextUse &use)
{
    const int indent = indentOf(use.place.cells.width(), use.room, use.alignment);
    for (const int owner : ownersOf(project, use.screen)) {
        for (const TextRun &run : runsOf(project.screens.at(owner))) {
            const bool isComponent = project.screens.at(owner).role == Screen::Component;
            if (markupOf(run.text) != use.key.source || !(isComponent || run.cells == use.place.cells))
                continue;
            Screen &screen = project.screens[owner];
            const int left = std::max(0, run.cells.left() - indent);
            screen.cells.fill(run.cells, {});
            Element label{{},
                          OnCells{{left, run.cells.top()}, std::min(use.room, limits::fieldLength)},
                          kind::Label{use.key.source, use.alignment}};
            label.name = automaticNameOf(label);
            const int index = addElement(screen, label);
            return screen.fields[index];
        }
    }
    throw Error(
        Tr::tr("This text is typed partly on the screen, and partly on its master or a component. Put two "
               "blanks between the parts."));
}

/// A scene puts the name of a master or of an instance before that of a part.
Element &elementOfUse(Project &project, const TextUse &use)
{
    const QString &name = use.place.spot.element;
    for (const bool isExact : {true, false}) {
        for (const int owner : ownersOf(project, use.screen)) {
            const auto isMeant = [&](const Element &element) {
                return !element.is<kind::Instance>() &&
                       (isExact ? element.name == name && project.screens.at(owner).role != Screen::Component
                                : name.endsWith(' ' + element.name) && owner != use.screen);
            };
            for (const auto layer : {&Screen::fields, &Screen::items}) {
                const Elements &elements = project.screens.at(owner).*layer;
                if (const qsizetype index = std::ranges::find_if(elements, isMeant) - elements.begin();
                    index < elements.size())
                    return (project.screens[owner].*layer)[index];
            }
        }
    }
    throw Error(formatted(Tr::tr("Rename \"%1\" first, since another element has its name."), name));
}

QString checkedNewTag(const Project &project, const QString &tag)
{
    const QString tidy = tidyTag(tag);
    if (tidy.isEmpty())
        throw Error(formatted(Tr::tr("\"%1\" is not a language tag, such as de or pt-BR"), tag));
    if (indexOfTag(project.languagesOrUsual(), tidy) >= 0)
        throw Error(formatted(Tr::tr("The project has the language \"%1\" already"), tidy));
    return tidy;
}

} // namespace

int addLanguage(Project &project, const QString &tag)
{
    if (project.languages.size() >= limits::languages)
        throw Error(formatted(Tr::tr("A project holds at most %1 languages"), limits::languages));
    project.languages = project.languagesOrUsual() + Locales{{checkedNewTag(project, tag)}};
    followLanguages(project);
    return int(project.languages.size() - 1);
}

void removeLanguage(Project &project, const QString &tag)
{
    QStringList others = tagsOf(project.languages);
    others.removeOne(tag);
    keepLanguages(project, others);
    dropStrayPlaces(project);
    if (project.exportSettings)
        project.exportSettings->languages.removeAll(tag);
}

void dropStrayPlaces(Project &project)
{
    const QStringList tags = tagsOf(project.languages).mid(1);
    const auto isStray = [&](const QString &tag) { return !tags.contains(tag); };
    const auto hasStray = [&](const Element &element) {
        return std::ranges::any_of(element.ownPlaces.keys(), isStray);
    };
    const Screens before = project.screens;
    for (qsizetype index = 0; index < before.size(); ++index) {
        for (const auto layer : {&Screen::fields, &Screen::items}) {
            if (std::ranges::none_of(before[index].*layer, hasStray))
                continue;
            for (Element &element : project.screens[index].*layer)
                element.ownPlaces.removeIf(
                    [&](QMap<QString, QRect>::iterator place) { return isStray(place.key()); });
        }
    }
}

void renameFirstLanguage(Project &project, const QString &tag)
{
    project.languages = project.languagesOrUsual();
    const QString old = project.languages.first().tag;
    if (tidyTag(tag) == old)
        return;
    project.languages.first().tag = checkedNewTag(project, tag);
    if (project.exportSettings)
        std::ranges::replace(project.exportSettings->languages, old, tidyTag(tag));
    followLanguages(project);
}

int requireLanguageVariable(Project &project)
{
    if (indexOfLanguageVariable(project.variables) < 0)
        addVariable(project,
                    {.name = "language", .kind = Variable::Choice, .isSaved = true, .isLanguage = true});
    followLanguages(project);
    return indexOfLanguageVariable(project.variables);
}

std::pair<int, MenuPath> addLanguageEntry(Project &project, int screen)
{
    for (int other = 0; other < project.screens.size() && !project.screens.at(screen).menu(); ++other)
        screen = other;
    if (!project.screens.at(screen).menu())
        throw Error(Tr::tr("No screen has a menu. Place one with the Field tool first."));
    const int variable = requireLanguageVariable(project);
    const MenuEntry entry{.text = phraseOf(U"Language"),
                          .role = MenuEntry::Setting,
                          .variable = {project.variables.at(variable).name}};
    QList<MenuEntry> &entries = project.screens[screen].menu()->as<kind::Menu>().entries;
    return {screen, insertEntry(entries, {}, entry)};
}

void translateText(Project &project, const QString &tag, const TextKey &key, const QString &text,
                   const QString &madeFor)
{
    const Phrase phrase = parsePhrase(text.left(limits::markupLength));
    if (std::max(text.size(), madeFor.size()) > limits::markupLength || phrase.size() > limits::phraseLength)
        throw Error(formatted(Tr::tr("A text has at most %1 characters"), limits::phraseLength));
    Locale &language = project.languages[indexOfTag(project.languages, tag)];
    if (language.texts.size() >= limits::translations && !language.texts.contains(key))
        throw Error(formatted(Tr::tr("A language holds at most %1 translations"), limits::translations));
    language.translate(key, text, madeFor);
    for (const Cell &cell : phrase) {
        if (cell.kind == Cell::NamedGlyph && project.indexOfGlyph(cell.glyph) < 0 &&
            !(project.config.traits().hasPixels && adoptPicture(project, cell.glyph)))
            adoptIconsNamedIn(project, {{cell}});
    }
}

QList<TextKey> unusedTextsOf(const Project &project)
{
    std::set<TextKey> unused;
    for (const Locale &language : project.languages) {
        const TextList list(project, language.tag);
        for (const TextKey &key : language.texts.keys()) {
            if (!list.find(key))
                unused.insert(key);
        }
    }
    return {unused.begin(), unused.end()};
}

void removeUnusedTranslations(Project &project)
{
    for (const TextKey &key : unusedTextsOf(project)) {
        for (Locale &language : project.languages)
            language.texts.remove(key);
    }
}

void followSourceEdits(Project &project, const Project &before)
{
    const auto hasTexts = [](const Locale &language) { return !language.texts.isEmpty(); };
    if (project.languages != before.languages || std::ranges::none_of(before.languages, hasTexts))
        return;
    QList<TextKey> gone;
    for (qsizetype index = 0;
         index < project.screens.size() && project.screens.size() == before.screens.size(); ++index) {
        if (!project.screens.isSameAt(index, before.screens) &&
            project.screens.at(index).name == before.screens[index].name)
            gone += followChanges(project, sourceTextsOf(before.screens[index]),
                                  sourceTextsOf(project.screens.at(index)));
    }
    if (project.variables != before.variables)
        gone += followChanges(project, sourceTextsOf(before.variables), sourceTextsOf(project.variables));
    // Each letter that is typed makes another text. The translation stays with the one that it was made for.
    for (const TextKey &key : std::as_const(gone)) {
        const auto isCopy = [&](const Locale &language) {
            const Translation translation = language.texts.value(key);
            return translation.isOutOfDate() &&
                   language.texts.value({translation.madeFor, key.context}).text == translation.text;
        };
        if (std::ranges::none_of(std::as_const(project.languages), isCopy) || isWrittenIn(project, key))
            continue;
        for (Locale &language : project.languages) {
            if (isCopy(language))
                language.texts.remove(key);
        }
    }
}

void changeOwnerOf(Project &project, const TextUse &use, const std::function<void(Element &)> &change)
{
    change(use.place.kind == TextPlace::Run ? labelOfRun(project, use) : elementOfUse(project, use));
}

void setContext(Project &project, const TextUse &use, const QString &context)
{
    const QString tidy = tidyName(context);
    if (tidy == use.key.context)
        return;
    const SourceTexts before = sourceTextsOf(project.variables);
    QList<TextKey> moved{use.key};
    if (const int variable = indexOfName(project.variables, use.place.variable); variable >= 0) {
        project.variables[variable].context = tidy;
        for (const SourceText &text : before) {
            if (text.place.variable == use.place.variable)
                moved.append(text.key);
        }
    } else {
        changeOwnerOf(project, use, [&](Element &element) {
            for (const Phrase &option : element.is<kind::Choice>() ? element.phrases() : QList<Phrase>())
                moved.append({markupOf(option).trimmed(), use.key.context});
            const bool isEntry = use.place.kind == TextPlace::Entry;
            (isEntry ? entryAt(element.as<kind::Menu>().entries, use.place.spot.entry)->context
                     : element.context) = tidy;
        });
    }
    for (const TextKey &key : std::as_const(moved))
        carryTranslations(project, key, {key.source, tidy});
}

} // namespace lcd

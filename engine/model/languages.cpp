#include "engine/model/languages.h"

#include "engine/model/bundled_glyphs.h"
#include "engine/model/references.h"

namespace lcd {
namespace {

QString ownNameOf(const Project &project, const Locale &language)
{
    const auto canShow = [&](const QString &name) {
        return std::ranges::all_of(cellsOfLine(name), [&](const Cell &cell) {
            return project.config.rom().codeOf(cell.value) || bundledShape(cell.value, project.config) ||
                   fontNamed(project.fonts, project.cellFont).glyphs.find(cell.value);
        });
    };
    const QString base = language.tag.section('-', 0, 0);
    const bool hasTwin = std::ranges::count(project.languages, base, [](const Locale &other) {
                             return other.tag.section('-', 0, 0);
                         }) > 1;
    const QString suffix = hasTwin ? language.tag.mid(base.size()).replace('-', ' ') : QString();
    for (const QString &name :
         {nameOfLanguage(base, language.tag), QString(base == "ja" ? "ニホンゴ" : "")}) {
        if (!name.isEmpty() && canShow(name))
            return name + suffix;
    }
    return nameOfLanguage(base, "en") + suffix;
}

void dropEntriesThat(QList<MenuEntry> &entries, const std::function<bool(const MenuEntry &)> &isDropped)
{
    entries.removeIf(isDropped);
    for (MenuEntry &entry : entries)
        dropEntriesThat(entry.entries, isDropped);
}

/// `kept` has the old index of each language that stays.
void renumberLanguages(Project &project, const QString &variable, const QList<int> &kept)
{
    const auto renumber = [&](Condition &condition, const Spot & /*spot*/) {
        if (condition.variable.name != variable)
            return;
        const auto first = int32_t(std::ranges::lower_bound(kept, condition.least) - kept.begin());
        const auto end = int32_t(std::ranges::upper_bound(kept, condition.most) - kept.begin());
        condition = first < end ? Condition{condition.variable, first, end - 1, condition.isNegated}
                                : Condition{condition.variable, 0, INT32_MAX, !condition.isNegated};
    };
    const auto choosesOne = [&](const Response &response) {
        return response.assignment.variable.name == variable && !response.assignment.isRelative;
    };
    project.screens.changeEach([&](Screen &screen) {
        if (Element *menu = screen.menu())
            dropEntriesThat(menu->as<kind::Menu>().entries, [&](const MenuEntry &entry) {
                return entry.role == MenuEntry::Command && choosesOne(entry.response) &&
                       !kept.contains(entry.response.assignment.amount);
            });
        forEachCondition(screen, renumber);
        forEachResponse(screen, [&](Response &response, const Spot &) {
            if (choosesOne(response) &&
                (response.assignment.amount = int(kept.indexOf(response.assignment.amount))) < 0)
                response.assignment = {};
        });
    });
    for (Variable &other : project.variables) {
        if (other.conversion)
            renumber(other.conversion->when, {});
        if (other.name == variable)
            other.values = {{std::max(0, int(kept.indexOf(other.values.first().number)))}};
    }
}

} // namespace

QString romOf(const Project &project, const Locale &language)
{
    return project.config.spec().romIds().contains(language.rom) ? language.rom : project.config.rom().id();
}

Locales bareLanguagesOf(const Project &project)
{
    Locales bare;
    for (const Locale &language : project.languages)
        bare.append({language.tag});
    return bare;
}

QString startingLanguageOf(const Project &project)
{
    const Locales languages = project.languagesOrUsual();
    const int index =
        project.variables.value(indexOfLanguageVariable(project.variables)).values.first().number;
    return languages.value(index, languages.first()).tag;
}

QList<Phrase> ownNamesOfLanguages(const Project &project)
{
    QList<Phrase> names;
    for (const Locale &language : project.languagesOrUsual())
        names.append(parsePhrase(language.name.isEmpty() ? ownNameOf(project, language) : language.name));
    return names;
}

void followLanguages(Project &project)
{
    const int first = indexOfLanguageVariable(project.variables);
    if (first < 0)
        return;
    Variables variables = project.variables;
    variables[first].options = ownNamesOfLanguages(project);
    variables[first].values = {
        {variables[first].values.first().isKnown() ? variables[first].values.first().number : 0}};
    for (qsizetype index = first + 1; index < variables.size(); ++index)
        variables[index].isLanguage = false;
    if (variables != project.variables)
        project.variables = variables;
}

bool hasOwnPlaces(const Screen &screen, const QString &tag)
{
    const auto hasOwnPlace = [&](const Element &element) { return element.ownPlaces.contains(tag); };
    return std::ranges::any_of(screen.fields, hasOwnPlace) || std::ranges::any_of(screen.items, hasOwnPlace);
}

void enterOwnPlaces(Screen &screen, const QString &tag)
{
    for (Elements *layer : {&screen.fields, &screen.items}) {
        for (Element &element : *layer)
            element.enterOwnPlace(tag);
    }
}

void leaveOwnPlaces(Screens &screens, const QString &tag)
{
    const auto isMoved = [](const Element &element) { return element.usualPlace.has_value(); };
    const Screens before = screens;
    for (qsizetype index = 0; index < before.size(); ++index) {
        for (const auto layer : {&Screen::fields, &Screen::items}) {
            if (std::ranges::none_of(before[index].*layer, isMoved))
                continue;
            for (Element &element : screens[index].*layer)
                element.leaveOwnPlace(tag);
        }
    }
}

void keepLanguages(Project &project, const QStringList &tags)
{
    QList<int> kept;
    for (int index = 0; index < project.languages.size(); ++index) {
        if (tags.contains(project.languages.at(index).tag))
            kept.append(index);
    }
    if (kept.size() == project.languages.size())
        return;
    project.languages.removeIf([&](const Locale &language) { return !tags.contains(language.tag); });
    if (const int index = indexOfLanguageVariable(project.variables); index >= 0)
        renumberLanguages(project, QString(project.variables.at(index).name), kept);
    followLanguages(project);
}

} // namespace lcd

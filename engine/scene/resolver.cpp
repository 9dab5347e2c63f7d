#include "engine/scene/resolver.h"

#include "engine/model/references.h"
#include "engine/scene/assembly.h"
#include "engine/scene/menu_views.h"
#include "engine/scene/translator.h"

#include <QSet>

namespace lcd {
namespace {

void tryOwnValue(Element &element, const Value &value)
{
    if (element.is<kind::Text>())
        element.as<kind::Text>().text =
            element.isOnCells() ? cellsOfLine(value.text) : phraseOf(value.text.toStdU32String());
    else if (element.value())
        *element.value() = value.number;
}

void bindScreen(Screen &screen, const Scene &scene, const Readings &readings, const Trial &trial)
{
    for (Elements *layer : {&screen.fields, &screen.items}) {
        for (Element &element : *layer) {
            if (const auto tried = trial.ownValues.find({screen.name, element.name});
                tried != trial.ownValues.end())
                tryOwnValue(element, *tried);
            bindElement(element, readings);
            if (element.isOnCells() && element.binding.reversedIf.isSet())
                element.showing.canReverse = allowReversedCells(screen, scene.config);
            if (element.is<kind::Menu>())
                bindMenu(screen, element, scene, readings, trial.selectedEntries.value(screen.name));
        }
    }
}

/// A field of a master has one setter for all its screens, so it gets a variable that is named after both.
void giveFieldsVariables(Screen &master, Variables &variables, Trial &trial)
{
    for (Elements *layer : {&master.fields, &master.items}) {
        for (Element &field : *layer) {
            if (!field.traits().hasSetter || field.binding.variable.isSet())
                continue;
            Variable variable = ownVariableOf(field);
            variable.name = freeName(variables, master.name + ' ' + field.name, {});
            variables.append(variable);
            field.binding.variable = {variable.name};
            field.binding.hasOwnFormat = true;
            if (trial.ownValues.contains({master.name, field.name}))
                trial.values[{variable.name, 0}] = trial.ownValues[{master.name, field.name}];
        }
    }
}

bool isTried(const Screen &screen, const Trial &trial)
{
    const auto tried = trial.ownValues.lowerBound({screen.name, {}});
    return tried != trial.ownValues.end() && tried.key().first == screen.name;
}

/// Gives the keys that are in one map alone, or have other values.
template <typename Key, typename T>
QList<Key> changedKeys(const QMap<Key, T> &before, const QMap<Key, T> &after)
{
    QList<Key> keys = before.keys() + after.keys();
    keys.removeIf([&](const Key &key) {
        return before.contains(key) && after.contains(key) && before[key] == after[key];
    });
    return keys;
}

/// Gives the names of the variables that may read otherwise.
QSet<QString> changedVariables(const Variables &before, const Trial &trialBefore, const Variables &after,
                               const Trial &trial)
{
    QSet<QString> names;
    for (const auto &[name, member] : changedKeys(trialBefore.values, trial.values))
        names.insert(name);
    for (qsizetype index = 0; index < std::max(before.size(), after.size()); ++index) {
        if (index >= before.size() || index >= after.size() || before[index] != after[index])
            names << before.value(index).name << after.value(index).name;
    }
    const QSet<QString> switches = names;
    for (const Variable &variable : after) {
        if (variable.conversion && switches.contains(variable.conversion->when.variable.name))
            names.insert(variable.name);
    }
    return names;
}

bool usesAnyVariable(const Screen &screen, const QSet<QString> &names)
{
    bool uses = false;
    if (!names.isEmpty())
        forEachVariableRef(screen, [&](const VariableRef &variable, const Spot & /*spot*/) {
            uses = uses || names.contains(variable.name);
        });
    return uses;
}

Screens sharedPartsOf(const Project &project)
{
    const int shown = project.countOf(Screen::Shown);
    return project.screens.sliced(shown, project.screens.size() - shown);
}

} // namespace

Scene Resolver::resolve(const Project &project, const Trial &trial, QList<PlacedText> *texts)
{
    return resolveRange(project, trial, 0, project.countOf(Screen::Shown), texts);
}

Scene Resolver::resolveShared(const Project &project, const Trial &trial)
{
    return resolveRange(project, trial, project.countOf(Screen::Shown), int(project.screens.size()), nullptr);
}

/// The scene's screens are still those of the project.
Resolver::Resolution Resolver::prepare(const Translator &translator, const Trial &trial, int first, int end)
{
    const Project &project = translator.project();
    const char32_t separator = translator.language().decimalSeparator;
    Resolution next{.project = project,
                    .language = translator.language(),
                    .trial = trial,
                    .first = first,
                    .scene = {.config = project.config,
                              .screens = project.screens.sliced(first, end - first),
                              .glyphs = project.glyphs,
                              .fonts = project.usableFonts(),
                              .cellFont = fontNamed(project.fonts, project.cellFont),
                              .variables = translator.variables(),
                              .ownFonts = project.fonts,
                              .language = translator.language().tag,
                              .languages = tagsOf(project.languagesOrUsual()),
                              .decimalSeparator = separator != 0 ? separator : U'.'}};
    Scene &scene = next.scene;
    if (const int index = indexOfLanguageVariable(scene.variables); index >= 0)
        next.trial.values[{scene.variables.at(index).name, 0}] = {
            std::max(0, int(scene.languages.indexOf(scene.language)))};
    for (int index = project.firstOf(Screen::Master); index < project.firstOf(Screen::Component); ++index) {
        Screen master = withInstancesExpanded(project.screens[index], project);
        if (std::ranges::count(scene.screens, master.name, &Screen::master) == 0)
            continue;
        giveFieldsVariables(master, scene.variables, next.trial);
        next.masters.insert(master.name, master);
    }
    return next;
}

QList<bool> Resolver::screensToKeep(const Resolution &next) const
{
    QList<bool> keeps(next.scene.screens.size());
    if (!m_last)
        return keeps;
    const Resolution &last = *m_last;
    if (next.first != last.first || keeps.size() != last.scene.screens.size() ||
        next.project.config != last.project.config || next.project.fonts != last.project.fonts ||
        next.project.pictures != last.project.pictures || next.language != last.language ||
        next.masters != last.masters || sharedPartsOf(next.project) != sharedPartsOf(last.project))
        return keeps;
    const QSet<QString> variables =
        changedVariables(last.scene.variables, last.trial, next.scene.variables, next.trial);
    QStringList triedOtherwise = changedKeys(last.trial.selectedEntries, next.trial.selectedEntries);
    for (const auto &[screen, element] : changedKeys(last.trial.ownValues, next.trial.ownValues))
        triedOtherwise.append(screen);
    for (qsizetype index = 0; index < keeps.size(); ++index) {
        const Screen &screen = last.scene.screens[index];
        keeps[index] = next.project.screens.isSameAt(next.first + index, last.project.screens) &&
                       !triedOtherwise.contains(screen.name) && !usesAnyVariable(screen, variables);
    }
    return keeps;
}

Scene Resolver::resolveRange(const Project &project, const Trial &trial, int first, int end,
                             QList<PlacedText> *texts)
{
    const Translator translator(project, trial.language);
    Resolution next = prepare(translator, trial, first, end);
    Scene &scene = next.scene;
    const QList<bool> keeps = texts ? QList<bool>(end - first) : screensToKeep(next);
    const Screens designs = scene.screens;
    if (m_last && keeps.contains(true))
        scene.screens = m_last->scene.screens;
    const bool translates = texts || !translator.isIdle();
    const Readings readings(scene.variables, next.trial);
    for (int index = 0; index < designs.size(); ++index) {
        if (keeps[index])
            continue;
        const Screen &design = designs[index];
        if (!translates && !design.isInteractive() && isAssembled(design) && !isTried(design, next.trial)) {
            if (!scene.screens.isSameAt(index, designs))
                scene.screens[index] = design;
            continue;
        }
        Screen &screen = scene.screens[index] = withInstancesExpanded(design, next.project);
        if (next.masters.contains(design.master))
            screen = layOverMaster(screen, next.masters.value(design.master), scene.fonts);
        const qsizetype listed = texts ? texts->size() : 0;
        if (translates)
            translator.translate(screen, scene.fonts, texts);
        for (qsizetype text = listed; texts && text < texts->size(); ++text)
            (*texts)[text].screen = first + index;
        bindScreen(screen, scene, readings, next.trial);
        if (translates)
            translator.formatNumbers(screen, scene.fonts);
    }
    m_last = next;
    return scene;
}

} // namespace lcd

#include "engine/scene/scene.h"

#include "engine/model/limits.h"
#include "engine/model/project.h"
#include "engine/scene/assembly.h"
#include "engine/scene/menu_views.h"
#include "engine/scene/translator.h"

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

/// The scene has the screens from one index up to another.
Scene resolveRange(const Project &whole, Trial trial, int first, int end, QList<PlacedText> *texts = nullptr)
{
    const Translator translator(whole, trial.language);
    const Project &project = translator.project();
    const char32_t separator = translator.language().decimalSeparator;
    Scene scene{.config = project.config,
                .screens = project.screens.sliced(first, end - first),
                .glyphs = project.glyphs,
                .fonts = project.usableFonts(),
                .cellFont = fontNamed(project.fonts, project.cellFont),
                .variables = translator.variables(),
                .ownFonts = project.fonts,
                .language = translator.language().tag,
                .languages = tagsOf(project.languagesOrUsual()),
                .decimalSeparator = separator != 0 ? separator : U'.'};
    if (const int index = indexOfLanguageVariable(scene.variables); index >= 0)
        trial.values[{scene.variables[index].name, 0}] = {
            std::max(0, int(scene.languages.indexOf(scene.language)))};
    const bool translates = texts || !translator.isIdle();
    QHash<QString, Screen> masters;
    for (int index = project.firstOf(Screen::Master); index < project.firstOf(Screen::Component); ++index) {
        Screen master = withInstancesExpanded(project.screens[index], project);
        if (std::ranges::count(scene.screens, master.name, &Screen::master) == 0)
            continue;
        giveFieldsVariables(master, scene.variables, trial);
        masters.insert(master.name, master);
    }
    const Readings readings(scene.variables, trial);
    for (int index = first; index < end; ++index) {
        const Screen &design = project.screens[index];
        if (!translates && !design.isInteractive() && isAssembled(design) && !isTried(design, trial))
            continue;
        Screen &screen = scene.screens[index - first] = withInstancesExpanded(design, project);
        if (masters.contains(design.master))
            screen = layOverMaster(screen, masters[design.master], scene.fonts);
        const qsizetype listed = texts ? texts->size() : 0;
        if (translates)
            translator.translate(screen, scene.fonts, texts);
        for (qsizetype text = listed; texts && text < texts->size(); ++text)
            (*texts)[text].screen = index;
        bindScreen(screen, scene, readings, trial);
        if (translates)
            translator.formatNumbers(screen, scene.fonts);
    }
    return scene;
}

} // namespace

bool Scene::isInteractive() const
{
    return !variables.isEmpty() || std::ranges::any_of(screens, &Screen::isInteractive);
}

Variable ownVariableOf(const Element &field)
{
    if (!field.is<kind::Text>())
        return {.values = {{*field.value()}}, .isOfField = true};
    constexpr int narrowestLetter = 3;
    const auto &text = field.as<kind::Text>();
    // The firmware keeps the text while the language changes, so it has the room of the widest place.
    int width = std::max(field.placeAsRect().width(), field.usualPlace.value_or(QRect()).width());
    for (const QRect place : field.ownPlaces)
        width = std::max(width, place.width());
    const int length = field.isOnCells()      ? width
                       : field.isInstrument() ? limits::textLength
                                              : width / narrowestLetter + 1;
    Variable variable{.kind = Variable::Text,
                      .length = std::min(length, limits::fieldLength),
                      .alphabet = plainTextOf(text.alphabet),
                      .isOfField = true};
    variable.values = {variable.limited(Value::ofText(plainTextOf(text.text)))};
    return variable;
}

Scene resolve(const Project &project, const Trial &trial)
{
    return resolveRange(project, trial, 0, project.countOf(Screen::Shown));
}

Scene resolveShared(const Project &project, const Trial &trial)
{
    return resolveRange(project, trial, project.countOf(Screen::Shown), int(project.screens.size()));
}

Scene resolveWithTexts(const Project &project, const Trial &trial, QList<PlacedText> &texts)
{
    return resolveRange(project, trial, 0, project.countOf(Screen::Shown), &texts);
}

} // namespace lcd

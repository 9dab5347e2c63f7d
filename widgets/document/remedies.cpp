#include "widgets/document/remedies.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/layer_swaps.h"
#include "engine/editing/off_glass.h"
#include "engine/import/fonts/font_import.h"
#include "engine/languages/editions.h"

#include <set>

namespace lcd {
namespace {

/// Gives an edit that changes each screen which has one of the problems, and ends on the first of them.
std::function<QString(DocumentState &)> onEachScreen(const Problems &problems,
                                                     const std::function<QString(DocumentState &)> &change)
{
    QStringList names;
    for (const Problem &problem : problems)
        names.prepend(problem.screen);
    names.removeDuplicates();
    return [names, change](DocumentState &state) {
        QStringList notes;
        for (const QString &name : names) {
            if (const int screen = state.project.indexOfScreen(name); screen >= 0) {
                state.focus.selectScreens({screen});
                state.focus.items.clear();
                notes.append(change(state));
            }
        }
        notes.removeDuplicates();
        return notes.join(' ').trimmed();
    };
}

Remedy changeOfRom(const Problem &problem, const QString &rom)
{
    const QString name = rom.size() <= 4 ? rom.toUpper() : rom;
    return {"switchRom",
            problem.isRomOfLanguage
                ? formatted(Tr::tr("Use ROM %1 for %2"), name, titleOfLanguage(problem.language))
                : Tr::tr("Switch to ROM %1").arg(name),
            Tr::tr("The ROM is fixed when a module is made, so this needs a module that has that ROM."),
            [problem, rom](DocumentState &state) {
                if (const int language = indexOfTag(state.project.languages, problem.language);
                    problem.isRomOfLanguage && language >= 0)
                    state.project.languages[language].rom = rom;
                else
                    state.project.config.setRom(rom);
                return QString();
            }};
}

QList<Remedy> remediesForCharacter(const Problems &problems, const Project &project)
{
    const Problem &first = problems.first();
    QList<Remedy> remedies;
    const std::optional<char32_t> near = nearRomCharacter(project.config.rom(), first.character);
    if (near && indexOfTag(project.languages, first.language) <= 0)
        remedies.append({"useNearCharacter",
                         formatted(Tr::tr("Replace %1 with %2"), toText(first.character), toText(*near)),
                         {},
                         onEachScreen(problems, [old = first.character, now = *near](DocumentState &state) {
                             state.screen().replaceCells(Cell::character(old), Cell::character(now));
                             return QString();
                         })});
    // Another ROM could cost the other languages more than it gives this one.
    if (const QString rom = otherRomWith(project.config, first.character);
        !rom.isEmpty() && first.topic != Problem::Slots && first.language.isEmpty())
        remedies.append(changeOfRom(first, rom));
    return remedies;
}

Remedy additionToFont(const Problems &problems)
{
    Characters missing;
    for (const Problem &problem : problems)
        missing += problem.missing;
    std::ranges::sort(missing);
    missing.erase(std::unique(missing.begin(), missing.end()), missing.end());
    return {"addToFont", missing.size() == 1 ? Tr::tr("Add It") : Tr::tr("Add Them"),
            Tr::tr("Takes what is missing from where the font came from. Its other glyphs stay as they are."),
            [missing, name = problems.first().font](DocumentState &state) {
                const int font = indexOfName(state.project.fonts, name);
                const Characters left =
                    font < 0 ? Characters() : addFromSource(state.project.fonts[font], missing);
                return left.empty()
                           ? QString()
                           : formatted(Tr::tr("The font's source has no %1."), describeCharacters(left));
            }};
}

QList<Remedy> remediesForLayers(const Problems &problems)
{
    const auto swapping = [&](QString (*swap)(Project &, int)) {
        return onEachScreen(problems,
                            [swap](DocumentState &state) { return swap(state.project, state.focus.screen); });
    };
    return {{"reverseAsBlocks", Tr::tr("Draw Reverse as XOR Blocks"),
             Tr::tr("Keeps the graphics, and reverses the same cells by rectangles behind the text."),
             swapping(drawReverseCellsAsBlocks)},
            {"graphicsAsTiles", Tr::tr("Cut Graphics into Tiles"),
             Tr::tr("Keeps the attributes, and shows the graphics as glyphs on the text layer."),
             swapping(cutGraphicsIntoTiles)}};
}

QList<Remedy> remediesForOverhang(const Problems &problems)
{
    const auto fitting = [&](void (*fit)(Screen &, const ModuleConfig &)) {
        return onEachScreen(problems, [fit](DocumentState &state) {
            fit(state.screen(), state.project.config);
            return QString();
        });
    };
    QList<Remedy> remedies{{"moveOntoGlass", Tr::tr("Move onto the Glass"), {}, fitting(moveOntoGlass)}};
    if (problems.first().topic == Problem::RowsBelowGlass)
        remedies.append({"moveRowsToScreens",
                         Tr::tr("Move Rows to New Screens"),
                         {},
                         onEachScreen(problems, [](DocumentState &state) {
                             state.focus.selectScreens(
                                 {moveRowsToNewScreens(state.project, state.focus.screen)});
                             return QString();
                         })});
    return remedies << Remedy{
               "cropToGlass", Tr::tr("Delete What Is off the Glass"), {}, fitting(cropToGlass)};
}

QList<Remedy> remediesForFlow(const Problems &problems)
{
    return {{"goBackOnBackKey",
             Tr::tr("Let the Back Key Leave"),
             {},
             onEachScreen(problems,
                          [](DocumentState &state) {
                              if (!state.screen().navigation.keys.contains("back"))
                                  state.screen().navigation.keys["back"] = {.goesBack = true};
                              return QString();
                          })},
            {"openByFirmware", Tr::tr("Leave It to the Firmware"),
             Tr::tr("Your firmware then opens the screen, and closes it."),
             onEachScreen(problems, [](DocumentState &state) {
                 state.screen().navigation.isOpenedByFirmware = state.screen().role == Screen::Shown;
                 return QString();
             })}};
}

QList<Remedy> candidatesFor(const Problems &problems, const Project &project)
{
    const Problem &first = problems.first();
    if (first.topic == Problem::Flow)
        return remediesForFlow(problems);
    if (first.topic == Problem::AttributesWithGraphics)
        return remediesForLayers(problems);
    if (first.topic == Problem::RowsBelowGlass || first.topic == Problem::OffGlass)
        return remediesForOverhang(problems);
    if (hasSource(fontNamed(project.fonts, first.font)))
        return {additionToFont(problems)};
    return first.character != 0 ? remediesForCharacter(problems, project) : QList<Remedy>();
}

/// This is how things stand in the language of the problems, and for the first few of their screens in every
/// other language too. The composer is the preview's, which has encoded each screen that an edit leaves
/// alone.
Problems problemsAround(const Problems &problems, const Project &project, Composer composer)
{
    constexpr int mostInAllLanguages = 4;
    composer.update(resolve(project, {.language = problems.first().language}));
    Problems all = composer.problems();
    for (const Problem &problem :
         project.languages.size() > 1 ? problems.mid(0, mostInAllLanguages) : Problems()) {
        if (const int screen = project.indexOfScreen(problem.screen);
            screen >= 0 && screen < project.countOf(Screen::Shown))
            all += Editions(project.withOnly(screen)).problems();
    }
    return all;
}

} // namespace

QList<Remedy> remediesFor(const Problems &problems, const Document &document)
{
    if (problems.isEmpty())
        return {};
    const Problem &first = problems.first();
    QList<Remedy> remedies = candidatesFor(problems, document.project());
    const Composer &composer = document.preview().composer();
    const Problems before =
        remedies.isEmpty() ? Problems() : problemsAround(problems, document.project(), composer);
    const auto errorsIn = [](const Problems &all) {
        std::multiset<std::pair<QString, Problem::Topic>> errors;
        for (const Problem &problem : all) {
            if (problem.severity == Problem::Error)
                errors.emplace(problem.screen, problem.topic);
        }
        return errors;
    };
    const auto countLeft = [&](const Problems &all) {
        return std::ranges::count_if(problems, [&](const Problem &problem) {
            return std::ranges::any_of(all, [&](const Problem &other) {
                return other.screen == problem.screen && other.message == problem.message;
            });
        });
    };
    remedies.removeIf([&](const Remedy &remedy) {
        DocumentState tried = document.state();
        try {
            remedy.apply(tried);
            tried.tidyAfterEdit(document.state());
        } catch (const Error &) {
            return true;
        }
        if (tried.project == document.project())
            return true;
        const Problems after = problemsAround(problems, tried.project, composer);
        return !std::ranges::includes(errorsIn(before), errorsIn(after)) ||
               countLeft(after) == problems.size() || after.size() > before.size();
    });
    // The check of the project has tried this one in every language.
    if (!first.rom.isEmpty())
        remedies.append(changeOfRom(first, first.rom));
    return remedies;
}

} // namespace lcd

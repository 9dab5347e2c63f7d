#include "tests/support/translated_projects.h"

#include "engine/compose/preview.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/format/project_file.h"
#include "engine/languages/editions.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/language_editing.h"
#include "tests/support/bench.h"
#include "tests/support/interface_projects.h"

namespace lcd::test {
namespace {

QString randomWord(Dice &dice, const QString &letters, int longest)
{
    QString word;
    for (int count = 1 + dice.below(std::clamp(longest, 1, 30)); count > 0; --count)
        word += letters[dice.below(int(letters.size()))];
    return word;
}

bool isSound(const Project &project, const QString &tag)
{
    return !hasErrors(Editions(project, {tag}).problems());
}

void keepIfSound(Project &project, const QString &tag, const std::function<void(Project &)> &change)
{
    Project changed = project;
    change(changed);
    if (isSound(changed, tag))
        project = changed;
}

/// Each screen's texts are translated together, with shapes that take slots if there is room for them.
void translateSomehow(Project &project, const QString &tag, const QString &ownLetters, Dice &dice)
{
    const TextList list(project, tag);
    for (int screen = 0; screen < list.scene().screens.size(); ++screen) {
        for (const QString &letters : {ownLetters + "aeikrt", QString("aeikrtl")}) {
            const Project before = project;
            keepIfSound(project, tag, [&](Project &changed) {
                for (const ListedText &text : list.texts()) {
                    const TextUse &use = text.tightest();
                    const int longest =
                        use.place.spot.entry.isEmpty() && use.unit == TextUse::Cells
                            ? use.room
                            : int(parsePhrase(text.key.source).size()) - (use.unit == TextUse::Cells ? 0 : 1);
                    if (text.uses.first().screen == screen && !use.isTooLong() && !dice.oneIn(6))
                        translateText(changed, tag, text.key, randomWord(dice, letters, longest));
                }
            });
            if (project != before)
                break;
        }
    }
}

void moveSomething(Project &project, const QString &tag, Dice &dice)
{
    Screen &screen = project.screens[dice.below(int(project.screens.size()))];
    Elements &layer = screen.items.isEmpty() || dice.oneIn(2) ? screen.fields : screen.items;
    if (layer.isEmpty())
        return;
    Element &element = layer[dice.below(int(layer.size()))];
    const QRect place = element.placeAsRect();
    const QSize room = element.isOnCells() ? project.config.cells() : project.config.dots();
    if (dice.oneIn(2) && element.box().right() + 1 < room.width())
        element.ownPlaces[tag] = place.translated(1, 0);
    else if (place.width() > 4 && !element.is<kind::BigDigits>())
        element.ownPlaces[tag] = place.adjusted(1, 0, 0, 0);
}

void addCrowdedChoice(Project &project, Dice &dice)
{
    Variable variable{.name = "crowd", .kind = Variable::Choice};
    for (const QString option : {"Бaг", "дЖ", "зиб", "Йл", "пЯ", "ю", "Фф", "цЧш"})
        variable.options.append(parsePhrase(option));
    project.variables.append(variable);
    Screen screen{.name = "crowded", .cells = cellsOfText("Mode")};
    screen.navigation.isOpenedByFirmware = true;
    screen.navigation.keys["back"] = {.goesBack = true};
    const Kind kind = dice.oneIn(2) ? Kind(kind::Choice()) : Kind(kind::Text());
    screen.fields.append({"crowd", OnCells{{5, 0}, 3}, kind, {.variable = {"crowd"}, .isEditable = true}});
    project.insertScreen(project.countOf(Screen::Shown), screen);
}

} // namespace

Project randomTranslatedInterface(const ModuleConfig &config, unsigned seed)
{
    Project project = randomInterface(config, seed);
    Dice dice(seed);
    keepIfSound(project, "en", [&](Project &changed) { addCrowdedChoice(changed, dice); });
    for (const auto &[tag, letters] : {std::pair<QString, QString>("de", "éßÄ"), {"fr", "èçà"}}) {
        const int index = addLanguage(project, tag);
        project.languages[index].name = tag;
        keepIfSound(project, tag,
                    [&](Project &changed) { changed.languages[index].decimalSeparator = U','; });
        if (config.traits().hasPixels && dice.oneIn(2))
            keepIfSound(project, tag, [&](Project &changed) {
                changed.languages[index].fonts["medium"] = "small";
                adoptNamedFonts(changed);
            });
        for (int count = 0; count < 4; ++count)
            keepIfSound(project, tag,
                        [&, own = tag](Project &changed) { moveSomething(changed, own, dice); });
        translateSomehow(project, tag, letters, dice);
    }
    if (Project changed = project;
        seed % 2 == 1 && std::ranges::any_of(project.screens, [](const Screen &one) { return one.menu(); })) {
        addLanguageEntry(changed, 0);
        if (!hasErrors(Editions(changed).problems()))
            project = changed;
    }
    return project;
}

Project translatedThermostat()
{
    Project project = loadProject(":/examples/thermostat.lcdproj");
    importStringFile(project, "tests/inputs/strings/sound-thermostat.csv");
    project.languages[indexOfTag(project.languages, "ru")].rom = "cyrillic";
    return project;
}

QString shownIn(const Project &project, const QString &tag, int screen)
{
    return spelled(preview(Composer(resolve(project, {.language = tag})), screen).characters);
}

QString problemsOf(const Project &project, const QStringList &tags)
{
    QString text;
    const Editions editions(project, tags);
    for (const Problem &problem : editions.problems())
        text += problem.describe() + '\n';
    return text;
}

} // namespace lcd::test

#include "engine/editing/variable_editing.h"
#include "engine/format/project_file.h"
#include "engine/model/variable_uses.h"
#include "engine/scene/resolver.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"

namespace lcd::test {

namespace {

void tryAtRandom(const Project &project, Trial &trial, Dice &dice)
{
    const Screen &screen = project.screens[dice.below(int(project.screens.size()))];
    const Elements elements = screen.elements();
    if (dice.oneIn(10)) {
        trial.language = project.languagesOrUsual().value(dice.below(3)).tag;
    } else if (dice.oneIn(10)) {
        trial = {.language = trial.language};
    } else if (screen.menu() && dice.oneIn(2)) {
        trial.selectedEntries[screen.name] = {dice.below(4)};
    } else if (!elements.isEmpty() && dice.oneIn(3)) {
        trial.ownValues[{screen.name, elements[dice.below(int(elements.size()))].name}] = {dice.below(9)};
    } else if (!project.variables.isEmpty()) {
        const Variable &variable = project.variables[dice.below(int(project.variables.size()))];
        trial.values[{variable.name, 0}] = randomValue(dice, variable);
    }
}

void editVariableAtRandom(Project &project, Dice &dice)
{
    const int index = dice.below(int(project.variables.size()));
    Variable &variable = project.variables[index];
    if (variable.isLanguage)
        return;
    if (dice.oneIn(10))
        project.variables.removeAt(index);
    else if (dice.oneIn(5))
        renameVariable(project, index, variable.name + 'x');
    else
        variable.values[0] = variable.limited(randomValue(dice, variable));
}

void editAtRandom(Project &project, Dice &dice)
{
    const int shown = project.countOf(Screen::Shown);
    Screen &screen = project.screens[dice.below(int(project.screens.size()))];
    const int choice = dice.below(7);
    if (choice == 0)
        project.screens.move(dice.below(shown), dice.below(shown));
    else if (choice == 1 && !screen.items.isEmpty())
        screen.items[dice.below(int(screen.items.size()))].moveBy({1, 0});
    else if (choice == 2 && project.languages.size() > 1 && !project.languages.last().texts.isEmpty())
        project.languages.last().texts.begin()->text += 'x';
    else if (choice == 3 && !project.fonts.isEmpty() && dice.oneIn(3))
        project.fonts.last().fallback = project.fonts.at(dice.below(int(project.fonts.size()))).name;
    else if (choice > 4 && !project.variables.isEmpty())
        editVariableAtRandom(project, dice);
    else
        screen.cells.put({dice.below(8), dice.below(2)},
                         cellsOfLine(QString(QChar('a' + dice.below(26)))).first());
}

} // namespace

class ResolverTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void followsEditsAsIfItBeganAfresh()
    {
        QList<Project> projects;
        for (const char *folder : {"resources/examples", "tests/formats/2"}) {
            for (const QFileInfo &file : QDir(folder).entryInfoList({"*.lcdproj"}))
                projects.append(loadProject(file.filePath()));
        }
        QCOMPARE_GT(projects.size(), 15);
        for (unsigned seed = 1; seed <= 6; ++seed)
            projects.append(
                randomTranslatedInterface(configOf(seed % 2 ? "char-20x4" : "t6963c-128x64"), seed));
        Dice dice(1);
        for (Project &project : projects) {
            Resolver resolver;
            VariableUses uses;
            Trial trial;
            for (int step = 0; step < 150; ++step) {
                dice.oneIn(2) ? editAtRandom(project, dice) : tryAtRandom(project, trial, dice);
                const QByteArray where = formatted("%1, step %2", project.screens.at(0).name, step).toUtf8();
                QVERIFY2(resolver.resolve(project, trial).screens == resolve(project, trial).screens, where);
                uses.update(project);
                const VariableUses fresh(project);
                for (const Variable &variable : std::as_const(project.variables))
                    QVERIFY2(uses.of(variable.name) == fresh.of(variable.name), where);
            }
        }
    }

    void sharesTheScreensThatAnEditCannotChange()
    {
        Project project = interfaceOf("char-16x2", R"(
            `variables`: [{`name`: `a`}, {`name`: `b`}],
            `screens`: [{`name`: `one`, `fields`: [{`name`: `n`, `kind`: `number`, `row`: 0, `column`: 0, `length`: 3, `variable`: `a`}]},
                        {`name`: `two`, `fields`: [{`name`: `n`, `kind`: `number`, `row`: 0, `column`: 0, `length`: 3, `variable`: `b`}]}])");
        Resolver resolver;
        Scene before = resolver.resolve(project, {});
        const auto sharedScreens = [&](const Trial &trial) {
            const Scene earlier = std::exchange(before, resolver.resolve(project, trial));
            return QList{&earlier.screens.at(0) == &before.screens.at(0),
                         &earlier.screens.at(1) == &before.screens.at(1)};
        };
        project.screens[0].cells.paste({5, 0}, cellsOfText("x"));
        QCOMPARE(sharedScreens({}), (QList{false, true}));
        project.variables[1].decimals = 1;
        QCOMPARE(sharedScreens({}), (QList{true, false}));
        QCOMPARE(sharedScreens({.values = {{{"a", 0}, {7}}}}), (QList{false, true}));
    }
};

LCD_SUITE(ResolverTest);

} // namespace lcd::test

#include "resolver_test.moc"

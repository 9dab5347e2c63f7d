#include "engine/editing/off_glass.h"
#include "engine/editing/screen_arranging.h"
#include "engine/format/project_file.h"
#include "engine/languages/language_editing.h"
#include "engine/search/search.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {
namespace {

QString spelledMatches(const Project &project, const QList<Match> &matches)
{
    QStringList lines;
    for (const Match &match : matches)
        lines.append(match.location.describe(project) + (match.text.isEmpty() ? "" : " = " + match.text));
    return lines.join('|');
}

QString firstGlassOf(const Project &project, const QString &language = {})
{
    return spelled(preview(Composer(resolve(project, {.language = language})), 0).characters);
}

/// Each word is a screen, with its group after a slash.
Project withScreensNamed(const QString &words)
{
    Project project = projectWith("char-16x2");
    project.screens = {};
    for (const QString &word : words.split(' '))
        project.screens.append({.name = word.section('/', 0, 0),
                                .role = word == "M" ? Screen::Master : Screen::Shown,
                                .group = word.section('/', 1)});
    return project;
}

QString spelledScreens(const Project &project)
{
    QStringList words;
    for (const Screen &screen : project.screens)
        words.append(screen.name + (screen.group.isEmpty() ? "" : '/' + screen.group));
    return words.join(' ');
}

} // namespace

class SearchTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textIsFoundWhereverItIsWritten()
    {
        Project project = loadProject(":/examples/thermostat.lcdproj");
        project.screens[0].notes = "First line\nThe heat is on";
        QCOMPARE(spelledMatches(project, findText(project, {"heat"})),
                 "heating: row 1, column 3 = Heating|variable \"mode\" = {flame} Heat|home = The heat is "
                 "on|heating = heating");
        QCOMPARE(findText(project, {"Heat", true, true}).size(), 1);
        QCOMPARE(spelledMatches(project, findText(project, {"wake", false, true}).first(1)),
                 "settings: entry \"Wake at\" = Wake at");
        QVERIFY(findText(project, {"snow"}).isEmpty());
        QCOMPARE(findText(project, {"{snow}"}).size(), 2);
    }

    void typedTextKeepsItsAlignmentAndNeverRunsOverItsNeighbour()
    {
        Project project = projectWith("char-16x4", "Fan          Fan\n      Fan\nFan  1234567\n12  34");
        const Replaced result = replaceText(project, {"fan"}, "Blower");
        QCOMPARE(firstGlassOf(project), "Blower    Blower|     Blower|Fan  1234567|12  34");
        QCOMPARE(result.count, 3);
        QCOMPARE(result.tooLong.size(), 1);
        QCOMPARE(replaceText(project, {"12", false, true}, "98765").tooLong.size(), 1);
        QCOMPARE(replaceText(project, {"34", false, true}, "345").count, 1);
        QCOMPARE(replaceText(project, {"Blower"}, "", findText(project, {"Blower"})[1].location).count, 1);
        QCOMPARE(firstGlassOf(project), "Blower|     Blower|Fan  1234567|12  345");
    }

    void aMastersTextKeepsClearOfItsScreens()
    {
        Project project = projectWith("char-16x2", "        20");
        project.screens[0].master = "top";
        project.screens.append({.name = "top", .cells = cellsOfText("Oven"), .role = Screen::Master});
        QCOMPARE(replaceText(project, {"Oven"}, "Steam oven").tooLong.size(), 1);
        QCOMPARE(replaceText(project, {"Oven"}, "Cooker").count, 1);
        QCOMPARE(firstGlassOf(project), "Cooker  20|");
    }

    void translationsAreReplacedAndStayWithTheirTexts()
    {
        Project project = projectWith("char-20x2", "Acme pump\nAcme valve");
        addLanguage(project, "de");
        translateText(project, "de", {"Acme pump"}, "Acme-Pumpe");
        translateText(project, "de", {"Acme valve"}, "Ventil");
        QCOMPARE(replaceText(project, {"Acme"}, "Apex").count, 3);
        QCOMPARE(firstGlassOf(project, "de"), "Apex-Pumpe|Ventil");
        QVERIFY(project.languages[1].texts[{"Apex valve"}].isOutOfDate());
    }

    void replacingThereAndBackGivesEachExampleAgain()
    {
        for (const QFileInfo &file : QDir(":/examples").entryInfoList()) {
            const Project original = loadProject(file.filePath());
            Project project = original;
            replaceText(project, {"e", true}, "§");
            QVERIFY2(std::ranges::all_of(findText(project, {"e", true}), &Match::isName),
                     qPrintable(file.baseName()));
            replaceText(project, {"§"}, "e");
            for (int screen = 0; screen < project.countOf(Screen::Shown); ++screen)
                QVERIFY2(preview(Composer(resolve(project)), screen).dots ==
                             preview(Composer(resolve(original)), screen).dots,
                         qPrintable(file.baseName()));
        }
    }

    void usesAreListed()
    {
        const Project thermostat = loadProject(":/examples/thermostat.lcdproj");
        QCOMPARE(spelledMatches(thermostat, findUses(thermostat, {Asset::Glyph, "flame"})),
                 "set target: row 2, column 16 = {flame}|heating: field \"flame\" = {flame}|variable "
                 "\"mode\" = {flame} Heat");
        QCOMPARE(findUses(thermostat, {Asset::Variable, "units"}).size(), 3);
        const Project node = loadProject(":/examples/sensor-node.lcdproj");
        QCOMPARE(spelledMatches(node, findUses(node, {Asset::Picture, "wifi-12"})), "top: item \"link\"");
        QCOMPARE(spelledMatches(node, findUses(node, {Asset::Font, "digits"})), "now: item \"now\"");
    }

    void screensAreGroupedAndMovedTogether()
    {
        Project project = withScreensNamed("a b c d e M");
        QCOMPARE(groupScreens(project, {3, 1}, " x "), QList({1, 2}));
        QCOMPARE(spelledScreens(project), "a b/x d/x c e M");
        groupScreens(project, {4}, "x");
        QCOMPARE(spelledScreens(project), "a b/x d/x e/x c M");
        groupScreens(project, {2}, {});
        QCOMPARE(spelledScreens(project), "a b/x e/x d c M");
        QCOMPARE(stepScreens(project, {3, 4}, false), QList({3, 4}));
        QCOMPARE(stepScreens(project, {3, 4}, false), QList({2, 3}));
        QCOMPARE(spelledScreens(project), "a b/x d/x c/x e/x M");
        QCOMPARE(moveScreens(project, {0, 5}, 6, "x"), QList({4, 5}));
        QCOMPARE(duplicateScreens(project, {2, 0}), QList({3, 4}));
        QCOMPARE(spelledScreens(project), "b/x d/x c/x b 2/x c 2/x e/x a/x M");
        QVERIFY(parseProject(formatProject(project)) == project);
        LCD_VERIFY_CONTAINS(errorOf([&] {
                                removeScreens(project, {0, 1, 2, 3, 4, 5, 6});
                            }),
                            "at least one screen");

        project = withScreensNamed("a b/x c");
        QCOMPARE(duplicateScreens(project, {0, 1, 2}), QList({1, 3, 5}));
    }

    void rowsThatMoveToNewScreensTakeTheirItems()
    {
        Project project = projectWith("t6963c-128x64", QString("x\n").repeated(10));
        project.screens[0].items = {{"frame", OnDots{{4, 70, 20, 8}}, kind::Rectangle()}};
        moveRowsToNewScreens(project, 0);
        QVERIFY(project.screens[0].items.isEmpty());
        QCOMPARE(project.screens[1].items.value(0).box(), QRect(4, 6, 20, 8));
    }
};

LCD_SUITE(SearchTest);

} // namespace lcd::test

#include "search_test.moc"

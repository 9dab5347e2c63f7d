#include "engine/editing/navigation_editing.h"
#include "engine/editing/shared_editing.h"
#include "engine/editing/variable_editing.h"
#include "engine/export/firmware/firmware.h"
#include "engine/format/project_file.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

Project framedProject()
{
    return interfaceOf("char-20x4", R"(
        `masters`: [{`name`: `frame`, `text`: [``, ``, ``, `Go on  Stop`],
            `keys`: {`back`: {`screen`: `home`}, `ok`: {`screen`: `other`}},
            `timeout`: {`milliseconds`: 500, `screen`: `home`},
            `fields`: [{`name`: `title`, `kind`: `label`, `row`: 0, `column`: 0, `length`: 9, `text`: `Title`, `align`: `centre`},
                       {`name`: `clock`, `kind`: `number`, `row`: 0, `column`: 16, `length`: 4, `value`: 7}]}],
        `screens`: [{`name`: `home`, `master`: `frame`, `text`: [``, `At home`]},
                    {`name`: `other`, `master`: `frame`, `overrides`: {`title`: `Two`}, `text`: [``, ``, ``, `Up`],
                     `keys`: {`ok`: {`action`: `fire`}}}])");
}

Project tableProject()
{
    return interfaceOf("char-20x4", R"(
        `variables`: [{`name`: `volts`, `value`: [1, 2, 3]}, {`name`: `amps`, `value`: [7, 8, 9]}],
        `components`: [{`name`: `row`, `text`: [``, `         V`], `fields`: [
            {`name`: `name`, `kind`: `label`, `row`: 1, `column`: 2, `length`: 3, `text`: `CH`},
            {`name`: `value`, `kind`: `number`, `row`: 1, `column`: 6, `length`: 3, `variable`: `volts`}]}],
        `screens`: [{`name`: `home`, `fields`: [
            {`name`: `a`, `kind`: `component`, `component`: `row`, `row`: 0, `column`: 0},
            {`name`: `b`, `kind`: `component`, `component`: `row`, `row`: 1, `column`: 1, `index`: 2, `overrides`: {`name`: `CH3`}},
            {`name`: `c`, `kind`: `component`, `component`: `row`, `row`: 2, `column`: 0, `index`: 1, `variables`: {`volts`: `amps`}}]}])");
}

Project panelProject()
{
    return interfaceOf("t6963c-128x64", R"(`screens`: [{`name`: `home`, `items`: [
        {`name`: `strip`, `kind`: `rectangle`, `x`: 4, `y`: 2, `width`: 60, `height`: 10, `fill`: `solid`},
        {`name`: `words`, `kind`: `label`, `x`: 6, `y`: 3, `width`: 20, `height`: 7, `text`: `Flow`, `font`: `small`, `ink`: `clear`},
        {`name`: `flow`, `kind`: `number`, `x`: 40, `y`: 3, `width`: 12, `height`: 7, `value`: 42, `font`: `small`, `ink`: `clear`}]}])");
}

Bitmap dotsShownBy(const Project &project, int screen = 0)
{
    return preview(Composer(resolve(project)), screen).dots;
}

} // namespace

class SharedPartsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aMasterLiesUnderItsScreensWithTheirOwnTexts()
    {
        QCOMPARE(played(framedProject(), ""), "  Title            7|At home||Go on  Stop");
        QCOMPARE(played(framedProject(), "ok"), "   Two             7|||Up     Stop");
        QCOMPARE(Composer(resolve(framedProject())).problems(), Problems());
    }

    void itsKeysAndTimeoutCountWhereTheScreenHasNone()
    {
        const QString home = played(framedProject(), "");
        QCOMPARE(played(framedProject(), "ok back"), home);
        QCOMPARE(played(framedProject(), "ok ok wait:500"), home + " [action fire]");
    }

    void itsFieldHasOneSetterThatLastsFromScreenToScreen()
    {
        LCD_VERIFY_CONTAINS(played(framedProject(), R"("frame clock=1230" ok)"), "Two          1230|");
        const Firmware firmware =
            Firmware::of(Composer(resolve(framedProject())), "ui", Transport::EightWires);
        QCOMPARE(firmware.interface->variables.size(), 1);
        QCOMPARE(firmware.interface->variables[0].id, "frame_clock");
        QVERIFY(firmware.screens[0].setters.isEmpty());
    }

    void itsFaultIsReportedOnceOnTheMaster()
    {
        Project project = framedProject();
        project.screens[2].fields[1].onCells().cell.rx() += 2;
        project.screens[1].overrides["title"] = "Far too long";
        const Problems problems = Composer(resolve(project)).problems();
        QCOMPARE(problems.size(), 2);
        QCOMPARE(problems[0].screen, "other");
        LCD_VERIFY_CONTAINS(problems[1].place(), "master \"frame\", row 1, column ");
    }

    void aScreensDotsLieOverAnOpaqueMaster()
    {
        Project project = panelProject();
        project.screens[0].items[0].as<kind::Rectangle>().filling.reset();
        project.screens[0].items[0].onDots().isOpaque = true;
        moveItemsToMaster(project, 0, {0});
        project.screens[0].frames[0].dots.put({30, 6}, true);
        project.screens[1].frames[0].dots.put({100, 50}, true);
        QVERIFY(dotsShownBy(project).at(30, 6) && dotsShownBy(project).at(100, 50));
    }

    void instancesHaveTheirOwnIndexVariablesAndTexts()
    {
        QCOMPARE(played(tableProject(), "volts[2]=55"), "CH    1V| CH3  55V|CH    8V|");
    }

    void theyComeBackFromTheFile()
    {
        for (const Project &project : {framedProject(), tableProject()})
            QCOMPARE(parseProject(formatProject(project)).screens.last().fields,
                     project.screens.last().fields);
        QCOMPARE(played(parseProject(formatProject(tableProject())), ""), played(tableProject(), ""));
        QCOMPARE(played(parseProject(formatProject(framedProject())), "ok"), played(framedProject(), "ok"));
    }

    void aFileThatNamesWhatIsNotThereIsRefused()
    {
        const auto changed = [](const Project &project, const char *from, const char *to) {
            return parseProject(formatProject(project).replace(from, to));
        };
        LCD_VERIFY_CONTAINS(
            errorOf([&] { changed(framedProject(), R"("master": "frame")", R"("master": "home")"); }),
            R"(no master "home")");
        LCD_VERIFY_CONTAINS(
            errorOf([&] { changed(framedProject(), R"("title": "Two")", R"("clock": "Two")"); }),
            R"(no label "clock")");
        LCD_VERIFY_CONTAINS(
            errorOf([&] { changed(tableProject(), R"("component": "row")", R"("component": "x")"); }),
            R"(no component "x")");
        LCD_VERIFY_CONTAINS(errorOf([&] { framedProject().requireScreen("frame"); }),
                            "the project has home, other");
    }

    void makingDetachingAndDeletingAComponentChangesNoDot()
    {
        Project project = panelProject();
        const Bitmap before = dotsShownBy(project);
        QCOMPARE(makeComponentOfItems(project, 0, {0, 1, 2}), 0);
        QCOMPARE(project.screens[0].items.size(), 1);
        QCOMPARE(dotsShownBy(project), before);
        LCD_VERIFY_CONTAINS(errorOf([&] { makeComponentOfItems(project, 0, {0}); }), "cannot hold another");

        project = panelProject();
        makeComponentOfItems(project, 0, {0, 1});
        removeScreen(project, 1);
        QCOMPARE(project.screens[0].elementNames(),
                 QStringList({"component strip", "component words", "flow"}));
        QCOMPARE(dotsShownBy(project), before);
    }

    void aRowRepeatsIntoATableOfAnArray()
    {
        Project project = panelProject();
        makeComponentOfItems(project, 0, {0, 1, 2});
        repeatInstance(project, 0, "component", 4, 11);
        QCOMPARE(project.variables.size(), 1);
        QCOMPARE(project.variables[0].values, QList<Value>(4, {42}));
        const Scene scene = resolve(project);
        QCOMPARE(scene.screens[0].items.last().binding.variable, (VariableRef{"flow", 3}));
        QCOMPARE(dotsShownBy(project).copy({0, 35, 128, 10}), dotsShownBy(project).copy({0, 2, 128, 10}));
    }

    void renamesCarryThrough()
    {
        Project table = tableProject();
        renameScreen(table, 1, "line");
        renameVariable(table, 0, "u");
        renameVariable(table, 1, "i");
        Project before = table;
        table.screens[1].fields[0].name = "caption";
        followSharedEdits(table, before);
        QCOMPARE(played(table, ""), played(tableProject(), ""));

        Project framed = framedProject();
        renameScreen(framed, 2, "border");
        before = framed;
        framed.screens[2].fields[0].name = "heading";
        followSharedEdits(framed, before);
        QCOMPARE(played(framed, "ok"), played(framedProject(), "ok"));
    }

    void aComponentGrowsWithoutMovingItsParts()
    {
        Project project = tableProject();
        project.screens[0].fields = {project.screens[0].fields[1]};
        const Project before = project;
        project.screens[1].cells.put({1, 1}, Cell::character(U'*'));
        followSharedEdits(project, before);
        QCOMPARE(played(project, ""), "|*CH3   3V||");
    }
};

LCD_SUITE(SharedPartsTest);

} // namespace lcd::test

#include "shared_parts_test.moc"

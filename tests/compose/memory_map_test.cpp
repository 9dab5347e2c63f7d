#include "engine/compose/memory_map.h"
#include "engine/controllers/t6963c/t6963c_image.h"
#include "engine/editing/layer_swaps.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

Project withRam(Project project, const RamOptions &options)
{
    project.config.setRam(options);
    return project;
}

QString mapProblemsOf(const Project &project)
{
    QStringList messages;
    for (const Problem &problem : Composer(resolve(project)).problems())
        messages.append(problem.message);
    return messages.join('\n');
}

Bitmap glassDots(const Project &project, int screen = 0)
{
    return preview(Composer(resolve(project)), screen).dots;
}

/// Reverse text beside a drawing that passes through other text.
Project withBothLayers(const QString &config)
{
    Project project = projectWith(config, "Menu\n\nover");
    project.screens[0].attributes.fill({0, 0, 4, 1}, {Attribute::Reverse});
    project.screens[0].items = {{"ring", OnDots{.box = {2, 10, 59, 41}}, kind::Ellipse{}}};
    return project;
}

} // namespace

class MemoryMapTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theLargestPanelFitsEightKilobytes()
    {
        for (const char *config : {"sdec-lmg-s24i12 6x8", "sdec-lmg-s24i12 8x8"}) {
            for (const bool external : {false, true})
                QCOMPARE(mapProblemsOf(withRam(projectWith(config), {external})), "");
        }
        QVERIFY(MemoryMap(configOf("sdec-lmg-s24i12 6x8")).addresses() ==
                (RamAddresses{0, 40, 0x1400, 40, 3, 4}));
        LCD_VERIFY_CONTAINS(mapProblemsOf(projectWith("sdec-lmg-s24i12 6x8 4KB")), "does not fit in 4 KB");
    }

    void rowsTakeTheBytesOfTheirCellWidth()
    {
        const auto graphics = [](const char *config) {
            return MemoryMap(configOf(config)).areas({Screen()}).first().size;
        };
        QCOMPARE(graphics("t6963c-240x128 6x8"), 5120);
        QCOMPARE(graphics("t6963c-240x128 8x8"), 3840);
        QCOMPARE(graphics("t6963c-128x64 6x8"), 22 * 64);
    }

    void theDatasheetsOwnExampleOverlaps()
    {
        const Project project =
            withRam(projectWith("sdec-lmg-s24i12 6x8"), {.byHand = {{0, 40, 0x1000, 40, 3}}});
        QCOMPARE(mapProblemsOf(project), "The text area (1000-127F) overlaps the graphic area (0000-13FF).");
        QVERIFY(hasErrors(Composer(resolve(project)).problems()));
    }

    void glyph80LiesHalfWayIntoItsBlock()
    {
        Project project = projectWith("t6963c-240x64");
        project.drawCell(0, {}, dotsOf("#......#"));
        for (const auto &[offset, address] : {std::pair(3, 0x1C00), std::pair(2, 0x1400)}) {
            const Composer composer(resolve(withRam(project, {.byHand = {{0, 30, 0x800, 30, offset}}})));
            QCOMPARE(composer.compose(0).codes.at(0, 0), 0x80);
            QCOMPARE(composer.compose(0).image.as<T6963cImage>().ram[address], 0x81);
        }
        QCOMPARE(mapProblemsOf(withRam(project, {.byHand = {{0, 30, 0x1400, 30, 2}}})),
                 "The glyph area (1400-17FF) overlaps the text area (1400-14EF).");
    }

    void onlyTheAreasInUseCanClash()
    {
        Project project = withRam(projectWith("t6963c-240x64"), {.byHand = {{0, 30, 0x100, 30, 3}}});
        LCD_VERIFY_CONTAINS(mapProblemsOf(project), "overlaps the graphic area");
        project.screens[0].mode = Screen::Attributes;
        QCOMPARE(mapProblemsOf(project), "");
        project.config.setFont("6x8");
        LCD_VERIFY_CONTAINS(mapProblemsOf(project), "Text rows are 30 bytes apart");
    }

    void everyLayoutShowsTheSamePicture()
    {
        for (const char *config : {"t6963c-240x64", "t6963c-128x64 6x8"}) {
            const Project usual = busyProject(configOf(config), 5);
            for (const RamOptions &options :
                 {RamOptions{true}, RamOptions{.byHand = {{0x1003, 48, 0x801, 48, 0}}}}) {
                QCOMPARE(mapProblemsOf(withRam(usual, options)), "");
                for (int screen = 0; screen < usual.screens.size(); ++screen)
                    QVERIFY(glassDots(withRam(usual, options), screen) == glassDots(usual, screen));
            }
        }
    }

    void withoutTheRomThereAre256CodesAndTextKeepsItsOwn()
    {
        Project project = projectWith("t6963c-240x64", "A 0");
        Dice dice(4);
        for (int index = 0; index < 200; ++index)
            project.drawCell(0, {index % 30, 1 + index / 30}, dice.dots({8, 8}));
        LCD_VERIFY_CONTAINS(mapProblemsOf(project), "the screen needs 200, and there are 128");
        const Composer external(resolve(withRam(project, {true})));
        QVERIFY(external.problems().isEmpty());
        QCOMPARE(external.compose(0).slotsWanted, QList{203});
        QCOMPARE(spelled(preview(external, 0).codes.copy({0, 0, 4, 1})), "21 00 10 00");
        QCOMPARE(external.compose(0).image.as<T6963cImage>().mode, 0x88);
    }

    void aSecondPageIsDrawnUnseen()
    {
        const Project project = withRam(busyProject(configOf("t6963c-240x64"), 3), {.hasSecondPage = true});
        const Composer composer(resolve(project));
        QVERIFY(composer.problems().isEmpty());
        Plan plan = composer.family().planFromPowerOn(composer.compose(0).image);
        BusRunner lcd(project.config);
        lcd.run(plan.program);
        int shown = 0;
        for (const int next : {1, 0, 2}) {
            plan = composer.family().planScreenChange(plan.reached, composer.compose(next).image,
                                                      Transport::EightWires);
            const auto turning = std::ranges::find(plan.program, BusStep::command(0x40));
            lcd.run(BusProgram(plan.program.begin(), turning));
            QVERIFY(Picture::of(lcd.module()).dots == glassDots(project, shown));
            lcd.run(BusProgram(turning, plan.program.end()));
            QVERIFY(Picture::of(lcd.module()).dots == glassDots(project, shown = next));
        }
        // An edit of the screen on show stays on its page.
        QVERIFY(composer.family()
                    .plan(plan.reached, composer.compose(2).image, Transport::EightWires)
                    .program.empty());
        LCD_VERIFY_CONTAINS(mapProblemsOf(withRam(projectWith("t6963c-240x128"), {.hasSecondPage = true})),
                            "second graphic area (1800-26FF) does not fit in 8 KB");
    }

    void blocksAndTilesBothGiveTheLookOfBothLayers()
    {
        for (const char *config : {"t6963c-128x64", "t6963c-128x64 6x8"}) {
            Project blocks = withBothLayers(config);
            QCOMPARE(Composer(resolve(blocks)).problems().value(0).topic, Problem::AttributesWithGraphics);
            Project attributesAlone = blocks;
            attributesAlone.screens[0].mode = Screen::Attributes;
            const QRect title(0, 0, 128, 8);
            Bitmap wanted = glassDots(blocks);
            wanted.paste({}, glassDots(attributesAlone).copy(title));

            Project tiles = blocks;
            QCOMPARE(cutGraphicsIntoTiles(tiles, 0), "");
            QVERIFY(glassDots(tiles) == wanted);
            QCOMPARE(drawReverseCellsAsBlocks(blocks, 0), "");
            QVERIFY(glassDots(blocks).copy(title) == wanted.copy(title));
            QVERIFY(glassDots(blocks).copy({0, 24, 128, 40}) == wanted.copy({0, 24, 128, 40}));
            QCOMPARE(mapProblemsOf(tiles) + mapProblemsOf(blocks), "");
        }
    }

    void whatCannotBeCarriedOverIsKeptOrRefused()
    {
        Project project = withBothLayers("t6963c-240x64");
        project.screens[0].attributes.put({0, 0}, {Attribute::Reverse, true});
        LCD_VERIFY_CONTAINS(drawReverseCellsAsBlocks(project, 0), "cannot blink");
        QVERIFY(project.screens[0].attributes.at(0, 0).blinks);
        project.screens[0].frames[0].dots = Dice(1).dots({240, 64});
        const Project before = project;
        LCD_VERIFY_CONTAINS(errorOf([&] { cutGraphicsIntoTiles(project, 0); }),
                            "need 240 glyphs, and there is room for 128");
        QVERIFY(project == before);
    }
};

LCD_SUITE(MemoryMapTest);

} // namespace lcd::test

#include "memory_map_test.moc"

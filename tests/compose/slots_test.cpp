#include "engine/display/cell_shape.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"

namespace lcd::test {

namespace {

Project screensOf(const QStringList &texts)
{
    Project project{configOf("char-16x2")};
    for (const QString &text : texts)
        project.insertScreen(int(project.screens.size()), {.cells = cellsOfText(text)});
    return project;
}

} // namespace

class SlotsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theNinthShapeIsAnErrorAtItsCell()
    {
        const Composer composer(resolve(projectWith("char-16x2", "ÀÁÂÃÈÉÊË\nab Ä Ä")));
        const ComposedScreen screen = composer.compose(0);
        QCOMPARE(screen.slotsWanted, {9});
        QCOMPARE(screen.problems.size(), 1);
        const QString problem = screen.problems[0].describe();
        LCD_VERIFY_CONTAINS(problem,
                            "error: screen \"home\", row 2, column 4: No CGRAM slot is left for Ä (U+00C4)");
        LCD_VERIFY_CONTAINS(problem, "\"A\" is near");
        LCD_VERIFY_CONTAINS(problemsOf(projectWith("char-16x2", "ÀÁÂÃÈÉÊË\nab Ä Ä")),
                            "ROM a02 shows the whole project");
        // The letters that were there first stay as they are.
        QVERIFY(preview(composer, 0).dots.copy({0, 0, 40, 8}) ==
                preview(Composer(resolve(projectWith("char-16x2", "ÀÁÂÃÈÉÊË"))), 0).dots.copy({0, 0, 40, 8}));
    }

    void eightShapesMayFillEveryCell()
    {
        const QString row = QString("ÀÁÂÃÈÉÊË").repeated(2);
        QVERIFY(Composer(resolve(projectWith("char-16x2", row + '\n' + row))).problems().isEmpty());
    }

    void twoScreensOfEightReloadBetweenThem()
    {
        const Composer composer(resolve(screensOf({"ÀÁÂÃÈÉÊË", "бвгджзий"})));
        QVERIFY(composer.problems().isEmpty());
        BusRunner lcd(composer.scene().config);
        lcd.run(composer.family().planFromPowerOn(composer.compose(0).image).program);
        lcd.run(composer.family()
                    .plan(composer.compose(0).image, composer.compose(1).image, Transport::EightWires)
                    .program);
        QVERIFY(lcd.module().dots(BlinkPhase::Visible) == preview(composer, 1).dots);
    }

    void slotZeroIsSentLikeAnyOtherCode()
    {
        const Composer composer(resolve(projectWith("char-16x2", "A€B")));
        LCD_VERIFY_CONTAINS(spelled(composer.family().planFromPowerOn(composer.compose(0).image).program),
                            "cmd 80; data 41 00 42");
    }

    void rowsOfFourLineGlassStartAtTheirOwnAddresses()
    {
        for (const auto &[module, starts] :
             {std::pair("char-16x4", "cmd 80; data 61; cmd 90; data 63; cmd C0; data 62; cmd D0; data 64"),
              std::pair("char-20x4", "cmd 80; data 61; cmd 94; data 63; cmd C0; data 62; cmd D4; data 64")}) {
            const Composer composer(resolve(projectWith(module, "a\nb\nc\nd")));
            QCOMPARE(spelled(composer.family()
                                 .plan(Composer(resolve(projectWith(module))).compose(0).image,
                                       composer.compose(0).image, Transport::EightWires)
                                 .program),
                     starts);
        }
    }

    void equalShapesShareAndRomShapesTakeNone()
    {
        Project project = projectWith("char-16x2", "Ëë");
        project.screens[0].cells.put({2, 0}, Cell::character(U'Ё'));
        project.addGlyph({"my a", toBitmap(project.config.rom().shapes()['A'], {5, 8})});
        project.addGlyph({"blank", Bitmap({5, 8})});
        project.screens[0].cells.put({3, 0}, Cell::named("my a"));
        project.screens[0].cells.put({4, 0}, Cell::named("blank"));
        QCOMPARE(spelled(Composer(resolve(project)).compose(0).codes.copy({0, 0, 5, 1})), "00 01 00 41 20");
    }

    void aShapeKeepsItsSlotAcrossScreens()
    {
        const Composer composer(resolve(screensOf({"€", "бвгджзий", "й€в", "ÀÁÂÃÈÉ€б"})));
        QMap<QString, QSet<int>> slotsOf;
        for (int screen = 0; screen < 4; ++screen) {
            for (const LoadedSlot &loaded : composer.compose(screen).loaded)
                slotsOf[loaded.label].insert(loaded.slot);
        }
        for (const QSet<int> &places : slotsOf)
            QCOMPARE(places.size(), 1);
    }

    void anyMixThatFitsIsShownRight()
    {
        Dice dice(12);
        const QString letters = "бвгджзийклмнпт";
        for (int round = 0; round < 30; ++round) {
            QStringList texts;
            for (int screen = 0; screen < 8; ++screen) {
                texts.append(QString());
                for (int column = 0; column < 8; ++column)
                    texts.last() += letters[dice.below(int(letters.size()))];
            }
            const Composer composer(resolve(screensOf(texts)));
            for (int screen = 0; screen < texts.size(); ++screen)
                QVERIFY(preview(composer, screen).dots ==
                        preview(Composer(resolve(screensOf({texts[screen]}))), 0).dots);
        }
    }

    void pinsAreKeptAndClashesNamed()
    {
        Project project = projectWith("char-16x2", "ÀÁÂ");
        project.addGlyph({"bell", Dice(1).dots({5, 8}), 0});
        project.addGlyph({"horn", Dice(2).dots({5, 8}), 0});
        project.screens[0].cells.put({3, 0}, Cell::named("bell"));
        project.screens[0].cells.put({4, 0}, Cell::code(8));
        QCOMPARE(spelled(Composer(resolve(project)).compose(0).codes.copy({0, 0, 5, 1})), "01 02 03 00 00");
        project.screens[0].cells.put({5, 0}, Cell::named("horn"));
        LCD_VERIFY_CONTAINS(Composer(resolve(project)).problems().value(0).message,
                            "\"bell\" and \"horn\" are both pinned to slot 0");
    }

    void eachControllerOfA40x4HasItsOwnEight()
    {
        QCOMPARE(Composer(resolve(projectWith("char-40x4", "ÀÁÂÃ\nÈÉÊË\nбвгд\nжзий"))).compose(0).slotsWanted,
                 (QList{8, 8}));
        QVERIFY(hasErrors(Composer(resolve(projectWith("char-40x4", "ÀÁÂÃ\nÈÉÊËб"))).problems()));
    }

    void tallCellsHaveFourSlots()
    {
        QCOMPARE(
            spelled(
                Composer(resolve(projectWith("char-8x1 5x10", "бвгд"))).compose(0).codes.copy({0, 0, 4, 1})),
            "00 02 04 06");
        LCD_VERIFY_CONTAINS(
            Composer(resolve(projectWith("char-8x1 5x10", "бвгдж"))).problems().value(0).message,
            "the screen needs 5, and there are 4");
    }

    void aDrawingGivesWayToText()
    {
        Project project = projectWith("char-16x2", "\nбвгджзий");
        project.drawCell(0, {0, 0}, Dice(1).dots({5, 8}));
        QCOMPARE(Composer(resolve(project)).compose(0).faultyCells, {QPoint(0, 0)});
    }
};

LCD_SUITE(SlotsTest);

} // namespace lcd::test

#include "slots_test.moc"

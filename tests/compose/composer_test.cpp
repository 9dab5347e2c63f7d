#include "engine/compose/memory_map.h"
#include "engine/controllers/t6963c/t6963c_image.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

QString firstCodes(const Project &project, int count)
{
    return spelled(preview(Composer(resolve(project)), 0).codes.copy({0, 0, count, 1}));
}

} // namespace

class ComposerTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textIsEncodedForTheRom()
    {
        QCOMPARE(firstCodes(projectWith("char-16x2", "äöüß°"), 5), "E1 EF F5 E2 DF");
        QCOMPARE(firstCodes(projectWith("char-16x2 a02", "äöüß°"), 5), "E4 F6 FC DF B0");
        QCOMPARE(firstCodes(projectWith("char-16x2", "gjpqy"), 5), "67 6A 70 71 79");
        QCOMPARE(firstCodes(projectWith("t6963c-240x64", "A 0"), 4), "21 00 10 00");
    }

    void aCharacterWithNoShapeIsAnErrorButTheRestPreviews()
    {
        const Project project = projectWith("char-16x2", "a中b中");
        const Composer composer(resolve(project));
        const ComposedScreen screen = composer.compose(0);
        QCOMPARE(screen.problems.size(), 1);
        LCD_VERIFY_CONTAINS(screen.problems[0].describe(),
                            "error: screen \"home\", row 1, column 2: ROM a00 has no 中 (U+4E2D)");
        QCOMPARE(screen.faultyCells, (QList<QPoint>{{1, 0}, {3, 0}}));
        QCOMPARE(firstCodes(project, 3), "61 20 62");
    }

    void glyphsShowTheirDots()
    {
        for (const char *config : {"char-16x2", "char-8x1 5x10", "t6963c-240x64", "t6963c-240x64 6x8"}) {
            Project project = projectWith(config);
            const Bitmap dots = Dice(1).dots(project.config.cell());
            project.addGlyph({"first", inverted(dots)});
            project.addGlyph({"second", dots});
            project.screens[0].cells.put({0, 0}, Cell::named("first"));
            project.screens[0].cells.put({1, 0}, Cell::named("second"));
            QCOMPARE(spelled(preview(Composer(resolve(project)), 0).dots.copy(project.config.dotsOf({1, 0}))),
                     spelled(dots));
        }
    }

    void graphicsArePackedForTheCellWidth()
    {
        for (const auto &[font, bytes] :
             {std::pair("8x8", "C0 40 40 80 20 C0"), std::pair("6x8", "30 04 10 08 08 0C")}) {
            Project project = projectWith(QString("t6963c-240x128 ") + font);
            project.screens[0].frames[0].dots = dotsOf("##.......# .#......#. ..#.....##");
            const auto image = Composer(resolve(project)).compose(0).image.as<T6963cImage>();
            QStringList found;
            for (const QPoint byte : pointsIn({0, 0, 2, 3}))
                found.append(
                    hex(image.ram[byte.y() * project.config.cells().width() + byte.x()].value_or(0xEE)));
            QCOMPARE(found.join(' '), bytes);
            QCOMPARE(spelled(preview(Composer(resolve(project)), 0).dots.copy({0, 0, 10, 3})),
                     spelled(project.screens[0].frames[0].dots));
        }
    }

    void aSolidFillHasNoStripes()
    {
        Project project = projectWith("t6963c-128x64 6x8");
        project.screens[0].frames[0].dots = Bitmap({128, 64}, true);
        QVERIFY(preview(Composer(resolve(project)), 0).dots == project.screens[0].frames[0].dots);
    }

    void whatDoesNotFitIsReportedAndKept()
    {
        const Problems problems =
            Composer(resolve(projectWith("char-8x2", "12345678 more\nb\nc"))).problems();
        QCOMPARE(problems.size(), 1);
        QVERIFY(!hasErrors(problems) && problems[0].topic == Problem::RowsBelowGlass);
        const auto onlyProblemOf = [](const QString &text) {
            return Composer(resolve(projectWith("char-8x2", text))).problems().value(0).describe();
        };
        LCD_VERIFY_CONTAINS(onlyProblemOf("12345678 more"), "row 1, column 9: \"more\" does not fit");
        LCD_VERIFY_CONTAINS(onlyProblemOf("a\nb\nc"), "3 rows");
    }

    void followingEditsEqualsComposingAfresh()
    {
        Project project = busyProject(configOf("char-20x4"), 2);
        Composer composer(resolve(project));
        const QList<std::function<void()>> edits{
            [&] { project.screens[1].cells = cellsOfText("中"); }, [&] { project.screens.move(0, 2); },
            [&] { project.removeGlyph(0); }, [&] { project.screens.removeAt(0); },
            [&] { project.config = configOf("t6963c-128x64"); }};
        for (const auto &edit : edits) {
            edit();
            composer.update(resolve(project));
            QVERIFY(composer.problems() == Composer(resolve(project)).problems());
            for (int screen = 0; screen < project.screens.size(); ++screen)
                QVERIFY(composer.compose(screen).image == Composer(resolve(project)).compose(screen).image);
        }
    }
};

LCD_SUITE(ComposerTest);

} // namespace lcd::test

#include "composer_test.moc"

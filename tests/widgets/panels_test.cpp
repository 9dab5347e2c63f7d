#include "engine/format/project_file.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/canvas/glyph_grid.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

QString namesOf(const Project &project)
{
    QStringList names;
    for (const Screen &screen : project.screens)
        names.append(screen.name);
    return names.join(", ");
}

} // namespace

class PanelsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void screensAreAddedRenamedReorderedAndRemoved()
    {
        Studio studio("char-16x2", "one");
        studio.trigger("duplicateScreen");
        studio.trigger("addScreen");
        QCOMPARE(namesOf(studio.project()), "home, home 2, screen 3");
        studio.press("F2");
        studio.type("last\n");
        QTRY_COMPARE(namesOf(studio.project()), "home, home 2, last");
        studio.trigger("moveScreenUp");
        QCOMPARE(namesOf(studio.project()), "home, last, home 2");
        studio.clickItem("screenList", 0);
        QCOMPARE(studio.text(), "one|");
        studio.trigger("moveScreenDown");
        studio.trigger("removeScreen");
        QCOMPARE(namesOf(studio.project()), "last, home 2");
        studio.trigger("removeScreen");
        QVERIFY(!studio.find<QAction>("removeScreen").isEnabled());
        studio.press("Ctrl+Z, Ctrl+Z, Ctrl+Z, Ctrl+Z, Ctrl+Y");
        QCOMPARE(namesOf(studio.project()), "home, last, home 2");
    }

    void undoReturnsToTheScreenThatItChanges()
    {
        Studio studio(busyProject(configOf("char-16x2"), 1));
        studio.type("x");
        studio.press("PgDown, PgDown");
        QCOMPARE(studio.document().focus().screen, 2);
        studio.press("Ctrl+Z");
        QCOMPARE(studio.find<QListView>("screenList").currentIndex().row(), 0);
    }

    void thePaletteTypesWhatIsClicked()
    {
        Studio studio("char-16x2");
        studio.clickItem("palette", 1);
        studio.enter("paletteSearch", "F4");
        studio.clickItem("palette", 0);
        studio.type("!");
        QVERIFY(studio.text().startsWith("!Ω"));
        QVERIFY(studio.text().endsWith("!|"));
    }

    void aGlyphShowsWhileItIsStillBeingDrawn()
    {
        Studio studio("t6963c-128x64 6x8");
        studio.trigger("addGlyph");
        auto &grid = studio.find<GlyphGrid>();
        studio.beginDrag(&grid, {grid.placeOf({0, 0}).center(), grid.placeOf({5, 0}).center()});
        QCOMPARE(studio.shown({0, 0, 7, 1}), "######.");
        studio.press("Esc");
        QTest::mouseRelease(&grid, Qt::LeftButton);
        QCOMPARE(studio.shown({0, 0, 7, 1}), ".......");
        QCOMPARE(studio.undoSteps(), 1);
    }

    void cellsFollowTheirGlyph()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}});
        studio.enter("glyphName", "my bell");
        studio.trigger("placeGlyph");
        QCOMPARE(studio.project().countUses("my bell"), 2);
        QCOMPARE(studio.shown({0, 0, 10, 1}), "#....#....");
        studio.trigger("duplicateGlyph");
        QCOMPARE(studio.document().glyph()->name, "my bell 2");
        studio.clickItem("glyphLibrary", 0);
        studio.trigger("removeGlyph");
        QVERIFY(studio.document().screen().cells.isBlank());
        LCD_VERIFY_CONTAINS(studio.notice(), "my bell");
    }

    void theHardwareCursorIsSetForEachScreen()
    {
        Studio studio("char-16x2");
        studio.dragCells({{4, 1}});
        studio.tick("cursorUnderline");
        QVERIFY(studio.shownCell({4, 1}).endsWith("#####"));
        studio.enter("cursorColumn", "10");
        QVERIFY(studio.shownCell({9, 1}).endsWith("#####"));
        studio.trigger("addScreen");
        QVERIFY(studio.document().preview().picture().dots.isBlank());
    }

    void aTourOfEveryModuleLosesNothing()
    {
        const Project original = busyProject(configOf("t6963c-240x128"), 5);
        Studio studio(original);
        const int home = studio.find<QComboBox>("module").currentIndex();
        for (int module = 0; module < studio.find<QComboBox>("module").count(); ++module) {
            studio.choose("module", module);
            QCOMPARE(studio.canvas().shownShades().size(), studio.project().config.dots());
            studio.document().reset(parseProject(formatProject(studio.project())), {});
        }
        // A graphic module would pass its own cell on, and a character module does not.
        studio.choose("module", 0);
        studio.choose("module", home);
        studio.choose("glass", 0);
        QCOMPARE(formatProject(studio.project()), formatProject(original));
    }

    void changingTheRomReencodes()
    {
        Studio studio("char-16x2", "ü");
        QCOMPARE(studio.document().preview().picture().codes.at(0, 0), 0xF5);
        studio.choose("rom", 2);
        QCOMPARE(studio.document().preview().picture().codes.at(0, 0), 0xFC);
        LCD_VERIFY_CONTAINS(studio.find<QLabel>("placeStatus").text(), "code FC");
    }

    void aProblemLeadsToItsCell()
    {
        Project project = projectWith("char-16x2");
        project.insertScreen(1, {.name = "other", .cells = cellsOfText("\n  中")});
        Studio studio(project);
        studio.clickItem("problems", 0);
        studio.type("x");
        QCOMPARE(studio.text(), "|  x");
        QCOMPARE(studio.find<QListWidget>("problems").count(), 0);
    }

    void rowsThatComeAndGoLeaveTheOthersInView()
    {
        Studio studio("t6963c-240x128");
        studio.find<QTabWidget>("properties").setCurrentIndex(2);
        for (const int mode : {3, 0, 3, 1, 3}) {
            studio.choose("screenMode", mode);
            QCoreApplication::processEvents();
            for (const char *row :
                 {"screenMode", "textOn", mode == 3 ? "attributesOn" : "graphicsOn", "cursorShown"})
                QVERIFY2(!studio.find<QWidget>(row).visibleRegion().isEmpty(), row);
        }
    }

    void f2RenamesWhatHasTheFocus()
    {
        Studio studio("t6963c-128x64");
        studio.trigger("rectangleTool");
        studio.dragDots({{10, 10}, {50, 50}});
        studio.clickItem("itemList", 0);
        studio.press("F2");
        studio.type("frame\n");
        QCOMPARE(studio.document().screen().items[0].name, "frame");
        studio.trigger("addGlyph");
        studio.press("F2");
        studio.type("bell\n");
        QCOMPARE(studio.document().glyph()->name, "bell");
        QCOMPARE(studio.document().screen().name, "home");
    }
};

LCD_SUITE(PanelsTest);

} // namespace lcd::test

#include "panels_test.moc"

#include "engine/editing/off_glass.h"
#include "engine/editing/starters.h"
#include "engine/format/project_file.h"
#include "engine/languages/language_editing.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/shape_view.h"
#include "widgets/panels/screens/screen_view.h"
#include "widgets/window/editor.h"

#include <QtWidgets>

namespace lcd::test {
namespace {

Project withNumberedScreens(int count, const QString &text = {})
{
    Project project = projectWith("char-16x2", text);
    for (int number = 1; number < count; ++number)
        project.screens.append({.name = formatted("s%1", number), .cells = cellsOfText(text)});
    return project;
}

/// Gives the rows that are not hidden.
QString rowsOfView(const QListView &view)
{
    QStringList rows;
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        if (!view.isRowHidden(row))
            rows.append(view.model()->index(row, 0).data().toString().trimmed());
    }
    return rows.join('|');
}

bool isInFront(const Studio &studio, const QString &dock)
{
    return !studio.find<QDockWidget>(dock).visibleRegion().isEmpty();
}

void clickWith(QListView &view, int row, Qt::KeyboardModifiers held)
{
    QTest::mouseClick(view.viewport(), Qt::LeftButton, held,
                      view.visualRect(view.model()->index(row, 0)).center());
}

} // namespace

class LargeProjectsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void severalScreensAreGroupedFoldedAndDeleted()
    {
        Studio studio(withNumberedScreens(5));
        auto &list = studio.find<ScreenView>("screenList");
        studio.clickItem("screenList", 1);
        clickWith(list, 3, Qt::ControlModifier);
        studio.onDialog([](QWidget &dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox *>(), "Alarms");
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.trigger("groupScreens");
        QCOMPARE(rowsOfView(list), "home|Alarms|s1|s3|In no group|s2|s4");
        QCOMPARE(list.selectionModel()->selectedRows().size(), 2);

        studio.clickItem("screenList", 0);
        studio.clickItem("screenList", 1);
        QCOMPARE(rowsOfView(list), "home|Alarms|In no group|s2|s4");
        studio.press("F2");
        studio.type("Faults\n");
        QTRY_COMPARE(studio.project().screens[2].group, "Faults");

        studio.clickItem("screenList", 1);
        studio.clickItem("screenList", 2);
        clickWith(list, 5, Qt::ShiftModifier);
        studio.trigger("removeScreen");
        QCOMPARE(rowsOfView(list), "home|s4");
        studio.trigger("undo");
        QCOMPARE(studio.document().focus().selectedScreens(), QList({1, 2, 3}));
        QCOMPARE(list.selectionModel()->selectedRows().size(), 3);
    }

    void aGroupMovesWholeAndSplitsNoOther()
    {
        Project project = withNumberedScreens(7);
        for (int index = 1; index < 6; ++index)
            project.screens[index].group = index < 4 ? "Alarms" : "Service";
        Studio studio(project);
        studio.press("Ctrl+7");
        auto &grid = studio.find<ScreenView>("screenGrid");
        const auto dropAfter = [&](const QString &group, int row) {
            grid.dropGroupAt(group, grid.visualRect(grid.model()->index(row, 0)).center() + QPoint(5, 0));
        };
        QCOMPARE(rowsOfView(grid), "home|Alarms|s1|s2|s3|Service|s4|s5|In no group|s6");
        dropAfter("Service", 2);
        QCOMPARE(rowsOfView(grid), "home|Service|s4|s5|Alarms|s1|s2|s3|In no group|s6");
        dropAfter("Service", 6);
        QCOMPARE(rowsOfView(grid), "home|Alarms|s1|s2|s3|Service|s4|s5|In no group|s6");
        QCOMPARE(studio.document().screen().name, "home");
    }

    void theOverviewFiltersReordersAndOpens()
    {
        Project project = withNumberedScreens(50);
        project.screens[30].notes = "Shown while the door is open";
        Studio studio(project);
        studio.press("Ctrl+7");
        auto &grid = studio.find<ScreenView>("screenGrid");
        QTRY_VERIFY(grid.viewport()->rect().contains(grid.visualRect(grid.model()->index(29, 0))));
        studio.clickItem("screenGrid", 7);
        grid.dropSelectionAt(grid.visualRect(grid.model()->index(1, 0)).topLeft() + QPoint(5, 5));
        QCOMPARE(studio.project().screens[1].name, "s7");

        studio.press("Ctrl+F");
        studio.type("DOOR open");
        QCOMPARE(rowsOfView(grid), "s30");
        studio.clickItem("screenGrid", 0);
        grid.setFocus();
        studio.press("Return");
        QVERIFY(studio.canvas().isVisible());
        QCOMPARE(studio.document().screen().name, "s30");
    }

    void replacingEverywhereIsOneStep()
    {
        Studio studio(withNumberedScreens(20, "Fan on"));
        studio.press("Ctrl+F");
        studio.type("fan\n\n");
        QCOMPARE(studio.document().focus().screen, 1);
        QCOMPARE(studio.document().focus().selection(), QRect(0, 0, 6, 1));
        studio.enter("replacement", "Pump");
        studio.find<QPushButton>("replaceOne").click();
        QCOMPARE(studio.text(), "Pump on|");
        QCOMPARE(studio.find<QLabel>("findSummary").text(), "Texts: 19.");
        studio.find<QPushButton>("replaceAll").click();
        QCOMPARE(studio.undoSteps(), 2);
        QCOMPARE(studio.find<QLabel>("findSummary").text(), "Nothing matches.");
        studio.trigger("undo");
        QTRY_COMPARE(studio.find<QTreeWidget>("matches").topLevelItemCount(), 19);
    }

    void aTextThatBeginsLikeAnotherTakesNoneOfItsTranslations()
    {
        Project project = projectWith("char-16x2", "Dough");
        addLanguage(project, "de");
        translateText(project, "de", {"Dough"}, "Teig");
        Studio studio(project);
        studio.trigger("addScreen");
        studio.type("Dough too hot");
        QCOMPARE(studio.project().languages[1].texts.size(), 1);
    }

    void movingOntoTheGlassJoinsNoWords()
    {
        Project project = projectWith("char-16x2", "Temp\nHeater\nPower");
        moveOntoGlass(project.screens[0], project.config);
        QCOMPARE(Studio(project).text(), "Temp  Power|Heater");
    }

    void screensThatNothingLeadsToAreLeftToTheFirmwareInOneStep()
    {
        Project project = withNumberedScreens(4);
        project.screens[0].navigation.keys["ok"] = {.screen = "s1"};
        project.screens[1].navigation.keys["ok"] = {.goesBack = true};
        Studio studio(project);
        QTRY_VERIFY(studio.offers("openByFirmware"));
        studio.find<QPushButton>("openByFirmware").click();
        QCOMPARE(studio.find<QAction>("toggleProblems").text(), "No problems");
    }

    void changingOneKeysPinMovesNoOther()
    {
        Studio studio(startProject(configOf("char-20x4"), Starter::Menu, ArduinoSettings::Buttons));
        studio.onDialog([&](QWidget &dialog) {
            auto &up = studio.find<QLineEdit>("pin_up");
            up.selectAll();
            QTest::keyClicks(&up, "A1");
            const QString down = studio.find<QLineEdit>("pin_down").text();
            dialog.close();
            QCOMPARE(down, "7");
        });
        studio.trigger("exportAs");
    }

    void theUsesOfAFontLeadToItsItems()
    {
        Studio studio(loadProject(":/examples/sensor-node.lcdproj"));
        studio.trigger("showFonts");
        studio.clickItem("fontList", indexOfName(studio.project().fonts, "digits"));
        studio.trigger("fontUses");
        QVERIFY(isInFront(studio, "findDock"));
        QCOMPARE(studio.find<QLabel>("findSummary").text(), "Places that use \"digits\": 1");
        studio.press("Down, Return");
        QCOMPARE(studio.document().item() ? studio.document().item()->name : "", "now");
    }

    void problemsOfOneCauseAreOneRowWithOneRemedy()
    {
        Studio studio(withNumberedScreens(3, "This line is far too long"));
        const auto &list = studio.find<QListWidget>("problems");
        QTRY_VERIFY(isInFront(studio, "problemsDock"));
        QVERIFY(rowsOfView(list).startsWith("In 3 places: ") && !rowsOfView(list).contains('|'));
        studio.clickItem("problems", 0);
        QCOMPARE(rowsOfView(list).count('|'), 3);
        studio.clickItem("problems", 2);
        QCOMPARE(studio.document().screen().name, "s1");
        QVERIFY(!studio.offers("moveOntoGlass"));
        studio.find<QPushButton>("cropToGlass").click();
        QVERIFY(rowsOfView(list).startsWith("In 2 places: "));
        studio.find<QPushButton>("cropToGlass").click();
        QCOMPARE(studio.undoSteps(), 2);
        QTRY_VERIFY(!isInFront(studio, "problemsDock"));
        QCOMPARE(studio.find<QAction>("toggleProblems").text(), "No problems");
    }

    void theGlassStaysInPlaceAsProblemsComeAndGo()
    {
        Studio studio("char-16x2");
        QTest::qWait(50);
        const QPoint place = studio.placeOfDot({0, 0});
        const int height = studio.canvas().height();
        studio.type("漢");
        QTRY_COMPARE_LT(studio.canvas().height(), height);
        QCOMPARE(studio.placeOfDot({0, 0}), place);
        studio.trigger("undo");
        QTRY_COMPARE(studio.canvas().height(), height);
        QCOMPARE(studio.placeOfDot({0, 0}), place);
    }

    void aRomThatWouldBreakOtherTextIsNotOffered()
    {
        // Only A00 has the first character, and it has too few slots for the others.
        Studio alone("char-16x2 a02", "千");
        QTRY_VERIFY(alone.offers("switchRom"));
        Studio mixed("char-16x2 a02", "千\nÀÁÂÃÈÉÊËÌÍÎÏ");
        QTRY_VERIFY(isInFront(mixed, "problemsDock"));
        QVERIFY(!mixed.offers("switchRom"));
    }

    void thePanelsFollowTheTask()
    {
        Studio studio("char-16x2", "Temp");
        QVERIFY(isInFront(studio, "glyphsDock"));
        studio.trigger("fieldTool");
        studio.dragCells({{6, 0}, {9, 0}});
        QVERIFY(isInFront(studio, "propertiesDock"));
        QCOMPARE(studio.document().screen().fields[0].name, "temp");

        studio.document().reset(loadProject(":/examples/pump-station.lcdproj"), {});
        studio.trigger("stampTool");
        QVERIFY(isInFront(studio, "paletteDock"));
        studio.trigger("lineTool");
        QVERIFY(isInFront(studio, "layersDock"));
    }

    void noPanelsTabCanBeUnderADragWhenAPanelGoes()
    {
        Studio studio("t6963c-128x64", "中");
        studio.press("Ctrl+F");
        QTRY_COMPARE_GE(studio.find<Editor>().findChildren<QTabBar *>(Qt::FindDirectChildrenOnly).size(), 3);
        for (const QTabBar *tabs : studio.find<Editor>().findChildren<QTabBar *>(Qt::FindDirectChildrenOnly))
            QVERIFY(!tabs->isVisible() || !tabs->isMovable());
    }

    void theGlassGetsTheRoom()
    {
        Studio studio("t6963c-240x128");
        studio.window().resize(1920, 1050);
        QTRY_COMPARE(studio.canvas().zoom(), 5);
        studio.trigger("wholeModule");
        QCOMPARE_LT(studio.canvas().zoom(), 5);
    }

    void fieldMarksLeaveOtherDotsAloneAndCanBeSwitchedOff()
    {
        Project project = projectWith("t6963c-128x64");
        project.screens[0].items = {{"bar", OnDots{{10, 10, 60, 9}}, kind::Bar()}};
        project.screens[0].frames[0].dots = Bitmap({128, 64});
        project.screens[0].frames[0].dots.fill({30, 19, 10, 4}, true);
        Studio studio(project);
        const auto isMarked = [&](QPoint dot) {
            return studio.canvas().viewport()->grab().toImage().pixelColor(studio.placeOfDot(dot)) ==
                   QColor(0xF07800);
        };
        QVERIFY(isMarked({20, 19}));
        QVERIFY(!isMarked({35, 19}));
        studio.trigger("fieldMarks");
        QVERIFY(!isMarked({20, 19}));
    }

    void typingDoesNotWrapOverOtherText()
    {
        Studio studio("char-8x2", "\n   keep");
        studio.type("12345678");
        LCD_VERIFY_CONTAINS(studio.find<QLabel>("toolHint").text(), "The row is full");
        studio.type("abcde");
        QCOMPARE(studio.text(), "12345678|   keep");
        QCOMPARE(textOfRow(studio.document().screen().cells, 0), "12345678abcde");
        LCD_VERIFY_CONTAINS(studio.notice(), "beyond the glass");

        QCOMPARE(studio.find<QAction>("insertMode").iconText(), "Overwriting");
        studio.press("Ins");
        QCOMPARE(studio.find<QAction>("insertMode").iconText(), "Inserting");
    }

    void noIconsNameIsCut()
    {
        Studio studio("char-16x2");
        studio.trigger("browseIcons");
        const auto &view = studio.find<ShapeView>("palette");
        QFont small = view.font();
        small.setPointSizeF(small.pointSizeF() * 0.8);
        QVERIFY(view.entries().size() > 50);
        for (const ShapeView::Entry &entry : view.entries())
            QCOMPARE(inTwoLines(entry.caption, QFontMetrics(small), view.gridSize().width() - 2).remove('\n'),
                     entry.caption);
    }

    void aNewProjectHasItsDisplayKeysAndStarter()
    {
        Studio studio;
        studio.onDialog([&](QWidget &) {
            studio.choose("newKeys", 1);
            studio.find<QPushButton>("createProject").click();
        });
        studio.clickCard("starters", "menu");
        QCOMPARE(studio.project().config.spec().id, "char-20x4");
        QCOMPARE(studio.project().screens[1].name, "settings");
        QCOMPARE(studio.project().exportSettings.value_or(ExportSettings()).arduino.inputInEffect(),
                 ArduinoSettings::Encoder);

        studio.onDialog([&](QWidget &dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(studio.find<QLabel>("footprintNote").text().contains("ATmega328P"),
                                     60000);
            QCOMPARE_GT(QLocale().toInt(studio.find<QLabel>("totalFlash").text()), 4000);
            studio.choose("exportBuild", 1);
            QTRY_COMPARE(studio.find<QTabBar>("exportFiles").tabText(4), "platformio.ini");
            dialog.close();
        });
        studio.trigger("exportAs");
    }

    void notesReachTheDocument()
    {
        const Workshop shop;
        Studio studio("char-16x2", "Hello");
        QTest::keyClicks(&studio.find<QPlainTextEdit>("screenNotes"), "Shown at power-on.");
        QCOMPARE(studio.undoSteps(), 1);
        studio.answerFileDialog(shop.path("spec.html"));
        studio.trigger("exportDocument");
        LCD_VERIFY_CONTAINS(QString(shop.read("spec.html")), "<p>Shown at power-on.</p>");
    }

    void playRecordsAGifAlsoWhenItIsLeft()
    {
        const Workshop shop;
        Studio studio(loadProject(":/examples/thermostat.lcdproj"));
        studio.trigger("play");
        studio.trigger("recordPlay");
        studio.press("Return, Down");
        studio.answerFileDialog(shop.path("demo"));
        studio.trigger("play");
        QTRY_VERIFY(QFile::exists(shop.path("demo.gif")));
        QCOMPARE(QImageReader(shop.path("demo.gif")).imageCount(), 3);
    }
};

LCD_SUITE(LargeProjectsTest);

} // namespace lcd::test

#include "large_projects_test.moc"

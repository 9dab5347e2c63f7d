#include "tests/support/studio.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

constexpr QRect firstRow(0, 0, 12, 1);

/// A "T" on the text layer, and two dots beside it.
Project withTextAndDots()
{
    Project project = projectWith("t6963c-240x64", "T");
    project.screens[0].frames[0].dots = dotsOf("..........##");
    return project;
}

} // namespace

class LayersTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void hidingALayerChangesTheCanvasAlone()
    {
        Studio studio(withTextAndDots());
        studio.find<QToolButton>("hideLayer0").click();
        QCOMPARE(studio.shown(firstRow), "..........##");
        QCOMPARE(spelled(studio.document().preview().picture().dots.copy(firstRow)), "...#####..##");
        studio.press("Ctrl+H, Ctrl+PgDown, Ctrl+H");
        QCOMPARE(studio.shown(firstRow), "...#####....");
        QVERIFY(!studio.document().isModified());
        studio.trigger("pencilTool");
        studio.dragDots({{20, 20}});
        LCD_VERIFY_CONTAINS(studio.notice(), "graphic layer is hidden");
    }

    void controlsGoBackWhenTheirEditIsRefused()
    {
        Project project = withTextAndDots();
        project.screens[0].frames.append(Frame());
        project.screens[0].items = {{"level", OnDots{.box = {20, 20, 60, 9}}, kind::Bar()}};
        Studio studio(project);
        studio.document().moveFocus([](Focus &focus) { focus.items = {0}; });
        studio.find<QToolButton>("lockLayer1").click();
        studio.find<QCheckBox>("itemBorder").click();
        QVERIFY(studio.find<QCheckBox>("itemBorder").isChecked());
        studio.choose("itemInk", 1);
        QCOMPARE(studio.find<QComboBox>("itemInk").currentIndex(), 0);
        studio.enter("elementValue", "50");
        QCOMPARE(studio.find<QDoubleSpinBox>("elementValue").value(), 0);
        studio.enter("frameTime", "500");
        QCOMPARE(studio.find<QSpinBox>("frameTime").value(), 200);
        QCOMPARE(studio.undoSteps(), 0);
    }

    void theCharactersTakeThePlaceOfTheLayersOnACharacterModule()
    {
        Studio studio(withTextAndDots());
        studio.document().edit("module",
                               [](DocumentState &state) { state.project.config = configOf("char-20x4"); });
        QTRY_VERIFY(!studio.find<QDockWidget>("paletteDock").visibleRegion().isEmpty());
        QVERIFY(studio.find<QDockWidget>("deviceDock").visibleRegion().isEmpty());
    }

    void aLockedLayerRefusesEveryKindOfEdit()
    {
        Studio studio(withTextAndDots());
        studio.press("Ctrl+L");
        studio.type("x");
        studio.press("Del");
        LCD_VERIFY_CONTAINS(studio.notice(), "text layer is locked");
        studio.find<QToolButton>("lockLayer1").click();
        for (const char *tool : {"pencilTool", "rectangleTool", "fillTool", "drawnFieldTool"}) {
            studio.trigger(tool);
            studio.dragDots({{20, 40}, {40, 50}});
        }
        QCOMPARE(studio.undoSteps(), 0);
        studio.trigger("duplicateScreen");
        QCOMPARE(studio.undoSteps(), 1);
    }

    void highlightingFadesTheOtherLayers()
    {
        Studio studio(withTextAndDots());
        studio.press("Esc, H");
        QCOMPARE(studio.shown(firstRow), "...#####....");
        QCOMPARE_GT(studio.canvas().shownShades().at(10, 0), 0);
        studio.find<QToolButton>("layer1").click();
        QVERIFY(studio.find<QAction>("itemTool").isChecked());
        QCOMPARE(studio.shown(firstRow), "..........##");
    }

    void attributesOverGraphicsComeWithOffers()
    {
        for (const char *offer : {"reverseAsBlocks", "graphicsAsTiles"}) {
            Project project = withTextAndDots();
            project.insertScreen(1, {.name = "faulty", .cells = cellsOfText("中")});
            Studio studio(project);
            studio.trigger("attributeTool");
            studio.dragCells({{0, 0}});
            QCOMPARE(studio.shown(firstRow), "...#####..##");
            QTRY_VERIFY(studio.offers(offer));
            studio.find<QPushButton>(offer).click();
            QCOMPARE(studio.shown(firstRow), "###.......##");
            QVERIFY(studio.document().preview().composed().problems.isEmpty());
        }
    }

    void switchingTheCellWidthLosesNothing()
    {
        Project project = withTextAndDots();
        project.config.setFont("6x8");
        project.screens[0].cells.put({39, 0}, Cell::character(U'Z'));
        Studio studio(project);
        studio.choose("font", 0);
        QCOMPARE(studio.project().config.font(), "8x8");
        studio.choose("font", 1);
        QVERIFY(studio.project() == project);
    }

    void framesAreDrawnTimedAndPlayed()
    {
        Studio studio(withTextAndDots());
        studio.press("Esc, B, Alt+N");
        studio.dragDots({{0, 0}});
        studio.enter("frameTime", "60000");
        studio.trigger("addEmptyFrame");
        QCOMPARE(studio.shown(firstRow), "...#####....");
        studio.press(",");
        QCOMPARE(studio.shown(firstRow), "#..#####..##");
        studio.press("., .");
        QCOMPARE(studio.shown(firstRow), "...#####..##");

        studio.press("F5");
        QTRY_COMPARE(studio.shown(firstRow), "#..#####..##");
        studio.press("F5");
        QCOMPARE(studio.shown(firstRow), "...#####..##");
        studio.trigger("frameLater");
        studio.trigger("removeFrame");
        QCOMPARE(studio.document().screen().frames.first().milliseconds, 60000);
    }

    void onionSkinAndTheDotGridAreDrawnOverTheGlass()
    {
        Studio studio(withTextAndDots());
        studio.trigger("addEmptyFrame");
        const auto colourAt = [&](QPoint place) {
            return studio.canvas().viewport()->grab().toImage().pixel(place);
        };
        const QPoint earlierDot = studio.placeOfDot({10, 0});
        const QRgb plain = colourAt(earlierDot);
        studio.press("F3");
        QCOMPARE_GT(qRed(colourAt(earlierDot)) - qGreen(colourAt(earlierDot)),
                    qRed(plain) - qGreen(plain) + 60);

        const QPoint gap = studio.placeOfDot({21, 21}) - QPoint(1, 0);
        const QRgb withoutGrid = colourAt(gap);
        studio.press("Ctrl+Shift+G");
        QVERIFY(colourAt(gap) != withoutGrid);
    }

    void theMemoryMapIsSetByHand()
    {
        Studio studio(withTextAndDots());
        studio.tick("secondPage");
        QVERIFY(studio.document().preview().composer().problems().isEmpty());
        studio.tick("secondPage");
        studio.tick("mapByHand");
        studio.enter("textHome", "700");
        studio.clickItem("problems", 0);
        QVERIFY(studio.find<QSpinBox>("textHome").isVisible());
        LCD_VERIFY_CONTAINS(studio.find<QListWidget>("problems").item(0)->text(),
                            "(0700-07EF) overlaps the graphic area");
        studio.tick("mapByHand");
        studio.tick("externalGlyphs");
        QCOMPARE(studio.shown(firstRow), "...#####..##");
        QCOMPARE(studio.document().preview().composer().family().slotCount(), 256);

        studio.document().reset(projectWith("t6963c-240x128"), {});
        QVERIFY(!studio.find<QCheckBox>("secondPage").isEnabled());
    }

    void aCharacterModuleHasNoneOfThis()
    {
        Studio studio("char-16x2");
        studio.press("Ctrl+L, Ctrl+PgDown, Alt+N");
        studio.type("ok");
        QCOMPARE(studio.text(), "ok|");
        QCOMPARE(studio.undoSteps(), 1);
        QVERIFY(!studio.find<QDockWidget>("layersDock").isVisible());
    }

    void noTwoEntriesOfAMenuShareALetter()
    {
        Studio studio("t6963c-128x64");
        QList<QWidget *> menus{studio.window().menuBar()};
        for (QMenu *menu : studio.window().findChildren<QMenu *>())
            menus.append(menu);
        QStringList clashes;
        for (const QWidget *menu : std::as_const(menus)) {
            QMap<QKeySequence, QString> taken;
            for (const QAction *action : menu->actions()) {
                const QKeySequence letter = QKeySequence::mnemonic(action->text());
                if (!letter.isEmpty() && taken.contains(letter))
                    clashes.append(taken[letter] + " / " + action->text());
                taken[letter] = action->text();
            }
        }
        QCOMPARE(clashes.join("; "), "");
    }
};

LCD_SUITE(LayersTest);

} // namespace lcd::test

#include "layers_test.moc"

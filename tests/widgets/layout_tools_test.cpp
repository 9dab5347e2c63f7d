#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "engine/editing/new_elements.h"
#include "engine/format/project_file.h"
#include "tests/support/interface_projects.h"
#include "tests/support/pictures.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/panels/screens/screen_thumbnails.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace lcd::test {

namespace {

Project threeItems()
{
    return interfaceOf("t6963c-128x64", R"(`screens`: [{`name`: `home`, `items`: [
        {`name`: `a`, `kind`: `rectangle`, `x`: 10, `y`: 20, `width`: 10, `height`: 10, `fill`: `solid`},
        {`name`: `b`, `kind`: `rectangle`, `x`: 40, `y`: 43, `width`: 14, `height`: 14, `fill`: `solid`},
        {`name`: `title`, `kind`: `label`, `x`: 80, `y`: 3, `width`: 20, `height`: 7, `text`: `HEAD`},
        {`name`: `volts`, `kind`: `number`, `x`: 100, `y`: 20, `width`: 12, `height`: 7, `value`: 888}]}])");
}

QPoint cornerOf(const Studio &studio, int item)
{
    return studio.document().screen().items[item].box().topLeft();
}

void select(Studio &studio, const ItemIndexes &items)
{
    studio.trigger("itemTool");
    studio.document().moveFocus([&](Focus &focus) { focus.items = items; });
}

} // namespace

class LayoutToolsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aGroupIsPickedAndMovedAsOne()
    {
        Studio studio(threeItems());
        select(studio, {0, 1});
        studio.trigger("groupItems");
        studio.press("Esc");
        studio.dragDots({{14, 24}, {18, 18}});
        QCOMPARE(cornerOf(studio, 1), QPoint(44, 37));
        studio.dragDots({{18, 18}});
        QCOMPARE(studio.document().focus().items, ItemIndexes{0});

        select(studio, {0, 1});
        studio.press("Ctrl+C, Ctrl+V");
        const Elements items = studio.document().screen().items;
        QCOMPARE(items[4].onDots().group, items[5].onDots().group);
        QVERIFY(items[4].onDots().group != items[0].onDots().group);
    }

    void aLockedItemStaysAndAHiddenOneDoesNotShow()
    {
        Studio studio(threeItems());
        select(studio, {0});
        studio.trigger("lockItems");
        studio.dragDots({{14, 24}, {30, 10}});
        QCOMPARE(cornerOf(studio, 0), QPoint(10, 20));

        auto &list = studio.find<QListWidget>("itemList");
        const QRect row = list.visualItemRect(list.item(3));
        studio.drag(list.viewport(), {{row.right() - 40, row.center().y()}});
        QCOMPARE(studio.shown({10, 20, 2, 1}), "..");
        studio.press("Ctrl+Z");
        QCOMPARE(studio.shown({10, 20, 2, 1}), "##");
    }

    void severalItemsAreChangedAtOnce()
    {
        Studio studio(threeItems());
        select(studio, {0, 1});
        studio.enter("itemRadius", "3");
        for (const int index : {0, 1})
            QCOMPARE(studio.document().screen().items[index].as<kind::Rectangle>().cornerRadius, 3);
        QCOMPARE(studio.undoSteps(), 1);
        select(studio, {1});
        studio.enter("itemRadius", "5");
        select(studio, {0, 1});
        QCOMPARE(studio.find<QSpinBox>("itemRadius").cleanText(), "");
        studio.enter("itemRadius", "3");
        QCOMPARE(studio.document().screen().items[1].as<kind::Rectangle>().cornerRadius, 3);
        select(studio, {0, 2});
        QVERIFY(!studio.find<QWidget>("itemRadius").isVisible());
        QVERIFY(studio.find<QWidget>("itemInk").isVisible());
    }

    void anItemSnapsToOthersAndToGuides()
    {
        Studio studio(threeItems());
        select(studio, {});
        studio.dragDots({{14, 24}, {45, 9}});
        QCOMPARE(cornerOf(studio, 0), QPoint(40, 5));

        studio.press("Esc");
        studio.trigger("guideDown");
        QCOMPARE(studio.project().guides.columns, QList{64});
        studio.dragDots({{64, 35}, {25, 35}});
        const int guide = studio.project().guides.columns.value(0);
        QVERIFY(guide == 25 || guide == 26);
        studio.dragDots({{44, 9}, {guide + 5, 9}});
        QCOMPARE(cornerOf(studio, 0).x(), guide);
        studio.dragDots({{guide, 35}, {-4, 35}});
        QCOMPARE(studio.project().guides, Guides());
    }

    void theRightButtonOffersCommandsForTheItemUnderIt()
    {
        Studio studio(threeItems());
        select(studio, {});
        studio.dragDots({{14, 24}}, Qt::RightButton);
        auto &menu = studio.find<QMenu>("itemContextMenu");
        QVERIFY(menu.isVisible());
        menu.setActiveAction(&studio.find<QAction>("delete"));
        QTest::keyClick(&menu, Qt::Key_Return);
        QCOMPARE(studio.document().screen().elementNames(), (QStringList{"b", "title", "volts"}));
    }

    void theBrushHasASize()
    {
        Studio studio("t6963c-128x64");
        studio.trigger("pencilTool");
        studio.enter("pencilToolSize", "4");
        studio.dragDots({{2, 2}});
        QCOMPARE(studio.shown({0, 0, 5, 5}), ".##.. ####. ####. .##.. .....");
    }

    void theTrueShapeKeepsTheMouseOnItsDot()
    {
        Studio studio("sdec-lmg-s24i12");
        studio.trigger("trueShape");
        const QSizeF pitch = studio.document().glass().geometry.dotPitch;
        const QRectF square = studio.canvas().placeOfDots({0, 0, 50, 50});
        QVERIFY(std::abs(square.height() / square.width() - pitch.height() / pitch.width()) < 0.001);
        studio.trigger("pencilTool");
        studio.drag(studio.canvas().viewport(),
                    {studio.canvas().placeOfDots({200, 120, 1, 1}).center().toPoint()});
        QCOMPARE(inkBounds(studio.document().frame().dots), QRect(200, 120, 1, 1));
    }

    void aHeaderBecomesAMasterThatScreensOverride()
    {
        Studio studio(threeItems());
        const QString header = studio.shown({80, 3, 30, 7});
        select(studio, {2});
        studio.trigger("moveToMaster");
        studio.trigger("addScreen");
        QCOMPARE(studio.shown({80, 3, 30, 7}), header);

        studio.enter("screenText:title", "X");
        QCOMPARE(studio.document().screen().overrides, (Overrides{{"title", "X"}}));
        QVERIFY(studio.shown({80, 3, 30, 7}) != header);

        select(studio, {});
        QTest::mouseDClick(studio.canvas().viewport(), Qt::LeftButton, {}, studio.placeOfDot({82, 5}));
        QCOMPARE(studio.document().screen().role, Screen::Master);
        QCOMPARE(studio.document().item()->name, "title");
        QVERIFY(!studio.find<QAction>("moveScreenUp").isEnabled());
        studio.trigger("showFlow");
        QCOMPARE(studio.document().focus().screen, 0);
    }

    void aMasterIsAtFaultOnlyThroughItsScreens()
    {
        Studio studio(loadProject(":/examples/bench-supply.lcdproj"));
        const int master = studio.project().firstOf(Screen::Master);
        const ScreenThumbnails model(studio.document());
        QVERIFY(!model.thumbnail(master, {60, 30}).hasErrors);
        studio.document().edit({}, [master](DocumentState &state) {
            for (Element &item : state.project.screens[master].items)
                item.onDots().font = item.hasFont() ? "none" : "";
        });
        QVERIFY(model.thumbnail(master, {60, 30}).hasErrors);
    }

    void aScreenShowsAndKeepsTheKeysOfItsMaster()
    {
        Studio studio(loadProject(":/examples/bench-supply.lcdproj"));
        Q_EMIT studio.document().notices().keyWanted("f2");
        QCOMPARE(studio.find<QTreeWidget>("screenKeysList").currentItem()->text(1), "→ monitor (master)");
        studio.enter("screenKeysAction", "beep");
        QCOMPARE(studio.document().screen().navigation.keys["f2"],
                 (Response{.screen = "monitor", .action = "beep"}));
    }

    void aSubmenuIsDuplicatedWhole()
    {
        Studio studio(loadProject(":/examples/bench-supply.lcdproj"));
        const int setup = studio.project().indexOfScreen("setup");
        studio.document().showSpot(setup, {studio.project().screens[setup].menu()->name, {0}});
        studio.trigger("duplicateEntry");
        const QList<MenuEntry> entries = studio.document().screen().menu()->as<kind::Menu>().entries;
        QVERIFY(!entries[0].entries.isEmpty() && entries[1] == entries[0]);
        QCOMPARE(studio.find<QTreeWidget>("entryTree").currentItem()->text(0), "Channel 1 ›");
    }

    void anElementOnCellsHasNoFrameOfItsOwn()
    {
        Project project = threeItems();
        project.screens[0].frames.append(project.screens[0].frames.first());
        for (const Kind &kind : kindsOnCells()) {
            project.screens[0].fields = {makeField(kind, {0, 4}, 4)};
            Studio studio(project);
            select(studio, {0});
            const auto &oneFrame = studio.find<QWidget>("itemOneFrame");
            QVERIFY(!oneFrame.isHidden());
            studio.document().moveFocus([](Focus &focus) {
                focus.items.clear();
                focus.field = 0;
            });
            QVERIFY(studio.document().element()->isOnCells());
            QVERIFY(oneFrame.isHidden());
        }
    }

    void aRowBecomesATable()
    {
        Studio studio(threeItems());
        const QString row = studio.shown({100, 20, 12, 7});
        select(studio, {2});
        studio.enter("itemText", "CH9");
        select(studio, {2, 3});
        studio.trigger("makeComponent");
        studio.onDialog([](QWidget &dialog) {
            dialog.findChild<QSpinBox *>("tableRows")->setValue(3);
            dialog.findChild<QSpinBox *>("tablePitch")->setValue(8);
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.trigger("repeatInstance");
        QCOMPARE(studio.project().variables.value(0).values.size(), 3);
        QCOMPARE(studio.shown({100, 36, 12, 7}), row);
        QCOMPARE(studio.document().screen().items.last().as<kind::Instance>().overrides.values(),
                 QStringList("CH11"));

        studio.press("Ctrl+C");
        Studio other("t6963c-128x64");
        other.press("Ctrl+V");
        QCOMPARE(other.project().countOf(Screen::Component), 1);
    }

    void aPictureIsDrawnOnceForAllItsUses()
    {
        Studio studio(threeItems());
        studio.trigger("showPictures");
        studio.trigger("newPicture");
        studio.trigger("placeLink");
        const QPoint corner = studio.document().item()->box().topLeft();
        studio.trigger("showPictures");
        studio.dragDots({{0, 0}, {2, 0}});
        studio.enter("libraryName", "dash");
        studio.trigger("showScreens");
        QCOMPARE(studio.shown({corner, QSize(4, 1)}), "###.");
        QCOMPARE(studio.document().screen().items.last().pictures()->first().name, "dash");

        select(studio, {2});
        studio.enter("itemText", "{bell-12}");
        QCOMPARE(studio.document().item()->box().height(), 12);
        QCOMPARE(studio.shown({80, 3, 12, 12}), spelled(studio.project().pictures.last().dots));
    }

    void instrumentsAndLabelsAreSetUnderProperties()
    {
        Studio studio(loadProject(":/examples/pump-station.lcdproj"));
        const auto pick = [&](const QString &name) {
            select(studio, {indexOfName(studio.document().screen().items, name)});
        };
        pick("dial");
        studio.choose("gaugeStyle", 1);
        QCOMPARE(studio.document().item()->as<kind::Gauge>().style, kind::Gauge::Arc);
        pick("trend");
        studio.choose("chartStyle", 2);
        QCOMPARE(studio.document().item()->as<kind::Chart>().style, kind::Chart::Bars);
        pick("tank level");
        studio.enter("barSegments", "8");
        QCOMPARE(studio.document().item()->as<kind::Bar>().segments, 8);
        pick("bar");
        const QSize upright = studio.document().item()->box().size();
        studio.choose("itemTurn", 1);
        QCOMPARE(studio.document().item()->box().size(), upright.transposed());
        studio.choose("itemOverflow", 1);
        QVERIFY(studio.document().item()->wraps());
    }

    void aFileJoinsTheLibraryAndLeavesTheScreenAlone()
    {
        const Workshop shop;
        Studio studio(threeItems());
        studio.trigger("showPictures");
        studio.answerFileDialog(shop.write("ramp.png", encoded(greyRamp({30, 20}), "png")));
        studio.onDialog([](QWidget &dialog) { dynamic_cast<QDialog &>(dialog).accept(); });
        studio.trigger("importPicture");
        QCOMPARE(studio.project().pictures.value(0).name, "ramp");
        QVERIFY(!studio.project().pictures.value(0).dots.isBlank());
        // A change to the library fits the labels to their texts, as a change to a font does.
        Project fitted = threeItems();
        fitItemsToFonts(fitted);
        QVERIFY(studio.project().screens == fitted.screens);
        QCOMPARE(studio.undoSteps(), 1);
    }

    void aPictureHasNoMetricsTool()
    {
        Studio studio(loadProject(":/examples/bench-supply.lcdproj"));
        studio.trigger("showFonts");
        studio.trigger("metricsTool");
        studio.trigger("showPictures");
        QVERIFY(!studio.find<QAction>("metricsTool").isVisible());
        QVERIFY(studio.find<QAction>("pencilTool").isChecked());
    }

    void aGaugesZoneStaysInPlaceWhenItGetsAVariable()
    {
        Studio studio(interfaceOf("t6963c-128x64", "`variables`: [{`name`: `volts`, `minimum`: 0, `maximum`: "
                                                   "3000}], `screens`: [{`name`: `home`}]"));
        studio.trigger("drawnFieldTool");
        studio.choose("drawnFieldKind", studio.find<QComboBox>("drawnFieldKind").findText("Gauge"));
        studio.dragDots({{2, 2}, {70, 55}});
        studio.find<QPushButton>("addZone").click();
        studio.choose("elementVariable", 1);
        QCOMPARE(studio.document().item()->as<kind::Gauge>().zones, (QList<kind::Gauge::Zone>{{2400, 3000}}));
    }

    void anIndicatorStartsAsALampAndTakesMore()
    {
        Studio studio("t6963c-128x64");
        studio.trigger("drawnFieldTool");
        studio.choose("drawnFieldKind", 2);
        studio.dragDots({{0, 0}, {11, 11}});
        studio.onDialog([](QWidget &dialog) {
            dialog.findChild<QLineEdit *>("librarySearch")->setText("warning");
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.find<QPushButton>("addOptionIcon").click();
        studio.trigger("optionEarlier");
        QStringList names;
        for (const Artwork &picture : *studio.document().item()->pictures())
            names.append(picture.name);
        QCOMPARE(names, (QStringList{"lamp-off-12", "warning-16", "lamp-on-12"}));
    }

    void aMissingCharacterIsAddedFromTheProblem()
    {
        Project project = threeItems();
        project.fonts[0] = subsetOf(bundledFont("small"), U"HEA0123456789-# ");
        Studio studio(project);
        studio.find<QPushButton>("addToFont").click();
        QCOMPARE(studio.document().preview().composer().problems(), Problems());
        QCOMPARE(studio.project().fonts[0].glyphs.size(), project.fonts[0].glyphs.size() + 1);
    }
};

LCD_SUITE(LayoutToolsTest);

} // namespace lcd::test

#include "layout_tools_test.moc"

#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/canvas/glyph_grid.h"
#include "widgets/controls/shape_view.h"
#include "widgets/panels/slot_meter.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

void drop(Studio &studio, const QString &path, QPoint cell)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint place = studio.canvas().viewport()->mapTo(&studio.window(), studio.placeOfCell(cell));
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(studio.window().windowHandle(), &enter);
    QDropEvent release(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(studio.window().windowHandle(), &release);
}

} // namespace

class GlyphEditingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theGridWorksByMouseAndKeys()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}, {4, 0}});
        studio.dragInGlyph({{1, 0}});
        studio.dragInGlyph({{3, 0}}, Qt::RightButton);
        QCOMPARE(studio.shown({0, 0, 5, 2}), "#.#.# .....");
        studio.press("Down, Space, Left, Shift+Left, Del");
        QCOMPARE(studio.shown({0, 0, 5, 2}), "#.#.# ..##.");
    }

    void shiftFlipAndInvert()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}, {1, 0}});
        studio.press("Alt+Left, Alt+Down");
        QCOMPARE(studio.shown({0, 0, 5, 2}), "..... #...#");
        studio.press("Alt+Right, Alt+Up, Shift+H, Shift+V");
        QCOMPARE(studio.shown({0, 6, 5, 2}), "..... ...##");
        studio.press("Ctrl+I");
        QCOMPARE(studio.shown({0, 6, 5, 2}), "##### ###..");
        studio.trigger("clearGlyph");
        QVERIFY(studio.document().glyph()->dots.isBlank());
    }

    void theOnionSkinIsTintedAndNeverStored()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{2, 2}});
        studio.trigger("addGlyph");
        auto &grid = studio.find<GlyphGrid>();
        const auto colour = [&] { return grid.grab().toImage().pixelColor(grid.placeOf({2, 2}).center()); };
        QVERIFY(colour().green() > colour().red());
        studio.press("F3");
        QVERIFY(colour().red() > colour().green());
        QVERIFY(studio.document().glyph()->dots.isBlank());
    }

    void theCodeFollowsAndIsCopied()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}, {3, 0}});
        studio.trigger("copyGlyphCode");
        LCD_VERIFY_CONTAINS(QApplication::clipboard()->text(), "lcd.createChar(0, glyph_1);");
        studio.choose("codeStyle", studio.find<QComboBox>("codeStyle").findText("C, hex"));
        studio.trigger("copyGlyphCode");
        QCOMPARE(QApplication::clipboard()->text(),
                 "uint8_t glyph_1[8] = {0x1E, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00};");
    }

    void drawingAcrossCellsCutsGlyphsAndErasingDropsThem()
    {
        Studio studio("char-16x2", "  -");
        studio.trigger("pencilTool");
        studio.dragDots({{3, 0}, {11, 0}});
        QCOMPARE(studio.shown({0, 0, 15, 4}),
                 "...#########... ............... ............... ..........#####");
        QCOMPARE(studio.project().glyphs.size(), 3);
        QCOMPARE(studio.undoSteps(), 1);
        studio.dragDots({{0, 0}, {9, 0}}, Qt::RightButton);
        QCOMPARE(studio.project().glyphs.size(), 1);
    }

    void drawingOverALibraryGlyphLeavesItsOtherUses()
    {
        Studio studio("char-16x2");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}});
        studio.trigger("placeGlyph");
        studio.trigger("pencilTool");
        studio.dragDots({{6, 0}});
        QCOMPARE(studio.shown({0, 0, 10, 1}), "#....##...");
    }

    void aDroppedPictureIsCutWhereItFalls()
    {
        const Workshop shop;
        Studio studio("char-16x2");
        studio.onDialog([](QWidget &dialog) { dynamic_cast<QDialog &>(dialog).accept(); });
        drop(studio, shop.write("p.pbm", "P1 7 2 1000001 0100010\n"), {4, 1});
        QTRY_COMPARE(studio.shown({20, 8, 7, 2}), "#.....# .#...#.");
        QCOMPARE(studio.undoSteps(), 1);
    }

    void pastedCodeIsPreviewedAndCanBeOverruled()
    {
        Studio studio("char-16x2");
        QApplication::clipboard()->setText("byte a[] = {" + QString("0x11,0x04,").repeated(20) +
                                           "};\nbyte ledPins[] = {2,4,3,9,6,7,8,13};");
        studio.onDialog([](QWidget &dialog) {
            const auto summary = [&] { return dialog.findChild<QLabel *>("importSummary")->text(); };
            QCOMPARE(summary(), "Glyphs to add: 5.");
            LCD_VERIFY_CONTAINS(dialog.findChild<QLabel *>("remark")->text(), "could also be");
            dialog.findChild<QComboBox *>("reading")->setCurrentIndex(1);
            dialog.findChild<QTreeWidget *>("candidates")->topLevelItem(1)->setCheckState(0, Qt::Checked);
            dialog.findChild<QPushButton *>("addImported")->click();
        });
        studio.press("Ctrl+V");
        QCOMPARE(studio.project().glyphs.size(), 9);
        QCOMPARE(studio.undoSteps(), 1);
        QCOMPARE(studio.text(), "|");
    }

    void aDroppedSketchOpensThePreview()
    {
        Studio studio("char-16x2");
        studio.onDialog([](QWidget &dialog) { dialog.findChild<QPushButton *>("addImported")->click(); });
        drop(studio, QFileInfo("tests/import/sources/weather.ino").absoluteFilePath(), {0, 0});
        QTRY_COMPARE(studio.project().glyphs.size(), 3);
    }

    void thePaletteFindsByCharacterCodeAndName()
    {
        Studio studio("char-16x2");
        for (const char *query : {"degree sign", "ж", "0x7e", "U+20AC", "battery low"}) {
            studio.enter("paletteSearch", query);
            studio.clickItem("palette", 0);
        }
        QCOMPARE(studio.text(), "°ж→€▒|");
        QCOMPARE(studio.document().glyph()->name, "battery-low");
        studio.press("Ctrl+Z");
        QVERIFY(studio.project().glyphs.isEmpty());
        studio.enter("paletteSearch", "weather");
        QVERIFY(studio.find<ShapeView>("palette").count() > 10);
    }

    void thePaletteOffersTheRomsSignBeforeAnIcon()
    {
        Studio studio("char-16x2");
        for (const char *query : {"ohm", "degree", "micro"}) {
            studio.enter("paletteSearch", query);
            studio.clickItem("palette", 0);
        }
        QCOMPARE(studio.text(), "Ω°μ|");
        QCOMPARE(studio.find<SlotMeter>().summary(0), "CGRAM 0 of 8");
    }

    void theMeterCountsAndLeadsToRedrawingAndPinning()
    {
        Studio studio("char-16x2");
        auto &meter = studio.find<SlotMeter>();
        studio.type("€ж€");
        QCOMPARE(meter.summary(0), "CGRAM 2 of 8");
        QTest::mouseClick(&meter, Qt::LeftButton, {}, meter.placeOf(0, 0).center());
        QCoreApplication::processEvents();
        studio.dragInGlyph({{0, 7}, {4, 7}});
        studio.choose("glyphSlot", 6);
        QVERIFY(studio.shownCell({2, 0}).endsWith("..### #####"));
        QCOMPARE(spelled(studio.document().preview().picture().codes.copy({0, 0, 3, 1})), "05 00 05");
        QCOMPARE(studio.text(), "€ж€|");
    }

    void theRemediesOfOneTooManyAreButtons()
    {
        for (const char *remedy : {"useNearCharacter", "switchRom"}) {
            Studio studio("char-16x2", "бвгджзий\nÄÄ");
            QCOMPARE(studio.find<SlotMeter>().summary(0), "CGRAM 9 of 8");
            QTRY_VERIFY(studio.offers(remedy));
            QTest::mouseClick(&studio.find<QPushButton>(remedy), Qt::LeftButton);
            QVERIFY(studio.document().preview().composer().problems().isEmpty());
            QCOMPARE(studio.text(), QByteArray(remedy) == "switchRom" ? "бвгджзий|ÄÄ" : "бвгджзий|AA");
        }
    }

    void aCharacterWithNoShapeCanBeDrawn()
    {
        Studio studio("char-16x2", "中中");
        QTest::mouseClick(&studio.find<QPushButton>("drawCharacter"), Qt::LeftButton);
        QCoreApplication::processEvents();
        studio.dragInGlyph({{2, 0}, {2, 6}});
        QVERIFY(studio.document().preview().composer().problems().isEmpty());
        QCOMPARE(studio.shown({0, 0, 10, 1}), "..#....#..");
    }

    void theCharacterJustTypedCanBeRedrawn()
    {
        Studio studio("char-16x2");
        studio.type("-");
        studio.press("Ctrl+R");
        QCoreApplication::processEvents();
        studio.dragInGlyph({{0, 3}}, Qt::RightButton);
        QCOMPARE(studio.shown({0, 3, 5, 1}), ".####");
    }
};

LCD_SUITE(GlyphEditingTest);

} // namespace lcd::test

#include "glyph_editing_test.moc"

#include "engine/editing/off_glass.h"
#include "engine/export/exporter.h"
#include "engine/format/project_file.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/controls/card_grid.h"
#include "widgets/device/device.h"
#include "widgets/export/export_form.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace lcd::test {

namespace {

void moveTo(Studio &studio, const QString &module)
{
    studio.document().edit("module", [&](DocumentState &state) {
        state.project.config = state.project.config.movedTo(Catalogue().find(module));
    });
}

int inkedCells(const Screen &screen)
{
    int count = 0;
    for (const QPoint cell : pointsIn(screen.cells.rect()))
        count += !screen.cells.at(cell).isBlank();
    return count;
}

} // namespace

class ModulesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void theStartPageFindsAModuleByWhatItIsSoldAs()
    {
        Studio studio;
        QVERIFY(studio.find<CardGrid>("commonModules").rowOf("ssd1306-128x64") >= 0);
        QCOMPARE(studio.find<CardGrid>("characterModules").rowOf("char-16x2"), 0);
        QTest::keyClicks(&studio.find<QLineEdit>("startSearch"), "nokia");
        QVERIFY(!studio.find<CardGrid>("examples").isVisible() &&
                !studio.find<CardGrid>("oledModules").isVisible());
        QCOMPARE(studio.find<CardGrid>("graphicModules").count(), 1);
        studio.clickCard("graphicModules", "pcd8544-84x48");
        QCOMPARE(studio.project().config.spec().id, "pcd8544-84x48");
    }

    void theModuleListIsSearchedFromTheKeyboard()
    {
        Studio studio("char-16x2", "Hello");
        studio.find<QComboBox>("module").showPopup();
        auto &search = studio.find<QLineEdit>("moduleSearch");
        QTest::keyClicks(&search, "oled 128x64");
        QTest::keyClick(&search, Qt::Key_Down);
        QTest::keyClick(&search, Qt::Key_Return);
        QCOMPARE(studio.project().config.spec().id, "sh1106-128x64");
        QCOMPARE(studio.text().section('|', 0, 0), "Hello");
        QCOMPARE(studio.undoSteps(), 1);
    }

    void aModuleShowsOnlyItsOwnSettings()
    {
        Studio studio("ssd1306-128x64");
        const auto shown = [&] {
            QStringList names;
            for (const char *name : {"moduleContrast", "upsideDown", "moduleWidth", "ram", "rom"}) {
                if (!studio.find<QWidget>(name).isHidden())
                    names.append(name);
            }
            return names.join(' ');
        };
        QCOMPARE(shown(), "moduleContrast upsideDown");
        studio.find<QSpinBox>("moduleContrast").setValue(17);
        studio.find<QAbstractButton>("upsideDown").click();
        const ModuleConfig saved = parseProject(formatProject(studio.project())).config;
        QVERIFY(saved.contrast() == 17 && saved.isUpsideDown());
        moveTo(studio, "st7920-128x64");
        QCOMPARE(shown(), "upsideDown");
        moveTo(studio, "bitmap");
        QCOMPARE(shown(), "moduleWidth");
        studio.find<QSpinBox>("moduleWidth").setValue(200);
        QCOMPARE(parseProject(formatProject(studio.project())).config.dots(), QSize(200, 64));
    }

    void noModuleLosesAnythingOfAProject()
    {
        const Project original = loadProject(":/examples/printer-panel.lcdproj");
        Project project = original;
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            project.config = project.config.movedTo(spec);
            project = parseProject(formatProject(project));
        }
        project.config = original.config;
        QCOMPARE(formatProject(project), formatProject(original));
    }

    void whatASmallerGlassLeavesOutIsOneProblemAndCanBeMovedIn()
    {
        Studio studio(loadProject(":/examples/printer-panel.lcdproj"));
        studio.document().edit("module", [](DocumentState &state) {
            state.project.screens[0].fields.removeIf(
                [](const Element &field) { return field.name == "file"; });
            state.project.config = state.project.config.movedTo(Catalogue::bitmapOfSize({104, 128}));
        });
        const auto offGlass = [&] {
            Problems found = studio.document().preview().composer().problems();
            found.removeIf(
                [](const Problem &one) { return one.screen != "status" || one.topic != Problem::OffGlass; });
            return found;
        };
        QCOMPARE(offGlass().size(), 1);
        LCD_VERIFY_CONTAINS(offGlass()[0].message, R"("fan"; "speed")");
        auto &list = studio.find<QListWidget>("problems");
        list.setCurrentItem(list.findItems("\"fan\"", Qt::MatchContains).first());
        const Screen before = studio.document().screen();
        studio.find<QPushButton>("moveOntoGlass").click();
        const Screen after = studio.document().screen();
        for (const Element &field : after.fields)
            QVERIFY2(QRect(0, 0, 17, 16).contains(field.box()) && after.cells.copy(field.box()).isBlank(),
                     qPrintable(field.name));
        QCOMPARE(after.fields.first(), before.fields.first());
        QVERIFY(after.cells.extent().width() <= 17 && inkedCells(after) == inkedCells(before));
        QCOMPARE(offGlass().size(), 0);
    }

    void movingInMakesNothingOverlapAndCutsWhatCanBeSmaller()
    {
        for (const auto &[example, module] :
             {std::pair("sensor-node", "ssd1306-128x32"), {"printer-panel", "pcd8544-84x48"}}) {
            Project project = loadProject(QString(":/examples/%1.lcdproj").arg(example));
            project.config = configOf(module);
            project.screens.changeEach([&](Screen &screen) { moveOntoGlass(screen, project.config); });
            const Composer composer(resolve(project));
            for (const Problem &problem : composer.problems()) {
                QVERIFY2(!problem.message.contains("overlaps") && !problem.message.contains("hides"),
                         qPrintable(problem.describe()));
                QVERIFY2(problem.topic != Problem::OffGlass ||
                             !project.screens[project.indexOfScreen(problem.screen)].menu(),
                         qPrintable(problem.describe()));
            }
        }
    }

    void anItemBeyondTheGlassIsInViewAndCanBeDraggedIn()
    {
        Project project = projectWith("ssd1306-128x32");
        project.screens[0].items = {{"box", OnDots{{40, 50, 20, 10}}, kind::Rectangle{}}};
        Studio studio(project);
        QVERIFY(studio.canvas().viewport()->rect().contains(studio.placeOfDot({59, 59})));
        const QPoint corner = studio.placeOfDot({40, 50}) + QPoint(1, 1);
        QCOMPARE(studio.canvas().viewport()->grab().toImage().pixelColor(corner), QColor(0xE0, 0x8A, 0x2B));
        studio.trigger("itemTool");
        studio.dragDots({{45, 50}, {45, 30}, {45, 8}});
        QCOMPARE(studio.document().screen().items[0].box().topLeft(), QPoint(40, 8));
    }

    void theExportOffersTheModulesOwnBuses()
    {
        const Workshop shop;
        Studio studio("ssd1306-128x64", "Hi");
        studio.onDialog([&](QWidget &dialog) {
            studio.choose("exportTarget", ExportSettings::Arduino);
            QCOMPARE(studio.find<QSpinBox>("exportAddress").value(), 0x3C);
            QVERIFY(!studio.find<QComboBox>("exportDriver").isVisible());
            studio.choose("exportOwnBus", studio.find<QComboBox>("exportOwnBus").findText("SPI"));
            QVERIFY(!studio.find<QSpinBox>("exportAddress").isVisible());
            QCOMPARE(studio.find<QLineEdit>("pin_dc").text(), "9");
            studio.find<QLineEdit>("exportFolder").selectAll();
            QTest::keyClicks(&studio.find<QLineEdit>("exportFolder"), shop.path());
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.trigger("exportAs");
        LCD_VERIFY_CONTAINS(shop.read("ui/ui_port.cpp"), "<SPI.h>");
    }

    void theFormLeavesSettingsThatEveryModuleCanExport()
    {
        const Catalogue catalogue;
        for (const auto target : {ExportSettings::C, ExportSettings::Arduino, ExportSettings::MicroPython}) {
            for (const SpecPointer &spec : catalogue.modules()) {
                const Composer composer(resolve(projectWith(spec->id, "Hi")));
                for (const auto &[key, value] :
                     {std::pair("bus", "spi"), {"bus", "pcf8574"}, {"driver", "gfx"}, {"driver", "i2c"}}) {
                    ExportSettings settings{.target = target};
                    settings.set(key, value);
                    const ExportForm form(settings, composer.scene(), {});
                    QCOMPARE(spec->id + errorOf([&] { generateExport(composer, settings); }),
                             spec->id + "(nothing was thrown)");
                }
            }
        }
    }

    void theSimulatedBridgeFollowsOnEachBus()
    {
        Studio studio("st7920-128x64", "Live");
        studio.press("F8");
        auto &device = studio.find<Device>();
        device.changeSettings([](DeviceSettings &settings) { settings.isSimulated = true; });
        const auto isMirrored = [&] {
            return device.simulatedBoard() && device.simulatedBoard()->picture().second.dots ==
                                                  studio.document().preview().picture().dots;
        };
        QVERIFY(studio.find<QComboBox>("readWire").isHidden() && !studio.find<QAction>("verify").isVisible());
        studio.press("F6");
        for (int bus = 0; bus < 2; ++bus) {
            studio.choose("bridgeBus", bus);
            studio.canvas().setFocus();
            studio.type("x");
            QTRY_VERIFY_WITH_TIMEOUT(isMirrored(), 30000);
        }
        moveTo(studio, "ssd1306-128x32");
        QTRY_VERIFY_WITH_TIMEOUT(isMirrored(), 30000);
    }
};

LCD_SUITE(ModulesTest);

} // namespace lcd::test

#include "modules_test.moc"

#include "engine/base/wording.h"
#include "engine/format/project_file.h"
#include "tests/support/bridge_rig.h"
#include "tests/support/field_projects.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/sketches.h"
#include "tests/support/suite.h"
#include "tests/support/tour.h"
#include "tests/support/uno_costs.h"
#include "tests/support/user_session.h"
#include "tests/support/wire_costs.h"

namespace lcd::test {

namespace {

const QByteArray counter = R"(`variables`: [{`name`: `n`, `minimum`: 0, `maximum`: 9999}],
    `screens`: [{`name`: `home`, `text`: [`Count`], `items`: [
        {`name`: `n`, `kind`: `number`, `x`: 16, `y`: 8, `width`: 32, `height`: 8, `length`: 4, `variable`: `n`}]}])";

} // namespace

class BitmappedExportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachBusShowsThePreview_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < wiredModules().size(); ++index)
            QTest::newRow(qPrintable(wiredModules()[index].name())) << index;
    }

    void eachBusShowsThePreview()
    {
        QFETCH(int, index);
        const WiredModule wired = wiredModules()[index];
        const Project project = projectWithFields(
            configOf(wired.module + (index % 3 == 1 ? " upside-down" : "")), unsigned(index));
        const Tour tour(project);
        const Workshop shop;
        exportInto(shop, project, wired.settings());
        QCOMPARE(tour.differences(runOnHost(shop, tour.inC())), "");
        QCOMPARE(tour.differences(runInPython(project, wired.settings(), tour.inPython())), "");
    }

    void aSketchDoesAsPlayOnEachBus_data() { eachBusShowsThePreview_data(); }

    void aSketchDoesAsPlayOnEachBus()
    {
        QFETCH(int, index);
        const WiredModule wired = wiredModules()[index];
        Project project = loadProject(index % 2 == 0 ? ":/examples/sensor-node.lcdproj"
                                                     : ":/examples/printer-panel.lcdproj");
        project.config = configOf(wired.module);
        project.screens.changeEach(forgetSampleItems);
        if (project.config.dots().boundedTo({128, 64}) != QSize(128, 64))
            project = interfaceOf(wired.module, counter);
        QCOMPARE(UserSession(project, unsigned(index), 25).differencesOnUno(project, wired.settings()), "");
    }

    void bandsOfAnySizeShowThePreview()
    {
        for (const char *config : {"bitmap", "bitmap-101x53 8x8", "bitmap-320x240"}) {
            const Project project = projectWithFields(configOf(config), 3);
            QCOMPARE(differencesInC(project), "");
            QCOMPARE(differencesInPython(project), "");
        }
    }

    void aSetterSendsOnlyTheColumnsThatChange()
    {
        const Workshop shop;
        exportInto(shop, interfaceOf("ssd1306-128x64", counter), {.bus = ExportSettings::I2cBus});
        const QStringList parts =
            QString(runOnHost(shop, "ui_set_n(1234); ui_show(UI_SCREEN_HOME); arrived(); ui_set_n(1235); "
                                    "ui_tick(1); arrived(); ui_set_n(1235); ui_tick(1);")
                        .out)
                .split("# arrived\n");
        QCOMPARE(parts.size(), 3);
        const int digit = countWrites(stepsOf(parts[1]));
        QVERIFY2(digit > 7 && digit <= 15, qPrintable(parts[1]));
        QCOMPARE(parts[2], "");
    }

    void anOledNeedsNoFrameBuffer()
    {
        const Project project = loadProject(":/examples/sensor-node.lcdproj");
        // Its samples take two bytes each.
        const int series = 2 * project.variables[indexOfName(project.variables, "temperature")].length;
        const int ram = sizeOnAvr(project, {.bus = ExportSettings::I2cBus}).staticRam;
        QVERIFY2(ram > series && ram - series < 150, qPrintable(QString::number(ram)));
    }

    void aBusOrADriverThatTheModuleLacksIsRefused()
    {
        const auto refusal = [](const QString &config, const QString &key, const QString &value) {
            ExportSettings settings{.target = ExportSettings::Arduino};
            settings.set(key, value);
            return errorOf([&] { generateExport(Composer(resolve(projectWith(config, "x"))), settings); });
        };
        LCD_VERIFY_CONTAINS(refusal("pcd8544-84x48", "bus", "i2c"),
                            "cannot be driven by \"i2c\"; it has spi");
        LCD_VERIFY_CONTAINS(refusal("char-16x2", "bus", "spi"), "cannot be driven by \"spi\"");
        LCD_VERIFY_CONTAINS(refusal("ssd1306-128x64", "driver", "u8g2"), "is for the module \"bitmap\"");
        LCD_VERIFY_CONTAINS(refusal("st7920-128x64", "driver", "liquidcrystal"), "works one HD44780");
        LCD_VERIFY_CONTAINS(refusal("ssd1306-128x64", "pins", "sda=4"), "the board's own SDA and SCL");
    }

    void anAddressIsOneThatTheModuleHas()
    {
        const Workshop shop;
        shop.cli("new a.lcdproj --module ssd1306-128x64");
        const auto exportAt = [&](const QString &address) {
            return shop.cli("export a.lcdproj --target arduino -o . --address " + address);
        };
        for (const char *address : {"3D", "0x3d", "61"}) {
            QCOMPARE(exportAt(address).status, 0);
            LCD_VERIFY_CONTAINS(shop.read("ui/ui.c"), "#define I2C_ADDRESS 0x3D");
        }
        LCD_VERIFY_CONTAINS(exportAt("0x27").err, "does not answer at 0x27; it has 0x3C, 0x3D");
        LCD_VERIFY_CONTAINS(exportAt("0x78").err, "0x78 means 0x3C");
        LCD_VERIFY_CONTAINS(exportAt("0x3C --bus spi").err, "--bus i2c");
    }

    void aKeyCannotTakeAPinOfI2c()
    {
        const Workshop shop;
        ExportSettings settings{.target = ExportSettings::Arduino};
        settings.set("pins", "ok=A4");
        exportInto(shop, loadProject(":/examples/sensor-node.lcdproj"), settings);
        LCD_VERIFY_CONTAINS(buildSketch(shop, "ui"), "The display needs this pin for I2C");
    }

    void aReversedRowIsReadAsText()
    {
        LCD_VERIFY_CONTAINS(played(loadProject(":/examples/printer-panel.lcdproj"), "ok down down down"),
                            "| Nozzle        215°C|");
    }
};

LCD_SUITE(BitmappedExportTest);

} // namespace lcd::test

#include "bitmapped_export_test.moc"

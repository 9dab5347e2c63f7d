#include "tests/support/bridge_rig.h"
#include "tests/support/suite.h"
#include "tests/support/wire_costs.h"

namespace lcd::test {

class BitmappedBridgeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachBusShowsThePreview_data()
    {
        QTest::addColumn<int>("index");
        QTest::addColumn<QString>("board");
        for (int index = 0; index < wiredModules().size(); ++index) {
            for (const QString board : {"uno", "mega"})
                QTest::newRow(qPrintable(wiredModules()[index].name() + ' ' + board)) << index << board;
        }
    }

    void eachBusShowsThePreview()
    {
        QFETCH(int, index);
        QFETCH(QString, board);
        const WiredModule wired = wiredModules()[index];
        const Project project = busyProject(configOf(wired.module), 3);
        BridgeRig rig(project.config, {.wiring = {wired.transport}}, bridgeImage(board));
        for (const int screen : {0, 1, 0})
            QCOMPARE(rig.faultsShowing(project, screen), "");
        rig.replug();
        QCOMPARE(rig.faultsShowing(project, 1), "");
    }

    void anOledIsFoundAtEitherAddress()
    {
        const Project project = busyProject(configOf("ssd1306-128x64"), 3);
        BridgeRig rig(project.config);
        rig.changeWiring = [](BoardWiring &wiring) { wiring.ownAddress = 0x3D; };
        rig.replug();
        QCOMPARE(rig.faultsShowing(project), "");
        rig.changeWiring = [](BoardWiring &wiring) { wiring.ownAddress = 0x20; };
        rig.replug();
        QVERIFY(rig.runUntil([&] { return !rig.session().status().problem.isEmpty(); }));
        LCD_VERIFY_CONTAINS(rig.session().status().problem, "finds no display on I2C");
    }

    void theReleasedBridgeServesItsFamiliesAndAsksForAFlashForTheRest()
    {
        const FirmwareImage released = FirmwareImage::load("tests/firmware/released-bridge-uno.hex");
        for (const char *config : {"char-20x4", "t6963c-128x64"}) {
            const Project project = busyProject(configOf(config), 1);
            QCOMPARE(BridgeRig(project.config, {}, released).faultsShowing(project), "");
        }
        const Project project = busyProject(configOf("ssd1306-128x64"), 3);
        BridgeRig rig(project.config, {}, released);
        rig.session().show(pictureOf(project));
        QVERIFY(rig.runUntil([&] { return rig.session().status().needsNewFirmware; }));
        LCD_VERIFY_CONTAINS(rig.session().status().problem.toLower(), "flash");
    }
};

LCD_SUITE(BitmappedBridgeTest);

} // namespace lcd::test

#include "bitmapped_bridge_test.moc"

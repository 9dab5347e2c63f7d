#include "engine/editing/new_elements.h"
#include "engine/format/project_file.h"
#include "engine/link/test_pattern.h"
#include "tests/support/fake_panel.h"
#include "tests/support/programs.h"
#include "tests/support/sketches.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/device/device_panel.h"
#include "widgets/device/wiring_view.h"

namespace lcd::test {

namespace {

void chooseEntry(Studio &studio, const QString &box, const QString &text)
{
    studio.choose(box, studio.find<QComboBox>(box).findText(text));
}

void useBackpack(Studio &studio, const FakePanel &panel, const QString &make)
{
    studio.press("F8");
    chooseEntry(studio, "port", "Another path…");
    studio.enter("portPath", panel.port());
    chooseEntry(studio, "protocol", make);
    studio.find<QSpinBox>("settleTime").setValue(0);
    studio.canvas().setFocus();
}

Bitmap simulatedDots(const Studio &studio)
{
    const LiveBoard *board = studio.find<Device>().simulatedBoard();
    return board ? board->picture().second.dots : Bitmap();
}

bool simulationCatchesUp(const Studio &studio)
{
    return QTest::qWaitFor(
        [&] { return simulatedDots(studio) == studio.document().preview().picture().dots; }, 30000);
}

} // namespace

class DeviceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void liveWithoutAPortAsksForOne()
    {
        Studio studio("char-16x2");
        studio.find<Device>().changeSettings([](DeviceSettings &settings) { settings.link.port.clear(); });
        studio.press("F6");
        QVERIFY(!studio.find<QAction>("live").isChecked());
        QVERIFY(studio.find<QComboBox>("port").hasFocus());
    }

    void liveMirrorsEachEditThroughAnUnplug()
    {
        Studio studio("char-16x2", "Live");
        FakePanel panel(studio.project().config);
        const auto isMirrored = [&] { return panel.dots() == studio.document().preview().picture().dots; };
        useBackpack(studio, panel, "los-panel");
        studio.press("F6");
        QTRY_VERIFY(isMirrored());
        studio.type("\nnow");
        studio.trigger("addGlyph");
        studio.dragInGlyph({{0, 0}, {4, 7}});
        QTRY_VERIFY(isMirrored());
        studio.press("Ctrl+Z, Ctrl+Shift+N");
        QTRY_VERIFY(isMirrored());

        panel.unplug();
        QTRY_VERIFY(studio.notice().contains("was lost"));
        QVERIFY(!QApplication::activeModalWidget());
        studio.type("meanwhile");
        panel.plugIn();
        QTRY_VERIFY(isMirrored());
        QTRY_COMPARE(studio.notice(), "");
        QCOMPARE(studio.find<QLabel>("linkStatus").text(), "Live on " + panel.port());
    }

    void theSimulatedBridgeFollowsProjectsAndVerifies()
    {
        Studio studio(busyProject(configOf("sdec-lmg-s24i12"), 1));
        studio.press("F8");
        chooseEntry(studio, "port", "Simulated bridge");
        studio.press("F6");
        QVERIFY(simulationCatchesUp(studio));
        QVERIFY(studio.find<QWidget>("simulatedGlass").isVisible());
        studio.find<QPushButton>("verifyButton").click();
        QTRY_VERIFY_WITH_TIMEOUT(studio.find<QLabel>("deviceStatus").text().contains("as they were sent"),
                                 30000);

        studio.clickItem("screenList", 1);
        studio.document().reset(projectWith("char-40x4", "another\n\n\nproject"), {});
        QVERIFY(simulationCatchesUp(studio));
        QVERIFY(!studio.find<QAction>("verify").isEnabled());
        studio.choose("readWire", 1);
        QVERIFY(studio.find<QAction>("verify").isEnabled());
        QVERIFY(simulationCatchesUp(studio));

        studio.trigger("testPattern");
        QVERIFY(!studio.find<QAction>("live").isChecked());
        const Bitmap pattern =
            preview(*Family::of(studio.project().config), {testPattern(studio.project().config).image}).dots;
        QTRY_VERIFY_WITH_TIMEOUT(simulatedDots(studio) == pattern, 30000);
        studio.press("F7");
        QVERIFY(simulationCatchesUp(studio));
        studio.trigger("connect");
        QVERIFY(!studio.find<QWidget>("simulatedGlass").isVisible());
    }

    void animationsAndTriedValuesReachTheDisplay()
    {
        Project project = projectWith("char-16x2");
        project.screens[0].fields = {
            {"news", OnCells{.length = 8}, kind::Marquee{parsePhrase("A long line of news")}},
            {"count", OnCells{{0, 1}, 4}, kind::Number()}};
        Studio studio(project);
        FakePanel panel(project.config, "matrix-orbital");
        useBackpack(studio, panel, "Matrix Orbital");
        studio.press("F6");
        studio.document().edit("try", [](DocumentState &state) { *state.screen().fields[1].value() = 42; });
        QTRY_VERIFY(spelled(panel.model().display().module().codes()).contains("34 32"));
        studio.press("F5");
        QSet<QString> seen;
        QTRY_VERIFY((seen << spelled(panel.dots())).size() >= 4);
    }

    void aDragOfAStoredLevelIsOneWrite()
    {
        Studio studio("char-16x2", "x");
        FakePanel panel(studio.project().config, "adafruit");
        useBackpack(studio, panel, "Adafruit");
        studio.press("F6");
        QTRY_VERIFY(panel.dots() == studio.document().preview().picture().dots);
        const int writes = panel.model().eepromWrites;
        auto &slider = studio.find<QSlider>("contrast");
        const QPoint middle = slider.rect().center();
        studio.beginDrag(&slider, {middle, middle + QPoint(10, 0)});
        QTest::qWait(100);
        QTest::mouseMove(&slider, middle + QPoint(40, 0));
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, middle + QPoint(40, 0));
        QCOMPARE_GT(slider.value(), 128);
        QTRY_COMPARE(panel.model().contrast, slider.value());
        QCOMPARE(panel.model().eepromWrites, writes + 1);
        studio.find<QPushButton>("storeSize").click();
        QTRY_COMPARE(panel.model().storedSize, QSize(16, 2));
    }

    void theListOfPortsFollowsHotPlugging()
    {
        const Workshop devices;
        const auto list = [&] {
            QList<PortInfo> ports;
            for (const QString &name : QDir(devices.path()).entryList(QDir::Files))
                ports.append({"/dev/" + name, "<b>Board</b>", {}, 1, 1});
            return ports;
        };
        PortWatcher watcher(nullptr, list, devices.path());
        Document document;
        QWidget window;
        Device device(document, nullptr);
        const DeviceActions actions(device, &window);
        const DevicePanel panel(device, actions, watcher);
        const auto *ports = panel.findChild<QComboBox *>("port");
        QCOMPARE(ports->currentText(), "Choose a port");
        devices.write("ttyMADEUP0", {});
        QTRY_COMPARE(ports->currentText(), "<b>Board</b> (ttyMADEUP0)");
        QVERIFY(!device.isConnected());
        QFile::remove(devices.path("ttyMADEUP0"));
        QTRY_COMPARE(ports->currentText(), "/dev/ttyMADEUP0");
    }

    void theWiringFollowsTheChoices()
    {
        Studio studio("sdec-ssc2a16");
        studio.onDialog([&](QWidget &dialog) {
            LCD_VERIFY_CONTAINS(dialog.findChild<QLabel *>("wiringWarnings")->text(), "Pin 1 is VDD");
            dialog.findChild<QComboBox *>("bridgeBus")->setCurrentIndex(int(Transport::Pcf8574));
            dialog.findChild<QComboBox *>("board")->setCurrentIndex(3);
            dialog.findChild<QPushButton *>("copyWiring")->click();
            dialog.close();
        });
        studio.trigger("wiring");
        LCD_VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "SCL goes to D21");
        QCOMPARE(DeviceSettings::remembered().link.wiring, (BridgeWiring{Transport::Pcf8574, true}));
        studio.press("F8");
        studio.choose("bridgeBus", int(Transport::FourWires));
        studio.choose("readWire", 1);
        studio.choose("bridgeBus", int(Transport::Pcf8574));
        studio.choose("bridgeBus", int(Transport::EightWires));
        QCOMPARE(DeviceSettings::remembered().link.wiring, (BridgeWiring{Transport::EightWires, true}));
    }

    void aBlankBoardIsFlashedAndThenGoesLive()
    {
#ifdef __SANITIZE_THREAD__
        QSKIP("Under ThreadSanitizer the simulated board is too slow for avrdude");
#endif
        Studio studio("char-16x2", "New");
        BusRunner lcd(studio.project().config, BusRunner::Timed);
        const LiveBoard board(blankUno(), BoardWiring::ofBridge({}, studio.project().config), lcd);
        studio.find<Device>().changeSettings([&](DeviceSettings &settings) {
            settings.link = {board.port(), "openlcd"};
        });
        QString outcome;
        studio.onDialog([&](QWidget &dialog) {
            auto *start = dialog.findChild<QPushButton *>("startFlash");
            start->click();
            std::ignore = QTest::qWaitFor([start] { return start->isEnabled(); }, 120000);
            outcome = dialog.findChild<QLabel *>("flashOutcome")->text() +
                      dialog.findChild<QProgressBar *>()->text();
            dialog.close();
        });
        studio.trigger("flash");
        QVERIFY2(outcome.startsWith("The bridge is on the board") && outcome.endsWith("100%"),
                 qPrintable(outcome));
        studio.trigger("live");
        QTRY_VERIFY_WITH_TIMEOUT(board.picture().second.dots == studio.document().preview().picture().dots,
                                 30000);
    }

    void verifyFollowsTheModuleWhileUnconnected()
    {
        Studio studio("t6963c-240x128");
        QVERIFY(studio.find<QAction>("verify").isEnabled());
        studio.document().reset(projectWith("char-16x2"), {});
        QVERIFY(!studio.find<QAction>("verify").isEnabled());
    }

    void aVerdictOutlastsPlayButNotAnEdit()
    {
        Project project = projectWith("t6963c-128x64");
        project.screens[0].fields = {makeField(kind::Animation(), {0, 2}, 1)};
        Studio studio(project);
        studio.press("F8");
        chooseEntry(studio, "port", "Simulated bridge");
        studio.press("F6, F5");
        studio.trigger("verify");
        const auto showsVerdict = [&] {
            return studio.find<QLabel>("deviceStatus").text().contains("as they were sent");
        };
        QTRY_VERIFY_WITH_TIMEOUT(showsVerdict(), 30000);
        QSignalSpy steps(&studio.document().preview(), &ScreenPreview::changed);
        QTRY_VERIFY(steps.size() >= 2);
        QVERIFY(showsVerdict());
        studio.canvas().setFocus();
        studio.type("x");
        QVERIFY(!showsVerdict());
    }

    void theContrastBeginsAtEachMakesOwn()
    {
        Studio studio("char-16x2");
        const FakePanel panel(studio.project().config, "openlcd");
        useBackpack(studio, panel, "SparkFun OpenLCD");
        QCOMPARE(studio.find<QSlider>("contrast").value(), 5);
        chooseEntry(studio, "protocol", "Adafruit");
        QCOMPARE(studio.find<QSlider>("contrast").value(), 200);
    }
};

LCD_SUITE(DeviceTest);

} // namespace lcd::test

#include "device_test.moc"

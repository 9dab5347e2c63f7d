#include "engine/link/bridge/flasher.h"
#include "engine/link/bridge/wiring_guide.h"
#include "engine/link/serial_link.h"
#include "engine/simulate/live_board.h"
#include "tests/support/bridge_rig.h"
#include "tests/support/fake_panel.h"
#include "tests/support/programs.h"
#include "tests/support/sketches.h"
#include "tests/support/suite.h"

#include <unistd.h>

namespace lcd::test {

namespace {

bool showAndWait(SerialLink &link, const Project &project)
{
    link.show(pictureOf(project));
    return QTest::qWaitFor([&] { return link.status().state == LinkStatus::UpToDate; }, 30000);
}

/// A simulated Uno with the bridge's wiring, behind a port that keeps its name when it is plugged in again.
class DeskBoard
{
public:
    explicit DeskBoard(const ModuleConfig &config) : m_config(config) {}

    QString port() const { return m_shop.path("port"); }
    void plugIn(const FirmwareImage &image = bridgeImage())
    {
        unplug();
        m_lcd = std::make_unique<BusRunner>(m_config, BusRunner::Timed);
        m_board = std::make_unique<LiveBoard>(image, BoardWiring::ofBridge({}, m_config), *m_lcd, port());
    }
    void unplug() { m_board.reset(); }
    bool comesToShow(const Project &project) const
    {
        const Bitmap wanted = preview(Composer(resolve(project)), 0).dots;
        return QTest::qWaitFor([&] { return m_board->picture().second.dots == wanted; }, 30000);
    }

private:
    Workshop m_shop;
    ModuleConfig m_config;
    std::unique_ptr<BusRunner> m_lcd;
    std::unique_ptr<LiveBoard> m_board;
};

QString outcomeOfFlashing(const Board &board, const QString &port, QList<int> &progress)
{
    const Flasher flasher(board, port);
    QObject::connect(&flasher, &Flasher::progressed, [&](int percent) { progress.append(percent); });
    QSignalSpy finished(&flasher, &Flasher::finished);
    return finished.wait(120000) ? finished[0][0].toString() : "it hangs: " + flasher.log();
}

} // namespace

class SerialLinkTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void editsGoAsDifferences()
    {
        const Project before = projectWith("char-20x4", "a------------------b");
        FakePanel panel(before.config);
        SerialLink link;
        link.open({panel.port(), "los-panel", 115200, {}});
        QVERIFY(showAndWait(link, before));
        QVERIFY(panel.takeReceived().startsWith("\xFE\x28"));
        QVERIFY(showAndWait(link, projectWith("char-20x4", "A------------------B")));
        QCOMPARE(panel.takeReceived().toHex(' '), "fe 80 41 fe 93 42");
    }

    void onlyTheNewestScreenIsSent()
    {
        FakePanel panel(configOf("char-16x2"));
        SerialLink link;
        // So slow that the first is still on the line when the last is wanted.
        link.open({panel.port(), "los-panel", 300, {}});
        QVERIFY(showAndWait(link, projectWith("char-16x2")));
        panel.takeReceived();
        QList<WantedPicture> pictures;
        for (const char *text : {"1", "2", "3", "4"})
            pictures.append(pictureOf(projectWith("char-16x2", text)));
        for (const WantedPicture &picture : pictures)
            link.show(picture);
        QTRY_COMPARE(link.status().state, LinkStatus::UpToDate);
        QCOMPARE(panel.takeReceived().toHex(' '), "31 fe 80 34");
    }

    void anUnplugIsReportedOnceAndMended()
    {
        const Project project = busyProject(configOf("char-20x4"), 1);
        FakePanel panel(project.config);
        SerialLink link;
        const QSignalSpy failures(&link, &SerialLink::failed);
        link.open({panel.port(), "los-panel", 2400, {}});
        link.show(pictureOf(project));
        QTRY_COMPARE(link.status().state, LinkStatus::Sending);
        panel.unplug();
        QTRY_COMPARE(link.status().state, LinkStatus::Waiting);
        QTest::qWait(1200);
        panel.plugIn();
        QTRY_COMPARE_WITH_TIMEOUT(link.status().state, LinkStatus::UpToDate, 20000);
        QVERIFY(panel.dots() == preview(Composer(resolve(project)), 0).dots);
        QCOMPARE(failures.size(), 1);
        LCD_VERIFY_CONTAINS(failures[0][0].toString(), panel.port() + " was lost");
    }

    void theBridgeOutlivesUnplugsAndLinksThatEndInMidTransfer()
    {
        const ModuleConfig config = configOf("sdec-lmg-s24i12");
        DeskBoard desk(config);
        desk.plugIn();
        for (const int milliseconds : {0, 40, 150}) {
            SerialLink doomed;
            doomed.open({desk.port()});
            doomed.show(pictureOf(noiseFrame(config, 9)));
            QTest::qWait(milliseconds);
        }
        SerialLink link;
        const QSignalSpy failures(&link, &SerialLink::failed);
        link.open({.port = desk.port(), .settleTime = {}});
        for (unsigned seed = 0; seed < 3; ++seed) {
            QVERIFY(showAndWait(link, noiseFrame(config, seed)));
            QVERIFY(desk.comesToShow(noiseFrame(config, seed)));
            link.show(pictureOf(noiseFrame(config, seed + 10)));
            QTest::qWait(20);
            desk.plugIn();
            QVERIFY(desk.comesToShow(noiseFrame(config, seed + 10)));
        }
        QCOMPARE(failures.size(), 3);
    }

    void aPortInUseSaysSoAndIsWaitedFor()
    {
        FakePanel panel(configOf("char-16x2"));
        SerialLink first;
        SerialLink second;
        for (SerialLink *link : {&first, &second})
            link->open({panel.port(), "los-panel", 0, {}});
        LCD_VERIFY_CONTAINS(second.status().problem, "another program is using it");
        first.close();
        QVERIFY(showAndWait(second, projectWith("char-16x2", "mine")));
    }

    void aForbiddenPortNamesItsGroup()
    {
        const Workshop shop;
        const PseudoTerminal terminal;
        QFile::setPermissions(terminal.port(), {});
        QFile::setPermissions(shop.path(), QFile::Permissions(0x7777));
        shop.cli("new p.lcdproj --module char-16x2");
        QFile::setPermissions(shop.path("p.lcdproj"), QFile::Permissions(0x4444));
        QFile::copy(QCoreApplication::applicationDirPath() + "/lcdstudio-cli", shop.path("cli"));
        // Nothing is forbidden to root.
        const QString asUser = geteuid() == 0 ? "setpriv --reuid=65534 --regid=65534 --clear-groups " : "";
        LCD_VERIFY_CONTAINS(
            shop.run(asUser + "./cli push p.lcdproj --screen home --port " + terminal.port()).err,
            formatted("join the group \"%1\"", QFileInfo(terminal.port()).group()));
    }

    void aDeviceIsFoundUnderAnotherNumber()
    {
        const PortInfo mine{"/dev/ttyUSB0", "USB Serial", "", 0x1A86, 0x7523};
        const PortInfo twin{"/dev/ttyUSB1", "USB Serial", "", 0x1A86, 0x7523};
        const PortInfo moved{"/dev/ttyUSB2", "USB Serial", "", 0x1A86, 0x7523};
        const PortInfo stranger{"/dev/ttyUSB0", "FT232R_USB_UART", "A1", 0x0403, 0x6001};
        QVERIFY(!findAgain(mine, {mine, twin}, {stranger, twin}));
        QVERIFY(findAgain(mine, {mine, twin}, {stranger, twin, moved}) == moved);
        QVERIFY(findAgain(mine, {mine, twin}, {mine, twin}) == mine);
        QCOMPARE(stranger.title(), "FT232R USB UART (ttyUSB0)");
        QCOMPARE((PortInfo{"/dev/ttyACM0", "0043", "", 0x2341, 0x43}.title()), "Arduino Uno (ttyACM0)");
    }

    void aPortThatChangesHandsBetweenReadsCountsAsOpened()
    {
        PseudoTerminal terminal;
        const auto findsItOpened = [&] {
            terminal.read(1);
            return terminal.wasJustOpened();
        };
        QSerialPort port(terminal.port());
        QVERIFY(!findsItOpened());
        for (int turn = 0; turn < 2; ++turn) {
            port.close();
            QVERIFY(port.open(QIODevice::ReadWrite));
            QVERIFY(findsItOpened());
            QVERIFY(!findsItOpened());
        }
    }

    void avrdudeFlashesABlankUnoThroughItsBootLoader()
    {
        const Project project = projectWith("char-16x2", "Flashed");
        DeskBoard desk(project.config);
        desk.plugIn(blankUno());
        QList<int> progress;
        LCD_VERIFY_CONTAINS(outcomeOfFlashing(Board::all()[2], desk.port(), progress),
                            "No boot loader answers");
        QCOMPARE(outcomeOfFlashing(Board::all()[0], desk.port(), progress), "");
        QVERIFY(progress.size() > 2 && std::ranges::is_sorted(progress) && progress.last() == 100);
        SerialLink link;
        link.open({desk.port()});
        QVERIFY(showAndWait(link, project));
        QVERIFY(desk.comesToShow(project));
    }

    void theWiringComesFromTheModulesOwnPinout()
    {
        const auto guide = [](const char *module, BridgeWiring wiring = {}, int board = 0) {
            return WiringGuide::of(configOf(module), wiring, Board::all()[board]).toText();
        };
        LCD_VERIFY_CONTAINS(guide("sdec-ssc2a16"), " 1 VDD    5V\n 2 VSS    GND\n");
        LCD_VERIFY_CONTAINS(guide("sdec-ssc2a16"), "Pin 1 is VDD and pin 2 is VSS");
        LCD_VERIFY_CONTAINS(guide("sdec-ssc2a16", {Transport::Pcf8574, true}, 3), "SDA goes to D20");
        LCD_VERIFY_CONTAINS(guide("sdec-ssc2a16", {Transport::Pcf8574, true}),
                            "do not solder it straight on");
        LCD_VERIFY_CONTAINS(guide("digitron-sc202a"), "15 LED-   GND\n16 LED+   5V, through 220 Ω\n");
        QVERIFY(guide("digitron-sc202a").startsWith("WARNING: Backlight pin 15 is minus") &&
                !guide("digitron-sc202a").contains("dot size"));
        LCD_VERIFY_CONTAINS(guide("sdec-lmg-s24i12"), "Pin 9, VEE, needs a negative supply");
        LCD_VERIFY_CONTAINS(guide("char-40x4", {Transport::EightWires, true}),
                            " 8 DB0    D9\n 9 E1     D11\n10 R/W    A0\n");
        LCD_VERIFY_CONTAINS(guide("411-ssc2f08"), " 5 R/W    GND\n 6 E      D11\n 7 DB0    leave open\n");
        LCD_VERIFY_CONTAINS(guide("pcd8544-84x48"), "This is a 3.3 V part");
        LCD_VERIFY_CONTAINS(guide("ssd1306-128x64"), "the two supply pins in either order");
        LCD_VERIFY_CONTAINS(guide("st7920-128x64"), "Pin 15, PSB, is low for the serial line");
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            if (!spec->hasBus())
                continue;
            const QStringList unusual{"sdec-ssc2a16", "digitron-sc202a"};
            QCOMPARE(!pinoutWarnings(*spec, spec->transports.first()).isEmpty(),
                     unusual.contains(spec->id) || spec->traits().hasPixels);
            // A Nokia board's light is on at either level, by its maker's whim.
            QCOMPARE(guide(qPrintable(spec->id)).contains("see the datasheet"), spec->id == "pcd8544-84x48");
        }
    }

    void anIdleLinkNoticesAnUnplugAndDrawsAgain()
    {
        const Project project = projectWith("char-16x2", "idle");
        FakePanel panel(project.config);
        SerialLink link;
        link.open({panel.port(), "los-panel", 115200, {}});
        QVERIFY(showAndWait(link, project));
        panel.unplug();
        QTRY_COMPARE(link.status().state, LinkStatus::Waiting);
        panel.plugIn();
        QTRY_COMPARE(link.status().state, LinkStatus::UpToDate);
        QTRY_VERIFY(panel.dots() == preview(Composer(resolve(project)), 0).dots);
    }

    void aNanoWithAnAtmega328pbIsFlashed()
    {
        DeskBoard desk(configOf("char-16x2"));
        desk.plugIn(blankUno(true));
        QList<int> progress;
        QCOMPARE(outcomeOfFlashing(Board::all()[1], desk.port(), progress), "");

        const Workshop shop;
        shop.cli("firmware -o .");
        // Debian 12's avr-libc has no header for that chip, so the ATmega328P's gets its names.
        QByteArray header = "#include <avr/io.h>\n#undef __AVR_ATmega328P__\n#define __AVR_ATmega328PB__\n";
        for (const auto &[name, address] :
             {std::pair("TWBR", 0xB8), {"TWSR", 0xB9}, {"TWDR", 0xBB}, {"TWCR", 0xBC}})
            header += formatted("#undef %1\n#undef %2\n#define %2 _SFR_MEM8(%3)\n", name, name + QString("0"),
                                address)
                          .toUtf8();
        shop.write("pb.h", header);
        const Outcome built = shop.run(
            "sh -c \"avr-g++ -mmcu=atmega328p -include pb.h -DF_CPU=16000000UL -std=gnu++11 -Os -x c++ "
            "lcdstudio_bridge/*.cpp lcdstudio_bridge/*.ino\"");
        QCOMPARE(std::pair(built.status, built.err), std::pair(0, QString()));
    }

    void eachVersionOfAvrdudeHasItsErrorQuoted()
    {
        for (const QString error :
             {"avrdude: verification error, first mismatch at byte 0x0000",
              "avrdude error: verification mismatch", "Error: flash verification mismatch"}) {
            const QString log = "OS error: ioctl(\"TIOCMGET\"): Inappropriate ioctl for device\n" + error +
                                "\n\nAvrdude done.  Thank you.\n";
            QCOMPARE(explainFlashingFailure(log, Board::all()[0], "P"), "Flashing failed: " + error);
        }
    }
};

LCD_SUITE(SerialLinkTest);

} // namespace lcd::test

#include "serial_link_test.moc"

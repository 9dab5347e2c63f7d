#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/format/project_file.h"
#include "engine/inspect/sources.h"
#include "engine/inspect/state_describer.h"
#include "engine/play/script.h"
#include "tests/support/suite.h"
#include "tests/support/waveform.h"
#include "tests/support/wire_costs.h"

namespace lcd::test {

namespace {

QString startShowing(const Project &project)
{
    const Composer composer(resolve(project));
    return spelled(composer.family().planFromPowerOn(composer.compose(0).image).program);
}

QString blankStart(const QString &module)
{
    return startShowing(projectWith(module));
}

QString noisyStart(const QString &module)
{
    return startShowing(busyProject(configOf(module), 1));
}

} // namespace

class BitmappedTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void recordedDriversGiveTheirPicturesAndOnlyTheFaultyAreBlamed()
    {
        const QFileInfoList traces = QDir("../shared/pixel-traces").entryInfoList({"*.bus"});
        if (traces.isEmpty())
            QSKIP("The recordings of other drivers are not beside this checkout.");
        for (const QFileInfo &file : traces) {
            const QString text = readTextFile(file.filePath());
            const auto recording = recordTrace(text, parseTraceSettings(text));
            const Module &module = recording->module();
            const QString wanted = readTextFile(file.filePath().chopped(3) + "dots").simplified();
            QVERIFY2(spelled(module.dots(BlinkPhase::Visible)) == wanted, qPrintable(file.baseName()));
            QVERIFY2(recording->findings().hasFault() == file.baseName().startsWith("fault-"),
                     qPrintable(file.baseName() + ": " + titlesOf(*recording)));
            const Composer captured(resolve(StateDescriber::of(module.config()).capture(module)));
            // A display that is switched off gives what its RAM holds instead.
            QVERIFY2(spelled(preview(captured, 0).dots) == wanted || !wanted.contains('#'),
                     qPrintable(file.baseName()));
        }
    }

    void theInstrumentSamplePlaysAsOnAT6963c()
    {
        const QString path = "../shared/samples/instrument.lcdproj";
        if (!QFile::exists(path))
            QSKIP("The sample is not beside this checkout.");
        const auto picturesOn = [&](const QString &module) {
            Project project = loadProject(path);
            project.config = configOf(module);
            const Composer composer(resolve(project));
            Playback playback(composer);
            playback.show(0);
            QStringList pictures;
            for (const char *words :
                 {"pressure=42 flow=20 flow=35", "ok", "ok up ok down", "open:alarm", "ok back"}) {
                Script(words, composer.scene()).run(playback);
                pictures.append(spelled(playback.picture().dots));
            }
            return pictures;
        };
        const QStringList wanted = picturesOn("t6963c-128x64");
        for (const WiredModule &wired : wiredModules()) {
            if (wired.module.contains("128x64"))
                QVERIFY2(picturesOn(wired.module) == wanted, qPrintable(wired.module));
        }
    }

    void eachInstructionMovesTheDots_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("dots");
        const auto add = [](const char *what, const QString &module, const QString &steps,
                            const QString &dots) {
            QTest::newRow(qPrintable(module + ": " + what)) << module << steps << dots;
        };
        const QString oled = "ssd1306-128x64";
        add("a page and a column", oled, "cmd 20 02 B1 12 03; data 05", "35,8 35,10");
        add("a window wraps", oled, "cmd 20 00 21 0A 0B 22 02 03; data 01 00 00 02", "10,16 11,25");
        add("vertical addressing", oled, "cmd 20 01 21 0A 0B 22 02 03; data 00 01 02", "11,17 10,24");
        add("the start line", oled, "cmd 20 02 B1 10 00; data 01; cmd 43", "0,5");
        add("the offset", oled, "cmd 20 02 B1 10 00; data 01; cmd D3 02", "0,6");
        add("C0 flips at once", oled, "cmd 20 02 B0 10 00; data 01; cmd C0", "0,63");
        add("A0 flips later writes", oled, "cmd 20 02 B0 10 00; data 01; cmd A0 B0 10 00; data 02",
            "0,0 127,1");
        add("a control byte for each", oled, "i2c 3C 80 20 80 02 80 B0 80 10 80 04 40 01 01", "4,0 5,0");
        add("another address", oled, "i2c 3A 40 FF", "");
        add("column 2 is the first", "sh1106-128x64", "cmd B0 10 01; data 01 02", "0,1");
        add("read-modify-write", "sh1106-128x64", "cmd B0 10 02 E0; data 01 01; cmd EE; data 02", "1,0 0,1");
        add("a page and a column", "st7565-128x64", "cmd B7 17 0F; data 80", "127,63");
        add("column 4 is the first", "st7567-128x64", "cmd B0 10 03; data 01 02", "0,1");
        add("a bank runs into the next", "pcd8544-84x48", "cmd 40 D3; data 01 01", "83,0 0,8");
        add("vertical addressing", "pcd8544-84x48", "cmd 22 45 81; data 01 01", "2,0 1,40");
        add("a chip wraps", "ks0108-128x64", "select 2; cmd B9 7F; data 01 02", "127,8 64,9");
        add("the start line", "ks0108-192x64", "select 3; cmd B8 40 C1; data 02", "128,0");
        add("the lower half", "st7920-128x64", "cmd 36 81 89; data 80 01", "16,33 31,33");
        add("sync bytes", "st7920-128x64", "serial F8 30 60 80 00 80 00 FA 40 00 00 00", "1,0");
    }

    void eachInstructionMovesTheDots()
    {
        QFETCH(QString, module);
        QFETCH(QString, steps);
        QFETCH(QString, dots);
        const Bitmap shown =
            Bench(module, blankStart(module) + "; " + steps).module().dots(BlinkPhase::Visible);
        QStringList set;
        for (const QPoint dot : pointsIn(shown.rect())) {
            if (shown.at(dot))
                set.append(formatted("%1,%2", dot.x(), dot.y()));
        }
        QCOMPARE(set.join(' '), dots);
    }

    void aKs0108ReadsAfterADummy()
    {
        Bench bench("ks0108-128x64", "select 1; cmd 3F B8 40; data 12 34; cmd 40");
        bench.read();
        QCOMPARE(bench.read(), 0x12);
        QCOMPARE(bench.read(), 0x34);
        QCOMPARE(bench.status() & 0x20, 0);
        QCOMPARE(bench.send("cmd 3E").status() & 0x20, 0x20);
    }

    void anSt7920HasTextOnEightWiresAndOnFour()
    {
        QCOMPARE(Bench("st7920-128x64", "cmd 30 0C 01 06 90").print("Hi").row(1), "Hi");
        Bench nibbles("st7920-128x64", "cmd4 2 2 0 0 C 0 1 8 8; data4 4 F 4 B");
        QCOMPARE(nibbles.row(2), "OK");
        QVERIFY(!nibbles.module().dots(BlinkPhase::Visible).copy({0, 32, 16, 16}).isBlank());
    }

    void eachFaultIsNamed_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("words");
        const auto add = [](const QString &module, const QString &steps, const QString &words) {
            QTest::newRow(qPrintable(module + ": " + words)) << module << steps << words;
        };
        const auto changed = [](const QString &module, const QString &more) {
            return noisyStart(module) + "; " + more;
        };
        const QString oled = "ssd1306-128x64";
        add("sh1106-128x64", noisyStart(oled), "an SSD1306 driver on an SH1106");
        add(oled, "cmd 20 02; " + noisyStart("sh1106-128x64") + "; cmd 8D 14",
            "an SH1106 driver on an SSD1306");
        add(oled, "i2c 78 00 AF", "Boards print the address doubled");
        add(oled, "i2c 27 00 AF", "the wrong I2C address, 27");
        add(oled, changed(oled, "cmd 8D 10"), "the charge pump is off");
        add(oled, changed(oled, "cmd A8 1F DA 02"), "a 128x32 panel on glass with 64 rows");
        add(oled, changed(oled, "cmd C0"), "the picture is mirrored");
        add(oled, changed(oled, "cmd A5"), "A5 is left on");
        add(oled, "cmd 8D 14 A1 C8; data 01", "never switched on");
        add("st7565-128x64", "cmd A2 A0 C8 60 26 81 1A 2F AF B0 10 00; data 01", "halves are swapped");
        add("st7565-128x64", changed("st7565-128x64", "cmd 2C"), "the power is only partly on");
        add("st7565-128x64", changed("st7565-128x64", "cmd 20 81 00"), "so the glass stays blank");
        add("st7565-128x64", changed("st7565-128x64", "cmd 27 81 3F"), "all dark");
        add("pcd8544-84x48", changed("pcd8544-84x48", "cmd 40 80; data" + QString(" 1").repeated(1024)),
            "sheared");
        const auto eachPage = [](const QString &steps) {
            QString all;
            for (int page = 0; page < 8; ++page)
                all += QString(steps)
                           .replace("PAGE", "cmd " + hex(0xB8 + page) + " 40")
                           .replace("HALF", "data" + QString(" 1 2").repeated(32)) +
                       "; ";
            return all;
        };
        const QString bothOn = "select both; cmd 3F C0; ";
        add("ks0108-128x64", bothOn + eachPage("PAGE; HALF"), "the halves are alike");
        add("ks0108-128x64", bothOn + eachPage("select 2; PAGE; HALF; select 1; PAGE; HALF"),
            "the halves are swapped");
        add("ks0108-128x64", bothOn + eachPage("select 1; PAGE; HALF; HALF"),
            "the right half lands on the left");
        add("ks0108-128x64", "cmd 3F C0; " + eachPage("select 1; PAGE; HALF; select 2; PAGE; HALF"),
            "only some of the chips");
        add(oled, changed(oled, "i2c 3C 55 AA"), "where a control byte belongs");
        add(oled, changed(oled, "cmd 81; data 7F"), "was sent as data");
        add("ks0108-128x64", noisyStart("st7920-128x64"), "an ST7920 driver on a KS0108");
        add("st7920-128x64", "cmd 3F C0 B8 40; data 01", "a KS0108 driver on an ST7920");
        add("st7920-128x64", changed("st7920-128x64", "cmd 01"), "it means standby");
        add("st7920-128x64", "cmd 30 0C 01 C0; data 41 42", "an HD44780's second row");
        add("st7920-128x64", "timed; wait 50000; cmd 30; wait 200; cmd 0C; wait 200; data 41 42", "busy");
    }

    void eachFaultIsNamed()
    {
        QFETCH(QString, module);
        QFETCH(QString, steps);
        QFETCH(QString, words);
        const Findings findings = recordingOf(module, steps)->findings();
        QVERIFY(findings.hasFault());
        QString said;
        for (const Finding &finding : findings.all())
            said += finding.message + ' ' + finding.remedy + '\n';
        LCD_VERIFY_CONTAINS(said, words);
    }

    void aPlanShowsThePreviewWithNoFindingAndCostsTheLeast()
    {
        for (const WiredModule &wired : wiredModules()) {
            for (const char *mounting : {"", " upside-down"}) {
                const Composer composer(resolve(busyProject(configOf(wired.module + mounting), 5)));
                const Family &family = composer.family();
                BusRunner lcd(family.config());
                Plan plan = family.planFromPowerOn(composer.compose(0).image, wired.transport);
                QCOMPARE(titlesOf(*recordingOf(wired.module, spelled(plan.program))), "");
                for (int screen = 0; screen < 3; ++screen) {
                    lcd.run(plan.program);
                    QVERIFY2(lcd.module().dots(BlinkPhase::Visible) == preview(composer, screen).dots,
                             qPrintable(wired.name()));
                    plan =
                        family.plan(plan.reached, composer.compose((screen + 1) % 3).image, wired.transport);
                }
                QCOMPARE(complaintsOf(lcd), "");
            }
            const WireCosts costs = plannedCostsOf(configOf(wired.module), wired.transport);
            const auto isNear = [](int cost, int least) {
                return std::abs(cost - least) <= std::max(3, least / 100);
            };
            QVERIFY2(isNear(costs.frame, wired.least.frame) && isNear(costs.digit, wired.least.digit),
                     qPrintable(formatted("%1: %2 and %3", wired.name(), costs.frame, costs.digit)));
        }
    }

    void glassThatIsUpsideDownGetsThePictureTurned()
    {
        const Composer turned(resolve(projectWith("sh1106-128x64 upside-down", "Up")));
        const Bitmap upright = preview(Composer(resolve(projectWith("sh1106-128x64", "Up"))), 0).dots;
        QCOMPARE(spelled(preview(turned, 0).dots), spelled(upright));
        Bench other("sh1106-128x64",
                    spelled(turned.family().planFromPowerOn(turned.compose(0).image).program));
        QString backwards = spelled(upright);
        std::reverse(backwards.begin(), backwards.end());
        QCOMPARE(spelled(other.module().dots(BlinkPhase::Visible)), backwards);
    }
};

LCD_SUITE(BitmappedTest);

} // namespace lcd::test

#include "bitmapped_test.moc"

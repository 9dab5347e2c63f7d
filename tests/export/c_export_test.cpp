#include "engine/design/project_file.h"
#include "engine/export/exporter.h"
#include "engine/export/run_packing.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

QString compileFirmware()
{
    return "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -trigraphs -I. -o firmware ui.c \"" +
           QFileInfo("tests/export/tracing_firmware.c").absoluteFilePath() + '"';
}

/// Compiles the export, runs it through every screen and into the emulator in real time. Empty if all is
/// well.
QString differencesInFirmware(const Project &project, bool fourWires)
{
    const Workshop shop;
    const Composer composer(project);
    writeExport(generateExport(composer, {.wiring = fourWires ? Wiring::FourWires : Wiring::EightWires}),
                shop.path());
    if (const Outcome built = shop.run(compileFirmware() + (fourWires ? " -DFOUR_WIRES" : ""));
        built.status != 0)
        return "gcc: " + built.err;

    QList<int> order(project.screens.size());
    std::iota(order.begin(), order.end(), 0);
    order.append(0);
    QString command = "./firmware";
    for (const int screen : order)
        command += ' ' + QString::number(screen);
    const QStringList parts = QString(shop.run(command).out).split("# shown\n");

    BusRunner lcd(project.setup, BusRunner::Timed);
    for (qsizetype part = 0; part < order.size(); ++part) {
        lcd.run(stepsOf(parts.value(part)));
        const Picture expected = preview(composer, order[part]);
        const Picture shown = Picture::of(lcd.module());
        if (shown.dots != expected.dots || shown.dotsBetweenBlinks != expected.dotsBetweenBlinks)
            return "another picture on screen " + project.screens[order[part]].name + '\n' +
                   complaintsOf(lcd);
    }
    return complaintsOf(lcd);
}

} // namespace

class CExportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void firmwareShowsThePreview_data()
    {
        QTest::addColumn<QString>("setup");
        QTest::addColumn<bool>("fourWires");
        for (const char *setup : {"sdec-ssc2a20", "sdec-ssc2a16", "411-ssc2f08", "digitron-sc202a a02",
                                  "char-40x4", "char-16x4", "char-16x1-split", "char-20x1 5x10"}) {
            QTest::addRow("%s on 8 wires", setup) << setup << false;
            QTest::addRow("%s on 4 wires", setup) << setup << true;
        }
        for (const char *setup : {"sdec-lmg-s24i12", "sdec-lmg-s24i12 6x8", "t6963c-128x64 6x8"})
            QTest::newRow(setup) << setup << false;
    }

    void firmwareShowsThePreview()
    {
        QFETCH(QString, setup);
        QFETCH(bool, fourWires);
        QCOMPARE(differencesInFirmware(busyProject(setupOf(setup), 11), fourWires), "");
    }

    void hiddenTextAndSwitchedOffLayersCarryOver()
    {
        Project longText = projectWith("char-16x2", "A line that runs past the glass");
        longText.insertScreen(1, {.name = "short"});
        QCOMPARE(differencesInFirmware(longText, false), "");

        Project layers = busyProject(setupOf("t6963c-240x64"), 1);
        layers.screens[0].textOn = false;
        layers.screens[1].graphicsOn = false;
        QCOMPARE(differencesInFirmware(layers, false), "");
    }

    void everyUseOfT6963cRamCarriesOver()
    {
        Project project = busyProject(setupOf("t6963c-240x64 16KB"), 2);
        for (const RamOptions &options : {RamOptions{true}, RamOptions{false, true},
                                          RamOptions{true, true, {{0x1003, 48, 0x801, 32, 0, 4}}}}) {
            project.setup.setRam(options);
            QCOMPARE(differencesInFirmware(project, false), "");
        }
    }

    void moreThan256GlyphsAreIndexed()
    {
        Project project = projectWith("char-8x2");
        Dice dice(2);
        for (int screen = 1; screen < 36; ++screen) {
            project.insertScreen(screen, {});
            for (int column = 0; column < 8; ++column)
                project.drawCell(screen, {column, 0}, dice.dots({5, 8}));
        }
        QCOMPARE(differencesInFirmware(project, false), "");
    }

    void anyNameOrTextCompiles()
    {
        Project project = projectWith("char-16x2 a02", "*/ /* ?\?/\n\\              \\");
        for (const char *name : {"1", "my logo(2)", "my_logo_2", "größe", "温度", "int", "count", "Home",
                                 "*/", "?\?/", "a\\", "%1{{name}}"})
            project.insertScreen(1, {.name = name});
        project.addGlyph({"*/ x \\", Dice(1).dots({5, 8})});
        project.screens[1].cells.put({0, 0}, Cell::named("*/ x \\"));
        QCOMPARE(differencesInFirmware(project, false), "");

        const Workshop shop;
        writeExport(generateExport(Composer(project), {.name = "2nd screen"}), shop.path());
        LCD_VERIFY_CONTAINS(shop.read("ui_2nd_screen.h"), "UI_2ND_SCREEN_SCREEN_GROSSE,");
        QCOMPARE(shop.run("g++ -x c++ -Wall -Wextra -Werror -c ui_2nd_screen.c").err, "");
    }

    void aMissingGraphicDisplayDoesNotHangTheFirmware()
    {
        const Workshop shop;
        writeExport(generateExport(Composer(busyProject(setupOf("t6963c-240x128"), 1)), {}), shop.path());
        QCOMPARE(shop.run(compileFirmware() + " -DSILENT_DISPLAY").err, "");
        const Outcome outcome = shop.run("./firmware 0");
        QCOMPARE(outcome.status, 0);
        QCOMPARE_LT(outcome.out.count("wait"), 1100);
    }

    void errorsAndWrongWiringAreRefused()
    {
        LCD_VERIFY_CONTAINS(errorOf([] { generateExport(Composer(projectWith("char-16x2", "中")), {}); }),
                            "U+4E2D");
        LCD_VERIFY_CONTAINS(errorOf([] {
                                generateExport(Composer(projectWith("t6963c-240x64")),
                                               {.wiring = Wiring::FourWires});
                            }),
                            "no 4-bit interface");
    }

    void noiseGrowsByUnderOnePercent()
    {
        Dice dice(3);
        std::vector<uint8_t> noise(3840);
        std::ranges::generate(noise, [&] { return uint8_t(dice.below(256)); });
        QCOMPARE_LE(packRuns(noise).size(), 3878U);
        QCOMPARE(packRuns(std::vector<uint8_t>(132, 7)), (std::vector<uint8_t>{0xFF, 7, 2, 7, 7, 0}));
    }

    void everyExampleShowsItsFieldsFirstValues()
    {
        for (const QFileInfo &example : QDir(":/examples").entryInfoList())
            QCOMPARE(differencesInFirmware(loadProject(example.filePath()), false), "");
    }

    void moreDataThanAnAvrCanReadStopsItsBuild()
    {
        Project project = projectWith("t6963c-240x128");
        const auto source = [&] { return generateExport(Composer(project), {}).last().contents; };
        QVERIFY(!source().contains("#error"));
        for (int screen = 0; screen < 17; ++screen)
            project.insertScreen(0, {.frames = {{Dice(screen).dots({240, 128})}}});
        LCD_VERIFY_CONTAINS(source().left(1000), "#ifdef __AVR__\n#error");
    }
};

LCD_SUITE(CExportTest);

} // namespace lcd::test

#include "c_export_test.moc"

#include "engine/editing/starters.h"
#include "engine/export/footprint.h"
#include "engine/export/glyph_code.h"
#include "engine/format/project_file.h"
#include "engine/render/picture_formats.h"
#include "tests/support/bench.h"
#include "tests/support/firmware_sizes.h"
#include "tests/support/sketches.h"
#include "tests/support/suite.h"

namespace lcd::test {
namespace {

void copyExample(const Workshop &shop, const QString &name)
{
    shop.write("p.lcdproj", readFile(":/examples/" + name + ".lcdproj"));
}

QList<QImage> picturesInHtml(const QString &html)
{
    QList<QImage> pictures;
    for (const QRegularExpressionMatch &match :
         QRegularExpression("src=\"data:image/png;base64,([^\"]+)\"").globalMatch(html))
        pictures.append(QImage::fromData(QByteArray::fromBase64(match.captured(1).toLatin1())));
    return pictures;
}

} // namespace

class HandoverTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theHtmlHasEveryScreenInEveryLanguage()
    {
        const Workshop shop;
        copyExample(shop, "many-languages");
        const Outcome written = shop.cli("document p.lcdproj -o p.html");
        QCOMPARE(written.err, "");
        const QString html = shop.read("p.html");
        const QList<QImage> pictures = picturesInHtml(html);
        QCOMPARE(pictures.size(), 2 * 8 + 1);
        QCOMPARE(html.count("src="), pictures.size());
        shop.cli("render p.lcdproj --language de --screen settings --format glass-png --zoom 6 -o de.png");
        QCOMPARE(pictures[9], QImage(shop.path("de.png")));
        for (const char *part :
             {"1.0 bar to 9.9 bar", "de: Grenzwert", "edits &quot;limit&quot;", "<h2>Flow</h2>"})
            LCD_VERIFY_CONTAINS(html, part);

        shop.cli("document p.lcdproj --language fr -o fr.html");
        QCOMPARE(picturesInHtml(shop.read("fr.html")).size(), 2 + 1);
    }

    void problemsOfOneCauseShareARow()
    {
        Project project = Project::blank(configOf("char-16x2"));
        project.screens[0].cells = cellsOfText("漢");
        project.insertScreen(1, project.screens.at(0));
        const Workshop shop;
        saveProject(project, shop.path("p.lcdproj"));
        shop.cli("document p.lcdproj -o p.html");
        const QString problems = QString(shop.read("p.html")).section("Open problems", 1);
        QCOMPARE(problems.count("<td>error</td>"), 1);
        QCOMPARE(problems.count("U+6F22"), 1);
        QCOMPARE(problems.count("row 1, column 1"), 2);
    }

    void usersTextStaysText()
    {
        const QString hostile = "<b>\"x\" & <img src=\"figure:0\"> %1";
        Project project = startProject(configOf("char-40x4"), Starter::Menu, {});
        project.screens[0].name = project.screens[1].navigation.timeout.value().response.screen =
            "s" + hostile;
        project.screens[0].notes = "n" + hostile + "\nsecond line";
        project.screens[0].group = "g" + hostile;
        project.screens[0].cells.paste({0, 3}, cellsOfText("\"><i>"));
        project.variables.append({.name = "v" + hostile});
        project.screens[1].menu()->as<kind::Menu>().entries[2].text = parsePhrase("<u>e</u>");
        project.screens[1].menu()->as<kind::Menu>().entries[2].response.action = "a" + hostile;
        const Workshop shop;
        saveProject(project, shop.path("p.lcdproj"));
        QCOMPARE(shop.cli("document p.lcdproj --title <h9> -o p.html").status, 0);
        QCOMPARE(shop.cli("document p.lcdproj -o p.pdf").status, 0);

        const QString html = shop.read("p.html");
        QCOMPARE(picturesInHtml(html).size(), 3);
        QCOMPARE(html.count("<img"), 3);
        for (const char *tag : {"<i>", "<u>", "<h9>", "<b>\""})
            QVERIFY2(!html.contains(tag), tag);
        const QString printed =
            QString(shop.run("pdftotext p.pdf -").out).normalized(QString::NormalizationForm_KC).simplified();
        for (const QString first : {"s", "n", "g"})
            LCD_VERIFY_CONTAINS(printed, first + hostile);
        LCD_VERIFY_CONTAINS(printed, "<u>e</u>");
    }

    void aMenuThatIsLongerThanAPageLosesNoEntry()
    {
        Project project = startProject(configOf("char-20x4"), Starter::Menu, {});
        for (int number = 100; number < 220; ++number)
            project.screens[1].menu()->as<kind::Menu>().entries.append(
                MenuEntry{parsePhrase(formatted("Entry%1", number))});
        const Workshop shop;
        saveProject(project, shop.path("p.lcdproj"));
        QCOMPARE(shop.cli("document p.lcdproj -o p.pdf").status, 0);
        const QString printed = shop.run("pdftotext p.pdf -").out;
        QVERIFY(printed.count('\f') > 3);
        for (int number = 100; number < 220; ++number)
            LCD_VERIFY_CONTAINS(printed, formatted("Entry%1", number));
        LCD_VERIFY_CONTAINS(printed, "5°C to 35°C");
        QCOMPARE(shop.run("pdfimages -list p.pdf").out.count(" rgb "), 3);
    }

    void wrongRequestsAreRefused()
    {
        const Workshop shop;
        copyExample(shop, "thermostat");
        const QList<std::tuple<QString, int, QString>> requests{
            {"document p.lcdproj", 2, "--output is needed"},
            {"document p.lcdproj -o p.docx", 2, ".pdf or .html"},
            {"document p.lcdproj --language de -o p.pdf", 1, "\"de\""},
            {"render p.lcdproj --all", 2, "--output is needed"},
            {"render p.lcdproj --all --screen home -o out", 2, "either --all or --screen"},
            {"render p.lcdproj --all --set nothing=1 -o out", 1, "nothing"},
            {"list p.lcdproj --format names", 2, "--only"},
            {"new n.lcdproj --module ssd1306-128x64 --input keypad-shield", 1, "keypad shield"}};
        for (const auto &[words, status, cause] : requests) {
            const Outcome outcome = shop.cli(words);
            QCOMPARE(outcome.status, status);
            LCD_VERIFY_CONTAINS(outcome.err, cause);
        }
        QCOMPARE(QDir(shop.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), {"p.lcdproj"});
    }

    void allScreensAreRenderedWithTheValuesThatAreSet()
    {
        const Workshop shop;
        copyExample(shop, "many-languages");
        QCOMPARE(shop.cli("render p.lcdproj --all --set pressure=77 -o out").out,
                 "out/status.png\nout/settings.png\n");
        QCOMPARE(shop.read("out/status.png"),
                 shop.cli("render p.lcdproj --set pressure=77 --format png").out);
        QCOMPARE(shop.cli("render p.lcdproj --all --language all --format text --set pressure=77 -o out")
                     .out.count('\n'),
                 16);
        LCD_VERIFY_CONTAINS(QString(shop.read("out/de/status.txt")), "7,7 bar");
    }

    void eachScreenGetsAFileOfItsOwnInsideTheFolder()
    {
        Project project = projectWith("char-16x2");
        for (const char *name : {"../up", "a/b", "a:b", "HOME", "温度", "nul"})
            project.screens.append({.name = name});
        const Workshop shop;
        saveProject(project, shop.path("p.lcdproj"));
        QCOMPARE(QString(shop.cli("render p.lcdproj --all -o d").out).simplified(),
                 "d/home.png d/_._up.png d/a_b.png d/a_b 2.png d/HOME 2.png d/温度.png d/_nul.png");
    }

    void theProjectIsListed()
    {
        const Workshop shop;
        copyExample(shop, "thermostat");
        QCOMPARE(shop.cli("list p.lcdproj --only screens --format names").out,
                 "home\nset target\nsettings\nheating\n");
        LCD_VERIFY_CONTAINS(QString(shop.cli("list p.lcdproj").out), "5.0°C to 30.0°C; in steps of 0.5°C");
        const QJsonDocument all = QJsonDocument::fromJson(shop.cli("list p.lcdproj --format json").out);
        QCOMPARE(all["screens"][1]["name"].toString(), "set target");
        QCOMPARE(all["variables"][2].toObject(), QJsonObject({{"name", "target"},
                                                              {"kind", "number"},
                                                              {"value", 220},
                                                              {"minimum", 50},
                                                              {"maximum", 300},
                                                              {"decimals", 1},
                                                              {"step", 5},
                                                              {"unit", "°C"},
                                                              {"saved", true}}));
    }

    void checkPrintsJsonWithTheSameStatus()
    {
        const Workshop shop;
        saveProject(projectWith("char-8x2", "\"too long\"\n 中"), shop.path("p.lcdproj"));
        const Outcome checked = shop.cli("check p.lcdproj --format json");
        QCOMPARE(checked.status, 1);
        const QJsonDocument result = QJsonDocument::fromJson(checked.out);
        QCOMPARE(result["errors"].toInt(), 1);
        QCOMPARE(result["warnings"].toInt(), 1);
        const QJsonValue error = result["problems"][result["problems"][0]["severity"] == "error" ? 0 : 1];
        QCOMPARE(
            formatted("%1 %2 %3", error["screen"].toString(), error["row"].toInt(), error["column"].toInt()),
            "home 2 2");
        LCD_VERIFY_CONTAINS(error["message"].toString(), "中");

        copyExample(shop, "thermostat");
        QCOMPARE(QJsonDocument::fromJson(shop.cli("check p.lcdproj --format json").out)["problems"],
                 QJsonArray());
    }

    void everyStarterWorksOnEveryModule()
    {
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            for (const Starter starter : {Starter::Status, Starter::Menu, Starter::Instrument}) {
                const Project project = startProject(ModuleConfig(spec), starter, ArduinoSettings::Encoder);
                const Editions editions(project);
                QVERIFY2(editions.problems().isEmpty(),
                         qPrintable(spec->id + ": " + editions.problems().value(0).describe()));
                QCOMPARE(formatProject(parseProject(formatProject(project))), formatProject(project));
                QCOMPARE(generateExport(editions, project.exportSettings.value()).files.size(), 4);
            }
        }
    }

    void theMenuStarterIsWorkedByEachKindOfKeys()
    {
        const Workshop shop;
        for (const auto &[input, keys] :
             QList<std::pair<QString, QString>>{{"buttons", "ok ok up ok back"},
                                                {"encoder", "ok ok cw ok cw cw cw ok"},
                                                {"keypad-shield", "ok ok up ok left"}}) {
            QCOMPARE(shop.cli("new p.lcdproj --force --module char-16x2 --starter menu --input " + input).err,
                     "");
            const QString play = formatted("play p.lcdproj --keys \"%1\" --format ", keys);
            QCOMPARE(shop.cli(play + "events").out, "change target=23\n");
            QCOMPARE(shop.cli(play + "screen").out, "home\n");
        }
    }

    void theFootprintIsThatOfARealProgram()
    {
        for (const QString example : {"thermostat", "sensor-node", "big-clock"}) {
            const Project project = loadProject(":/examples/" + example + ".lcdproj");
            const Export exported = generateExport(Editions(project), {});
            const Footprint::Part total = footprintOnAvr(exported).total();
            const AvrSize whole = sizeOnAvr(project);
            QCOMPARE(total.ram, whole.staticRam);
            // The program also has its vectors, its main() and the port functions.
            QCOMPARE_LT(total.flash, whole.flash);
            QCOMPARE_GT(total.flash, whole.flash - 300);
            QCOMPARE(footprintOfData(exported).total().flash, exported.dataBytes);
        }
    }

    void aPlatformIoProjectBuildsAndKeepsWhatIsTheUsers()
    {
        const Workshop shop;
        shop.cli("new p.lcdproj --module char-20x4 --starter menu --input buttons");
        QCOMPARE(shop.cli("export p.lcdproj --platformio uno -o .").out,
                 "./ui_platformio/src/main.cpp\n./ui_platformio/src/ui_port.cpp\n./ui_platformio/src/ui.h\n./"
                 "ui_platformio/src/ui.c\n./ui_platformio/platformio.ini\n");
        const QSettings config(shop.path("ui_platformio/platformio.ini"), QSettings::IniFormat);
        QCOMPARE(config.status(), QSettings::NoError);
        QCOMPARE(config.value("env:uno/platform").toString(), "atmelavr");

        // With an empty sketch beside them, the files are compiled as PlatformIO does it: each as it stands.
        writeFiles({{shop.path("src/src.ino"), ""}});
        shop.run("cp -r ui_platformio/src .");
        QCOMPARE(buildSketch(shop, "src"), "");

        shop.cli("export p.lcdproj --platformio esp32dev --driver liquidcrystal -o .");
        LCD_VERIFY_CONTAINS(QString(shop.read("ui_platformio/platformio.ini")), "platform = espressif32");
        LCD_VERIFY_CONTAINS(QString(shop.read("ui_platformio/platformio.ini")),
                            "lib_deps = arduino-libraries/LiquidCrystal");
        shop.cli("export p.lcdproj --platformio esp32dev --pins up=15 -o .");
        LCD_VERIFY_CONTAINS(QString(shop.read("ui_platformio/src/ui_port.cpp")),
                            QRegularExpression("(?i)ok\\w* = 13"));
        shop.cli("export p.lcdproj -o .");
        QCOMPARE(buildSketch(shop, "ui"), "");

        const QByteArray own = "; mine\n" + shop.read("ui_platformio/platformio.ini");
        shop.write("ui_platformio/platformio.ini", own);
        LCD_VERIFY_CONTAINS(shop.cli("export p.lcdproj --platformio uno -o .").err,
                            "platformio.ini has your changes");
        QCOMPARE(shop.read("ui_platformio/platformio.ini"), own);
    }

    void aGlyphsCodeLoadsAndShowsIt()
    {
        const Glyph glyph{"k", dotsOf("##... ....# ..... ..... ..... ..... ..... #....")};
        const QString arduino = glyphCode(glyph, {5, 8}, CodeStyle::LiquidCrystal, 3);
        LCD_VERIFY_CONTAINS(arduino, "{\n  0b11000,\n  0b00001,");
        LCD_VERIFY_CONTAINS(
            arduino, QRegularExpression(
                         R"(createChar\(3, k_glyph\);[^;]*setCursor\(0, 0\);\nlcd.write\(\(uint8_t\)3\);)"));
        LCD_VERIFY_CONTAINS(glyphCode({"k", glyph.dots, 5}, {5, 8}, CodeStyle::Rplcd, 3),
                            "create_char(5, k_glyph)");
        LCD_VERIFY_CONTAINS(glyphCode(glyph, {6, 8}, CodeStyle::U8g2), "{0x06, 0x20,");
        LCD_VERIFY_CONTAINS(glyphCode(glyph, {6, 8}, CodeStyle::Gfx), "{0x60, 0x04,");
        QVERIFY(!codeStylesFor({5, 11}).contains(CodeStyle::LiquidCrystal));
    }
};

LCD_SUITE(HandoverTest);

} // namespace lcd::test

#include "handover_test.moc"

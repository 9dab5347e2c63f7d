#include "engine/editing/element_editing.h"
#include "engine/editing/new_elements.h"
#include "engine/export/firmware/run_packing.h"
#include "engine/format/project_file.h"
#include "tests/support/field_projects.h"
#include "tests/support/firmware_sizes.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"
#include "tests/support/tour.h"

namespace lcd::test {

namespace {

QString complaintsOfCompilers(const Project &project, bool fourWires)
{
    const Workshop shop;
    exportInto(shop, project, {.hasFourWires = fourWires});
    QString said;
    for (const QString &command :
         {"g++ -x c++ -O1" + strictly,
          "avr-gcc -std=c99 -mmcu=atmega328p -Os -pedantic -Wall -Wextra -Werror" + QString(" "),
          "arm-none-eabi-gcc -std=c99 -ffreestanding -mcpu=cortex-m0 -mthumb -Os" + strictly,
          QString("sdcc -mmcs51 --std-c99 --Werror ")}) {
        const Outcome built = shop.run(command + "-c ui.c");
        said += built.status == 0 ? built.out + built.err : command + built.out + built.err;
    }
    if (!said.isEmpty())
        return said;
    // Of SDCC's areas, CONST is in flash.
    const QByteArray listing = shop.read("ui.asm");
    if (!listing.mid(listing.lastIndexOf(".area ", listing.indexOf("\n_ui_table_")))
             .startsWith(".area CONST"))
        said += "an 8051 would not have the tables in flash";
    return said;
}

/// The longest chain of calls in the shop's ui.c with nothing inlined, down to a port function.
int callDepth(const Workshop &shop)
{
    shop.run("gcc -O0 -fcallgraph-info -c ui.c");
    static const QRegularExpression edge(R"re(sourcename: "([^"]+)" targetname: "([^"]+)")re");
    QMultiMap<QString, QString> callees;
    for (const QRegularExpressionMatch &call : edge.globalMatch(shop.read("ui.ci")))
        callees.insert(call.captured(1), call.captured(2));
    int depth = 0;
    for (QStringList level = callees.uniqueKeys(); !level.isEmpty(); ++depth) {
        for (const QString &caller : std::exchange(level, {}))
            level += callees.values(caller);
        level.removeDuplicates();
    }
    return depth;
}

const QStringList everyKindOfModule{"sdec-ssc2a20",        "sdec-ssc2a16",     "411-ssc2f08",
                                    "digitron-sc202a a02", "char-40x4",        "char-16x4",
                                    "char-16x1-split",     "char-20x1 5x10",   "sdec-lmg-s24i12",
                                    "sdec-lmg-s24i12 6x8", "t6963c-128x64 6x8"};

} // namespace

class CExportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void firmwareShowsThePreview_data() { addProjectRows(everyKindOfModule, 2); }

    void firmwareShowsThePreview()
    {
        QFETCH(QString, project);
        QFETCH(bool, fourWires);
        QCOMPARE(differencesInC(projectNamed(project), fourWires), "");
    }

    void pythonShowsThePreview_data() { addProjectRows(everyKindOfModule, 1); }

    void pythonShowsThePreview()
    {
        QFETCH(QString, project);
        QFETCH(bool, fourWires);
        QCOMPARE(differencesInPython(projectNamed(project), fourWires), "");
    }

    void everyCompilerIsSilent_data()
    {
        addProjectRows({"char-40x4", "char-16x1-split", "sdec-ssc2a20", "t6963c-128x64 6x8"}, 1);
    }

    void everyCompilerIsSilent()
    {
        QFETCH(QString, project);
        QFETCH(bool, fourWires);
        QCOMPARE(complaintsOfCompilers(projectNamed(project), fourWires), "");
    }

    void everyCompilerIsSilentOnAnInterface_data()
    {
        QTest::addColumn<QString>("config");
        QTest::addColumn<unsigned>("seed");
        auto seed = unsigned(qEnvironmentVariableIntValue("LCDSTUDIO_FIRST_SEED"));
        for (const QString config :
             {"char-40x4", "t6963c-128x64", "char-16x2", "t6963c-160x80 6x8", "t6963c-128x64"}) {
            QTest::addRow("%s#%u", qPrintable(config), seed) << config << seed;
            ++seed;
        }
    }

    void everyCompilerIsSilentOnAnInterface()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        QCOMPARE(complaintsOfCompilers(randomInterface(configOf(config), seed), false), "");
    }

    void theRandomProjectsHaveEveryKindOfField()
    {
        QSet<std::pair<bool, QString>> kinds;
        for (const Screen &screen : projectNamed("sdec-lmg-s24i12#1").screens) {
            for (const Element &element : screen.elements())
                kinds.insert({element.isOnCells(), element.kindId()});
        }
        const auto hasSetter = [](const Kind &kind) {
            return traitsOf(kind).hasSetter && !Element{{}, OnDots(), kind}.isInstrument();
        };
        // The random interfaces have the menus and the instruments.
        QCOMPARE(kinds.size(), kindsOnCells().size() - 2 + std::ranges::count_if(kindsOnDots(), hasSetter));
    }

    void eachKindOfFieldCompilesAlone()
    {
        for (const char *config : {"char-20x4#3", "t6963c-128x64#3"}) {
            const Project whole = projectNamed(config);
            for (const Screen &screen : whole.screens) {
                for (const Element &element : screen.elements()) {
                    Project alone = whole;
                    alone.screens = {{.name = "home"}};
                    addElement(alone.screens[0], element);
                    const Workshop shop;
                    exportInto(shop, alone);
                    QCOMPARE(shop.run("gcc -std=c99 -c ui.c" + strictly).err, "");
                }
            }
        }
    }

    void theHeadersExampleIsWhatTheFieldShows()
    {
        Project project = projectWith("char-16x2");
        project.screens[0].fields = {{"n", OnCells{.length = 6},
                                      kind::Number{0, {2, U',', NumberFormat::Always, NumberFormat::Zeros}}}};
        const Workshop shop;
        exportInto(shop, project);
        LCD_VERIFY_CONTAINS(QString(readFile(shop.path("ui.h"))), "105 shows as +01,05");
    }

    void aSetterWritesOnlyItsOwnCells()
    {
        Project project = projectWith("char-16x2", "25°C");
        project.screens[0].fields = {makeField(kind::Number(), {4, 1}, 3)};
        project.screens[0].fields[0].name = "Temperature";
        project.insertScreen(1, {.name = "other"});
        const Workshop shop;
        exportInto(shop, project);
        const QByteArray calls = "ui_set_home_temperature(1); ui_show(UI_SCREEN_HOME); arrived(); "
                                 "ui_set_home_temperature(-7); arrived();"
                                 "ui_show(UI_SCREEN_OTHER); arrived(); ui_set_home_temperature(1);";
        const QStringList parts = QString(runOnHost(shop, calls).out)
                                      .remove(QRegularExpression("wait .*\n"))
                                      .replace('\n', ' ')
                                      .split("# arrived ");
        LCD_VERIFY_CONTAINS(parts.value(0), "cmd 6 cmd 80 data 32 data 35 data DF data 43");
        QCOMPARE(parts.value(1), "cmd C4 data 20 data 2D data 37 ");
        QCOMPARE(parts.value(3, "missing"), "");
        QVERIFY(!shop.read("ui.c").contains("put_bar"));
    }

    void aNullTextIsEmptyAndAFloatIsCut()
    {
        Project project = projectWith("char-16x2");
        project.screens[0].fields = {makeField(kind::Text(), {}, 4), makeField(kind::Number(), {0, 1}, 2)};
        const Workshop shop;
        exportInto(shop, project);
        QByteArray trace = runOnHost(shop, "ui_show(UI_SCREEN_HOME); arrived(); ui_set_home_text(0);").out;
        LCD_VERIFY_CONTAINS(trace.replace("wait 53\n", ""),
                            "# arrived\ncmd 80\ndata 20\ndata 20\ndata 20\ndata 20\n");
        exportInto(shop, project, {.target = ExportSettings::MicroPython});
        shop.write("main.py",
                   "import ui\nsent = []\nd = ui.Display(lambda _, byte: sent.append(byte), lambda us: 0)\n"
                   "d.show(0)\nd.set_home_number(21.5)\nprint(bytes(sent[-2:]))");
        QCOMPARE(shop.run("python3 -B main.py").out, "b'21'\n");
    }

    void dataIsReadOnlyAsFlash()
    {
        // This flash is not memory at all: what is put there can be found only through the functions that
        // read it.
        const Workshop shop;
        makeFolder(shop.path("avr"));
        shop.write("avr/pgmspace.h", R"(#include <string.h>
            #define PROGMEM __attribute__((section("flash")))
            #define pgm_read_byte(at) (*(const uint8_t *)in_flash(at))
            #define pgm_read_ptr(at) (*(const void *const *)in_flash(at))
            extern char __start_flash[], __stop_flash[];
            static const void *in_flash(const void *at) {
                static char copy[65536] __attribute__((aligned(16)));
                static int is_moved;
                const size_t size = (size_t)(__stop_flash - __start_flash);
                if (!is_moved) {
                    is_moved = 1;
                    memcpy(copy, __start_flash, size);
                    memset(__start_flash, 0x55, size);
                }
                return copy + ((const char *)at - __start_flash);
            })");
        for (const char *name : {"char-40x4#1", "t6963c-128x64#1"}) {
            const Project project = projectNamed(name);
            exportInto(shop, project);
            // The mock must be able to wipe the tables.
            shop.write("ui.c", shop.read("ui.c")
                                   .replace("static const uint8_t *const screen_tables",
                                            "static const uint8_t *screen_tables")
                                   .replace("static const uint8_t ui_", "static uint8_t ui_")
                                   .replace("static const uint8_t row_starts", "static uint8_t row_starts"));
            const Tour tour(project);
            QCOMPARE(
                tour.differences(runOnHost(shop, tour.inC(), "-D__AVR__ -fno-sanitize=all -Wno-attributes")),
                "");
        }
    }

    void hiddenTextAndSwitchedOffLayersCarryOver()
    {
        Project longText = projectWith("char-16x2", "A line that runs past the glass");
        longText.insertScreen(1, {.name = "short"});
        QCOMPARE(differencesInC(longText), "");

        Project layers = projectNamed("t6963c-240x64#1");
        layers.screens[0].textOn = false;
        layers.screens[1].graphicsOn = false;
        QCOMPARE(differencesInC(layers), "");
    }

    void everyUseOfT6963cRamCarriesOver()
    {
        Project project = projectNamed("t6963c-240x64 16KB#2");
        for (const RamOptions &options : {RamOptions{true}, RamOptions{false, true},
                                          RamOptions{true, true, {{0x1003, 48, 0x801, 32, 0, 4}}}}) {
            project.config.setRam(options);
            QCOMPARE(differencesInC(project), "");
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
        QCOMPARE(differencesInC(project), "");
    }

    void anyNameOrTextCompiles()
    {
        Project project = projectWith("char-16x2 a02", "*/ /* ?\?/\n\\              \\");
        for (const char *name :
             {"1", "my logo(2)", "my_logo_2", "größe", "温度", "int", "class", "B01010", "", "count", "Home",
              "*/", "?\?/", "a\\", "%1{{name}}", "\"\"\"", "coding: rot13"}) {
            Element field = makeField(kind::Choice(), {}, 8);
            field.name = name;
            field.as<kind::Choice>().options = {parsePhrase("*/ \\\\"), parsePhrase("\"?\?/")};
            project.insertScreen(1, {.name = name, .fields = {field}});
        }
        project.addGlyph({"*/ x \\", Dice(1).dots({5, 8})});
        project.screens[1].cells.put({0, 1}, Cell::named("*/ x \\"));
        QCOMPARE(differencesInC(project), "");
        QCOMPARE(complaintsOfCompilers(project, false), "");

        const Workshop shop;
        exportInto(shop, project, {.name = "2nd screen"});
        LCD_VERIFY_CONTAINS(shop.read("ui_2nd_screen.h"), "UI_2ND_SCREEN_SCREEN_GROSSE,");
        exportInto(shop, project, {.target = ExportSettings::MicroPython});
        QCOMPARE(shop.run("python3 -B -W error ui.py").err, "");
        exportInto(shop, project, {.target = ExportSettings::Arrays});
        QCOMPARE(shop.run("gcc -x c -std=c99 -trigraphs -Wall -Wno-unused-const-variable -c ui.h").err, "");
    }

    void twoExportsLinkIntoOneProgram()
    {
        const Workshop shop;
        exportInto(shop, projectNamed("char-20x4#1"), {.name = "front"});
        exportInto(shop, projectNamed("char-20x4#1"), {.name = "back"});
        shop.write("both.c", "#include \"front.h\"\n#include \"back.h\"\nvoid go(void) { "
                             "front_show(FRONT_SCREEN_HOME); back_show(BACK_SCREEN_HOME); }\n");
        const Outcome linked = shop.run("gcc -shared -fPIC -o both.so both.c front.c back.c" + strictly);
        QCOMPARE(std::pair(linked.status, linked.err), std::pair(0, QString()));
    }

    void aMissingGraphicDisplayDoesNotHangTheFirmware()
    {
        const Workshop shop;
        exportInto(shop, busyProject(configOf("t6963c-240x128"), 1));
        const Outcome outcome = runOnHost(shop, "ui_show(UI_SCREEN_HOME); arrived();", "-DSILENT_DISPLAY");
        QCOMPARE(outcome.status, 0);
        QCOMPARE_LT(outcome.out.count("wait"), 1100);
    }

    void errorsAndWrongWiringAreRefused()
    {
        const auto refusal = [](const Project &project, const ExportSettings &settings = {}) {
            return errorOf([&] { generateExport(Composer(resolve(project)), settings); });
        };
        LCD_VERIFY_CONTAINS(refusal(projectWith("char-16x2", "中")), "U+4E2D");
        Project graphic = projectWith("t6963c-240x64");
        LCD_VERIFY_CONTAINS(refusal(graphic, {.hasFourWires = true}), "no 4-bit interface");
        graphic.screens[0].items = {{"level", OnDots{.box = {-1, 0, 22, 9}}, kind::Bar{}}};
        LCD_VERIFY_CONTAINS(refusal(graphic), "does not fit on the glass");
        graphic.screens[0].items[0].moveBy({1, 0});
        graphic.screens[0].frames.append({Dice(1).dots({240, 64})});
        LCD_VERIFY_CONTAINS(refusal(graphic), "Field \"level\" lies where the frames differ");
        graphic.screens[0].items[0].onDots().isOpaque = true;
        QCOMPARE(differencesInC(graphic), "");
    }

    void itFitsASmallMicrocontroller()
    {
        QCOMPARE_LE(sizeOnAvr(smallStaticProject()).flash, 700);
        for (const char *name : {"char-40x4#1", "t6963c-240x64#1", "tests/plain/pump-station.lcdproj"})
            QCOMPARE_LE(sizeOnAvr(projectNamed(name)).staticRam, 64);
        QCOMPARE_LE(packedPercent(projectNamed("tests/plain/pump-station.lcdproj")), 40);
        QCOMPARE_LE(packedPercent(noiseProject()), 101);
        QCOMPARE(packRuns({7, 7, 7, 0, 0, 0, 1, 2, 3, 1, 2, 3}, 3).join().toHex(' '),
                 "82 07 a2 03 01 02 03 c2");
    }

    void callsNestSixDeepAtMost()
    {
        int deepest = 0;
        for (const QString &config : everyKindOfModule) {
            const Workshop shop;
            exportInto(shop, projectNamed(config + "#1"));
            deepest = std::max(deepest, callDepth(shop));
        }
        QCOMPARE(deepest, 6);
    }

    void moreDataThanAnAvrCanReadStopsItsBuild()
    {
        Project project = projectWith("t6963c-240x128");
        const auto source = [&] {
            return generateExport(Composer(resolve(project)), {}).files.last().contents;
        };
        QVERIFY(!source().contains("#error"));
        for (int screen = 0; screen < 17; ++screen)
            project.insertScreen(0, {.frames = {{Dice(screen).dots({240, 128})}}});
        LCD_VERIFY_CONTAINS(source().left(1000), "#ifdef __AVR__\n#error");
    }
};

LCD_SUITE(CExportTest);

} // namespace lcd::test

#include "c_export_test.moc"
#include <QRegularExpression>

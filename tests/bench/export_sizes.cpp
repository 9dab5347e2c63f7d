#include "engine/base/wording.h"
#include "engine/format/project_file.h"
#include "engine/languages/language_editing.h"
#include "tests/support/field_projects.h"
#include "tests/support/firmware_sizes.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"
#include "tests/support/uno_costs.h"
#include "tests/support/wire_costs.h"

#include <QRegularExpression>

namespace lcd::test {

namespace {

/// Each word has its letters turned by some places, so that it is as long as the first language's and shares
/// no bytes with it. Gives the length of all the texts.
int addScrambledLanguage(Project &project, const QString &tag, int turn)
{
    static const QRegularExpression word(R"(\{[^}]*\}(*SKIP)(*FAIL)|\p{L}{3,})");
    addLanguage(project, tag);
    int letters = 0;
    const TextList list(project, Trial());
    for (const ListedText &listed : list.texts()) {
        QString text = listed.key.source;
        for (const QRegularExpressionMatch &match : word.globalMatch(listed.key.source))
            text.replace(match.capturedStart(), match.capturedLength(),
                         match.captured().sliced(turn) + match.captured().first(turn));
        translateText(project, tag, listed.key, text);
        letters += int(parsePhrase(text).size());
    }
    return letters;
}

} // namespace

class ExportSizes : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void print()
    {
        QTextStream out(stdout);
        const auto printSize = [&](const QString &title, AvrSize size) {
            out << QString("  %1%2%3\n").arg(title, -36).arg(size.flash, 6).arg(size.staticRam, 12);
        };
        out << "A whole program for an ATmega328P, -Os   Flash  Static RAM\n";
        printSize("16x2, four screens, eight glyphs", sizeOnAvr(smallStaticProject()));
        for (const QFileInfo &example : QDir(":/examples").entryInfoList()) {
            const Project project = loadProject(example.filePath());
            if (resolve(project).isInteractive())
                printSize(example.baseName() + ", as a sketch", sizeOnUno(project));
            else
                printSize(example.baseName(), sizeOnAvr(project));
        }
        out << "A packed screen, against its raw bytes\n"
            << QString("  pump-station  %1%\n")
                   .arg(packedPercent(loadProject("tests/plain/pump-station.lcdproj")), 5, 'f', 1)
            << QString("  noise         %1%\n").arg(packedPercent(noiseProject()), 5, 'f', 1);
    }

    void printInstruments()
    {
        QTextStream out(stdout);
        const auto row = [&](const QString &title, UnoWork work) {
            out << QString("  %1%2 writes%3 ms\n")
                       .arg(title, -44)
                       .arg(work.bytes, 6)
                       .arg(work.milliseconds, 8, 'f', 2);
        };
        out << "Instruments on an Uno\n";
        row("A needle of 60x40 and its reading",
            workOnUno(smallGaugeProject(),
                      {"ui_set_v(20); ui_show(UI_SCREEN_HOME);", "ui_set_v(63); ui_tick(1);"})[1]);
        Project pump = loadProject(":/examples/pump-station.lcdproj");
        const auto itemNamed = [&](const QString &name) -> Element & {
            return pump.screens[0].items[indexOfName(pump.screens[0].items, name)];
        };
        const QStringList calls{
            "for (int n = 0; n < 300; ++n) ui_push_flow(30 + (n % 40 < 20 ? n % 20 : 20 - n % 20));"
            "ui_show(UI_SCREEN_OVERVIEW);",
            "ui_set_pressure(63); ui_tick(1);", "ui_set_pressure(10); ui_tick(1);",
            "ui_push_flow(49); ui_tick(1);"};
        row("The pump station's needle and its reading", workOnUno(pump, calls)[1]);
        itemNamed("pressure").binding.variable = {"hours"};
        const QList<UnoWork> scrolling = workOnUno(pump, calls);
        row("The needle alone, by a step", scrolling[1]);
        row("The needle alone, by half the scale", scrolling[2]);
        row("A sample of the chart, scrolling", scrolling[3]);
        itemNamed("trend").as<kind::Chart>().sweeps = true;
        row("A sample of the chart, sweeping", workOnUno(pump, calls)[3]);
    }

    void printBitmapped()
    {
        QTextStream out(stdout);
        out << "Planned bytes on the wire        Frame (least)  Digit (least)\n";
        for (const WiredModule &wired : wiredModules()) {
            const WireCosts costs = plannedCostsOf(configOf(wired.module), wired.transport);
            out << QString("  %1%2 (%3)%4 (%5)\n")
                       .arg(wired.name(), -30)
                       .arg(costs.frame, 5)
                       .arg(wired.least.frame, 4)
                       .arg(costs.digit, 9)
                       .arg(wired.least.digit, 2);
        }
        const QString sample = "../shared/samples/instrument.lcdproj";
        Project project = QFile::exists(sample) ? loadProject(sample) : smallGaugeProject();
        const QString variable = QFile::exists(sample) ? "pressure" : "v";
        const auto work = [](UnoWork one) {
            return formatted("%1 bytes, %2 ms", one.bytes, QString::number(one.milliseconds, 'f', 1));
        };
        out << (QFile::exists(sample) ? "The instrument sample" : "A gauge")
            << " on an Uno: flash, RAM, ui_show, and a step of the needle\n";
        for (const WiredModule &wired : wiredModules()) {
            project.config = configOf(wired.module);
            if (project.config.dots() != QSize(128, 64))
                continue;
            const AvrSize size = sizeOnUno(project, wired.settings().bus);
            const QList<UnoWork> times =
                workOnUno(project,
                          {formatted("ui_set_%1(62); ui_show(UI_SCREEN_HOME);", variable),
                           formatted("ui_set_%1(63); ui_tick(1);", variable)},
                          wired.settings().bus);
            out << QString("  %1%2%3%4%5\n")
                       .arg(wired.name(), -28)
                       .arg(size.flash, 6)
                       .arg(size.staticRam, 5)
                       .arg(work(times[0]), 24)
                       .arg(work(times[1]), 22);
        }
        project.config = configOf("ssd1306-128x64");
        out << formatted("  As C for an SSD1306 on I2C, without Wire: %1 bytes of RAM\n",
                         sizeOnAvr(project, {.bus = ExportSettings::I2cBus}).staticRam);
    }

    void printLanguages()
    {
        QTextStream out(stdout);
        out << "Flash by languages, as C for an ATmega328P    One     Two   Three  Letters of one\n";
        for (const char *name : {"thermostat", "coffee-roaster", "sensor-node", "pump-station"}) {
            Project project = loadProject(formatted(":/examples/%1.lcdproj", name));
            out << QString("  %1%2").arg(name, -40).arg(sizeOnAvr(project).flash, 7);
            int letters = 0;
            for (const auto &[tag, turn] : {std::pair("de", 1), {"fr", 2}}) {
                letters = addScrambledLanguage(project, tag, turn);
                out << QString("%1").arg(sizeOnAvr(project).flash, 8);
            }
            out << QString("%1\n").arg(letters, 16);
        }
    }

    /// The peers' figures were measured in the same way, with u8g2 2.36, NewLiquidCrystal and
    /// LiquidCrystal 1.0.7.
    void printBesidePeers()
    {
        QTextStream out(stdout);
        const auto row = [&](const QString &title, const QString &ours, const QString &peer) {
            out << QString("  %1%2%3\n").arg(title, -40).arg(ours, 22).arg(peer, 36);
        };
        const auto work = [](UnoWork one) {
            return formatted("%1 bytes, %2 ms", one.bytes, QString::number(one.milliseconds, 'f', 2));
        };
        const auto size = [](AvrSize one) { return formatted("%1 and %2", one.flash, one.staticRam); };
        row("The exported sketch on an Uno", "Ours", "The best peer");
        const Project pump = loadProject("tests/plain/pump-station.lcdproj");
        const QList<UnoWork> ofPump =
            workOnUno(pump, {"ui_show(UI_SCREEN_OVERVIEW);", "ui_set_overview_pressure(63);",
                             "ui_set_overview_pressure(63);", "ui_set_overview_flow(39);"});
        row("A plain 240x128: ui_show", work(ofPump[0]), "u8g2: 4480 bytes, 401 ms");
        row("Its big number, from 6.2 to 6.3", work(ofPump[1]), "u8g2: 1120 bytes, 105 ms");
        row("The same value again", work(ofPump[2]), "");
        row("A digit of a small number", work(ofPump[3]), "u8g2: 280 bytes, 31 ms");
        row("Its flash and RAM", size(sizeOnUno(pump)), "u8g2: 13546 and 728");
        const QList<UnoWork> ofStatus =
            workOnUno(statusProject(), {"ui_show(UI_SCREEN_HOME); ui_set_home_a(2345); ui_set_home_b(3456); "
                                        "ui_set_home_c(4567); ui_set_home_d(5678);",
                                        "ui_set_home_a(2346);"});
        row("20x4: the screen and four numbers", work(ofStatus[0]), "NewLiquidCrystal: 64 bytes, 7.4 ms");
        row("One digit of it", work(ofStatus[1]), "NewLiquidCrystal: 6 bytes, 0.54 ms");
        row("Its flash and RAM", size(sizeOnUno(statusProject())), "LiquidCrystal: 2366 and 53");
        const QList<UnoWork> ofMenu = menuWorkOnUno();
        row("A menu of six settings: a move", work(ofMenu[1]), "37 bytes, 8.8 ms");
        row("A scroll", work(ofMenu[2]), "");
        row("A step of an editor", work(ofMenu[3]), "");
        row("An idle tick", work(ofMenu[4]), "");
        row("Its flash and RAM, with four buttons", size(sizeOnUno(settingsMenuProject())), "7276 and 665");
    }
};

LCD_SUITE(ExportSizes);

} // namespace lcd::test

#include "export_sizes.moc"

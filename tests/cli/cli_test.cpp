#include "engine/base/files.h"
#include "engine/format/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace lcd::test {

class CliTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theMainJobFromAShell()
    {
        const Workshop shop;
        shop.write("hello.txt", "25°C\nok\n");
        QCOMPARE(shop.cli("new p.lcdproj --module 411-ssc2f08 --rom a02").status, 0);
        const Outcome imported = shop.cli("import p.lcdproj hello.txt");
        QCOMPARE(imported.status, 0);
        QCOMPARE(imported.err, "");
        QCOMPARE(shop.cli("check p.lcdproj").status, 0);
        QCOMPARE(shop.cli("render p.lcdproj --format codes").out,
                 "32 35 B0 43 20 20 20 20\n6F 6B 20 20 20 20 20 20\n");
        QCOMPARE(shop.cli("render p.lcdproj --screen hello --format text").out, "25°C    \nok      \n");
        QCOMPARE(shop.cli("render p.lcdproj --format png -o p.png").out, "");
        QVERIFY(QImage(shop.path("p.png")).width() > 400);

        shop.write("p.bus", shop.cli("plan p.lcdproj --screen hello --wires 4").out);
        const Outcome replayed = shop.cli("replay p.bus --format dots");
        QCOMPARE(replayed.err, soundBus());
        QCOMPARE(replayed.out.size(), 41 * 16);
        QCOMPARE(replayed.out, shop.cli("render p.lcdproj --format dots").out);

        QCOMPARE(shop.cli("export p.lcdproj --target c --name lcd -o gen").out, "gen/lcd.h\ngen/lcd.c\n");
        LCD_VERIFY_CONTAINS(shop.read("gen/lcd.h"), "LCD_SCREEN_HELLO,");
    }

    void modulesAreListedIdFirst()
    {
        const QStringList lines = QString(Workshop().cli("modules").out).trimmed().split('\n');
        QCOMPARE(lines.size(), 36);
        for (const QString &line : lines)
            QCOMPARE(Catalogue().find(line.section(' ', 0, 0))->id, line.section(' ', 0, 0));
        LCD_VERIFY_CONTAINS(Workshop().cli("modules --describe sdec-ssc2a16").out, "1 VDD, 2 VSS");
    }

    void everyCommandHasHelp()
    {
        for (const QString command :
             {"modules", "new", "import", "render", "plan", "check", "replay", "export", "push", "ports",
              "wiring", "firmware", "simulate", "listen"}) {
            LCD_VERIFY_CONTAINS(Workshop().cli("--help").out, "  " + command);
            const Outcome help = Workshop().cli(command + " --help");
            QCOMPARE(help.status, 0);
            LCD_VERIFY_CONTAINS(help.out, "Usage: lcdstudio-cli " + command);
        }
    }

    void failures_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const QString push = "push ok.lcdproj --screen home --protocol los-panel --port ";
        const QList<std::tuple<QString, int, QString>> rows{
            {"new n.lcdproj --module char-99x9", 1, "no module \"char-99x9\""},
            {"new n.lcdproj --module char-16x2 --rom a03", 1, "no ROM \"a03\""},
            {"new ok.lcdproj --module char-16x2", 1, "ok.lcdproj exists already"},
            {"new no/n.lcdproj --module char-16x2", 1, "Cannot write no/n.lcdproj"},
            {"import ok.lcdproj gone.txt", 1, "gone.txt: No such file"},
            {"check junk", 1, "junk: line 1: not valid JSON"},
            {"render ok.lcdproj --screen nope --format dots", 1, "no screen \"nope\"; the project has home"},
            {"plan ok.lcdproj --screen home --from nope", 1, "no screen \"nope\""},
            {"plan bad.lcdproj --screen home", 1, "U+4E2D"},
            {"replay junk --format dots", 1, "junk: line 1"},
            {"export bad.lcdproj --target c -o gen", 1, "U+4E2D"},
            {"export ok.lcdproj --target c -o junk/gen", 1, "junk is a file"},
            {push + "./absent", 1, "absent: there is no such device"},
            {push + "junk", 1, "junk: it is not a serial port"},
            {"push big.lcdproj --screen home --protocol los-panel --port junk", 1,
             "cannot drive t6963c-240x64"},
            {"new n.lcdproj --module t6963c-240x128 --ram 4", 1, "does not fit in 4 KB"},
            {"export ok.lcdproj --target c --name junk -o .", 1, "junk.c was not generated"},
            {"import ok.lcdproj junk junk.txt", 1, "the same screen name, \"junk\""},
            {"import ok.lcdproj junk.c", 1, "junk.c: it has no array of bytes"},
            {"new n.lcdproj --module char-16x2 --second-page", 1, "has no outside RAM"},
            {"render ok.lcdproj --format text -o ./ok.lcdproj", 2, "is the input"},
            {"", 2, "Usage"},
            {"frobnicate", 2, "no command \"frobnicate\""},
            {"check", 2, "PROJECT is needed"},
            {"check ok.lcdproj extra", 2, "\"extra\" was not expected"},
            {"check ok.lcdproj --fast", 2, "fast"},
            {"render ok.lcdproj", 2, "--format is needed"},
            {"render ok.lcdproj --format gif", 2, "--format cannot be \"gif\""},
            {push + "junk --baud fast", 2, "--baud cannot be \"fast\""}};
        for (const auto &[words, status, message] : rows)
            QTest::newRow(qPrintable(' ' + words)) << status << message;
    }

    void failures()
    {
        QFETCH(QString, message);
        const Workshop shop;
        saveProject(projectWith("char-16x2"), shop.path("ok.lcdproj"));
        saveProject(projectWith("char-16x2", "中"), shop.path("bad.lcdproj"));
        saveProject(projectWith("t6963c-240x64"), shop.path("big.lcdproj"));
        shop.write("junk", "junk");
        shop.write("junk.txt", "junk");
        shop.write("junk.c", "int mine;");
        const Outcome outcome = shop.cli(QTest::currentDataTag());
        LCD_VERIFY_CONTAINS(outcome.err, message);
        QTEST(outcome.status, "status");
        QCOMPARE(outcome.out, "");
        QCOMPARE(QDir(shop.path()).count(), 6 + 2);
    }

    void checkFailsOnErrorsAlone()
    {
        const Workshop shop;
        saveProject(projectWith("char-8x1", "much too long"), shop.path("long.lcdproj"));
        saveProject(projectWith("char-8x1", "中"), shop.path("bad.lcdproj"));
        QCOMPARE(shop.cli("check long.lcdproj").status, 0);
        LCD_VERIFY_CONTAINS(shop.cli("check long.lcdproj").out, "warning: ");
        QCOMPARE(shop.cli("check bad.lcdproj").status, 1);
    }

    void oneTextInAnyEncodingGivesOneScreen()
    {
        const Workshop shop;
        const QString text = "Ärger 5€\r\nb\tÿ\r\n";
        const auto render = [&](const QByteArray &bytes, const QString &options = {}) {
            shop.write("a.txt", bytes);
            shop.cli("new p.lcdproj --module char-16x2 --force");
            shop.cli("import p.lcdproj a.txt " + options);
            return shop.read("p.lcdproj");
        };
        const QByteArray clean = render("Ärger 5€\nb       ÿ");
        LCD_VERIFY_CONTAINS(clean, "Ärger 5€");
        QCOMPARE(render("\xEF\xBB\xBF" + text.normalized(QString::NormalizationForm_D).toUtf8()), clean);
        QCOMPARE(
            render(QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom).encode(text)),
            clean);
        QCOMPARE(render("\xC4rger 5\x80\rb\t\xFF\r"), clean);
        QCOMPARE(render("\xC4rger 5\xA4\nb\t\xFF\n", "--encoding ISO-8859-15"), clean);
    }

    void aPlainPictureComesBackDotForDot()
    {
        const Workshop shop;
        saveProject(busyProject(configOf("t6963c-128x64"), 2), shop.path("p.lcdproj"));
        shop.cli("render p.lcdproj --format plain-png -o again.png");
        shop.cli("import p.lcdproj again.png");
        QCOMPARE(shop.cli("render p.lcdproj --screen again --format dots").out,
                 shop.cli("render p.lcdproj --format dots").out);

        shop.cli("render p.lcdproj --glyphs --format plain-png -o sheet.png");
        shop.cli("new q.lcdproj --module t6963c-128x64");
        QCOMPARE(shop.cli("import q.lcdproj sheet.png --as glyphs").status, 0);
        QCOMPARE(shop.cli("render q.lcdproj --glyphs --format dots").out,
                 shop.cli("render p.lcdproj --glyphs --format dots").out);
    }
};

LCD_SUITE(CliTest);

} // namespace lcd::test

#include "cli_test.moc"

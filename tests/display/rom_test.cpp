#include "engine/compose/preview.h"
#include "engine/display/catalogue.h"
#include "engine/format/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QImage>

namespace lcd::test {

namespace {

QByteArray descriptorWith(const QByteArray &rom)
{
    return R"({"id": "m", "controller": "hd44780", "size": [16, 2], "rom": {)" + rom + "}}";
}

} // namespace

class RomTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theRussianRomHasEveryRussianLetter()
    {
        const Project project =
            projectWith("char-40x2 cyrillic",
                        "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ↑↓¼⅓½¾\nабвгдеёжзийклмнопрстуфхцчшщъыьэюя");
        const ComposedScreen screen = Composer(resolve(project)).compose(0);
        QCOMPARE(screen.slotsWanted, QList<int>{0});
        QCOMPARE(spelled(screen.codes.copy({0, 0, 39, 1})),
                 "41 A0 42 A1 E0 45 A2 A3 A4 A5 A6 4B A7 4D 48 4F A8 50 43 54 A9 AA 58 E1 AB AC E2 AD AE 62 "
                 "AF B0 B1 D9 DA F0 F1 F2 F3");
        QCOMPARE(spelled(screen.codes.copy({0, 1, 33, 1})),
                 "61 B2 B3 B4 E3 65 B5 B6 B7 B8 B9 BA BB BC BD 6F BE 70 63 BF 79 E4 78 E5 C0 C1 E6 C2 C3 C4 "
                 "C5 C6 C7");
    }

    void aDescriptorBringsItsOwnRom_data()
    {
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("dots") << QByteArray("\"dots\": {\"a1\": \"##### #.... #....\"}");
        QTest::newRow("font") << QByteArray(R"("font": "own.bdf")");
        QTest::newRow("picture") << QByteArray(R"("picture": "chart.png", "zoom": 2)");
    }

    void aDescriptorBringsItsOwnRom()
    {
        QFETCH(QByteArray, source);
        const Workshop shop;
        shop.write("own.bdf",
                   "STARTFONT 2.1\nFONT own\nSIZE 8 75 75\nFONTBOUNDINGBOX 5 8 0 -1\nSTARTPROPERTIES "
                   "4\nFONT_ASCENT 7\nFONT_DESCENT 1\n"
                   "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR "
                   "alef\nENCODING 1488\n"
                   "SWIDTH 500 0\nDWIDTH 5 0\nBBX 5 3 0 4\nBITMAP\nF8\n80\n80\nENDCHAR\nENDFONT\n");
        QImage chart(16 * 12, 16 * 18, QImage::Format_RGB32);
        chart.fill(Qt::white);
        for (const QPoint pixel : pointsIn({0, 0, 10, 2}) + pointsIn({0, 0, 2, 6}))
            chart.setPixel(QPoint(0xA * 12, 18) + pixel, qRgb(0, 0, 0));
        QVERIFY(chart.save(shop.path("chart.png")));
        shop.write("m.json",
                   descriptorWith("\"id\": \"hebrew\", \"basedOn\": \"a00\", \"codes\": {\"A0\": \"Бא\"}, " +
                                  source));
        QCOMPARE(shop.cli("new p.lcdproj --module m.json").err, "");

        // The project opens without the descriptor and its files.
        for (const char *name : {"m.json", "own.bdf", "chart.png"})
            QVERIFY(QFile::remove(shop.path(name)));
        Project project = loadProject(shop.path("p.lcdproj"));
        QCOMPARE(project.config.rom().id(), "hebrew");
        project.screens[0].cells = cellsOfText("אБA");
        const Composer composer(resolve(project));
        const Picture picture = preview(composer, 0);
        QCOMPARE(spelled(picture.codes.copy({0, 0, 3, 1})), "A1 A0 41");
        QCOMPARE(spelled(picture.dots.copy({0, 0, 5, 4})), "##### #.... #.... .....");
        QCOMPARE(
            picture.dots.copy({5, 0, 5, 8}),
            preview(Composer(resolve(projectWith("char-16x2 cyrillic", "Б"))), 0).dots.copy({0, 0, 5, 8}));
        QCOMPARE(parseProject(formatProject(project)), project);
    }

    void aBadRomIsRefused_data()
    {
        QTest::addColumn<QByteArray>("rom");
        QTest::addColumn<QString>("cause");
        QTest::newRow("taken id") << QByteArray(R"("id": "a02")") << "rom.id";
        QTest::newRow("no blank") << QByteArray(R"("codes": {"41": "A"})") << "needs a blank at code 20";
        QTest::newRow("no dots") << QByteArray("\"codes\": {\"A0\": \"א\"}") << "there are no dots for א";
        QTest::newRow("code") << QByteArray(R"("codes": {"100": "A"})") << "not a code from 00 to FF";
        QTest::newRow("overlap") << QByteArray(R"("codes": {"41": "AB", "42": "C"})")
                                 << "into those of another key";
        QTest::newRow("rows") << QByteArray(R"("dots": {"41": "xo"})") << "expected rows";
        QTest::newRow("picture") << QByteArray(R"("picture": "none.png")") << "none.png is not a picture";
        QTest::newRow("font") << QByteArray(R"("codes": {"41": "A"}, "font": "none.bdf")") << "none.bdf";
    }

    void aBadRomIsRefused()
    {
        QFETCH(QByteArray, rom);
        QFETCH(QString, cause);
        const Workshop shop;
        LCD_VERIFY_CONTAINS(errorOf([&] { Catalogue().find(shop.write("m.json", descriptorWith(rom))); }),
                            cause);
    }

    void aProjectNamesNoFileForItsRom()
    {
        const QByteArray project =
            R"({"format": "lcdstudio-project", "version": 2, "screens": [{"name": "home"}], "module": {"id": "m", "descriptor": )" +
            descriptorWith(R"("basedOn": "a00", "picture": "chart.png")") + "}}";
        LCD_VERIFY_CONTAINS(errorOf([&] { parseProject(project); }), "rom.picture: unknown key");
    }
};

LCD_SUITE(RomTest);

} // namespace lcd::test

#include "rom_test.moc"

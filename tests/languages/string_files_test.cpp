#include "engine/base/files.h"
#include "engine/format/project_file.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/language_editing.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"

#include <QStringEncoder>

namespace lcd::test {

namespace {

Project small()
{
    return projectWith("char-16x2", "Door\nPrice €");
}

} // namespace

class StringFilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachFormatBringsEveryTextBack_data()
    {
        QTest::addColumn<int>("format");
        QTest::newRow("csv") << int(StringFormat::Csv);
        QTest::newRow("po") << int(StringFormat::Po);
        QTest::newRow("xliff") << int(StringFormat::Xliff);
    }

    void eachFormatBringsEveryTextBack()
    {
        QFETCH(int, format);
        const QStringList texts{"=SUM(A1)", "+ more", "- less",     "@home",       "'=quoted",
                                "'plain",   "a,b;c",  "say \"hi\"", "back\\slash", "<b>&amp;",
                                "True",     "key",    "two\nlines", "Ünï ドア"};
        Project plain = projectWith("char-40x4");
        Project whole = plain;
        addLanguage(whole, "de");
        for (const QString &text : texts) {
            plain.screens[0].items.append(
                {"l" + QString::number(texts.indexOf(text)), OnDots(), kind::Label{text}});
            translateText(whole, "de", {text}, texts[(texts.indexOf(text) + 1) % texts.size()]);
        }
        whole.screens = plain.screens;
        const QByteArray file = exportStrings(whole, StringFormat(format), {"de"});
        const ImportedStrings result = importStrings(plain, file);
        QCOMPARE(result.notes, QStringList());
        QCOMPARE(result.changed, texts.size());
        QCOMPARE(plain, whole);
        if (StringFormat(format) == StringFormat::Csv)
            QVERIFY(!QString(file).contains(
                QRegularExpression("(^|,)\"?[-=+@]", QRegularExpression::MultilineOption)));

        // What comes back as it went stays out of date.
        translateText(whole, "de", {"key"}, "alt", "old key");
        Project again = whole;
        QCOMPARE(importStrings(again, exportStrings(whole, StringFormat(format), {"de"})).changed, 0);
        QCOMPARE(again, whole);
    }

    void aFileHasContextAndWidth()
    {
        const Project project = small();
        QCOMPARE(exportStrings(project, StringFormat::Csv, {"DE", "fr"}),
                 "\xEF\xBB\xBFkey,context,width,en,de,fr\r\nhome.r1c1,\"home, row "
                 "1\",16,Door,,\r\nhome.r2c1,\"home, row 2\",16,Price €,,\r\n");
        LCD_VERIFY_CONTAINS(exportStrings(project, StringFormat::Po, {"de"}),
                            "#. home, row 1\n#. width: 16\n#, max-length:16\nmsgctxt \"home.r1c1\"\nmsgid "
                            "\"Door\"\nmsgstr \"\"\n");
        LCD_VERIFY_CONTAINS(exportStrings(project, StringFormat::Xliff, {"de"}),
                            "maxwidth=\"16\" size-unit=\"char\"");
        LCD_VERIFY_CONTAINS(errorOf([&] { exportStrings(project, StringFormat::Po, {"en"}); }),
                            "one language other than \"en\"");
        LCD_VERIFY_CONTAINS(errorOf([&] { exportStrings(project, StringFormat::Csv, {"german"}); }),
                            "not a language tag");
    }

    void aSheetComesBackAsSpreadsheetsSaveIt_data()
    {
        QTest::addColumn<QByteArray>("file");
        const QString sheet = "key,context,width,en,de\nhome.r1c1,\"home, row "
                              "1\",16,Door,Tür\nhome.r2c1,x,16,Price €,\"Preis, €\"\n";
        const auto with = [&](const QString &separator) {
            return QString(sheet).replace(QRegularExpression(",(?! )"), separator);
        };
        QTest::newRow("semicolons") << with(";").toUtf8();
        QTest::newRow("tabs in UTF-16") << QByteArray(QStringEncoder(
            QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(with("\t").replace("\n", "\r\n")));
        QTest::newRow("UTF-16 with no mark") << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(sheet));
        QTest::newRow("Windows-1252") << with(";").replace("€", QChar(0x80)).toLatin1();
        QTest::newRow("old Mac line ends") << QString(sheet).replace('\n', '\r').toUtf8();
        QTest::newRow("decomposed") << sheet.normalized(QString::NormalizationForm_D).toUtf8();
        QTest::newRow("no last line end") << sheet.trimmed().toUtf8();
        QTest::newRow("sep") << ("sep=;\n" + with(";")).toUtf8();
        QTest::newRow("under a title")
            << ("\"Texts; key, version 2\",,,,\nFor the 5\" model,,,,\n,,,,\n" + sheet + ",,,,\n\n").toUtf8();
        QTest::newRow("another case")
            << QString(sheet).replace("key,context,width,en,de", " Key ,CONTEXT,Width,EN,De").toUtf8();
        QTest::newRow("all quoted") << QByteArray(
            "\"key\";\"en\";\"German (de)\"\n\"home.r1c1\";\"Door\";\"Tür \"\n\"home.r2c1\";\"Price "
            "€\";\"Preis, €\"\n");
        QTest::newRow("headed by names") << QString(sheet).replace("en,de", "English,Deutsch").toUtf8();
        QTest::newRow("reordered") << QByteArray(
            "de,en,key\n\"Preis, €\",Price €,home.r2c1\n\nTür,Door,home.r1c1\n");
        QTest::newRow("sorted with its headings")
            << QByteArray("home.r1c1,Door,Tür\nhome.r2c1,Price €,\"Preis, €\"\nkey,en,de\n");
        QTest::newRow("without sources") << QByteArray("key,de\nhome.r1c1,Tür\nhome.r2c1,\"Preis, €\"\n");
        QTest::newRow("moved since") << QByteArray(
            "key,en,de\nhome.r2c1,Door,Tür\nold.r1c1,Price €,\"Preis, €\"\n");
        QTest::newRow("PO in Latin-1") << QByteArray(
            "msgid \"\"\nmsgstr \"Language: de\\nContent-Type: text/plain; charset=ISO-8859-15\\n\"\n\n"
            "msgid \"Door\"\nmsgstr \"\"\n\"T\xFC\"\n\"r\"\n#, fuzzy\n#~ msgid \"Gone\"\n#~ msgstr \"Weg\"\n"
            "msgctxt \"home.r2c1\"\nmsgid \"Price \xA4\"\nmsgstr \"Preis, \xA4\"\n");
        QTest::newRow("XLIFF 2") << QByteArray(
            "<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.0' srcLang='en' "
            "trgLang='de'><file id='f'>"
            "<unit id='home.r1c1'><segment state='final'><source>Door</source><target>T<mrk "
            "id='m'>ü</mrk>r</target></segment></unit>"
            "<unit id='2' name='home.r2c1'><segment><source>Price €</source><target>Preis, "
            "€</target></segment></unit></file></xliff>");
    }

    void aSheetComesBackAsSpreadsheetsSaveIt()
    {
        QFETCH(QByteArray, file);
        Project project = small();
        QCOMPARE(importStrings(project, file).notes, QStringList());
        QCOMPARE(tagsOf(project.languages), (QStringList{"en", "de"}));
        QCOMPARE(shownIn(project, "de"), "Tür|Preis, €");
        QCOMPARE(problemsOf(project), "");
    }

    void whatIsNotTakenIsReported()
    {
        Project project = small();
        const ImportedStrings result =
            importStrings(project, "key,en,de,remark\nhome.r1c1,Gate,Tor,ok\ngone,Window,Fenster\n"
                                   "home.r2c1,Price €,Preis\nhome.r2c1,Price €,Kosten\n");
        QCOMPARE(
            result.notes,
            (QStringList{
                "Column 4, \"remark\", was passed over, since its heading is not a language tag such as de.",
                "line 5: line 4 translates \"Price €\" too, so \"Kosten\" was not taken.",
                "line 2: the source of \"home.r1c1\" has changed from \"Gate\" to \"Door\", so \"Tor\" is "
                "marked as out of date.",
                "line 3: the key \"gone\" is unknown, and no one text reads \"Window\", so \"Fenster\" was "
                "not taken."}));
        QCOMPARE(project.languages[1].texts[{"Door"}], (Translation{"Tor", "Gate"}));

        // An empty cell takes nothing away, and an old sheet does not replace newer work.
        translateText(project, "de", {"Door"}, "Tür");
        LCD_VERIFY_CONTAINS(
            importStrings(project, "key,en,de\nhome.r1c1,Gate,Tor\nhome.r2c1,Price €,\n").notes.join(' '),
            "\"Tor\" was not taken");
        QCOMPARE(shownIn(project, "de"), "Tür|Preis");
    }

    void anOldColumnIsReportedAndCanBeLeftOut()
    {
        Project project = small();
        importStrings(project, "key,en,de\nhome.r1c1,Door,Tür\n");
        const QByteArray old = "key,en,de,fr\nhome.r1c1,Door,Tor,Porte\n";
        QCOMPARE(importStrings(project, old, {.language = "FR"}).notes, QStringList());
        QCOMPARE(shownIn(project, "de") + shownIn(project, "fr"), "Tür|Price €Porte|Price €");
        LCD_VERIFY_CONTAINS(errorOf([&] { importStrings(project, old, {.language = "it"}); }),
                            "only for de, fr");
        QCOMPARE(importStrings(project, old).notes,
                 QStringList("line 2: in German, \"Tor\" has replaced \"Tür\"."));

        const QStringList notes =
            importStrings(project, "key,en,de,it\nhome.r1c1,Gate,Gatter,Cancello\n").notes;
        QCOMPARE(notes.size(), 2);
        LCD_VERIFY_CONTAINS(notes[0], "so \"Cancello\" is marked as out of date");
        LCD_VERIFY_CONTAINS(notes[1], "so \"Gatter\" was not taken");
    }

    void charactersThatASpreadsheetLostAreNotTaken()
    {
        Project project = small();
        importStrings(project, "key,en,ru,pl\nhome.r1c1,Door,Дверь,Wyjdź\n");
        const ImportedStrings result =
            importStrings(project, "key;en;ru;pl;de\nhome.r1c1;Door;?????;Wyjd?;T\xFCr?\n");
        QCOMPARE(result.notes.filter("has lost characters").size(), 2);
        QCOMPARE(shownIn(project, "ru") + shownIn(project, "pl") + shownIn(project, "de"),
                 "Дверь|Price €Wyjdź|Price €Tür?|Price €");
        const QByteArray russian = "key;en;ru\nhome.r2c1;Price \x88;\xD6\xE5\xED\xE0\n";
        LCD_VERIFY_CONTAINS(errorOf([&] { importStrings(project, russian); }), "is not Russian");
        importStrings(project, russian, {.encoding = "windows-1251"});
        QCOMPARE(shownIn(project, "ru"), "Дверь|Цена");
    }

    void languagesAreAddedInTheOrderOfTheirColumns()
    {
        Project project = small();
        importStrings(project, "key,en,sv,fi,da\nhome.r1c1,Door,Port,Ovi,Port\n");
        QCOMPARE(tagsOf(project.languages).mid(project.languages.size() - 3).join(' '), "sv fi da");
    }

    void aProjectThatNamesNoLanguageTakesTheFiles()
    {
        Project project = projectWith("char-16x2", "Tür");
        importStrings(project, "key,de,en\nhome.r1c1,Tür,Door\n");
        QCOMPARE(tagsOf(project.languages), (QStringList{"de", "en"}));
        importStrings(project, "msgid \"Tür\"\nmsgstr \"Porte\"\n", {.fileName = "texts.fr.po"});
        importStrings(
            project,
            "msgid \"\"\nmsgstr \"Language: fr_FR\\n\"\n#, fuzzy\nmsgid \"Tür\"\nmsgstr \"Portail\"\n");
        QCOMPARE(project.languages.last().texts[{"Tür"}], (Translation{"Portail", unknownSource}));
        QCOMPARE(project.languages.size(), 3);
    }

    void aBadFileChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const QByteArray good = "key,en,de\nhome.r1c1,Door,Tür\n";
        QTest::newRow("empty") << QByteArray() << "it is empty";
        QTest::newRow("no headings") << QByteArray("Door,Tür\n") << "no row of headings";
        QTest::newRow("only headings") << QByteArray("key,en,de\n") << "no translation that can be taken";
        QTest::newRow("open quote") << good + "home.r2c1,\"Price,Preis\n"
                                    << "line 3: a quote is opened and never closed";
        QTest::newRow("two columns") << QByteArray("key,de,DE\n") << "two columns";
        QTest::newRow("another project") << QByteArray("key,en,de\na,b,c\n") << "none of its keys or texts";
        QTest::newRow("untranslated")
            << QByteArray("key,en,de\nhome.r1c1,Door,\n") << "no translation that can be taken";
        QTest::newRow("only the source")
            << QByteArray("key,en\nhome.r1c1,Door\n") << "no language but \"en\"";
        QTest::newRow("too long") << good + "home.r2c1,Price €," + QByteArray(1001, 'x')
                                  << "line 3: A text has at most 1000 characters";
        QTest::newRow("too wide") << good + QByteArray(300, ',') + "x"
                                  << "at most 256 columns";
        QTest::newRow("too many rows")
            << good + QByteArray("a,b,c\n").repeated(100001) << "at most 100000 texts";
        QTest::newRow("workbook") << QByteArray("PK\3\4....") << "save it as CSV";
        QTest::newRow("PO cut short")
            << QByteArray("msgid \"Door\"\nmsgstr \"Tü") << "line 2: expected a text in quotes";
        QTest::newRow("PO without a language")
            << QByteArray("msgid \"Door\"\nmsgstr \"Tür\"") << "does not say which language";
        QTest::newRow("XLIFF cut short") << QByteArray("<xliff><file target-language='de'><trans-unit "
                                                       "id='home.r1c1'><source>Door</source><target>T")
                                         << "line 1";
        QTest::newRow("entities") << QByteArray("<!DOCTYPE x [<!ENTITY a 'b'>]><xliff/>") << "no DOCTYPE";
    }

    void aBadFileChangesNothing()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        Project project = small();
        LCD_VERIFY_CONTAINS(errorOf([&] { importStrings(project, file); }), cause);
        QCOMPARE(project, small());
    }

    /// LibreOffice Calc saved that sheet, whose translations are model-made.
    void theThermostatSpeaksGermanRussianAndJapanese()
    {
        const Project project = translatedThermostat();
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(shownIn(project, "de", 3).mid(1), " Heizung  12min|Fenster schließe");
        QCOMPARE(shownIn(project, "ru", 2).left(16), ">Цель    22.0°C|");
        QCOMPARE(shownIn(project, "ja", 2).left(16), ">セッテイ    22.0°C|");
    }

    void theCommandLineDoesTheWholeRound()
    {
        const Workshop shop;
        saveProject(small(), shop.path("p.lcdproj"));
        const QByteArray before = shop.read("p.lcdproj");
        QCOMPARE(shop.cli("strings p.lcdproj --language de -o de.po").status, 0);
        QCOMPARE(shop.cli("strings p.lcdproj --language de -o de.txt").status, 2);
        shop.write("de.po", shop.read("de.po").replace("\"Door\"\nmsgstr \"\"", "\"Door\"\nmsgstr \"Tür\""));
        shop.write("bad.csv", "nothing");
        LCD_VERIFY_CONTAINS(shop.cli("import p.lcdproj de.po bad.csv --as strings").err,
                            "bad.csv: it has no row of headings");
        QCOMPARE(shop.read("p.lcdproj"), before);
        QCOMPARE(shop.cli("import p.lcdproj de.po --as strings").out,
                 "de.po: translations that are new or changed: 1 (de)\n");
        QCOMPARE(shop.cli("check p.lcdproj").status, 0);
        QCOMPARE(shop.cli("check p.lcdproj --strict").status, 1);
        QCOMPARE(shop.cli("check p.lcdproj --strict --language en").status, 0);
        for (const QString command : {"render p.lcdproj --language de", "play p.lcdproj --language DE",
                                      "play p.lcdproj --keys language=de"})
            LCD_VERIFY_CONTAINS(shop.cli(command + " --format text").out, "Tür");
        QCOMPARE(shop.cli("play p.lcdproj --language de --format values").out, "");
        LCD_VERIFY_CONTAINS(shop.cli("render p.lcdproj --language fr --format text").err,
                            "There is no language \"fr\"; the project has en, de");
        QVERIFY(shop.cli("plan p.lcdproj --screen home --language de").out.contains("54 F5 72"));
        QCOMPARE(shop.cli("export p.lcdproj --target c -o all").status, 0);
        LCD_VERIFY_CONTAINS(shop.read("all/ui.h"), "void ui_set_language(ui_language language);");
        QVERIFY(QFile::copy(shop.path("p.lcdproj"), shop.path("slip.lcdproj")));
        LCD_VERIFY_CONTAINS(shop.cli("import slip.lcdproj de.po").err, "import it with --as strings");
        QCOMPARE(shop.cli("export p.lcdproj --target c --language de -o de --remember").status, 0);
        QCOMPARE(loadProject(shop.path("p.lcdproj")).exportSettings.value_or(ExportSettings()).languages,
                 QStringList("de"));
    }
};

LCD_SUITE(StringFilesTest);

} // namespace lcd::test

#include "string_files_test.moc"

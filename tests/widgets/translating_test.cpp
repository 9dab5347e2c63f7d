#include "engine/format/project_file.h"
#include "engine/languages/language_editing.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"
#include "widgets/workspaces/play/live_playback.h"
#include "widgets/workspaces/texts/text_table.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

Project inGerman(const QString &text)
{
    Project project = projectWith("char-16x2", text);
    addLanguage(project, "de");
    return project;
}

QString filtersOf(const Studio &studio)
{
    const auto &box = studio.find<QComboBox>("textFilter");
    QStringList titles;
    for (int index = 0; index < box.count(); ++index)
        titles.append(box.itemText(index));
    return titles.join(", ");
}

QString sourcesOf(const Studio &studio)
{
    const QAbstractItemModel &model = *studio.find<TextTable>().model();
    QStringList sources;
    for (int row = 0; row < model.rowCount(); ++row)
        sources.append(model.index(row, TextTableModel::firstLanguageColumn).data().toString());
    return sources.join(", ");
}

} // namespace

class TranslatingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aProjectInOneLanguageShowsNoneOfIt()
    {
        Studio studio("char-16x2", "Door");
        QVERIFY(!studio.find<QComboBox>("shownLanguage").isVisible());
        studio.press("Ctrl+Shift+T");
        QVERIFY(studio.find<QComboBox>("shownLanguage").isVisible());
        QVERIFY(studio.text().size() > QString("Door|").size());
        studio.type("x");
        studio.press("Ctrl+Shift+T");
        QCOMPARE(studio.text(), "Door|");
        QCOMPARE(studio.undoSteps(), 0);
    }

    void theSwitchChangesTheCanvasTheThumbnailsAndPlay()
    {
        Studio studio(loadProject(":/examples/many-languages.lcdproj"));
        const auto thumbnail = [&] {
            QTest::qWait(50);
            return studio.find<QAbstractItemView>("screenList").viewport()->grab().toImage();
        };
        const QImage english = thumbnail();
        studio.press("Ctrl+T");
        QCOMPARE(studio.text(), "Tür         geöffnet|Druck        2,4 bar");
        QTRY_VERIFY(thumbnail() != english);
        studio.choose("shownLanguage", 2);
        studio.press("F5");
        QCOMPARE(spelled(studio.find<LivePlayback>().playback()->picture().characters),
                 "Porte        ouverte|Pression     2,4 bar");
        QCOMPARE(studio.undoSteps(), 0);
    }

    void typingOnTheGlassEditsTheLanguageOnShow()
    {
        Studio studio(inGerman("Door\nPrice"));
        studio.press("Ctrl+T");
        studio.dragCells({{1, 0}});
        studio.type("Tor");
        studio.press("Return");
        studio.type("Preiss");
        studio.press("Backspace, Home");
        studio.type("E-");
        QCOMPARE(studio.text(), "Tor|E-Preis");
        QCOMPARE(shownIn(studio.project(), "en"), "Door|Price");
        studio.press("Ctrl+Z, Ctrl+Z");
        QCOMPARE(studio.text(), "Door|Price");
    }

    void aMenuEntryIsTranslatedInPlace()
    {
        Studio studio(loadProject(":/examples/many-languages.lcdproj"));
        studio.clickItem("screenList", 1);
        studio.choose("shownLanguage", 1);
        studio.dragCells({{2, 1}});
        studio.type("Motor");
        LCD_VERIFY_CONTAINS(studio.text(), "|>Motor ");
        LCD_VERIFY_CONTAINS(shownIn(studio.project(), "en", 1), "| Pump ");
    }

    void aLanguageIsAddedAndTypedInTheTable()
    {
        Studio studio("char-16x2", "Door  Lid\nPrice");
        studio.press("Ctrl+6");
        studio.type("x");
        LCD_VERIFY_CONTAINS(studio.notice(), "typed on its screens");
        studio.onDialog([](QWidget &dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox *>()->lineEdit(), "de");
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.trigger("addLanguage");
        QCOMPARE(tagsOf(studio.project().languages).join(' '), "en de");
        QCOMPARE(studio.project().languages[1].decimalSeparator, U',');
        QCOMPARE(filtersOf(studio), "All texts (3), Missing (3), Too long (0), Out of date (0)");

        studio.find<TextTable>().setFocus();
        studio.type("Eingangstor");
        QCOMPARE(filtersOf(studio), "All texts (3), Missing (2), Too long (1), Out of date (0)");
        studio.press("Escape");
        studio.type("Tor");
        QCOMPARE(studio.text(), "Tor   Lid|Price");
        studio.press("Return");
        studio.type("Deckel");
        studio.press("Return");
        QCOMPARE(shownIn(studio.project(), "de"), "Tor   Deckel|Price");

        studio.choose("textFilter", TextTableModel::Missing);
        QCOMPARE(sourcesOf(studio), "Price");
        studio.choose("textFilter", TextTableModel::All);
        QTest::keyClicks(&studio.find<QLineEdit>("textSearch"), "deck");
        QCOMPARE(sourcesOf(studio), "Lid");
    }

    void aChangedSourceMakesItsTranslationOutOfDate()
    {
        Project project = inGerman("Door");
        translateText(project, "de", {"Door"}, "Tor");
        Studio studio(project);
        studio.dragCells({{4, 0}});
        studio.type("s");
        studio.press("Ctrl+T, Ctrl+6");
        QCOMPARE(filtersOf(studio), "All texts (1), Missing (0), Too long (0), Out of date (1)");
        QTest::mouseClick(&studio.find<QPushButton>("confirmTranslation"), Qt::LeftButton);
        QCOMPARE(problemsOf(studio.project()), "");
        QCOMPARE(shownIn(studio.project(), "de"), "Tor|");
    }

    void aContextTellsEqualTextsApart()
    {
        Studio studio(inGerman("Open\nOpen"));
        studio.press("Ctrl+T, Ctrl+6");
        QCOMPARE(sourcesOf(studio), "Open");
        studio.choose("textUse", 1);
        QTest::keyClicks(&studio.find<QLineEdit>("textContext"), "state\r");
        QCOMPARE(sourcesOf(studio), "Open, Open");
        studio.find<TextTable>().setFocus();
        studio.type("Offen");
        studio.press("Return");
        QCOMPARE(shownIn(studio.project(), "de"), "Open|Offen");
    }

    void aSheetGoesOutAndComesBackAsOneStep()
    {
        const Workshop shop;
        Studio studio(inGerman("Door\nPrice"));
        const Project before = studio.project();
        studio.press("Ctrl+6");
        studio.answerFileDialog(shop.path() + "/out.csv");
        studio.trigger("exportTexts");
        LCD_VERIFY_CONTAINS(shop.read("out.csv"), "key,context,width,en,de");

        QString said;
        studio.answerFileDialog(shop.write("bad.po", "msgid \"Door\nmsgstr \"Tor\"\n"));
        studio.answerMessage(QMessageBox::Ok, &said);
        studio.trigger("importTexts");
        LCD_VERIFY_CONTAINS(said, "line 1");
        QCOMPARE(studio.undoSteps(), 0);

        studio.answerFileDialog(shop.write(
            "back.csv",
            "key;en;de;fr\nhome.r1c1;Door;Tor;Porte\nhome.r2c1;Price;Preis;Prix\nold;Gone;Weg;\n"));
        studio.answerMessage(QMessageBox::Ok, &said);
        studio.trigger("importTexts");
        LCD_VERIFY_CONTAINS(said, "the key \"old\" is unknown");
        QCOMPARE(studio.text() + shownIn(studio.project(), "fr"), "Tor|PreisPorte|Prix");
        QCOMPARE(studio.project().languages.last().decimalSeparator, U',');
        studio.press("Ctrl+Z");
        QVERIFY(studio.project() == before);
    }

    void anOwnPlaceMovesOneLanguageAlone()
    {
        Studio studio(loadProject(":/examples/many-languages.lcdproj"));
        studio.press("Ctrl+T");
        studio.trigger("fieldTool");
        studio.dragCells({{15, 1}});
        studio.tick("elementOwnPlace");
        studio.dragCells({{15, 1}, {14, 1}, {12, 1}});
        LCD_VERIFY_CONTAINS(studio.text(), "|Druck     2,4 bar");
        LCD_VERIFY_CONTAINS(shownIn(studio.project(), "fr"), "|Pression     2,4 bar");
        studio.tick("elementOwnPlace");
        LCD_VERIFY_CONTAINS(studio.text(), "|Druck        2,4 bar");
    }

    void problemsOfOtherLanguagesAreListedWithTheirRemedy()
    {
        Project project = translatedThermostat();
        project.languages[indexOfTag(project.languages, "ru")].rom.clear();
        Studio studio(project);
        const auto &list = studio.find<QListWidget>("problems");
        const auto rowOfSlots = [&] {
            const QList<QListWidgetItem *> found = list.findItems("slots", Qt::MatchContains);
            return found.isEmpty() ? -1 : list.row(found.first());
        };
        QTRY_VERIFY_WITH_TIMEOUT(rowOfSlots() >= 0, 60000);
        studio.clickItem("problems", rowOfSlots());
        QCOMPARE(studio.document().language(), "ru");
        studio.press("Ctrl+6");
        LCD_VERIFY_CONTAINS(studio.find<QLabel>("textAdvice").text(), "Errors in Russian: 3.");
        studio.press("Ctrl+1");
        QTest::mouseClick(&studio.find<QPushButton>("switchRom"), Qt::LeftButton);
        QVERIFY(studio.project() == translatedThermostat());
    }

    void theExportTakesTheLanguagesThatAreTicked()
    {
        const Workshop shop;
        Project project = inGerman("Door");
        addLanguage(project, "fr");
        Studio studio(project);
        studio.onDialog([&](QWidget &dialog) {
            studio.tick("exportLanguage_de");
            studio.find<QLineEdit>("exportFolder").selectAll();
            QTest::keyClicks(&studio.find<QLineEdit>("exportFolder"), shop.path());
            dynamic_cast<QDialog &>(dialog).accept();
        });
        studio.press("Ctrl+E");
        LCD_VERIFY_CONTAINS(shop.read("ui.h"), "UI_LANGUAGE_FR");
        QVERIFY(!shop.read("ui.h").contains("UI_LANGUAGE_DE"));
        QCOMPARE(studio.project().exportSettings.value_or(ExportSettings()).languages.join(' '), "en fr");
    }
};

LCD_SUITE(TranslatingTest);

} // namespace lcd::test

#include "translating_test.moc"

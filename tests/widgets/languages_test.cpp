#include "engine/base/language.h"
#include "engine/display/catalogue.h"
#include "engine/editing/item_editing.h"
#include "engine/editing/new_elements.h"
#include "engine/link/bridge/wiring_guide.h"
#include "tests/support/places.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

void addLanguageRows()
{
    QTest::addColumn<QString>("code");
    for (const Language &language : Language::all())
        QTest::newRow(qPrintable(language.code)) << language.code;
}

/// Each source with its translation, which is empty if it is unfinished.
QList<std::pair<QString, QString>> textsOfCatalogue(const QString &path)
{
    QList<std::pair<QString, QString>> texts;
    for (QXmlStreamReader xml(readFile(path)); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"source")
            texts.append({xml.readElementText(), {}});
        else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type"))
            texts.last().second = xml.readElementText();
    }
    return texts;
}

/// What a translation must keep: placeholders, a mnemonic, options and file patterns.
QSet<QString> marksOf(const QString &text)
{
    static const QRegularExpression mark(R"(%\d+|\[\*\]|&(?=[^\s&])|--[a-z][-a-z]*[a-z]|\*\.[a-z0-9]+|;;)");
    QSet<QString> marks;
    for (const QRegularExpressionMatch &match : mark.globalMatch(text))
        marks.insert(match.captured());
    return marks;
}

} // namespace

class LanguagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void cleanup() { Language::install("en"); }

    void everyTextIsTranslated()
    {
        const Workshop shop;
        QStringList copies;
        for (const Language &language : Language::all().sliced(1))
            copies.append(shop.write(language.code + ".ts",
                                     readFile("translations/lcdstudio_" + language.code + ".ts")));
        QCOMPARE(runProgram(QCoreApplication::applicationDirPath() + "/../update-translations", copies,
                            shop.path())
                     .status,
                 0);
        QStringList faults;
        for (const QString &copy : std::as_const(copies)) {
            const QList<std::pair<QString, QString>> texts = textsOfCatalogue(copy);
            QVERIFY(texts.size() > 1000);
            for (const auto &[source, translation] : texts) {
                if (translation.isEmpty() || marksOf(source) != marksOf(translation))
                    faults.append(
                        formatted("%1: \"%2\" is \"%3\"", QFileInfo(copy).baseName(), source, translation));
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable("Use ./run translate.\n" + faults.join('\n')));
    }

    void theSystemsLanguageIsFollowedUnlessOneIsChosen()
    {
        QCOMPARE(Language::bestOf({"fr-FR", "de-AT", "en"}), "de");
        QCOMPARE(Language::bestOf({"zh-HK"}), "zh_TW");
        QCOMPARE(Language::bestOf({"zh-CN"}), "en");

        const Workshop shop;
        const auto help = [&] {
            return QString(
                shop
                    .run(formatted(
                        "env -u LCDSTUDIO_LANGUAGE LANGUAGE=de LC_ALL=C.UTF-8 \"%1/lcdstudio-cli\" --help",
                        QCoreApplication::applicationDirPath()))
                    .out);
        };
        LCD_VERIFY_CONTAINS(help(), "Befehle");
        Studio studio;
        studio.answerMessage(QMessageBox::Ok);
        studio.trigger("language-ja");
        LCD_VERIFY_CONTAINS(help(), "コマンド");
        Language::choose({});
    }

    void everyPlaceFitsASmallDisplay_data() { addLanguageRows(); }

    void everyPlaceFitsASmallDisplay()
    {
        QFETCH(QString, code);
        Language::install(code);
        QStringList faults;
        visitEveryPlace([&](const QString &place, QWidget &window) {
            const QSize room(1366, 740);
            if (window.size().boundedTo(room) != window.size())
                faults.append(formatted("%1 takes %2", place, toText(window.size())));
            for (const QScrollArea *area : window.findChildren<QScrollArea *>()) {
                if (area->isVisible() && area->widget()->width() > area->viewport()->width())
                    faults.append(
                        formatted("%1: %2 is too wide", place, area->widget()->metaObject()->className()));
            }
            for (const QComboBox *box : window.findChildren<QComboBox *>()) {
                QStyleOptionComboBox option;
                option.initFrom(box);
                const int field =
                    box->style()
                        ->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box)
                        .width();
                if (box->isVisible() && box->fontMetrics().elidedText(box->currentText(), Qt::ElideRight,
                                                                      field - 2) != box->currentText())
                    faults.append(formatted("%1: \"%2\" is cut", place, box->currentText()));
            }
            for (const QWidget *more : window.findChildren<QWidget *>("qt_toolbar_ext_button")) {
                if (more->isVisible() && more->parent()->objectName() == "mainToolBar")
                    faults.append(place + ": the tool bar overflows");
            }
        });
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void menusHaveKeysOfTheirOwn_data() { addLanguageRows(); }

    void menusHaveKeysOfTheirOwn()
    {
        QFETCH(QString, code);
        Language::install(code);
        Studio studio("t6963c-128x64");
        for (const char *workspace : {"showScreens", "showFonts", "showPictures", "showInspector"}) {
            studio.trigger(workspace);
            QSet<QKeySequence> taken;
            for (const QAction *menu : studio.window().menuBar()->actions()) {
                const QKeySequence key = QKeySequence::mnemonic(menu->text());
                QVERIFY2(!menu->isVisible() || !(key.isEmpty() || taken.contains(key)),
                         qPrintable(menu->text()));
                taken.insert(menu->isVisible() ? key : QKeySequence());
            }
        }
    }

    void newItemsAreNamedInTheLanguageUnlessCodeNamesThem()
    {
        Language::install("de");
        Screen screen;
        for (const Kind &kind :
             QList<Kind>{kind::Rectangle(), kind::Rectangle(), kind::Label(), kind::Number()})
            addElement(screen, {{}, OnDots(), kind});
        QCOMPARE(screen.elementNames(), QStringList({"Rechteck", "Rechteck 2", "Beschriftung", "number"}));
    }

    void theWiringGuideHasEveryNoteInAnyLanguage_data() { addLanguageRows(); }

    void theWiringGuideHasEveryNoteInAnyLanguage()
    {
        QFETCH(QString, code);
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            if (!spec->hasBus())
                continue;
            const auto notesIn = [&](const QString &language) {
                Language::install(language);
                return WiringGuide::of(ModuleConfig(spec), {}, Board::all().first()).notes;
            };
            const QStringList english = notesIn("en");
            const QStringList notes = notesIn(code);
            QCOMPARE(notes.size(), english.size());
            for (qsizetype index = 0; index < notes.size(); ++index)
                QCOMPARE(notes[index] == english[index], code == "en");
        }
    }

    void newFieldsCanBeShownInAnyLanguage_data() { addLanguageRows(); }

    void newFieldsCanBeShownInAnyLanguage()
    {
        QFETCH(QString, code);
        Language::install(code);
        for (const Kind &kind : QList<Kind>{kind::Text(), kind::Choice(), kind::Marquee()}) {
            Project project = projectWith("char-16x2");
            project.screens[0].fields.append(makeField(kind, {}, 8));
            QCOMPARE(Composer(resolve(project)).problems().value(0).message, "");
        }
    }
};

LCD_SUITE(LanguagesTest);

} // namespace lcd::test

#include "languages_test.moc"

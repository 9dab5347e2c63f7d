#include "engine/editing/new_elements.h"
#include "engine/format/project_file.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/look/theme.h"
#include "widgets/panels/start_page.h"

#include <QtWidgets>

namespace lcd::test {

class WindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void fromNewProjectToReopening()
    {
        const Workshop shop;
        const QString corner = "##### #.... #.... #.... ..... ..... ..... .....";
        {
            Studio studio;
            studio.clickCard("characterModules", "sdec-ssc2a16");
            studio.type("Best 25°C\nup ");
            QCOMPARE(studio.text(), "Best 25°C|up");

            QTest::mouseClick(&studio.find<QPushButton>("drawFirstGlyph"), Qt::LeftButton);
            QCoreApplication::processEvents();
            studio.dragInGlyph({{4, 0}, {0, 0}, {0, 3}});
            QCOMPARE(studio.shownCell({3, 1}), corner);
            studio.dragInGlyph({{0, 7}, {4, 7}});
            QVERIFY(studio.shownCell({3, 1}).endsWith("#####"));
            studio.press("Ctrl+Z");
            QCOMPARE(studio.shownCell({3, 1}), corner);

            QVERIFY(studio.window().isWindowModified());
            studio.answerFileDialog(shop.path("first"));
            studio.press("Ctrl+S");
            QVERIFY(!studio.window().isWindowModified());
            QVERIFY(studio.window().close());
        }
        Studio studio;
        studio.clickCard("recentProjects", shop.path("first.lcdproj"));
        QCOMPARE(studio.text(), "Best 25°C|up ▒");
        QCOMPARE(studio.shownCell({3, 1}), corner);
        QVERIFY(studio.window().windowTitle().startsWith("first"));
    }

    void unsavedWorkIsNeverDroppedUnasked()
    {
        const Workshop shop;
        Studio studio("char-16x2");
        studio.type("work");
        studio.answerMessage(QMessageBox::Cancel);
        QVERIFY(!studio.window().close());

        studio.trigger("startPage");
        studio.answerMessage(QMessageBox::Save);
        studio.onDialog([](QWidget &fileDialog) { fileDialog.close(); });
        studio.clickCard("characterModules", "char-20x4");
        QCOMPARE(studio.text(), "work|");

        studio.answerMessage(QMessageBox::Save);
        studio.answerFileDialog(shop.path("kept.lcdproj"));
        studio.clickCard("characterModules", "char-20x4");
        QCOMPARE(studio.project().config.spec().id, "char-20x4");
        QCOMPARE(textOfRow(loadProject(shop.path("kept.lcdproj")).screens[0].cells, 0), "work");
    }

    void aBadFileLeavesTheOpenProjectAlone()
    {
        const Workshop shop;
        Studio studio("char-16x2", "mine");
        QString said;
        studio.answerFileDialog(shop.write("<b>.lcdproj", "{"));
        studio.answerMessage(QMessageBox::Ok, &said);
        studio.press("Ctrl+O");
        LCD_VERIFY_CONTAINS(said, "<b>.lcdproj: line 1");
        QCOMPARE(studio.text(), "mine|");
    }

    void aFailedSaveKeepsTheWorkUnsaved()
    {
        const Workshop shop;
        Studio studio("char-16x2");
        studio.document().reset(studio.project(), shop.path("gone/p.lcdproj"));
        studio.type("x");
        QString said;
        studio.answerMessage(QMessageBox::Ok, &said);
        studio.press("Ctrl+S");
        LCD_VERIFY_CONTAINS(said, "Cannot write");
        QVERIFY(studio.window().isWindowModified());
    }

    void everyExampleOpensWithoutProblems()
    {
        const QFileInfoList examples = QDir(":/examples").entryInfoList();
        QVERIFY(!examples.isEmpty());
        Studio studio;
        const QListWidget &cards = studio.find<QListWidget>("examples");
        QTRY_VERIFY(cards.item(cards.count() - 1)->data(Qt::DecorationRole).value<QImage>().width() > 100);
        LCD_VERIFY_CONTAINS(cards.item(0)->toolTip(), "20×4 characters");
        for (const QFileInfo &example : examples) {
            studio.trigger("startPage");
            studio.clickCard("examples", example.filePath());
            QCOMPARE(formatProject(studio.project()), readFile(example.filePath()));
            QCOMPARE(studio.document().preview().composer().problems().value(0).message, "");
            QVERIFY(studio.document().path().isEmpty());
        }
    }

    void exportAsksOnceAndThenRepeats()
    {
        const Workshop shop;
        Studio studio("char-16x2", "A");
        studio.onDialog([&](QWidget &dialog) {
            studio.enter("exportFolder", shop.path("gen"));
            QVERIFY(!dialog.isVisible());
        });
        studio.press("Ctrl+E");
        LCD_VERIFY_CONTAINS(shop.read("gen/ui.c"), "0x41,");
        studio.type("Z");
        studio.press("Ctrl+E");
        LCD_VERIFY_CONTAINS(shop.read("gen/ui.c"), "0x5A,");
    }

    void importAndSavePictureUseFiles()
    {
        const Workshop shop;
        Studio studio("char-16x2", "first");
        studio.answerFileDialog(shop.write("second.txt", "from\r\nfile"));
        studio.trigger("importScreens");
        QCOMPARE(studio.text(), "from|file");
        studio.answerFileDialog(shop.path("shot"));
        studio.trigger("savePicture");
        QVERIFY(!QImage(shop.path("shot.png")).isNull());
        studio.press("Ctrl+Z");
        QCOMPARE(studio.text(), "first|");
    }

    void noTwoActionsShareAKey_data()
    {
        QTest::addColumn<QString>("workspace");
        QTest::newRow("screens") << "showScreens";
        QTest::newRow("fonts") << "showFonts";
    }

    void noTwoActionsShareAKey()
    {
        QFETCH(QString, workspace);
        Studio studio("t6963c-240x64");
        studio.trigger(workspace);
        QMap<QKeySequence, QString> owners;
        const auto isHiddenMenu = [](const QObject *owner) {
            return owner->inherits("QMenu") && !static_cast<const QMenu *>(owner)->menuAction()->isVisible();
        };
        for (const QAction *action : studio.window().findChildren<QAction *>()) {
            if (!action->isVisible() || std::ranges::any_of(action->associatedObjects(), isHiddenMenu))
                continue;
            for (const QKeySequence &key : action->shortcutContext() == Qt::WindowShortcut
                                               ? action->shortcuts()
                                               : QList<QKeySequence>()) {
                QVERIFY2(!key.isEmpty() && !owners.contains(key),
                         qPrintable(action->text() + " and " + owners.value(key)));
                owners.insert(key, action->text());
            }
        }
        QVERIFY(owners.size() > 20);
    }

    void theThemeReachesTheCanvas()
    {
        Studio studio("char-8x1");
        const auto desk = [&] { return studio.canvas().grab().toImage().pixelColor(2, 2).lightness(); };
        QVERIFY(desk() > 180);
        studio.trigger("darkTheme");
        QVERIFY(desk() < 60);
        QCOMPARE(Theme::choice(), Theme::Dark);
        studio.trigger("lightTheme");
    }

    void exportAsksBeforeReplacingTheUsersOwnFile()
    {
        const Workshop shop;
        shop.write("ui.c", "int mine;");
        Studio studio("char-16x2");
        studio.document().markSaved(shop.path("p.lcdproj"));
        studio.onDialog([](QWidget &dialog) {
            QTimer::singleShot(0, dialog.findChild<QPushButton *>("exportButton"), &QPushButton::click);
        });
        studio.answerMessage(QMessageBox::No);
        studio.onDialog([](QWidget &dialog) { dialog.close(); });
        studio.press("Ctrl+E");
        QCOMPARE(shop.read("ui.c"), "int mine;");
    }

    void aFirstExportAsksBeforeReplacingAnotherProjects()
    {
        const Workshop shop;
        shop.cli("new other.lcdproj --module char-20x4");
        shop.cli("export other.lcdproj --target c -o .");
        Studio studio("char-16x2");
        studio.onDialog(
            [&](QWidget &) { QTimer::singleShot(0, [&] { studio.enter("exportFolder", shop.path()); }); });
        QString said;
        studio.answerMessage(QMessageBox::Yes, &said);
        studio.press("Ctrl+E");
        LCD_VERIFY_CONTAINS(said, "not exported from this project");
        LCD_VERIFY_CONTAINS(shop.read("ui.h"), "char-16x2");

        studio.answerFileDialog(shop.path("own.lcdproj"));
        studio.press("Ctrl+S");
        LCD_VERIFY_CONTAINS(shop.read("own.lcdproj"), "\"output\": \".\"");
        QVERIFY(!studio.window().isWindowModified());
    }

    void aSketchBeginsWithTheBridgesWiring()
    {
        Studio studio("char-16x2");
        studio.onDialog([&](QWidget &dialog) {
            studio.choose("exportTarget", ExportSettings::Arduino);
            const QString bus = studio.find<QComboBox>("exportWires").currentText();
            dialog.close();
            QCOMPARE(bus, studio.find<QComboBox>("bridgeBus").currentText());
        });
        studio.press("Ctrl+E");
    }

    void savingAsksBeforeReplacingAnotherProgramsChanges()
    {
        const Workshop shop;
        shop.cli("new p.lcdproj --module char-16x2");
        Studio studio;
        studio.window().openProject(shop.path("p.lcdproj"));
        shop.write("extra.txt", "x");
        shop.cli("import p.lcdproj extra.txt");
        studio.type("mine");
        studio.answerMessage(QMessageBox::No);
        studio.press("Ctrl+S");
        QCOMPARE(loadProject(shop.path("p.lcdproj")).screens[0].name, "extra");
        studio.answerMessage(QMessageBox::Yes);
        studio.press("Ctrl+S, F2");
        studio.type("half typed");
        studio.press("Ctrl+S");
        QCOMPARE(loadProject(shop.path("p.lcdproj")).screens[0].name, "half typed");
    }

    void thePanelsKeepTheirSizesOverAVisitElsewhere()
    {
        Studio studio("char-16x2");
        const auto places = [&] {
            QTest::qWait(30);
            QList<QRect> all;
            for (const char *dock : {"screensDock", "propertiesDock", "paletteDock", "problemsDock"})
                all.append(studio.find<QWidget>(dock).geometry());
            return all;
        };
        const QList<QRect> before = places();
        for (const char *elsewhere : {"showInspector", "showFonts", "startPage", "showInspector"}) {
            studio.trigger(elsewhere);
            QTest::qWait(30);
            if (QString(elsewhere) == "startPage")
                studio.find<QPushButton>("backToProject").click();
            else
                studio.trigger("showScreens");
            QCOMPARE(places(), before);
        }
    }

    void theStartPageOpensAtItsTop()
    {
        Studio studio;
        QScrollBar &bar = *studio.find<StartPage>().verticalScrollBar();
        studio.clickCard("characterModules", "char-40x4");
        bar.setValue(bar.maximum());
        QVERIFY(bar.value() > 0);
        studio.trigger("startPage");
        QCOMPARE(bar.value(), 0);
    }

    void theProgramAnswersWithoutADisplay()
    {
        const auto run = [](const QStringList &words) {
            const Outcome outcome =
                runProgram(QCoreApplication::applicationDirPath() + "/lcdstudio", words, ".");
            return formatted("%1 %2", outcome.status, outcome.out + outcome.err);
        };
        QCOMPARE(run({"--version"}), "0 lcdstudio " LCDSTUDIO_VERSION "\n");
        LCD_VERIFY_CONTAINS(run({"--help"}), "0 Usage: ");
        LCD_VERIFY_CONTAINS(run({"--bogus"}), "2 lcdstudio: Unknown option 'bogus'. See");
        LCD_VERIFY_CONTAINS(run({"a.lcdproj", "b.lcdproj"}), "2 lcdstudio: A window holds one file");
        LCD_VERIFY_CONTAINS(run({"a.lcdproj"}), "1 lcdstudio: There is no display");
    }

    void importedTextLeavesAScreensFields()
    {
        const Workshop shop;
        Project project = projectWith("char-16x2", "Old");
        project.screens[0].fields = {makeField(kind::Number(), {0, 1}, 3)};
        Studio studio(project);
        studio.answerFileDialog(shop.write("home.txt", "New"));
        studio.trigger("importScreens");
        QCOMPARE(studio.text(), "New|123");
    }
};

LCD_SUITE(WindowTest);

} // namespace lcd::test

#include "window_test.moc"

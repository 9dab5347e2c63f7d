#include "engine/format/project_file.h"
#include "tests/support/interface_projects.h"
#include "tests/support/planted_sketch.h"
#include "tests/support/sketches.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "tests/support/waveform.h"
#include "widgets/controls/banner.h"
#include "widgets/workspaces/inspect/inspect_workspace.h"
#include "widgets/workspaces/inspect/inspected_glass.h"

namespace lcd::test {

namespace {

const QByteArray hastyTrace =
    "module char-8x2\ntimed\nwait 50000\ncmd 38\nwait 50\ncmd 0C\nwait 50\ndata 41 42\nwait 50\n"
    "cmd 40\nwait 50\ndata 1F\nwait 50\ncmd C0\nwait 50\ndata 00 43\nwait 50\ndata 44\n";

bool comesToShow(const Studio &studio, const QString &codes)
{
    const auto &inspection = studio.find<Inspection>();
    return QTest::qWaitFor(
        [&] { return inspection.recording() && spelled(inspection.module().codes()).startsWith(codes); },
        30000);
}

QString noticeOf(const Studio &studio)
{
    return studio.find<InspectWorkspace>().findChild<Banner *>()->message();
}

void accept(QWidget &dialog)
{
    dialog.findChild<QPushButton *>("acceptSource")->click();
}

void chooseIn(QWidget &dialog, const QString &box, const QString &entry)
{
    auto *list = dialog.findChild<QComboBox *>(box);
    list->setCurrentIndex(list->findText(entry, Qt::MatchStartsWith));
}

} // namespace

class InspectorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTraceIsSteppedScrubbedAndPlayed()
    {
        const Workshop shop;
        Studio studio;
        studio.find<QPushButton>("startInspecting").click();
        QVERIFY(!studio.find<QAction>("inspectPlan").isEnabled() &&
                !studio.find<QAction>("showScreens").isEnabled());
        studio.answerFileDialog(shop.write("t.bus", hastyTrace));
        studio.find<QPushButton>("openSourceButton").click();
        QVERIFY(comesToShow(studio, "41 20"));
        const auto &inspection = studio.find<Inspection>();
        const auto &steps = studio.find<QTableView>("stepList");
        QCOMPARE(steps.model()->index(6, 3).data().toString(), "Set DDRAM address 40: row 2, column 1");
        QCOMPARE(studio.find<QLabel>("findingTitle").text(), "Written while busy");
        for (const int position : {4, 9, 4}) {
            studio.find<QPushButton>("showFinding").click();
            QCOMPARE(inspection.position(), position);
            QCOMPARE(steps.currentIndex().row(), position - 1);
        }
        studio.press("Ctrl+Left, Ctrl+Left");
        QCOMPARE(spelled(inspection.module().codes()).left(2), "20");
        studio.press("Down");
        QCOMPARE(studio.find<QLabel>("stepPlace").text(), "Step 3 of 10");
        studio.find<QSlider>("stepSlider").setValue(0);
        QVERIFY(studio.find<InspectedGlass>().shownShades().isBlank());
        studio.press("F5");
        QTRY_COMPARE(inspection.position(), 10);
        QTRY_VERIFY(!studio.find<QAction>("playSteps").isChecked());
    }

    void aStatusReadSharesTheRowOfItsWrite()
    {
        const Workshop shop;
        Studio studio;
        studio.window().openProject(
            shop.write("polls.bus", "module char-16x2\nstatus\ncmd 38\nstatus\ndata 41\nstatus\n"));
        auto &steps = studio.find<QTableView>("stepList");
        QTRY_COMPARE(steps.model()->rowCount(), 3);
        QCOMPARE(steps.model()->index(1, 2).data(), "data 41");
        LCD_VERIFY_CONTAINS(steps.model()->index(1, 3).data(Qt::ToolTipRole).toString(), "Status: ready");
        steps.setCurrentIndex(steps.model()->index(1, 0));
        QCOMPARE(studio.find<Inspection>().position(), 4);
    }

    void aClickGoesToTheWrite()
    {
        const Workshop shop;
        Studio studio;
        studio.window().openProject(shop.write("t.bus", hastyTrace));
        QVERIFY(comesToShow(studio, "41 20"));
        const auto &inspection = studio.find<Inspection>();
        auto &glass = studio.find<InspectedGlass>();
        const auto clickCell = [&](QPoint cell) {
            QTest::mouseClick(glass.viewport(), Qt::LeftButton, {},
                              glass.placeOfDots(configOf("char-8x2").dotsOf(cell)).center().toPoint());
        };
        clickCell({5, 1});
        LCD_VERIFY_CONTAINS(noticeOf(studio), "Nothing has been written there");
        clickCell({0, 1});
        QCOMPARE(inspection.position(), 8);
        auto *ddram = studio.find<QWidget>("statePanel").findChild<QTabWidget *>()->currentWidget();
        const QAbstractItemModel *bytes = static_cast<QTableView *>(ddram)->model();
        const auto markOf = [&](int row, int column) {
            return bytes->index(row, column).data(Qt::BackgroundRole);
        };
        QVERIFY(markOf(4, 0).value<QColor>().alpha() > markOf(0, 0).value<QColor>().alpha() &&
                markOf(0, 0).isValid() && !markOf(0, 1).isValid());
        QTest::mouseClick(static_cast<QTableView *>(ddram)->viewport(), Qt::LeftButton, {}, {4, 4});
        QCOMPARE(inspection.position(), 3);
    }

    void channelsAreChosenAndTheGlassBecomesAScreen()
    {
        const Workshop shop;
        Waveform wave(configOf("char-16x2"), Waveform::EightWires);
        wave.play(stepsOf("cmd 38 0C 40; data 1 2 3 4 5 6 7 8; cmd 80; data 4F 4B 00"));
        wave.names[0] = "<b>first";
        Studio studio("char-16x2", "mine");
        studio.onDialog([](QWidget &dialog) {
            QCOMPARE(dialog.findChild<QLabel *>("sourceObstacle")->text(), "Still to choose: RS");
            QVERIFY(!dialog.findChild<QPushButton *>("acceptSource")->isEnabled());
            chooseIn(dialog, "signal-rs", "<b>first");
            accept(dialog);
        });
        studio.window().openProject(shop.write("old product.csv", wave.toCsv()));
        QVERIFY(comesToShow(studio, "4F 4B 00"));
        const Bitmap glass = studio.find<Inspection>().module().dots(BlinkPhase::Visible);
        studio.type("x");
        studio.press("Ctrl+Return");
        QVERIFY(studio.canvas().isVisible() && studio.document().preview().picture().dots == glass);
        QCOMPARE(studio.document().screen().name, "old product");
        studio.press("Ctrl+Z");
        QVERIFY(studio.project() == projectWith("char-16x2", "mine"));
    }

    void anotherModulesGlassStartsAProject()
    {
        const Workshop shop;
        Studio studio("char-20x4");
        studio.window().openProject(shop.write("t.bus", hastyTrace));
        QVERIFY(comesToShow(studio, "41 20"));
        studio.onDialog([](QWidget &question) { question.findChild<QPushButton *>("answer0")->click(); });
        studio.trigger("captureScreen");
        QCOMPARE(studio.project().config.spec().id, "char-8x2");
        QCOMPARE(studio.text(), "A|▒D");
        QVERIFY(studio.document().isModified());
    }

    void firmwareRunsAgainWhenItIsRebuilt()
    {
        const Workshop shop;
        Studio studio;
        studio.onDialog([](QWidget &dialog) {
            chooseIn(dialog, "wiringPreset", "LCD keypad shield");
            QCOMPARE(dialog.findChild<QComboBox *>("signal-e")->currentText(), "D9");
            dialog.findChild<QSpinBox *>("runTime")->setValue(1);
            accept(dialog);
        });
        studio.window().openProject(PlantedSketch{"A"}.build(shop));
        QVERIFY(comesToShow(studio, "41"));
        QVERIFY(!studio.window().findChild<QLabel *>("findingTitle"));
        shop.write("out/own.ino.elf", "\177ELF");
        QTRY_VERIFY(noticeOf(studio).contains("damaged or cut short"));
        QVERIFY(comesToShow(studio, "41"));
        QDir(shop.path("out")).removeRecursively();
        PlantedSketch{"B", ""}.build(shop);
        QVERIFY(comesToShow(studio, "42"));
        QCOMPARE(studio.find<QLabel>("findingTitle").text() + noticeOf(studio), "Strobe too short");
    }

    void aClickPressesAPinOfTheFirmware()
    {
        const Workshop shop;
        shop.write("p.lcdproj", formatProject(settingsMenuProject()));
        shop.cli("export p.lcdproj --target arduino --input buttons -o .");
        shop.write("ui/ui.ino", shop.read("ui/ui.ino")
                                    .replace("ui_begin();", "Serial.begin(9600); ui_begin();")
                                    .replace("(void)variable;", "Serial.println(ui_get_heat() + variable);"));
        QCOMPARE(buildSketch(shop, "ui"), "");
        Project project = settingsMenuProject();
        project.exportSettings = {.target = ExportSettings::Arduino, .hasFourWires = true};
        Studio studio(project);
        studio.onDialog([](QWidget &dialog) {
            chooseIn(dialog, "wiringPreset", "LiquidCrystal");
            dialog.findChild<QSpinBox *>("runTime")->setValue(1);
            accept(dialog);
        });
        studio.window().openProject(shop.path("out/ui.ino.elf"));
        QVERIFY(comesToShow(studio, "3E 42"));
        for (const QString pin : {"down", "D8", "up", "ok"})
            studio.find<QPushButton>("press_" + pin).click();
        QVERIFY(comesToShow(studio, "20 42"));
        QCOMPARE(studio.find<QPlainTextEdit>("serialOutput").toPlainText(), "36\n");
        studio.find<QPushButton>("forgetInputs").click();
        QVERIFY(comesToShow(studio, "3E 42"));
    }

    void theOpenCommandTakesATraceToo()
    {
        const Workshop shop;
        Studio studio("char-16x2");
        studio.answerFileDialog(shop.write("t.bus", hastyTrace));
        studio.trigger("open");
        QVERIFY(comesToShow(studio, "41"));
    }

    void readingCanBeCancelled()
    {
        const Workshop shop;
        Studio studio("char-16x2", "plan");
        studio.press("Ctrl+3");
        studio.trigger("inspectPlan");
        QVERIFY(comesToShow(studio, "70 6C"));
        auto &inspection = studio.find<Inspection>();
        const ModuleConfig config = configOf("char-16x2");
        inspection.open(
            FirmwareFile{PlantedSketch().build(shop),
                         {config, wiringOfPreset(WiringPreset::KeypadShield, config), 600000 * millisecond}});
        QTRY_VERIFY(studio.find<QProgressBar>("readingProgress").isVisible());
        studio.press("Esc");
        QTRY_VERIFY(!inspection.isLoading());
        QVERIFY(comesToShow(studio, "70 6C"));
        inspection.reload();
    }

    void thePlanFollowsTheScreen()
    {
        Studio studio("char-16x2", "A");
        studio.press("Ctrl+3");
        studio.trigger("inspectPlan");
        studio.press("Ctrl+1");
        studio.type("B");
        studio.press("Ctrl+3");
        QVERIFY(comesToShow(studio, "42"));
    }

    void aProgramDrawsOnTheVirtualDisplay()
    {
        const Workshop shop;
        Studio studio("char-16x2");
        studio.press("Ctrl+3");
        studio.onDialog([&](QWidget &dialog) {
            studio.enter("guestLink", shop.path("port"));
            accept(dialog);
        });
        studio.trigger("listen");
        const auto send = [&](const QByteArray &bytes) {
            QFile port(shop.path("port"));
            return port.open(QIODevice::WriteOnly | QIODevice::ExistingOnly) &&
                   port.write(bytes) == bytes.size();
        };
        QVERIFY(send("AB") && comesToShow(studio, "41 42"));
        studio.press("Ctrl+Left");
        const auto &inspection = studio.find<Inspection>();
        const qsizetype position = inspection.position();
        QVERIFY(send("C"));
        QTRY_COMPARE(studio.find<QTableView>("stepList").model()->rowCount(), position + 2);
        QCOMPARE(inspection.position(), position);
        studio.trigger("inspectPlan");
        QVERIFY(!QFileInfo(shop.path("port")).isSymLink());
    }
};

LCD_SUITE(InspectorTest);

} // namespace lcd::test

#include "inspector_test.moc"

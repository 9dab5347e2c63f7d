#include "engine/format/project_file.h"
#include "tests/support/interface_projects.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/device/device.h"
#include "widgets/workspaces/play/played_glass.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

const Playback *playbackOf(const Studio &studio)
{
    return studio.find<LivePlayback>().playback();
}

QString playedRow(const Studio &studio, int row)
{
    return playbackOf(studio) ? spelled(playbackOf(studio)->picture().characters).section('|', row, row)
                              : "not played";
}

} // namespace

class PlayWorkspaceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void theKeyboardTheKeypadAndTheWheelWorkTheMenu()
    {
        Studio studio(settingsMenuProject());
        studio.press("F5, Return, Down, Return");
        auto &glass = studio.find<PlayedGlass>();
        const QPointF middle = glass.rect().center();
        QWheelEvent wheel(middle, middle, {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(glass.viewport(), &wheel);
        QTest::mouseClick(&studio.find<QPushButton>("key_ok"), Qt::LeftButton);
        QCOMPARE(playedRow(studio, 1), ">Heat            36");
        QTRY_VERIFY(glass.shownShades() == shadesOf(playbackOf(studio)->picture().dots));
        const QString log = studio.find<QPlainTextEdit>("playLog").toPlainText();
        LCD_VERIFY_CONTAINS(log, "action begin\n");
        LCD_VERIFY_CONTAINS(log, "change heat=36");

        studio.find<QSlider>("play_fanSlider").setValue(70);
        QCOMPARE(playedRow(studio, 2), " Draft           70");
        studio.trigger("restartPlay");
        QCOMPARE(playedRow(studio, 1), " Heat            35");
        studio.press("F5");
        QVERIFY(studio.canvas().isVisible() && !playbackOf(studio) && !studio.document().isModified());
    }

    void aRestartDropsAValueThatIsHalfTyped()
    {
        Studio studio(settingsMenuProject());
        studio.press("F5, Return");
        const QString atStart = playedRow(studio, 2);
        auto *number = studio.find<QWidget>("play_fan").findChild<QDoubleSpinBox *>();
        number->setFocus();
        number->selectAll();
        studio.type("70");
        studio.press("Shift+F5, Return");
        QCOMPARE(playedRow(studio, 2), atStart);
    }

    void itEndsWithAnotherWorkspaceOrProject()
    {
        Studio studio(settingsMenuProject());
        studio.press("F5, Ctrl+4");
        QVERIFY(!playbackOf(studio) && !studio.find<QAction>("play").isChecked());
        studio.press("F5");
        QVERIFY(playbackOf(studio));
        studio.document().reset(projectWith("t6963c-128x64"), {});
        QVERIFY(!playbackOf(studio) && !studio.find<PlayedGlass>().isVisible());
    }

    void anErrorIsNamedInPlaceOfPlaying()
    {
        Project project = settingsMenuProject();
        project.variables.removeFirst();
        Studio studio(project);
        studio.press("F5");
        LCD_VERIFY_CONTAINS(studio.notice(), "uses \"heat\"");
        QVERIFY(studio.canvas().isVisible() && !studio.find<QAction>("play").isChecked());
    }

    void liveMirrorsItToTheBridge()
    {
        Studio studio(settingsMenuProject());
        auto &device = studio.find<Device>();
        device.changeSettings([](DeviceSettings &settings) { settings.isSimulated = true; });
        studio.press("F5, F6, Down, Down, Down, Down, Return");
        QCOMPARE(playedRow(studio, 3), ">Lamps           On↓");
        QVERIFY(device.simulatedBoard());
        QTRY_VERIFY_WITH_TIMEOUT(
            device.simulatedBoard()->picture().second.dots == playbackOf(studio)->picture().dots, 30000);
        studio.press("F5");
        QTRY_VERIFY_WITH_TIMEOUT(device.simulatedBoard()->picture().second.dots ==
                                     studio.document().preview().picture().dots,
                                 30000);
    }
};

LCD_SUITE(PlayWorkspaceTest);

} // namespace lcd::test

#include "play_workspace_test.moc"

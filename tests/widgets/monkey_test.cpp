#include "engine/format/project_file.h"
#include "tests/support/monkey.h"
#include "tests/support/suite.h"
#include "widgets/document/document.h"
#include "widgets/look/theme.h"

namespace lcd::test {

/// LCDSTUDIO_MONKEY_ACTIONS is the number for all examples together, and LCDSTUDIO_FIRST_SEED gives others.
class MonkeyTest : public QObject
{
    Q_OBJECT

    static constexpr int actionsInARound = 500;

private Q_SLOTS:
    void undoingEverythingGivesTheOriginalFile_data()
    {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("seed");
        const QFileInfoList examples = QDir(":/examples").entryInfoList();
        const int rounds = std::max(
            int(examples.size()), qEnvironmentVariableIntValue("LCDSTUDIO_MONKEY_ACTIONS") / actionsInARound);
        const int first = qEnvironmentVariableIntValue("LCDSTUDIO_FIRST_SEED");
        for (int seed = first; seed < first + rounds; ++seed) {
            const QFileInfo &example = examples[seed % examples.size()];
            QTest::addRow("%s#%d", qPrintable(example.baseName()), seed) << example.filePath() << seed;
        }
    }

    void undoingEverythingGivesTheOriginalFile()
    {
        QFETCH(QString, example);
        QFETCH(int, seed);
        QSettings().clear();
        Theme::apply(Theme::Light);
        MainWindow window;
        window.resize(1366, 740);
        window.start();
        window.finishStarting();
        Document &document = window.document();
        document.reset(loadProject(example), {});
        QVERIFY(QTest::qWaitForWindowActive(&window));

        int staleScenes = 0;
        QObject watcher;
        document.follow(Change::Scene, &watcher, [&] {
            const Scene fresh = resolve(document.project(), document.shownTrial());
            staleScenes += document.preview().composer().scene().screens != fresh.screens;
        });

        Monkey monkey(window, seed);
        monkey.play(actionsInARound);
        // A round may pass in workspaces where little can be edited. A window that is stuck still fails.
        if (document.history().count() == 0)
            monkey.play(4 * actionsInARound);

        QCOMPARE(staleScenes, 0);
        document.cancelGesture();
        QUndoStack &history = document.history();
        QCOMPARE_GT(history.count(), 0);
        history.setIndex(history.count());
        const QByteArray edited = formatProject(document.project());
        QCOMPARE(errorOf([&] { QCOMPARE(formatProject(parseProject(edited)), edited); }),
                 "(nothing was thrown)");
        history.setIndex(0);
        QCOMPARE(formatProject(document.project()), readFile(example));
    }
};

LCD_SUITE(MonkeyTest);

} // namespace lcd::test

#include "monkey_test.moc"

#include "engine/editing/navigation_editing.h"
#include "engine/format/project_file.h"
#include "engine/model/references.h"
#include "engine/scene/bindings.h"
#include "engine/simulate/simulated_board.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/sketches.h"
#include "tests/support/suite.h"
#include "tests/support/user_session.h"

namespace lcd::test {

/// Random interfaces must behave alike in the preview, in Play, in C, in Python and on an Uno.
class SameEverywhereTest : public QObject
{
    Q_OBJECT

    /// LCDSTUDIO_FIRST_SEED gives other seeds.
    static void addInterfaceRows(int seeds)
    {
        QTest::addColumn<QString>("config");
        QTest::addColumn<unsigned>("seed");
        auto seed = unsigned(qEnvironmentVariableIntValue("LCDSTUDIO_FIRST_SEED"));
        for (const QString config : {"char-20x4", "char-16x2 a02", "char-40x4", "char-16x1-split",
                                     "char-20x1 5x10", "t6963c-160x80 6x8", "t6963c-128x64", "ssd1306-128x64",
                                     "st7920-128x64 8x8 upside-down", "ks0108-192x64", "bitmap-150x75"}) {
            // The bitmapped modules share all but their drivers.
            const int rounds = configOf(config).traits().hasTextLayer ? seeds : seeds / 2;
            for (int round = 0; round < rounds; ++round, ++seed)
                QTest::addRow("%s#%u", qPrintable(config), seed) << config << seed;
        }
    }

    /// Every other seed has the least limit of writes that the module allows, or near it.
    static ExportSettings settingsFor(const Project &project, unsigned seed)
    {
        const bool hasPixels = project.config.traits().hasPixels;
        // Such a display takes at least a whole row of strips in a tick.
        if (!project.config.traits().hasTextLayer)
            return {.tickWrites = seed % 2 == 0 ? 0 : 260};
        return {.hasFourWires = !hasPixels && seed % 3 == 0,
                .tickWrites = seed % 2 == 0 ? 0
                              : hasPixels   ? 75
                                            : 24};
    }

    /// An Uno has no room for all of a random interface.
    static void keepScreens(Project &project, const std::function<bool(const Screen &)> &isKept)
    {
        for (int index = int(project.screens.size()) - 1; index >= 0; --index) {
            if (!isKept(project.screens.at(index)))
                removeScreen(project, index);
        }
    }

private Q_SLOTS:
    void playShowsThePreview_data() { addInterfaceRows(8); }

    void playShowsThePreview()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        Project project = randomInterface(configOf(config), seed);
        QCOMPARE(formatProject(parseProject(formatProject(project))), formatProject(project));
        project.screens.changeEach([](Screen &screen) { screen.navigation.timeout.reset(); });
        Dice dice(seed);
        Composer composer(resolve(project));
        const Screens screens = composer.scene().screens;
        Playback playback(composer);
        Trial trial;
        for (int screen = 0; screen < project.countOf(Screen::Shown); ++screen) {
            const Screen &design = screens[screen];
            // Such a pop-up takes the mode of the blank screen under it, which is that of the first pop-up.
            const Screen &first = *std::ranges::find_if(
                screens, [&](const Screen &one) { return one.navigation.isPopup || &one == &design; });
            if (design.navigation.isPopup && (design.menu() || first.menu()) && &first != &design &&
                project.config.traits().hasPixels)
                continue;
            playback.show(screen);
            qint64 time = 0;
            for (const int elapsed : {0, 0, 260, 300, 0, 450, 0, 5000}) {
                for (const Variable &variable : elapsed == 0 && time > 0 ? project.variables : Variables()) {
                    const int member = dice.below(int(variable.values.size()));
                    const Value value = randomValue(dice, variable);
                    playback.set({variable.name, member}, value);
                    const Value old =
                        Readings(composer.scene().variables, trial).valueOf({variable.name, member});
                    trial.values[{variable.name, member}] = variable.after(old, value);
                }
                // A menu keeps its entry when those before it appear, and the preview shows the first.
                if (design.menu() && time > 0) {
                    playback.show(screen);
                    time = 0;
                }
                playback.tick(elapsed);
                composer.update(resolve(project, trial));
                const Picture wanted =
                    preview(composer.family(), composer.compose(screen, {time += elapsed}));
                const Picture shown = playback.picture();
                QVERIFY2(areAlike(shown, wanted, project.config),
                         qPrintable(formatted("%1 at %2 ms: %3", design.name, time,
                                              differenceOf(shown.dots, wanted.dots))));
            }
        }
    }

    void theCDoesAsPlay_data() { addInterfaceRows(4); }

    void theCDoesAsPlay()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        const Project project = randomInterface(configOf(config), seed);
        const ExportSettings settings = settingsFor(project, seed);
        const bool hurries = seed % 4 == 3;
        const UserSession session(project, seed, 400);
        const Workshop shop;
        exportInto(shop, project, settings);
        shop.write("session.inc", session.inC(hurries));
        const Outcome outcome =
            runOnHost(shop, "session();", settings.hasFourWires ? "-DSESSION -DFOUR_WIRES" : "-DSESSION");
        const QString differences = session.differences(outcome, hurries, settings.tickWrites);
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void thePythonDoesAsPlay_data() { addInterfaceRows(4); }

    void thePythonDoesAsPlay()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        const Project project = randomInterface(configOf(config), seed);
        const ExportSettings settings = settingsFor(project, seed);
        const bool hurries = seed % 4 == 3;
        const UserSession session(project, seed, 300);
        const QString differences = session.differences(
            runInPython(project, settings, session.inPython(hurries)), hurries, settings.tickWrites);
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void aSketchShowsTheInstrumentsAsPlayDoes_data()
    {
        QTest::addColumn<QString>("config");
        QTest::addColumn<QString>("kept");
        QTest::newRow("on cells") << "char-20x4"
                                  << "sparks|frame.*|component.*";
        for (const char *kept : {"dials", "dials 2", "words|sparks", "frame.*|component.*"})
            QTest::newRow(kept) << "t6963c-128x64" << kept;
    }

    void aSketchShowsTheInstrumentsAsPlayDoes()
    {
        QFETCH(QString, config);
        QFETCH(QString, kept);
        Project project = randomInterface(configOf(config), 24);
        const QRegularExpression names(QRegularExpression::anchoredPattern(kept));
        keepScreens(project, [&](const Screen &screen) { return names.match(screen.name).hasMatch(); });
        QVERIFY(project.countOf(Screen::Shown) > 0);
        project.screens.changeEach(forgetSampleItems);
        const QString differences = UserSession(project, 24, 40).differencesOnUno(project);
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void aSketchDoesAsPlayWhenItsPinsArePressed_data()
    {
        QTest::addColumn<QString>("config");
        QTest::addColumn<unsigned>("seed");
        QTest::addColumn<QString>("input");
        QTest::newRow("buttons") << "char-20x4" << 4u << "buttons";
        QTest::newRow("encoder") << "char-20x4" << 8u << "encoder";
        QTest::newRow("shield") << "char-16x2" << 16u << "keypad-shield";
        QTest::newRow("graphic") << "t6963c-128x64" << 20u << "buttons";
    }

    /// The board's time cannot be matched to the millisecond, so nothing here depends on time but the
    /// blinking of an editor, which is over by each look.
    void aSketchDoesAsPlayWhenItsPinsArePressed()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        QFETCH(QString, input);
        Project project = randomInterface(configOf(config), seed);
        static const QRegularExpression large("^(dials|words|sparks|frame|component)");
        if (project.config.traits().hasPixels)
            keepScreens(project, [](const Screen &screen) { return !screen.name.contains(large); });
        project.screens.changeEach([](Screen &screen) {
            screen.navigation.timeout.reset();
            screen.navigation.keys.removeIf(
                [](auto key) { return key.key() == "left" || key.key() == "right" || key.key() == "extra"; });
            screen.frames.resize(1);
            screen.fields.removeIf([](const Element &field) { return field.stepMilliseconds() != nullptr; });
            screen.items.removeIf([](const Element &item) { return item.scrolls(); });
            for (Elements *layer : {&screen.fields, &screen.items}) {
                for (Element &element : *layer)
                    element.binding.blinksIf = element.binding.movesIf = {};
            }
            forgetSampleItems(screen);
        });
        const auto hasMenu = [](const Screen &screen) { return screen.menu() != nullptr; };
        project.screens.move(
            std::ranges::distance(project.screens.begin(), std::ranges::find_if(project.screens, hasMenu)),
            0);
        ExportSettings settings{.target = ExportSettings::Arduino,
                                .hasFourWires = !project.config.traits().hasPixels};
        settings.set("input", input);
        const BoardWiring wiring = BoardWiring::ofSketch(settings, project.config);
        if (input != "keypad-shield")
            settings.set("pins", input == "encoder" ? "a=A5,b=13,ok=10" : "up=A5,down=13,ok=10,back=1");
        const Workshop shop;
        exportInto(shop, project, settings);
        const QString complaints = buildSketch(shop, "ui");
        QVERIFY2(complaints.isEmpty(), qPrintable(complaints));
        BusRunner lcd(project.config, BusRunner::Timed);
        SimulatedBoard uno(FirmwareImage::load(shop.path("out/ui.ino.elf")), wiring, lcd);
        Playback playback{Composer(resolve(project))};
        playback.show(0);
        Dice dice(seed);
        InputScript script;
        uno.runUntil(500 * millisecond);
        for (int step = 0; step < 60; ++step) {
            const int key = QList{0, 1, 1, 2, 2, 2, 3}[dice.below(7)];
            Nanoseconds end = 0;
            if (input == "encoder" && key < 2)
                end = script.turn(uno.now(), parseBoardPin("A5"), 13, key == 1 ? 1 : -1);
            else if (input == "encoder")
                end = script.press(uno.now(), "10", (key == 3 ? 560 : 80) * millisecond);
            else
                end = script.press(uno.now(),
                                   (input == "buttons" ? QStringList{"A5", "13", "10", "1"}
                                                       : QStringList{"up", "down", "select", "left"})[key]);
            uno.setInputs(script);
            uno.runUntil(end + 300 * millisecond);
            playback.press((input == "encoder" ? QStringList{"ccw", "cw", "ok", "back"}
                                               : QStringList{"up", "down", "ok", "back"})[key]);
            playback.tick(0);
            const Bitmap shown = lcd.module().dots(BlinkPhase::Visible);
            QVERIFY2(
                shown == playback.picture().dots,
                qPrintable(formatted("step %1: %2", step, differenceOf(shown, playback.picture().dots))));
        }
        QCOMPARE(complaintsOf(lcd), "");
    }
};

LCD_SUITE(SameEverywhereTest);

} // namespace lcd::test

#include "same_everywhere_test.moc"
#include <QRegularExpression>

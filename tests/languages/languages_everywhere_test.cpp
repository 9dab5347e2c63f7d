#include "engine/format/project_file.h"
#include "engine/model/languages.h"
#include "engine/play/playback.h"
#include "tests/support/bench.h"
#include "tests/support/firmware_sizes.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"
#include "tests/support/user_session.h"

namespace lcd::test {

namespace {

/// Each screen is shown in one language and then changed to the next, so that nothing of the first may stay.
QString differencesFromPreview(const Project &project)
{
    const Editions editions(project);
    Playback playback(editions);
    const QStringList tags = tagsOf(project.languages);
    for (const QString &tag : tags) {
        const Composer composer(resolve(project, {.language = tag}));
        for (int screen = 0; screen < composer.scene().screens.size(); ++screen) {
            const Screen &design = composer.scene().screens[screen];
            // Such a pop-up takes the mode of the blank screen under it.
            if (design.navigation.isPopup && project.config.traits().hasPixels)
                continue;
            playback.setLanguage(tags[(tags.indexOf(tag) + 1) % tags.size()]);
            playback.show(screen);
            playback.setLanguage(tag);
            playback.tick(0);
            if (const Picture wanted = preview(composer, screen);
                !areAlike(playback.picture(), wanted, project.config))
                return formatted("%1 in %2: %3", design.name, tag,
                                 differenceOf(playback.picture().dots, wanted.dots));
        }
    }
    return {};
}

} // namespace

class LanguagesEverywhereTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void playCAndPythonShowEachLanguageAsThePreviewDoes_data()
    {
        QTest::addColumn<QString>("config");
        QTest::addColumn<unsigned>("seed");
        auto seed = unsigned(qEnvironmentVariableIntValue("LCDSTUDIO_FIRST_SEED"));
        for (const QString config :
             {"char-20x4", "char-20x4", "char-20x4 cyrillic", "char-16x2 a02", "char-40x4", "char-20x1 5x10",
              "t6963c-160x80 6x8", "t6963c-128x64", "ssd1306-128x64", "st7920-128x64 8x8 upside-down"}) {
            QTest::addRow("%s#%u", qPrintable(config), seed) << config << seed;
            ++seed;
        }
    }

    void playCAndPythonShowEachLanguageAsThePreviewDoes()
    {
        QFETCH(QString, config);
        QFETCH(unsigned, seed);
        const Project project = randomTranslatedInterface(configOf(config), seed);
        QVERIFY(!project.languages[1].texts.isEmpty() && !project.languages[2].texts.isEmpty());
        QCOMPARE(formatProject(parseProject(formatProject(project))), formatProject(project));
        QCOMPARE(differencesFromPreview(project), "");

        const ControllerTraits &traits = project.config.traits();
        const ExportSettings settings{.tickWrites = seed % 2 == 0          ? 0
                                                    : !traits.hasTextLayer ? 260
                                                    : traits.hasPixels     ? 75
                                                                           : 24};
        const bool hurries = seed % 4 == 3;
        const UserSession session(project, seed, 300);
        const Workshop shop;
        exportInto(shop, project, settings);
        shop.write("session.inc", session.inC(hurries));
        QString differences =
            session.differences(runOnHost(shop, "session();", "-DSESSION"), hurries, settings.tickWrites);
        QVERIFY2(differences.isEmpty(), qPrintable("C: " + differences));
        differences = session.differences(runInPython(project, settings, session.inPython(hurries)), hurries,
                                          settings.tickWrites);
        QVERIFY2(differences.isEmpty(), qPrintable("Python: " + differences));
    }

    void theExampleRunsOnAnUno()
    {
        const Project project = loadProject(":/examples/many-languages.lcdproj");
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(differencesFromPreview(project), "");
        const QString differences =
            UserSession(project, 3, 60).differencesOnUno(project, {.hasFourWires = true});
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void aChangeOfLanguageKeepsTheMenuAndTheEdit()
    {
        Playback playback{Editions(loadProject(":/examples/many-languages.lcdproj"))};
        playback.show(0);
        for (const char *key : {"ok", "down", "down", "ok", "up"})
            playback.press(key);
        playback.tick(0);
        QCOMPARE(spelled(playback.picture().characters), " Pump       stopped↑| Limit     >6.1 bar↓");
        playback.setLanguage("de");
        playback.tick(0);
        QCOMPARE(spelled(playback.picture().characters), " Pumpe        steht↑| Grenzwert >6,1 bar↓");
        playback.press("ok");
        QCOMPARE(playback.value({"limit"}).number, 61);
        for (const char *key : {"up", "up", "ok", "up", "ok", "back"})
            playback.press(key);
        playback.tick(0);
        QCOMPARE(spelled(playback.picture().characters), "Porte        ouverte|Pression     2,4 bar");
    }

    void playsTextTellsApartCharactersWithTheSameDots()
    {
        const auto textOf = [](const Project &project, const QString &language) {
            Playback playback{Editions(project)};
            playback.show(0);
            if (!language.isEmpty())
                playback.setLanguage(language);
            playback.tick(0);
            return spelled(playback.picture().characters);
        };
        LCD_VERIFY_CONTAINS(textOf(loadProject(":/examples/many-languages.lcdproj"), "ru"),
                            "ДВЕРЬ        ОТКРЫТА|");
        const Project mixed =
            interfaceOf("char-16x2",
                        R"(`screens`: [{`name`: `home`, `text`: [`ЗОНА 3 OK    КОТ`, `HOT 30      ΚΑΛΟ`]}])");
        QCOMPARE(textOf(mixed, {}), "ЗОНА 3 OK    КОТ|HOT 30      ΚΑΛΟ");
    }

    void theLanguageIsSavedAndEachDisplayHasItsOwn()
    {
        const Outcome outcome = runInPython(loadProject(":/examples/many-languages.lcdproj"), {}, R"(
other = screens.Display(lambda is_data, byte: None)
other.init()
other.show(screens.SCREEN_STATUS)
ui.set_language(screens.LANGUAGE_DE)
ui.show(screens.SCREEN_STATUS)
other.tick(1)
ui.key(screens.KEY_OK)
other.key(screens.KEY_OK)
ui.tick(1)
assert other.get_language() == screens.LANGUAGE_EN and ui.needs_saving()
assert other.load(ui.save()) and other.get_language() == screens.LANGUAGE_DE
)");
        QCOMPARE(outcome.err, "");
        BusRunner lcd(configOf("char-20x2"), BusRunner::Timed);
        lcd.run(stepsOf(outcome.out));
        LCD_VERIFY_CONTAINS(spelled(lcd.module().characters()), ">Sprache    Deutsch");
    }

    void aSavedLanguageIsNeverTakenForAnother()
    {
        const Project project = loadProject(":/examples/many-languages.lcdproj");
        const Outcome saved = runInPython(project, {.languages = {"en", "de"}},
                                          "ui.set_language(1); print('#', list(ui.save()))");
        const QByteArray load = "print('# loads', bool(ui.load(bytes(" +
                                saved.out.mid(saved.out.lastIndexOf('[')).trimmed() + "))))";
        LCD_VERIFY_CONTAINS(runInPython(project, {.languages = {"en", "de"}}, load).out, "# loads True");
        LCD_VERIFY_CONTAINS(runInPython(project, {.languages = {"en", "fr"}}, load).out, "# loads False");
    }

    void anExportTakesTheLanguagesThatItIsGiven()
    {
        Project project = translatedThermostat();
        const Workshop shop;
        LCD_VERIFY_CONTAINS(errorOf([&] { exportInto(shop, project); }), "\"ru\" needs ROM cyrillic");
        exportInto(shop, project, {.languages = {"ja", "de"}});
        const QString header = shop.read("ui.h");
        LCD_VERIFY_CONTAINS(header, "UI_LANGUAGE_DE, /* \"Deutsch\" */\n    UI_LANGUAGE_JA,");
        // The firmware's names do not change with the language.
        LCD_VERIFY_CONTAINS(header, "UI_MODE_FLAME_HEAT = 1");
        exportInto(shop, project, {.languages = {"ru"}});
        QVERIFY(!shop.read("ui.h").contains("language") && !shop.read("ui.c").contains("language_offset"));
        BusRunner lcd(configOf("char-16x2 cyrillic"), BusRunner::Timed);
        shop.write("ui.c", shop.read("ui.c") +

                               "void ui_on_change(ui_variable variable) { (void)variable; }\n");
        lcd.run(stepsOf(runOnHost(shop, "ui_show(UI_SCREEN_SETTINGS); arrived();").out));

        QCOMPARE(lcd.module().dots(BlinkPhase::Visible),
                 preview(Composer(resolve(project, {.language = "ru"})), 2).dots);
    }

    void aFurtherLanguageCostsOnlyItsTexts()
    {
        const Project all = loadProject(":/examples/many-languages.lcdproj");
        const auto flashOf = [&](const QStringList &tags) {
            return sizeOnAvr(all, {.languages = tags}).flash;
        };
        // Japanese has 61 cells of text, which are all in the ROM.
        const int added = flashOf({"en", "de", "ja"}) - flashOf({"en", "de"});
        QVERIFY2(added < 2 * 61 + 40, qPrintable(QString::number(added)));
    }

    void aProjectInOneLanguagePaysNothing()
    {
        const Workshop shop;
        exportInto(shop, loadProject(":/examples/thermostat.lcdproj"));
        const QByteArray plain = shop.read("ui.c");
        exportInto(shop, translatedThermostat(), {.languages = {"en"}});
        QCOMPARE(shop.read("ui.c"), plain);
    }

    void aChoiceHasSlotsOnlyForTheOptionOnShow()
    {
        const Project project =
            interfaceOf("char-16x2", R"(`screens`: [{`name`: `home`, `text`: [`Дл`], `fields`: [
            {`name`: `word`, `kind`: `choice`, `row`: 1, `column`: 0, `length`: 4, `texts`: [`бвгД`, `жзий`, `кмнп`, `ab`]}]}])");
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(Composer(resolve(project)).compose(0).slotsWanted, QList<int>{6});
        const Workshop shop;
        exportInto(shop, project);
        for (const int option : {1, 2, 0, 3}) {
            BusRunner lcd(project.config, BusRunner::Timed);
            lcd.run(stepsOf(
                runOnHost(
                    shop,
                    formatted(
                        "ui_show(UI_SCREEN_HOME); ui_set_home_word(2); ui_set_home_word(%1); arrived();",
                        option)
                        .toUtf8())
                    .out));
            const Trial trial{.ownValues = {{{"home", "word"}, {option}}}};
            QCOMPARE(lcd.module().dots(BlinkPhase::Visible),
                     preview(Composer(resolve(project, trial)), 0).dots);
        }
    }

    void aBarWithOneSlotFollowsItsEdit()
    {
        const Project project = interfaceOf("char-16x2", R"(
            `variables`: [{`name`: `level`, `value`: 1, `minimum`: 0, `maximum`: 20}],
            `screens`: [{`name`: `home`, `fields`: [{`name`: `bar`, `kind`: `bar`, `row`: 0, `column`: 0, `length`: 4,
                `oneSlot`: true, `variable`: `level`, `editable`: true}]}])");
        Playback playback{Editions(project)};
        playback.show(0);
        for (const char *key : {"ok", "up", "up"})
            playback.press(key);
        playback.tick(0);
        QCOMPARE(playback.picture().dots,
                 preview(Composer(resolve(project, {.values = {{{"level", 0}, {3}}}})), 0).dots);
    }
};

LCD_SUITE(LanguagesEverywhereTest);

} // namespace lcd::test

#include "languages_everywhere_test.moc"

#include "engine/format/project_file.h"
#include "engine/languages/editions.h"
#include "engine/languages/language_editing.h"
#include "engine/model/languages.h"
#include "tests/support/bench.h"
#include "tests/support/interface_projects.h"
#include "tests/support/suite.h"
#include "tests/support/translated_projects.h"

namespace lcd::test {

namespace {

QString roomsOf(const Project &project)
{
    QStringList rooms;
    const TextList list(project, QString());
    for (const ListedText &text : list.texts())
        rooms.append(formatted("%1:%2:%3", text.key.source, text.uses[0].room,
                               QStringList{"left", "centre", "right"}[int(text.uses[0].alignment)]));
    return rooms.join(' ');
}

void translate(Project &project, const QString &tag, const QMap<QString, QString> &texts)
{
    addLanguage(project, tag);
    for (auto text = texts.begin(); text != texts.end(); ++text)
        translateText(project, tag, {text.key()}, text.value());
}

Project menuProject()
{
    return interfaceOf("char-16x2", R"(
        `variables`: [{`name`: `door`, `kind`: `switch`, `value`: 1, `options`: [`Shut`, `Open`]},
                      {`name`: `mass`, `value`: 25, `minimum`: 0, `maximum`: 99, `decimals`: 1, `unit`: ` kg`}],
        `screens`: [{`name`: `home`, `text`: [`      Open`, `Price`],
                     `fields`: [{`name`: `mass`, `row`: 1, `column`: 10, `length`: 6, `variable`: `mass`}]},
                    {`name`: `menu`, `fields`: [{`name`: `m`, `kind`: `menu`, `row`: 0, `column`: 0, `length`: 15, `rows`: 2,
                     `entries`: [{`text`: `Open`, `action`: `open`}, {`text`: `Door`, `variable`: `door`}]}]}])");
}

} // namespace

class TextsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void typedTextFindsItsRoom_data()
    {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("runs");
        QTest::newRow("at the left") << "Water level"
                                     << "Water level:20:left";
        QTest::newRow("indented") << " Start"
                                  << "Start:19:left";
        QTest::newRow("in the middle") << "       Ready"
                                       << "Ready:20:centre";
        QTest::newRow("at the right") << "                Next"
                                      << "Next:20:right";
        QTest::newRow("facing") << "Back            Next"
                                << "Back:9:left Next:9:right";
        QTest::newRow("in columns") << "Air   Fan"
                                    << "Air:5:left Fan:14:left";
        QTest::newRow("in a frame") << "│      Stop      │"
                                    << "Stop:16:centre";
        QTest::newRow("before figures") << "Temp   21.5"
                                        << "Temp:7:left";
        QTest::newRow("no letter") << "12:30 -- %"
                                   << "";
        QTest::newRow("past the glass") << "This is longer than the glass"
                                        << "This is longer than the glass:29:left";
    }

    void typedTextFindsItsRoom()
    {
        QFETCH(QString, row);
        QFETCH(QString, runs);
        QCOMPARE(roomsOf(projectWith("char-20x2", row)), runs);
    }

    void fieldsAndIconsBoundARun()
    {
        Project project =
            interfaceOf("char-20x2", R"(`screens`: [{`name`: `home`, `text`: [`▒ Heat       min`, `    Set`],
            `cells`: [{`row`: 0, `column`: 0, `glyph`: `g`}], `fields`: [
            {`name`: `a`, `kind`: `number`, `row`: 0, `column`: 9, `length`: 3},
            {`name`: `b`, `kind`: `number`, `row`: 1, `column`: 8, `length`: 3}]}], `glyphs`: [{`name`: `g`, `dots`: [`#####`]}])");
        QCOMPARE(roomsOf(project), "Heat:7:left min:7:left Set:7:right");
        translate(project, "de", {{"Heat", "Heizungsleistung"}, {"Set", "Soll"}});
        QCOMPARE(shownIn(project, "de").mid(1), " Heizung  0 min|   Soll   0");
        LCD_VERIFY_CONTAINS(problemsOf(project),
                            "error: screen \"home\", row 1, column 3, language \"de\": \"Heizungsleistung\" "
                            "does not fit: it takes 16 cells, and has 7.");
    }

    void aLabelOnDotsStopsAtItsNeighbours()
    {
        Project project = interfaceOf("ssd1306-128x64", R"(`screens`: [{`name`: `home`, `items`: [
            {`name`: `box`, `kind`: `rectangle`, `x`: 0, `y`: 0, `width`: 50, `height`: 14},
            {`name`: `in`, `kind`: `label`, `x`: 3, `y`: 3, `width`: 19, `height`: 8, `text`: `Flow`},
            {`name`: `free`, `kind`: `label`, `x`: 3, `y`: 20, `width`: 19, `height`: 8, `text`: `Rate`},
            {`name`: `n`, `kind`: `number`, `x`: 70, `y`: 20, `width`: 18, `height`: 8, `length`: 3}]}])");
        QCOMPARE(roomsOf(project), "Flow:46:left Rate:67:left");
        translate(project, "de", {{"Flow", "Durchflussmenge"}, {"Rate", "Tempo"}});
        const QString problems = problemsOf(project);
        LCD_VERIFY_CONTAINS(problems, "item \"in\", language \"de\": \"Durchflussmenge\" does not fit");
        QCOMPARE(problems.count('\n'), 1);
    }

    void aLabelIsMeasuredByItsDotsAndNotByItsStoredSize()
    {
        const auto usedWith = [](int width) {
            const Project project =
                interfaceOf("ssd1306-128x64", formatted(R"(`screens`: [{`name`: `home`, `items`: [
                {`name`: `a`, `kind`: `label`, `x`: 0, `y`: 0, `width`: %1, `height`: 8, `text`: `Flow`}]}])",
                                                        width)
                                                  .toUtf8());
            const TextUse use = TextList(project, QString()).texts().first().tightest();
            return std::pair(use.used, use.room);
        };
        QCOMPARE(usedWith(4), usedWith(100));
        QCOMPARE(usedWith(4).second, 128);
    }

    void playLeavesOutOnlyTheLanguageThatIsAtFault()
    {
        Project project = loadProject(":/examples/many-languages.lcdproj");
        project.languages[indexOfTag(project.languages, "ja")].name = "日本語";
        QStringList leftOut;
        QCOMPARE(Editions::toPlay(project, "en", leftOut).problems().size(), 0);
        QCOMPARE(leftOut, QStringList("ja"));
    }

    void equalTextsShareATranslationUnlessToldApart()
    {
        Project project = menuProject();
        translate(project, "de", {{"Open", "Offen"}});
        QCOMPARE(shownIn(project, "de", 1), ">Offen| Door     Offen");
        const TextList list(project, "de");
        QCOMPARE(list.find({"Open"})->uses.size(), 3);
        setContext(project, list.find({"Open"})->uses[1], "verb");
        QCOMPARE(shownIn(project, "de", 1), ">Offen| Door     Offen");
        translateText(project, "de", {"Open", "verb"}, "Öffnen");
        QCOMPARE(shownIn(project, "de", 1), ">Öffnen| Door     Offen");
        // A run becomes a label, where it stood.
        setContext(project, list.find({"Open"})->uses[0], "title");
        translateText(project, "de", {"Open", "title"}, "Auf");
        QCOMPARE(shownIn(project, "en"), "      Open|Price     2.5 kg");
        QCOMPARE(shownIn(project, "de"), "      Auf|Price     2.5 kg");
        QCOMPARE(formatProject(parseProject(formatProject(project))), formatProject(project));
    }

    void aLanguageHasItsOwnSeparatorFontAndPlaces()
    {
        Project project = menuProject();
        translate(project, "de", {{"Price", "Gesamtpreis"}, {"kg", "t"}});
        project.languages[1].decimalSeparator = U',';
        LCD_VERIFY_CONTAINS(problemsOf(project), "\"Gesamtpreis\" does not fit");
        project.screens[0].fields[0].ownPlaces["de"] = {11, 1, 5, 1};
        QCOMPARE(shownIn(project, "de"), "      Open|Gesamtpreis2,5 t");
        QCOMPARE(shownIn(project, "en"), "      Open|Price     2.5 kg");
        QVERIFY(!problemsOf(project).contains("error"));
        removeLanguage(project, "de");
        QVERIFY(project.screens[0].fields[0].ownPlaces.isEmpty());

        const Project drawn = interfaceOf("ssd1306-128x64", R"(`languages`: [`en`, `de`],
            `translations`: {`de`: {`fonts`: {`medium`: `small`}}}, `screens`: [{`name`: `home`, `items`: [
            {`name`: `a`, `kind`: `label`, `x`: 3, `y`: 3, `width`: 30, `height`: 12, `text`: `Flow`, `font`: `medium`}]}])");
        const Element label = resolve(drawn, {.language = "de"}).screens[0].items[0];
        QCOMPARE(label.onDots().font, "small");
        QVERIFY(label.box().height() < 12);
    }

    void aMissingTranslationFallsBackWithAWarning()
    {
        Project project = menuProject();
        translate(project, "de", {{"Open", "Offen"}, {"Shut", "Zu"}});
        QCOMPARE(shownIn(project, "de"), "     Offen|Price     2.5 kg");
        QCOMPARE(problemsOf(project),
                 "warning: screen \"home\", language \"de\": There is no translation of \"Price\", \"kg\". "
                 "The first language shows there until you give one.\n"
                 "warning: screen \"menu\", language \"de\": There is no translation of \"Door\". The first "
                 "language shows there until you give one.\n");
    }

    void aChangedTextKeepsItsTranslationsOutOfDate()
    {
        Project project = menuProject();
        translate(project, "de", {{"Price", "Preis"}, {"Door", "Tür"}});
        const auto edit = [&](const std::function<void()> &change) {
            const Project before = project;
            change();
            followSourceEdits(project, before);
        };
        for (const char32_t letter : {U's', U':'})
            edit([&] { project.screens[0].cells.put({letter == U's' ? 5 : 6, 1}, Cell::character(letter)); });
        const QMap<TextKey, Translation> &texts = project.languages[1].texts;
        QCOMPARE(texts.keys(), (QList<TextKey>{{"Door"}, {"Price"}, {"Prices:"}}));
        QCOMPARE(texts[{"Prices:"}], (Translation{"Preis", "Price"}));
        LCD_VERIFY_CONTAINS(problemsOf(project), "The translation is out of date for \"Prices:\".");
        edit([&] { project.screens[0].cells.fill({5, 1, 2, 1}, {}); });
        QCOMPARE(project.languages[1].texts.size(), 2);
        // Entries that only change places keep their own.
        edit([&] { project.screens[1].menu()->as<kind::Menu>().entries.move(0, 1); });
        QCOMPARE(project.languages[1].texts.size(), 2);
        edit([&] { project.screens[0].cells = {}; });
        QCOMPARE(unusedTextsOf(project), QList<TextKey>{{"Price"}});
        removeUnusedTranslations(project);
        QCOMPARE(project.languages[1].texts.keys(), QList<TextKey>{{"Door"}});
    }

    void renamingAGlyphCarriesThroughTranslations()
    {
        Project project = loadProject(":/examples/thermostat.lcdproj");
        translate(project, "de", {{"{flame} Heat", "{flame} Warm"}, {"Back", "{bell} Ende"}});
        QVERIFY(project.indexOfGlyph("bell") >= 0);
        project.renameGlyph(project.indexOfGlyph("flame"), "fire");
        QCOMPARE(project.languages[1].texts[{"{fire} Heat"}].text, "{fire} Warm");
    }

    void slotErrorsComeOnceWithWhatWouldHelp()
    {
        Project project = projectWith("char-20x2", "Pressure is high\nCheck the pump");
        translate(project, "ru",
                  {{"Pressure is high", "Давление повышено"}, {"Check the pump", "Проверьте насос"}});
        QCOMPARE(problemsOf(project), "error: screen \"home\", row 2, column 1, language \"ru\": No CGRAM "
                                      "slot is left for П, ь, т: the screen needs 11, and there are 8. "
                                      "Choose other words for those that take the most slots: \"Давление\" "
                                      "(5), \"повышено\" (5), \"Проверьте\" (4), \"насос\" (1). "
                                      "A module with ROM cyrillic shows the whole project.\n");
        QCOMPARE(Composer(resolve(project, {.language = "ru"})).compose(0).unshownCells,
                 (QList<QPoint>{{0, 1}, {6, 1}, {7, 1}}));

        // That ROM has no katakana, so it is now a way out for Russian alone.
        translate(project, "ja", {{"Pressure is high", "アツリョク"}, {"Check the pump", "ポンプ"}});
        const Problem problem = Editions(project).problems().first();
        QVERIFY(problem.rom == "cyrillic" && problem.isRomOfLanguage);
        project.languages[1].rom = problem.rom;
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(shownIn(project, "ru"), "Давление повышено|Проверьте насос");

        QCOMPARE(Editions(projectWith("char-20x2", "ąćęłńśźżĄĆ")).problems().first().rom, "");
    }

    void everyMenuPositionIsProved()
    {
        Project project =
            interfaceOf("char-16x2", R"(`screens`: [{`name`: `menu`, `fields`: [{`name`: `m`, `kind`: `menu`,
            `row`: 0, `column`: 0, `length`: 16, `rows`: 2, `entries`: [{`text`: `One`}, {`text`: `Two`}, {`text`: `Three`}, {`text`: `Four`}]}]}])");
        translate(project, "ru", {{"One", "бвгд"}, {"Two", "жзий"}, {"Three", "клмн"}, {"Four", "птфц"}});
        QCOMPARE(problemsOf(project), "");
        translateText(project, "ru", {"Four"}, "птфцч");
        LCD_VERIFY_CONTAINS(
            problemsOf(project),
            "From entry \"клмн\" on, the menu may show 9 shapes at once, and it has 8 slots. "
            "Choose other words for those that take the most slots: \"птфцч\" (5), \"клмн\" (4).");
    }

    void aProblemOfEveryLanguageIsListedOnce()
    {
        Project project = projectWith("char-16x2", "☃");
        addLanguage(project, "de");
        QCOMPARE(Editions(project).problems().size(), 1);
        QCOMPARE(Editions(project).problems().first().language, "");
    }

    void thePseudoLanguageShowsWhatWillBreak()
    {
        const Project project = menuProject();
        QCOMPARE(shownIn(project, pseudoTag), "     [Open]|[Priice]  2,5 kg");
        QCOMPARE(problemsOf(project, {pseudoTag}), "");
        LCD_VERIFY_CONTAINS(problemsOf(projectWith("char-16x2", "Close the door"), {pseudoTag}),
                            "\"[Clöösee thee döör]\" does not fit");
    }

    void fewerLanguagesKeepTheMeaningOfEntriesAndConditions()
    {
        Project project = interfaceOf("char-16x2", R"(`languages`: [`en`, `de`, `fr`],
            `variables`: [{`name`: `tongue`, `kind`: `language`, `value`: 2}],
            `screens`: [{`name`: `menu`, `fields`: [{`name`: `m`, `kind`: `menu`, `row`: 0, `column`: 0, `length`: 16, `rows`: 2, `entries`: [
            {`text`: `Deutsch`, `set`: `tongue`, `to`: 1}, {`text`: `Francais`, `set`: `tongue`, `to`: 2},
            {`text`: `Only de`, `shownIf`: {`variable`: `tongue`, `equals`: 1}}, {`text`: `Only fr`, `shownIf`: {`variable`: `tongue`, `equals`: 2}}]}]}])");
        keepLanguages(project, {"en", "fr"});
        QCOMPARE(startingLanguageOf(project), "fr");
        QCOMPARE(shownIn(project, "en"), ">Francais|");
        QCOMPARE(shownIn(project, "fr"), ">Francais| Only fr");
        QCOMPARE(project.screens[0].menu()->as<kind::Menu>().entries[0].response.assignment.amount, 1);
    }

    void aPlainVariableMayNotTakeTheSettersName()
    {
        Project project = menuProject();
        project.variables.append({.name = "Language"});
        QVERIFY(!problemsOf(project).contains("setter"));
        addLanguage(project, "de");
        LCD_VERIFY_CONTAINS(problemsOf(project),
                            "error: variable \"Language\": Its setter would have the name");
    }

    void aBadFileNamesItsFault_data()
    {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("cause");
        QTest::newRow("tag") << QByteArray("`languages`: [`english`]")
                             << "languages[0]: \"english\" is not a language tag";
        QTest::newRow("twice") << QByteArray("`languages`: [`pt-BR`, `pt_br`]") << "\"pt-BR\" is used twice";
        QTest::newRow("stranger") << QByteArray("`translations`: {`de`: {}}")
                                  << "\"de\" is not among the \"languages\"";
        QTest::newRow("first")
            << QByteArray(
                   "`languages`: [`en`], `translations`: {`en`: {`texts`: [{`original`: `a`, `text`: `b`}]}}")
            << "the first language is the one";
        QTest::newRow("font")
            << QByteArray("`languages`: [`en`, `de`], `translations`: {`de`: {`cellFont`: `gothic`}}")
            << "there is no font \"gothic\"";
        QTest::newRow("two variables")
            << QByteArray(
                   "`variables`: [{`name`: `a`, `kind`: `language`}, {`name`: `b`, `kind`: `language`}]")
            << "only one variable";
    }

    void aBadFileNamesItsFault()
    {
        QFETCH(QByteArray, members);
        QFETCH(QString, cause);
        LCD_VERIFY_CONTAINS(
            errorOf([&] { interfaceOf("char-16x2", members + ", `screens`: [{`name`: `home`}]"); }), cause);
    }
};

LCD_SUITE(TextsTest);

} // namespace lcd::test

#include "texts_test.moc"

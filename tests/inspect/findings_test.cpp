#include "engine/base/text_decoding.h"
#include "engine/inspect/playhead.h"
#include "engine/inspect/sources.h"
#include "tests/support/suite.h"
#include "tests/support/waveform.h"

namespace lcd::test {

namespace {

QString wordsOf(const Recording &recording)
{
    Playhead playhead(recording);
    QStringList words;
    for (qsizetype index = 0; index < recording.stepCount(); ++index)
        words.append(playhead.describe(index));
    return words.join('\n');
}

QString zeros(int count)
{
    return "cmd B0; data" + QString(" 0").repeated(count) + "; cmd B2; ";
}

const QString started = "cmd 38 0C 01 06; ";
const QString startedOnFour = "cmd4 3 3 3 2 2 8 0 C 0 1; ";

} // namespace

class FindingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachHasATraceThatCausesItAndOneThatDoesNot_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("words");
        const auto add = [](const QString &module, const QString &steps, const QString &bad,
                            const QString &good, const QString &title, const QString &words) {
            QTest::newRow(qPrintable(title + ": " + words))
                << module << steps << bad << good << title << words;
        };
        add("char-16x2", "timed; wait 50000; cmd 38; wait 50; cmd 0C; wait 50; cmd 01; wait %1; data 41",
            "1000", "1600", "Written while busy",
            "It came 519 µs too early. The datasheet gives 37 µs for a write, and 1.52 ms for Clear");
        add("char-16x2", startedOnFour + "cmd4 %1; data4 4 1", "8 0 8", "8 0", "Nibbles out of step",
            "two strobes");
        add("char-16x2", startedOnFour + "data4 %1", "4 1 4", "4 1", "Nibbles out of step",
            "left with half a byte");
        add("char-8x1", "cmd4 3 3 3 %1 0 C; data4 4 1 4 2", "3", "2 2 0",
            "Nibbles out of step, Display never switched on, Address off the glass", "is in 8-bit mode");
        add("char-8x1", "cmd %1 0C; data 41", "06", "30", "No proper start-up", "before any Function Set");
        add("char-8x1", "timed; wait %1; cmd 30; wait 20000; cmd 30; wait 50; cmd 0C; wait 50; data 41",
            "2000", "40000", "No proper start-up", "2 ms after power-on");
        add("char-16x2", "cmd4 %1 2 2 8 0 C; data4 4 1", "", "3 3 3", "Start-up that may fail?",
            "without the reset by instruction");
        add("char-8x1", "timed; wait 50000; cmd 30; wait %1; cmd 30; wait 150; cmd 30", "100", "4100",
            "Start-up that may fail?", "asks for 4.1 ms");
        add("char-16x2", "cmd 38 %1; data 41", "08", "0C", "Display never switched on", "Send 0C");
        add("char-16x2", started + "data 41; cmd %1", "08", "0E", "Display left switched off?",
            "switches the display off");
        add("char-16x2", started + "cmd 40; data 0 A 1F 1F E 4 0 0; %1data 48 69", "", "cmd 80; ",
            "Text written into CGRAM", "\"Hi\" went into CGRAM");
        add("char-16x2", started + "cmd 48; data %1", "54 65 78 74", "FF E0 EE 1F", "Text written into CGRAM",
            "\"Text\"");
        add("char-16x4", started + "cmd %1", "94; data 41; cmd D4; data 42", "90; data 41; cmd D4; data 42",
            "Address off the glass", "begin at 10 and 50");
        add("char-16x4", started + "cmd %1; data 41", "94", "95", "Address off the glass?", "as on a 20x4");
        add("char-16x2", started + "cmd 94; data 41 42 43; cmd %1", "0C", "18", "Address off the glass",
            "Its rows show 00-0F, 40-4F");
        add("char-16x2", started + "cmd %1; data 41", "B0", "C0", "Address off the glass",
            "address 30 is out of range");
        add("char-8x2", started + "cmd 87; data 41 %1", "42", "20", "Text runs off the glass?",
            "DDRAM address 08");
        add("char-16x1-split", started + "cmd 87; data 41; %1data 42", "", "cmd C0; ",
            "Text runs off the glass", "00-07, 40-47");
        add("char-16x1-split", "cmd %1 0C; data 41", "30", "38", "1-line mode on two-line glass",
            "right half of the glass stays blank");
        add("char-20x4", "cmd %1 0C; data 41", "30", "38", "1-line mode on two-line glass",
            "every second row");
        add("char-16x2", started + "cmd 40; data 1 2 3 4 5 6 7 8; cmd 80; data %1", "01", "00",
            "Unwritten memory on show", "glyph 01");
        add("char-16x2", started + "data 41 %1", "0D 0A", "20",
            "Text in the wrong codes, Unwritten memory on show", "println");
        add("char-16x2", started + "data %1 C2 B0", "33", "B6", "Text in the wrong codes?", "UTF-8 of \"°\"");
        add("char-16x2", started + "data 20 C3 B2 %1", "61", "20", "Text in the wrong codes?",
            "UTF-8 of \"ò\"");
        add("char-16x2", "cmd 38 0C 01 %1; data 50 75 6D 70", "07", "07 90", "Text shifted out of view",
            "autoscroll");
        add("char-16x2", "%1", "cmd 38 38 0C 0C 01 01 06 06; data 31 31 32 32 33 33",
            started + "data 31 31 32 32 33 33", "Bytes arrive twice", "E is strobed twice or rings");
        add("char-16x2", started + "data 50 50 75 75 6D 6D 70 %1", "70", "71", "Bytes arrive twice",
            "every byte arrives twice");
        add("char-20x4", started + "cmd 92; data 50 75; %1data 6D 70", "", "cmd C0; ",
            "Text runs into the wrong row?", "row 1 runs on into row 3");
        add("char-16x2", started + QString("cmd %1; data 41 42; ").repeated(8), "01", "80", "Flicker?",
            "Clear it once");
        add("char-16x2",
            "timed; wait 50000; cmd 38; wait 50; cmd 0C; " +
                QString("wait %1; cmd 01; wait 2000; data 41; ").repeated(8),
            "20000", "1000000", "Flicker?", "every 22 ms");
        add("char-16x2", started + "data 41; %1read", "", "cmd 80; ", "Bad read", "stale");

        const QString cleared = "data 0 0; cmd 24; " + zeros(8192);
        const QString areas =
            "data 0 0; cmd 42; data %1 0; cmd 43; data 0 %2; cmd 40; data %1 0; cmd 41 80; ";
        const QString usual = cleared + areas.arg("1E", "14");
        add("t6963c-240x128", usual + "cmd %1", "90", "9C", "Display never switched on", "9C for both");
        add("t6963c-240x128", cleared + "data 0 0; cmd 42 80; %1cmd 98", "", "data 1E 0; cmd 43; ",
            "No proper start-up", "the graphic area's stride (43)");
        add("sdec-lmg-s24i12; font 6x8", cleared + areas.arg("28", "%1") + "cmd 9C", "10", "14",
            "Areas overlap",
            "the text area (1000-127F) and the graphic area (0000-13FF) share RAM, from 1000");
        add("t6963c-240x128", usual + "data 0 14; cmd 24; data 80; cmd C0; data %1 0; cmd 22 9C", "0", "3",
            "Areas overlap", "CG RAM");
        add("t6963c-240x128; font 6x8", cleared + areas.arg("%1", "14") + "cmd 98", "1E", "28",
            "Stride does not match the cell width", "Or tie FS low");
        add("t6963c-240x128", cleared + areas.arg("28", "14") + "cmd 98; data %1 0; cmd 24; data 3F; cmd C0",
            "27", "1D", "Stride does not match the cell width", "Or tie FS high");
        add("t6963c-240x128", usual + "data 0 14; cmd 24 94 B0; data %1; cmd B2",
            "50 55 4D 50 20 4F 4B 20 31 32", "30 35 2D 30 00 2F 2B 00 11 12", "Text in the wrong codes",
            "\"PUMP OK 12\" was sent as plain ASCII");
        add("t6963c-240x128", usual + "cmd 9C B0 %1", "24", "B2", "Command misused", "came in auto mode");
        add("t6963c-128x64; timed", "data 0; wait %1; data 0", "2", "8", "Written while busy",
            "busy for 8.14 µs");
    }

    void eachHasATraceThatCausesItAndOneThatDoesNot()
    {
        QFETCH(QString, module);
        QFETCH(QString, steps);
        QFETCH(QString, bad);
        QFETCH(QString, good);
        QFETCH(QString, title);
        QFETCH(QString, words);
        QCOMPARE(titlesOf(*recordingOf(module, steps.arg(good))), "");
        const std::unique_ptr<Recording> faulty = recordingOf(module, steps.arg(bad));
        QCOMPARE(titlesOf(*faulty), title);
        const Finding first = faulty->findings().all().value(0);
        LCD_VERIFY_CONTAINS(first.message + ' ' + first.remedy, words);
    }

    void aFaultIsGroupedWithEachOfItsSteps()
    {
        const auto recording = recordingOf(
            "char-16x2", "timed; wait 50000; cmd 38; wait 50; cmd 0C; data 41 42; wait 50; data 43 44");
        const Finding busy = recording->findings().all().value(0);
        QCOMPARE(busy.steps, (QList<qsizetype>{2, 3, 5}));
        QCOMPARE(recording->placeOf(5), "line 9");
        QVERIFY(recording->step(5).isFlagged && !recording->step(4).isFlagged);
    }

    void recordedDriversStayQuietAndCanBeCaptured()
    {
        const QFileInfoList traces = QDir("../shared/traces").entryInfoList({"*.bus"});
        if (traces.isEmpty())
            QSKIP("The recordings of other drivers are not beside this checkout.");
        for (const QFileInfo &file : traces) {
            const QString text = readTextFile(file.filePath());
            const auto recording = recordTrace(text, parseTraceSettings(text));
            const QString name = file.baseName();
            // Its index says that it sends a command in auto mode.
            QVERIFY2(recording->findings().hasFault() == (name == "staps-240x128-attr6"),
                     qPrintable(name + ": " + titlesOf(*recording)));
            const Module &module = recording->module();
            const Composer captured(resolve(StateDescriber::of(module.config()).capture(module)));
            QVERIFY2(!hasErrors(captured.problems()), qPrintable(name));
            QVERIFY2(preview(captured, 0).dots == module.dots(BlinkPhase::Visible), qPrintable(name));
        }
    }

    void ourOwnPlansStayQuietAndCaptureToThemselves()
    {
        for (const char *config : {"char-16x4", "char-40x4 a02", "char-16x1-split", "char-20x1 5x10",
                                   "t6963c-128x64 6x8", "sdec-lmg-s24i12"}) {
            for (const bool hasFourWires : {false, true}) {
                Project project = busyProject(configOf(config), 8);
                project.exportSettings = ExportSettings{.hasFourWires = hasFourWires};
                const Composer composer(resolve(project));
                for (int screen = 0; screen < 3; ++screen) {
                    const auto recording = recordPlan(composer, screen);
                    QCOMPARE(config + titlesOf(*recording), config);
                    const Picture again = preview(
                        Composer(resolve(StateDescriber::of(project.config).capture(recording->module()))),
                        0);
                    const Picture first = preview(composer, screen);
                    QVERIFY2(again.dots == first.dots && again.dotsBetweenBlinks == first.dotsBetweenBlinks,
                             config);
                }
            }
        }
    }

    void capturedTextIsText()
    {
        const auto recording = recordingOf(
            "char-16x2", started + "cmd 48; data 1 2 3 4 5 6 7 8; cmd 80; data 48 69 DF 01 09; cmd 18");
        const Project project = StateDescriber::of(recording->module().config()).capture(recording->module());
        QCOMPARE(project.screens[0].cells.at(0, 0), Cell::character(U'i'));
        QCOMPARE(project.screens[0].cells.at(1, 0).kind, Cell::Character);
        QCOMPARE(project.screens[0].cells.at(3, 0), Cell::named("glyph-01"));
        QCOMPARE(project.glyphs.size(), 1);
    }

    void stepsAreInWords()
    {
        QCOMPARE(
            wordsOf(*recordingOf(
                "char-16x2",
                startedOnFour + "cmd4 C 0; data4 4 1; status; status; cmd4 4 9; data4 0 E; cmd4 1 8 8 0 0")),
            "Function set: 8 bits, 1 line, 5x8\nFunction set: 8 bits, 1 line, 5x8\nFunction set: 8 bits, 1 "
            "line, 5x8\n"
            "Function set: 4 bits, 1 line, 5x8\nFunction set: 4 bits, 2 lines, 5x8\nDisplay on, cursor off, "
            "blink off\n"
            "Clear the display\nSet DDRAM address 40: row 2, column 1\nWrite 41 \"A\" to DDRAM 40: row 2, "
            "column 1\n"
            "Status: ready, address 41, after 2 reads\nSet CGRAM address 09: glyph 1, row 2\nWrite .###. to "
            "CGRAM 09: glyph 1, row 2\n"
            "Shift the display left\nSet DDRAM address 00: off the glass\nThe first half of a byte, and no "
            "second");
        QCOMPARE(wordsOf(*recordingOf("char-40x4", "select both; cmd 38; select 2; cmd C1")).section('\n', 1),
                 "E2: Set DDRAM address 41: row 4, column 2");
        const QString graphic = wordsOf(*recordingOf(
            "t6963c-128x64", "data 0 4; cmd 40; data 10 0; cmd 41; data 10 0; cmd 43 9C; data 11 4; cmd 24; "
                             "data 21; cmd C0; data 22 0; cmd 24 B0; data FF; cmd B2 FB"));
        for (const char *words :
             {"Argument 04\nSet the text home to 0400", "Display: text on, graphics on, cursor off",
              "Write 21 \"A\" to 0411: text row 2, column 2", "Write FF to 0022: dots from 16, 2",
              "End auto mode\nSet bit 3 of 0023"})
            LCD_VERIFY_CONTAINS(graphic, words);
    }

    void anyStepIsReachedFromAnyOther()
    {
        Dice dice(5);
        Trace trace{.module = "char-20x4", .steps = stepsOf(startedOnFour)};
        while (trace.steps.size() < 40000)
            append(trace.steps, splitIntoNibbles({dice.oneIn(9) ? BusStep::command(0x80 + dice.below(40))
                                                                : BusStep::data(0x20 + dice.below(90))}));
        const auto recording = recordTrace(formatTrace(trace), trace);
        Playhead playhead(*recording);
        for (int jump = 0; jump < 30; ++jump) {
            playhead.moveTo(7 + dice.below(int(recording->stepCount()) - 7));
            BusRunner direct(configOf("char-20x4"));
            direct.run(BusProgram(trace.steps.begin(), trace.steps.begin() + 2 * playhead.position() - 4));
            QCOMPARE(spelled(playhead.module().codes()), spelled(direct.module().codes()));
            const MemoryPlace place = StateDescriber::of(direct.module().config())
                                          .placeShownAt(playhead.module(), {dice.below(100), 0});
            const Step &write =
                recording->step(recording->lastWriteOf(place, playhead.position()).value_or(0));
            QCOMPARE(write.kind == Step::Data ? write.byte : 0x20,
                     direct.module().codes().at(place.address, 0));
        }
    }
};

LCD_SUITE(FindingsTest);

} // namespace lcd::test

#include "findings_test.moc"

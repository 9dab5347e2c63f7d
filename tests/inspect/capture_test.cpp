#include "tests/support/bridge_rig.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/waveform.h"

namespace lcd::test {

namespace {

Waveform waveformOf(const Project &project, Waveform::Bus bus)
{
    Waveform wave(project.config, bus);
    wave.play(Family::of(project.config)
                  ->planFromPowerOn(pictureOf(project).image, bus == Waveform::EightWires
                                                                  ? Transport::EightWires
                                                                  : Transport::FourWires)
                  .program);
    return wave;
}

const QByteArray vcdHeader = "$timescale 1us $end\n$var wire 1 ! RS $end $var wire 1 e E $end\n$var wire 4 d "
                             "DB [7:4] $end\n$enddefinitions $end\n";

} // namespace

class CaptureTest : public QObject
{
    Q_OBJECT

    /// The findings, after anything that is wrong with the glass.
    QString outcomeOf(const QByteArray &file, const Project &project, const QString &pins = {})
    {
        try {
            const auto recording = recordingOfFile(m_shop.write("capture", file), project.config, pins);
            const bool isSame =
                recording->module().dots(BlinkPhase::Visible) == preview(Composer(resolve(project)), 0).dots;
            return (isSame ? "" : "the glass differs. ") + titlesOf(*recording);
        } catch (const Error &error) {
            return error.message();
        }
    }

    Workshop m_shop;
    const Project m_hello = projectWith("char-16x2", "Hello\nworld");

private Q_SLOTS:
    void eachBusInEachFormatGivesThePreview()
    {
        for (const auto &[config, bus] : {std::pair("char-20x4", Waveform::FourWires),
                                          {"sdec-ssc2a16", Waveform::EightWires},
                                          {"char-40x4", Waveform::FourWires},
                                          {"char-16x2", Waveform::Backpack},
                                          {"t6963c-128x64 6x8", Waveform::EightWires}}) {
            const Project project = busyProject(configOf(config), 2);
            const Waveform wave = waveformOf(project, bus);
            QCOMPARE(config + outcomeOf(wave.toVcd(), project), config);
            QCOMPARE(config + outcomeOf(wave.toCsv(), project), config);
        }
    }

    /// sigrok-cli has the same exporters as PulseView.
    void whatSigrokExportsIsRead()
    {
        m_shop.write("in.vcd", waveformOf(m_hello, Waveform::FourWires).toVcd());
        const QString fromVcd = "sigrok-cli -I vcd:downsample=250 -i in.vcd ";
        QCOMPARE(outcomeOf(m_shop.run(fromVcd + "-O csv").out, m_hello), "");
        m_shop.run(fromVcd + "-o in.sr");
        QCOMPARE(outcomeOf(m_shop.read("in.sr"), m_hello), "");
        QCOMPARE(outcomeOf(m_shop.read("in.sr").chopped(30), m_hello),
                 "the zip file is damaged or cut short; get a whole copy of it");
        for (const QString format :
             {"vcd", "csv", "csv:time=true", "csv:time=true:dedup=true:label=channel", "csv:label=off"}) {
            const Outcome exported = m_shop.run("sigrok-cli -i in.sr -O " + format);
            QCOMPARE(format + outcomeOf(exported.out, m_hello), format);
        }
    }

    void filesThatWereSavedAgainGiveTheSame()
    {
        const Waveform wave = waveformOf(m_hello, Waveform::FourWires);
        for (const QByteArray &clean : {wave.toCsv(), wave.toVcd()}) {
            for (const QByteArray &variant :
                 {"\xEF\xBB\xBF" + QByteArray(clean).replace("\n", "\r\n"),
                  QByteArray(clean).replace('\n', '\r').chopped(1),
                  QByteArray(QStringEncoder(QStringConverter::Utf16BE,
                                            QStringConverter::Flag::WriteBom)(QString(clean))),
                  QByteArray(QStringEncoder(QStringConverter::Utf16LE)(QString(clean)))})
                QCOMPARE(outcomeOf(variant, m_hello), "");
        }
        const QByteArray csv = wave.toCsv();
        QCOMPARE(outcomeOf(QByteArray(csv).replace(',', ';').replace('.', ','), m_hello), "");
        QCOMPARE(outcomeOf("My capture,,\n\n\"" +
                               QByteArray(csv).replace(",", "\",\"").replace("\n", "\"\n\"").chopped(1) +
                               ",,,\n",
                           m_hello),
                 "");
        QCOMPARE(outcomeOf(QByteArray(csv).replace("Time [s]", "Time[s]").replace(",", ", "), m_hello), "");
        QCOMPARE(outcomeOf(QByteArray(csv)
                               .replace("\n-0.000005000", "\n0.000000000")
                               .replace("\n0.", "\n2024-05-01T23:59:59."),
                           m_hello),
                 "");
    }

    void otherShapesOfTableAreRead()
    {
        const QList<QByteArray> lines =
            waveformOf(m_hello, Waveform::FourWires).toCsv().trimmed().split('\n').sliced(1);
        const auto table = [&](const QByteArray &headings,
                               const std::function<QByteArray(const QByteArrayList &, int)> &row) {
            QByteArray text = headings;
            for (const QByteArray &line : lines) {
                const QByteArrayList fields = line.split(',');
                text += '\n' + row(fields, (fields[7] + fields[6] + fields[5] + fields[4]).toInt(nullptr, 2));
            }
            return outcomeOf(text, m_hello);
        };
        const auto withBus = [](const QByteArray &prefix, int base) {
            return [=](const QByteArrayList &fields, int nibble) {
                return fields.first(4).join(',') + ',' + prefix + QByteArray::number(nibble, base);
            };
        };
        QCOMPARE(table("Time (s),RS,RW,E,DB[7:4]", withBus("", 10)), "");
        QCOMPARE(table("Time (s),RS,RW,E,D4-D7 (hex)", withBus("", 16)), "");
        QCOMPARE(table("Time (s),RS,RW,E,Data", withBus("0x", 16)), "About the source?");
        LCD_VERIFY_CONTAINS(table("Time (s),RS,RW,E,Data", withBus("", 16)), "which is no number of 8 bits");
        QCOMPARE(table("RS,RW,E,D4,D5,D6,D7,Time\n-,-,-,-,-,-,-,us",
                       [](const QByteArrayList &fields, int) {
                           return fields.sliced(1).join(',') + ',' +
                                  QByteArray::number(fields[0].toDouble() * 1e6, 'f', 3);
                       }),
                 "");
    }

    void vhdlsLevelsAreRead()
    {
        QByteArray vcd = waveformOf(m_hello, Waveform::FourWires).toVcd();
        vcd.replace("\n0", "\nL").replace("\n1", "\nH").replace("#0\n", "#0\nU!\nW\"\n-#\n");
        QCOMPARE(outcomeOf(vcd, m_hello), "");
    }

    void channelsAreMatchedByNameOrChosen()
    {
        Waveform wave = waveformOf(m_hello, Waveform::FourWires);
        wave.names = QStringList{"lcd_rs", "Ch 1 (R/W)", "EN", "D4", "D5", "D6", "D7"};
        QCOMPARE(outcomeOf(wave.toCsv(), m_hello), "");
        wave.names = QStringList{"D0", "D1", "D2", "D3", "D4", "D5", "D6"};
        QCOMPARE(outcomeOf(wave.toCsv(), m_hello), "no channel is known to be RS, E, DB4, DB5, DB6, DB7; the "
                                                   "channels are D0, D1, D2, D3, D4, D5, D6");
        QCOMPARE(outcomeOf(wave.toCsv(), m_hello, "rs=D0,e=d2,d4=3,d5=4,d6=5,d7=6"), "");
        LCD_VERIFY_CONTAINS(outcomeOf(wave.toCsv(), m_hello, "rs=D9"), "There is no channel \"D9\"");
        LCD_VERIFY_CONTAINS(outcomeOf(wave.toCsv(), m_hello, "rs=0,e=0"), "RS and E are both on channel 0");
    }

    void aVectorIsABus()
    {
        QByteArray vcd = vcdHeader + "$dumpvars x! 0e bx d $end\n";
        int time = 0;
        for (const BusStep &step : stepsOf("cmd4 3 3 3 2 2 8 0 C; data4 4 1")) {
            time += 5000;
            vcd += formatted("#%1 %2! b%3 d\n#%4 1e\n#%5 0e\n", time, int(step.kind == BusStep::DataNibble),
                             QString::number(step.value, 2), time + 2, time + 4)
                       .toLatin1();
        }
        QCOMPARE(outcomeOf(vcd, projectWith("char-16x2", "A")), "");
    }

    void aShortStrobeIsAFaultOnlyWhereTheSamplesProveIt()
    {
        for (const auto &[strobe, titles] :
             {std::pair(250, ""), {300, "Strobe too short"}, {125, "Strobe too short"}, {460, ""}}) {
            Waveform wave(m_hello.config, Waveform::EightWires);
            wave.strobe = strobe;
            wave.play(stepsOf("cmd 38 0C; data 48"));
            QCOMPARE(outcomeOf(wave.toVcd(), projectWith("char-16x2", "H")), titles);
        }
    }

    void aShortSetUpIsAFault()
    {
        for (const auto &[setUp, titles] : {std::pair(20, "Set-up time too short"), {70, ""}}) {
            Waveform wave(m_hello.config, Waveform::EightWires);
            wave.play(stepsOf("cmd 38 0C; wait 100; status"));
            wave.set(dataLines | bitOf(Signal::Rs) | bitOf(Signal::Rw), 'H' | bitOf(Signal::Rs), setUp);
            wave.set(bitOf(Signal::E), ~0U, 1000);
            wave.set(bitOf(Signal::E), 0, 1000);
            QCOMPARE(outcomeOf(wave.toCsv(), projectWith("char-16x2", "H")), titles);
        }
    }

    void aRealModuleThatIsQuickerThanItsDatasheetIsBelieved()
    {
        for (const Waveform::Bus bus : {Waveform::EightWires, Waveform::FourWires}) {
            for (const bool polls : {true, false}) {
                Waveform wave(m_hello.config, bus);
                wave.strobe = 750;
                const auto onBus = [bus](const QString &steps) {
                    return bus == Waveform::FourWires ? splitIntoNibbles(stepsOf(steps)) : stepsOf(steps);
                };
                wave.play(stepsOf(bus == Waveform::FourWires ? "cmd4 3; wait 5000; cmd4 3 3 2 2 8 0 C"
                                                             : "cmd 38 0C"));
                wave.play(onBus("data 48"));
                wave.pace = 5000;
                wave.play(onBus(polls ? "status; data 69" : "data 69"));
                QCOMPARE(outcomeOf(wave.toVcd(), projectWith("char-16x2", "Hi")),
                         polls ? "" : "the glass differs. Written while busy");
            }
        }
    }

    void aCaptureOfARunningProductIsRead()
    {
        Waveform wave(m_hello.config, Waveform::FourWires);
        wave.pace = 50 * microsecond;
        wave.play(splitIntoNibbles(stepsOf("cmd C0; data 4F 4B")));
        QCOMPARE(outcomeOf(wave.toVcd(), projectWith("char-16x2", "\nOK")), "About the source?");
    }

    void aCaptureMayBeginBetweenTheNibblesOfAByte()
    {
        Waveform wave(m_hello.config, Waveform::FourWires);
        wave.pace = 50 * microsecond;
        wave.play(stepsOf("data4 1; cmd4 C 0; data4 4 F 4 B"));
        QCOMPARE(outcomeOf(wave.toVcd(), projectWith("char-16x2", "\nOK")), "About the source?");
    }

    void swappedWiresAreNamedBeforeTheirSymptoms()
    {
        const auto firstFinding = [&](Waveform::Bus bus, const QStringList &names) {
            Waveform wave = waveformOf(m_hello, bus);
            wave.names = names;
            return recordingOfFile(m_shop.write("c", wave.toVcd()), m_hello.config)
                ->findings()
                .all()
                .value(0)
                .message;
        };
        LCD_VERIFY_CONTAINS(firstFinding(Waveform::FourWires, {"RS", "RW", "E", "DB7", "DB6", "DB5", "DB4"}),
                            "DB4-DB7 are in the reverse order");
        LCD_VERIFY_CONTAINS(firstFinding(Waveform::FourWires, {"E", "RW", "RS", "DB4", "DB5", "DB6", "DB7"}),
                            "RS and E are swapped");
        LCD_VERIFY_CONTAINS(firstFinding(Waveform::Backpack, {"SDA", "SCL"}), "SDA and SCL are swapped");
        LCD_VERIFY_CONTAINS(
            outcomeOf(waveformOf(projectWith("t6963c-128x64"), Waveform::EightWires).toVcd(), m_hello),
            "named for another controller");
    }

    void aBackpacksOrderOfBitsAndItsLightAreNoticed()
    {
        const auto outcomeWith = [&](int dataShift, int rs, int enable, int light) {
            Waveform wave(m_hello.config, Waveform::Backpack);
            for (const BusStep &step : stepsOf("cmd4 3 3 3 2 2 8 0 C; data4 4 1")) {
                const auto bits =
                    char(step.value << dataShift | (step.kind == BusStep::DataNibble ? rs : 0) | light);
                wave.sendI2c(0x27, QByteArray(1, bits) + char(bits | enable) + bits);
            }
            return outcomeOf(wave.toVcd(), projectWith("char-16x2", "A"));
        };
        QCOMPARE(outcomeWith(4, 1, 4, 8), "");
        QCOMPARE(outcomeWith(4, 1, 4, 0), "Backlight never switched on?");
        QCOMPARE(outcomeWith(0, 0x40, 0x10, 0), "Wiring?");
    }

    void aBlankGlassIsNeverPassedInSilence()
    {
        for (const auto &[steps, titles] :
             {std::pair("cmd 38 0C", "Blank glass?"), {"cmd 38 0C; data 41; cmd 01", "Blank glass?"}}) {
            Waveform wave(m_hello.config, Waveform::EightWires);
            wave.strobe = 750;
            wave.play(stepsOf(steps));
            QCOMPARE(outcomeOf(wave.toVcd(), projectWith("char-16x2")), titles);
        }
    }

    void otherI2cTrafficIsPassedOver()
    {
        Waveform wave(m_hello.config, Waveform::Backpack);
        wave.sendI2c(0x3F, {}, false);
        const auto silent = recordingOfFile(m_shop.write("silent", wave.toVcd()), m_hello.config);
        QCOMPARE(silent->findings().all().value(0).message, "nothing answers at I2C address 3F");
        wave.sendI2c(0x3C, "\xFF\x04\xFB");
        wave.sendI2c(0x20, "\xF0");
        wave.play(Family::of(m_hello.config)
                      ->planFromPowerOn(pictureOf(m_hello).image, Transport::FourWires)
                      .program);
        wave.sendI2c(0x20, "\x45\x41\x15\x11");
        QCOMPARE(outcomeOf(wave.toVcd(), m_hello), "");
    }

    void malformedInputNamesTheLineAndTheCause()
    {
        const QByteArray headings = "Time [s],RS,E,D4,D5,D6,D7\n0,0,0,0,0,0,0\n";
        const QList<std::pair<QByteArray, QString>> cases{
            {"", "the file is empty"},
            {QByteArray("\1\2\0\0\0\3", 6), "this is not a text file"},
            {"Dear diary\n", "line 1: this is neither a bus trace, a VCD file, nor a CSV table of levels"},
            {"Time [s],RS,E\n", "line 1: there are headings, but no rows of levels"},
            {"0,1,0\n", "line 1: the table has no row of headings"},
            {headings + "1,0,0,0\n", "line 3: it has 4 values, and the headings have 7"},
            {headings + "1,0,3.3,0,0,0,0\n", "line 3: E is \"3.3\", which is neither 0 nor 1"},
            {headings + "soon,0,1,0,0,0,0\n", "line 3: \"soon\" is not a time"},
            {headings + "2,0,1,0,0,0,0\n\n1,0,0,0,0,0,0\n", "line 5: the time goes backwards"},
            {headings + "1e300,0,1,0,0,0,0\n", "line 3: the time is out of range"},
            {"Sample,RS,E,D4,D5,D6,D7\n0,0,0,0,0,0,0\n",
             "it counts samples, and does not say at what rate; give the sample rate"},
            {"$timescale 1 us $end\n$var wire 1 ! RS\n", "line 2: the file ends before $end"},
            {"$timescale 1 fortnight $end\n", "line 1: \"1fortnight\" is not a timescale, such as 10 ns"},
            {"$var wire 1 ! RS $end\n$enddefinitions $end\n", "line 2: the header has no $timescale"},
            {"$var wire ! $end\n", "line 1: $var takes a type, a width, a code and a name"},
            {vcdHeader, "it has no samples"},
            {vcdHeader + "#0\n1?\n", "line 6: no $var has the code \"?\""},
            {vcdHeader + "#5 1e\n#4 0e\n", "line 6: the time goes backwards"},
            {vcdHeader + "#1x\n", "line 5: \"#1x\" is not a time"},
            {vcdHeader + "#1 2e\n", "line 5: \"2e\" is neither a time nor a value"},
            {"$comment " + QByteArray(2 << 20, 'x'), "line 1 is longer than 1 MB"}};
        for (const auto &[file, message] : cases)
            QCOMPARE(outcomeOf(file, m_hello), message);
    }

    void aLongCaptureShowsProgressAndCanBeCancelled()
    {
        const QString path = m_shop.write("long.vcd", longWaveform(200000).toVcd());
        const ModuleConfig config = configOf("t6963c-240x128");
        QList<double> progress;
        QCOMPARE(titlesOf(*recordingOfFile(path, config, {}, [&](double done) { progress.append(done); })),
                 "");
        QVERIFY(progress.size() > 4 && std::ranges::is_sorted(progress) && progress.last() == 1);
        QVERIFY_THROWS_EXCEPTION(Cancelled, recordingOfFile(path, config, {}, [](double done) {
                                     if (done > 0.5)
                                         throw Cancelled();
                                 }));
    }
};

LCD_SUITE(CaptureTest);

} // namespace lcd::test

#include "capture_test.moc"

#include "engine/display/pin_decoder.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

/// Takes "0 rs=1 d0=1; 100 e=1": a time in nanoseconds and what changes then. "?" samples the data lines, and
/// "!" drives them from then on.
QString complaintsOfWaves(const QString &module, const QString &waves)
{
    const ModuleConfig config = configOf(module);
    BusRunner lcd(config, BusRunner::Timed);
    PinDecoder decoder(lcd);
    Levels levels = restLevels(config);
    Levels driven = 0;
    for (const QString &moment : waves.split("; ")) {
        QStringList words = moment.split(' ');
        const Nanoseconds now = 50 * millisecond + words.takeFirst().toInt();
        driven |= words.removeOne("!") ? dataLines : 0;
        const bool samples = words.removeOne("?");
        for (const QString &word : words) {
            const Levels bit =
                bitOf(signalNamed(word.chopped(2), signalsOf(config.spec())).value_or(Signal::Sda));
            levels = word.endsWith('1') ? levels | bit : levels & ~bit;
        }
        decoder.take(levels, now, driven);
        if (samples)
            decoder.sample(now);
    }
    return complaintsOf(lcd);
}

} // namespace

class PinDecoderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachLimitIsHeldToTheNanosecond_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QString>("waves");
        QTest::addColumn<int>("limit");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *module, const char *waves, int limit, const char *words) {
            QTest::addRow("%s %s", module, words) << module << waves << limit << words;
        };
        add("char-16x2", "0 e=1; %1 e=0", 450, "a strobe lasted 449 ns; the datasheet asks for 450 ns");
        add("411-ssc2f08", "0 e=1; %1 e=0", 140, "a strobe lasted 139 ns");
        add("char-40x4", "0 e2=1; %1 e2=0", 450, "a strobe lasted");
        add("char-16x2", "0 e=1; 500 e=0; %1 e=1; 2000 e=0", 1000, "began 999 ns after the one before");
        add("sdec-ssc2a16", "0 rs=1; %1 e=1; 900 e=0", 100, "chosen 99 ns before");
        add("char-16x2", "-500 e=1; 0 e=0; %1 rs=1", 20, "choice of register was held for 19 ns");
        add("char-16x2", "-500 e=1; 0 d7=1; %1 e=0", 195, "steady for 194 ns");
        add("char-16x2", "-500 e=1; 0 e=0; %1 d0=1", 10, "data was held for 9 ns");
        add("char-16x2", "-500 rw=1; 0 e=1; %1 ?; 900 e=0", 360, "read 359 ns into");
        add("t6963c-128x64", "0 wr=0; %1 wr=1", 80, "a strobe lasted 79 ns");
        add("t6963c-128x64", "-900 ce=1; -500 wr=0; 0 ce=0; %1 ce=1", 80, "lasted 79");
        add("t6963c-128x64", "0 cd=1; %1 rd=0; 900 rd=1", 100, "chosen 99 ns before");
        add("t6963c-128x64", "-500 wr=0; 0 wr=1; %1 d3=1", 40, "data was held for 39 ns");
    }

    void eachLimitIsHeldToTheNanosecond()
    {
        QFETCH(QString, module);
        QFETCH(QString, waves);
        QFETCH(int, limit);
        QFETCH(QString, words);
        QCOMPARE(complaintsOfWaves(module, waves.arg(limit)), "");
        LCD_VERIFY_CONTAINS(complaintsOfWaves(module, waves.arg(limit - 1)), words);
    }

    void drivingAgainstAReadIsAFault()
    {
        LCD_VERIFY_CONTAINS(complaintsOfWaves("char-16x2", "0 ! rw=1; 500 e=1; 1000 e=0"),
                            "against the controller");
        QCOMPARE(complaintsOfWaves("char-16x2", "0 rw=1; 500 e=1; 1000 e=0; 1500 !"), "");
    }

    void changingTheRegisterInMidStrobeIsAFault()
    {
        LCD_VERIFY_CONTAINS(complaintsOfWaves("char-16x2", "0 e=1; 200 rs=1; 900 e=0"), "held for 0 ns");
    }

    void pinsAreKnownByTheirUsualNames()
    {
        const QList<Signal> offered =
            signalsOf(configOf("char-40x4").spec()) + signalsOf(configOf("t6963c-128x64").spec());
        for (const auto &[name, signal] : {std::pair("DB4", Signal::D4),
                                           {"LCD_RS", Signal::Rs},
                                           {"R/W", Signal::Rw},
                                           {"EN", Signal::E},
                                           {"/WR", Signal::Wr},
                                           {"nCS", Signal::Ce},
                                           {"C/D", Signal::Cd},
                                           {"/RES", Signal::Reset}})
            QVERIFY2(signalNamed(name, offered) == signal, name);
        QVERIFY(!signalNamed("VDD", offered) && !signalNamed("D8", offered));
    }
};

LCD_SUITE(PinDecoderTest);

} // namespace lcd::test

#include "pin_decoder_test.moc"

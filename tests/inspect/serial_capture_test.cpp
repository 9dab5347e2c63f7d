#include "engine/base/wording.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/waveform.h"

namespace lcd::test {

namespace {

void shiftOut(Waveform &wave, unsigned byte)
{
    using enum Signal;
    for (int bit = 7; bit >= 0; --bit) {
        wave.set(bitOf(Sck) | bitOf(Mosi), byte >> bit & 1 ? bitOf(Mosi) : 0, 1000);
        wave.set(bitOf(Sck), bitOf(Sck), 1000);
    }
}

/// Gives the first screen from power-on, with no pulse on /RES.
Waveform serialWave(const Composer &composer, Transport transport)
{
    using enum Signal;
    Waveform wave(composer.scene().config, Waveform::EightWires);
    wave.channels = transport == Transport::I2c ? QList{Scl, Sda} : QList{Sck, Mosi, Dc, Cs, Reset};
    const BusProgram steps = composer.family().planFromPowerOn(composer.compose(0).image, transport).program;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        if (step->kind == BusStep::Wait) {
            wave.set(0, 0, step->value * microsecond);
        } else if (step->kind == BusStep::I2cStart) {
            QByteArray bytes;
            for (auto next = step + 1; next != steps.end() && next->kind == BusStep::I2cByte; ++next)
                bytes += char(next->value);
            wave.sendI2c(int(step->value), bytes);
        } else if (step->kind == BusStep::SerialByte) {
            shiftOut(wave, step->value);
        } else if (step->isWrite()) {
            wave.set(bitOf(Dc) | bitOf(Cs), step->kind == BusStep::Data ? bitOf(Dc) : 0, 1000);
            shiftOut(wave, step->value);
            wave.set(bitOf(Cs), bitOf(Cs), 1000);
        }
    }
    return wave;
}

} // namespace

class SerialCaptureTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachBusIsFoundByItsNamesAndDecoded_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<int>("transport");
        QTest::addColumn<QString>("names");
        QTest::newRow("I2C") << "sh1106-128x64" << int(Transport::I2c) << "SCL SDA";
        QTest::newRow("SPI") << "pcd8544-84x48" << int(Transport::Spi) << "CLK DIN DC CE";
        QTest::newRow("SPI, as an OLED is marked")
            << "ssd1306-128x32" << int(Transport::Spi) << "SCL SDA DC CS";
        QTest::newRow("serial") << "st7920-128x64" << int(Transport::SyncSerial) << "E RW";
    }

    void eachBusIsFoundByItsNamesAndDecoded()
    {
        QFETCH(QString, module);
        QFETCH(int, transport);
        QFETCH(QString, names);
        const Composer composer(resolve(busyProject(configOf(module), 2)));
        Waveform wave = serialWave(composer, Transport(transport));
        wave.names = names.split(' ');
        wave.channels.resize(wave.names.size());
        const Workshop shop;
        for (const QString &path : {shop.write("a.vcd", wave.toVcd()), shop.write("a.csv", wave.toCsv())}) {
            const auto recording = recordingOfFile(path, configOf(module));
            QCOMPARE(titlesOf(*recording), "");
            QVERIFY(recording->module().dots(BlinkPhase::Visible) == preview(composer, 0).dots);
        }
    }

    void aSelectOrAResetThatStaysWrongIsNamed()
    {
        const Composer composer(resolve(projectWith("st7565-128x64", "Hi")));
        const Workshop shop;
        const auto causeWith = [&](const std::function<Levels(Levels)> &fault) {
            const Waveform sound = serialWave(composer, Transport::Spi);
            Waveform wave = sound.spoilt(fault);
            wave.channels = sound.channels;
            wave.names = {"SCK", "MOSI", "DC", "CS", "RES"};
            return recordingOfFile(shop.write("a.vcd", wave.toVcd()), composer.scene().config)
                ->findings()
                .all()
                .value(0)
                .message;
        };
        LCD_VERIFY_CONTAINS(causeWith([](Levels levels) { return levels | bitOf(Signal::Cs); }),
                            "not selected");
        LCD_VERIFY_CONTAINS(causeWith([](Levels levels) { return levels & ~bitOf(Signal::Reset); }),
                            "/RES is left low");
    }

    void aResetLineThatNeverPulsesIsNamedFromPowerOn()
    {
        const Composer composer(resolve(projectWith("st7565-128x64", "Hi")));
        Waveform wave = serialWave(composer, Transport::Spi);
        wave.names = {"SCK", "MOSI", "DC", "CS", "RES"};
        const Workshop shop;
        shop.write("a.vcd", wave.toVcd());
        LCD_VERIFY_CONTAINS(shop.cli("replay a.vcd --module st7565-128x64 --format dots --from-power-on").err,
                            "no reset pulse");
        QCOMPARE(shop.cli("replay a.vcd --module st7565-128x64 --format dots --strict").status, 0);
    }
};

LCD_SUITE(SerialCaptureTest);

} // namespace lcd::test

#include "serial_capture_test.moc"

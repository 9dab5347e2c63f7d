#include "engine/link/bridge/bridge_firmware.h"
#include "engine/simulate/wiring_presets.h"
#include "tests/support/bridge_rig.h"
#include "tests/support/sketches.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

const QByteArray serialAt9600 =
    "UBRR0 = 103; UCSR0B = _BV(RXEN0) | _BV(TXEN0);\n"
    "#define put(byte) do { loop_until_bit_is_set(UCSR0A, UDRE0); UDR0 = (byte); } while (0)\n";

struct BareBoard
{
    explicit BareBoard(const QByteArray &body, WiringPreset preset = WiringPreset::LiquidCrystal)
        : lcd(configOf("char-16x2"), BusRunner::Timed),
          board(buildBareProgram(Workshop(),
                                 "#include <avr/wdt.h>\nint main(void) {\n" + body + "\nfor (;;); }"),
                wiringOfPreset(preset, configOf("char-16x2")), lcd)
    {}

    BusRunner lcd;
    SimulatedBoard board;
};

} // namespace

class SimulatedBoardTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSlowReaderLosesBytesAsOnTheRealChip()
    {
        BareBoard bare(serialAt9600 + "_delay_ms(20); while (UCSR0A & _BV(RXC0)) put(UDR0);");
        bare.board.send("abcdefgh", 9600);
        bare.board.runUntil(50 * millisecond);
        QCOMPARE(bare.board.takeOutput(9600), "abh");
    }

    void bytesTakeTheirTimeAndNeedTheRightSpeed()
    {
        BareBoard bare(serialAt9600 + "for (;;) put('U');");
        bare.board.runUntil(1000 * millisecond);
        QCOMPARE(bare.board.takeOutput(9600, 500 * millisecond), QByteArray(480, 'U'));
        QVERIFY(!bare.board.takeOutput(19200).contains('U'));
    }

    void aStrobeIsTimedToTheCycle()
    {
        BareBoard bare("_delay_ms(20); DDRB = 0x18; PORTB |= 8; PORTB &= ~8;");
        bare.board.runUntil(30 * millisecond);
        LCD_VERIFY_CONTAINS(complaintsOf(bare.lcd), "a strobe lasted 125 ns");
    }

    void theWatchdogRestartsItAndTimeGoesOn()
    {
        BareBoard bare(serialAt9600 + "put('!'); wdt_enable(WDTO_60MS);");
        bare.board.runUntil(300 * millisecond);
        QVERIFY(bare.board.takeOutput(9600).startsWith("!!!!"));
        QCOMPARE_LT(bare.board.now(), 301 * millisecond);
    }

    void aProgramThatGoesAstrayIsReported()
    {
        for (const char *body :
             {"((void (*)(void))0x7000)();", "for (volatile char *at = (char *)0xF000; at; ++at) *at = 1;"}) {
            BareBoard bare(body);
            bare.board.runUntil(100 * millisecond);
            LCD_VERIFY_CONTAINS(bare.board.crash(), "crashed in the instruction at byte 0x");
            QCOMPARE(bare.board.now(), 100 * millisecond);
        }
    }

    void hexAndElfGiveOneImage()
    {
        const Workshop shop;
        const FirmwareImage elf =
            buildBareProgram(shop, "volatile char text[] = \"data\"; int main(void) { return text[1]; }");
        shop.run("avr-objcopy -O ihex program.elf program.hex");
        QCOMPARE(FirmwareImage::load(shop.path("program.hex")).flash, elf.flash);
        QCOMPARE(
            FirmwareImage::parse("\xEF\xBB\xBF" + shop.read("program.hex").replace("\r\n", "\r").toLower())
                .flash,
            elf.flash);
        QCOMPARE(elf.board.id + ' ' + bridgeImage("mega").board.id, "uno mega");
        LCD_VERIFY_CONTAINS(errorOf([&] { FirmwareImage::parse(shop.read("program.elf").left(200)); }),
                            "cut short");
    }

    void badImagesAreRefusedWithTheCause()
    {
        const auto refusal = [](const QByteArray &file) {
            return errorOf([&] { FirmwareImage::parse(file); });
        };
        QCOMPARE(refusal(":020000000C945E\n\n:020002000C945D\n"),
                 "line 3: the checksum is wrong; build the firmware again");
        QCOMPARE(refusal(":020000000C945E\n:0200\n"), "line 2: this is not a record of Intel HEX");
        LCD_VERIFY_CONTAINS(refusal(":020000000C945E\n"), "no end record");
        LCD_VERIFY_CONTAINS(refusal(":020000040010EA\n:020000000C945E\n"),
                            "line 2: address 100000 is beyond");
        LCD_VERIFY_CONTAINS(refusal(":00000001FF\n"), "no program");
        LCD_VERIFY_CONTAINS(refusal("void setup() {}"), "neither an ELF file nor Intel HEX");
        LCD_VERIFY_CONTAINS(refusal(readFile("/bin/sh")), "not built for the ATmega328P");
    }

    void pinsCanBeChanged()
    {
        const ModuleConfig config = configOf("char-16x2");
        const auto changed = [&](const QString &list) {
            BoardWiring wiring = wiringOfPreset(WiringPreset::Bridge, config);
            changePins(wiring, list, config);
            return wiring;
        };
        const BoardWiring wiring = changed("RS=8, en=A1,rw=none");
        QCOMPARE(wiring.pins[Signal::Rs], 8);
        QCOMPARE(wiring.pins[Signal::E], firstAnalogPin + 1);
        QVERIFY(!wiring.pins.contains(Signal::Rw) && !wiring.pins.contains(Signal::D1));
        LCD_VERIFY_CONTAINS(errorOf([&] { changed("rs=8,e=8"); }), "RS and E are both on pin 8");
        LCD_VERIFY_CONTAINS(errorOf([&] { changed("wr=8"); }), "the signals are rs, rw, e, d0");
        BusRunner lcd(config);
        LCD_VERIFY_CONTAINS(errorOf([&] { SimulatedBoard(bridgeImage(), changed("rs=30"), lcd); }),
                            "The Uno has no digital pin D30");
    }

    void theDisplayHasPowerBeforeTheFirmwareStarts()
    {
        BareBoard bare("DDRB = 0x18; PORTB |= 8; _delay_us(1); PORTB &= ~8;");
        bare.board.runUntil(millisecond);
        QCOMPARE(bare.board.changes(), 1);
        QCOMPARE(complaintsOf(bare.lcd), "");
    }

    void aDriverMayProbeTheBackpack()
    {
        const QByteArray i2c = "TWBR = 72;\n"
                               "#define step(bits) TWCR = 0x84 | (bits); loop_until_bit_is_set(TWCR, TWINT)\n"
                               "#define tell(byte) TWDR = (byte); step(0)\n";
        // It releases every output, reads them, and then drops E together with RS and R/W.
        const QByteArray probe = "step(0x20); tell(0x4E); tell(0xFF); step(0x20); tell(0x4F); step(0);"
                                 "put(TWDR); step(0x20); tell(0x4E); tell(0x00);";
        BareBoard early(serialAt9600 + i2c + probe, WiringPreset::I2cBackpack);
        early.board.runUntil(20 * millisecond);
        const QByteArray answer = early.board.takeOutput(9600);
        QCOMPARE(answer.size(), 1);
        QCOMPARE(answer[0] & 0x0F, 0x07);
        QCOMPARE(complaintsOf(early.lcd), "");

        BareBoard late(serialAt9600 + i2c + "step(0x20); tell(0x4E); tell(0x30); tell(0x34); tell(0x30);" +
                           probe,
                       WiringPreset::I2cBackpack);
        late.board.runUntil(20 * millisecond);
        QCOMPARE_NE(complaintsOf(late.lcd), "");
    }
};

LCD_SUITE(SimulatedBoardTest);

} // namespace lcd::test

#include "simulated_board_test.moc"

#include "engine/chips/hd44780.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"

namespace lcd::test {

class EmulatorSpeed : public QObject
{
    Q_OBJECT

    static constexpr int writes = 21'000'000;
    static constexpr int frames = 200'000;

    /// Rewrites the rows without end: an address, and then 20 characters.
    template <typename Write>
    static double millionWritesPerSecond(Write write)
    {
        const double time = medianMilliseconds(7, [&] {
            static Nanoseconds now = Hd44780::powerOnTime + millisecond;
            for (int row = 0; row < writes / 21; ++row) {
                write(Register::Command, uint8_t(0x80 + row % 2 * 0x40 + row / 2 % 2 * 20), now += 40000);
                for (int column = 0; column < 20; ++column)
                    write(Register::Data, uint8_t('A' + (row + column) % 32), now += 40000);
            }
        });
        return writes / time / 1000;
    }

private Q_SLOTS:
    void print()
    {
        const std::unique_ptr<Module> module = Module::create(setupOf("char-20x4"));
        module->write(Register::Command, 0x38, Hd44780::powerOnTime);
        module->write(Register::Command, 0x0C, Hd44780::powerOnTime + millisecond / 2);
        int lost = 0;
        const double emulated = millionWritesPerSecond([&](Register target, uint8_t byte, Nanoseconds now) {
            lost += bool(module->write(target, byte, now));
        });
        QCOMPARE(lost, 0);
        std::array<volatile uint8_t, 256> memory{};
        uint8_t address = 0;
        const double stored = millionWritesPerSecond([&](Register target, uint8_t byte, Nanoseconds) {
            if (target == Register::Command)
                address = byte;
            else
                memory[address++] = byte;
        });

        const Bitmap shown = module->dots(BlinkPhase::Visible);
        QVERIFY(!shown.isBlank());
        const auto millionFramesPerSecond = [&](const std::function<Bitmap()> &make) {
            return frames / 1000.0 / medianMilliseconds(7, [&] {
                       for (int frame = 0; frame < frames; ++frame)
                           make();
                   });
        };
        QTextStream(stdout) << QString::asprintf(
            "Emulating a 20x4, millions a second  Emulator  Plain memory\n"
            "  bus writes                         %8.0f  %12.0f\n"
            "  dot frames                         %8.2f  %12.2f\n",
            emulated, stored, millionFramesPerSecond([&] { return module->dots(BlinkPhase::Visible); }),
            millionFramesPerSecond([&] { return shown.copy(shown.rect().translated(1, 0)); }));
    }
};

LCD_SUITE(EmulatorSpeed);

} // namespace lcd::test

#include "emulator_speed.moc"

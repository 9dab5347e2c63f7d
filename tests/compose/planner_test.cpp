#include "engine/controllers/hd44780/hd44780_image.h"
#include "engine/controllers/hd44780/hd44780_module.h"
#include "engine/controllers/hd44780/hd44780_planner.h"
#include "engine/controllers/t6963c/t6963c_image.h"
#include "engine/controllers/t6963c/t6963c_module.h"
#include "engine/controllers/t6963c/t6963c_planner.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

#include <span>

namespace lcd::test {

namespace {

BusProgram planBetween(const Project &from, const Project &to)
{
    return Family::of(to.config)
        ->plan(Composer(resolve(from)).compose(0).image, Composer(resolve(to)).compose(0).image,
               Transport::EightWires)
        .program;
}

Hd44780Image randomHd44780(Dice &dice, const Hd44780Image *like)
{
    Hd44780Image::Chip chip{0x28, 0x08 + dice.below(8), 0x04 + dice.below(4),
                            0x80 + dice.below(2) * 0x40 + dice.below(40), dice.below(40)};
    const int odds = 1 + dice.below(6);
    for (uint8_t address = 0; address < 128; ++address) {
        if (Hd44780::isDdramAddress(address, true))
            chip.ddram[address] =
                like && !dice.oneIn(odds) ? like->chips[0].ddram[address] : KnownByte(dice.below(256));
        chip.cgram[address / 2] =
            like && !dice.oneIn(odds) ? like->chips[0].cgram[address / 2] : KnownByte(dice.below(256));
    }
    return {{chip}};
}

int cellsAndRuns(std::span<const KnownByte> from, std::span<const KnownByte> to)
{
    int count = 0;
    for (size_t address = 0; address < to.size(); ++address) {
        if (from[address] != to[address])
            count += address > 0 && from[address - 1] != to[address - 1] ? 1 : 2;
    }
    return count;
}

/// Tries every choice at every byte, where the planner reasons about gaps.
int fewestWrites(const T6963cImage &from, const T6963cImage &to, int bytes)
{
    constexpr int never = 100000;
    int away = 0;
    int pointing = never;
    int inAuto = never;
    for (int address = 0; address < bytes; ++address) {
        pointing = std::min({pointing, inAuto + 1, away + 3});
        inAuto = std::min(inAuto, pointing + 1);
        away = from.ram[address] == to.ram[address] ? std::min(away, pointing) : never;
        pointing += 2;
        inAuto += 1;
    }
    return std::min({away, pointing, inAuto + 1});
}

} // namespace

class PlannerTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void bothEndsOfARowTakeFourWrites()
    {
        QCOMPARE(spelled(planBetween(projectWith("char-20x4", "a------------------b"),
                                     projectWith("char-20x4", "A------------------B"))),
                 "cmd 80; data 41; cmd 93; data 42");
    }

    void aRunCarriesOnFromRowOneToRowThree()
    {
        QCOMPARE(spelled(planBetween(projectWith("char-20x4"),
                                     projectWith("char-20x4", QString(19, ' ') + "A\nC\nB"))),
                 "cmd 93; data 41 42; cmd C0; data 43");
    }

    void anUnchangedScreenTakesNothing()
    {
        for (const char *config : {"char-40x4", "t6963c-240x64"})
            QVERIFY(planBetween(busyProject(configOf(config), 1), busyProject(configOf(config), 1)).empty());
    }

    void aFullGraphicFrameTakes3845Writes()
    {
        Project dark = projectWith("sdec-lmg-s24i12");
        dark.screens[0].frames[0].dots = Bitmap({240, 128}, true);
        QCOMPARE(countWrites(planBetween(projectWith("sdec-lmg-s24i12"), dark)), 3845);
        QCOMPARE(
            countWrites(planBetween(projectWith("sdec-lmg-s24i12"), projectWith("sdec-lmg-s24i12", "7"))), 5);
    }

    void anyHd44780StateBecomesAnyOther()
    {
        Dice dice(7);
        const ModuleConfig config = configOf("char-40x2");
        for (int round = 0; round < 400; ++round) {
            const Transport transport = dice.oneIn(2) ? Transport::EightWires : Transport::FourWires;
            const Hd44780Image a = randomHd44780(dice, nullptr);
            const Hd44780Image b = randomHd44780(dice, &a);
            BusRunner lcd(config);
            const Plan toA = Family::of(config)->planFromPowerOn(a, transport);
            lcd.run(toA.program);
            const BusProgram program = planHd44780(a, b, transport).program;
            lcd.run(program);

            BusRunner direct(config);
            direct.run(Family::of(config)->planFromPowerOn(b).program);
            QVERIFY(lcd.module().dots(BlinkPhase::Visible) == direct.module().dots(BlinkPhase::Visible));
            const Hd44780 &chip = dynamic_cast<const Hd44780Module &>(lcd.module()).chip(0);
            const auto &wanted = b.chips[0];
            for (int address = 0; address < 128; ++address) {
                QCOMPARE(chip.ddram(address), wanted.ddram[address].value_or(chip.ddram(address)));
                QCOMPARE(KnownByte(chip.cgram(address % 64)), wanted.cgram[address % 64]);
            }
            QCOMPARE(KnownByte(0x80 | chip.addressCounter()), wanted.address);
            QCOMPARE(chip.addressShownAt(0, 0), wanted.shift);
            QCOMPARE(complaintsOf(lcd), "");

            const int shift = std::abs(a.chips[0].shift.value_or(0) - wanted.shift.value_or(0));
            const int registers = 4 + std::min(shift, 40 - shift);
            const int bound = cellsAndRuns(a.chips[0].ddram, wanted.ddram) +
                              cellsAndRuns(a.chips[0].cgram, wanted.cgram) + registers;
            QCOMPARE_LE(countWrites(program) / (transport == Transport::FourWires ? 2 : 1), bound);
        }
    }

    void textChangesKeepWithinOneWriteACellAndOneARun()
    {
        Dice dice(8);
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            for (int round = 0; round < 20 && !spec->traits().hasPixels; ++round) {
                Project project{ModuleConfig(spec), {{.name = "a"}, {.name = "b"}}};
                project.screens.changeEach([&](Screen &screen) {
                    for (const QPoint cell : pointsIn({QPoint(), spec->size}))
                        screen.cells.put(cell, Cell::character(U'A' + dice.below(2)));
                });
                const Composer composer(resolve(project));
                const auto a = composer.compose(0).image.as<Hd44780Image>();
                const auto b = composer.compose(1).image.as<Hd44780Image>();
                int bound = 0;
                for (size_t chip = 0; chip < a.chips.size(); ++chip)
                    bound += cellsAndRuns(a.chips[chip].ddram, b.chips[chip].ddram);
                QCOMPARE_LE(countWrites(planHd44780(a, b, Transport::EightWires).program), bound);
            }
        }
    }

    void t6963cPlansAreAsShortAsAnExhaustiveSearch()
    {
        Dice dice(9);
        const ModuleConfig config = configOf("t6963c-128x64");
        for (int round = 0; round < 500; ++round) {
            T6963cImage a;
            a.ram.resize(8192);
            std::generate_n(a.ram.begin(), 120, [&] { return uint8_t(dice.below(256)); });
            T6963cImage b = a;
            const int odds = 1 + dice.below(8);
            for (int address = 0; address < 120; ++address) {
                if (dice.oneIn(odds))
                    b.ram[address] = a.ram[address].value_or(0) ^ 0x5A;
            }
            BusRunner lcd(config);
            lcd.run(Family::of(config)->planFromPowerOn(a).program);
            const BusProgram program = planT6963c(a, b).program;
            lcd.run(program);
            for (int address = 0; address < 120; ++address)
                QCOMPARE(KnownByte(dynamic_cast<const T6963cModule &>(lcd.module()).chip().ram(address)),
                         b.ram[address]);
            QCOMPARE(countWrites(program), fewestWrites(a, b, 120));
            QCOMPARE(complaintsOf(lcd), "");
        }
    }

    void everyModuleFollowsItsScreensWhateverItHeldBefore()
    {
        Dice dice(10);
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            ModuleConfig config(spec);
            config.setFont(ModuleConfig::fontName(spec->cellChoices().last()));
            const Composer composer(resolve(busyProject(config, 4)));
            QVERIFY(composer.problems().isEmpty());

            BusRunner lcd(config);
            if (spec->traits().hasPixels)
                lcd.run(BusStep::command(0xB0));
            for (int step = 0; step < 9001; ++step)
                lcd.run(spec->traits().hasPixels || dice.oneIn(2) ? BusStep::data(dice.below(256))
                                                                  : BusStep::command(dice.below(256)));

            Plan plan = composer.family().startUp(Transport::EightWires);
            lcd.run(plan.program);
            for (const int screen : {0, 1, 2, 0, 2, 1}) {
                plan = composer.family().plan(plan.reached, composer.compose(screen).image,
                                              Transport::EightWires);
                lcd.run(plan.program);
                QVERIFY2(areAlike(Picture::of(lcd.module()), preview(composer, screen), config),
                         qPrintable(spec->id));
            }
        }
    }
};

LCD_SUITE(PlannerTest);

} // namespace lcd::test

#include "planner_test.moc"

#include "engine/link/los_panel.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/compose/hd44780_family.h"
#include "engine/modules/cell_shape.h"

namespace lcd {
namespace {

using namespace std::chrono_literals;

constexpr uint8_t instructionPrefix = 0xFE;
constexpr uint8_t backlightPrefix = 0xFD;

/// Half of an Arduino's receive buffer, since nothing tells us when it is full.
constexpr int longestBurst = 32;
/// What Arduino's LiquidCrystal takes over one byte on four wires, and over Clear or Home.
constexpr auto writeTime = 300us;
constexpr auto clearTime = 3ms;

/// A ROM code that cannot be sent as data is shown from a spare CGRAM slot.
void replaceCode(Hd44780Image::Chip &chip, uint8_t code, const Hd44780Family &family, QStringList &warnings)
{
    if (std::ranges::find(chip.ddram, code) == chip.ddram.end())
        return;
    const Setup &setup = family.setup();
    const CellShape shape = croppedTo(setup.rom().shapes()[code], setup.cell());
    uint8_t standIn = Hd44780::blankCode;
    if (shape != CellShape{}) {
        int slot = family.slotCount() - 1;
        while (slot >= 0 && chip.cgram[family.cgramAddressOf(slot)])
            --slot;
        if (slot >= 0) {
            std::copy_n(shape.begin(), setup.cell().height(),
                        chip.cgram.begin() + family.cgramAddressOf(slot));
            standIn = family.codeOfSlot(slot);
        } else {
            warnings.append(filled(
                Tr::tr(
                    "los-panel cannot send %1, and no CGRAM slot is free to stand in, so it is left blank"),
                describeCharacter(setup.rom().characterOf(code))));
        }
    }
    std::ranges::replace(chip.ddram, KnownByte(code), KnownByte(standIn));
}

QList<Burst> toBursts(const BusProgram &program)
{
    QList<Burst> bursts;
    bool mustPause = true;
    for (const BusStep &step : program) {
        if (mustPause)
            bursts.append(Burst());
        Burst &burst = bursts.last();
        if (step.kind == BusStep::Command)
            burst.bytes += char(instructionPrefix);
        burst.bytes += char(step.value);
        const bool isSlow = step.kind == BusStep::Command && step.value < Hd44780::EntryMode;
        burst.busyFor += isSlow ? clearTime : writeTime;
        mustPause = isSlow || burst.bytes.size() >= longestBurst - 1;
    }
    return bursts;
}

} // namespace

void LosPanel::checkSupports(const Setup &setup) const
{
    if (setup.spec().controller != Controller::Hd44780 || setup.spec().chipCount() != 1) {
        throw Error(filled(Tr::tr("los-panel drives a single HD44780, so it cannot drive %1 (%2)"),
                           setup.spec().id, setup.spec().summary()));
    }
}

Transfer LosPanel::transferTo(const Setup &setup, const ComposedScreen &screen)
{
    checkSupports(setup);
    const Hd44780Family family(setup);
    Transfer transfer;
    Hd44780Image wanted = std::get<Hd44780Image>(screen.image);
    for (const uint8_t code : {backlightPrefix, instructionPrefix})
        replaceCode(wanted.chips.front(), code, family, transfer.warnings);

    const Plan plan = m_held ? family.plan(*m_held, wanted, Wiring::Backpack)
                             : family.planFromPowerOn(wanted, Wiring::Backpack);
    m_held = plan.reached;
    transfer.bursts = toBursts(plan.program);
    return transfer;
}

} // namespace lcd

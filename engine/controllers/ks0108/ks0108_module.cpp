#include "engine/controllers/ks0108/ks0108_module.h"

#include "engine/base/wording.h"

#include <bit>

namespace lcd {

Ks0108Module::Ks0108Module(const ModuleConfig &config)
    : BitmappedModule(config), m_chips(config.spec().selects.chipCount())
{
    for (int index = 0; index < int(m_chips.size()); ++index)
        addMemory(formatted("RAM %1", index + 1), {MemoryPlace::Ram, uint8_t(1 << index)}, columns, 8);
}

void Ks0108Module::reset()
{
    for (Chip &chip : m_chips) {
        chip.isOn = false;
        chip.startLine = 0;
    }
}

void Ks0108Module::takeSignal(const BusEvent &event)
{
    if (event.kind == BusEvent::SeenReady)
        m_chips[firstSelected()].lastAccess = Chip().lastAccess;
    BitmappedModule::takeSignal(event);
}

/// A trace's "all" has three bits, however many chips there are.
BusViolation Ks0108Module::select(unsigned chips)
{
    m_selected = chips & config().spec().selects.allChips();
    return m_selected == 0 ? BusViolation{BusViolation::NoSuchController} : BusViolation{};
}

int Ks0108Module::firstSelected() const
{
    return m_selected == 0 ? 0 : std::countr_zero(m_selected);
}

BitmappedModule::Spot Ks0108Module::pointerOf(int index) const
{
    return {index, m_chips[index].page.value_or(0) * columns + m_chips[index].column.value_or(0)};
}

Nanoseconds Ks0108Module::readyAt() const
{
    Nanoseconds latest = 0;
    for (size_t index = 0; index < m_chips.size(); ++index) {
        if (m_selected >> index & 1)
            latest = std::max(latest, m_chips[index].lastAccess + config().spec().execution.instruction);
    }
    return latest;
}

std::optional<uint8_t> Ks0108Module::liveStatus(Nanoseconds now) const
{
    constexpr uint8_t offFlag = 0x20;
    return (now < readyAt() ? busyFlag : 0) | (m_chips[firstSelected()].isOn ? 0 : offFlag);
}

/// The datasheet's busy time is that of a slow clock, and drivers get by with less, so an early byte is kept.
BusViolation Ks0108Module::write(Register target, uint8_t pins, Nanoseconds now)
{
    const Nanoseconds busyTime = config().spec().execution.instruction;
    BusViolation violation;
    if (const Nanoseconds early = readyAt() - now; early > 0 && early <= busyTime)
        violation = {BusViolation::WriteTooSoon, uint16_t((busyTime - early) / microsecond),
                     uint16_t(busyTime / microsecond)};
    store({}, pins);
    for (int index = int(m_chips.size()) - 1; index >= 0; --index) {
        if (!(m_selected >> index & 1))
            continue;
        m_chips[index].lastAccess = now;
        if (const BusViolation found = writeTo(index, target, pins))
            violation = found;
    }
    return violation;
}

BusViolation Ks0108Module::writeTo(int index, Register target, uint8_t byte)
{
    Chip &chip = m_chips[index];
    const bool followsRead = std::exchange(chip.hasJustRead, false);
    if (target == Register::Data) {
        const bool hasAddress = chip.page && chip.column;
        store(pointerOf(index), byte);
        chip.column = (chip.column.value_or(0) + 1) % columns;
        chip.page = chip.page.value_or(0);
        if (std::exchange(chip.readsSinceWrite, 0) == 1)
            return {BusViolation::StaleRead, byte};
        return {followsRead  ? BusViolation::WriteAfterRead
                : hasAddress ? BusViolation::None
                             : BusViolation::WriteBeforeAddress};
    }
    if ((byte & 0xFE) == SwitchOff)
        chip.isOn = byte & 1;
    else if ((byte & 0xC0) == SetColumn)
        chip.column = byte & 0x3F;
    else if ((byte & 0xF8) == SetPage)
        chip.page = byte & 7;
    else if (byte >= SetStartLine)
        chip.startLine = byte & 0x3F;
    else
        return {BusViolation::UndefinedCommand, byte};
    return {};
}

Reading Ks0108Module::read(Register source, Nanoseconds now)
{
    const BusViolation fight{std::popcount(m_selected) > 1 ? BusViolation::ReadFromBothControllers
                                                           : BusViolation::None};
    if (source == Register::Command)
        return {liveStatus(now).value_or(0), fight};
    Chip &chip = m_chips[firstSelected()];
    const uint8_t byte = std::exchange(chip.fetched, fetch(pointer()));
    chip.column = (chip.column.value_or(0) + 1) % columns;
    chip.readsSinceWrite = std::min(chip.readsSinceWrite + 1, 2);
    chip.hasJustRead = true;
    chip.lastAccess = now;
    return {byte, fight};
}

std::optional<BitmappedModule::Spot> Ks0108Module::spotOf(QPoint dot) const
{
    const int index = dot.x() / columns;
    const int row = (dot.y() + m_chips[index].startLine) % 64;
    return Spot{index, row / 8 * columns + dot.x() % columns, row % 8};
}

} // namespace lcd

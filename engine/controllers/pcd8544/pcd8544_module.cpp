#include "engine/controllers/pcd8544/pcd8544_module.h"

namespace lcd {

Pcd8544Module::Pcd8544Module(const ModuleConfig &config) : BitmappedModule(config)
{
    addMemory("RAM", {MemoryPlace::Ram}, columns, banks);
}

BusViolation Pcd8544Module::write(Register target, uint8_t pins, Nanoseconds /*now*/)
{
    if (target == Register::Data) {
        store(pointer(), pins);
        const auto wraps = [](int &place, int count) { return (place = (place + 1) % count) == 0; };
        if (m_set.function & Vertical ? wraps(m_set.bank, banks) : wraps(m_set.column, columns))
            m_set.function &Vertical ? wraps(m_set.column, columns) : wraps(m_set.bank, banks);
        return {};
    }
    if ((pins & 0xF8) == FunctionSet)
        m_set.function = pins & 7;
    else if (pins != 0)
        return m_set.function & Extended ? executeExtended(pins) : executeBasic(pins);
    return {};
}

BitmappedModule::Look Pcd8544Module::lookOf(uint8_t displayControl)
{
    if (displayControl & showRam)
        return displayControl & 1 ? Look::Inverse : Look::Plain;
    return displayControl & 1 ? Look::AllSet : Look::Blank;
}

BusViolation Pcd8544Module::executeBasic(uint8_t command)
{
    if ((command & 0xFA) == DisplayControl)
        m_set.look = lookOf(command);
    else if (command >= SetColumn + columns || command == SetBank + 6 || command == SetBank + 7)
        return {BusViolation::AddressOutOfRange, command};
    else if (command >= SetColumn)
        m_set.column = command - SetColumn;
    else if ((command & 0xF8) == SetBank)
        m_set.bank = command - SetBank;
    else
        return {BusViolation::UndefinedCommand, command};
    return {};
}

BusViolation Pcd8544Module::executeExtended(uint8_t command)
{
    if (command >= SetVoltage)
        m_set.voltage = command - SetVoltage;
    else if ((command & 0xF8) == SetBias)
        m_set.bias = command & 7;
    else if ((command & 0xFC) != SetTemperature)
        return {BusViolation::UndefinedCommand, command};
    return {};
}

} // namespace lcd

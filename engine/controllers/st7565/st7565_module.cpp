#include "engine/controllers/st7565/st7565_module.h"

namespace lcd {

St7565Module::St7565Module(const ModuleConfig &config, bool isSt7567)
    : PageColumnModule(config, 132, 9), m_isSt7567(isSt7567)
{
    reset();
}

void St7565Module::reset()
{
    PageColumnModule::reset();
    softReset();
    m_power = 0;
    m_bias = 9;
}

void St7565Module::softReset()
{
    m_set = {.contrast = 0x20,
             .mirrorsColumns = m_set.mirrorsColumns,
             .setsAllDots = m_set.setsAllDots,
             .inverts = m_set.inverts,
             .isOn = m_set.isOn};
    m_ratio = 4;
}

int St7565Module::argumentsOf(uint8_t command) const
{
    return command == SetContrast || command == SetBooster || (command == IndicatorOn && !m_isSt7567);
}

BusViolation St7565Module::execute(std::span<const uint8_t> instruction)
{
    const uint8_t command = instruction[0];
    if ((command & 0xF8) == SetRatio)
        m_ratio = command & 7;
    else if ((command & 0xF8) == SetPower)
        m_power = command & 7;
    else if ((command & 0xFE) == SetBias)
        m_bias = command & 1 ? 7 : 9;
    else if (command == SoftReset)
        softReset();
    else if (command != SetBooster && (command & 0xFE) != IndicatorOff)
        return PageColumnModule::execute(instruction);
    return {};
}

void St7565Module::stepPointer()
{
    if (++m_set.column == ramColumns() && m_isSt7567)
        m_set.column = 0;
}

std::optional<int> St7565Module::scanRowOf(int y) const
{
    const ModuleSpec::Mounting &mounting = config().spec().mounting;
    const int upright = (y - mounting.firstRow + 64) % 64;
    return m_set.mirrorsRows == mounting.mirrorsRows ? upright : 63 - upright;
}

} // namespace lcd

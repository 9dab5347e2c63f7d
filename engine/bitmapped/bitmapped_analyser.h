#pragma once

#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/inspect/bus_analyser.h"

namespace lcd {

/// It makes the steps of any bitmapped module, and keeps the traffic from which its family names faults.
class BitmappedAnalyser final : public BusAnalyser
{
public:
    BitmappedAnalyser(const BitmappedModule &module, const Origin &origin);

    std::optional<Step> follow(const BusEvent &event, qsizetype index, Findings &findings) override;
    void judge(BusViolation violation, qsizetype index, Findings &findings) override;
    void conclude(Findings &findings) const override;

private:
    std::optional<Step> stepOf(const BusEvent &event);
    void noteCommand(uint8_t command);
    void noteData(MemoryPlace place);

    const BitmappedModule &m_module;
    const BitmappedController &m_controller;
    Origin m_origin;
    Traffic m_traffic;
    bool m_awaitedArgument = false; ///< This is from before the event.
    std::array<uint8_t, 2> m_lastCommands{};
    bool m_isInRun = false;
    bool m_wasReset = false;
};

} // namespace lcd

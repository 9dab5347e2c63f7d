#include "engine/compose/slot_ledger.h"

namespace lcd {

SlotLedger::Answer SlotLedger::ask(const Entry &wish)
{
    const SlotDemand &demand = wish.demand;
    const auto isAlike = [&](const SlotDemand &other) {
        return other.chip == demand.chip && other.shape == demand.shape &&
               other.animation == demand.animation;
    };
    for (int index = 0; demand.pinnedSlot && index < m_entries.size(); ++index) {
        const SlotDemand &other = m_entries.at(index).demand;
        if (other.chip == demand.chip && other.pinnedSlot == demand.pinnedSlot)
            return {isAlike(other) ? Answer::Granted : Answer::PinIsTaken, index};
    }
    for (int index = 0; index < m_entries.size(); ++index) {
        SlotDemand &other = m_entries[index].demand;
        if (isAlike(other) && !(other.pinnedSlot && demand.pinnedSlot)) {
            if (demand.pinnedSlot)
                other.pinnedSlot = demand.pinnedSlot;
            return {Answer::Granted, index};
        }
    }

    if (m_counted.insert(demand).second)
        ++m_wanted[demand.chip];
    if (m_wanted[demand.chip] > m_slotCount)
        return {Answer::NoSlotLeft};
    m_entries.append(wish);
    return {Answer::Granted, int(m_entries.size() - 1)};
}

} // namespace lcd

#include "engine/inspect/doubled_writes.h"

namespace lcd {

void DoubledWrites::follow(const BusEvent &event)
{
    if (event.kind != BusEvent::Write)
        return;
    if (m_runLength > 0 && (event.pins != m_last.pins || event.target != m_last.target))
        ++m_runs[std::exchange(m_runLength, 0) % 2];
    m_last = event;
    ++m_runLength;
}

void DoubledWrites::conclude(Findings &findings, const ModuleSpec &spec) const
{
    constexpr int fewestRuns = 6;
    // On a 40x4 a driver may well send everything to one controller and then to the other, and an enlarged
    // bitmap has each byte twice.
    if (m_runs[0] >= fewestRuns && 8 * m_runs[1] <= m_runs[0] && spec.chipCount() == 1 &&
        spec.traits().hasTextLayer)
        findings.add(Finding::ofDoubledWrites(spec));
}

} // namespace lcd

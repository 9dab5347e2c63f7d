#include "engine/bitmapped/bitmapped_analyser.h"

#include "engine/base/wording.h"

namespace lcd {

BitmappedAnalyser::BitmappedAnalyser(const BitmappedModule &module, const Origin &origin)
    : m_module(module), m_controller(BitmappedController::of(module.config())),
      m_origin(origin), m_traffic{.isCutOff = origin.isCutOff}
{}

std::optional<Step> BitmappedAnalyser::follow(const BusEvent &event, qsizetype /*index*/,
                                              Findings & /*findings*/)
{
    const std::optional<Step> step = stepOf(event);
    m_awaitedArgument = m_module.awaitsArgument();
    m_traffic.wasOn = m_traffic.wasOn || m_module.isOn();
    return step;
}

std::optional<Step> BitmappedAnalyser::stepOf(const BusEvent &event)
{
    Step step{.time = event.time, .place = {.chips = event.chips}, .kind = Step::Reset};
    if (event.kind == BusEvent::Reset) {
        m_wasReset = true;
        return step;
    }
    const std::optional<uint8_t> byte =
        event.kind <= BusEvent::Read ? m_module.completedByte(event.pins) : std::nullopt;
    if (!byte)
        return std::nullopt;
    step.byte = *byte;
    const bool isWrite = event.kind == BusEvent::Write;
    if (event.target == Register::Command) {
        step.kind = isWrite ? Step::Command : Step::Status;
        if (isWrite)
            noteCommand(*byte);
        return step;
    }
    step.kind = isWrite ? Step::Data : Step::Read;
    if (const auto spot = m_module.lastAccess()) {
        step.place = m_module.placeOf(*spot);
        step.place.chips = event.chips;
        step.span = isWrite;
    }
    if (isWrite)
        noteData(step.place);
    return step;
}

void BitmappedAnalyser::noteCommand(uint8_t command)
{
    m_isInRun = false;
    if (m_awaitedArgument)
        return;
    m_traffic.commands.set(command);
    m_lastCommands = {m_lastCommands[1], command};
}

void BitmappedAnalyser::noteData(MemoryPlace place)
{
    constexpr size_t mostRuns = 4096;
    std::deque<Traffic::Run> &runs = m_traffic.runs;
    if (!std::exchange(m_isInRun, true) || runs.back().start.chips != place.chips)
        runs.push_back({place, 0, m_module.addressing(), m_lastCommands});
    runs.back().length += runs.back().length < INT_MAX;
    if (runs.size() > mostRuns)
        runs.pop_front();
}

void BitmappedAnalyser::judge(BusViolation violation, qsizetype index, Findings &findings)
{
    if (const std::optional<Finding> own = m_controller.judge(violation, m_module))
        findings.add(*own, index);
    else
        findings.add(Finding::kindOf(violation), Finding::Fault, index,
                     [&] { return Finding::of(violation, m_module.config().spec()); });
}

void BitmappedAnalyser::conclude(Findings &findings) const
{
    if (m_traffic.runs.empty() && m_traffic.commands.none())
        return;
    if (m_origin.watchesReset && !m_wasReset)
        findings.add(
            {Finding::WeakStartUp, Finding::Fault, Tr::tr("there is no reset pulse on /RES"),
             Tr::tr("The chip needs one after power-on, and may stay blank without it. If your board makes "
                    "the pulse itself, leave that pin out of the wiring.")});
    m_controller.conclude(m_module, m_traffic, findings);
    if (m_module.isOn() || findings.has(Finding::NeverSwitchedOn) || findings.has(Finding::LeftSwitchedOff))
        return;
    QStringList bytes;
    for (const BusStep &step : m_controller.switchOn())
        bytes.append(hex(step.value));
    const QString remedy = formatted(Tr::tr("Send %1."), bytes.join(' '));
    if (!m_traffic.wasOn && !m_traffic.runs.empty())
        findings.add({Finding::NeverSwitchedOn, Finding::Fault,
                      Tr::tr("RAM is written, but the display is never switched on"), remedy});
    else if (m_traffic.wasOn)
        findings.add(
            {Finding::LeftSwitchedOff, Finding::Note, Tr::tr("the display is off at the end"), remedy});
}

} // namespace lcd

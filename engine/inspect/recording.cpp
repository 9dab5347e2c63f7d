#include "engine/inspect/recording.h"

#include "engine/base/wording.h"
#include "engine/inspect/i2c_findings.h"

#include <bit>

namespace lcd {
namespace {

/// Going to any step replays at most this many, which takes some tens of microseconds.
constexpr size_t eventsBetweenSnapshots = 8192;

} // namespace

Recording::Recording(const ModuleConfig &config, const Origin &origin)
    : m_origin(origin), m_lcd(config, origin.isTimed ? BusRunner::Timed : BusRunner::WaitUntilReady),
      m_analyser(config.spec().controller->makeAnalyser(m_lcd.module(), origin))
{
    m_snapshots.push_back({0, module().clone()});
    m_lcd.setListener({[this](const BusEvent &event) { takeEvent(event); },
                       [this](BusViolation violation) { takeViolation(violation); }});
}

void Recording::takeEvent(const BusEvent &event)
{
    const bool wasFull = isFull();
    if (!wasFull)
        m_events.push_back(event);
    m_lastEventsStep = stepCount();
    m_doubled.follow(event);
    if (const std::optional<Step> step = m_analyser->follow(event, stepCount(), m_findings); step && !wasFull)
        addStep(*step);
}

void Recording::addStep(Step step)
{
    step.line = m_line;
    m_hasWrittenRam |= step.span == 1;
    m_hasWrittenScreen |= step.span == 1 && step.place.memory != MemoryPlace::Cgram;
    step.isFlagged = step.isFlagged || std::exchange(m_isNextFlagged, false);
    // A driver that waits for the display reads its status without end, and that changes nothing.
    // Two controllers that are read together may differ in what is a whole read.
    if (Step *last = m_steps.empty() ? nullptr : &m_steps.back();
        last && step.kind == Step::Status && last->kind == Step::Status && last->place == step.place &&
        !step.isFlagged && std::has_single_bit(step.place.chips) &&
        std::all_of(m_events.begin() + last->eventsEnd, m_events.end(), [&](const BusEvent &event) {
            return event.kind == BusEvent::Read && event.chips == step.place.chips;
        })) {
        m_events.resize(last->eventsEnd);
        last->byte = step.byte;
        last->repeats += last->repeats < UINT16_MAX;
        --m_lastEventsStep;
        return;
    }
    step.eventsEnd = uint32_t(m_events.size());
    m_steps.push_back(step);
    if (m_events.size() >= m_snapshots.back().events + eventsBetweenSnapshots)
        m_snapshots.push_back({m_events.size(), module().clone()});
}

void Recording::takeViolation(BusViolation violation)
{
    m_analyser->judge(violation, m_lastEventsStep, m_findings);
    (m_lastEventsStep < stepCount() ? m_steps[m_lastEventsStep].isFlagged : m_isNextFlagged) = true;
}

void Recording::finish()
{
    if (const std::optional<Step> half = m_analyser->unfinished(); half && !isFull())
        addStep(*half);
}

Finding Recording::explainBlankGlass() const
{
    if (m_hasWrittenScreen)
        return {Finding::BlankGlass, Finding::Note, Tr::tr("the glass is blank at the end"),
                Tr::tr("It may just have been cleared. Look at an earlier step.")};
    if (m_origin.isTimed && !m_hasWrittenRam && !module().config().traits().hasPixels && !m_steps.empty() &&
        m_steps.back().time > m_origin.timeZero)
        return {Finding::BlankGlass, Finding::Note,
                Tr::tr("the display is started, but nothing is written to it"),
                Tr::tr("The firmware may be waiting for a key, or for input on its serial port.")};
    QString remedy = Tr::tr("Start the program that is to draw here, and give it this port.");
    if (m_origin.isTimed)
        remedy = module().takesNibbles() ? Tr::tr("See where the data goes in the steps. On four wires, the "
                                                  "upper half of each byte must come first.")
                                         : Tr::tr("See where the data goes in the steps.");
    return {Finding::BlankGlass, Finding::Fault, Tr::tr("nothing has been written to the screen's RAM"),
            remedy};
}

Findings Recording::findings() const
{
    Findings all = m_findings;
    m_analyser->conclude(all);
    concludeOnI2c(m_lcd, all);
    m_doubled.conclude(all, module().config().spec());
    if (!all.has(Finding::NoStartUp)) {
        for (const BusViolation fault : module().pictureFaults()) {
            if (!all.has(Finding::kindOf(fault)))
                all.add(Finding::of(fault, module().config().spec()));
        }
    }
    if (m_origin.isCutOff && !all.hasFault() && module().dots(BlinkPhase::Visible).isBlank())
        all.add(explainBlankGlass());
    if (isFull())
        all.add({Finding::AboutTheSource, Finding::Note,
                 formatted(Tr::tr("only the first %1 steps are kept"), stepCount())});
    all.referSymptomsToCause();
    return all;
}

std::optional<qsizetype> Recording::lastWriteOf(MemoryPlace place, qsizetype end) const
{
    const auto found = std::find_if(m_steps.rend() - end, m_steps.rend(),
                                    [place](const Step &step) { return step.wrote(place); });
    return found == m_steps.rend() ? std::nullopt : std::optional(m_steps.rend() - found - 1);
}

qsizetype Recording::stepsBy(Nanoseconds time) const
{
    return std::upper_bound(m_steps.begin(), m_steps.end(), time,
                            [](Nanoseconds end, const Step &step) { return end < step.time; }) -
           m_steps.begin();
}

QString Recording::timeOf(qsizetype index) const
{
    if (!m_origin.isTimed)
        return {};
    return QString::number(double(step(index).time - m_origin.timeZero) / millisecond, 'f', 3) + " ms";
}

QString Recording::placeOf(qsizetype index) const
{
    if (index >= stepCount())
        return Tr::tr("at the end");
    if (step(index).line > 0)
        return formatted(Tr::tr("line %1"), step(index).line);
    return m_origin.isTimed ? formatted(Tr::tr("at %1"), timeOf(index))
                            : formatted(Tr::tr("step %1"), index + 1);
}

} // namespace lcd

#include "engine/display/pin_decoder.h"

namespace lcd {

PinDecoder::PinDecoder(BusRunner &lcd, std::optional<Nanoseconds> samplePeriod)
    : m_lcd(lcd), m_timing(lcd.module().config().spec().bus), m_samplePeriod(samplePeriod),
      m_protocol(PinProtocol::of(lcd.module().config().spec())), m_serial(lcd, samplePeriod),
      m_levels(restLevels(lcd.module().config()))
{}

void PinDecoder::startAt(Levels levels, Nanoseconds now)
{
    m_history.add(levels);
    const Levels changed = std::exchange(m_levels, levels) ^ levels;
    followControlPins(changed, now);
    for (int line = 0; line < 2; ++line)
        m_strobes[line].isActive = m_strobes[line].isIgnored = m_protocol.strobesIn(levels)[line];
}

Levels PinDecoder::linesInUse() const
{
    return m_lcd.module().takesNibbles() ? 0xF0 : dataLines;
}

void PinDecoder::take(Levels levels, Nanoseconds now, Levels driven)
{
    m_history.add(levels);
    // What changes in the same instant as a strobe is taken to lie outside it.
    const std::array<bool, 2> active = m_protocol.strobesIn(levels);
    for (int line = 0; line < 2; ++line) {
        if (m_strobes[line].isActive && !active[line])
            end(m_strobes[line], now);
    }
    const Levels changed = std::exchange(m_levels, levels) ^ levels;
    m_driven = driven;
    followChanges(changed, now);
    followControlPins(changed, now);
    if (changed >= bitOf(Signal::Cs) && !m_lcd.module().config().traits().hasTextLayer)
        m_changes += m_serial.take(levels ^ changed, levels, now);
    for (int line = 0; line < 2; ++line) {
        Strobe &strobe = m_strobes[line];
        if (!strobe.isActive && active[line])
            begin(line, levels, now);
        if (strobe.isActive && strobe.event.kind == BusEvent::Read && (driven & linesInUse()) != 0 &&
            !std::exchange(strobe.isContended, true))
            note({BusViolation::BusContention});
    }
}

void PinDecoder::followChanges(Levels changed, Nanoseconds now)
{
    if (changed & m_protocol.addressLines()) {
        m_addressChanged = now;
        const auto active = std::ranges::find(m_strobes, true, &Strobe::isActive);
        if (active != m_strobes.end())
            active->faults.append({BusViolation::AddressHoldTooShort, 0, uint16_t(m_timing.addressHold)});
        else
            note(shortfall(BusViolation::AddressHoldTooShort, now - m_strobeEnded, m_timing.addressHold));
    }
    if ((changed & dataLines) != 0 && (changed & linesInUse()) != 0) {
        m_dataChanged = now;
        note(shortfall(BusViolation::DataHoldTooShort, now - std::exchange(m_writeEnded, longAgo),
                       m_timing.dataHold));
    }
}

void PinDecoder::followControlPins(Levels changed, Nanoseconds now)
{
    for (BusEvent event : m_protocol.signalsIn(changed, m_levels)) {
        event.time = now;
        m_lcd.run(event);
        ++m_changes;
    }
}

/// It has no chips while the select lines choose none.
BusEvent PinDecoder::cycleOf(int line, Levels levels) const
{
    BusEvent event = m_protocol.cycleOf(line, levels);
    if (const ModuleSpec &spec = m_lcd.module().config().spec(); !spec.traits().hasTextLayer)
        event.chips =
            levels & bitOf(Signal::Reset) ? uint8_t(spec.selects.chipsOf(levels >> int(Signal::Cs1))) : 0;
    return event;
}

void PinDecoder::begin(int line, Levels levels, Nanoseconds now)
{
    Strobe &strobe = m_strobes[line];
    strobe.faults.append(shortfall(BusViolation::CycleTooShort, now - strobe.began, m_timing.cycle));
    strobe.faults.append(
        shortfall(BusViolation::AddressSetupTooShort, now - m_addressChanged, m_timing.addressSetup));
    m_shortestPhase = std::min(m_shortestPhase, now - m_strobeEnded);
    strobe.isActive = true;
    strobe.isContended = false;
    strobe.began = now;
    strobe.event = cycleOf(line, levels);
    strobe.event.time = now;
    if (strobe.event.kind != BusEvent::Read || m_samplePeriod || strobe.event.chips == 0)
        return;
    strobe.event.pins = m_lcd.run(strobe.event);
    if (const Strobe &other = m_strobes[1 - line]; other.isActive && other.event.kind == BusEvent::Read)
        note({BusViolation::ReadFromBothControllers});
}

bool PinDecoder::showsReady(const BusEvent &read) const
{
    return read.target == Register::Command && m_lcd.module().meansReady(uint8_t(m_levels), read.chips);
}

/// A pull-up may hold E high until the driver sets up its pins. When E then falls, that is a write only if it
/// is the first of a start-up.
void PinDecoder::excuseStrobeOfBoot(Strobe &strobe, Nanoseconds now)
{
    constexpr Nanoseconds longestStrobe = 10 * millisecond;
    if (!m_protocol.isActiveHigh() || m_changes > 0 || strobe.isIgnored || now - strobe.began < longestStrobe)
        return;
    const bool beginsStartUp =
        !(m_levels & m_protocol.addressLines()) && m_lcd.module().mayStartWith(uint8_t(m_levels));
    const bool hasFault = std::ranges::any_of(
        strobe.faults, [](BusViolation fault) { return fault.kind != BusViolation::None; });
    m_wasEnabledAtBoot = m_wasEnabledAtBoot || !beginsStartUp || hasFault;
    strobe.faults.clear();
    strobe.event.kind = BusEvent::Write;
    strobe.event.target = Register::Command;
    strobe.isIgnored = !beginsStartUp;
}

void PinDecoder::end(Strobe &strobe, Nanoseconds now)
{
    strobe.isActive = false;
    if (m_protocol.addressLines() == 0 && strobe.event.kind == BusEvent::Write)
        strobe.event = cycleOf(0, m_levels);
    excuseStrobeOfBoot(strobe, now);
    if (std::exchange(strobe.isIgnored, false) || strobe.event.chips == 0) {
        strobe.faults.clear();
        return;
    }
    m_strobeEnded = now;
    m_shortestPhase = std::min(m_shortestPhase, now - strobe.began);
    strobe.faults.append(shortfall(BusViolation::StrobeTooShort, now - strobe.began, m_timing.strobe));
    strobe.event.time = now;
    if (strobe.event.kind == BusEvent::Write) {
        strobe.faults.append(
            shortfall(BusViolation::DataSetupTooShort, now - m_dataChanged, m_timing.dataSetup));
        m_writeEnded = now;
        m_mayBeProbed = false;
        m_everUndriven |= m_levels & ~m_driven;
        strobe.event.pins = uint8_t(m_levels);
        m_lcd.run(strobe.event);
        ++m_changes;
    } else if (m_samplePeriod) {
        if (m_lcd.module().readyAt() > now && showsReady(strobe.event))
            m_lcd.run(BusEvent{.time = now, .kind = BusEvent::SeenReady, .chips = strobe.event.chips});
        m_lcd.run(strobe.event);
    }
    for (const BusViolation fault : std::as_const(strobe.faults))
        note(fault);
    strobe.faults.clear();
}

std::optional<uint8_t> PinDecoder::sample(Nanoseconds now)
{
    for (const Strobe &strobe : m_strobes) {
        if (strobe.isActive && strobe.event.kind == BusEvent::Read && strobe.event.chips != 0) {
            note(shortfall(BusViolation::ReadTooEarly, now - strobe.began, m_timing.access));
            const auto status =
                strobe.event.target == Register::Command ? m_lcd.module().liveStatus(now) : std::nullopt;
            return status.value_or(strobe.event.pins);
        }
    }
    return std::nullopt;
}

void PinDecoder::note(BusViolation fault)
{
    if (!m_mayBeProbed)
        m_lcd.note(fault);
}

BusViolation PinDecoder::shortfall(BusViolation::Kind kind, Nanoseconds time, int least) const
{
    const auto fitted = [](Nanoseconds value) {
        return uint16_t(std::clamp<Nanoseconds>(value, 0, UINT16_MAX));
    };
    return time + m_samplePeriod.value_or(1) <= least ? BusViolation{kind, fitted(time), fitted(least)}
                                                      : BusViolation{};
}

} // namespace lcd

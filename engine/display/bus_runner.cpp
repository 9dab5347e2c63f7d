#include "engine/display/bus_runner.h"

namespace lcd {
namespace {

void tally(QList<Diagnostic> &diagnostics, BusViolation violation, std::optional<qsizetype> step)
{
    const auto earlier = std::ranges::find(diagnostics, violation.kind,
                                           [](const Diagnostic &known) { return known.violation.kind; });
    if (earlier == diagnostics.end())
        diagnostics.append({violation, step});
    else
        ++earlier->count;
}

} // namespace

BusRunner::BusRunner(const ModuleConfig &config, Pacing pacing)
    : m_module(Module::create(config)), m_pacing(pacing), m_i2c(config.spec().i2cAddresses)
{}

[[gnu::flatten]] void BusRunner::run(const BusProgram &program)
{
    for (const BusStep &step : program)
        run(step);
}

uint8_t BusRunner::run(const BusStep &step)
{
    uint8_t answer = 0;
    switch (step.kind) {
    case BusStep::Command: pulse(BusEvent::Write, Register::Command, uint8_t(step.value)); break;
    case BusStep::Data: pulse(BusEvent::Write, Register::Data, uint8_t(step.value)); break;
    case BusStep::CommandNibble:
    case BusStep::DataNibble:
        if (m_module->config().traits().hasNibbleMode) {
            const Register target = step.kind == BusStep::DataNibble ? Register::Data : Register::Command;
            pulse(BusEvent::Write, target, uint8_t(step.value << 4));
        } else {
            note({BusViolation::NoNibbleInterface});
        }
        break;
    case BusStep::Status: answer = readByte(Register::Command, step.expected); break;
    case BusStep::Read: answer = readByte(Register::Data, step.expected); break;
    case BusStep::Wait: m_now += std::min(step.value * microsecond, INT64_MAX / 2 - m_now); break;
    case BusStep::Select:
        m_selected = uint8_t(step.value);
        note(m_module->select(step.value));
        break;
    case BusStep::Reset: signal(BusEvent::Reset, nextCycle()); break;
    case BusStep::I2cStart:
        startI2c(int(step.value));
        if (m_i2c.addresses().isEmpty())
            note({BusViolation::NoSuchInterface, uint16_t(step.value)});
        break;
    case BusStep::I2cByte: writeI2c(uint8_t(step.value), nextCycle()); break;
    case BusStep::SerialByte: writeSerial(uint8_t(step.value), nextCycle()); break;
    }
    ++m_stepsDone;
    return answer;
}

void BusRunner::signal(BusEvent::Kind kind, Nanoseconds time)
{
    const BusEvent event{.time = m_now = time, .kind = kind, .chips = m_selected};
    heard(event, m_module->take(event));
}

void BusRunner::writeAt(Register target, uint8_t byte, Nanoseconds time)
{
    heard({m_now = time, BusEvent::Write, target, byte, m_selected},
          {0, m_module->write(target, byte, time)});
}

void BusRunner::writeI2c(uint8_t byte, Nanoseconds time)
{
    BusViolation violation;
    if (const auto target = m_i2c.isAddressed() ? m_i2c.take(byte, violation) : std::nullopt)
        writeAt(*target, byte, time);
    note(violation);
}

uint8_t BusRunner::readI2c(Nanoseconds time)
{
    return m_i2c.isAddressed() ? run(BusEvent{time, BusEvent::Read, m_i2c.target()}) : 0xFF;
}

/// Drivers send one sync byte for many bytes, so its register holds until the next.
void BusRunner::writeSerial(uint8_t byte, Nanoseconds time)
{
    if (!m_module->config().spec().offers(Transport::SyncSerial)) {
        note({BusViolation::NoSuchInterface, byte});
    } else if (byte >= framing::sync) {
        if (!m_serialTarget)
            signal(BusEvent::SerialMode, time);
        m_serialTarget = byte & framing::syncData ? Register::Data : Register::Command;
        m_serialHalf.reset();
    } else if (!m_serialHalf) {
        m_serialHalf = byte & 0xF0;
    } else if (const auto whole = uint8_t(*m_serialHalf | byte >> 4); m_serialTarget) {
        m_serialHalf.reset();
        writeAt(*m_serialTarget, whole, time);
    }
}

Nanoseconds BusRunner::nextCycle()
{
    m_now += microsecond;
    if (m_pacing == WaitUntilReady)
        m_now = std::max(m_now, m_module->readyAt());
    return m_now;
}

uint8_t BusRunner::readByte(Register source, std::optional<uint8_t> expected)
{
    uint8_t byte = pulse(BusEvent::Read, source);
    if (m_module->takesNibbles())
        byte = (byte & 0xF0) | pulse(BusEvent::Read, source) >> 4;
    if (expected && *expected != byte)
        note({BusViolation::UnexpectedRead, uint16_t(*expected << 8 | byte)});
    return byte;
}

uint8_t BusRunner::pulse(BusEvent::Kind kind, Register target, uint8_t pins)
{
    const BusEvent event{nextCycle(), kind, target, pins, m_selected};
    return heard(event, kind == BusEvent::Read ? m_module->read(target, event.time)
                                               : Reading{0, m_module->write(target, pins, event.time)});
}

uint8_t BusRunner::run(const BusEvent &event)
{
    m_now = event.time;
    m_selected = event.chips;
    const uint8_t answer = heard(event, m_module->take(event));
    ++m_stepsDone;
    return answer;
}

uint8_t BusRunner::heard(BusEvent event, Reading reading)
{
    if (m_listener.event) {
        if (event.kind == BusEvent::Read)
            event.pins = reading.value;
        m_listener.event(event);
    }
    note(reading.violation);
    return reading.value;
}

void BusRunner::note(BusViolation violation)
{
    if (!violation)
        return;
    tally(m_diagnostics, violation, m_stepsDone);
    if (m_listener.violation)
        m_listener.violation(violation);
}

QList<Diagnostic> BusRunner::diagnostics() const
{
    QList<Diagnostic> all = m_diagnostics;
    for (const BusViolation fault : m_module->pictureFaults())
        tally(all, fault, std::nullopt);
    return all;
}

} // namespace lcd

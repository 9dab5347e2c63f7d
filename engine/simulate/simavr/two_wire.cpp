#include "engine/simulate/simavr/two_wire.h"

namespace lcd {
namespace {

/// What is added to an acknowledged status when there was no acknowledgement is Refusal.
enum TwiStatus : uint8_t {
    StartSent = 0x08,
    StartRepeated = 0x10,
    WriteAddressed = 0x18,
    ByteWritten = 0x28,
    ReadAddressed = 0x40,
    ByteRead = 0x50,
    NoStatus = 0xF8,
    Refusal = 0x08,
};

} // namespace

TwoWire::TwoWire(avr_t &avr, Avr::Surroundings &surroundings)
    : Peripheral(avr, surroundings),
      m_unit(findUnit<avr_twi_t>(avr, "twi", [](const avr_twi_t &) { return true; }))
{
    m_unit.twi.raise_sticky = 1;
    takeWrites<&TwoWire::writeControl>(m_unit.r_twcr);
}

int TwoWire::cyclesPerBit()
{
    return 16 + (2 * m_avr.data[m_unit.r_twbr] << 2 * avr_regbit_get(&m_avr, m_unit.twps));
}

void TwoWire::writeControl(avr_io_addr_t address, uint8_t bits)
{
    const bool wasDone = avr_regbit_get(&m_avr, m_unit.twi.raised);
    const bool goesOn = bits >> m_unit.twi.raised.bit & 1;
    m_avr.data[address] = bits;
    setFlag(m_unit.twi, wasDone && !goesOn);
    if (!avr_regbit_get(&m_avr, m_unit.twen) || (goesOn && avr_regbit_get(&m_avr, m_unit.twsto))) {
        m_phase = Idle;
        avr_regbit_clear(&m_avr, m_unit.twsto);
        avr_regbit_setto_raw(&m_avr, m_unit.twsr, NoStatus);
    }
    if (!goesOn || !avr_regbit_get(&m_avr, m_unit.twen))
        return;
    if (avr_regbit_get(&m_avr, m_unit.twsta))
        callAfter<&TwoWire::finishStart>(cyclesPerBit());
    else if (m_phase != Idle)
        callAfter<&TwoWire::finishByte>(9 * cyclesPerBit());
}

void TwoWire::finishStart()
{
    report(std::exchange(m_phase, Started) == Idle ? StartSent : StartRepeated);
}

void TwoWire::finishByte()
{
    uint8_t &data = m_avr.data[m_unit.r_twdr];
    const Nanoseconds now = timeOfCycle(m_avr.cycle);
    switch (m_phase) {
    case Started: {
        const bool answers = m_surroundings.answersI2cAddress(data >> 1);
        m_phase = !answers ? Unanswered : (data & 1 ? Reading : Writing);
        report((data & 1 ? ReadAddressed : WriteAddressed) + (answers ? 0 : Refusal));
        break;
    }
    case Writing:
        m_surroundings.takeI2cByte(data, now);
        report(ByteWritten);
        break;
    case Reading:
        data = m_surroundings.giveI2cByte(now);
        report(ByteRead + (avr_regbit_get(&m_avr, m_unit.twea) ? 0 : Refusal));
        break;
    case Unanswered: report(ByteWritten + Refusal); break;
    case Idle: break;
    }
}

void TwoWire::report(uint8_t status)
{
    avr_regbit_setto_raw(&m_avr, m_unit.twsr, status);
    setFlag(m_unit.twi, true);
}

} // namespace lcd

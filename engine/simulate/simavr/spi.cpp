#include "engine/simulate/simavr/spi.h"

namespace lcd {
namespace {

enum Control : uint8_t {
    RateBits = 0x03,
    SecondEdge = 0x04,
    IdlesHigh = 0x08,
    Master = 0x10,
    LowBitFirst = 0x20,
    Enabled = 0x40
};
constexpr uint8_t doubleSpeed = 0x01;

bool drivesPins(uint8_t control)
{
    return (control & Enabled) && (control & Master);
}

} // namespace

Spi::Spi(avr_t &avr, Avr::Surroundings &surroundings, IoPorts &ports)
    : Peripheral(avr, surroundings),
      m_unit(findUnit<avr_spi_t>(avr, "spi", [](const avr_spi_t &) { return true; })), m_ports(ports)
{
    takeWrites<&Spi::writeControl>(m_unit.r_spcr);
    takeWrites<&Spi::writeData>(m_unit.r_spdr);
    takeReads<&Spi::readData>(m_unit.r_spdr);
}

void Spi::writeControl(avr_io_addr_t address, uint8_t bits)
{
    m_avr.data[address] = bits;
    m_ports.addSpiLevels({timeOfCycle(m_avr.cycle), drivesPins(bits), (bits & IdlesHigh) != 0, true});
    m_ports.showSpiLevels(timeOfCycle(m_avr.cycle));
}

/// A write during a transfer is lost, as on the processor.
void Spi::writeData(avr_io_addr_t /*address*/, uint8_t byte)
{
    const uint8_t control = m_avr.data[m_unit.r_spcr];
    setFlag(m_unit.spi, false);
    if (!drivesPins(control) || std::exchange(m_isBusy, true))
        return;
    const int halfBit =
        std::array{2, 8, 32, 64}[control & RateBits] >> (m_avr.data[m_unit.r_spsr] & doubleSpeed);
    const bool idlesHigh = control & IdlesHigh;
    for (int half = 0; half <= 16; ++half) {
        const int bit = std::min(half / 2, 7);
        const bool isActive = half < 16 && (half % 2 == 0) == bool(control & SecondEdge);
        m_ports.addSpiLevels({timeOfCycle(m_avr.cycle + 1 + half * halfBit), true, isActive != idlesHigh,
                              bool(byte >> (control & LowBitFirst ? bit : 7 - bit) & 1)});
    }
    callAfter<&Spi::finishByte>(1 + 16 * halfBit);
}

uint8_t Spi::readData(avr_io_addr_t /*address*/)
{
    setFlag(m_unit.spi, false);
    return 0xFF;
}

void Spi::finishByte()
{
    m_isBusy = false;
    m_ports.showSpiLevels(timeOfCycle(m_avr.cycle));
    setFlag(m_unit.spi, true);
}

} // namespace lcd

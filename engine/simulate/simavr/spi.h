#pragma once

#include "engine/simulate/simavr/io_ports.h"

#include <simavr/avr_spi.h>

namespace lcd {

/// This is the SPI unit, as a master that only sends. simavr's own moves no pins, and ignores the bit rate.
class Spi : public Peripheral<Spi>
{
public:
    Spi(avr_t &avr, Avr::Surroundings &surroundings, IoPorts &ports);

    void reset() { m_isBusy = false; }

private:
    void writeControl(avr_io_addr_t address, uint8_t bits);
    void writeData(avr_io_addr_t address, uint8_t byte);
    uint8_t readData(avr_io_addr_t address);
    void finishByte();

    avr_spi_t &m_unit;
    IoPorts &m_ports;
    bool m_isBusy = false;
};

} // namespace lcd

#pragma once

#include "engine/simulate/simavr/peripheral.h"

#include <deque>
#include <simavr/avr_ioport.h>

namespace lcd {

/// These are the digital pins. An input that nothing drives reads as its pull-up has it.
class IoPorts : public Peripheral<IoPorts>
{
public:
    /// Throws Error for a pin that the board lacks.
    IoPorts(avr_t &avr, Avr::Surroundings &surroundings, const Board &board,
            const QMap<Signal, BoardPin> &pins);

    void reset();
    /// Throws Error for a pin that the board lacks.
    void setInput(BoardPin pin, bool isHigh);

    /// From this time on, the SPI unit has these levels on its clock and its data, if it drives them.
    struct SpiLevels
    {
        Nanoseconds time = 0;
        bool isDriving = false;
        bool clock = false;
        bool data = false;
    };
    /// They come in order, and show in turn with what the program does to the other pins.
    void addSpiLevels(SpiLevels levels) { m_comingSpi.push_back(levels); }
    void showSpiLevels(Nanoseconds until);

private:
    struct Wire
    {
        avr_io_addr_t input; ///< The direction and the output registers follow it.
        uint8_t mask;
        Signal signal;
        bool isSpiClock;
        bool isSpiData;
    };

    /// These pins of a port have their levels from outside.
    struct Outside
    {
        uint8_t pins = 0;
        uint8_t levels = 0;
    };

    /// The place is a name such as "B5".
    const avr_ioport_t &takePort(const QString &place);
    uint8_t readInputs(avr_io_addr_t address);
    void toggleOutputs(avr_io_addr_t address, uint8_t bits);
    void writeRegister(avr_io_addr_t address, uint8_t bits);
    void showPins(Nanoseconds now);

    Board m_board;
    QHash<avr_io_addr_t, Outside> m_outside;
    std::vector<Wire> m_wires;
    std::deque<SpiLevels> m_comingSpi;
    SpiLevels m_spi;
    Levels m_high = 0;
    Levels m_driven = 0;
};

} // namespace lcd

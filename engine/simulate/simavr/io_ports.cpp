#include "engine/simulate/simavr/io_ports.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {
namespace {

/// Gives a name such as "B5". The analog pins follow the digital ones, and have those numbers too.
QString portBitOf(const Board &board, BoardPin pin)
{
    static const QStringList uno =
        QString("D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5").split(' ');
    static const QStringList mega =
        QString("E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7 "
                "C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0 "
                "F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7")
            .split(' ');
    const int index = pin < firstAnalogPin ? pin : pin - firstAnalogPin + (board.isMega() ? 54 : 14);
    const QString place = (board.isMega() ? mega : uno).value(index);
    if (place.isEmpty())
        throw Error(formatted(Tr::tr("The %1 has no digital pin %2; choose another pin or board"),
                              board.title, boardPinName(pin)));
    return place;
}

} // namespace

IoPorts::IoPorts(avr_t &avr, Avr::Surroundings &surroundings, const Board &board,
                 const QMap<Signal, BoardPin> &pins)
    : Peripheral(avr, surroundings), m_board(board)
{
    for (auto pin = pins.begin(); pin != pins.end(); ++pin) {
        const QString place = portBitOf(board, pin.value());
        m_wires.push_back({takePort(place).r_pin, uint8_t(1 << place[1].digitValue()), pin.key(),
                           place == (board.isMega() ? "B1" : "B5"), place == (board.isMega() ? "B2" : "B3")});
    }
}

void IoPorts::reset()
{
    m_comingSpi.clear();
    m_spi = {};
    showPins(timeOfCycle(m_avr.cycle));
}

void IoPorts::showSpiLevels(Nanoseconds until)
{
    for (; !m_comingSpi.empty() && m_comingSpi.front().time <= until; m_comingSpi.pop_front()) {
        m_spi = m_comingSpi.front();
        showPins(m_spi.time);
    }
}

const avr_ioport_t &IoPorts::takePort(const QString &place)
{
    const avr_ioport_t &port = findUnit<avr_ioport_t>(
        m_avr, "port", [&](const avr_ioport_t &unit) { return unit.name == place[0].toLatin1(); });
    takeReads<&IoPorts::readInputs>(port.r_pin);
    takeWrites<&IoPorts::toggleOutputs>(port.r_pin);
    takeWrites<&IoPorts::writeRegister>(port.r_ddr);
    takeWrites<&IoPorts::writeRegister>(port.r_port);
    return port;
}

/// simavr hears of it too, since it raises the pin's interrupts.
void IoPorts::setInput(BoardPin pin, bool isHigh)
{
    const QString place = portBitOf(m_board, pin);
    const avr_ioport_t &port = takePort(place);
    const int bit = place[1].digitValue();
    Outside &outside = m_outside[port.r_pin];
    outside.pins |= 1 << bit;
    outside.levels = (outside.levels & ~(1 << bit)) | int(isHigh) << bit;
    avr_raise_irq(port.io.irq + bit, isHigh);
}

uint8_t IoPorts::readInputs(avr_io_addr_t address)
{
    uint8_t bits = m_avr.data[address + 2];
    std::optional<uint8_t> outside;
    for (const Wire &wire : m_wires) {
        if (wire.input != address || !(bitOf(wire.signal) & dataLines) ||
            (m_avr.data[address + 1] & wire.mask))
            continue;
        // The pins' synchroniser gives what was there a cycle earlier.
        if (!outside)
            outside = m_surroundings.dataLinesAt(timeOfCycle(m_avr.cycle - 1));
        if (outside)
            bits = *outside & bitOf(wire.signal) ? bits | wire.mask : bits & ~wire.mask;
    }
    const Outside held = m_outside.value(address);
    const uint8_t inputs = held.pins & ~m_avr.data[address + 1];
    return (bits & ~inputs) | (held.levels & inputs);
}

void IoPorts::toggleOutputs(avr_io_addr_t address, uint8_t bits)
{
    // simavr does SBI by writing back all that it read, where the processor writes only the one bit.
    if (const uint8_t *code = m_avr.flash + m_avr.pc; code[1] == 0x9A)
        bits = 1 << (code[0] & 7);
    writeRegister(address + 2, m_avr.data[address + 2] ^ bits);
}

void IoPorts::writeRegister(avr_io_addr_t address, uint8_t bits)
{
    if (m_avr.data[address] == bits)
        return;
    // The pin changes as the instruction ends: OUT takes one cycle, and the others two.
    const bool isOut = (m_avr.flash[m_avr.pc + 1] & 0xF8) == 0xB8;
    const Nanoseconds now = timeOfCycle(m_avr.cycle + (isOut ? 1 : 2));
    showSpiLevels(now);
    m_avr.data[address] = bits;
    showPins(now);
}

void IoPorts::showPins(Nanoseconds now)
{
    Levels high = 0;
    Levels driven = 0;
    for (const Wire &wire : m_wires) {
        const bool isOutput = m_avr.data[wire.input + 1] & wire.mask;
        const bool isOfSpi = m_spi.isDriving && isOutput && (wire.isSpiClock || wire.isSpiData);
        const bool isHigh = isOfSpi ? (wire.isSpiClock ? m_spi.clock : m_spi.data)
                                    : (m_avr.data[wire.input + 2] & wire.mask) != 0;
        driven |= isOutput ? bitOf(wire.signal) : 0;
        high |= isHigh ? bitOf(wire.signal) : 0;
    }
    if (high != m_high || driven != m_driven)
        m_surroundings.takePins(m_high = high, m_driven = driven, now);
}

} // namespace lcd

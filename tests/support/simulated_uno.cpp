#include "tests/support/simulated_uno.h"

#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

/// simavr has no way to free all that it allocates.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char *__lsan_default_suppressions()
{
    return "leak:libsimavr";
}

namespace lcd::test {
namespace {

constexpr int hertz = 16000000;
constexpr int gpior0 = 0x3E;
constexpr int portB = 0x25;
constexpr int portC = 0x28;
constexpr int portD = 0x2B;

avr_irq_t *irqOfPin(avr_t *avr, int pin)
{
    const auto [port, first] =
        pin < 8 ? std::pair('D', 0) : (pin < 14 ? std::pair('B', 8) : std::pair('C', 14));
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), pin - first);
}

} // namespace

SimulatedUno::SimulatedUno(const QString &elfPath, BusRunner &lcd, Pins pins,
                           std::optional<int> backpackAddress)
    : m_avr(avr_make_mcu_by_name("atmega328p")), m_lcd(lcd), m_pins(std::move(pins)),
      m_backpackAddress(backpackAddress)
{
    elf_firmware_t firmware{};
    elf_read_firmware(elfPath.toUtf8().constData(), &firmware);
    firmware.frequency = hertz;
    avr_init(m_avr);
    avr_load_firmware(m_avr, &firmware);
    if (backpackAddress) {
        avr_irq_register_notify(
            avr_io_getirq(m_avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT),
            [](avr_irq_t *, uint32_t message, void *self) {
                static_cast<SimulatedUno *>(self)->takeI2cMessage(message);
            },
            this);
    }
}

SimulatedUno::~SimulatedUno()
{
    avr_terminate(m_avr);
}

Nanoseconds SimulatedUno::now() const
{
    return Nanoseconds(m_avr->cycle) * 1000 / (hertz / 1000000);
}

bool SimulatedUno::isHigh(const QString &signal) const
{
    return m_pins.contains(signal) && (m_levels >> m_pins[signal] & 1) != 0;
}

void SimulatedUno::run(int mostMilliseconds)
{
    uint32_t strobes = 0;
    for (const char *signal : {"e", "e2", "wr", "rd"})
        strobes |= m_pins.contains(signal) && !m_backpackAddress ? 1U << m_pins[signal] : 0;
    const avr_cycle_count_t end = m_avr->cycle + avr_cycle_count_t(mostMilliseconds) * (hertz / 1000);
    uint8_t *const data = m_avr->data;
    data[gpior0] = 0;
    while (data[gpior0] == 0 && m_avr->cycle < end && avr_run(m_avr) == cpu_Running) {
        const uint32_t levels = data[portD] | (data[portB] & 0x3F) << 8 | data[portC] << 14;
        if (((levels ^ m_levels) & strobes) != 0)
            takeLevels(levels);
    }
}

void SimulatedUno::takeI2cMessage(uint32_t message)
{
    const avr_twi_msg_irq_t taken{.u = {.v = message}};
    if (taken.u.twi.msg & TWI_COND_START)
        m_isAddressed = taken.u.twi.addr >> 1 == m_backpackAddress;
    if (!m_isAddressed || !(taken.u.twi.msg & (TWI_COND_START | TWI_COND_WRITE)))
        return;
    avr_raise_irq(avr_io_getirq(m_avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                  avr_twi_irq_msg(TWI_COND_ACK, taken.u.twi.addr, 1));
    if (taken.u.twi.msg & TWI_COND_WRITE)
        takeLevels(taken.u.twi.data);
}

void SimulatedUno::takeLevels(uint32_t levels)
{
    const uint32_t changed = std::exchange(m_levels, levels) ^ levels;
    const auto rose = [&](const char *signal) {
        return m_pins.contains(signal) && (changed & levels) >> m_pins[signal] & 1;
    };
    const auto fell = [&](const char *signal) {
        return m_pins.contains(signal) && (changed & ~levels) >> m_pins[signal] & 1;
    };
    if (m_pins.contains("ce") && (isHigh("ce") || !isHigh("reset")))
        return;
    if (rose("e") || rose("e2") || fell("wr") || fell("rd"))
        m_strobeStart = now();
    if ((fell("e") || fell("e2")) && !isHigh("rw")) {
        if (m_pins.contains("e2"))
            m_lcd.run(BusStep::select(fell("e") ? 1 : 2));
        cycle(isHigh("rs") ? BusStep::Data : BusStep::Command);
    } else if (rose("wr")) {
        cycle(isHigh("cd") ? BusStep::Command : BusStep::Data);
    } else if (fell("rd")) {
        const uint8_t byte = cycle(isHigh("cd") ? BusStep::Status : BusStep::Read);
        for (int bit = 0; bit < 8; ++bit)
            avr_raise_irq(irqOfPin(m_avr, m_pins['d' + QString::number(bit)]), byte >> bit & 1);
    }
    if (fell("e") || fell("e2") || rose("wr") || rose("rd"))
        m_shortestStrobe = std::min(m_shortestStrobe, now() - m_strobeStart);
}

/// Data lines that are not wired read as low.
uint8_t SimulatedUno::cycle(BusStep::Kind kind)
{
    static const QStringList dataSignals{"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    uint32_t byte = 0;
    for (int bit = 0; bit < 8; ++bit)
        byte |= isHigh(dataSignals[bit]) ? 1U << bit : 0;
    // The runner adds a microsecond for the cycle itself.
    m_lcd.run(BusStep::wait(unsigned(std::max<Nanoseconds>(0, (now() - m_lcd.now()) / microsecond - 1))));
    return m_lcd.run(BusStep{kind, {}, byte});
}

} // namespace lcd::test

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/simulate/simavr/io_ports.h"
#include "engine/simulate/simavr/spi.h"
#include "engine/simulate/simavr/two_wire.h"
#include "engine/simulate/simavr/usart.h"

#include <simavr/avr_adc.h>
#include <simavr/avr_eeprom.h>

#ifdef __SANITIZE_ADDRESS__
/// simavr has no way to free all that it allocates.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" const char *__lsan_default_suppressions()
{
    return "leak:libsimavr";
}

// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" const char *__lsan_default_options()
{
    return "print_suppressions=0";
}
#endif

namespace lcd {
namespace {

constexpr int supplyMillivolts = 5000;

struct AvrDeleter
{
    void operator()(avr_t *avr) const
    {
        avr_terminate(avr);
        std::free(avr);
    }
};
using AvrPointer = std::unique_ptr<avr_t, AvrDeleter>;

/// simavr lets a program that has gone astray reach past the ends of its memories, so they are given all that
/// its pointers can address.
void widen(uint8_t *&memory, size_t used, size_t reach)
{
    auto *wide = static_cast<uint8_t *>(std::calloc(reach + 4, 1));
    Q_CHECK_PTR(wide);
    std::memcpy(wide, memory, used);
    std::free(std::exchange(memory, wide));
}

AvrPointer makeProcessor(const FirmwareImage &image)
{
    avr_global_logger_set([](avr_t *, int, const char *, va_list) {});
    AvrPointer avr(avr_make_mcu_by_name(image.board.processor.toLatin1().constData()));
    avr_init(avr.get());
    widen(avr->data, avr->ramend + 1, 1 << 16);
    widen(avr->flash, avr->flashend + 1, 1 << 24);
    std::memcpy(avr->flash, image.flash.constData(), image.flash.size());
    if (QByteArray bytes = image.eeprom.left(avr->e2end + 1); !bytes.isEmpty()) {
        avr_eeprom_desc_t eeprom{reinterpret_cast<uint8_t *>(bytes.data()), 0, uint32_t(bytes.size())};
        avr_ioctl(avr.get(), AVR_IOCTL_EEPROM_SET, &eeprom);
    }
    avr->frequency = avrHertz;
    avr->vcc = avr->avcc = avr->aref = supplyMillivolts;
    avr->codeend = avr->flashend;
    avr->reset_pc = avr_flashaddr_t(image.start);
    avr->sleep = [](avr_t *, avr_cycle_count_t) {};
    return avr;
}

class SimavrAvr final : public Avr
{
public:
    SimavrAvr(const FirmwareImage &image, const QMap<Signal, BoardPin> &pins, Surroundings &surroundings)
        : m_board(image.board), m_avr(makeProcessor(image)), m_ports(*m_avr, surroundings, image.board, pins),
          m_usart(*m_avr, surroundings), m_twoWire(*m_avr, surroundings), m_spi(*m_avr, surroundings, m_ports)
    {
        // The watchdog resets the processor too, and a unit of our own is how to hear of that.
        m_resetWatch.io.kind = "watch";
        m_resetWatch.io.reset = [](avr_io_t *io) { reinterpret_cast<ResetWatch *>(io)->hasFired = true; };
        avr_register_io(m_avr.get(), &m_resetWatch.io);
        reset();
    }

    void runUntil(Nanoseconds time) override
    {
        const auto end = avr_cycle_count_t((time * (avrHertz / 1000000) + 999) / 1000);
        while (m_avr->cycle < end && isAlive()) {
            // It goes on firing, or a sleep that began after it would last until some later timer.
            const avr_cycle_timer_t alarm = [](avr_t *avr, avr_cycle_count_t, void *) {
                return avr->cycle + 1;
            };
            avr_cycle_timer_register(m_avr.get(), end - m_avr->cycle, alarm, this);
            avr_cycle_count_t before = m_avr->cycle;
            while (m_avr->cycle < end && isAlive() && !m_resetWatch.hasFired) {
                before = m_avr->cycle;
                m_lastAddress = m_avr->pc;
                avr_run(m_avr.get());
            }
            if (m_resetWatch.hasFired)
                followReset(before);
        }
        m_avr->cycle = std::max(m_avr->cycle, end);
    }

    Nanoseconds now() const override { return timeOfCycle(m_avr->cycle); }

    void reset() override
    {
        const avr_cycle_count_t before = m_avr->cycle;
        avr_reset(m_avr.get());
        avr_regbit_set(m_avr.get(), m_avr->reset_flags.extrf);
        followReset(before);
    }

    void receive(SerialByte byte) override { m_usart.receive(byte); }

    void setInput(BoardPin pin, bool isHigh) override { m_ports.setInput(pin, isHigh); }

    void setAnalogInput(BoardPin pin, int level) override
    {
        if (pin - firstAnalogPin >= (m_board.isMega() ? 16 : 8))
            throw Error(formatted(Tr::tr("The %1 has no analogue pin %2; choose another pin or board"),
                                  m_board.title, boardPinName(pin)));
        m_millivolts[pin - firstAnalogPin] = (level * supplyMillivolts + 1022) / 1023;
        showAnalogInputs();
    }

    QByteArray eeprom() override
    {
        QByteArray bytes(m_avr->e2end + 1, 0);
        avr_eeprom_desc_t eeprom{reinterpret_cast<uint8_t *>(bytes.data()), 0, uint32_t(bytes.size())};
        avr_ioctl(m_avr.get(), AVR_IOCTL_EEPROM_GET, &eeprom);
        return bytes;
    }

    std::optional<quint32> crashAddress() const override
    {
        return isAlive() || m_avr->state == cpu_Done ? std::nullopt : std::optional(m_lastAddress);
    }

private:
    struct ResetWatch
    {
        avr_io_t io{};
        bool hasFired = false;
    };

    bool isAlive() const { return m_avr->state == cpu_Running || m_avr->state == cpu_Sleeping; }

    void followReset(avr_cycle_count_t cycle)
    {
        m_resetWatch.hasFired = false;
        m_avr->cycle = std::max(m_avr->cycle, cycle);
        m_ports.reset();
        m_usart.reset();
        m_twoWire.reset();
        m_spi.reset();
        showAnalogInputs();
    }

    void showAnalogInputs()
    {
        for (auto input = m_millivolts.cbegin(); input != m_millivolts.cend(); ++input)
            avr_raise_irq(avr_io_getirq(m_avr.get(), AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + input.key()),
                          input.value());
    }

    Board m_board;
    QMap<int, int> m_millivolts{
        {0, supplyMillivolts}}; ///< A keypad shield gives A0 this while no key is down.
    ResetWatch m_resetWatch;    ///< The processor walks its list of units as it ends.
    AvrPointer m_avr;
    IoPorts m_ports;
    Usart m_usart;
    TwoWire m_twoWire;
    Spi m_spi;
    quint32 m_lastAddress = 0;
};

} // namespace

bool Avr::isAvailable()
{
    return true;
}

std::unique_ptr<Avr> Avr::create(const FirmwareImage &image, const QMap<Signal, BoardPin> &pins,
                                 Surroundings &surroundings)
{
    return std::make_unique<SimavrAvr>(image, pins, surroundings);
}

} // namespace lcd

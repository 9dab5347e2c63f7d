#include "tests/support/fake_panel.h"

#include "tests/support/bench.h"

#include <fcntl.h>
#include <unistd.h>

namespace lcd::test {

FakePanel::FakePanel(const Setup &setup)
    : m_master(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)), m_display(setup)
{
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
        qFatal("no pseudo-terminal is available");
    m_port = ptsname(m_master);
    // Held open, or this end would see a hang-up whenever the program under test has the port closed.
    m_slave = open(qPrintable(m_port), O_RDWR | O_NOCTTY | O_CLOEXEC);
    m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    QObject::connect(m_notifier.get(), &QSocketNotifier::activated, [this] { drain(); });
    m_display.run(stepsOf("cmd4 3 3 3 2"));
}

FakePanel::~FakePanel()
{
    unplug();
}

void FakePanel::unplug()
{
    m_notifier.reset();
    close(std::exchange(m_slave, -1));
    close(std::exchange(m_master, -1));
}

void FakePanel::drain()
{
    uint8_t byte = 0;
    while (::read(m_master, &byte, 1) == 1) {
        m_received += char(byte);
        const uint8_t prefix = std::exchange(m_prefix, 0);
        if (prefix == 0 && (byte == 0xFE || byte == 0xFD))
            m_prefix = byte;
        else if (prefix != 0xFD)
            m_display.run(splitIntoNibbles({prefix == 0xFE ? BusStep::command(byte) : BusStep::data(byte)}));
    }
}

Bitmap FakePanel::dots()
{
    drain();
    return m_display.module().dots(BlinkPhase::Visible);
}

QByteArray FakePanel::takeReceived()
{
    drain();
    return std::exchange(m_received, {});
}

} // namespace lcd::test

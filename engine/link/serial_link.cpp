#include "engine/link/serial_link.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/link/port_faults.h"

#include <QDeadlineTimer>
#include <QFileInfo>

namespace lcd {

using namespace std::chrono_literals;

SerialLink::SerialLink(QObject *parent) : QObject(parent)
{
    connect(&m_port, &QSerialPort::errorOccurred, this, &SerialLink::onPortError);
    connect(&m_port, &QSerialPort::bytesWritten, this, [this] { m_wakeup.wake(); });
    // Key presses and banners are of no use here, but must not pile up.
    connect(&m_port, &QSerialPort::readyRead, this, [this] { m_port.skip(m_port.bytesAvailable()); });
}

SerialLink::~SerialLink()
{
    blockSignals(true);
    close();
}

void SerialLink::open(const LinkSettings &settings, const Setup &setup)
{
    close();
    m_settings = settings;
    m_protocol = Protocol::named(settings.protocol);
    m_protocol->checkSupports(setup);

    // Qt would look for a relative path under /dev.
    const QFileInfo file(settings.port);
    m_port.setPortName(file.exists() || settings.port.contains('/') ? file.absoluteFilePath()
                                                                    : settings.port);
    m_port.setBaudRate(settings.baud > 0 ? settings.baud : m_protocol->defaultBaud());
    if (!m_port.open(QIODevice::ReadWrite))
        throw Error(explainOpenFailure(m_port, file.exists() ? file.absoluteFilePath() : settings.port));
    setState(Settling);
    sendWhileWanted();
}

void SerialLink::close()
{
    m_wakeup.wake(Wakeup::Cancelled);
    m_wanted.reset();
    if (m_state == Closed)
        return;
    // Closed first, so that errors raised by closing are not reported.
    m_state = Closed;
    m_port.close();
    Q_EMIT stateChanged(Closed);
}

void SerialLink::show(const Setup &setup, const ComposedScreen &screen)
{
    if (m_state == Closed)
        return;
    m_wanted.emplace(setup, screen);
    if (m_state == UpToDate)
        sendWhileWanted();
}

QCoro::Task<> SerialLink::sendWhileWanted()
{
    if (m_state == Settling) {
        const bool stillOpen = co_await pause(m_settings.settleTime);
        if (!stillOpen)
            co_return;
    }
    while (m_wanted) {
        const std::optional<Transfer> transfer = takeTransfer();
        if (!transfer)
            co_return;
        for (const Burst &burst : transfer->bursts) {
            setState(Sending);
            const bool stillOpen = co_await send(burst);
            if (!stillOpen)
                co_return;
        }
    }
    setState(UpToDate);
}

std::optional<Transfer> SerialLink::takeTransfer()
{
    const auto wanted = std::exchange(m_wanted, std::nullopt);
    try {
        const Transfer transfer = wanted ? m_protocol->transferTo(wanted->first, wanted->second) : Transfer();
        for (const QString &warning : transfer.warnings)
            Q_EMIT warned(warning);
        return transfer;
    } catch (const Error &error) {
        fail(error.message());
        return std::nullopt;
    }
}

QCoro::Task<bool> SerialLink::send(Burst burst)
{
    constexpr int bitsPerByte = 10;
    const auto onTheLine = 1000000us * burst.bytes.size() * bitsPerByte / m_port.baudRate();
    m_port.write(burst.bytes);
    while (m_port.bytesToWrite() > 0) {
        const Wakeup::Reason reason = co_await m_wakeup.atLatestAfter(5s);
        if (reason == Wakeup::Cancelled)
            co_return false;
        if (reason == Wakeup::Deadline) {
            fail(filled(Tr::tr("%1 has stopped taking data"), m_settings.port));
            co_return false;
        }
    }
    if (m_state == Closed)
        co_return false;
    // The system takes bytes long before the device has them, and a backlog there could not be replaced.
    co_return co_await pause(std::chrono::ceil<std::chrono::milliseconds>(onTheLine + burst.busyFor));
}

QCoro::Task<bool> SerialLink::pause(std::chrono::milliseconds time)
{
    const QDeadlineTimer end(time, Qt::PreciseTimer);
    Wakeup::Reason reason = Wakeup::Woken;
    while (reason == Wakeup::Woken)
        reason = co_await m_wakeup.atLatestAfter(std::chrono::milliseconds(end.remainingTime()));
    co_return reason == Wakeup::Deadline;
}

void SerialLink::onPortError(QSerialPort::SerialPortError error)
{
    // An unplugged device raises errors without end, of more than one kind, until its port is closed.
    if (error != QSerialPort::NoError && m_state != Closed)
        fail(filled(Tr::tr("The connection to %1 was lost; check the cable"), m_settings.port));
}

void SerialLink::fail(const QString &message)
{
    close();
    Q_EMIT failed(message);
}

void SerialLink::setState(State state)
{
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged(state);
}

} // namespace lcd

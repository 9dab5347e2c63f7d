#pragma once

#include "engine/link/protocol.h"
#include "engine/link/wakeup.h"

#include <QCoroTask>
#include <QSerialPort>

namespace lcd {

struct LinkSettings
{
    QString port;
    QString protocol = "los-panel";
    int baud = 0; ///< 0 for the protocol's default
    /// Opening the port resets most Arduino boards; their boot loader and a banner take about this long.
    std::chrono::milliseconds settleTime{2500};
};

/// Keeps a real display showing the newest screen that it was given. It never blocks.
class SerialLink : public QObject
{
    Q_OBJECT

public:
    enum State { Closed, Settling, Sending, UpToDate };

    explicit SerialLink(QObject *parent = nullptr);
    ~SerialLink() override;

    /// Throws Error if the port does not open or the protocol cannot drive the module.
    void open(const LinkSettings &settings, const Setup &setup);
    void close();

    /// Takes the place of any screen that has not yet begun to be sent.
    void show(const Setup &setup, const ComposedScreen &screen);

    State state() const { return m_state; }

Q_SIGNALS:
    void stateChanged(lcd::SerialLink::State state);
    /// The link has closed by itself.
    void failed(const QString &message);
    void warned(const QString &message);

private:
    QCoro::Task<> sendWhileWanted();
    /// These give false if the link was closed or deleted meanwhile.
    QCoro::Task<bool> send(Burst burst);
    QCoro::Task<bool> pause(std::chrono::milliseconds time);

    std::optional<Transfer> takeTransfer();
    void onPortError(QSerialPort::SerialPortError error);
    void fail(const QString &message);
    void setState(State state);

    QSerialPort m_port;
    LinkSettings m_settings;
    std::unique_ptr<Protocol> m_protocol;
    std::optional<std::pair<Setup, ComposedScreen>> m_wanted;
    State m_state = Closed;
    Wakeup m_wakeup;
};

} // namespace lcd

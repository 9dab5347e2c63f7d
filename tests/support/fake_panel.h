#pragma once

#include "engine/modules/bus_runner.h"

#include <QSocketNotifier>

namespace lcd::test {

/// A los-panel backpack and its display, at the far end of a real pseudo-terminal. Like a real one, it
/// resets the controller to four wires itself, and then passes each byte on as two nibbles.
class FakePanel
{
public:
    explicit FakePanel(const Setup &setup);
    ~FakePanel();
    Q_DISABLE_COPY_MOVE(FakePanel)

    QString port() const { return m_port; }
    const BusRunner &display() const { return m_display; }
    Bitmap dots();
    /// All that came since the last call.
    QByteArray takeReceived();
    void unplug();

private:
    void drain();

    int m_master = -1;
    int m_slave = -1;
    QString m_port;
    std::unique_ptr<QSocketNotifier> m_notifier;
    BusRunner m_display;
    QByteArray m_received;
    uint8_t m_prefix = 0;
};

} // namespace lcd::test

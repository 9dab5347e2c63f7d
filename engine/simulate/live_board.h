#pragma once

#include "engine/base/platform/pseudo_terminal.h"
#include "engine/compose/preview.h"
#include "engine/simulate/simulated_board.h"

#include <QObject>

#include <mutex>
#include <thread>

namespace lcd {

/// This is a simulated board that runs in real time on a thread of its own, with its serial line on a
/// pseudo-terminal. An image with a boot loader is reset whenever the port is opened, as a real board is.
class LiveBoard : public QObject
{
    Q_OBJECT

public:
    static bool isAvailable() { return Avr::isAvailable() && PseudoTerminal::isAvailable(); }

    /// `lcd` belongs to the thread until stop(). Throws Error.
    LiveBoard(const FirmwareImage &image, const BoardWiring &wiring, BusRunner &lcd, const QString &link = {},
              const InputScript &inputs = {});

    QString port() const { return m_terminal.port(); }
    /// Gives the module as it was at the last signal.
    std::pair<ModuleConfig, Picture> picture() const;

    /// Lets the firmware deal with what has been sent to it, and ends the thread.
    void stop();
    /// Call this only after stop().
    SimulatedBoard &board() { return m_board; }

Q_SIGNALS:
    /// It comes at most some 30 times a second, from the thread.
    void pictureChanged();

private:
    void run(const std::stop_token &stop);
    void exchangeBytes(std::chrono::milliseconds patience);
    void takePicture();

    BusRunner &m_lcd;
    SimulatedBoard m_board;
    PseudoTerminal m_terminal;
    bool m_resetsOnOpening;
    mutable std::mutex m_pictureLock;
    std::pair<ModuleConfig, Picture> m_picture;
    std::jthread m_thread; ///< It is the last member, so it ends before all that it uses.
};

} // namespace lcd

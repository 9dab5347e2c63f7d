#include "engine/simulate/live_board.h"

#include <QElapsedTimer>

namespace lcd {
namespace {

using namespace std::chrono_literals;

constexpr qsizetype mostBytesOnTheWay = 4096;
constexpr Nanoseconds longestSlice = 20 * millisecond;
constexpr Nanoseconds frameTime = 33 * millisecond;
/// This is enough for a firmware to open its serial port, and to finish with the last bytes that it got.
constexpr Nanoseconds graceTime = 200 * millisecond;

} // namespace

LiveBoard::LiveBoard(const FirmwareImage &image, const BoardWiring &wiring, BusRunner &lcd,
                     const QString &link, const InputScript &inputs)
    : m_lcd(lcd), m_board(image, wiring, lcd), m_terminal(link), m_resetsOnOpening(image.start > 0),
      m_picture(lcd.module().config(), Picture::of(lcd.module()))
{
    m_board.setInputs(inputs);
    m_thread = std::jthread([this](const std::stop_token &stop) { run(stop); });
}

void LiveBoard::stop()
{
    // Assigning to it asks the thread to stop, and waits for that.
    m_thread = {};
    for (exchangeBytes(0ms); m_board.bytesOnTheWay() > 0;)
        m_board.runUntil(m_board.now() + longestSlice);
    m_board.runUntil(m_board.now() + graceTime);
}

void LiveBoard::run(const std::stop_token &stop)
{
    m_board.runUntil(graceTime);
    m_board.takeOutput(0);
    QElapsedTimer clock;
    clock.start();
    Nanoseconds lastTick = 0;
    Nanoseconds lastPicture = -frameTime;
    Nanoseconds busyUntil = 0;
    qint64 changesShown = 0;
    while (!stop.stop_requested()) {
        // A machine that cannot keep up lets the board run slow, and does not make it up later.
        const Nanoseconds now = clock.nsecsElapsed();
        m_board.runUntil(m_board.now() + std::min(now - std::exchange(lastTick, now), longestSlice));
        if (m_board.changes() != changesShown && now >= lastPicture + frameTime) {
            changesShown = m_board.changes();
            lastPicture = now;
            takePicture();
        }
        if (m_board.bytesOnTheWay() > 0 || m_board.changes() != changesShown)
            busyUntil = now + longestSlice;
        exchangeBytes(now < busyUntil ? 1ms : 15ms);
    }
}

void LiveBoard::exchangeBytes(std::chrono::milliseconds patience)
{
    m_terminal.write(m_board.takeOutput(m_terminal.baud()));
    const QByteArray bytes = m_terminal.read(mostBytesOnTheWay - m_board.bytesOnTheWay(), patience);
    if (m_resetsOnOpening && m_terminal.wasJustOpened())
        m_board.reset();
    m_board.send(bytes, m_terminal.baud());
}

void LiveBoard::takePicture()
{
    std::pair picture(m_lcd.module().config(), Picture::of(m_lcd.module()));
    {
        const std::scoped_lock lock(m_pictureLock);
        m_picture = std::move(picture);
    }
    Q_EMIT pictureChanged();
}

std::pair<ModuleConfig, Picture> LiveBoard::picture() const
{
    const std::scoped_lock lock(m_pictureLock);
    return m_picture;
}

} // namespace lcd

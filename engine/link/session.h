#pragma once

#include "engine/compose/controller_image.h"
#include "engine/link/link_settings.h"

namespace lcd {

/// It counts from any fixed moment.
using LinkTime = std::chrono::microseconds;

/// Gives how long so many bytes are on a line of 8 bits, no parity and one stop bit.
constexpr LinkTime timeOnLine(qsizetype bytes, int baud)
{
    return LinkTime(bytes * 10 * 1000000LL / baud);
}

/// This says where a session's bytes go.
class Line
{
public:
    virtual ~Line() = default;
    virtual void write(const QByteArray &bytes) = 0;
    /// Returns false if the port cannot run at that speed.
    virtual bool setBaud(int baud) = 0;
};

/// This is what a display should show.
struct WantedPicture
{
    ModuleConfig config;
    ControllerImage image;
    QString screen; ///< A change of screen is made out of sight, where the module allows it.

    /// Says whether a display that was started for one can go on to show the other.
    bool hasSameModule(const ModuleConfig &other) const;
};

/// This is the outcome of reading a display back.
struct Verdict
{
    bool isGood = false;
    QString message;

    bool operator==(const Verdict &) const = default;
};

struct LinkStatus
{
    enum State { Closed, Waiting, Connecting, Sending, UpToDate };

    State state = Closed;
    QString device;                ///< It says what is at the other end, and at which speed.
    QString problem;               ///< It says why it is Waiting, and the remedy.
    QStringList warnings;          ///< These say what the device cannot do, while that lasts.
    bool needsNewFirmware = false; ///< Flashing the board is the problem's remedy.

    bool operator==(const LinkStatus &) const = default;
};

/// This is the conversation with one device, which outlasts unplugging. It does no input, output or waiting
/// of its own: the caller brings the bytes and the time, so it runs in simulated time as well.
class Session
{
public:
    /// Throws Error for an unknown protocol.
    static std::unique_ptr<Session> create(const LinkSettings &settings, Line &line);
    virtual ~Session() = default;
    Q_DISABLE_COPY_MOVE(Session)

    /// Takes the place of any picture that has not yet begun to be sent.
    void show(WantedPicture picture);
    /// Does the same, but sends all of it anew, with whatever is too costly for the device to be done at each
    /// edit.
    void push(WantedPicture picture);
    void adjust(const Adjustment &adjustment);
    /// Reads the display back once it is up to date, and mends what differs.
    void verify();

    /// The port has just been opened, for the first time or again.
    virtual void begin(LinkTime now) = 0;
    virtual void receive(const QByteArray &bytes, LinkTime now) = 0;
    /// Does what is due, and gives the time by which it must be called again. Call it after any of the above.
    virtual std::optional<LinkTime> advance(LinkTime now) = 0;

    virtual LinkStatus status() const = 0;
    std::optional<Verdict> takeVerdict() { return std::exchange(m_verdict, std::nullopt); }

protected:
    Session(LinkSettings settings, Line &line) : m_settings(std::move(settings)), m_line(line) {}

    /// Gives null if there is none yet, or if the device cannot drive its module.
    const WantedPicture *wanted() const { return m_wanted && m_obstacle.isEmpty() ? &*m_wanted : nullptr; }

    const LinkSettings m_settings;
    Line &m_line;
    QString m_obstacle;
    bool m_isStale = false; ///< The wanted picture has not been planned.
    bool m_wantsPush = false;
    bool m_wantsVerdict = false;
    Adjustment m_adjustment; ///< It has not been sent yet.
    std::optional<Verdict> m_verdict;

private:
    std::optional<WantedPicture> m_wanted;
};

} // namespace lcd

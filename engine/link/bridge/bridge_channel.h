#pragma once

#include "engine/link/bridge/framing.h"
#include "engine/link/session.h"

namespace lcd {

/// Finds the bridge, agrees on a speed, and carries requests to it. If one goes unanswered, or the bridge
/// announces that it has restarted, it begins again by itself.
class BridgeChannel
{
public:
    /// This is what the bridge says of itself.
    struct Identity
    {
        QString board;
        int window = 0;
        int longestFrame = 0;
    };

    /// This is a Status frame.
    struct Reply
    {
        uint8_t request = 0; ///< This is the kind that it answers, or 0 for a numbered frame.
        uint8_t state = 0;
        uint8_t next = 0;
        QByteArray bytes;
    };

    BridgeChannel(const LinkSettings &settings, Line &line);

    void begin(LinkTime now);
    /// Gives what is meant for the caller, which is nothing unless the channel is open.
    std::optional<Reply> take(char byte, LinkTime now);
    void advance(LinkTime now);
    /// When advance() is next due, if it has anything to wait for.
    std::optional<LinkTime> deadline() const;

    bool isOpen() const { return m_phase == Open; }
    /// It changes whenever the channel has opened anew.
    int openings() const { return m_openings; }
    bool isAsking() const { return m_request.has_value(); }
    /// One request is asked at a time. It is repeated until it is answered.
    void ask(uint8_t kind, const QByteArray &arguments, LinkTime now);
    /// A whole picture has gone through, so this speed is not to blame for what went wrong before.
    void trustSpeed() { m_speedFailures = m_baud == m_fastBaud ? 0 : m_speedFailures; }

    const Identity &identity() const { return m_identity; }
    int baud() const { return m_baud; }
    const QString &problem() const { return m_problem; }
    QStringList warnings() const;

private:
    enum Phase { Greeting, ChangingSpeed, ConfirmingSpeed, Open };

    struct Request
    {
        uint8_t kind;
        QByteArray onLine;
        int triesLeft;
        int spareTries = 12; ///< These are for a line that damages bytes but is not dead.
        bool hasHeardBytes = false;
    };

    void greetAgain(LinkTime now);
    void greet(LinkTime now);
    bool mayBeMega() const;
    void complain();
    void repeatRequest(LinkTime now);
    void takeIdentity(const QByteArray &frame, LinkTime now);
    void takeSpeedReply(bool isAccepted, LinkTime now);
    void abandonSpeed(const QString &cause);
    int targetBaud() const;
    bool switchTo(int baud);
    QByteArray requestFrame(uint8_t kind, const QByteArray &arguments) const;

    const LinkSettings m_settings;
    Line &m_line;
    const int m_fastBaud;
    FrameReader m_reader;
    Phase m_phase = Greeting;
    std::optional<Request> m_request;
    LinkTime m_deadline{};
    LinkTime m_quietUntil{};
    LinkTime m_searchEnd{};
    Identity m_identity;
    QString m_problem;
    QString m_warning; ///< It is not empty once the fast speed has been given up.
    int m_baud;
    int m_greetings = 0;
    int m_openings = 0;
    int m_speedFailures = 0;
    uint8_t m_token = 1;
    bool m_hasWaitedForBootLoader = false;
    bool m_hasHeardNoise = false;
    bool m_fellSilentWhenFast = false;
};

} // namespace lcd

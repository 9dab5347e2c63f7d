#include "engine/link/bridge/bridge_channel.h"

#include "engine/base/wording.h"
#include "engine/link/protocol.h"
#include "resources/firmware/lcdstudio_bridge/protocol.h"

#include <QtEndian>

namespace lcd {
namespace {

using namespace std::chrono_literals;

/// This is well above the 16 ms for which an FTDI chip holds a reply, and the time that a Start takes.
constexpr LinkTime patience = 250ms;
constexpr int triesOfRequest = 4;
/// Longer than a bridge stays at a speed that an earlier program left it at, with that one's bytes still to
/// come.
constexpr LinkTime shortestSearch = 6s;
/// A bridge that has been heard is at one of the two speeds that are tried.
constexpr LinkTime shortSearch = 2s;
/// A Mega's boot loader stays until 9 s after the last byte that it hears.
constexpr LinkTime bootLoaderSilence = 10s;
constexpr int toleratedSpeedFailures = 1;

constexpr int statusLength = 4;
constexpr int identityLength = 7;
constexpr int shortestUsableFrame = 16;

} // namespace

BridgeChannel::BridgeChannel(const LinkSettings &settings, Line &line)
    : m_settings(settings), m_line(line),
      m_fastBaud(settings.baud > 0 ? settings.baud : Protocol::named(settings.protocol).usualBaud),
      m_baud(bridge::safeBaud)
{}

void BridgeChannel::begin(LinkTime now)
{
    // What was unplugged may come back as another adapter.
    m_problem.clear();
    m_warning.clear();
    m_speedFailures = 0;
    m_fellSilentWhenFast = false;
    m_reader = {};
    m_identity = {};
    // The bridge may announce itself before it is greeted.
    switchTo(bridge::safeBaud);
    greetAgain(now);
    m_quietUntil = now + m_settings.settleTime;
    m_searchEnd = std::max(m_searchEnd, m_quietUntil + shortSearch);
}

void BridgeChannel::greetAgain(LinkTime now)
{
    m_phase = Greeting;
    m_request.reset();
    m_greetings = 0;
    m_hasHeardNoise = false;
    m_hasWaitedForBootLoader = false;
    m_deadline = m_quietUntil = now;
    m_searchEnd = now + (m_identity.board.contains("Mega") ? shortSearch : shortestSearch);
}

bool BridgeChannel::mayBeMega() const
{
    return m_identity.board.isEmpty() || m_identity.board.contains("Mega");
}

bool BridgeChannel::switchTo(int baud)
{
    if (!m_line.setBaud(baud))
        return false;
    if (std::exchange(m_baud, baud) != baud)
        m_reader = {};
    return true;
}

QByteArray BridgeChannel::requestFrame(uint8_t kind, const QByteArray &arguments) const
{
    // The zero ends whatever the bridge has half received.
    return '\0' + framed(QByteArray(1, char(kind)) + char(m_token) + arguments);
}

/// A board that does not reset on opening answers one of the first two. For one that does they are over
/// before its boot loader listens, and the silence after them lets that finish: a Mega's stays as long as
/// bytes keep coming. In case that has heard a byte all the same, searches take turns with long silences, at
/// the speed at which the bridge announces itself.
void BridgeChannel::greet(LinkTime now)
{
    if (m_greetings == 2 && now < m_quietUntil) {
        m_deadline = m_quietUntil;
        switchTo(bridge::safeBaud);
        return;
    }
    if (now >= m_searchEnd) {
        if (m_hasHeardNoise || !mayBeMega() || m_hasWaitedForBootLoader)
            complain();
        if (mayBeMega()) {
            m_hasWaitedForBootLoader = true;
            m_deadline = now + bootLoaderSilence;
            m_searchEnd = m_deadline + shortSearch;
            switchTo(bridge::safeBaud);
            return;
        }
    }
    const bool triesFast = m_greetings % 3 == 1 && switchTo(m_fastBaud);
    if (!triesFast)
        switchTo(bridge::safeBaud);
    m_line.write(requestFrame(bridge::Hello, {}));
    m_deadline = now + (++m_greetings <= 2 && now < m_quietUntil ? 30ms : patience);
}

void BridgeChannel::complain()
{
    if (!m_problem.isEmpty())
        return;
    if (!m_identity.board.isEmpty()) {
        m_problem = formatted(
            Tr::tr("The bridge on %1 has stopped answering. Press its reset button, or plug it in again"),
            m_settings.port);
    } else {
        m_problem = formatted(
            m_hasHeardNoise
                ? Tr::tr("%1 answers, but not as the bridge does: it runs other firmware, or at another baud "
                         "rate "
                         "than 115200. Flash the bridge firmware, or choose the device's own protocol")
                : Tr::tr("No bridge firmware answers on %1. Flash it, or choose the device's own protocol"),
            m_settings.port);
    }
}

void BridgeChannel::ask(uint8_t kind, const QByteArray &arguments, LinkTime now)
{
    m_token = m_token % 255 + 1;
    m_request = {kind, requestFrame(kind, arguments), triesOfRequest};
    repeatRequest(now);
}

void BridgeChannel::repeatRequest(LinkTime now)
{
    if (m_request && std::exchange(m_request->hasHeardBytes, false) && m_request->spareTries-- > 0)
        m_request->triesLeft = triesOfRequest;
    if (m_request && m_request->triesLeft-- > 0) {
        m_line.write(m_request->onLine);
        m_deadline = now + patience + timeOnLine(m_identity.longestFrame, m_baud);
        return;
    }
    if (m_phase == ConfirmingSpeed && m_baud == m_fastBaud && ++m_speedFailures > toleratedSpeedFailures)
        abandonSpeed(Tr::tr("The bridge does not answer at %1 baud"));
    m_fellSilentWhenFast = m_phase == Open && m_baud == m_fastBaud;
    greetAgain(now);
    greet(now);
}

void BridgeChannel::advance(LinkTime now)
{
    if (now < m_deadline)
        return;
    if (m_phase == Greeting)
        greet(now);
    else if (m_request)
        repeatRequest(now);
}

std::optional<LinkTime> BridgeChannel::deadline() const
{
    return m_phase == Greeting || m_request ? std::optional(m_deadline) : std::nullopt;
}

void BridgeChannel::abandonSpeed(const QString &cause)
{
    if (m_fastBaud != bridge::safeBaud)
        m_warning = formatted(Tr::tr("%1, so the link runs at %2"), cause.arg(m_fastBaud), bridge::safeBaud);
}

QStringList BridgeChannel::warnings() const
{
    if (m_phase != Greeting || !m_hasWaitedForBootLoader || !m_problem.isEmpty())
        return m_warning.isEmpty() ? QStringList() : QStringList(m_warning);
    return {formatted(
        m_identity.board.isEmpty()
            ? Tr::tr("Nothing answers on %1 yet, so the link waits 10 s for a boot loader to end. A new "
                     "board needs the bridge flashed first")
            : Tr::tr("The Mega on %1 is silent, so the link waits 10 s for its boot loader to end"),
        m_settings.port)};
}

int BridgeChannel::targetBaud() const
{
    return m_warning.isEmpty() ? m_fastBaud : int(bridge::safeBaud);
}

std::optional<BridgeChannel::Reply> BridgeChannel::take(char byte, LinkTime now)
{
    m_hasHeardNoise = true;
    if (m_request)
        m_request->hasHeardBytes = true;
    const QByteArray frame = m_reader.take(byte).value_or(QByteArray());
    if (frame.size() < statusLength)
        return std::nullopt;
    const auto token = uint8_t(frame[1]);
    const bool isAnswer = token == m_token && (m_request || m_phase == Greeting);
    if (token != 0 && !isAnswer)
        return std::nullopt;
    if (uint8_t(frame[0]) == bridge::Identity && frame.size() >= identityLength)
        takeIdentity(frame, now);
    if (uint8_t(frame[0]) != bridge::Status || m_phase == Greeting)
        return std::nullopt;

    const Reply reply{isAnswer && m_request ? m_request->kind : uint8_t(0), uint8_t(frame[2]),
                      uint8_t(frame[3]), frame.sliced(statusLength)};
    if (isAnswer && m_phase == ChangingSpeed)
        takeSpeedReply(reply.state == bridge::Running, now);
    else if (m_phase != Open)
        return std::nullopt;
    else if (isAnswer)
        m_request.reset();
    else // The request is still in the queue behind what the bridge is working on.
        m_deadline = std::max(m_deadline, now + patience);
    return reply.request == bridge::Speed ? std::nullopt : std::optional(reply);
}

void BridgeChannel::takeIdentity(const QByteArray &frame, LinkTime now)
{
    const Identity identity{QString::fromLatin1(frame.sliced(identityLength)).simplified().left(40),
                            qFromLittleEndian<quint16>(frame.constData() + 4),
                            std::min<int>(uint8_t(frame[6]), 251)};
    if (frame[3] == 0 || identity.longestFrame < shortestUsableFrame ||
        identity.window < identity.longestFrame + framingBytes)
        return;
    // A bridge that has not restarted was there all along, and the speed was too much for the line.
    if (std::exchange(m_fellSilentWhenFast, false) && frame[2] != bridge::Unstarted &&
        ++m_speedFailures > toleratedSpeedFailures)
        abandonSpeed(Tr::tr("Too much is lost at %1 baud"));
    m_identity = identity;
    m_problem.clear();
    m_request.reset();
    if (m_baud != targetBaud()) {
        QByteArray baud(4, 0);
        qToLittleEndian<quint32>(targetBaud(), baud.data());
        m_phase = ChangingSpeed;
        ask(bridge::Speed, baud, now);
        return;
    }
    m_phase = Open;
    ++m_openings;
}

void BridgeChannel::takeSpeedReply(bool isAccepted, LinkTime now)
{
    if (!isAccepted)
        abandonSpeed(Tr::tr("The bridge cannot run at %1 baud"));
    else if (!switchTo(targetBaud()))
        abandonSpeed(Tr::tr("The port cannot run at %1 baud"));
    m_phase = ConfirmingSpeed;
    ask(bridge::Hello, {}, now);
}

} // namespace lcd

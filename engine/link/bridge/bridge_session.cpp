#include "engine/link/bridge/bridge_session.h"

#include "engine/base/wording.h"
#include "engine/link/bridge/operations.h"
#include "resources/firmware/lcdstudio_bridge/protocol.h"

namespace lcd {
namespace {

using namespace std::chrono_literals;

constexpr LinkTime heartbeat = 1s;
constexpr LinkTime overdue = 100ms;
constexpr LinkTime longestStall = 10s;
/// So much of the window is kept for the Polls that may follow a full one.
constexpr int bytesKeptForPolls = 32;

/// A controller's oscillator may run at 70% of its usual rate.
QByteArray slowestMicroseconds(Nanoseconds usual)
{
    const auto time = int(usual * 3 / 2 / microsecond);
    return QByteArray(1, char(time)) + char(time >> 8);
}

QByteArray startArguments(const ModuleConfig &config, const BridgeWiring &wiring, bool isLit)
{
    const ModuleSpec &spec = config.spec();
    const bool isBitmapped = !config.traits().hasTextLayer;
    const QMap<Transport, bridge::Bus> buses{
        {Transport::FourWires, wiring.isOnShield(config) ? bridge::KeypadShield : bridge::FourWires},
        {Transport::EightWires, isBitmapped ? bridge::SelectedWires : bridge::EightWires},
        {Transport::Pcf8574, bridge::Pcf8574},
        {Transport::Parallel8080, bridge::T6963c},
        {Transport::Spi, bridge::Spi},
        {Transport::I2c, bridge::I2c},
        {Transport::SyncSerial, bridge::SyncSerial}};
    const ExecutionTimes &times = spec.execution;
    const int flags =
        (wiring.canRead(config) ? bridge::ReadWire : 0) | (spec.chipCount() == 2 ? bridge::TwoChips : 0) |
        (config.cell().width() == 6 && !isBitmapped ? bridge::NarrowCells : 0) | (isLit ? 0 : bridge::Unlit);
    QByteArray arguments = QByteArray(1, char(buses[wiring.transportOn(config)])) + char(flags) +
                           slowestMicroseconds(std::max(times.instruction, times.data)) +
                           slowestMicroseconds(times.home);
    for (const int address : wiring.transportOn(config) == Transport::I2c ? spec.i2cAddresses : QList<int>())
        arguments += char(address);
    return arguments;
}

/// The bridge knows the select lines of a bitmapped module, and not which chips they choose.
BusProgram withSelectLines(BusProgram program, const ChipSelects &selects)
{
    program.insert(program.begin(), selects.chipCount() == 1 && selects.lineCount() > 0 ? 1 : 0,
                   BusStep::select(1));
    for (BusStep &step : program) {
        if (step.kind == BusStep::Select && selects.lineCount() > 0)
            step.value = bridge::SelectLines | selects.levelsOf(step.value).value_or(0);
    }
    return program;
}

QString describeDisplayFault(uint8_t state, const ModuleConfig &config)
{
    switch (state) {
    case bridge::Unstarted: return {};
    case bridge::Missing:
        return config.spec().offers(Transport::Parallel8080)
                   ? Tr::tr("The bridge finds no display. Check its supply, and the wires to /RD and /CE")
                   : Tr::tr("The bridge finds no display. Check its supply and wires; if R/W goes to ground, "
                            "set it so");
    case bridge::Stuck: return Tr::tr("The display stays busy. Check its supply and its control wires");
    case bridge::Miswired:
        return Tr::tr(
            "The display gives back other bytes than it was sent. Check its data wires, and RS or C/D");
    case bridge::NoBackpack:
        if (!config.traits().hasTextLayer)
            return Tr::tr("The bridge finds no display on I2C. Check its supply, SDA and SCL");
        return Tr::tr("The bridge finds no I2C backpack with a PCF8574. Check its supply, SDA and SCL; one "
                      "with an MCP23008 will not do");
    default:
        return Tr::tr("The bridge on this board is from an earlier version, and cannot drive this display. "
                      "Flash the bridge anew");
    }
}

} // namespace

void BridgeSession::begin(LinkTime now)
{
    m_run.reset();
    m_fault.clear();
    m_caution = 0;
    m_isStalled = false;
    m_nextStart = now;
    m_channel.begin(now);
}

void BridgeSession::receive(const QByteArray &bytes, LinkTime now)
{
    for (const char byte : bytes) {
        if (const auto reply = m_channel.take(byte, now))
            takeReply(*reply, now);
    }
}

void BridgeSession::takeReply(const BridgeChannel::Reply &reply, LinkTime now)
{
    m_lastActive = now;
    if (!m_run || m_run->opening != m_channel.openings() ||
        (!m_run->isStarted && reply.request != bridge::Start))
        return;
    if (reply.state != bridge::Running && reply.state != bridge::Missed) {
        m_fault = describeDisplayFault(reply.state, m_run->config);
        m_isRefused = reply.state == bridge::Refused;
        m_nextStart = m_fault.isEmpty() ? now : now + heartbeat;
        m_run.reset();
        return;
    }
    m_fault.clear();
    m_run->isStarted = true;
    if (const auto tag = m_run->outbox.acknowledge(reply.next)) {
        if (m_run->readBack)
            m_run->readBack->takeAnswer(*tag, reply.bytes);
        if (m_run->outbox.isEmpty())
            m_channel.trustSpeed();
    }
    // Frames that are still on their way will be missed too. The answer to a Poll comes after all of those.
    if (reply.request == bridge::Poll)
        m_run->outbox.rewind();
    else if (reply.state == bridge::Missed && m_run->outbox.awaitsAnswer() && !m_channel.isAsking())
        m_channel.ask(bridge::Poll, {}, now);
}

bool BridgeSession::needsStart() const
{
    return wanted() && (!m_run || m_wantsPush || !wanted()->hasSameModule(m_run->config));
}

LinkTime BridgeSession::pollTime() const
{
    const bool isWaiting = m_run && m_run->outbox.awaitsAnswer();
    return m_lastActive + (isWaiting
                               ? overdue + timeOnLine(m_channel.identity().longestFrame, m_channel.baud())
                               : heartbeat);
}

std::optional<LinkTime> BridgeSession::advance(LinkTime now)
{
    m_channel.advance(now);
    if (m_run && (!m_channel.isOpen() || m_run->opening != m_channel.openings()))
        m_run.reset();
    if (!m_channel.isOpen() || m_channel.isAsking())
        return m_channel.deadline();

    // A Start behind a full window could overrun it.
    if (needsStart() && now >= m_nextStart && !(m_run && m_run->outbox.awaitsAnswer())) {
        start(wanted()->config, now);
    } else if (m_run && wanted() && !needsStart()) {
        if (m_run->outbox.isEmpty())
            fillOutbox(*m_run, *wanted());
        followProgress(m_run->outbox, now);
        const QByteArray frames = m_run->outbox.takeSendable(m_channel.identity().window - bytesKeptForPolls);
        if (!frames.isEmpty()) {
            m_line.write(frames);
            m_lastActive = now;
        }
    }
    if (!m_channel.isAsking() && now >= pollTime())
        m_channel.ask(bridge::Poll, {}, now);
    if (m_channel.isAsking())
        return m_channel.deadline();
    return needsStart() && m_nextStart > now ? std::min(m_nextStart, pollTime()) : pollTime();
}

void BridgeSession::start(const ModuleConfig &config, LinkTime now)
{
    m_run.emplace(Run{config, Outbox(m_channel.identity().longestFrame, m_caution), m_channel.openings()});
    m_isStale = true;
    m_wantsPush = false;
    m_channel.ask(bridge::Start, startArguments(config, m_settings.wiring, m_isLit), now);
}

void BridgeSession::fillOutbox(Run &run, const WantedPicture &picture)
{
    if (const auto level = std::exchange(m_adjustment, {}).backlight) {
        m_isLit = *level > 0;
        run.outbox.addOperation(bridge::Backlight | int(m_isLit));
    }
    if (run.readBack && run.held)
        readOn(run, *run.held);
    if (!run.readBack && m_isStale)
        planPicture(run, picture);
    if (!run.readBack && m_wantsVerdict && run.held) {
        run.readBack.emplace(run.config, *run.held, bridge::longestRead);
        readOn(run, *run.held);
    }
}

void BridgeSession::planPicture(Run &run, const WantedPicture &picture)
{
    const std::unique_ptr<Family> family = Family::of(picture.config);
    const Plan plan = !run.held ? family->planFromPowerOn(picture.image, Transport::Relayed)
                      : run.screen != picture.screen
                          ? family->planScreenChange(*run.held, picture.image, Transport::Relayed)
                          : family->plan(*run.held, picture.image, Transport::Relayed);
    run.outbox.add(withSelectLines(plan.program, picture.config.spec().selects));
    run.held = plan.reached;
    run.screen = picture.screen;
    m_isStale = false;
}

/// The bridge does not repeat an answer that was lost, so such a stretch is read again.
void BridgeSession::readOn(Run &run, ControllerImage &held)
{
    if (!run.readBack)
        return;
    const QList<int> stretches = run.readBack->unanswered();
    for (const int stretch : stretches)
        run.outbox.add(run.readBack->programFor(stretch), stretch);
    if (!stretches.isEmpty())
        return;
    m_verdict = run.readBack->verdict();
    run.readBack->correct(held);
    run.readBack.reset();
    m_wantsVerdict = false;
    m_isStale = true;
}

/// A line may be so bad that frames do arrive, but the channel starts anew before any picture is whole.
void BridgeSession::followProgress(const Outbox &outbox, LinkTime now)
{
    m_caution = outbox.caution();
    if (outbox.isEmpty() || !outbox.isMostCautious() || outbox.stepsDone() > m_farthest) {
        m_farthest = outbox.isEmpty() ? 0 : outbox.stepsDone();
        m_lastProgress = now;
    }
    m_isStalled = now > m_lastProgress + longestStall;
}

LinkStatus BridgeSession::status() const
{
    LinkStatus status{LinkStatus::Connecting};
    if (m_channel.isOpen()) {
        const bool isBusy =
            needsStart() ||
            (wanted() && m_run &&
             (m_isStale || m_wantsVerdict || !m_adjustment.isEmpty() || !m_run->outbox.isEmpty()));
        status.state = isBusy ? LinkStatus::Sending : LinkStatus::UpToDate;
        status.device =
            formatted(Tr::tr("Bridge on %1 at %2 baud"), m_channel.identity().board, m_channel.baud());
    }
    status.warnings = m_channel.warnings();
    status.problem =
        !m_obstacle.isEmpty() ? m_obstacle : (m_channel.problem().isEmpty() ? m_fault : m_channel.problem());
    status.needsNewFirmware = m_isRefused && !m_fault.isEmpty() && status.problem == m_fault;
    if (status.problem.isEmpty() && m_isStalled)
        status.problem = formatted(Tr::tr("So many bytes to %1 are damaged that no picture gets through. Try "
                                          "another cable, or a lower speed"),
                                   m_settings.port);
    else if (m_run && m_run->outbox.isMostCautious())
        status.warnings.append(
            Tr::tr("The line damages many bytes, so pictures go slowly. Try another cable"));
    if (!status.problem.isEmpty())
        status.state = LinkStatus::Waiting;
    return status;
}

} // namespace lcd

#include "tests/support/bridge_rig.h"

#include "engine/link/bridge/bridge_firmware.h"

namespace lcd::test {

WantedPicture pictureOf(const Project &project, int screen)
{
    return {project.config, Composer(resolve(project)).compose(screen).image, project.screens[screen].name};
}

FirmwareImage bridgeImage(const QString &board)
{
    return FirmwareImage::parse(bridgeImageFor(Board::all()[Board::ids().indexOf(board)]));
}

Project noiseFrame(const ModuleConfig &config, unsigned seed)
{
    Project project = Project::blank(config);
    project.screens[0].textOn = false;
    project.screens[0].frames[0].dots = Dice(seed).dots(config.dots());
    return project;
}

BridgeRig::BridgeRig(const ModuleConfig &config, const LinkSettings &settings, FirmwareImage image)
    : m_config(config), m_settings(settings), m_image(std::move(image)),
      m_session(Session::create(settings, *this))
{
    replug();
}

void BridgeRig::replug()
{
    m_poweredAt = m_board ? now() : 0;
    m_board.reset();
    m_lcd = std::make_unique<BusRunner>(m_config, BusRunner::Timed);
    m_lcd->setListener({.event = [this](const BusEvent &event) {
        if (event.kind == BusEvent::Write)
            lastBusWrite = m_poweredAt + event.time - SimulatedBoard::startUpTime;
    }});
    BoardWiring wiring = BoardWiring::ofBridge(m_settings.wiring, m_config);
    if (changeWiring)
        changeWiring(wiring);
    m_board = std::make_unique<SimulatedBoard>(m_image, wiring, *m_lcd);
    m_session->begin(linkTime());
}

void BridgeRig::write(const QByteArray &bytes)
{
    bytesSent += bytes.size();
    QByteArray arriving = bytes;
    if (onTheWayThere)
        onTheWayThere(arriving);
    m_board->send(arriving, m_baud);
}

bool BridgeRig::setBaud(int baud)
{
    if (baud <= fastestBaud)
        m_baud = baud;
    return baud <= fastestBaud;
}

bool BridgeRig::runUntil(const std::function<bool()> &isDone, Nanoseconds most)
{
    // As often as USB brings bytes.
    constexpr Nanoseconds step = millisecond;
    std::optional<LinkTime> due = m_session->advance(linkTime());
    for (const Nanoseconds end = now() + most; !isDone() && now() < end;) {
        m_board->runUntil(m_board->now() + std::min(step, end - now()));
        QByteArray bytes = m_board->takeOutput(m_baud, m_board->now() - replyDelay);
        if (onTheWayBack && !bytes.isEmpty())
            onTheWayBack(bytes);
        if (!bytes.isEmpty())
            m_session->receive(bytes, linkTime());
        if (!bytes.isEmpty() || (due && linkTime() >= *due))
            due = m_session->advance(linkTime());
    }
    return isDone();
}

void BridgeRig::runFor(Nanoseconds time)
{
    runUntil([] { return false; }, time);
}

bool BridgeRig::settle()
{
    return runUntil([this] { return m_session->status().state == LinkStatus::UpToDate; });
}

QString BridgeRig::faultsShowing(const Project &project, int screen)
{
    m_session->show(pictureOf(project, screen));
    if (!settle())
        return "it never settles. " + m_session->status().problem;
    const Picture wanted = preview(Composer(resolve(project)), screen);
    const Picture shown = Picture::of(m_lcd->module());
    const bool isSame = areAlike(shown, wanted, m_config);
    return (isSame ? "" : "the glass differs. ") + complaintsOf(*m_lcd) + m_board->crash();
}

double LinkFigures::percentOfLineRate(Nanoseconds replyDelay, const QString &board)
{
    const ModuleConfig config = configOf("sdec-lmg-s24i12");
    Project project = noiseFrame(config, 1);
    BridgeRig rig(config, {}, bridgeImage(board));
    rig.replyDelay = replyDelay;
    QString faults = rig.faultsShowing(project);
    project.screens[0].frames[0].dots = inverted(project.screens[0].frames[0].dots);
    const Nanoseconds start = rig.now();
    faults += rig.faultsShowing(project);
    const double bare = double(timeOnLine(240 * 128 / 8, 500000).count()) * microsecond;
    return faults.isEmpty() && rig.baud() == 500000 ? 100 * bare / double(rig.lastBusWrite - start) : 0;
}

std::pair<qsizetype, Nanoseconds> LinkFigures::costOfOneCell(const QString &config,
                                                             const BridgeWiring &wiring)
{
    Project project = projectWith(config, "one\ntwo\nthree\nfour");
    BridgeRig rig(project.config, {.wiring = wiring});
    QString faults = rig.faultsShowing(project);
    project.screens[0].cells.put({1, 0}, Cell::character(U'w'));
    const auto [bytes, start] = std::pair(rig.bytesSent, rig.now());
    faults += rig.faultsShowing(project);
    return {faults.isEmpty() ? rig.bytesSent - bytes : INT_MAX, rig.lastBusWrite - start};
}

double LinkFigures::idleBytesPerSecond()
{
    const Project project = projectWith("char-16x2", "idle");
    BridgeRig rig(project.config);
    rig.faultsShowing(project);
    const qsizetype before = rig.bytesSent;
    rig.runFor(60000 * millisecond);
    return double(rig.bytesSent - before) / 60;
}

} // namespace lcd::test

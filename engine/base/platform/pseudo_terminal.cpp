#include "engine/base/platform/pseudo_terminal.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QThread>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/inotify.h>
#endif

namespace lcd {
namespace {

/// No program asks for this speed, so it stands for none.
constexpr speed_t unsetSpeed = B50;

void linkTo(const QString &device, const QString &link)
{
    if (QFileInfo(link).isSymLink())
        QFile::remove(link);
    QFile target(device);
    if (!target.link(link))
        throw Error(formatted(Tr::tr("Cannot make the link %1: %2"), link, target.errorString()));
}

} // namespace

bool PseudoTerminal::isAvailable()
{
    return true;
}

PseudoTerminal::PseudoTerminal(const QString &link)
    : m_master(posix_openpt(O_RDWR | O_NOCTTY)),
      m_link(link.isEmpty() ? link : QFileInfo(link).absoluteFilePath())
{
    auto closer = qScopeGuard([this] { close(m_master); });
    if (m_master < 0 || fcntl(m_master, F_SETFL, O_NONBLOCK) != 0 ||
        fcntl(m_master, F_SETFD, FD_CLOEXEC) != 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
        throw Error(formatted(Tr::tr("Cannot make a pseudo-terminal: %1"), qt_error_string()));
    m_device = QFile::decodeName(ptsname(m_master));
    // Opened and closed once, after which this end can tell whether anyone has it open.
    const int port = open(ptsname(m_master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    tcgetattr(port, &settings);
    cfmakeraw(&settings);
    cfsetspeed(&settings, unsetSpeed);
    tcsetattr(port, TCSANOW, &settings);
    close(port);
    if (!m_link.isEmpty()) {
        m_linkLock.emplace(QDir::temp().filePath(
            "lcdstudio-" + QCryptographicHash::hash(m_link.toUtf8(), QCryptographicHash::Sha1).toHex()));
        m_linkLock->setStaleLockTime(0);
        if (!m_linkLock->tryLock() && m_linkLock->error() == QLockFile::LockFailedError)
            throw Error(formatted(Tr::tr("Cannot make the link %1: another program is using it; stop that, "
                                         "or choose another path"),
                                  m_link));
        linkTo(m_device, m_link);
    }
#ifdef Q_OS_LINUX
    m_openingsWatch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    inotify_add_watch(m_openingsWatch, QFile::encodeName(m_device), IN_OPEN | IN_CLOSE);
#endif
    closer.dismiss();
}

PseudoTerminal::~PseudoTerminal()
{
    if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device)
        QFile::remove(m_link);
    if (m_openingsWatch >= 0)
        close(m_openingsWatch);
    close(m_master);
}

/// An uploader opens the port as soon as a monitor has closed it, and poll() sees no gap.
bool PseudoTerminal::hasBeenReopened()
{
    bool reopened = false;
#ifdef Q_OS_LINUX
    bool closed = false;
    for (inotify_event event{}; ::read(m_openingsWatch, &event, sizeof event) > 0;) {
        reopened = reopened || (closed && (event.mask & IN_OPEN));
        closed = closed || (event.mask & IN_CLOSE);
    }
#endif
    return reopened;
}

int PseudoTerminal::baud() const
{
    static const QHash<speed_t, int> rates{
        {B110, 110},       {B300, 300},       {B600, 600},       {B1200, 1200},       {B2400, 2400},
        {B4800, 4800},     {B9600, 9600},     {B19200, 19200},   {B38400, 38400},     {B57600, 57600},
        {B115200, 115200}, {B230400, 230400},
#ifdef B500000
        {B460800, 460800}, {B500000, 500000}, {B921600, 921600}, {B1000000, 1000000}, {B2000000, 2000000},
#endif
    };
    termios settings{};
    return tcgetattr(m_master, &settings) == 0 ? rates.value(cfgetospeed(&settings)) : 0;
}

QByteArray PseudoTerminal::read(qsizetype most, std::chrono::milliseconds patience)
{
    pollfd watch{m_master, short(most > 0 ? POLLIN : 0), 0};
    poll(&watch, 1, int(patience.count()));
    const bool wasInUse = std::exchange(m_isInUse, !(watch.revents & POLLHUP));
    const bool reopened = hasBeenReopened();
    m_wasJustOpened = m_isInUse && (!wasInUse || reopened);
    QByteArray bytes(watch.revents & POLLIN ? most : 0, Qt::Uninitialized);
    bytes.resize(bytes.isEmpty() ? 0 : std::max<ssize_t>(0, ::read(m_master, bytes.data(), most)));
    // poll() does not wait for a port that nobody has open.
    if (bytes.isEmpty() && !m_isInUse)
        QThread::msleep(patience.count());
    return bytes;
}

void PseudoTerminal::write(const QByteArray &bytes)
{
    if (m_isInUse && !bytes.isEmpty())
        std::ignore = ::write(m_master, bytes.constData(), bytes.size());
}

} // namespace lcd

#else

namespace lcd {

bool PseudoTerminal::isAvailable()
{
    return false;
}

PseudoTerminal::PseudoTerminal(const QString &)
{
    throw Error(Tr::tr("This system has no pseudo-terminals"));
}

PseudoTerminal::~PseudoTerminal() = default;

int PseudoTerminal::baud() const
{
    return 0;
}

QByteArray PseudoTerminal::read(qsizetype, std::chrono::milliseconds)
{
    return {};
}

void PseudoTerminal::write(const QByteArray &) {}

} // namespace lcd

#endif

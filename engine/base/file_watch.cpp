#include "engine/base/file_watch.h"

#include <QFileInfo>

namespace lcd {

FileWatch::FileWatch(const QString &path, QObject *parent)
    : QObject(parent), m_path(QFileInfo(path).absoluteFilePath()), m_stamp(stamp())
{
    m_rest.setSingleShot(true);
    m_rest.setInterval(100);
    m_rest.callOnTimeout(this, &FileWatch::look);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_rest, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_rest.isActive())
            m_rest.start();
    });
    look();
}

std::pair<QDateTime, qint64> FileWatch::stamp() const
{
    const QFileInfo file(m_path);
    return {file.metadataChangeTime(), file.size()};
}

void FileWatch::look()
{
    // A watch ends with its file, and a clean build removes the folder too.
    QString folder = QFileInfo(m_path).path();
    while (!QFileInfo::exists(folder) && folder != QFileInfo(folder).path())
        folder = QFileInfo(folder).path();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_watcher.addPath(folder);
    const bool exists = QFileInfo::exists(m_path);
    if (exists)
        m_watcher.addPath(m_path);
    if (const auto before = std::exchange(m_stamp, stamp()); before != m_stamp)
        Q_EMIT exists ? changed() : gone();
}

} // namespace lcd

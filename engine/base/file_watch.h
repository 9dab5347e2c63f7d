#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace lcd {

/// Tells when a file has been written, or replaced as editors and linkers do it, and has come to rest.
class FileWatch : public QObject
{
    Q_OBJECT

public:
    explicit FileWatch(const QString &path, QObject *parent = nullptr);

Q_SIGNALS:
    void changed();
    void gone();

private:
    std::pair<QDateTime, qint64> stamp() const;
    void look();

    QString m_path;
    QFileSystemWatcher m_watcher;
    QTimer m_rest;
    std::pair<QDateTime, qint64> m_stamp;
};

} // namespace lcd

#include "engine/base/files.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryDir>

namespace lcd {
namespace {

Error cannotWrite(const QString &path, const QString &cause)
{
    return Error(formatted(Tr::tr("Cannot write %1: %2"), path, cause));
}

/// Replaces several files together. Each is first written in full to a hidden folder beside its place, which
/// is where a full disk shows. Committing then only renames, and unless it gets to the end the destructor
/// puts the old files back.
class FileTransaction
{
public:
    ~FileTransaction()
    {
        for (const Change &change : m_changes) {
            if (change.isInPlace)
                QFile::remove(change.target);
            QDir().rename(change.staged + ".old", change.target);
        }
        m_stages.clear();
        for (const QString &folder : std::as_const(m_newFolders))
            QDir().rmdir(folder);
    }

    void stage(const QString &path, const QByteArray &contents)
    {
        const QFileInfo given(path);
        if (given.exists() && !given.isFile()) {
            writeFile(path, contents);
            return;
        }
        const QFileInfo target(given.isSymLink() ? given.symLinkTarget() : given.absoluteFilePath());
        if (target.exists() && !target.isWritable())
            throw cannotWrite(path, Tr::tr("it is read-only; make it writable, or choose another name"));
        const QTemporaryDir &folder = stageIn(target.path());
        if (!folder.isValid())
            throw cannotWrite(path, folder.errorString());
        QFile file(folder.filePath(QString::number(m_changes.size())));
        if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush())
            throw cannotWrite(path, file.errorString());
        if (target.exists())
            file.setPermissions(target.permissions());
        m_changes.push_back({target.filePath(), file.fileName()});
    }

    void commit()
    {
        for (Change &change : m_changes) {
            change.isInPlace =
                (!QFileInfo::exists(change.target) || QDir().rename(change.target, change.staged + ".old")) &&
                QDir().rename(change.staged, change.target);
            if (!change.isInPlace)
                throw cannotWrite(change.target, Tr::tr("it cannot be replaced"));
        }
        m_changes.clear();
        m_newFolders.clear();
    }

private:
    struct Change
    {
        QString target;
        QString staged;
        bool isInPlace = false;
    };

    const QTemporaryDir &stageIn(const QString &folder)
    {
        QStringList missing;
        for (QFileInfo above(folder); !above.exists() && !above.isRoot(); above.setFile(above.path()))
            missing.append(above.filePath());
        m_newFolders = missing + m_newFolders;
        makeFolder(folder);
        return m_stages.try_emplace(folder, folder + "/.lcdstudio-XXXXXX").first->second;
    }

    std::vector<Change> m_changes;
    std::map<QString, QTemporaryDir> m_stages;
    QStringList m_newFolders; ///< Each comes before its parent.
};

} // namespace

QByteArray readFile(const QString &path, qint64 limit)
{
    const auto failure = [&](const QString &cause) {
        return Error(formatted(Tr::tr("Cannot read %1: %2"), path, cause));
    };
    if (QFileInfo(path).isDir())
        throw failure(Tr::tr("it is a folder"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw failure(file.errorString());

    // Pipes have no size, so the limit is checked while reading too.
    QByteArray contents;
    while (file.size() <= limit && contents.size() <= limit) {
        const QByteArray chunk = file.read(std::max<qint64>(file.size() - contents.size(), 16384));
        if (file.error() != QFile::NoError)
            throw failure(file.errorString());
        if (chunk.isEmpty())
            return contents;
        contents += chunk;
    }
    throw failure(formatted(Tr::tr("it is larger than the limit of %1 MB"), limit / megabyte));
}

void writeFile(const QString &path, const QByteArray &contents)
{
    const QFileInfo target(path);
    if (target.isDir())
        throw cannotWrite(path, Tr::tr("it is a folder"));
    if (target.exists() && !target.isFile()) {
        // A device or pipe, such as /dev/stdout, must be written to, not replaced.
        QFile device(path);
        if (!device.open(QIODevice::WriteOnly) || device.write(contents) != contents.size() ||
            !device.flush())
            throw cannotWrite(path, device.errorString());
        return;
    }
    QSaveFile file(path);
    // Qt 6.4 commits even when its own last flush fails, so flush first.
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush() ||
        !file.commit())
        throw cannotWrite(path, file.errorString());
}

void writeFiles(const QMap<QString, QByteArray> &contentsByPath)
{
    FileTransaction transaction;
    for (auto file = contentsByPath.begin(); file != contentsByPath.end(); ++file) {
        if (!fileHolds(file.key(), file.value()))
            transaction.stage(file.key(), file.value());
    }
    transaction.commit();
}

bool fileHolds(const QString &path, const QByteArray &contents)
{
    QFile file(path);
    return file.size() == contents.size() && file.open(QIODevice::ReadOnly) && file.readAll() == contents;
}

void makeFolder(const QString &path)
{
    if (QDir().mkpath(path))
        return;
    QFileInfo nearest(QFileInfo(path).absoluteFilePath());
    while (!nearest.exists() && !nearest.isRoot())
        nearest.setFile(nearest.absolutePath());
    const QString cause = nearest.isDir() ? Tr::tr("%1 cannot be written to") : Tr::tr("%1 is a file");
    throw Error(formatted(Tr::tr("Cannot make the folder %1: %2"), path, cause.arg(nearest.filePath())));
}

QString nameWithoutExtensions(const QString &path)
{
    const QString name = QFileInfo(path).fileName();
    return name.left(name.indexOf('.', 1));
}

} // namespace lcd

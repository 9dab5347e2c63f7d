#include "engine/base/files.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace lcd {

QByteArray readFile(const QString &path, qint64 limit)
{
    const auto failure = [&](const QString &cause) {
        return Error(filled(Tr::tr("Cannot read %1: %2"), path, cause));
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
    throw failure(filled(Tr::tr("it is larger than the limit of %1 MB"), limit / megabyte));
}

void writeFile(const QString &path, const QByteArray &contents)
{
    const auto failure = [&](const QString &cause) {
        return Error(filled(Tr::tr("Cannot write %1: %2"), path, cause));
    };
    const QFileInfo target(path);
    if (target.isDir())
        throw failure(Tr::tr("it is a folder"));
    if (target.exists() && !target.isFile()) {
        // A device or pipe, such as /dev/stdout, must be written to, not replaced.
        QFile device(path);
        if (!device.open(QIODevice::WriteOnly) || device.write(contents) != contents.size() ||
            !device.flush())
            throw failure(device.errorString());
        return;
    }
    QSaveFile file(path);
    // Qt 6.4 commits even when its own last flush fails, so flush first.
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush() ||
        !file.commit())
        throw failure(file.errorString());
}

void writeFileIfChanged(const QString &path, const QByteArray &contents)
{
    QFile old(path);
    if (old.size() == contents.size() && old.open(QIODevice::ReadOnly) && old.readAll() == contents)
        return;
    old.close();
    writeFile(path, contents);
}

void makeFolder(const QString &path)
{
    if (QDir().mkpath(path))
        return;
    QFileInfo nearest(QFileInfo(path).absoluteFilePath());
    while (!nearest.exists() && !nearest.isRoot())
        nearest.setFile(nearest.absolutePath());
    const QString cause = nearest.isDir() ? Tr::tr("%1 cannot be written to") : Tr::tr("%1 is a file");
    throw Error(filled(Tr::tr("Cannot make the folder %1: %2"), path, cause.arg(nearest.filePath())));
}

QString nameWithoutExtensions(const QString &path)
{
    const QString name = QFileInfo(path).fileName();
    return name.left(name.indexOf('.', 1));
}

} // namespace lcd

#pragma once

#include <QByteArray>
#include <QString>

namespace lcd {

constexpr qint64 megabyte = 1024 * 1024;

/// Throws Error, naming the file, if it cannot be read or is larger than `limit` bytes.
QByteArray readFile(const QString &path, qint64 limit = 64 * megabyte);

/// Replaces the file in one step: on any failure the old one stays whole, and Error is thrown.
void writeFile(const QString &path, const QByteArray &contents);

/// Leaves a file that already has these contents untouched, so that build tools do not redo their work.
void writeFileIfChanged(const QString &path, const QByteArray &contents);

void makeFolder(const QString &path);

/// "art/logo.small.png" gives "logo".
QString nameWithoutExtensions(const QString &path);

} // namespace lcd

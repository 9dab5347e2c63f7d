#pragma once

#include "engine/base/files.h"

#include <QByteArray>
#include <QString>

namespace lcd {

/// Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, or the named `encoding`. Every line end becomes '\n'.
/// Throws Error for binary data, an unknown encoding, or bytes that the named encoding lacks.
QString decodeText(const QByteArray &bytes, const QString &encoding = {});

/// Does the same for source code, in whose comments a font's tool may have left a few control codes. Those
/// become spaces.
QString decodeCode(const QByteArray &bytes, const QString &encoding = {});

QString readTextFile(const QString &path, const QString &encoding = {}, qint64 limit = 64 * megabyte);

/// Says whether these bytes show that they are Unicode. Plain ASCII may come from any encoding, and does not.
bool isUnicodeText(const QByteArray &bytes);
/// Says whether these bytes are taken for Windows-1252, but then read as no Western language does.
bool mayBeAnotherCodePage(const QByteArray &bytes);

QString withUnixLineEnds(QString text);

} // namespace lcd

#pragma once

#include "engine/base/bitmap.h"

#include <QImage>

namespace lcd::test {

/// The lopsided 10x3 picture that shows any mirroring or turning.
Bitmap lopsidedPicture();

/// Qt reads GIFs but does not write them.
QByteArray animatedGif(const QList<Bitmap> &frames, const QList<int> &milliseconds);

QByteArray encoded(const QImage &picture, const char *format);

/// From black at the left to white at the right.
QImage greyRamp(QSize size);

/// A C array of these bytes.
QString arrayCode(const QString &name, const QByteArray &bytes);

} // namespace lcd::test

#pragma once

#include "engine/base/bitmap.h"

#include <QImage>

#include <optional>

namespace lcd {

enum class Dither { Threshold, FloydSteinberg, Atkinson, Ordered };

/// In the order of Dither.
QStringList ditherNames();

/// Larger pictures are refused before they are decoded.
constexpr int mostPictureMegapixels = 50;

/// Judges by content, and applies EXIF rotation. None if this is no picture; throws Error for a damaged
/// or oversized one.
std::optional<QImage> decodePicture(const QByteArray &bytes);

/// Dark means a luminance under 50% when laid over white. A picture larger than `room` is scaled to fit.
Bitmap toDots(const QImage &picture, QSize room, Dither dither = Dither::Threshold);

} // namespace lcd

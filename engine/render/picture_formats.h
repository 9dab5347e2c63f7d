#pragma once

#include "engine/compose/preview.h"

#include <QImage>

namespace lcd {

enum class PictureFormat { Dots, Codes, Text, Png, PlainPng, GlassPng };

/// These are in the order of PictureFormat.
QStringList pictureFormatNames();

/// A `zoom` of 0 picks one that suits the module.
QByteArray formatPicture(const ModuleConfig &config, const Picture &picture, PictureFormat format,
                         int zoom = 0);

/// Gives the glyphs in order: as dots with an empty line between them, as a line of row bytes or a name for
/// each, or as a sheet.
QByteArray formatGlyphs(const Scene &scene, PictureFormat format, int zoom = 0);

QByteArray toPng(const QImage &image);

} // namespace lcd

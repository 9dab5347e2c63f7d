#pragma once

#include "engine/import/fonts/font_request.h"

namespace lcd {

/// TrueType, OpenType, BDF, PCF and whatever else FreeType knows. None if it is no such font; throws Error if
/// it is a damaged one.
std::optional<ImportedFont> readWithFreeType(const QByteArray &bytes, const FontRequest &request);

struct InstalledFont
{
    QString title;
    QString path;
};

/// Those in this computer's font folders, by title.
QList<InstalledFont> installedFonts();

} // namespace lcd

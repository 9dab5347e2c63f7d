#pragma once

#include "engine/export/font_exporter.h"
#include "engine/import/fonts/font_import.h"

namespace lcd::test {

/// One of xfonts-base or xfonts-unifont, such as "6x10".
QString xFontPath(const QString &name);
Font xFont(const QString &name, const QString &characters = "32-126");

Font fontOf(const QList<std::pair<char32_t, FontGlyph>> &glyphs, int ascent = 8, int descent = 2);

/// Seeded. Its codes go up to `lastCode`, with gaps, and its glyphs overhang their line.
Font randomFont(unsigned seed, char32_t lastCode, int count);

ExportedFile exported(const Font &font, FontFormat format, bool isBinary = false);
ImportedFont imported(const QByteArray &bytes, const FontRequest &request = {});

} // namespace lcd::test

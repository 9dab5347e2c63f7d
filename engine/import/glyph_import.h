#pragma once

#include "engine/import/glyph_candidates.h"
#include "engine/import/screen_import.h"

namespace lcd {

struct GlyphSearch
{
    QList<GlyphCandidate> candidates;
    QStringList warnings;

    QList<Glyph> wantedGlyphs() const;
};

/// Throws Error past the limits.
GlyphSearch findGlyphsInSource(const QString &text, QSize cell, const QString &fallbackName);

/// Takes the glyphs of source files, or cuts pictures into cells. A glyph replaces the dots of one with the
/// same name. Returns notes on what was guessed or passed over. Throws Error if a file has no glyphs, and
/// then leaves the project as it was.
QStringList importGlyphs(Project &project, const QStringList &paths, const ImportOptions &options);

} // namespace lcd

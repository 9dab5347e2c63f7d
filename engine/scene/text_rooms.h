#pragma once

#include "engine/display/module_config.h"
#include "engine/model/screen.h"

#include <QHash>

namespace lcd {

/// A run is a piece of typed text that is translated as a whole: words with single blanks between them.
struct TextRun
{
    QRect cells;
    Phrase text;
    QRect room; ///< A translation may take these cells, which no other text may.
    Alignment alignment = Alignment::Left;

    /// Gives the cells that a translation of this length takes, as far as it fits.
    QRect cellsFor(qsizetype length) const;
};

/// Gives the runs of a screen that have a letter in them, without their rooms. Lines and blocks end a run,
/// and a glyph that stands apart at either end is no part of it.
QList<TextRun> runsOf(const Screen &screen);

/// This says how far the texts of a screen may grow, which nobody has to tell the studio.
///
/// A text may grow up to the edge of the glass, a field, an item, other typed cells or painted dots. Two
/// texts that grow towards each other share the gap. A run grows to the right, unless it stands in the middle
/// of its row, or at the right end of its room. A label on dots grows as it is aligned.
struct TextRooms
{
    QList<TextRun> runs;
    QHash<QString, int>
        labels; ///< Each label that is as wide as its text may have so many dots, by its name.

    /// The screen has been put together from its master and its components.
    static TextRooms of(const Screen &screen, const ModuleConfig &config);
};

} // namespace lcd

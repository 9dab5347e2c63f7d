#pragma once

#include "engine/design/project.h"

namespace lcd {

/// Each of these throws Error rather than push anything past the limits of a screen.

/// Overwrites with blanks too.
void placeCells(Cells &cells, QPoint corner, const Cells &block);

/// The rest of the row makes room, or closes up.
void insertCell(Cells &cells, QPoint place, const Cell &cell);
void removeCells(Cells &cells, QRect area);

/// Moves what each row of `area` holds, less the blanks around it, to one side or the middle.
void alignCells(Cells &cells, QRect area, Qt::Alignment side);

/// The run of cells without a blank around `place`.
QRect wordAt(const Cells &cells, QPoint place);

/// A project whose one screen is this part of `screen`, with the glyphs that it shows.
Project copyFragment(const Project &project, int screen, QRect area);

/// The fragment's cells, once `project` has been given the glyphs that they need.
Cells adoptFragment(Project &project, const Project &fragment);

} // namespace lcd

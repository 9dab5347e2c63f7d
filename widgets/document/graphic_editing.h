#pragma once

#include "widgets/document/document.h"

namespace lcd {

/// Adds an item with the font that it needs, and selects it.
void addAndSelectItem(DocumentState &state, Element item);

/// Gives clear ink where the graphics around this dot are solid, as in a title bar.
Ink inkThatShowsAt(const DocumentState &state, QPoint dot);

/// Tells the user if an item keeps this dot from showing as it is painted.
void explainCoveredDot(Document &document, QPoint dot);

/// Takes the painted dots of this area off the current frame.
Bitmap liftDots(DocumentState &state, QRect area);

} // namespace lcd

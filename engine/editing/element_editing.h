#pragma once

#include "engine/model/screen.h"

namespace lcd {

/// Adds an element on top of the others of its layer, and returns its index among them. A name that is empty
/// or taken gets a number. Throws Error at the limit.
int addElement(Screen &screen, Element element);

/// Does the same, but the field takes the place of the cells under it, and adopts their text.
int layFieldOverCells(Screen &screen, Element field);

/// The element is one of the screen's. A name that is taken gets a number, and an empty one is passed over.
void renameElement(Screen &screen, Element &element, const QString &name);

/// Gives the name that a label has until it is given one of its own, and the usual name of any other element.
QString automaticNameOf(const Element &element);
/// Says whether it has that name, with any number after it.
bool isNamedAutomatically(const Element &element);

/// Gives the words that stand just before these dots, typed or as a label, by which a new field is named. It
/// is empty if there are none.
QString captionBefore(const Screen &screen, QRect dots, QSize cell);

/// Throws Error if there are too many for one field, or one is too long.
void checkPhrases(const QList<Phrase> &phrases);

} // namespace lcd

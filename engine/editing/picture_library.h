#pragma once

#include "engine/model/bundled_glyphs.h"

namespace lcd {

/// These keep a project's named pictures, and the links to them. Each throws Error rather than pass a limit.

/// The names of these end in their size, as in "home-16".
const QList<Icon> &bundledPictures();

/// Returns its index. A name that is taken gets a number.
int addPicture(Project &project, Artwork picture);
/// Gives the project's picture of that name, after adding the bundled one if need be, or null.
const Artwork *adoptPicture(Project &project, const QString &name);
/// Adds each bundled picture that these names ask for and the project lacks.
void adoptPictures(Project &project, const QStringList &names);

/// Links and texts follow it. An empty name is passed over.
void renamePicture(Project &project, int index, const QString &name);
/// What was linked to it keeps the dots as its own.
void removePicture(Project &project, int index);

/// Gives the names that a screen's items link to or have in braces, with those of the options that they show.
QStringList picturesNamedIn(const Screen &screen, const Variables &variables);

/// Gives each link the dots of its picture. Throws Error if there is no such picture. It passes over the
/// screens that are as in `settled`.
void followPictures(Project &project, const Screens &settled = {});

} // namespace lcd

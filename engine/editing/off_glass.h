#pragma once

#include "engine/model/project.h"

/// These deal with what a screen holds beyond the glass.
namespace lcd {

/// Moves the rows below the glass, with their fields and items, onto as many new screens as they fill.
/// Returns the first of those. Throws Error at the limit of screens.
int moveRowsToNewScreens(Project &project, int screen);

/// Moves each item, group, field and run of text that sticks out to the nearest free place on the glass. What
/// finds no room is cut to the glass if it loses only size by that, and otherwise stays where it is.
void moveOntoGlass(Screen &screen, const ModuleConfig &config);

/// Gives the size in dots that holds the glass and all that the screen has beyond it.
QSize reachOf(const Screen &screen, const ModuleConfig &config);

/// Deletes the text and the painted dots there. Fields and items can be selected through their own problems.
void cropToGlass(Screen &screen, const ModuleConfig &config);

} // namespace lcd

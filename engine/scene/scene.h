#pragma once

#include "engine/display/module_config.h"
#include "engine/model/font.h"
#include "engine/model/glyph.h"
#include "engine/model/screen.h"

namespace lcd {

struct PlacedText;
struct Project;

/// A scene is what a project shows. Composing, rendering and exporting read this and never the project, so
/// that they need not know how the user organised the work.
struct Scene
{
    ModuleConfig config;
    Screens screens; ///< These are the ones that are shown, with the indexes that they have in the project.
    QList<Glyph> glyphs;
    Fonts fonts;         ///< These are the usable ones.
    Font cellFont;       ///< This gives the text layer what the ROM does not. It may have no glyphs.
    Variables variables; ///< They have the values that firmware starts with, whatever is being tried.
    Fonts ownFonts;      ///< These have only their own glyphs, as they are exported by themselves.
    QString language;    ///< This is the tag of the one that it is in. It is empty if the project names none.
    QStringList languages; ///< The variable that holds the language has an option for each of these tags.
    char32_t decimalSeparator = U'.'; ///< A number that is shown with its unit has this.

    /// Says whether its firmware runs an interface, and does not only show screens.
    bool isInteractive() const;
};

/// A trial is what the user is trying out in the window, or with --set. It is no part of the project.
struct Trial
{
    /// These take the place of the variables' own, by name and index.
    QMap<std::pair<QString, int>, Value> values;
    /// These are for elements that show no variable, by the names of their screen and of themselves.
    QMap<std::pair<QString, QString>, Value> ownValues;
    /// By the name of its screen, a menu shows this entry selected, even if a condition hides it.
    QMap<QString, MenuPath> selectedEntries;
    QString language; ///< This is the tag of the one to show. It is empty for the first.

    bool operator==(const Trial &) const = default;
};

/// Gives a variable without a name that can hold what a field's own setter takes, in any script.
Variable ownVariableOf(const Element &field);

/// Each screen is put together from its master and its components, and translated. Each element that shows a
/// variable gets that variable's value and format, and each menu its view.
///
/// This depends on nothing but its arguments. The scene shares all that it can with the project. A Resolver
/// gives the same scene faster after an edit.
Scene resolve(const Project &project, const Trial &trial = {});

/// Gives a scene of the masters and the components, each by itself, for the window to edit.
Scene resolveShared(const Project &project, const Trial &trial = {});
/// Does what resolve() does, and lists the texts of the screens.
Scene resolveWithTexts(const Project &project, const Trial &trial, QList<PlacedText> &texts);

} // namespace lcd

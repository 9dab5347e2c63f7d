#pragma once

#include "engine/editing/item_editing.h"
#include "engine/model/texts.h"
#include "engine/raster/dot_selection.h"

namespace lcd {

/// These are the workspaces in which a project is edited.
enum class Workspace { Screens, Fonts, Pictures };

/// This is where the user is among a project's fonts.
struct FontFocus
{
    int font = -1; ///< It is -1 when there are none.
    char32_t character = U'A';
    QRect area; ///< The canvas shows this much, from the glyph's pen. If it is empty, it is worked out anew.

    bool operator==(const FontFocus &) const = default;
};

/// This is where the user is in a project. Undo brings it back, so that what is undone is seen.
struct Focus
{
    Workspace workspace = Workspace::Screens;
    int screen = 0;
    int frame = 0;
    QPoint caret;
    QPoint anchor; ///< This is the other corner of the selected cells.
    DotSelection dots;
    ItemIndexes items;
    int field = -1;   ///< It is -1 unless a field on cells is selected.
    MenuPath entry;   ///< The screen's menu shows this entry, even while something else is selected.
    int sample = -1;  ///< If that entry is a list, the menu shows this one of its sample items instead.
    int variable = 0; ///< The Variables panel shows this one. It is -1 when there are none.
    int glyph = 0;    ///< The glyph editor shows this one. It is -1 when there are none.
    FontFocus fonts;
    int picture = 0;               ///< This one of the library is drawn on. It is -1 when there are none.
    QString language;              ///< The glass shows the one with this tag. It is empty for the first.
    std::optional<TextPlace> text; ///< This text of the screen is being translated, and so is kept in view.
    QList<int> screens; ///< These are selected together, with the current one. It is empty for that alone.

    QList<int> selectedScreens() const { return screens.isEmpty() ? QList{screen} : screens; }
    /// The first becomes current.
    void selectScreens(const QList<int> &indexes)
    {
        screens = indexes;
        screen = indexes.value(0, screen);
    }

    QRect selection() const { return QRect::span(caret, anchor); }
    bool hasSelection() const { return caret != anchor; }
    void moveTo(QPoint cell) { caret = anchor = cell; }
    void select(QRect cells)
    {
        anchor = cells.topLeft();
        caret = cells.bottomRight();
    }

    /// Each of these selects a part of the screen that is current, and nothing else.
    void selectElement(const Screen &current, const QString &name);
    void selectEntry(const Screen &current, const MenuPath &path);

    bool operator==(const Focus &) const = default;
};

class EditSurface;

struct DocumentState
{
    Project project;
    Focus focus;

    Screen &screen() { return project.screens[focus.screen]; }
    Frame &frame() { return screen().frames[focus.frame]; }
    /// Gives the first that is selected.
    Element &item() { return screen().items[focus.items.first()]; }
    Element &field() { return screen().fields[focus.field]; }
    Element &element() { return focus.field >= 0 ? field() : item(); }
    void removeField() { screen().fields.removeAt(std::exchange(focus.field, -1)); }
    Variable &variable() { return project.variables[focus.variable]; }
    /// These three are for a screen that has a menu.
    QList<MenuEntry> &entries() { return screen().menu()->as<kind::Menu>().entries; }
    MenuEntry &entry() { return *entryAt(entries(), focus.entry); }
    void selectEntry(const MenuPath &path) { focus.selectEntry(screen(), path); }
    Glyph &glyph() { return project.glyphs[focus.glyph]; }
    Artwork &picture() { return project.pictures[focus.picture]; }
    Font &font() { return project.fonts[focus.fonts.font]; }

    /// If the whole glass is selected, this takes in the text beyond the glass too.
    QRect selectedCells() const;

    const EditSurface &surface() const;

    void keepFocusInside();
    /// Drops what was selected on another screen or glyph, and a field or the items once the other is
    /// chosen. The variable of a newly selected element becomes current.
    void dropStaleSelections(const Focus &before);
    /// Makes the rest of the project and the focus agree with an edit.
    void tidyAfterEdit(const DocumentState &before);
};

} // namespace lcd

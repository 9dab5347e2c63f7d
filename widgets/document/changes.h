#pragma once

#include "widgets/document/document_state.h"

namespace lcd {

/// A document says which of these have changed, so that each view wakes only for what it shows.
enum class Change {
    Module = 1 << 0,
    Screens = 1 << 1, ///< A screen has been edited, added, removed or moved, or a guide has.
    Glyphs = 1 << 2,
    Fonts = 1 << 3,
    ExportSettings = 1 << 4,
    Variables = 1 << 11,
    Pictures = 1 << 13,
    Languages = 1 << 14, ///< A language or a translation has been added, changed or removed.
    Project = Module | Screens | Glyphs | Fonts | ExportSettings | Variables | Pictures | Languages,

    CurrentScreen = 1 << 5,    ///< Another screen or frame is current.
    CurrentCharacter = 1 << 6, ///< Another font, character or picture is current, or its area has changed.
    Surface = 1 << 7,          ///< The tools work on another kind of EditSurface.
    Selection = 1 << 8,        ///< The caret has moved, or something else is selected.
    Focus = CurrentScreen | CurrentCharacter | Surface | Selection,

    LayerView = 1 << 9,
    Refusal = 1 << 10, ///< An edit was refused, so the control that asked for it shows a wrong value.
    Trial = 1 << 12,   ///< Another value is tried, or the glass shows another entry of a menu.
    CurrentLanguage = 1 << 15,
    Scene = Project | Trial | CurrentLanguage,
    Any = Scene | Focus | LayerView | Refusal
};
Q_DECLARE_FLAGS(Changes, Change)
Q_DECLARE_OPERATORS_FOR_FLAGS(Changes)

/// The changes are worked out from the states, so no edit can forget to announce one.
Changes changesBetween(const DocumentState &before, const DocumentState &after);

} // namespace lcd

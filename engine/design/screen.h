#pragma once

#include "engine/base/bitmap.h"
#include "engine/design/field.h"

namespace lcd {

/// How a graphic controller shows one text cell in attribute mode.
struct Attribute
{
    enum Look : uint8_t { Normal, Reverse, Hidden };

    Look look = Normal;
    bool blinks = false;

    bool operator==(const Attribute &) const = default;
};

/// The controller's own cursor.
struct Cursor
{
    QPoint cell;
    bool shown = false;
    bool blinks = false; ///< on an HD44780 this is the block, which needs no underline
    int height = 1;      ///< T6963C only

    bool operator==(const Cursor &) const = default;
};

/// Layers may reach beyond the glass, and hold what this module cannot show: changing module loses nothing.
struct Screen
{
    /// How a graphic controller combines its layers.
    enum Mode { Or, Xor, And, Attributes };

    QString name;
    Cells cells;
    Bitmap dots;
    Grid<Attribute> attributes;
    QList<Field> fields; ///< these lie over the cells; names are unique
    Cursor cursor;
    Mode mode = Or;
    bool textOn = true;
    bool graphicsOn = true;

    /// In its fields too.
    void replaceCells(const Cell &old, const Cell &replacement);

    bool operator==(const Screen &) const = default;
};

} // namespace lcd

#pragma once

#include "engine/base/shared_list.h"
#include "engine/model/element.h"

#include <QSet>

#include <functional>

namespace lcd {

/// This says how a graphic controller shows one text cell in attribute mode.
struct Attribute
{
    enum Look : uint8_t { Normal, Reverse, Hidden };

    Look look = Normal;
    bool blinks = false;

    bool operator==(const Attribute &) const = default;
};

/// This is the controller's own cursor.
struct Cursor
{
    QPoint cell;
    bool shown = false;
    bool blinks = false; ///< Where the cursor has no height, this is a block that needs no underline.
    int height = 1;      ///< Only some families have this.

    bool operator==(const Cursor &) const = default;
};

/// A frame has the painted dots of the graphic layer, for one step of a screen's animation.
struct Frame
{
    Bitmap dots;
    int milliseconds = 200;

    bool operator==(const Frame &) const = default;
};

struct FrameOnShow
{
    int frame = 0;
    int millisecondsLeft = 0;
};

/// Layers may reach beyond the glass, and hold what this module cannot show: changing module loses nothing.
struct Screen
{
    /// This says how a graphic controller combines its layers.
    enum Mode { Or, Xor, And, Attributes };
    /// Masters and components are edited as screens are, but show only as parts of those.
    enum Role { Shown, Master, Component };

    QString name;
    Cells cells;
    QList<Frame> frames{Frame()}; ///< There is at least one.
    Elements items;               ///< These lie on dots, over those of the frames, with the last on top.
    Grid<Attribute> attributes;
    Elements fields; ///< These lie on cells.
    Cursor cursor;
    Mode mode = Or;
    bool textOn = true;
    bool graphicsOn = true;
    Navigation navigation;
    Role role = Shown;
    QString master; ///< This lies under it. It is empty for none.
    Overrides overrides;
    QString group; ///< The list of screens shows it under this heading. It is empty for none.
    QString notes; ///< These are for those who read the design, and never reach the firmware.

    bool hasGraphics() const;
    bool showsGraphics() const { return graphicsOn && mode != Attributes; }
    bool showsAttributes() const { return graphicsOn && mode == Attributes; }
    /// Gives its fields, and then its items.
    Elements elements() const { return fields + items; }
    /// No two of its elements have the same name.
    QStringList elementNames() const;
    /// Gives its first menu, on either layer, or null.
    const Element *menu() const;
    Element *menu();
    /// Says whether it uses a variable, a menu, a key, an instrument or a master. Firmware for a project with
    /// such a screen runs the interface, and other firmware pays nothing for that.
    bool isInteractive() const;
    /// Gives the index of the last field that covers this cell, or -1.
    int fieldAt(QPoint cell) const;

    /// Gives the frame that shows this long after the screen was shown. The frames loop.
    FrameOnShow frameAt(qint64 milliseconds) const;

    /// These three take in the texts of its fields too.
    void forEachCell(const std::function<void(const Cell &)> &visit) const;
    bool showsAnyGlyph(const QSet<QString> &names) const;
    void replaceCells(const Cell &old, const Cell &replacement);

    bool operator==(const Screen &) const = default;
};

using Screens = SharedList<Screen>;

/// Gives the index of the screen. Throws Error, listing the screens there are.
int requireScreen(const Screens &screens, const QString &name);

/// Gives the cells of a scene's screen that a menu's bar or a condition may reverse.
QList<QRect> reversibleCellsOf(const Screen &screen);

} // namespace lcd

#pragma once

#include "engine/model/navigation.h"

namespace lcd {

/// An entry is one line of a menu. Its role says which of its settings count.
struct MenuEntry
{
    enum Role {
        Command, ///< It gives its response. With none it is a heading.
        Setting, ///< It shows a variable, and edits it.
        Submenu,
        List, ///< It is a submenu that the firmware fills. Picking one of its items gives the response.
    };

    Phrase text;
    Role role = Command;
    Response response;
    VariableRef variable;
    bool isReadOnly = false;
    QList<MenuEntry> entries;
    QString list;
    QStringList sampleItems; ///< The studio shows these in place of the firmware's.
    Condition shownIf;
    Condition lockedIf;
    QString context; ///< This tells its text apart from equal ones, for translators.

    /// It is defined apart, since the entries can be compared only once their type is whole.
    bool operator==(const MenuEntry &other) const;
};

/// A path has an index for each level, from the top down to an entry.
using MenuPath = QList<int>;

/// Gives null if the path is empty, or leads nowhere.
const MenuEntry *entryAt(const QList<MenuEntry> &entries, const MenuPath &path);
MenuEntry *entryAt(QList<MenuEntry> &entries, const MenuPath &path);
/// Gives the path of every entry, each before those of its submenu.
QList<MenuPath> pathsOf(const QList<MenuEntry> &entries);

/// This is what the variables make of a menu: the part that is on the glass, and all that could be.
struct MenuView
{
    struct Line
    {
        MenuPath path; ///< A sample item of a list has its index after the list's path.
        Phrase text;   ///< That of a locked entry stands in brackets.
        Phrase value;  ///< It stands at the right. A submenu has ">".
        bool isSelected = false;

        bool operator==(const Line &) const = default;
    };

    /// This is the most that an entry may ask of its line.
    struct Need
    {
        MenuPath path;
        Phrase text;
        QList<Phrase> strings; ///< These are its value's options or units, of which one shows at a time.
        QList<Phrase> widest;  ///< No value is wider than all of these.
        bool mayHide = false;

        bool operator==(const Need &) const = default;
    };

    QList<Line> lines;
    int top = 0;   ///< So many entries of the open level lie above the first line.
    int count = 0; ///< This counts all of that level that show.

    QList<QList<Need>> levels;
    int rows = 1;
    bool hasHintColumn = false; ///< It has hints, and some level can scroll.
    bool hasBar = false;        ///< It lies on cells, and the screen's mode can reverse them.

    bool hasMoreAbove() const { return top > 0; }
    bool hasMoreBelow() const { return top + rows < count; }
    /// Gives -1 if no line is selected.
    int selectedRow() const;

    bool operator==(const MenuView &) const = default;
};

} // namespace lcd

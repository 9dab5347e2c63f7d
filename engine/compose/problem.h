#pragma once

#include <QList>
#include <QPoint>
#include <QString>

#include <optional>

#include "engine/model/locale.h"
#include "engine/model/screen.h"

namespace lcd {

struct Problem
{
    /// A screen with an error still previews, but is not exported.
    enum Severity { Warning, Error };
    /// A topic marks the problems that the window can help with.
    enum Topic {
        Other,
        Memory,
        AttributesWithGraphics,
        RowsBelowGlass,
        OffGlass,
        Flow,
        Slots,
        TooLong,
        Untranslated
    };

    Severity severity = Warning;
    QString screen; ///< It is empty if it concerns the whole scene.
    std::optional<QPoint> cell;
    QString message;
    QString remedy;
    char32_t character = 0; ///< This is the character that cannot be shown, if that is the problem.
    QString item;           ///< It names an item of the graphic layer.
    Topic topic = Other;
    QString variable;
    QList<int> entry; ///< This is the path of an entry of the screen's menu.
    QString font;     ///< This one lacks the next characters, if that is the problem.
    std::u32string missing;
    QString language; ///< This is the tag of the one that has the problem. It is empty if all have it.
    std::optional<TextKey> text;       ///< A translation of this text would mend it.
    QString rom;                       ///< This other ROM has slots enough.
    bool isRomOfLanguage = false;      ///< It has them for this language, and not for the others.
    Screen::Role role = Screen::Shown; ///< It says whether `screen` names a master or a component.

    void moveToMaster(const QString &name);

    /// Gives a text such as `screen "home", row 1, column 5`, counting from 1.
    QString place() const;
    /// Gives everything, on one line.
    QString describe() const;

    bool operator==(const Problem &) const = default;
};

using Problems = QList<Problem>;

bool hasErrors(const Problems &problems);
/// Throws Error if there are any, listing them under the heading.
void refuseErrors(const Problems &problems, const QString &heading);

} // namespace lcd

#pragma once

#include "engine/model/variable_uses.h"
#include "engine/search/wordings.h"

namespace lcd {

struct Match
{
    Location location;
    QString text;        ///< This is the whole text or name that has the match. It may be empty for a use.
    bool isName = false; ///< It is a name or a note, which the glass does not show and which is not replaced.

    bool operator==(const Match &) const = default;
};

struct TextQuery
{
    QString text; ///< It may name glyphs in braces.
    bool matchesCase = false;
    bool wantsWholeWords = false;
};

/// Gives each text that has a match, in any language, and then each name and note that has one.
QList<Match> findText(const Project &project, const TextQuery &query);

struct Replaced
{
    int count = 0;           ///< So many texts have changed.
    QList<Location> tooLong; ///< These typed texts would not fit, and are as they were.
};

/// Replaces every match, or those at one location. A text that changes keeps its translations, which are then
/// out of date. Throws Error rather than pass a limit.
Replaced replaceText(Project &project, const TextQuery &query, const QString &replacement,
                     const std::optional<Location> &only = {});

/// This is a thing that a project keeps by its name, and uses elsewhere.
struct Asset
{
    enum Kind { Glyph, Picture, Font, Variable };

    Kind kind = Glyph;
    QString name;
};

QList<Match> findUses(const Project &project, const Asset &asset);
QList<Match> usesOfVariable(const VariableUses &uses, const QString &name);

} // namespace lcd

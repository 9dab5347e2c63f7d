#pragma once

#include "engine/model/project.h"
#include "engine/model/references.h"

namespace lcd {

/// This is a place in a project, to which the window can go.
struct Location
{
    int screen = -1;
    std::optional<Spot> spot; ///< This is an element, an entry, a key or the timeout of that screen.
    QRect cells;              ///< These typed cells are meant.
    QString variable;
    QString font;
    QString language; ///< With a tag, that language's translation of the next is meant, if that has a source.
    TextKey text;

    /// Gives a text such as `home: entry "Speed"`.
    QString describe(const Project &project) const;

    bool operator==(const Location &) const = default;
};

/// The visitor says whether it has changed the phrase.
using WordingVisitor = std::function<bool(Phrase &, const Location &)>;

/// These visit all that a project says on the glass, each part once where it is written. What they leave as
/// it is stays shared with the project's copies. Each throws Error rather than pass a limit.

/// A piece of typed text has words with single blanks between them. One that has become longer takes the
/// free cells beside it. If those are too few it stays as it was, and is returned.
QList<Location> visitTypedText(Project &project, const WordingVisitor &visit);
/// These are the texts of elements, entries, overrides and variables.
void visitWrittenText(Project &project, const WordingVisitor &visit);
void visitTranslations(Project &project, const WordingVisitor &visit);

} // namespace lcd

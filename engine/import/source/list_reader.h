#pragma once

#include "engine/import/source/bracket_tree.h"

#include <QHash>

namespace lcd {

/// Reads bracketed lists whose entries are all constants.
class ListReader
{
public:
    void define(const QString &name, const Token &number) { m_constants.insert(name, number); }

    /// A literal, a defined name, a cast or bracketing of one, or several joined by | and <<.
    std::optional<Token> constantOf(SourceNodes nodes) const;

    /// Numbers; rows of dots as strings; or such lists within a list. `dimensions` are the declared sizes, 0
    /// where left out: as in C, lists that are shorter are filled with zeros.
    std::optional<SourceArray> arrayOf(SourceNodes entries, QList<int> dimensions) const;

    /// Python's `[0] * 4 + [31] * 4` at the start of `nodes`; `length` is set to the nodes that it takes.
    std::optional<SourceArray> repeatedListsOf(SourceNodes nodes, size_t &length) const;

    /// Adjacent string literals, if they hold bytes rather than text.
    static std::optional<SourceArray> bytesOf(SourceNodes strings);

private:
    std::optional<SourceArray> innerListOf(SourceNodes entry, const QList<int> &dimensions) const;

    QHash<QString, Token> m_constants;
};

} // namespace lcd

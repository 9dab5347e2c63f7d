#pragma once

#include "engine/compose/composer.h"
#include "engine/compose/preview.h"

#include <map>

namespace lcd {

/// A transcriber reads the text of a design back from the glass. The module knows codes alone, so a character
/// is known by its dots. Letters with the same dots, such as the Greek and the Cyrillic K, are told apart by
/// the words of the design.
class Transcriber
{
public:
    explicit Transcriber(const Composer &composer);

    Grid<char32_t> charactersOf(const Picture &picture) const;

private:
    std::u32string withWordsAsWritten(std::u32string row) const;

    CellGrid m_grid;
    /// Of the characters with the same dots, this has the usual one.
    QHash<QByteArray, char32_t> m_characterByDots;
    /// Each key is its word, spelled in the usual characters.
    std::map<std::u32string, std::u32string> m_words;
    size_t m_longestWord = 0;
};

} // namespace lcd

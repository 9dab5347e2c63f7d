#include "engine/play/transcriber.h"

#include "engine/base/packing.h"
#include "engine/display/cell_shape.h"

#include <set>
#include <span>

namespace lcd {
namespace {

/// This is what the screens of a scene can say.
struct Vocabulary
{
    explicit Vocabulary(const Scene &scene)
    {
        for (const char32_t character : std::u32string_view(U"↑↓0123456789"))
            ++counts[character];
        for (const Screen &screen : scene.screens) {
            for (int y = 0; y < screen.cells.height(); ++y)
                add({screen.cells.row(y), size_t(screen.cells.width())});
            for (const Element &field : screen.fields) {
                for (const Phrase &phrase : field.phrases() + field.phrasesToShow())
                    add({phrase.constData(), size_t(phrase.size())});
            }
        }
    }

    void add(std::span<const Cell> cells)
    {
        std::u32string word;
        const auto endWord = [&] {
            if (word.size() > 1)
                words.insert(word);
            word.clear();
        };
        for (const Cell &cell : cells) {
            const bool isCharacter = cell.kind == Cell::Character && !cell.isBlank();
            if (isCharacter)
                ++counts[cell.value];
            if (isCharacter && QChar::isLetter(cell.value))
                word += cell.value;
            else
                endWord();
        }
        endWord();
    }

    /// Digits and signs come before letters, since no word could restore them.
    std::pair<bool, int> rankOf(char32_t character) const
    {
        return {!QChar::isLetter(character), counts.at(character)};
    }

    std::map<char32_t, int> counts;
    std::set<std::u32string> words;
};

} // namespace

Transcriber::Transcriber(const Composer &composer) : m_grid(composer.scene().config.grid())
{
    const Vocabulary vocabulary(composer.scene());
    QHash<char32_t, QByteArray> dotsByCharacter;
    for (const auto &[character, count] : vocabulary.counts) {
        const Encoding &encoding = composer.encoder().encode(Cell::character(character));
        if (encoding.kind == Encoding::Impossible)
            continue;
        const QByteArray dots = pack(toBitmap(encoding.shape, composer.scene().config.cell()), Packing::Rows);
        dotsByCharacter.insert(character, dots);
        char32_t &usual = m_characterByDots[dots];
        if (usual == 0 || vocabulary.rankOf(character) > vocabulary.rankOf(usual))
            usual = character;
    }
    for (const std::u32string &word : vocabulary.words) {
        std::u32string spelling = word;
        for (char32_t &character : spelling)
            character = m_characterByDots.value(dotsByCharacter.value(character), character);
        m_words.emplace(spelling, word);
        m_longestWord = std::max(m_longestWord, word.size());
    }
}

Grid<char32_t> Transcriber::charactersOf(const Picture &picture) const
{
    Grid<char32_t> characters = picture.characters;
    for (int y = 0; y < characters.height(); ++y) {
        std::u32string row(characters.row(y), characters.width());
        for (int x = 0; x < characters.width(); ++x) {
            if (row[x] == U' ')
                continue;
            const Bitmap dots = picture.dots.copy(m_grid.dotsOf(QPoint(x, y)));
            row[x] =
                m_characterByDots.value(pack(dots, Packing::Rows),
                                        m_characterByDots.value(pack(inverted(dots), Packing::Rows), row[x]));
        }
        row = withWordsAsWritten(row);
        for (int x = 0; x < characters.width(); ++x)
            characters.set({x, y}, row[x]);
    }
    return characters;
}

std::u32string Transcriber::withWordsAsWritten(std::u32string row) const
{
    for (size_t start = 0; start < row.size();) {
        size_t length = std::min(m_longestWord, row.size() - start);
        while (length > 1 && !m_words.contains(row.substr(start, length)))
            --length;
        if (length > 1)
            row.replace(start, length, m_words.at(row.substr(start, length)));
        start += std::max<size_t>(length, 1);
    }
    return row;
}

} // namespace lcd

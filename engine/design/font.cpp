#include "engine/design/font.h"

#include "engine/design/names.h"

namespace lcd {
namespace {

char32_t pageOf(char32_t code)
{
    return code >> 8;
}

} // namespace

FontGlyph FontGlyph::trimmed() const
{
    const QRect ink = inkBounds(dots);
    return ink.isEmpty() ? FontGlyph{.advance = advance}
                         : FontGlyph{dots.copy(ink), corner + ink.topLeft(), advance};
}

const FontGlyph *FontGlyphs::find(char32_t code) const
{
    const auto page = m_pages.find(pageOf(code));
    if (page == m_pages.end())
        return nullptr;
    const auto entry = page->find(code);
    return entry == page->end() ? nullptr : &*entry;
}

void FontGlyphs::insert(char32_t code, const FontGlyph &glyph)
{
    m_pages[pageOf(code)].insert(code, glyph);
}

int FontGlyphs::size() const
{
    qsizetype count = 0;
    for (const Page &page : m_pages)
        count += page.size();
    return int(count);
}

std::u32string Font::missingFrom(const std::u32string &text) const
{
    std::u32string missing;
    for (const char32_t character : text) {
        if (character != U'\n' && !glyphs.find(character) && missing.find(character) == std::u32string::npos)
            missing += character;
    }
    return missing;
}

const Font &fontNamed(const Fonts &fonts, const QString &name)
{
    static const Font none;
    const int index = indexOfName(fonts, name);
    return index < 0 ? none : fonts[index];
}

} // namespace lcd

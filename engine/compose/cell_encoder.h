#pragma once

#include "engine/compose/family.h"

#include <map>

namespace lcd {

/// This says how one cell can be shown, before slots are handed out.
struct Encoding
{
    enum Kind { RomCode, CustomShape, Impossible };

    Kind kind = Impossible;
    uint8_t code = 0; ///< A RomCode has this.
    CellShape shape{};
    std::optional<int> pinnedSlot;
    QString label;
    std::optional<Problem> problem; ///< It has no place yet.
    bool isAutomatic = false;       ///< It was cut from a drawing.
    std::optional<int> usualSlot;   ///< A copy of a ROM character prefers the slot of its ROM code.
};

/// Finds the ROM code or the custom shape for any cell of a project.
class CellEncoder
{
public:
    CellEncoder(std::shared_ptr<const Family> family, QList<Glyph> glyphs, Font cellFont = {});
    explicit CellEncoder(const Scene &scene);

    const Encoding &encode(const Cell &cell) const;
    /// A shape that the ROM has takes no slot.
    Encoding encodeShape(const CellShape &shape, const QString &label) const;

    /// Gives the characters that the ROM has, and that a glyph of the project is shown for.
    std::u32string redrawnRomCharacters() const;

    const Family &family() const { return *m_family; }

private:
    /// Gives other ways to show a character that has no shape.
    QString remedyFor(char32_t character) const;
    Encoding encodeCharacter(char32_t character) const;
    Encoding encodeWithoutFont(char32_t character) const;
    Encoding encodeGlyph(const Glyph &glyph) const;
    Encoding encodeName(const QString &name) const;
    Encoding encodeRawCode(uint8_t code) const;
    Encoding romEncoding(uint8_t code) const;

    std::shared_ptr<const Family> m_family;
    QList<Glyph> m_glyphs;
    Font m_cellFont;
    std::map<CellShape, uint8_t> m_romCodes;
    mutable std::map<std::tuple<Cell::Kind, char32_t, QString>, Encoding> m_known;
};

/// Gives the shapes of a phrase that the ROM lacks and `isWanted` takes, each once and in order.
QList<CellShape> customShapesOf(const Phrase &phrase, const CellEncoder &encoder,
                                const std::function<bool(const CellShape &)> &isWanted);

/// Gives a character of the ROM that could stand in for this one: 'A' for 'Ä'.
std::optional<char32_t> nearRomCharacter(const Rom &rom, char32_t character);

/// Gives the id of a ROM of the same controller that has a character which this one lacks, or else an empty
/// text.
QString otherRomWith(const ModuleConfig &config, char32_t character);

} // namespace lcd

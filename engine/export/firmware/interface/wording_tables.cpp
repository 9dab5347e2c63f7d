#include "engine/export/firmware/interface/wording_tables.h"

#include "engine/compose/menu_slots.h"
#include "engine/painting/lettering.h"

namespace lcd {

QList<int> Wording::unitsOf(const Phrase &phrase) const
{
    constexpr char32_t lastUnit = 0xFFFE;
    QList<int> units;
    const QByteArray codes = m_coder ? m_coder->codesOf(phrase) : QByteArray();
    for (const Cell &cell : phrase) {
        if (!m_coder) {
            for (const char32_t letter :
                 lettersOf({cell}, fontNamed(m_shared.scene.fonts, m_element.onDots().font)))
                units.append(int(std::min(letter, lastUnit)));
        } else if (const std::optional<uint8_t> code = m_coder->codeOf(cell)) {
            units.append(*code);
        } else if (m_element.is<kind::Menu>()) {
            const Encoding &encoding = m_context.composer.encoder().encode(cell);
            units.append(FIRST_PAGED_UNIT + m_shared.indexOfShape(encoding.shape, encoding.label));
        } else {
            units.append(uint8_t(codes[units.size()]));
        }
    }
    if (std::ranges::any_of(units, [](int unit) { return unit >= WIDE_UNIT; }))
        m_shared.firmware.uses("WIDE_UNITS");
    return units;
}

int Wording::addMarks() const
{
    const auto *menu = std::get_if<kind::Menu>(&m_element.kind);
    const Phrase marks = phraseOf(std::u32string(U"0123456789 -:") + m_shared.scene.decimalSeparator) +
                         Phrase{menu && m_coder ? menu->marker : Cell()} +
                         hintsOf(m_context.composed.hasPlainHints || !m_coder) + phraseOf(U">()_<");
    DataTable table{.comment = {"The digits, blank, minus, colon, point, marker, hints, and \">()_<\"."}};
    table.add(m_coder ? m_coder->codesOf(marks) : plainTextOf(marks).toLatin1(), {}, MARK_MARKER);
    Record characters;
    if (m_coder && m_element.takesAnyText()) {
        for (const QString &name : m_coder->addCharacterTables())
            characters.reference(m_shared.tables.numberOf(name));
        m_shared.firmware.uses("TEXTS_ON_CELLS");
    } else {
        characters.word(0).word(0);
    }
    table.lines.append(characters.line("the codes of characters"));
    if (!m_coder)
        m_shared.firmware.uses("WIDE_UNITS");
    return m_shared.tables.add("marks", m_context.code.id, table);
}

void Wording::reserveUnits(qsizetype count) const
{
    m_shared.firmware.reserve("PHRASE_ROOM", int(std::clamp<qsizetype>(count, 1, 0xFF)));
}

} // namespace lcd

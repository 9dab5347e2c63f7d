#include "engine/display/chip_selects.h"

#include "engine/base/json_reader.h"
#include "engine/base/wording.h"

#include <QRegularExpression>

namespace lcd {

ChipSelects ChipSelects::read(const JsonNode &node, int chipCount)
{
    static const QRegularExpression signs(R"(\A[01-]+\z)");
    const QStringList patterns = node.texts(mostLines, mostLines);
    const auto isWellFormed = [&](const QString &pattern) {
        return signs.match(pattern).hasMatch() && pattern.size() == patterns.first().size();
    };
    if (patterns.size() != chipCount || !std::ranges::all_of(patterns, isWellFormed))
        throw node.error(formatted(
            Tr::tr("expected %1 texts, one for each chip, with a 0, a 1 or a - for each select line"),
            chipCount));
    ChipSelects selects(patterns);
    for (int chip = 0; chip < chipCount; ++chip) {
        if (!selects.levelsOf(1U << chip))
            throw node.error(formatted(Tr::tr("no levels select chip %1 alone"), chip + 1));
    }
    return selects;
}

unsigned ChipSelects::chipsOf(unsigned levels) const
{
    unsigned chips = allChips();
    for (int chip = 0; chip < chipCount(); ++chip) {
        for (int line = 0; line < lineCount(); ++line) {
            if (m_patterns[chip][line] == (levels >> line & 1 ? '0' : '1'))
                chips &= ~(1U << chip);
        }
    }
    return chips;
}

std::optional<unsigned> ChipSelects::levelsOf(unsigned chips) const
{
    for (unsigned levels = 0; levels < 1U << lineCount(); ++levels) {
        if (chipsOf(levels) == chips)
            return levels;
    }
    return std::nullopt;
}

} // namespace lcd

#pragma once

#include <QStringList>

#include <optional>

namespace lcd {

class JsonNode;

/// This says how a module's select lines choose among its chips, which each maker decides.
class ChipSelects
{
public:
    static constexpr int mostLines = 3;

    /// One chip is always selected.
    ChipSelects() = default;
    /// Each chip, from the left, has a text with a sign for each line: '1' for high, '0' for low and '-' for
    /// either.
    explicit ChipSelects(QStringList patterns) : m_patterns(std::move(patterns)) {}
    /// Throws Error unless each of so many chips can be selected alone.
    static ChipSelects read(const JsonNode &node, int chipCount);

    int lineCount() const { return int(m_patterns.first().size()); }
    int chipCount() const { return int(m_patterns.size()); }
    unsigned allChips() const { return (1U << chipCount()) - 1; }

    /// Chips and lines have a bit each, with bit 0 for the first.
    unsigned chipsOf(unsigned levels) const;
    /// Gives none if no levels select just those chips.
    std::optional<unsigned> levelsOf(unsigned chips) const;

private:
    QStringList m_patterns{QString()};
};

} // namespace lcd

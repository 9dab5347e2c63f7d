#include "engine/compose/slot_shortage.h"

#include "engine/base/wording.h"
#include "engine/model/texts.h"

#include <set>

namespace lcd {

void SlotShortage::addRefused(const SlotLedger::Entry &wish, QPoint cell)
{
    const auto isAlike = [&](const SlotLedger::Entry &other) {
        return other.label == wish.label && other.meaning == wish.meaning;
    };
    if (std::ranges::none_of(std::as_const(m_refused), isAlike))
        m_refused.append(wish);
    m_cell = m_cell.value_or(cell);
}

void SlotShortage::addField(const QString &name, qsizetype needed)
{
    if (m_fieldNote.isEmpty())
        m_fieldNote =
            formatted(Tr::tr("Slots that field \"%1\" needs for all its values: %2."), name, needed);
}

void SlotShortage::addMenu(const Element &menu, const MenuPath &first, int shapes, int poolSize)
{
    const auto &kind = menu.as<kind::Menu>();
    // The path of a list's sample goes one step beyond the entries.
    m_entry = entryAt(kind.entries, first) ? first : first.first(first.size() - 1);
    m_menuMessage =
        formatted(Tr::tr("From entry \"%1\" on, the menu may show %2 shapes at once, and it has %3 slots."),
                  markupOf(entryAt(kind.entries, m_entry)->text), shapes, poolSize);
    m_cell = m_cell.value_or(menu.onCells().cell);
    for (const QList<MenuView::Need> &level : kind.view.levels) {
        const qsizetype index = std::ranges::find(level, m_entry, &MenuView::Need::path) - level.begin();
        for (const MenuView::Need &need : level.mid(index, kind.view.rows))
            m_menuPhrases += QList<Phrase>{need.text} + need.strings;
    }
}

QString SlotShortage::describeRefused(int wanted) const
{
    constexpr qsizetype mostNamed = 6;
    QStringList names;
    for (const SlotLedger::Entry &wish : m_refused.mid(0, mostNamed)) {
        if (wish.meaning.kind != Cell::Character || wish.meaning.isBlank())
            names.append(
                (wish.meaning.isBlank() ? Tr::tr("field \"%1\"") : Tr::tr("glyph \"%1\"")).arg(wish.label));
        else
            names.append(m_refused.size() == 1 ? describeCharacter(wish.meaning.value)
                                               : toText(wish.meaning.value));
    }
    const QString list = m_refused.size() > mostNamed ? formatted(Tr::tr("%1 and %2 more"), names.join(", "),
                                                                  m_refused.size() - mostNamed)
                                                      : names.join(", ");
    const Family &family = m_encoder.family();
    return formatted(Tr::tr("No %1 slot is left for %2: the screen needs %3, and there are %4."),
                     family.config().traits().glyphMemory, list, wanted, family.slotCount());
}

QString SlotShortage::costliestWords(const Screen &screen) const
{
    QList<Phrase> phrases = m_menuPhrases;
    for (int y = 0; y < screen.cells.height(); ++y)
        phrases.append(Phrase(screen.cells.row(y), screen.cells.row(y + 1)));
    for (const Element &field : screen.fields) {
        if (!field.is<kind::Menu>())
            phrases += field.showsPhrase() ? field.showing.options : field.phrases();
    }
    QMap<QString, qsizetype> costs;
    for (const Phrase &phrase : std::as_const(phrases)) {
        Phrase word;
        std::set<CellShape> shapes;
        for (const Cell &cell : phrase + Phrase(1)) {
            if (cell.kind == Cell::Character && QChar::isLetter(cell.value)) {
                word.append(cell);
                if (const Encoding &encoding = m_encoder.encode(cell); encoding.kind == Encoding::CustomShape)
                    shapes.insert(encoding.shape);
                continue;
            }
            if (!shapes.empty())
                costs[markupOf(word)] = qsizetype(shapes.size());
            word.clear();
            shapes.clear();
        }
    }
    constexpr qsizetype mostWords = 4;
    QStringList words = costs.keys();
    std::stable_sort(words.begin(), words.end(),
                     [&](const QString &one, const QString &other) { return costs[one] > costs[other]; });
    words = words.mid(0, mostWords);
    for (QString &word : words)
        word = formatted("\"%1\" (%2)", word, costs[word]);
    return words.join(", ");
}

Problem SlotShortage::problemOf(const Screen &screen, int wanted, qsizetype reserved) const
{
    Problem problem{.severity = Problem::Error,
                    .screen = screen.name,
                    .cell = m_cell,
                    .message = m_refused.isEmpty() ? m_menuMessage : describeRefused(wanted),
                    .topic = Problem::Slots,
                    .entry = m_refused.isEmpty() ? m_entry : MenuPath()};
    QStringList remedies;
    if (const Cell only = m_refused.size() == 1 ? m_refused.first().meaning : Cell();
        only.kind == Cell::Character && !only.isBlank()) {
        problem.character = only.value;
        if (const auto near = nearRomCharacter(m_encoder.family().config().rom(), only.value))
            remedies.append(formatted(Tr::tr("The ROM's \"%1\" is near."), toText(*near)));
    }
    if (const QString words = costliestWords(screen); !words.isEmpty())
        remedies.append(
            formatted(Tr::tr("Choose other words for those that take the most slots: %1."), words));
    else
        remedies.append(m_refused.isEmpty() ? Tr::tr("Use fewer different shapes in neighbouring entries.")
                                            : Tr::tr("Use fewer different shapes on this screen."));
    if (!m_fieldNote.isEmpty())
        remedies.append(m_fieldNote);
    if (reserved > 0)
        remedies.append(formatted(Tr::tr("Slots that are kept for pop-ups: %1."), reserved));
    problem.remedy = remedies.join(' ');
    return problem;
}

} // namespace lcd

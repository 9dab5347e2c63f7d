#pragma once

#include "engine/compose/cell_encoder.h"
#include "engine/compose/slot_ledger.h"

namespace lcd {

/// This gathers all that one screen has no slot for, and makes one problem of it that says what would help
/// most.
class SlotShortage
{
public:
    explicit SlotShortage(const CellEncoder &encoder) : m_encoder(encoder) {}

    bool isEmpty() const { return m_refused.isEmpty() && m_menuMessage.isEmpty(); }
    qsizetype count() const { return m_refused.size(); }

    void addRefused(const SlotLedger::Entry &wish, QPoint cell);
    /// The first field that goes short is named, with the slots that it needs.
    void addField(const QString &name, qsizetype needed);
    /// From that entry on, a menu may show more shapes than its pool holds.
    void addMenu(const Element &menu, const MenuPath &first, int shapes, int poolSize);

    /// The screen wants so many slots, of which some are kept for pop-ups.
    Problem problemOf(const Screen &screen, int wanted, qsizetype reserved) const;

private:
    QString describeRefused(int wanted) const;
    QString costliestWords(const Screen &screen) const;

    const CellEncoder &m_encoder;
    QList<SlotLedger::Entry> m_refused;
    std::optional<QPoint> m_cell;
    QString m_fieldNote;
    QString m_menuMessage;
    MenuPath m_entry;
    QList<Phrase> m_menuPhrases; ///< These may be in view together.
};

} // namespace lcd

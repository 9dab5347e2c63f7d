#pragma once

#include "engine/compose/field_renderer.h"
#include "engine/export/firmware/character_tables.h"
#include "engine/export/firmware/controller_code.h"

namespace lcd {

/// Writes the record and the codes of one field of the text layer.
class CellFieldCoder
{
public:
    /// The character tables are made when the first field needs them.
    CellFieldCoder(const ScreenContext &context, int index, QString id,
                   std::optional<CharacterTables> &characters);

    bool shows() const;
    /// Says whether a field without a setter always looks the same.
    bool isStill() const;
    /// Gives the runtime's function for its kind, with the tables that this takes. A menu and a chart have
    /// none.
    Call call() const;
    /// Gives the call that shows these cells, a window at a time. With a step of 0 they stand still.
    Call scrollCall(const QString &comment, const Phrase &cells, int step) const;
    /// Gives the code that shows a cell in each of the field's rows, if there is one.
    std::optional<uint8_t> codeOf(const Cell &cell) const;
    QByteArray codesOf(const Phrase &phrase) const;
    /// Gives the names of the tables of the characters in its screen's slots, and of those in the ROM.
    QStringList addCharacterTables() const;
    /// Gives the slots that the firmware reloads for it, in the order of their numbers.
    QList<LoadedSlot> reloadedSlots() const;
    /// Gives the shapes that one of a choice's options has in those.
    QList<CellShape> reloadedShapesOf(const Phrase &option) const;

private:
    int length() const { return m_field.onCells().length; }
    int chipOfRow(int row) const;
    std::optional<uint8_t> loadedCodeOf(const Piece &piece, int chip) const;
    Encoding encodingOf(const Piece &piece) const;
    QByteArray codesOf(const QList<Piece> &pieces, int chip) const;
    DataTable recordWith(const QByteArray &memory) const;
    DataTable numberRecord() const;
    Call callWith(const QString &function, const DataTable &record, const DataTable &codes) const;

    Call callFor(const kind::Number &number) const;
    Call callFor(const kind::BigDigits &digits) const;
    Call callFor(const kind::Bar &bar) const;
    Call callFor(const kind::Choice &choice) const;
    Call callFor(const kind::Marquee &marquee) const;
    Call callFor(const kind::Animation &animation) const;
    Call callFor(const kind::Text &text) const;
    Call callFor(const kind::Label &label) const;
    static Call callFor(const kind::Menu & /*menu*/) { return {}; }
    static Call callFor(const kind::Chart & /*chart*/) { return {}; }
    static Call callFor(const kind::Instance & /*instance*/) { return {}; }

    const ScreenContext &m_context;
    std::optional<CharacterTables> &m_characters;
    int m_index;
    const Element &m_field;
    QSize m_cell;
    QString m_id;
};

/// Begins the record of a marquee or an animation.
DataTable loopRecord(const QString &comment, int stepMilliseconds, int count);
/// Gives the whole record of shapes that take turns in a slot.
DataTable slotLoop(const QString &comment, int stepMilliseconds, const LoadedSlot &slot,
                   const QList<CellShape> &shapes, QSize cell);
void addWindow(DataTable &loop, QRect cells);

} // namespace lcd

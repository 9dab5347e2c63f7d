#pragma once

#include "engine/display/chip.h"
#include "engine/model/element.h"

namespace lcd {

/// A piece is what a field puts in one cell: a character or glyph, or a shape of its own.
struct Piece
{
    Cell cell;
    std::optional<CellShape> shape;

    bool operator==(const Piece &) const = default;
};

int stepsPerCell(const kind::Bar &bar, QSize cell);

/// Gives the dots of a chart on cells, without the gaps between those.
QSize plotSizeOf(const Element &sparkline, QSize cell);

/// Gives the field's cells at its value, this long after its screen was shown.
Grid<Piece> renderField(const Element &field, QSize cell, qint64 milliseconds);

/// The hints are those for more above and for more below.
Grid<Piece> renderMenu(const Element &field, const Phrase &hints);
/// Gives the cells that a line of a menu has for its text and its value.
int menuRoomOf(const Element &field);
/// Gives the cells that its bar reverses while that row is selected.
QRect menuBarOf(const Element &field, int row);

/// Gives the options of which a field shows one at a time, whether it is a choice or shows one as words.
QList<Phrase> optionsOf(const Element &field);

/// Gives all that the field could show at any value or time, in an order that depends on neither.
QList<Piece> piecesOf(const Element &field, QSize cell);

} // namespace lcd

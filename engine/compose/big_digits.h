#pragma once

#include "engine/compose/field_renderer.h"

namespace lcd {

/// Digits three cells wide, built from few shapes so that slots are left for other things.
/// A number that does not fit shows as a dash in every place.
Grid<Piece> renderBigDigits(const Field &field, QSize cell);

/// A separator is one cell wide, and a blank has no cells.
Grid<Piece> bigCharacter(char32_t character, int rows, QSize cell);

QList<Piece> bigDigitPieces(const Field &field, QSize cell);

} // namespace lcd

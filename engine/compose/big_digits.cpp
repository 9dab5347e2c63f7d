#include "engine/compose/big_digits.h"
#include "engine/runtime/looks.h"

#include <QMap>

namespace lcd {
namespace {

/// Gives rows of marks: '#' a full cell, '^' its top, '_' its bottom, '=' both, 'o' a dot in its middle, and
/// 'p' a dot on the digits' baseline, or 'c' a comma.
QStringList drawingOf(char32_t character, int rows)
{
    static const QMap<char32_t, QString> twoRows{
        {U'0', "#^# #_#"}, {U'1', "^#. _#_"}, {U'2', "==# #__"}, {U'3', "^=# __#"}, {U'4', "#_# ..#"},
        {U'5', "#== __#"}, {U'6', "#== #_#"}, {U'7', "^^# ..#"}, {U'8', "#=# #_#"}, {U'9', "#=# __#"},
        {U'-', "___ ..."}, {U'+', "_#_ .^."}, {U':', "o o"},     {U'.', ". p"},     {U',', ". c"}};
    static const QMap<char32_t, QString> fourRows{
        {U'0', "#^# #.# #.# ^^^"}, {U'1', "_#. .#. .#. ^^^"}, {U'2', "^^# __# #.. ^^^"},
        {U'3', "^^# ._# ..# ^^^"}, {U'4', "#.# #_# ..# ..^"}, {U'5', "#^^ #__ ..# ^^^"},
        {U'6', "#^^ #__ #.# ^^^"}, {U'7', "^^# ..# ..# ..^"}, {U'8', "#^# #_# #.# ^^^"},
        {U'9', "#^# #_# ..# ^^^"}, {U'-', "... ___ ... ..."}, {U'+', "... _#_ .^. ..."},
        {U':', ". o o ."},         {U'.', ". . . p"},         {U',', ". . . c"}};
    return (rows == 2 ? twoRows : fourRows).value(character).split(' ');
}

char32_t separatorOf(const kind::BigDigits &digits)
{
    const char32_t separator = digits.format.separator;
    return separator == U':' || separator == U',' ? separator : U'.';
}

Piece pieceOfMark(QChar mark, int rows, QSize cell)
{
    const int stroke = rows == 2 ? cell.height() / 4 : cell.height() / 2;
    const auto fullRow = uint8_t((1 << cell.width()) - 1);
    CellShape shape{};
    if (mark == '#')
        std::fill_n(shape.begin(), cell.height(), fullRow);
    if (mark == '^' || mark == '=')
        std::fill_n(shape.begin(), stroke, fullRow);
    if (mark == '_' || mark == '=')
        std::fill_n(shape.begin() + cell.height() - stroke, stroke, fullRow);
    if (mark == 'o')
        std::fill_n(shape.begin() + (cell.height() - 3) / 2, 3, fullRow >> 2 << 1);
    if (mark == 'p')
        std::fill_n(shape.begin() + (rows == 2 ? cell.height() : stroke) - 3, 3, fullRow >> 2 << 1);
    if (mark == 'c') {
        const int bottom = (rows == 2 ? cell.height() : stroke + 1) - 1;
        std::fill_n(shape.begin() + bottom - 3, 2, fullRow >> 2 << 1);
        shape[bottom - 1] = 0b0110;
        shape[bottom] = 0b1100;
    }
    return mark == '.' ? Piece() : Piece{{}, shape};
}

} // namespace

Grid<Piece> bigDigitSheet(const kind::BigDigits &digits, QSize cell)
{
    const std::u32string characters = std::u32string(U"0123456789 -+") + separatorOf(digits);
    Grid<Piece> sheet({BIG_PIECES, digits.rows});
    for (int symbol = 0; symbol < int(characters.size()); ++symbol) {
        const QStringList drawing = drawingOf(characters[symbol], digits.rows);
        for (const QPoint place : pointsIn({0, 0, int(drawing.first().size()), int(drawing.size())}))
            sheet.set(place + QPoint(3 * symbol, 0),
                      pieceOfMark(drawing[place.y()][place.x()], digits.rows, cell));
    }
    return sheet;
}

Grid<Piece> renderBigDigits(const Element &field, QSize cell)
{
    const auto &digits = field.as<kind::BigDigits>();
    const QByteArray symbols = digits.format.symbols(digits.value, field.numberLength());
    const Grid<Piece> sheet = bigDigitSheet(digits, cell);
    Grid<Piece> pieces(field.box().size());
    for (const QPoint place : pointsIn(pieces.rect())) {
        const int piece =
            big_digit_piece(reinterpret_cast<const uint8_t *>(symbols.data()), uint16_t(place.x()));
        pieces.set(place, sheet.at({piece, place.y()}));
    }
    return pieces;
}

QList<Piece> bigDigitPieces(const kind::BigDigits &digits, QSize cell)
{
    QString marks = digits.rows == 2 ? "#^_=" : "#^_";
    if (digits.format.decimals > 0)
        marks += drawingOf(separatorOf(digits), 2).last();
    QList<Piece> pieces;
    for (const QChar mark : marks)
        pieces.append(pieceOfMark(mark, digits.rows, cell));
    return pieces;
}

} // namespace lcd

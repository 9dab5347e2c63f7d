#include "engine/compose/big_digits.h"

#include <QMap>

namespace lcd {
namespace {

/// Rows of marks: '#' a full cell, '^' its top, '_' its bottom, '=' both, 'o' a dot in its middle,
/// and 'p' a dot on the digits' baseline.
QStringList drawingOf(char32_t character, int rows)
{
    static const QMap<char32_t, QString> twoRows{
        {U'0', "#^# #_#"}, {U'1', "^#. _#_"}, {U'2', "==# #__"}, {U'3', "^=# __#"}, {U'4', "#_# ..#"},
        {U'5', "#== __#"}, {U'6', "#== #_#"}, {U'7', "^^# ..#"}, {U'8', "#=# #_#"}, {U'9', "#=# __#"},
        {U'-', "___ ..."}, {U'+', "_#_ .^."}, {U':', "o o"},     {U'.', ". p"}};
    static const QMap<char32_t, QString> fourRows{
        {U'0', "#^# #.# #.# ^^^"}, {U'1', "_#. .#. .#. ^^^"}, {U'2', "^^# __# #.. ^^^"},
        {U'3', "^^# ._# ..# ^^^"}, {U'4', "#.# #_# ..# ..^"}, {U'5', "#^^ #__ ..# ^^^"},
        {U'6', "#^^ #__ #.# ^^^"}, {U'7', "^^# ..# ..# ..^"}, {U'8', "#^# #_# #.# ^^^"},
        {U'9', "#^# #_# ..# ^^^"}, {U'-', "... ___ ... ..."}, {U'+', "... _#_ .^. ..."},
        {U':', ". o o ."},         {U'.', ". . . p"}};
    return (rows == 2 ? twoRows : fourRows).value(character).split(' ');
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
    return mark == '.' ? Piece() : Piece{{}, shape};
}

} // namespace

Grid<Piece> bigCharacter(char32_t character, int rows, QSize cell)
{
    const QStringList drawing = drawingOf(character, rows);
    Grid<Piece> pieces(QSize(int(drawing.first().size()), int(drawing.size())));
    for (const QPoint place : pointsIn(pieces.rect()))
        pieces.set(place, pieceOfMark(drawing[place.y()][place.x()], rows, cell));
    return pieces;
}

Grid<Piece> renderBigDigits(const Field &field, QSize cell)
{
    NumberFormat format = field.format;
    format.separator = format.separator == U':' ? U':' : U'.';
    const int width = field.length + (format.decimals > 0 ? 1 : 0);
    Grid<Piece> pieces(field.area().size());
    int left = 0;
    for (const char32_t character :
         format.write(field.value, width).value_or(std::u32string(field.length, U'-'))) {
        const bool inGap = character == format.separator;
        pieces.paste({inGap ? left - 1 : left, 0}, bigCharacter(character, field.digitRows, cell));
        left += inGap ? 0 : Field::bigDigitPitch;
    }
    return pieces;
}

QList<Piece> bigDigitPieces(const Field &field, QSize cell)
{
    QString marks = field.digitRows == 2 ? "#^_=" : "#^_";
    if (field.format.decimals > 0)
        marks += field.format.separator == U':' ? 'o' : 'p';
    QList<Piece> pieces;
    for (const QChar mark : marks)
        pieces.append(pieceOfMark(mark, field.digitRows, cell));
    return pieces;
}

} // namespace lcd

#include "engine/compose/field_renderer.h"

#include "engine/base/overloaded.h"
#include "engine/compose/big_digits.h"
#include "engine/compose/menu_slots.h"
#include "engine/display/cell_shape.h"
#include "engine/model/limits.h"
#include "engine/painting/chart_painting.h"
#include "engine/runtime/looks.h"

namespace lcd {
namespace {

Grid<Piece> rowOf(const Phrase &phrase, int width, Alignment alignment)
{
    const int indent = indentOf(int(phrase.size()), width, alignment);
    Grid<Piece> row({width, 1});
    for (int index = 0; index < phrase.size(); ++index)
        row.set({indent + index, 0}, {phrase[index]});
    return row;
}

Grid<Piece> rowOf(const Phrase &phrase, const Element &field)
{
    return rowOf(phrase, field.box().width(), field.alignment() ? *field.alignment() : Alignment::Left);
}

/// Gives one cell of a bar, filled this many dots from the left or the bottom.
Piece barPiece(const kind::Bar &bar, QSize cell, int filled)
{
    if (filled <= 0)
        return {};
    CellShape shape{};
    if (bar.isVertical)
        std::fill_n(shape.begin() + cell.height() - filled, filled, (1 << cell.width()) - 1);
    else
        std::fill_n(shape.begin(), cell.height(), ((1 << filled) - 1) << (cell.width() - filled));
    return {{}, shape};
}

/// Gives what a field shows at one moment.
struct CellRenderer
{
    const Element &field;
    QSize cell;
    qint64 milliseconds;

    Grid<Piece> operator()(const kind::Number &number) const
    {
        const std::u32string overflow(field.numberLength(), number.format.overflowMark);
        return rowOf(phraseOf(number.format.write(number.value, field.numberLength()).value_or(overflow)),
                     field);
    }

    Grid<Piece> operator()(const kind::Text &text) const { return rowOf(text.text, field); }
    Grid<Piece> operator()(const kind::Label &label) const { return rowOf(parsePhrase(label.text), field); }
    Grid<Piece> operator()(const kind::Instance &instance) const { return Grid<Piece>(instance.cells); }
    Grid<Piece> operator()(const kind::Choice &choice) const
    {
        const bool isUnknown = choice.value == Value::unknown && field.binding.variable.isSet();
        return rowOf(isUnknown ? phraseOf(U"--") : choice.options.value(choice.value), field);
    }
    Grid<Piece> operator()(const kind::Menu & /*menu*/) const { return renderMenu(field, hintsOf(false)); }
    Grid<Piece> operator()(const kind::BigDigits & /*digits*/) const { return renderBigDigits(field, cell); }

    Grid<Piece> operator()(const kind::Bar &bar) const
    {
        const int length = field.onCells().length;
        const int steps = stepsPerCell(bar, cell);
        const int dots = bar.filledSteps(steps * length);
        Grid<Piece> pieces(field.box().size());
        for (int index = 0; index < length; ++index) {
            pieces.set(
                bar.isVertical ? QPoint(0, length - 1 - index) : QPoint(index, 0),
                barPiece(bar, cell, bar_steps_in_cell(uint16_t(dots), uint8_t(index), uint8_t(steps))));
        }
        return pieces;
    }

    Grid<Piece> operator()(const kind::Chart &chart) const
    {
        Grid<Piece> pieces(field.box().size());
        const Bitmap dots = chart.traces.isEmpty() ? Bitmap() : dotsOfPlot(field, plotSizeOf(field, cell));
        for (const QPoint place : pointsIn(pieces.rect()))
            pieces.set(
                place,
                {{},
                 toShape(dots.copy({QPoint(place.x() * cell.width(), place.y() * cell.height()), cell}),
                         cell)});
        return pieces;
    }

    Grid<Piece> operator()(const kind::Marquee &marquee) const
    {
        Phrase loop = marquee.text;
        if (loop.size() > field.onCells().length) {
            loop.resize(loop.size() + marquee.gap);
            std::rotate(loop.begin(), loop.begin() + milliseconds / marquee.stepMilliseconds % loop.size(),
                        loop.end());
        }
        return rowOf(loop, field);
    }

    Grid<Piece> operator()(const kind::Animation &animation) const
    {
        const qint64 step = milliseconds / animation.stepMilliseconds;
        return rowOf(animation.frames.value(step % std::max<qsizetype>(1, animation.frames.size())), field);
    }
};

/// The part of a phrase past `shownLength` is cut off, and never shows.
QList<Piece> piecesOfPhrases(const QList<Phrase> &phrases, qsizetype shownLength = -1)
{
    QList<Piece> pieces;
    for (const Phrase &phrase : phrases) {
        for (const Cell &one : phrase.mid(0, shownLength))
            pieces.append({one});
    }
    return pieces;
}

} // namespace

int stepsPerCell(const kind::Bar &bar, QSize cell)
{
    return bar.isVertical ? cell.height() : cell.width();
}

QSize plotSizeOf(const Element &sparkline, QSize cell)
{
    return QSize(sparkline.box().width() * cell.width(), sparkline.box().height() * cell.height())
        .boundedTo(limits::plot);
}

Grid<Piece> renderField(const Element &field, QSize cell, qint64 milliseconds)
{
    return visitOnCells(field, CellRenderer{field, cell, field.showing.isMoving ? milliseconds : 0});
}

Grid<Piece> renderMenu(const Element &field, const Phrase &hints)
{
    const auto &menu = field.as<kind::Menu>();
    const MenuView &view = menu.view;
    const int room = menuRoomOf(field);
    Grid<Piece> pieces(field.box().size());
    const auto write = [&](const Phrase &phrase, int column, int row) {
        for (const Cell &cell : phrase)
            pieces.set({column++, row}, {cell});
    };
    for (int row = 0; row < view.lines.size(); ++row) {
        const MenuView::Line &line = view.lines[row];
        write(Phrase{line.isSelected && !view.hasBar ? menu.marker : Cell()} + line.text.mid(0, room), 0,
              row);
        const Phrase value =
            (line.value.size() >= room ? Phrase() : Phrase{Cell()}) + line.value.mid(0, room);
        if (!line.value.isEmpty())
            write(value, room + 1 - int(value.size()), row);
    }
    if (view.hasHintColumn && view.hasMoreAbove())
        write({hints.first()}, room + 1, 0);
    if (view.hasHintColumn && view.hasMoreBelow())
        write({hints.last()}, room + 1, menu.rows - 1);
    return pieces;
}

int menuRoomOf(const Element &field)
{
    return std::max(0, field.onCells().length - (field.as<kind::Menu>().view.hasHintColumn ? 2 : 1));
}

QRect menuBarOf(const Element &field, int row)
{
    return {field.onCells().cell + QPoint(0, row), QSize(menuRoomOf(field) + 1, 1)};
}

QList<Phrase> optionsOf(const Element &field)
{
    const auto *choice = std::get_if<kind::Choice>(&field.kind);
    QList<Phrase> options = choice ? choice->options : field.showing.options;
    for (qsizetype index = 0; choice && index < options.size(); ++index)
        options[index] = options[index].mid(0, field.onCells().length);
    return options;
}

QList<Piece> piecesOf(const Element &field, QSize cell)
{
    const auto piecesOfBar = [cell](const kind::Bar &bar) {
        QList<Piece> pieces;
        for (int filled = 1; filled <= stepsPerCell(bar, cell); ++filled)
            pieces.append(barPiece(bar, cell, filled));
        return pieces;
    };
    return visitOnCells(
        field,
        Overloaded{
            [](const kind::Number &number) {
                return piecesOfPhrases({phraseOf(number.format.characters())});
            },
            [&](const kind::Text &) { return piecesOfPhrases(field.phrasesToShow()); },
            [&](const kind::Menu &menu) {
                return piecesOfPhrases({{menu.marker}, field.showing.possible});
            },
            [&](const kind::Choice &) {
                return piecesOfPhrases(field.phrasesToShow(), field.onCells().length);
            },
            [&](const kind::Label &) { return piecesOfPhrases(field.phrases(), field.onCells().length); },
            [](const kind::Instance &) { return QList<Piece>(); },
            [](const kind::Chart &) { return QList<Piece>(); }, piecesOfBar,
            [&](const kind::BigDigits &digits) { return bigDigitPieces(digits, cell); },
            [&](const kind::Marquee &) { return piecesOfPhrases(field.phrasesToShow()); },
            [](const kind::Animation &animation) { return piecesOfPhrases(animation.frames, 1); }});
}

} // namespace lcd

#include "engine/editing/cell_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/editing/shared_editing.h"
#include "engine/model/languages.h"
#include "engine/model/limits.h"

namespace lcd {
namespace {

void checkRoomFor(QSize size)
{
    if (size.boundedTo(limits::cells) != size)
        throw Error(formatted(Tr::tr("A screen holds at most %1 cells"), toText(limits::cells)));
}

Cells restOfRow(const Cells &cells, QPoint from)
{
    const Cells rest = cells.copy({from, QSize(std::max(0, cells.width() - from.x()), 1)});
    return rest.copy({QPoint(), rest.extent()});
}

/// Gives the name under which `project` has this glyph, which is one of `arrivals`. It is added if need be.
QString adoptGlyph(Project &project, const Glyph &glyph, const QList<Glyph> &arrivals)
{
    QString name = glyph.name;
    if (const int namesake = project.indexOfGlyph(name); namesake >= 0) {
        if (project.glyphs.at(namesake).dots == glyph.dots)
            return name;
        // An earlier paste or dab of the stamp may have added it under another name.
        for (const Glyph &known : std::as_const(project.glyphs)) {
            if (known.dots == glyph.dots && indexOfName(arrivals, known.name) < 0)
                return known.name;
        }
        name = freeName(project.glyphs + arrivals, name, "glyph");
    }
    project.addGlyph({.name = name, .dots = glyph.dots, .isAutomatic = glyph.isAutomatic});
    return name;
}

} // namespace

void placeCells(Cells &cells, QPoint corner, const Cells &block)
{
    checkRoomFor(QSize(corner.x(), corner.y()) + block.extent());
    for (const QPoint place : pointsIn(block.rect()))
        cells.put(corner + place, block.at(place));
}

void insertCell(Cells &cells, QPoint place, const Cell &cell)
{
    placeCells(cells, place + QPoint(1, 0), restOfRow(cells, place));
    placeCells(cells, place, Cells({1, 1}, cell));
}

void removeCells(Cells &cells, QRect area)
{
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const Cells rest = restOfRow(cells, {area.right() + 1, y});
        cells.fill({area.left(), y, cells.width(), 1}, {});
        placeCells(cells, {area.left(), y}, rest);
    }
}

void alignRows(Screen &screen, QRect area, Qt::Alignment side)
{
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const QRect row(area.left(), y, area.width(), 1);
        QRect used;
        for (const QPoint cell : pointsIn(row))
            used |= screen.cells.at(cell).isBlank() ? QRect() : QRect(cell, cell);
        for (const Element &field : std::as_const(screen.fields))
            used |= row.contains(field.box()) ? field.box() : QRect();
        const int spare = row.width() - used.width();
        const int left =
            row.left() + (side & Qt::AlignRight ? spare : (side & Qt::AlignHCenter ? spare / 2 : 0));
        if (used.isEmpty() || left == used.left())
            continue;
        const Screen content = copyBlock(screen, used);
        clearBlock(screen, used);
        placeBlock(screen, {left, y}, content);
    }
}

QRect wordAt(const Cells &cells, QPoint place)
{
    QRect word(place, place);
    if (cells.at(place).isBlank())
        return word;
    while (!cells.at(word.left() - 1, place.y()).isBlank())
        word.adjust(-1, 0, 0, 0);
    while (!cells.at(word.right() + 1, place.y()).isBlank())
        word.adjust(0, 0, 1, 0);
    return word;
}

Screen copyBlock(const Screen &screen, QRect area)
{
    Screen block{.name = screen.name, .cells = screen.cells.copy(area)};
    for (Element field : screen.fields) {
        if (area.contains(field.box())) {
            field.onCells().cell -= area.topLeft();
            block.fields.append(field);
        }
    }
    return block;
}

void clearBlock(Screen &screen, QRect area)
{
    screen.cells.fill(area, {});
    screen.fields.removeIf([area](const Element &field) { return area.contains(field.box()); });
}

void placeBlock(Screen &screen, QPoint corner, const Screen &block)
{
    clearBlock(screen, block.cells.rect().translated(corner));
    placeCells(screen.cells, corner, block.cells);
    for (Element field : block.fields) {
        field.onCells().cell += corner;
        checkRoomFor({field.onCells().cell.x() + 1, field.onCells().cell.y() + 1});
        addElement(screen, field);
    }
}

Project fragmentOf(const Project &project, const Screen &block)
{
    Project fragment{project.config, {block}, {}};
    fragment.languages = bareLanguagesOf(project);
    copySharedParts(block, project, fragment);
    for (const Glyph &glyph : project.glyphs) {
        if (fragment.countUses(glyph.name) > 0)
            fragment.glyphs.append(glyph);
    }
    return fragment;
}

Screen adoptFragment(Project &project, const Project &fragment)
{
    Screen block = fragment.screens.first();
    copySharedParts(block, fragment, project);
    for (const Glyph &glyph : fragment.glyphs) {
        block.replaceCells(Cell::named(glyph.name), Cell::named(adoptGlyph(project, glyph, fragment.glyphs)));
    }
    return block;
}

} // namespace lcd

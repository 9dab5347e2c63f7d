#include "engine/design/cell_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/design/limits.h"

namespace lcd {
namespace {

void checkRoomFor(QSize size)
{
    if (size.boundedTo(limits::cells) != size)
        throw Error(filled(Tr::tr("A screen holds at most %1 cells"), toText(limits::cells)));
}

Cells restOfRow(const Cells &cells, QPoint from)
{
    const Cells rest = cells.copy({from, QSize(std::max(0, cells.width() - from.x()), 1)});
    return rest.copy({QPoint(), rest.extent()});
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

void alignCells(Cells &cells, QRect area, Qt::Alignment side)
{
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const QRect row(area.left(), y, area.width(), 1);
        QRect used = row;
        while (!used.isEmpty() && cells.at(used.topLeft()).isBlank())
            used.adjust(1, 0, 0, 0);
        while (!used.isEmpty() && cells.at(used.topRight()).isBlank())
            used.adjust(0, 0, -1, 0);
        const int spare = row.width() - used.width();
        const int indent = side & Qt::AlignRight ? spare : (side & Qt::AlignHCenter ? spare / 2 : 0);
        const Cells content = cells.copy(used);
        cells.fill(row, {});
        placeCells(cells, row.topLeft() + QPoint(indent, 0), content);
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

Project copyFragment(const Project &project, int screen, QRect area)
{
    Project fragment = Project::blank(project.setup);
    fragment.screens[0].cells = project.screens[screen].cells.copy(area);
    for (const Glyph &glyph : project.glyphs) {
        if (fragment.countUses(glyph.name) > 0)
            fragment.glyphs.append(glyph);
    }
    return fragment;
}

Cells adoptFragment(Project &project, const Project &fragment)
{
    QHash<QString, QString> newNames;
    for (const Glyph &glyph : fragment.glyphs) {
        const int namesake = project.indexOfGlyph(glyph.name);
        if (namesake < 0 || project.glyphs[namesake].dots != glyph.dots) {
            const int added =
                project.addGlyph({.name = glyph.name, .dots = glyph.dots, .isAutomatic = glyph.isAutomatic});
            newNames.insert(glyph.name, project.glyphs[added].name);
        }
    }
    Cells cells = fragment.screens.first().cells;
    for (const QPoint place : pointsIn(cells.rect())) {
        if (const QString renamed = newNames.value(cells.at(place).glyph); !renamed.isEmpty())
            cells.set(place, Cell::named(renamed));
    }
    return cells;
}

} // namespace lcd

#include "engine/editing/layer_swaps.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/compose/composer.h"
#include "engine/display/cell_shape.h"
#include "engine/editing/item_editing.h"
#include "engine/painting/item_painting.h"

#include <QRegion>

namespace lcd {
namespace {

QRegion reverseCellsOf(const Screen &screen)
{
    QRegion cells;
    for (const QPoint cell : pointsIn(screen.attributes.rect())) {
        if (screen.attributes.at(cell).look == Attribute::Reverse)
            cells += QRect(cell, cell);
    }
    return cells;
}

/// Gives one cell as it looks with text and graphics both on.
Bitmap combinedCell(const Bitmap &text, const Bitmap &graphics, Screen::Mode mode)
{
    Bitmap shown(text.size());
    for (const QPoint dot : pointsIn(shown.rect())) {
        const int dark = int(text.at(dot)) + int(graphics.at(dot));
        shown.set(dot, mode == Screen::Xor ? dark == 1 : dark >= (mode == Screen::And ? 2 : 1));
    }
    return shown;
}

void checkTilesFit(const Project &project, int screen)
{
    const Composer composer(resolve(project.withOnly(screen)));
    const int wanted = composer.compose(0).slotsWanted.first();
    const int offered = composer.family().slotCount();
    if (wanted <= offered)
        return;
    throw Error(formatted(Tr::tr("As tiles, this screen would need %1 glyphs, and there is room for %2."),
                          wanted, offered) +
                (project.config.ram().hasExternalGlyphs
                     ? QString()
                     : ' ' + Tr::tr("Without the ROM there is room for 256: see Properties ▸ Memory.")));
}

} // namespace

bool hasReverseCells(const Screen &screen)
{
    return !reverseCellsOf(screen).isEmpty();
}

QString drawReverseCellsAsBlocks(Project &project, int screen)
{
    Screen &target = project.screens[screen];
    if (!hasReverseCells(target))
        throw Error(Tr::tr("This screen has no reverse cells."));
    for (const QRect cells : reverseCellsOf(target)) {
        Element block{Tr::tr("reverse"), OnDots{.ink = Ink::Invert},
                      kind::Rectangle{.filling = Pattern::Solid}};
        block.setBox(project.config.dotsOfCells(cells));
        addElement(target, block);
        for (const QPoint cell : pointsIn(cells))
            target.attributes.set(cell, {.blinks = target.attributes.at(cell).blinks});
    }
    target.mode = Screen::Xor;
    target.graphicsOn = true;
    return target.attributes.isBlank()
               ? QString()
               : Tr::tr("Blocks cannot blink or hide text. Those attributes are kept, but do not show.");
}

QString cutGraphicsIntoTiles(Project &project, int screen)
{
    Project changed = project;
    const ModuleConfig config = project.config;
    const Screen before = project.screens.at(screen);
    if (before.frames.size() > 1)
        throw Error(Tr::tr("Tiles cannot play frames. Delete all but one frame first."));
    if (const auto field = std::ranges::find_if(before.items, &Element::isField); field != before.items.end())
        throw Error(
            formatted(Tr::tr("Tiles cannot change, so they cannot show the drawn field \"%1\". Delete "
                             "the drawn fields first, or "
                             "draw the reverse cells as blocks."),
                      field->name));
    ItemIndexes all(before.items.size());
    std::iota(all.begin(), all.end(), 0);
    mergeItems(changed, screen, all);

    const CellEncoder encoder(resolve(project));
    Bitmap rest = changed.screens[screen].frames[0].dots;
    for (const QPoint cell : pointsIn({QPoint(), config.cells()})) {
        if (before.fieldAt(cell) >= 0)
            continue;
        const Bitmap text = toBitmap(encoder.encode(before.cells.at(cell)).shape, config.cell());
        if (const Bitmap tile = combinedCell(text, rest.copy(config.dotsOf(cell)), before.mode); tile != text)
            changed.drawCell(screen, cell, tile);
        rest.fill(config.dotsOf(cell), false);
    }
    Screen &target = changed.screens[screen];
    target.frames[0].dots = rest;
    target.mode = Screen::Attributes;
    target.textOn = target.graphicsOn = true;
    checkTilesFit(changed, screen);
    project = changed;
    return project.screens.at(screen).hasGraphics() ? Tr::tr("Dots behind fields or off the glass cannot "
                                                             "become tiles. They are kept, but do not show.")
                                                    : QString();
}

} // namespace lcd

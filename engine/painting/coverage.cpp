#include "engine/painting/coverage.h"

#include "engine/painting/gauge_painting.h"
#include "engine/painting/item_painting.h"

namespace lcd {

PopupBox popupBoxOf(const Screen &screen, const Fonts &fonts, const ModuleConfig &config)
{
    const bool hasPixels = config.traits().hasPixels;
    QRect cells = screen.showsAttributes() && hasPixels ? boundsOfContent(screen.attributes) : QRect();
    if (screen.textOn || !hasPixels) {
        cells |= boundsOfContent(screen.cells);
        for (const Element &field : screen.fields)
            cells |= field.box();
    }
    cells &= QRect(QPoint(), config.cells());
    QRect dots = cells.isEmpty() ? QRect() : config.dotsOfCells(cells);
    if (hasPixels && screen.showsGraphics()) {
        dots |= inkBounds(screen.frames.first().dots);
        for (const Element &item : screen.items)
            dots |= inkBounds(footprintOf(item, fonts, config.dots()));
    }
    if (const int margin = screen.navigation.margin * config.cell().width(); !dots.isEmpty())
        dots.adjust(-margin, 0, margin, 0);
    dots &= QRect(QPoint(), config.dots());
    if (dots.isEmpty())
        return {};
    return {dots, QRect(config.cellOf(dots.topLeft()), config.cellOf(dots.bottomRight())) &
                      QRect(QPoint(), config.cells())};
}

Bitmap footprintOf(const Element &item, const Fonts &fonts, QSize glass)
{
    Element shown = item.isField() && !item.is<kind::Gauge>() ? asFilledBox(item, true) : item;
    shown.showing.fill = Showing::Full;
    shown.showing.isHidden = false;
    Bitmap overClear(glass);
    if (item.binding.reversedIf.isSet()) {
        if (const QRect box = reversedBoxOf(item, fonts) & overClear.rect(); !box.isEmpty())
            overClear.fill(box, true);
        return overClear;
    }
    Bitmap overDark(glass, true);
    paintItem(overClear, shown, fonts, 0);
    paintItem(overDark, shown, fonts, 0);
    for (const QPoint dot : pointsIn(reachOf(shown) & overClear.rect()))
        overClear.set(dot, overClear.at(dot) || !overDark.at(dot));
    return overClear;
}

bool areIndependent(const Element &one, const Element &other)
{
    return !one.binding.hidesWith(other.binding) && !one.binding.shownIf.excludes(other.binding.shownIf);
}

QRegion coverOf(const Screen &screen, int index, const Fonts &fonts, QSize glass)
{
    const Element &item = screen.items[index];
    const Bitmap footprint = footprintOf(item, fonts, glass);
    QRegion cover(inkBounds(footprint));
    for (const Element &other : screen.items) {
        if (!other.changes() || !areIndependent(item, other) ||
            !cover.intersects(reachOf(other).adjusted(-1, 0, 1, 0)))
            continue;
        if (const QRect bounds = inkBounds(footprintOf(other, fonts, glass));
            footprint.copy(bounds).isBlank())
            cover -= bounds;
    }
    return cover;
}

Screen screenWith(Screen screen, const Binding &shown)
{
    for (Elements *layer : {&screen.fields, &screen.items}) {
        for (Element &element : *layer) {
            element.showing.isHidden = element.binding.isSwitched() && !element.binding.hidesWith(shown);
            element.showing.isReversed = false;
        }
    }
    return screen;
}

bool changesWithin(const Element &field, QRect dots)
{
    if (!field.is<kind::Gauge>() || !field.box().intersects(dots))
        return field.box().intersects(dots);
    return !GaugeLayout(field)
                .sweptDots()
                .copy((dots & field.box()).translated(-field.box().topLeft()))
                .isBlank();
}

} // namespace lcd

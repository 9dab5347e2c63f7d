#include "engine/design/item_painting.h"

#include "engine/design/lettering.h"

namespace lcd {
namespace {

Figure figureOf(const Item &item, QPoint origin)
{
    return {Figure::Kind(item.kind), item.from - origin, item.to - origin, item.outline, item.filling};
}

void markPicture(Bitmap &marks, const Item &item, int frame)
{
    const int count = std::max(1, int(item.pictures.size()));
    const Bitmap dots = item.pictures.value(item.kind == Item::Choice ? item.value : frame % count).dots;
    const QRect seen = dots.rect().translated(item.from) & marks.rect();
    marks.paste(seen.topLeft(), dots.copy(seen.translated(-item.from)));
}

void markBar(Bitmap &marks, const Item &bar)
{
    QRect track = bar.box();
    if (bar.hasBorder) {
        drawFigure(marks, {Figure::Rectangle, bar.from, bar.to}, true);
        track.adjust(2, 2, -2, -2);
    }
    if (track.isEmpty())
        return;
    const int reached = barSteps(bar.value, bar.range(), bar.isVertical ? track.height() : track.width());
    if (bar.isVertical)
        track.setTop(track.bottom() + 1 - reached);
    else
        track.setWidth(reached);
    for (const QPoint dot : reached > 0 ? pointsIn(track & marks.rect()) : QList<QPoint>())
        marks.set(dot, isDarkIn(bar.filling.value_or(Pattern::Solid), dot));
}

/// The dots that get the item's ink.
Bitmap marksOf(const Item &item, const Fonts &fonts, int frame, QSize size)
{
    Bitmap marks(size);
    if (item.isShape()) {
        drawFigure(marks, figureOf(item, {}), true);
    } else if (item.hasFont()) {
        const QRect room = item.isField() ? item.box() & marks.rect() : marks.rect();
        Lettering(item, fontNamed(fonts, item.font)).forEachDot([&](QRect square) {
            if (square.intersects(room))
                marks.fill(square & room, true);
        });
    } else if (item.kind == Item::Bar) {
        markBar(marks, item);
    } else {
        markPicture(marks, item, frame);
    }
    return marks;
}

/// What lies under its marks, and gets the opposite of its ink.
void paintGround(Bitmap &layer, const Item &item)
{
    const bool dark = item.ink == Item::Clear;
    if (item.isShape()) {
        Figure solid = figureOf(item, {});
        solid.filling = Pattern::Solid;
        drawFigure(layer, solid, dark);
    } else if (item.box().intersects(layer.rect())) {
        layer.fill(item.box() & layer.rect(), dark);
    }
}

bool isHit(const Item &item, QPoint dot, int reach)
{
    const QRect around = QRect(dot, dot).adjusted(-reach, -reach, reach, reach);
    if (!item.isShape())
        return item.box().intersects(around);
    Figure figure = figureOf(item, around.topLeft());
    if (figure.filling || item.isOpaque)
        figure.filling = Pattern::Solid;
    Bitmap near(around.size());
    drawFigure(near, figure, true);
    return !near.isBlank();
}

} // namespace

void paintItem(Bitmap &layer, const Item &item, const Fonts &fonts, int frame)
{
    if (item.isOpaque && item.ink != Item::Invert)
        paintGround(layer, item);
    const Bitmap marks = marksOf(item, fonts, frame, layer.size());
    const auto mix = [&](auto operation) {
        bool *const dots = layer.mutableRow(0);
        std::transform(marks.row(0), marks.row(marks.height()), dots, dots, operation);
    };
    switch (item.ink) {
    case Item::Dark: mix([](bool mark, bool dot) { return (int(mark) | int(dot)) != 0; }); break;
    case Item::Clear: mix([](bool mark, bool dot) { return int(dot) > int(mark); }); break;
    case Item::Invert: mix(std::not_equal_to<bool>()); break;
    }
}

Bitmap flattenGraphics(const Screen &screen, int frame, const Fonts &fonts, QSize glass)
{
    Bitmap layer = screen.frames[frame].dots.copy({QPoint(), glass});
    for (const Item &item : screen.items) {
        if (item.isIn(frame))
            paintItem(layer, item, fonts, frame);
    }
    return layer;
}

int itemAt(const Screen &screen, int frame, QPoint dot, int reach)
{
    // What is right under the pointer comes before what is only near it.
    for (const int distance : {0, reach}) {
        for (int index = int(screen.items.size()) - 1; index >= 0; --index) {
            if (screen.items[index].isIn(frame) && isHit(screen.items[index], dot, distance))
                return index;
        }
    }
    return -1;
}

} // namespace lcd

#include "engine/editing/off_glass.h"

#include "engine/editing/cell_editing.h"
#include "engine/model/limits.h"

namespace lcd {

namespace {

/// A free place that is nearest lies against the glass's edge or against a box that is taken.
std::optional<QPoint> nearestFreeCorner(QRect box, QSize glass, const QList<QRect> &taken)
{
    const QPoint inside = cornerWithin(box, glass);
    QList<int> lefts{inside.x()};
    QList<int> tops{inside.y()};
    for (const QRect other : taken) {
        lefts += {other.right() + 1, other.left() - box.width()};
        tops += {other.bottom() + 1, other.top() - box.height()};
    }
    std::optional<QPoint> best;
    for (const int top : std::as_const(tops)) {
        for (const int left : std::as_const(lefts)) {
            const QRect place(QPoint(left, top), box.size());
            if (QRect(QPoint(), glass).contains(place) &&
                (!best ||
                 (place.topLeft() - inside).manhattanLength() < (*best - inside).manhattanLength()) &&
                std::ranges::none_of(taken, [&](QRect other) { return other.intersects(place); }))
                best = place.topLeft();
        }
    }
    return best;
}

/// Single blanks belong to a run, as between words.
QList<QRect> runsOf(const Cells &cells)
{
    QList<QRect> runs;
    for (const QPoint cell : pointsIn(cells.rect())) {
        if (cells.at(cell).isBlank())
            continue;
        if (!runs.isEmpty() && runs.last().top() == cell.y() && cell.x() - runs.last().right() <= 2)
            runs.last().setRight(cell.x());
        else
            runs.append({cell, cell});
    }
    return runs;
}

QList<QRect> boxesOnGlass(QList<QRect> boxes, QSize glass)
{
    boxes.removeIf([&](QRect box) { return !QRect(QPoint(), glass).contains(box); });
    return boxes;
}

QList<QRect> runsAndFieldsOf(const Screen &screen)
{
    QList<QRect> parts = runsOf(screen.cells);
    for (const Element &field : screen.fields)
        parts.append(field.box());
    return parts;
}

/// A value belongs with the words beside it, so each box holds all that is at most a blank apart.
QList<QRect> boxesOfText(const Screen &screen)
{
    QList<QRect> boxes;
    for (QRect box : runsAndFieldsOf(screen)) {
        const auto isBeside = [&box](QRect other) { return other.adjusted(-2, 0, 2, 0).intersects(box); };
        for (auto other = std::ranges::find_if(boxes, isBeside); other != boxes.end();
             other = std::ranges::find_if(boxes, isBeside))
            box |= boxes.takeAt(other - boxes.begin());
        boxes.append(box);
    }
    return boxes;
}

/// A menu scrolls, so it loses nothing by being cut to the glass.
void cutMenuToGlass(Screen &screen, QSize glass)
{
    Element *menu = screen.menu();
    const QRect seen = menu && menu->isOnCells() ? menu->box() & QRect(QPoint(), glass) : QRect();
    if (menu && !seen.isEmpty()) {
        menu->onCells().length = seen.width();
        menu->as<kind::Menu>().rows = seen.height();
    }
}

/// Text keeps clear of the items that are on the glass.
void moveTextOntoGlass(Screen &screen, const ModuleConfig &config)
{
    // The glass may end within its last cells.
    const QSize glass(config.dots().width() / config.cell().width(),
                      config.dots().height() / config.cell().height());
    cutMenuToGlass(screen, glass);
    const QList<QRect> boxes = boxesOfText(screen);
    QList<QRect> taken = boxesOnGlass(boxes, glass);
    for (const Element &item : config.traits().hasPixels ? screen.items : Elements()) {
        if (!item.traits().isShape || item.is<kind::Line>())
            taken.append({config.cellOf(item.box().topLeft()), config.cellOf(item.box().bottomRight())});
    }
    // What finds no room stays, and so nothing else may go there.
    for (qsizetype index = 0; index < boxes.size(); ++index) {
        if (QRect(QPoint(), glass).contains(boxes[index]))
            continue;
        // Two blanks keep texts apart, for the reader and for translation.
        QList<QRect> others = taken + boxes.sliced(index + 1);
        for (QRect &other : others)
            other.adjust(-2, 0, 2, 0);
        const QPoint corner = nearestFreeCorner(boxes[index], glass, others).value_or(boxes[index].topLeft());
        taken.append({corner, boxes[index].size()});
        for (Element &field : screen.fields) {
            if (boxes[index].contains(field.box()))
                field.onCells().cell += corner - boxes[index].topLeft();
        }
        const Cells run = screen.cells.copy(boxes[index]);
        screen.cells.fill(boxes[index], {});
        screen.cells.paste(corner, run);
    }
    screen.cursor.cell = cornerWithin({screen.cursor.cell, QSize(1, 1)}, glass);
}

bool canBeCut(const Element &item)
{
    return item.is<kind::Menu>() || item.is<kind::Chart>() || item.is<kind::Bar>() ||
           item.is<kind::Rectangle>() ||
           (item.is<kind::Line>() && (item.box().width() == 1 || item.box().height() == 1));
}

void moveItemsOntoGlass(Screen &screen, const ModuleConfig &config)
{
    const QSize glass = config.dots();
    QList<QRect> taken;
    for (const QRect cells : boxesOfText(screen))
        taken.append(config.dotsOfCells(cells));
    for (const Element &item : std::as_const(screen.items)) {
        if (!item.traits().isShape)
            taken.append(item.box());
    }
    taken = boxesOnGlass(taken, glass);
    for (qsizetype index = 0; index < screen.items.size(); ++index) {
        const QString group = screen.items.at(index).onDots().group;
        QList<Element *> together;
        QRect box;
        for (Element &item : screen.items) {
            if (group.isEmpty() ? &item == &screen.items[index] : item.onDots().group == group) {
                together.append(&item);
                box |= item.box();
            }
        }
        if (QRect(QPoint(), glass).contains(box))
            continue;
        Element &first = *together.first();
        const std::optional<QPoint> free = nearestFreeCorner(box, glass, taken);
        const QRect seen = box & QRect(QPoint(), glass);
        if (free) {
            for (Element *item : std::as_const(together))
                item->moveBy(*free - box.topLeft());
        } else if (together.size() == 1 && canBeCut(first) && !seen.isEmpty()) {
            first.setBox(seen);
        }
        if (!first.traits().isShape)
            taken.append(free ? QRect(*free, box.size()) : seen);
    }
}

/// The frames move as one.
void moveDotsOntoGlass(Screen &screen, QSize glass)
{
    QRect ink;
    for (const Frame &frame : std::as_const(screen.frames))
        ink |= inkBounds(frame.dots);
    const QPoint by = ink.topLeft() - cornerWithin(ink, glass);
    for (Frame &frame : screen.frames) {
        if (!ink.isEmpty() && !by.isNull())
            frame.dots = frame.dots.copy({by, frame.dots.size()});
    }
}

} // namespace

void moveOntoGlass(Screen &screen, const ModuleConfig &config)
{
    moveTextOntoGlass(screen, config);
    if (config.traits().hasPixels) {
        moveItemsOntoGlass(screen, config);
        moveDotsOntoGlass(screen, config.dots());
    }
}

QSize reachOf(const Screen &screen, const ModuleConfig &config)
{
    QRect reach(QPoint(), config.dots());
    for (const QRect cells : runsAndFieldsOf(screen)) {
        if (!QRect(QPoint(), config.cells()).contains(cells))
            reach |= config.dotsOf(cells.bottomRight());
    }
    if (config.traits().hasPixels) {
        for (const Element &item : screen.items)
            reach |= item.box();
        for (const Frame &frame : screen.frames)
            reach |= QRect(QPoint(), frame.dots.extent());
    }
    return {reach.right() + 1, reach.bottom() + 1};
}

int moveRowsToNewScreens(Project &project, int screen)
{
    Screen source = project.screens[screen];
    const int rows = project.config.cells().height();
    const int used = source.cells.extent().height();
    const int pageDots = rows * project.config.cell().height();
    for (int top = rows, added = 1; top < used; top += rows, ++added) {
        const QRect page(0, top, limits::cells.width(), rows);
        Screen block = copyBlock(source, page);
        block.cells = block.cells.copy({QPoint(), block.cells.extent()});
        block.role = source.role;
        block.group = source.group;
        const QRect dots(0, added * pageDots, limits::dots.width(), pageDots);
        for (qsizetype index = 0; index < source.items.size();) {
            if (!dots.contains(source.items.at(index).box())) {
                ++index;
                continue;
            }
            Element &item = block.items.emplaceBack(source.items.takeAt(index));
            item.moveBy(-dots.topLeft());
            item.onDots().frame.reset();
        }
        project.insertScreen(screen + added, block);
        clearBlock(source, page);
    }
    project.screens[screen] = source;
    return screen + 1;
}

void cropToGlass(Screen &screen, const ModuleConfig &config)
{
    const auto crop = [](auto &layer, QSize glass) {
        layer = layer.copy({QPoint(), layer.size().boundedTo(glass)});
    };
    crop(screen.cells, config.cells());
    for (Frame &frame : screen.frames) {
        if (config.traits().hasPixels)
            crop(frame.dots, config.dots());
    }
}

} // namespace lcd

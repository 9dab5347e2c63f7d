#include "engine/scene/assembly.h"

#include "engine/model/references.h"
#include "engine/painting/item_sizing.h"

namespace lcd {
namespace {

template <typename T>
Grid<T> shifted(const Grid<T> &grid, QPoint by)
{
    const QSize used = grid.extent();
    return used.isEmpty() ? Grid<T>() : grid.copy({-by, (used + QSize(by.x(), by.y())).expandedTo({0, 0})});
}

/// `under` shows wherever `grid` is blank.
template <typename T>
void layUnder(Grid<T> &grid, const Grid<T> &under)
{
    if (grid.isBlank()) {
        grid = under;
        return;
    }
    grid.growTo(under.extent());
    for (const QPoint place : pointsIn({QPoint(), under.extent()})) {
        if (grid.at(place) == T{})
            grid.set(place, under.at(place));
    }
}

Element pictureOfDots(const QString &name, const QList<Frame> &frames)
{
    QRect box;
    for (const Frame &frame : frames)
        box |= inkBounds(frame.dots);
    kind::Picture picture;
    for (const Frame &frame : frames)
        picture.pictures.append({frame.dots.copy(box)});
    return {name, OnDots{box}, picture};
}

/// Painted dots lie under all items, so they become an item themselves if one of the master's could erase
/// them.
void layDotsUnder(Screen &screen, Screen &master)
{
    const auto erases = [](const Element &item) {
        return item.onDots().ink != Ink::Dark || item.onDots().isOpaque;
    };
    if (std::ranges::any_of(master.items, erases) &&
        !std::ranges::all_of(screen.frames, &Bitmap::isBlank, &Frame::dots)) {
        master.items.append(pictureOfDots(freeName(screen.elementNames() + master.elementNames(), "dots", {}),
                                          screen.frames));
        for (Frame &frame : screen.frames)
            frame.dots = {};
    }
    for (Frame &frame : screen.frames)
        layUnder(frame.dots, std::as_const(master).frames.first().dots);
}

/// A run of words has single blanks in it.
Cells withoutRunsUnder(const Screen &screen, Cells cells)
{
    for (int y = 0; y < cells.height(); ++y) {
        for (int x = 0, end = 1; x < cells.width(); x = end++) {
            if (cells.at(x, y).isBlank())
                continue;
            while (!cells.at(end, y).isBlank() || !cells.at(end + 1, y).isBlank())
                ++end;
            const QRect run(x, y, end - x, 1);
            const auto covers = [run](const Element &field) {
                return !field.binding.mayHide() && field.box().intersects(run);
            };
            if (!screen.cells.copy(run).isBlank() || std::ranges::any_of(screen.fields, covers))
                cells.fill(run, {});
        }
    }
    return cells;
}

void overrideLabels(Screen &shared, const Overrides &overrides, const Fonts &fonts)
{
    for (Elements *layer : {&shared.fields, &shared.items}) {
        for (qsizetype index = 0; index < layer->size() && !overrides.isEmpty(); ++index) {
            if (!layer->at(index).is<kind::Label>() || !overrides.contains(layer->at(index).name))
                continue;
            Element &label = (*layer)[index];
            label.as<kind::Label>().text = overrides[label.name];
            label.origin.isOverridden = true;
            if (!label.isOnCells())
                fitToContent(label, fonts);
        }
    }
}

/// An instance's conditions count for each of its parts that has no such condition of its own.
void inherit(Binding &part, const Binding &instance)
{
    for (const auto condition : {&Binding::shownIf, &Binding::blinksIf, &Binding::reversedIf}) {
        if (!(part.*condition).isSet())
            part.*condition = instance.*condition;
    }
}

} // namespace

QRect boundsOfComponent(const Screen &component, const ModuleConfig &config, bool isOnCells)
{
    QRect cells = boundsOfContent(component.cells) | boundsOfContent(component.attributes);
    for (const Element &field : component.fields)
        cells |= field.box();
    QRect dots = inkBounds(component.frames.first().dots);
    for (const Element &item : component.items)
        dots |= item.box();
    if (!cells.isEmpty())
        dots |= config.dotsOfCells(cells);
    if (dots.isEmpty())
        return {0, 0, 1, 1};
    return isOnCells ? QRect(config.cellOf(dots.topLeft()), config.cellOf(dots.bottomRight())) : dots;
}

Screen partsOfInstance(const Element &instance, const Screen &component, const Project &project)
{
    const auto &settings = instance.as<kind::Instance>();
    const QSize cell = project.config.cell();
    const QPoint shift = instance.box().topLeft() -
                         boundsOfComponent(component, project.config, instance.isOnCells()).topLeft();
    const QPoint byDots =
        instance.isOnCells() ? QPoint(shift.x() * cell.width(), shift.y() * cell.height()) : shift;
    const QPoint byCells(qRound(double(byDots.x()) / cell.width()),
                         qRound(double(byDots.y()) / cell.height()));

    Screen parts{.cells = shifted(component.cells, byCells),
                 .items = component.items,
                 .attributes = shifted(component.attributes, byCells),
                 .fields = component.fields};
    if (const Bitmap &dots = component.frames.first().dots; !dots.isBlank())
        parts.items.prepend(pictureOfDots(freeName(component.elementNames(), "dots", {}), {Frame{dots}}));
    overrideLabels(parts, settings.overrides, project.usableFonts());
    forEachVariableRef(parts, [&](VariableRef &variable, const Spot &) {
        variable.name = settings.variables.value(variable.name, variable.name);
        if (const int index = indexOfName(project.variables, variable.name);
            index >= 0 && project.variables[index].isArray)
            variable.index += settings.index;
    });
    for (Elements *layer : {&parts.fields, &parts.items}) {
        for (Element &part : *layer) {
            part.name = instance.name + ' ' + part.name;
            part.origin = {.element = instance.name};
            inherit(part.binding, instance.binding);
            if (part.isOnCells())
                part.onCells().cell = {std::max(0, part.box().x() + byCells.x()),
                                       std::max(0, part.box().y() + byCells.y())};
            else
                part.moveBy(byDots);
            if (!part.isOnCells() && !instance.isOnCells() && !part.isField())
                part.onDots().frame = instance.onDots().frame;
        }
    }
    return parts;
}

bool isAssembled(const Screen &screen)
{
    const auto needsWork = [](const Element &element) {
        return element.is<kind::Instance>() || (!element.isOnCells() && element.onDots().isLeftOut);
    };
    return std::ranges::none_of(screen.fields, needsWork) && std::ranges::none_of(screen.items, needsWork);
}

Screen withInstancesExpanded(const Screen &screen, const Project &project)
{
    if (isAssembled(screen))
        return screen;
    Screen whole = screen;
    whole.fields.clear();
    whole.items.clear();
    QStringList names = screen.elementNames();
    const auto add = [&](const Element &element) {
        (element.isOnCells() ? whole.fields : whole.items).append(element);
    };
    for (const Element &element : screen.elements()) {
        if (!element.isOnCells() && element.onDots().isLeftOut)
            continue;
        const Screen *component =
            element.is<kind::Instance>()
                ? project.find(Screen::Component, element.as<kind::Instance>().component)
                : nullptr;
        if (!component) {
            add(element);
            continue;
        }
        const Screen parts = partsOfInstance(element, *component, project);
        layUnder(whole.cells, parts.cells);
        layUnder(whole.attributes, parts.attributes);
        for (Element part : parts.elements()) {
            names.append(part.name = freeName(names, part.name, {}));
            if (part.isOnCells() || !part.onDots().isLeftOut)
                add(part);
        }
    }
    return whole;
}

Screen layOverMaster(const Screen &screen, const Screen &master, const Fonts &fonts)
{
    Screen under = master;
    overrideLabels(under, screen.overrides, fonts);
    const QStringList ownNames = screen.elementNames();
    for (Elements *layer : {&under.fields, &under.items}) {
        for (Element &element : *layer) {
            element.origin.master = master.name;
            if (element.origin.element.isEmpty())
                element.origin.element = element.name;
            if (ownNames.contains(element.name))
                element.name =
                    freeName(ownNames + under.elementNames(), master.name + ' ' + element.name, {});
        }
    }

    Screen whole = screen;
    layUnder(whole.cells, withoutRunsUnder(screen, master.cells));
    layUnder(whole.attributes, master.attributes);
    layDotsUnder(whole, under);
    whole.fields = under.fields + screen.fields;
    whole.items = under.items + screen.items;
    whole.mode = screen.mode == Screen::Or ? master.mode : screen.mode;
    whole.navigation.keys = master.navigation.keys;
    whole.navigation.keys.insert(screen.navigation.keys);
    // The screen that a master's timeout leads to would only lead to itself.
    if (const auto &timeout = master.navigation.timeout;
        timeout && !screen.navigation.timeout && timeout->response != Response{.screen = screen.name})
        whole.navigation.timeout = timeout;
    return whole;
}

Screen assemble(const Project &project, const Screen &screen)
{
    const Screen expanded = withInstancesExpanded(screen, project);
    const Screen *master = project.find(Screen::Master, screen.master);
    return master ? layOverMaster(expanded, withInstancesExpanded(*master, project), project.usableFonts())
                  : expanded;
}

Elements labelsOf(const Screen &shared, const Project &project)
{
    Screen whole = shared;
    for (Element &item : whole.items)
        item.onDots().isLeftOut = false;
    Elements labels = withInstancesExpanded(whole, project).elements();
    labels.removeIf([](const Element &element) { return !element.is<kind::Label>(); });
    return labels;
}

} // namespace lcd

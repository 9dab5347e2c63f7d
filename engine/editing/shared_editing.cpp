#include "engine/editing/shared_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/cell_editing.h"
#include "engine/editing/picture_library.h"
#include "engine/editing/variable_editing.h"
#include "engine/model/limits.h"
#include "engine/scene/assembly.h"
#include <QRegularExpression>

namespace lcd {
namespace {

template <typename T>
void copyContent(const Grid<T> &from, Grid<T> &to)
{
    for (const QPoint place : pointsIn(from.rect())) {
        if (from.at(place) != T{})
            to.put(place, from.at(place));
    }
}

/// Masters and components have one frame.
void moveItems(Screen &from, const ItemIndexes &indexes, Screen &to)
{
    for (const int index : indexes) {
        Element item = from.items.at(index);
        item.onDots().frame.reset();
        addElement(to, item);
    }
    removeItems(from, indexes);
}

void moveCells(Screen &from, QRect area, Screen &to)
{
    const Screen block = copyBlock(from, area);
    if (block.cells.isBlank() && block.fields.isEmpty())
        throw Error(Tr::tr("Select some text or fields first"));
    placeBlock(to, area.topLeft(), block);
    clearBlock(from, area);
}

const Screen &addComponent(Project &project, int screen, Screen component)
{
    if (project.screens.at(screen).role == Screen::Component ||
        std::ranges::any_of(component.elements(), &Element::is<kind::Instance>))
        throw Error(Tr::tr("A component cannot hold another; detach the inner one first"));
    component.name = Tr::tr("component");
    return project.screens.at(project.insertScreen(int(project.screens.size()), component));
}

void countUp(Overrides &overrides, const Elements &labels)
{
    static const QRegularExpression numbered(R"(^(.*?)(\d{1,6})$)");
    for (const Element &label : labels) {
        const QRegularExpressionMatch match =
            numbered.match(overrides.value(label.name, label.as<kind::Label>().text));
        if (match.hasMatch())
            overrides[label.name] =
                match.captured(1) +
                QString::number(match.captured(2).toInt() + 1).rightJustified(match.capturedLength(2), '0');
    }
}

int masterFor(Project &project, int screen)
{
    if (project.screens.at(screen).role != Screen::Shown)
        throw Error(Tr::tr("Only a screen can lie on a master"));
    if (project.screens.at(screen).master.isEmpty()) {
        const int added = project.insertScreen(int(project.screens.size()),
                                               {.name = Tr::tr("master"), .role = Screen::Master});
        project.screens[screen].master = project.screens.at(added).name;
    }
    return project.indexOfScreen(project.screens.at(screen).master);
}

/// A label that kept its place among as many labels has been renamed.
Overrides followed(const Overrides &overrides, const Elements &before, const Elements &after)
{
    Overrides kept;
    for (auto entry = overrides.cbegin(); entry != overrides.cend(); ++entry) {
        int index = indexOfName(after, entry.key());
        if (index < 0 && before.size() == after.size())
            index = indexOfName(before, entry.key());
        if (index >= 0)
            kept.insert(after[index].name, entry.value());
    }
    return kept;
}

} // namespace

int makeComponentOfItems(Project &project, int screen, const ItemIndexes &indexes)
{
    Screen component{.role = Screen::Component};
    moveItems(project.screens[screen], indexes, component);
    const Element instance = instanceOf(addComponent(project, screen, component), project.config);
    Screen &target = project.screens[screen];
    target.items.move(addElement(target, instance), indexes.first());
    return indexes.first();
}

int makeComponentOfCells(Project &project, int screen, QRect area)
{
    Screen component{.role = Screen::Component};
    moveCells(project.screens[screen], area, component);
    const Element instance = instanceOf(addComponent(project, screen, component), project.config);
    return addElement(project.screens[screen], instance);
}

Element instanceOf(const Screen &component, const ModuleConfig &config)
{
    const bool isOnCells =
        !component.fields.isEmpty() || !component.cells.isBlank() || !config.traits().hasPixels;
    const QRect bounds = boundsOfComponent(component, config, isOnCells);
    if (isOnCells)
        return {component.name, OnCells{bounds.topLeft()},
                kind::Instance{.component = component.name, .cells = bounds.size()}};
    return {component.name, OnDots{bounds}, kind::Instance{component.name}};
}

void detachInstance(Project &project, int screen, const QString &name)
{
    Screen target = project.screens.at(screen);
    const bool isOnCells = indexOfName(target.fields, name) >= 0;
    Elements &layer = isOnCells ? target.fields : target.items;
    int place = indexOfName(layer, name);
    const Element instance = layer.takeAt(place);
    const Screen *component = project.find(Screen::Component, instance.as<kind::Instance>().component);
    const Screen parts = component ? partsOfInstance(instance, *component, project) : Screen();
    copyContent(parts.cells, target.cells);
    copyContent(parts.attributes, target.attributes);
    for (Element part : parts.elements()) {
        part.origin = {};
        const int added = addElement(target, part);
        if (part.isOnCells() == isOnCells)
            layer.move(added, place++);
    }
    project.screens[screen] = target;
}

void repeatInstance(Project &project, int screen, const QString &name, int count, int pitch)
{
    const Elements elements = project.screens.at(screen).elements();
    Element row = elements[indexOfName(elements, name)];
    auto &instance = row.as<kind::Instance>();
    const int end = instance.index + count;
    if (end > limits::arrayLength)
        throw Error(formatted(Tr::tr("An array has at most %1 members"), limits::arrayLength));
    Screen &component = project.screens[project.indexOfScreen(instance.component)];
    for (Elements *layer : {&component.fields, &component.items}) {
        for (Element &part : *layer) {
            if (part.traits().hasSetter && !part.binding.variable.isSet())
                makeVariableOf(project, part);
            const VariableRef &shown = part.binding.variable;
            if (const int index =
                    indexOfName(project.variables, instance.variables.value(shown.name, shown.name));
                index >= 0 && project.variables[index].values.size() < shown.index + end)
                setMemberCount(project.variables[index], shown.index + end);
        }
    }
    const QPoint step(0, pitch);
    const Elements labels = labelsOf(component, project);
    while (++instance.index < end) {
        countUp(instance.overrides, labels);
        if (row.isOnCells())
            row.onCells().cell += step;
        else
            row.moveBy(step);
        if (row.isOnCells() && row.box().bottom() >= limits::cells.height())
            throw Error(formatted(Tr::tr("A screen holds at most %1 cells"), toText(limits::cells)));
        addElement(project.screens[screen], row);
    }
}

int moveItemsToMaster(Project &project, int screen, const ItemIndexes &indexes)
{
    const int master = masterFor(project, screen);
    moveItems(project.screens[screen], indexes, project.screens[master]);
    return master;
}

int moveCellsToMaster(Project &project, int screen, QRect area)
{
    const int master = masterFor(project, screen);
    moveCells(project.screens[screen], area, project.screens[master]);
    return master;
}

void setMaster(Project &project, int screen, const QString &name)
{
    const Screen *master = project.find(Screen::Master, name);
    const Elements labels = master ? labelsOf(*master, project) : Elements();
    project.screens[screen].master = name;
    project.screens[screen].overrides = followed(project.screens.at(screen).overrides, labels, labels);
}

QList<int> usersOf(const Project &project, const Screen &shared)
{
    const auto isInstance = [&](const Element &element) {
        return element.is<kind::Instance>() && element.as<kind::Instance>().component == shared.name;
    };
    QList<int> users;
    for (int index = 0; index < project.screens.size(); ++index) {
        const Screen &screen = project.screens[index];
        if (screen.master == shared.name || std::ranges::any_of(screen.elements(), isInstance))
            users.append(index);
    }
    return users;
}

void changeInstances(Project &project, const std::function<void(Element &)> &visit)
{
    if (project.countOf(Screen::Component) == 0)
        return;
    project.screens.changeEach([&](Screen &screen) {
        for (Elements *layer : {&screen.fields, &screen.items}) {
            if (std::ranges::none_of(std::as_const(*layer), &Element::is<kind::Instance>))
                continue;
            for (Element &element : *layer) {
                if (element.is<kind::Instance>())
                    visit(element);
            }
        }
    });
}

void fitInstances(Project &project)
{
    changeInstances(project, [&](Element &element) {
        auto &instance = element.as<kind::Instance>();
        const Screen *component = project.find(Screen::Component, instance.component);
        if (!component)
            return;
        const QSize size = boundsOfComponent(*component, project.config, element.isOnCells()).size();
        if (element.isOnCells())
            instance.cells = size;
        else
            element.setBox({element.box().topLeft(), size});
    });
}

void followSharedEdits(Project &project, const Project &before)
{
    changeInstances(project, [&](Element &element) {
        auto &instance = element.as<kind::Instance>();
        const Screen *was = before.find(Screen::Component, instance.component);
        const Screen *now = project.find(Screen::Component, instance.component);
        if (!was || !now || was == now)
            return;
        instance.overrides = followed(instance.overrides, labelsOf(*was, before), labelsOf(*now, project));
        const QPoint shift = boundsOfComponent(*now, project.config, element.isOnCells()).topLeft() -
                             boundsOfComponent(*was, project.config, element.isOnCells()).topLeft();
        if (element.isOnCells())
            element.onCells().cell =
                cornerWithin({element.onCells().cell + shift, QSize(1, 1)}, limits::cells);
        else
            element.moveBy(shift);
    });
    fitInstances(project);
    for (int index = project.firstOf(Screen::Master); index < project.firstOf(Screen::Component); ++index) {
        const Screen master = project.screens.at(index);
        const Screen *was = before.find(Screen::Master, master.name);
        const Elements labels = labelsOf(master, project);
        const Elements earlier = was ? labelsOf(*was, before) : labels;
        for (const int user : labels == earlier ? QList<int>() : usersOf(project, master))
            project.screens[user].overrides = followed(project.screens.at(user).overrides, earlier, labels);
    }
}

void copySharedParts(const Screen &user, const Project &from, Project &to)
{
    Screens users{user};
    for (const Element &element : user.elements()) {
        const Screen *component = element.is<kind::Instance>()
                                      ? from.find(Screen::Component, element.as<kind::Instance>().component)
                                      : nullptr;
        if (component && to.indexOfScreen(component->name) < 0) {
            to.insertScreen(INT_MAX, *component);
            users.append(*component);
        }
    }
    for (const Screen &screen : std::as_const(users)) {
        for (const QString &name : picturesNamedIn(screen, from.variables)) {
            if (const int index = indexOfName(from.pictures, name);
                index >= 0 && indexOfName(to.pictures, name) < 0)
                addPicture(to, from.pictures[index]);
        }
        for (const Element &item : screen.items) {
            for (int font = indexOfName(from.fonts, item.onDots().font);
                 font >= 0 && indexOfName(to.fonts, from.fonts[font].name) < 0;
                 font = indexOfName(from.fonts, from.fonts[font].fallback))
                to.addFont(from.fonts[font]);
        }
    }
}

void checkSharedParts(const Project &project)
{
    for (qsizetype index = project.countOf(Screen::Shown); index < project.screens.size(); ++index) {
        const Screen &shared = project.screens[index];
        if (shared.frames.size() > 1)
            throw Error(Tr::tr("A master or a component has one frame; add frames to a screen instead"));
        if (shared.role == Screen::Component &&
            std::ranges::any_of(shared.elements(), &Element::is<kind::Instance>))
            throw Error(Tr::tr("A component cannot hold another; detach the inner one first"));
    }
}

} // namespace lcd

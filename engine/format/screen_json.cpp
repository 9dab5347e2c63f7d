#include "engine/format/screen_json.h"

#include "engine/base/parallel.h"
#include "engine/editing/shared_editing.h"
#include "engine/format/element_json.h"
#include "engine/format/interface_json.h"
#include "engine/format/json_lists.h"
#include "engine/format/layer_json.h"
#include "engine/model/limits.h"
#include "engine/scene/assembly.h"

namespace lcd::json {
namespace {

/// These are in the order of Screen::Role.
const QStringList listNames{"screens", "masters", "components"};

Cursor readCursor(const JsonNode &node)
{
    if (!node.exists())
        return {};
    node.allowOnly({"row", "column", "shown", "blinks", "height"});
    return {readCellPlace(node), node["shown"].flagOr(false), node["blinks"].flagOr(false),
            node["height"].integerOr(1, 1, 8)};
}

QJsonObject writeCursor(const Cursor &cursor)
{
    QJsonObject object{{"shown", cursor.shown}, {"blinks", cursor.blinks}};
    writeCellPlace(object, cursor.cell);
    if (cursor.height != 1)
        object["height"] = cursor.height;
    return object;
}

QList<Frame> readFrames(const JsonNode &screen)
{
    if (screen["frames"].exists() && screen["dots"].exists())
        throw screen.error(Tr::tr("expected either \"dots\" or \"frames\""));
    QList<Frame> frames;
    for (const JsonNode &node : screen["frames"].list(limits::frames)) {
        node.allowOnly({"dots", "milliseconds"});
        frames.append({readDots(node["dots"], limits::dots),
                       node["milliseconds"].integer(limits::shortestStep, limits::longestStep)});
    }
    return frames.isEmpty() ? QList<Frame>{{readDots(screen["dots"], limits::dots)}} : frames;
}

void writeFrames(QJsonObject &owner, const QList<Frame> &frames, int glassWidth)
{
    const auto dotsOf = [&](const Frame &frame) { return writeDots(trimmed(frame.dots, glassWidth)); };
    if (frames.size() == 1) {
        if (!frames[0].dots.isBlank())
            owner["dots"] = dotsOf(frames[0]);
        return;
    }
    QJsonArray written;
    for (const Frame &frame : frames)
        written.append(QJsonObject{{"milliseconds", frame.milliseconds}, {"dots", dotsOf(frame)}});
    owner["frames"] = written;
}

Member notesMember(QString &notes)
{
    const auto read = [&notes](const JsonNode &node) {
        notes = node.textOr({}).normalized(QString::NormalizationForm_C);
        if (notes.size() > limits::notesLength)
            throw node.error(
                formatted(Tr::tr("longer than the limit of %1 characters"), limits::notesLength));
    };
    return {"notes", read, [&notes] { return notes; }};
}

/// Gives the settings that a screen of its role has.
Members membersOf(Screen &screen)
{
    const Members notes{notesMember(screen.notes)};
    if (screen.role == Screen::Component)
        return notes;
    const Members members = notes + wayMembers(screen.navigation) +
                            Members{choiceMember("mode", screen.mode, {"or", "xor", "and", "attributes"})};
    if (screen.role == Screen::Master)
        return members;
    return members + openingMembers(screen.navigation) +
           Members{flagMember("textOn", screen.textOn), flagMember("graphicsOn", screen.graphicsOn),
                   nameMember("group", screen.group), nameMember("master", screen.master),
                   textsByNameMember("overrides", screen.overrides)};
}

Screen readScreen(const JsonNode &node, Screen::Role role, const std::u32string &ownShapes)
{
    Screen screen{.role = role};
    readMembers(node, membersOf(screen),
                QStringList{"name", "text", "cells", "dots", "items", "attributes", "fields"} +
                    (role == Screen::Shown ? QStringList{"frames", "cursor"} : QStringList()));
    screen.name = readName(node["name"]);
    screen.cells = readCells(node, ownShapes);
    screen.frames = readFrames(node);
    screen.items = readNamedList(node["items"], limits::items, readElementOnDots);
    screen.attributes = readAttributes(node["attributes"]);
    screen.fields = readNamedList(node["fields"], limits::fields, readElementOnCells);
    screen.cursor = readCursor(node["cursor"]);
    for (const Element &item : std::as_const(screen.items)) {
        if (item.onDots().frame >= screen.frames.size())
            throw node["items"].error(
                Tr::tr("\"%1\" is in a frame that the screen does not have").arg(item.name));
        if (indexOfName(screen.fields, item.name) >= 0)
            throw node["items"].error(Tr::tr("\"%1\" is used twice").arg(item.name));
    }
    return screen;
}

QJsonObject writeScreen(const Screen &screen, const ModuleConfig &config)
{
    Screen actual = screen;
    Screen usual{.role = screen.role};
    QJsonObject object = writeMembers(membersOf(actual), membersOf(usual));
    object["name"] = screen.name;
    writeCells(object, screen.cells);
    writeFrames(object, screen.frames, config.dots().width());
    writeList(object, "items", screen.items, writeElement);
    if (!screen.attributes.isBlank())
        object["attributes"] = writeAttributes(trimmed(screen.attributes, config.cells().width()));
    writeList(object, "fields", screen.fields, writeElement);
    if (screen.cursor != Cursor())
        object["cursor"] = writeCursor(screen.cursor);
    return object;
}

void checkOverrides(const JsonNode &node, const Overrides &overrides, const Screen *shared,
                    const Project &project)
{
    const Elements labels = shared && !overrides.isEmpty() ? labelsOf(*shared, project) : Elements();
    for (const QString &name : overrides.keys()) {
        if (indexOfName(labels, name) < 0)
            throw node.error(formatted(Tr::tr("there is no label \"%1\" to override"), name));
    }
}

void checkSharedParts(const JsonNode &node, const Screen &screen, const Project &project)
{
    const Screen *master = project.find(Screen::Master, screen.master);
    if (!master && !screen.master.isEmpty())
        throw node["master"].error(formatted(Tr::tr("there is no master \"%1\""), screen.master));
    checkOverrides(node["overrides"], screen.overrides, master, project);
    for (const Element &element : screen.elements()) {
        const auto *instance = std::get_if<kind::Instance>(&element.kind);
        if (!instance)
            continue;
        const JsonNode list = node[element.isOnCells() ? "fields" : "items"];
        const Screen *component = project.find(Screen::Component, instance->component);
        if (screen.role == Screen::Component)
            throw list.error(Tr::tr("a component cannot hold another"));
        if (!component)
            throw list.error(formatted(Tr::tr("there is no component \"%1\""), instance->component));
        checkOverrides(list, instance->overrides, component, project);
    }
}

} // namespace

void readScreens(const JsonNode &root, Project &project, const std::u32string &ownShapes,
                 const Progress &progress)
{
    QList<JsonNode> entries;
    QList<Screen::Role> roles;
    for (const Screen::Role role : {Screen::Shown, Screen::Master, Screen::Component}) {
        entries += root[listNames[role]].list(limits::screens - entries.size());
        roles.resize(entries.size(), role);
    }
    if (!roles.contains(Screen::Shown))
        throw root["screens"].error(Tr::tr("a project has at least one screen"));
    // They are most of a large project.
    QList<Screen> screens(entries.size());
    Screen *const places = screens.data();
    forEachIndex(
        entries.size(),
        [&](qsizetype index) { places[index] = readScreen(entries.at(index), roles.at(index), ownShapes); },
        progress);
    checkNamesDiffer(screens, entries);
    project.screens = Screens(screens);
    for (qsizetype index = screens.size() - 1; index >= 0; --index)
        checkSharedParts(entries[index], screens[index], project);
    fitInstances(project);
}

void writeScreens(QJsonObject &root, const Project &project, const Progress &progress)
{
    QMap<QString, QJsonArray> lists;
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        report(progress, index, project.screens.size());
        lists[listNames[project.screens[index].role]].append(
            writeScreen(project.screens[index], project.config));
    }
    for (auto list = lists.cbegin(); list != lists.cend(); ++list)
        root[list.key()] = list.value();
}

} // namespace lcd::json

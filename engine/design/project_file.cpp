#include "engine/design/project_file.h"

#include "engine/base/json_writer.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/design/field_json.h"
#include "engine/design/layer_json.h"
#include "engine/design/limits.h"

#include <QSet>

namespace lcd {
namespace {

constexpr int formatVersion = 1;
constexpr qint64 largestFile = 256 * megabyte;
const QString formatMarker = "lcdstudio-project";
const QStringList modeNames{"or", "xor", "and", "attributes"};

const QStringList keyOrder =
    QString(
        "format version module id name kind rom font ramKilobytes row column length rows value minimum "
        "maximum mode "
        "textOn graphicsOn cursor text cells fields character slot automatic dots attributes screens glyphs")
        .split(' ');

Setup readSetup(const JsonNode &node)
{
    node.allowOnly({"id", "rom", "font", "ramKilobytes", "glass", "descriptor"});
    const QString id = node["id"].text();
    const bool embedded = node["descriptor"].exists();
    Setup setup(embedded ? std::make_shared<const ModuleSpec>(ModuleSpec::read(node["descriptor"]))
                         : Catalogue().find(id));
    if (node["rom"].exists())
        setup.setRom(node["rom"].text());
    if (node["font"].exists())
        setup.setFont(node["font"].text());
    if (node["glass"].exists())
        setup.setVariant(node["glass"].text());
    if (node["ramKilobytes"].exists())
        setup.setRamKilobytes(node["ramKilobytes"].integer(2, 64));
    return setup;
}

QJsonObject writeSetup(const Setup &setup)
{
    QJsonObject object{{"id", setup.spec().id},
                       {"rom", setup.rom().id()},
                       {"font", setup.font()},
                       {"glass", setup.variant().id()}};
    if (setup.traits().isGraphic)
        object["ramKilobytes"] = setup.ramKilobytes();
    // The project then opens on a machine that lacks the user's descriptor.
    if (!setup.spec().isBuiltIn)
        object["descriptor"] = setup.spec().descriptor;
    return object;
}

Cursor readCursor(const JsonNode &node)
{
    if (!node.exists())
        return {};
    node.allowOnly({"row", "column", "shown", "blinks", "height"});
    return {json::readCellPlace(node), node["shown"].flagOr(false), node["blinks"].flagOr(false),
            node["height"].integerOr(1, 1, 8)};
}

QJsonObject writeCursor(const Cursor &cursor)
{
    QJsonObject object{{"shown", cursor.shown}, {"blinks", cursor.blinks}};
    json::writeCellPlace(object, cursor.cell);
    if (cursor.height != 1)
        object["height"] = cursor.height;
    return object;
}

template <typename Named>
QList<Named> readNamedList(const JsonNode &node, int longest, Named (*read)(const JsonNode &))
{
    QList<Named> all;
    QSet<QString> names;
    for (const JsonNode &entry : node.list(longest)) {
        all.append(read(entry));
        if (names.contains(all.last().name))
            throw entry["name"].error(filled(Tr::tr("\"%1\" is used twice"), all.last().name));
        names.insert(all.last().name);
    }
    return all;
}

Screen readScreen(const JsonNode &node)
{
    node.allowOnly(
        {"name", "mode", "textOn", "graphicsOn", "cursor", "text", "cells", "dots", "attributes", "fields"});
    return {.name = json::readName(node["name"]),
            .cells = json::readCells(node),
            .dots = json::readDots(node["dots"], limits::dots),
            .attributes = json::readAttributes(node["attributes"]),
            .fields = readNamedList(node["fields"], limits::fields, json::readField),
            .cursor = readCursor(node["cursor"]),
            .mode = node["mode"].choiceOr(Screen::Or, modeNames),
            .textOn = node["textOn"].flagOr(true),
            .graphicsOn = node["graphicsOn"].flagOr(true)};
}

QJsonObject writeScreen(const Screen &screen, const Setup &setup)
{
    QJsonObject object{{"name", screen.name}};
    json::writeCells(object, screen.cells);
    if (const Bitmap dots = json::trimmed(screen.dots, setup.dots().width()); dots.height() > 0)
        object["dots"] = json::writeDots(dots);
    if (!screen.attributes.isBlank())
        object["attributes"] = json::writeAttributes(json::trimmed(screen.attributes, setup.cells().width()));
    QJsonArray fields;
    for (const Field &field : screen.fields)
        fields.append(json::writeField(field));
    if (!fields.isEmpty())
        object["fields"] = fields;
    if (screen.cursor != Cursor())
        object["cursor"] = writeCursor(screen.cursor);
    if (screen.mode != Screen::Or)
        object["mode"] = modeNames[screen.mode];
    if (!screen.textOn)
        object["textOn"] = false;
    if (!screen.graphicsOn)
        object["graphicsOn"] = false;
    return object;
}

Glyph readGlyph(const JsonNode &node)
{
    node.allowOnly({"name", "dots", "slot", "character", "automatic"});
    Glyph glyph{json::readName(node["name"]), json::readDots(node["dots"], limits::glyphDots)};
    if (node["slot"].exists())
        glyph.pinnedSlot = node["slot"].integer(0, 255);
    glyph.character = json::readCharacterOr(node["character"], 0);
    glyph.isAutomatic = node["automatic"].flagOr(false);
    return glyph;
}

QJsonObject writeGlyph(const Glyph &glyph)
{
    QJsonObject object{{"name", glyph.name}, {"dots", json::writeDots(glyph.dots)}};
    if (glyph.pinnedSlot)
        object["slot"] = *glyph.pinnedSlot;
    if (glyph.character != 0)
        object["character"] = toText(glyph.character);
    if (glyph.isAutomatic)
        object["automatic"] = true;
    return object;
}

void checkFormat(const JsonNode &root)
{
    if (root.value()["format"] != formatMarker)
        throw Error(Tr::tr("this is not an LCD Studio project"));
    if (const int version = root["version"].integer(1, INT_MAX); version > formatVersion) {
        throw Error(
            filled(Tr::tr("it needs an LCD Studio that reads format version %1; this one reads up to %2"),
                   version, formatVersion));
    }
}

} // namespace

QByteArray formatProject(const Project &project)
{
    QJsonArray screens;
    for (const Screen &screen : project.screens)
        screens.append(writeScreen(screen, project.setup));
    QJsonArray glyphs;
    for (const Glyph &glyph : project.glyphs)
        glyphs.append(writeGlyph(glyph));
    return toDiffableJson({{"format", formatMarker},
                           {"version", formatVersion},
                           {"module", writeSetup(project.setup)},
                           {"screens", screens},
                           {"glyphs", glyphs}},
                          keyOrder);
}

Project parseProject(const QString &text)
{
    const JsonNode root = JsonNode::parse(text);
    checkFormat(root);
    root.allowOnly({"format", "version", "module", "screens", "glyphs"});
    Project project{readSetup(root["module"]), readNamedList(root["screens"], limits::screens, readScreen),
                    readNamedList(root["glyphs"], limits::glyphs, readGlyph)};
    if (project.screens.isEmpty())
        throw root["screens"].error(Tr::tr("a project has at least one screen"));
    return project;
}

Project loadProject(const QString &path)
{
    const QString text = readTextFile(path, {}, largestFile);
    try {
        return parseProject(text);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

void saveProject(const Project &project, const QString &path)
{
    const QByteArray contents = formatProject(project);
    if (contents.size() > largestFile)
        throw Error(filled(Tr::tr("Cannot write %1: a project file holds at most %2 MB"), path,
                           largestFile / megabyte));
    writeFile(path, contents);
}

} // namespace lcd

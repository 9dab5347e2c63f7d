#include "engine/format/project_file.h"

#include "engine/base/json_writer.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/editing/picture_library.h"
#include "engine/editing/shared_editing.h"
#include "engine/format/font_json.h"
#include "engine/format/format_versions.h"
#include "engine/format/json_lists.h"
#include "engine/format/json_members.h"
#include "engine/format/language_json.h"
#include "engine/format/layer_json.h"
#include "engine/format/module_json.h"
#include "engine/format/picture_json.h"
#include "engine/format/screen_json.h"
#include "engine/format/variable_json.h"
#include "engine/model/limits.h"

#include <QSet>

namespace lcd {
namespace {

constexpr qint64 largestFile = limits::fileMegabytes * megabyte;
const QStringList keyOrder =
    QString(
        "target id name kind component master group notes format version needsRelease module languages "
        "cellFont export "
        "rom font "
        "ramKilobytes row "
        "column code "
        "advance x y toX toY width height length rows value minimum maximum mode textOn graphicsOn cursor "
        "original context text variable set to add screen back action popup keys timeout cells fields items "
        "character slot "
        "automatic milliseconds ascent descent fixed fallback notice place dots frames attributes variables "
        "masters "
        "components screens glyphs "
        "fonts translations")
        .split(' ');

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

json::Members guideMembers(Guides &guides)
{
    const auto memberOf = [](const QString &key, QList<int> &edges, int most) {
        const auto read = [&edges, most](const JsonNode &node) {
            for (const JsonNode &edge : node.list(limits::guides))
                edges.append(edge.integer(0, most));
        };
        const auto write = [&edges] {
            QJsonArray written;
            std::copy(edges.cbegin(), edges.cend(), std::back_inserter(written));
            return written;
        };
        return json::Member{key, read, write, true};
    };
    return {memberOf("x", guides.columns, limits::dots.width()),
            memberOf("y", guides.rows, limits::dots.height())};
}

QJsonObject writeExportSettings(const ExportSettings &settings)
{
    QJsonObject object;
    const QMap<QString, QString> map = settings.toMap();
    for (auto entry = map.begin(); entry != map.end(); ++entry)
        object[entry.key()] = entry.value();
    return object;
}

ExportSettings readExportSettings(const JsonNode &node)
{
    ExportSettings settings;
    settings.target = ExportSettings::Target(node["target"].choice(ExportSettings::targetNames()));
    for (const QString &key : node.value().toObject().keys()) {
        const QString value = node[key].text();
        try {
            settings.set(key, value);
        } catch (const Error &error) {
            throw node.error(error.message());
        }
    }
    return settings;
}

} // namespace

QByteArray formatProject(const Project &project, const Progress &progress)
{
    QJsonArray glyphs;
    for (const Glyph &glyph : project.glyphs)
        glyphs.append(writeGlyph(glyph));
    QJsonObject root = FormatVersions::known().heading();
    root["module"] = json::writeConfig(project.config);
    json::writeScreens(root, project, partOf(progress, 0, 0.6));
    root["glyphs"] = glyphs;
    if (!project.cellFont.isEmpty())
        root["cellFont"] = project.cellFont;
    if (Guides guides = project.guides; guides != Guides())
        root["guides"] = json::writeMembers(guideMembers(guides), guideMembers(guides));
    if (project.exportSettings)
        root["export"] = writeExportSettings(*project.exportSettings);
    json::writeLanguages(root, project.languages);
    json::writeList(root, "variables", project.variables, json::writeVariable);
    json::writeList(root, "pictures", project.pictures, json::writeArtwork);
    json::writeList(root, "fonts", project.fonts, json::writeFont);
    return toDiffableJson(root, keyOrder);
}

Project parseProject(const QByteArray &file, const Progress &progress)
{
    const JsonNode root = FormatVersions::known().upgrade(JsonNode::parse(file));
    root.allowOnly({"format", "version", "needsRelease", "module", "screens", "glyphs", "fonts", "cellFont",
                    "export", "variables", "masters", "components", "guides", "pictures", "languages",
                    "translations"});
    Project project{json::readConfig(root["module"]),
                    {},
                    json::readNamedList(root["glyphs"], limits::glyphs, readGlyph),
                    json::readNamedList(root["fonts"], limits::fonts, json::readFont),
                    tidyName(root["cellFont"].textOr({}))};
    std::u32string ownShapes = fontNamed(project.fonts, project.cellFont).glyphs.codes();
    for (const Glyph &glyph : std::as_const(project.glyphs))
        ownShapes += glyph.character;
    std::ranges::sort(ownShapes);
    project.variables = json::readNamedList(root["variables"], limits::variables, json::readVariable);
    project.pictures = json::readNamedList(root["pictures"], limits::pictures, json::readNamedArtwork);
    json::readScreens(root, project, ownShapes, partOf(progress, 0.3, 1));
    json::readLanguages(root, project);
    adoptNamedFonts(project);
    followPictures(project);
    fitInstances(project);
    if (!project.cellFont.isEmpty() && indexOfName(project.fonts, project.cellFont) < 0)
        throw root["cellFont"].error(formatted(Tr::tr("there is no font \"%1\""), project.cellFont));
    for (const JsonNode &font : root["fonts"].list(limits::fonts)) {
        if (const QString name = tidyName(font["fallback"].textOr({}));
            !name.isEmpty() && indexOfName(project.fonts, name) < 0)
            throw font["fallback"].error(formatted(Tr::tr("there is no font \"%1\""), name));
    }
    for (const Locale &language : std::as_const(project.languages)) {
        for (const QString &name : language.fonts.values() + QStringList(language.cellFont)) {
            if (!name.isEmpty() && indexOfName(project.fonts, name) < 0)
                throw root["translations"][language.tag].error(
                    formatted(Tr::tr("there is no font \"%1\""), name));
        }
    }
    if (root["guides"].exists())
        json::readMembers(root["guides"], guideMembers(project.guides));
    if (root["export"].exists())
        project.exportSettings = readExportSettings(root["export"]);
    return project;
}

Project loadProject(const QString &path, const Progress &progress)
{
    const QByteArray file = readFile(path, largestFile);
    try {
        return parseProject(file, progress);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

void saveProject(const Project &project, const QString &path, const Progress &progress)
{
    const QByteArray contents = formatProject(project, progress);
    // What is saved must also open.
    try {
        if (contents.size() > largestFile)
            throw Error(formatted(Tr::tr("a project file holds at most %1 MB"), limits::fileMegabytes));
        JsonNode::checkValueCount(contents);
        qsizetype cells = 0;
        for (const Screen &screen : project.screens) {
            cells += qsizetype(screen.cells.extent().width()) * screen.cells.extent().height();
            for (const Element &field : screen.fields) {
                for (const Phrase &phrase : field.phrases())
                    cells += phrase.size();
            }
        }
        json::checkCellCount(cells);
    } catch (const Error &error) {
        throw Error(formatted(Tr::tr("Cannot write %1: %2"), path, error.message()));
    }
    report(progress, 9, 10);
    writeFile(path, contents);
}

} // namespace lcd

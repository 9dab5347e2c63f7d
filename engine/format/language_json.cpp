#include "engine/format/language_json.h"

#include "engine/base/wording.h"
#include "engine/format/layer_json.h"
#include "engine/model/languages.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

#include <QJsonArray>

namespace lcd::json {
namespace {

QString readTag(const JsonNode &node, const QString &text)
{
    const QString tag = tidyTag(text);
    if (tag.isEmpty())
        throw node.error(formatted(Tr::tr("\"%1\" is not a language tag, such as de or pt-BR"), text));
    return tag;
}

/// A text's markup may be many times longer than what it shows.
QString readMarkup(const JsonNode &node)
{
    const QString text = node.textOr({}).normalized(QString::NormalizationForm_C).trimmed();
    if (text.size() > limits::markupLength)
        throw node.error(formatted(Tr::tr("a text has at most %1 characters"), limits::markupLength));
    return text;
}

Member translationsMember(Locale &language)
{
    const auto read = [&language](const JsonNode &node) {
        for (const JsonNode &entry : node.list(limits::translations)) {
            entry.allowOnly({"original", "context", "text", "madeFor"});
            const TextKey key{readMarkup(entry["original"]), tidyName(entry["context"].textOr({}))};
            if (key.source.isEmpty() || language.texts.contains(key))
                throw entry["original"].error(
                    Tr::tr("expected a text that no other translation has, with this context"));
            language.translate(key, readMarkup(entry["text"]), readMarkup(entry["madeFor"]));
        }
    };
    const auto write = [&language] {
        QJsonArray written;
        for (auto entry = language.texts.cbegin(); entry != language.texts.cend(); ++entry) {
            QJsonObject object{{"original", entry.key().source}, {"text", entry->text}};
            if (!entry.key().context.isEmpty())
                object["context"] = entry.key().context;
            if (entry->isOutOfDate())
                object["madeFor"] = entry->madeFor;
            written.append(object);
        }
        return written;
    };
    return {"texts", read, write};
}

Members localeMembers(Locale &language)
{
    return {nameMember("name", language.name),
            characterMember("decimalSeparator", language.decimalSeparator),
            nameMember("rom", language.rom),
            nameMember("cellFont", language.cellFont),
            textsByNameMember("fonts", language.fonts),
            translationsMember(language)};
}

QRect readPlace(const JsonNode &node, bool isOnCells)
{
    if (isOnCells) {
        node.allowOnly({"row", "column", "length"});
        return {readCellPlace(node), QSize(node["length"].integer(1, limits::fieldLength), 1)};
    }
    node.allowOnly({"x", "y", "width", "height"});
    return {node["x"].integer(limits::itemRoom.left(), limits::itemRoom.right()),
            node["y"].integer(limits::itemRoom.top(), limits::itemRoom.bottom()),
            node["width"].integer(1, limits::itemRoom.width()),
            node["height"].integer(1, limits::itemRoom.height())};
}

QJsonObject writePlace(QRect place, bool isOnCells)
{
    if (!isOnCells)
        return {{"x", place.x()}, {"y", place.y()}, {"width", place.width()}, {"height", place.height()}};
    QJsonObject object{{"length", place.width()}};
    writeCellPlace(object, place.topLeft());
    return object;
}

void checkOwnPlaces(const JsonNode &root, const Project &project)
{
    const QStringList tags = tagsOf(project.languages).mid(1);
    for (const Screen &screen : project.screens) {
        for (const Element &element : screen.elements()) {
            for (const QString &tag : element.ownPlaces.keys()) {
                if (!tags.contains(tag))
                    throw root["languages"].error(formatted(Tr::tr("\"%1\" on screen \"%2\" has a place for "
                                                                   "\"%3\", which is not among the languages "
                                                                   "after the first"),
                                                            element.name, screen.name, tag));
            }
        }
    }
}

} // namespace

void readLanguages(const JsonNode &root, Project &project)
{
    for (const JsonNode &node : root["languages"].list(limits::languages)) {
        const QString tag = readTag(node, node.text());
        if (indexOfTag(project.languages, tag) >= 0)
            throw node.error(formatted(Tr::tr("\"%1\" is used twice"), tag));
        project.languages.append({tag});
    }
    for (const QString &key : root["translations"].keys()) {
        const JsonNode node = root["translations"][key];
        const int index = indexOfTag(project.languages, tidyTag(key));
        if (index < 0)
            throw node.error(formatted(Tr::tr("\"%1\" is not among the \"languages\""), key));
        readMembers(node, localeMembers(project.languages[index]));
        if (index == 0 && !project.languages[index].texts.isEmpty())
            throw node["texts"].error(
                Tr::tr("the first language is the one that the screens are written in"));
    }
    if (std::ranges::count_if(std::as_const(project.variables), &Variable::isLanguage) > 1)
        throw root["variables"].error(Tr::tr("only one variable can hold the language"));
    checkOwnPlaces(root, project);
    followLanguages(project);
}

void writeLanguages(QJsonObject &root, const Locales &languages)
{
    QJsonObject translations;
    for (Locale language : languages) {
        Locale usual;
        if (const QJsonObject object = writeMembers(localeMembers(language), localeMembers(usual));
            !object.isEmpty())
            translations[language.tag] = object;
    }
    if (!languages.isEmpty())
        root["languages"] = QJsonArray::fromStringList(tagsOf(languages));
    if (!translations.isEmpty())
        root["translations"] = translations;
}

Members languageMembers(Element &element)
{
    const auto read = [&element](const JsonNode &node) {
        for (const QString &key : node.keys())
            element.ownPlaces[readTag(node, key)] = readPlace(node[key], element.isOnCells());
    };
    const auto write = [&element] {
        QJsonObject object;
        for (auto place = element.ownPlaces.cbegin(); place != element.ownPlaces.cend(); ++place)
            object[place.key()] = writePlace(place.value(), element.isOnCells());
        return object;
    };
    return {nameMember("context", element.context), {"places", read, write}};
}

} // namespace lcd::json

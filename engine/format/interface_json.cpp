#include "engine/format/interface_json.h"

#include "engine/base/wording.h"
#include "engine/format/layer_json.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

namespace lcd::json {
namespace {

constexpr int32_t leastKnown = Value::unknown + 1;

Member referenceMember(const QString &key, VariableRef &variable)
{
    return {key,
            [&variable](const JsonNode &node) {
                variable = node.exists() ? VariableRef::parse(readName(node)) : VariableRef();
            },
            [&variable] { return variable.toString(); }};
}

Condition readCondition(const JsonNode &node)
{
    Condition condition;
    if (node.value().isString() || !node.exists()) {
        referenceMember({}, condition.variable).read(node);
        return condition;
    }
    node.allowOnly({"variable", "equals", "minimum", "maximum", "not"});
    condition.variable = VariableRef::parse(readName(node["variable"]));
    condition.isNegated = node["not"].flagOr(false);
    const bool hasRange = node["minimum"].exists() || node["maximum"].exists();
    if (hasRange && node["equals"].exists())
        throw node.error(Tr::tr("expected either \"equals\" or a range"));
    if (node["equals"].exists()) {
        condition.least = condition.most = node["equals"].integer(leastKnown, INT32_MAX);
    } else if (hasRange) {
        condition.least = node["minimum"].integerOr(leastKnown, leastKnown, INT32_MAX);
        condition.most = node["maximum"].integerOr(INT32_MAX, leastKnown, INT32_MAX);
    }
    return condition;
}

QJsonValue writeCondition(const Condition &condition)
{
    if (condition == Condition{condition.variable} || !condition.isSet())
        return condition.variable.toString();
    QJsonObject object{{"variable", condition.variable.toString()}};
    if (condition.isNegated)
        object["not"] = true;
    if (condition.least == condition.most) {
        object["equals"] = condition.least;
    } else if (condition.least != Condition().least || condition.most != Condition().most) {
        if (condition.least != leastKnown || condition.most == INT32_MAX)
            object["minimum"] = condition.least;
        if (condition.most != INT32_MAX)
            object["maximum"] = condition.most;
    }
    return object;
}

Member amountMember(const QString &key, Assignment &assignment, bool isRelative)
{
    const auto read = [&assignment, isRelative](const JsonNode &node) {
        if (!node.exists())
            return;
        assignment.amount = node.integer(leastKnown, INT32_MAX);
        assignment.isRelative = isRelative;
    };
    const auto write = [&assignment, isRelative] {
        return assignment.variable.isSet() && assignment.isRelative == isRelative
                   ? QJsonValue(assignment.amount)
                   : QJsonValue();
    };
    return {key, read, write};
}

Members responseMembers(Response &response)
{
    return {referenceMember("set", response.assignment.variable),
            amountMember("to", response.assignment, false),
            amountMember("add", response.assignment, true),
            nameMember("screen", response.screen),
            flagMember("back", response.goesBack),
            nameMember("edit", response.editedField),
            nameMember("action", response.action)};
}

void checkResponse(const JsonNode &node, const Response &response)
{
    if (int(node["to"].exists()) + int(node["add"].exists()) != int(node["set"].exists()))
        throw node.error(Tr::tr("expected \"set\" with either \"to\" or \"add\""));
    if (int(!response.screen.isEmpty()) + int(response.goesBack) + int(!response.editedField.isEmpty()) > 1)
        throw node.error(Tr::tr("expected only one of \"screen\", \"back\" and \"edit\""));
}

QJsonObject writeResponse(Response response)
{
    Response usual;
    return writeMembers(responseMembers(response), responseMembers(usual));
}

Members entryMembers(MenuEntry &entry)
{
    Members members{phraseMember("text", entry.text), conditionMember("shownIf", entry.shownIf),
                    conditionMember("lockedIf", entry.lockedIf), nameMember("context", entry.context)};
    members.first().isAlwaysWritten = true;
    const auto readSamples = [&entry](const JsonNode &node) {
        for (const QString &item : node.texts(limits::menuEntries, limits::nameLength))
            entry.sampleItems.append(item.normalized(QString::NormalizationForm_C));
    };
    switch (entry.role) {
    case MenuEntry::Command: return members + responseMembers(entry.response);
    case MenuEntry::Setting:
        members += {referenceMember("variable", entry.variable), flagMember("readOnly", entry.isReadOnly)};
        return members;
    case MenuEntry::Submenu: return members + Members{entriesMember(entry.entries)};
    case MenuEntry::List: break;
    }
    members += {nameMember("list", entry.list),
                {"samples", readSamples, [&entry] { return QJsonArray::fromStringList(entry.sampleItems); }}};
    return members + responseMembers(entry.response);
}

MenuEntry readEntry(const JsonNode &node)
{
    MenuEntry entry;
    if (node["variable"].exists())
        entry.role = MenuEntry::Setting;
    else if (node["entries"].exists())
        entry.role = MenuEntry::Submenu;
    else if (node["list"].exists())
        entry.role = MenuEntry::List;
    readMembers(node, entryMembers(entry));
    checkResponse(node, entry.response);
    return entry;
}

Member keysMember(QMap<QString, Response> &keys)
{
    const auto read = [&keys](const JsonNode &node) {
        const QStringList names = node.keys();
        if (names.size() > limits::keys)
            throw node.error(formatted(Tr::tr("a screen has at most %1 keys"), limits::keys));
        for (const QString &name : names) {
            if (tidyName(name).isEmpty() || keys.contains(tidyName(name)))
                throw node.error(formatted(Tr::tr("\"%1\" is not the name of another key"), name));
            Response &response = keys[tidyName(name)];
            readMembers(node[name], responseMembers(response));
            checkResponse(node[name], response);
        }
    };
    const auto write = [&keys] {
        QJsonObject object;
        for (auto key = keys.cbegin(); key != keys.cend(); ++key)
            object[key.key()] = writeResponse(key.value());
        return object;
    };
    return {"keys", read, write};
}

Member timeoutMember(std::optional<Timeout> &timeout)
{
    const auto read = [&timeout](const JsonNode &node) {
        if (!node.exists())
            return;
        Timeout &made = timeout.emplace();
        readMembers(node, responseMembers(made.response) +
                              Members{integerMember("milliseconds", made.milliseconds, limits::shortestStep,
                                                    limits::longestTimeout)});
        checkResponse(node, made.response);
    };
    const auto write = [&timeout] {
        if (!timeout)
            return QJsonValue();
        QJsonObject object = writeResponse(timeout->response);
        object["milliseconds"] = timeout->milliseconds;
        return QJsonValue(object);
    };
    return {"timeout", read, write};
}

} // namespace

Member conditionMember(const QString &key, Condition &condition)
{
    return {key, [&condition](const JsonNode &node) { condition = readCondition(node); },
            [&condition] { return writeCondition(condition); }};
}

Member entriesMember(QList<MenuEntry> &entries)
{
    const auto read = [&entries](const JsonNode &node) {
        for (const JsonNode &entry : node.list(limits::menuEntries))
            entries.append(readEntry(entry));
    };
    const auto write = [&entries] {
        QJsonArray written;
        for (MenuEntry entry : std::as_const(entries)) {
            MenuEntry usual{.role = entry.role};
            written.append(writeMembers(entryMembers(entry), entryMembers(usual)));
        }
        return written;
    };
    return {"entries", read, write, true};
}

Members bindingMembers(Element &element)
{
    Binding &binding = element.binding;
    if (element.is<kind::Menu>())
        return {};
    Members members{conditionMember("shownIf", binding.shownIf),
                    conditionMember("blinksIf", binding.blinksIf),
                    conditionMember("reversedIf", binding.reversedIf)};
    if (element.canShowVariable())
        members.append(referenceMember("variable", binding.variable));
    if (element.is<kind::Chart>())
        members.append(referenceMember("secondVariable", binding.secondSeries));
    if (element.traits().hasSetter)
        members.append(flagMember("editable", binding.isEditable));
    if (element.canMove() || element.overflow())
        members.append(conditionMember("movesIf", binding.movesIf));
    return members;
}

Members wayMembers(Navigation &navigation)
{
    return {keysMember(navigation.keys), timeoutMember(navigation.timeout)};
}

Members openingMembers(Navigation &navigation)
{
    return {flagMember("popup", navigation.isPopup),
            integerMember("margin", navigation.margin, 0, limits::cells.width()),
            flagMember("openedByFirmware", navigation.isOpenedByFirmware)};
}

} // namespace lcd::json

#include "engine/format/variable_json.h"

#include "engine/base/wording.h"
#include "engine/format/interface_json.h"
#include "engine/format/layer_json.h"
#include "engine/model/limits.h"

namespace lcd::json {
namespace {

const QString languageKind = "language";

Members conversionMembers(Conversion &conversion)
{
    return {
        conditionMember("when", conversion.when),
        integerMember("multiply", conversion.multiplier, -limits::conversionFactor, limits::conversionFactor),
        integerMember("divide", conversion.divisor, 1, limits::conversionFactor),
        integerMember("add", conversion.offset, -INT32_MAX), phraseMember("unit", conversion.unit)};
}

Member conversionMember(std::optional<Conversion> &conversion)
{
    const Conversion unchanged{.multiplier = 1, .divisor = 1};
    const auto read = [&conversion, unchanged](const JsonNode &node) {
        if (node.exists())
            readMembers(node, conversionMembers(conversion.emplace(unchanged)));
    };
    const auto write = [&conversion, usual = unchanged]() mutable {
        return conversion ? QJsonValue(writeMembers(conversionMembers(*conversion), conversionMembers(usual)))
                          : QJsonValue();
    };
    return {"conversion", read, write};
}

/// Gives all but its name, its kind and its values.
Members variableMembers(Variable &variable)
{
    const Members limitMembers{integerMember("minimum", variable.minimum, -INT32_MAX),
                               integerMember("maximum", variable.maximum, -INT32_MAX),
                               flagMember("wraps", variable.wraps)};
    const Members saved{flagMember("saved", variable.isSaved)};
    const Members context{nameMember("context", variable.context)};
    if (variable.isLanguage)
        return saved;
    switch (variable.kind) {
    case Variable::Number:
        return saved + context + limitMembers +
               Members{integerMember("step", variable.step, 1),
                       integerMember("decimals", variable.decimals, 0, limits::decimals),
                       phraseMember("unit", variable.unit), conversionMember(variable.conversion)};
    case Variable::Choice:
    case Variable::Switch:
        return saved + context +
               Members{phrasesMember(
                   "options", [&variable](const QList<Phrase> &all) { variable.options = all; },
                   [&variable] { return variable.options; })};
    case Variable::Text:
        return saved + Members{integerMember("length", variable.length, 1, limits::textLength),
                               textMember("alphabet", variable.alphabet)};
    case Variable::Series:
        return {
            integerMember("minimum", variable.minimum, -limits::sample, limits::sample),
            integerMember("maximum", variable.maximum, -limits::sample, limits::sample),
            {"length",
             [&variable](const JsonNode &node) { variable.length = node.integerOr(64, 2, limits::samples); },
             [&variable] { return variable.length; }, true},
            integerMember("decimals", variable.decimals, 0, limits::decimals),
            phraseMember("unit", variable.unit),
            context.first()};
    case Variable::Time: break;
    }
    return saved + limitMembers +
           Members{choiceMember("format", variable.timeFormat, Variable::timeFormatNames())};
}

Value readValue(const JsonNode &node, const Variable &variable)
{
    if (node.value().isNull())
        return {Value::unknown};
    if (!node.exists())
        return variable.limited({});
    if (variable.kind == Variable::Series) {
        Value series;
        for (const JsonNode &sample :
             node.value().isArray() ? node.list(variable.length) : QList<JsonNode>{node})
            series.samples.append(series.number = sample.value().isNull()
                                                      ? Value::unknown
                                                      : sample.integer(-INT32_MAX, INT32_MAX));
        series.next = int(series.samples.size());
        return series.samples.isEmpty() ? Value{Value::unknown} : series;
    }
    if (variable.kind == Variable::Text) {
        QString text;
        textMember({}, text).read(node);
        return Value::ofText(text);
    }
    if (variable.kind == Variable::Switch && node.value().isBool())
        return {node.flagOr(false)};
    return {node.integer(-INT32_MAX, INT32_MAX)};
}

QJsonValue writeValue(const Value &value, const Variable &variable)
{
    QJsonArray samples;
    for (const int32_t sample : value.samples)
        samples.append(writeValue({sample}, variable));
    if (!samples.isEmpty())
        return samples;
    if (!value.isKnown())
        return QJsonValue::Null;
    return variable.kind == Variable::Text ? QJsonValue(value.text) : QJsonValue(value.number);
}

} // namespace

Variable readVariable(const JsonNode &node)
{
    const int kind = node["kind"].choiceOr(0, Variable::kindNames() + QStringList(languageKind));
    const bool isLanguage = kind == Variable::kindNames().size();
    Variable variable{.kind = isLanguage ? Variable::Choice : Variable::Kind(kind), .isLanguage = isLanguage};
    if (isLanguage &&
        (node["count"].exists() || node["value"].value().isArray() || node["value"].value().isNull()))
        throw node.error(Tr::tr("the language is one value, which is always known"));
    // A time's "length" is the count of the characters that show it, which its format says too.
    readMembers(node, variableMembers(variable),
                QStringList{"name", "kind", "value", "count"} +
                    (variable.kind == Variable::Time ? QStringList{"length"} : QStringList()));
    if (variable.kind == Variable::Time && !node["format"].exists() && node["length"].integerOr(8, 1, 80) < 8)
        variable.timeFormat = Variable::MinutesSeconds;
    variable.name = readName(node["name"]);
    // One list of samples is for every member of an array of series.
    const auto isSample = [](const QJsonValue &one) { return one.isDouble(); };
    const QJsonArray given = node["value"].value().toArray();
    const bool hasList = node["value"].value().isArray() &&
                         (variable.kind != Variable::Series ||
                          (node["count"].exists() && std::none_of(given.begin(), given.end(), isSample)));
    variable.isArray = hasList || node["count"].exists();
    const QList<JsonNode> listed = hasList ? node["value"].list(limits::arrayLength) : QList<JsonNode>();
    const int count = node["count"].integerOr(std::max(1, int(listed.size())), 1, limits::arrayLength);
    if (hasList && listed.size() != count)
        throw node["value"].error(
            formatted(Tr::tr("expected as many values as \"count\" says, which is %1"), count));
    variable.values.clear();
    for (int index = 0; index < count; ++index)
        variable.values.append(readValue(hasList ? listed[index] : node["value"], variable));
    return variable;
}

QJsonObject writeVariable(const Variable &variable)
{
    Variable actual = variable;
    Variable usual{.kind = variable.kind, .isLanguage = variable.isLanguage};
    QJsonObject object = writeMembers(variableMembers(actual), variableMembers(usual));
    object["name"] = variable.name;
    object["kind"] = variable.isLanguage ? languageKind : Variable::kindNames()[variable.kind];
    QJsonArray values;
    for (const Value &value : variable.values)
        values.append(writeValue(value, variable));
    object["value"] = variable.values.count(variable.values.first()) == variable.values.size() &&
                              !(variable.isArray && values.first().isArray())
                          ? values.first()
                          : QJsonValue(values);
    if (variable.isArray)
        object["count"] = int(variable.values.size());
    return object;
}

} // namespace lcd::json

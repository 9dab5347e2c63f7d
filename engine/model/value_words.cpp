#include "engine/model/value_words.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/model/names.h"

#include <QRegularExpression>

namespace lcd {
namespace {

const QString unknownWord = "null";

std::optional<int32_t> numberOfWord(const Variable &variable, const QString &word)
{
    bool isNumber = false;
    if (const int number = word.toInt(&isNumber); isNumber)
        return number;
    if (variable.kind == Variable::Time)
        return parseTime(word, variable.timeFormat);
    const QList<Phrase> options = variable.isNumeric() ? QList<Phrase>() : variable.sourceStrings();
    for (int index = 0; index < options.size(); ++index) {
        if (plainTextOf(options[index]).trimmed().compare(word, Qt::CaseInsensitive) == 0)
            return index;
    }
    return std::nullopt;
}

QString whatItTakes(const Variable &variable)
{
    const auto [least, most] = variable.range();
    const QString span = formatted(Tr::tr("a whole number from %1 to %2"), least, most);
    if (const Value example = variable.after({}, {15}); variable.isNumeric() && variable.decimals > 0)
        return formatted(Tr::tr("%1, where %2 shows as %3"), span, example.number,
                         plainTextOf(variable.phraseOf(example)));
    return span;
}

int32_t requireNumber(const Variable &variable, const QString &text)
{
    const std::optional<int32_t> number = numberOfWord(variable, text.trimmed());
    if (!number || *number < variable.range().first || *number > variable.range().second)
        throw Error(formatted(Tr::tr("\"%1\" cannot be \"%2\"; it is %3"), variable.name, text,
                              whatItTakes(variable)));
    return *number;
}

} // namespace

const Variable &requireVariable(const Variables &variables, const VariableRef &wanted)
{
    if (const Variable *variable = findVariable(variables, wanted))
        return *variable;
    if (const int index = indexOfName(variables, wanted.name); index >= 0)
        throw Error(formatted(Tr::tr("There is no \"%1\"; the last index of that variable is %2"),
                              wanted.toString(), variables[index].values.size() - 1));
    constexpr qsizetype mostListed = 20;
    QStringList names;
    for (const Variable &variable : variables.mid(0, mostListed))
        names.append(variable.name);
    if (variables.size() > mostListed)
        names.append("...");
    throw Error(names.isEmpty()
                    ? formatted(Tr::tr("There is no variable \"%1\"; the project has none"), wanted.name)
                    : formatted(Tr::tr("There is no variable \"%1\"; the project has %2"), wanted.name,
                                names.join(", ")));
}

NamedValue parseNamedValue(const Variables &variables, const QString &word)
{
    if (!word.contains('='))
        throw Error(formatted(Tr::tr("\"%1\" gives no value; write it as NAME=VALUE"), word));
    const VariableRef named = VariableRef::parse(word.section('=', 0, 0));
    const Variable &variable = requireVariable(variables, named);
    const QString text = word.section('=', 1).normalized(QString::NormalizationForm_C);
    if (text == unknownWord)
        return {named, {Value::unknown}};
    if (variable.kind == Variable::Text) {
        if (variable.limited(Value::ofText(text)).text != text)
            throw Error(
                formatted(Tr::tr("\"%1\" is too long for \"%2\", which holds %3 characters in %4 bytes"),
                          text, variable.name, variable.length, variable.textBytes()));
        return {named, Value::ofText(text)};
    }
    if (variable.kind != Variable::Series)
        return {named, {requireNumber(variable, text)}};
    Value added;
    for (const QString &sample : text.split(','))
        added.samples.append(sample == unknownWord ? Value::unknown : requireNumber(variable, sample));
    return {named, added};
}

QString formatNamedValue(const Variable &variable, int index, const Value &value)
{
    const QString name = variable.isArray ? formatted("%1[%2]", variable.name, index) : variable.name;
    QStringList samples;
    for (const int32_t sample : value.samples)
        samples.append(sample == Value::unknown ? unknownWord : QString::number(sample));
    if (!samples.isEmpty())
        return name + '=' + samples.join(',');
    if (!value.isKnown())
        return name + '=' + unknownWord;
    return name + '=' + (variable.kind == Variable::Text ? value.text : QString::number(value.number));
}

std::optional<int32_t> parseTime(const QString &text, Variable::TimeFormat format)
{
    static const QRegularExpression time(R"(\A([0-9]{1,4}):([0-5]?[0-9])(?::([0-5]?[0-9]))?\z)");
    const QRegularExpressionMatch parts = time.match(text.trimmed());
    if (!parts.hasMatch())
        return std::nullopt;
    const int firstTwo = parts.captured(1).toInt() * 60 + parts.captured(2).toInt();
    return format == Variable::MinutesSeconds && parts.capturedLength(3) == 0
               ? firstTwo
               : firstTwo * 60 + parts.captured(3).toInt();
}

} // namespace lcd

#include "engine/handover/descriptions.h"

#include "engine/base/wording.h"
#include "engine/model/texts.h"

namespace lcd {
namespace {

QString wordsOfValue(const Variable &variable, int32_t number)
{
    return markupOf(variable.phraseOf({number}));
}

QString wordsOfValue(const Variables &variables, const VariableRef &member, int32_t number)
{
    const Variable *variable = findVariable(variables, member);
    const bool isInRange =
        variable && number >= variable->range().first && number <= variable->range().second;
    return variable && (variable->isNumeric() || (isInRange && variable->kind != Variable::Text))
               ? wordsOfValue(*variable, number)
               : QString::number(number);
}

QString joinedClauses(QStringList clauses)
{
    clauses.removeAll(QString());
    return clauses.join("; ");
}

} // namespace

QString describeRange(const Variable &variable)
{
    if (variable.kind == Variable::Text)
        return formatted(Tr::tr("up to %1 characters"), variable.length);
    QStringList options;
    for (const Phrase &option : variable.shownOptions())
        options.append(formatted("%1 = %2", options.size(), markupOf(option)));
    if (!options.isEmpty())
        return options.join(", ");

    const auto [least, most] = variable.range();
    QString limits =
        formatted(Tr::tr("%1 to %2"), wordsOfValue(variable, least), wordsOfValue(variable, most));
    if (least == -INT32_MAX && most == INT32_MAX)
        limits = Tr::tr("any");
    else if (least == -INT32_MAX)
        limits = formatted(Tr::tr("%1 or less"), wordsOfValue(variable, most));
    else if (most == INT32_MAX)
        limits = formatted(Tr::tr("%1 or more"), wordsOfValue(variable, least));
    return joinedClauses(
        {limits,
         variable.kind == Variable::Number && variable.step != 1
             ? formatted(Tr::tr("in steps of %1"), wordsOfValue(variable, variable.step))
             : QString(),
         variable.kind == Variable::Series ? formatted(Tr::tr("%1 samples"), variable.length) : QString(),
         variable.wraps ? Tr::tr("goes round") : QString(),
         variable.isNumeric() && variable.decimals > 0
             ? formatted(Tr::tr("the firmware's 1 is %1"), wordsOfValue(variable, 1))
             : QString()});
}

QString describeStart(const Variable &variable)
{
    QStringList values;
    for (const Value &value : variable.values)
        values.append(value.isKnown() ? markupOf(variable.phraseOf(value)) : Tr::tr("not known"));
    return values.count(values.first()) == values.size() ? values.first() : values.join(", ");
}

QString describeResponse(const Response &response, const Variables &variables)
{
    QStringList clauses;
    if (const auto &[variable, amount, isRelative] = response.assignment; variable.isSet()) {
        const Variable *found = findVariable(variables, variable);
        clauses.append(isRelative ? formatted(Tr::tr("adds %1 to \"%2\""),
                                              found && found->isNumeric() ? wordsOfValue(*found, amount)
                                                                          : QString::number(amount),
                                              variable.toString())
                                  : formatted(Tr::tr("sets \"%1\" to %2"), variable.toString(),
                                              wordsOfValue(variables, variable, amount)));
    }
    if (!response.screen.isEmpty())
        clauses.append(formatted(Tr::tr("opens \"%1\""), response.screen));
    if (response.goesBack)
        clauses.append(Tr::tr("goes back"));
    if (!response.editedField.isEmpty())
        clauses.append(formatted(Tr::tr("edits \"%1\""), response.editedField));
    if (!response.action.isEmpty())
        clauses.append(formatted(Tr::tr("raises the action \"%1\""), response.action));
    return joinedClauses(clauses);
}

QString describeCondition(const Condition &condition, const Variables &variables)
{
    if (!condition.isSet())
        return {};
    const Variable *variable = findVariable(variables, condition.variable);
    const auto words = [&](int32_t number) { return wordsOfValue(variables, condition.variable, number); };
    const int32_t most =
        variable && variable->kind == Variable::Switch ? std::min(condition.most, 1) : condition.most;
    QString range = formatted(Tr::tr("%1 to %2"), words(condition.least), words(most));
    if (condition.least == most)
        range = words(most);
    else if (most == INT32_MAX)
        range = formatted(Tr::tr("%1 or more"), words(condition.least));
    else if (condition.least == -INT32_MAX)
        range = formatted(Tr::tr("%1 or less"), words(most));
    return formatted(condition.isNegated ? Tr::tr("\"%1\" is anything but %2") : Tr::tr("\"%1\" is %2"),
                     condition.variable.toString(), range);
}

QString describeEntry(const MenuEntry &entry, const Variables &variables)
{
    QStringList clauses;
    if (entry.role == MenuEntry::Setting)
        clauses.append(formatted(entry.isReadOnly ? Tr::tr("shows \"%1\"") : Tr::tr("edits \"%1\""),
                                 entry.variable.toString()));
    if (entry.role == MenuEntry::List)
        clauses.append(formatted(Tr::tr("offers the firmware's list \"%1\""), entry.list));
    if (entry.role == MenuEntry::Submenu)
        clauses.append(Tr::tr("opens a submenu"));
    if (entry.role == MenuEntry::Command || entry.role == MenuEntry::List)
        clauses.append(describeResponse(entry.response, variables));
    if (entry.shownIf.isSet())
        clauses.append(formatted(Tr::tr("shown while %1"), describeCondition(entry.shownIf, variables)));
    if (entry.lockedIf.isSet())
        clauses.append(formatted(Tr::tr("locked while %1"), describeCondition(entry.lockedIf, variables)));
    return joinedClauses(clauses);
}

} // namespace lcd

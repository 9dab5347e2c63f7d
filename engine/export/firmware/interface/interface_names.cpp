#include "engine/export/firmware/interface/interface_names.h"

namespace lcd {
namespace {

using Constants = QList<InterfaceCode::Constant>;

/// Each id also goes into `taken`, after the stem.
Constants constantsOf(const QStringList &names, const QString &stem, QSet<QString> &taken)
{
    IdentifierPool ids({"count"});
    Constants constants;
    taken.insert(stem + "_count");
    for (const QString &name : names) {
        constants.append({ids.take(name), name});
        taken.insert(stem + '_' + constants.last().id);
    }
    return constants;
}

QString describeVariable(const Variable &variable)
{
    const auto [least, most] = variable.range();
    QString values = variable.hasLimits() ? formatted("from %1 to %2", least, most) : QString("a number");
    if (variable.kind == Variable::Series)
        values = formatted("the last %1 samples, from %2 to %3", variable.length, least, most);
    if (variable.kind == Variable::Text)
        values =
            formatted("up to %1 characters, in %2 bytes of UTF-8", variable.length, variable.textBytes());
    else if (variable.kind == Variable::Time)
        values += " seconds";
    else if (variable.kind == Variable::Switch)
        values = "0 or 1";
    else if (const Value example = variable.after({}, {215}); variable.isNumeric() && variable.decimals > 0)
        values +=
            formatted(", where %1 shows as %2", example.number, plainTextOf(variable.phraseOf(example)));
    return formatted("\"%1\": %2%3", variable.name, values, variable.isSaved ? ", saved" : "");
}

} // namespace

InterfaceCode nameInterface(const InterfaceTables &shared)
{
    QSet<QString> constants{"screen_count", "h_included", "saved_bytes", "cursor_off",    "cursor_line",
                            "cursor_block", "cell_width", "cell_height", "variable_count"};
    QSet<QString> setters{"count"};
    for (const ScreenCode &screen : std::as_const(shared.firmware.screens)) {
        constants.insert("screen_" + screen.id);
        for (const Setter &setter : screen.setters)
            setters.insert(setter.id);
    }
    InterfaceCode code{.tables = shared.tables.names(),
                       .keys = constantsOf(shared.keyNames, "key", constants),
                       .actions = constantsOf(shared.actionNames, "action", constants),
                       .lists = constantsOf(shared.listNames, "list", constants),
                       .areas = constantsOf(shared.areaNames, "area", constants)};
    if (indexOfLanguageVariable(shared.scene.variables) >= 0) {
        setters.insert("language");
        constants.insert("language_count");
    }
    IdentifierPool variableIds(setters);
    for (const Variable &variable : shared.scene.variables) {
        const ValueTables::Kept &kept = shared.values.kept(variable.name);
        code.variables.append({variable.isLanguage ? "language" : variableIds.take(variable.name),
                               describeVariable(variable), kept.table, kept.place,
                               int(variable.values.size()), variable.isArray, variable.kind == Variable::Text,
                               variable.kind == Variable::Series, variable.isLanguage});
        constants.insert("variable_" + code.variables.last().id);
    }
    IdentifierPool optionIds(constants);
    for (qsizetype index = 0; index < code.variables.size(); ++index) {
        const Variable &variable = shared.scene.variables[index];
        InterfaceCode::VariableCode &named = code.variables[index];
        for (const Phrase &option :
             variable.kind == Variable::Choice ? variable.sourceStrings() : QList<Phrase>()) {
            const QString word =
                variable.isLanguage ? shared.scene.languages[named.options.size()] : formatPhrase(option);
            named.options.append(
                {optionIds.takeLegal(named.id + '_' + identifierPart(word)), formatPhrase(option)});
        }
    }
    return code;
}

} // namespace lcd

#include "engine/export/firmware/firmware_text.h"

#include "engine/base/wording.h"
#include "engine/export/text_template.h"

namespace lcd {
namespace {

/// This is what an AVR reads with pgm_read_byte, less room for its vectors and for other data.
constexpr qsizetype nearFlashBytes = 63 * 1024;

QString cLine(const DataTable::Line &line)
{
    const QByteArray numbers = line.spelling.isEmpty() && !line.bytes.isEmpty()
                                   ? "0x" + line.bytes.toHex(' ').toUpper().replace(' ', ", 0x")
                                   : QByteArray();
    return "    " + line.spelling + numbers + ',' +
           (line.comment.isEmpty() ? "" : " /* " + commentSafe(line.comment) + " */");
}

QString pythonLine(const DataTable::Line &line)
{
    const QString comment = (line.spelling.contains("_BYTES(") || line.spelling.contains("TABLE(") ||
                                     (line.spelling.contains(", ") && !line.spelling.contains('('))
                                 ? ""
                                 : line.spelling + ' ') +
                            line.comment;
    return "    b\"\\x" + QString(line.bytes.toHex(' ')).replace(' ', "\\x") + '"' +
           (comment.trimmed().isEmpty() ? "" : "  # " + commentSafe(comment.trimmed()));
}

QString commentLines(QStringList lines, CodeLanguage language)
{
    if (lines.isEmpty())
        return {};
    for (QString &line : lines)
        line = commentSafe(line);
    if (language == CodeLanguage::Python)
        return "# " + lines.join("\n# ") + '\n';
    return "/* " + lines.join("\n * ") + (lines.size() > 1 ? "\n */\n" : " */\n");
}

QVariantMap tableValuesOf(const DataTable &table, CodeLanguage language)
{
    QStringList lines;
    for (const DataTable::Line &line : table.lines)
        lines.append(language == CodeLanguage::C ? cLine(line) : pythonLine(line));
    return {{"table", table.name},
            {"comment", commentLines(table.comment, language)},
            {"lines", lines.join('\n')}};
}

QVariantMap callValuesOf(const Call &call)
{
    return {{"function", call.function}, {"arguments", call.arguments.join(", ")}};
}

QVariantList callValuesOf(const QList<Call> &calls)
{
    QVariantList all;
    for (const Call &call : calls)
        all.append(callValuesOf(call));
    return all;
}

/// Every character that could end the literal, or that a source file might not keep, is escaped.
QString pythonLiteral(const QVariant &value)
{
    if (value.typeId() != QMetaType::QString)
        return value.isValid() ? value.toString() : "None";
    QString literal;
    for (const QChar unit : value.toString())
        literal += unit < u' ' || unit > u'~' || unit == u'"' || unit == u'\\'
                       ? "\\u" + hex(unit.unicode(), 4)
                       : QString(unit);
    return '"' + literal + '"';
}

QVariantMap setterValuesOf(const Setter &setter)
{
    QVariantMap values = callValuesOf(setter.call.value_or(Call()));
    values.insert({{"setter", setter.id},
                   {"description", commentSafe(setter.description)},
                   {"takesText", setter.takesText},
                   {"parameter", setter.takesText ? "text" : "value"},
                   {"shows", setter.call.has_value()},
                   {"layer", setter.isDrawn ? "dots" : "cells"},
                   {"firstValue", pythonLiteral(setter.firstValue)},
                   {"afterwards", callValuesOf(setter.afterwards)}});
    return values;
}

QVariantMap screenValuesOf(const ScreenCode &screen, int index)
{
    QVariantList setters;
    for (const Setter &setter : screen.setters)
        setters.append(setterValuesOf(setter));
    return {{"id", screen.id},
            {"ID", screen.id.toUpper()},
            {"index", index},
            {"title", screen.title},
            {"table", screen.table},
            {"setters", setters},
            {"hasSetters", !setters.isEmpty()},
            {"onShow", callValuesOf(screen.onShow)},
            {"onTick", callValuesOf(screen.onTick)},
            {"hasOnTick", !screen.onTick.isEmpty()}};
}

/// In Python a constant has no prefix, and so must not begin with a digit.
QVariantList constantValuesOf(const QList<InterfaceCode::Constant> &constants)
{
    QVariantList all;
    for (const auto &[id, title] : constants)
        all.append(QVariantMap{{"ID", id.toUpper()},
                               {"pythonId", (id.front().isDigit() ? "CHOICE_" : "") + id.toUpper()},
                               {"index", all.size()},
                               {"title", commentSafe(title)}});
    return all;
}

QVariantMap interfaceValuesOf(const InterfaceCode &code)
{
    QVariantList variables;
    for (const InterfaceCode::VariableCode &variable : code.variables)
        variables.append(QVariantMap{{"id", variable.id},
                                     {"ID", variable.id.toUpper()},
                                     {"index", variables.size()},
                                     {"description", commentSafe(variable.description)},
                                     {"table", variable.table},
                                     {"place", variable.place},
                                     {"members", variable.members},
                                     {"isArray", variable.isArray},
                                     {"isText", variable.isText},
                                     {"isSeries", variable.isSeries},
                                     {"isLanguage", variable.isLanguage},
                                     {"options", constantValuesOf(variable.options)},
                                     {"hasOptions", !variable.options.isEmpty()}});
    QVariantList tables;
    for (const QString &table : code.tables.sliced(1))
        tables.append(
            QVariantMap{{"table", table}, {"isTable", !table.isEmpty()}, {"number", tables.size() + 1}});
    return {{"variables", variables},
            {"hasVariables", !variables.isEmpty()},
            {"numberedTables", tables},
            {"keys", constantValuesOf(code.keys)},
            {"actions", constantValuesOf(code.actions)},
            {"lists", constantValuesOf(code.lists)},
            {"areas", constantValuesOf(code.areas)}};
}

QString describeModule(const ModuleConfig &config)
{
    if (config.traits().hasTextLayer)
        return formatted("%1 (%2, ROM %3, %4 cells)", config.spec().id, config.traits().name,
                         config.rom().id(), config.font());
    return formatted(config.isUpsideDown() ? "%1 (%2 dots, upside down)" : "%1 (%2 dots)", config.spec().id,
                     toText(config.dots()));
}

QString macrosUsedBy(const QList<DataTable> &tables)
{
    QSet<QString> spellings{"IN_FLASH"};
    for (const DataTable &table : tables) {
        for (const DataTable::Line &line : table.lines)
            spellings.insert(line.spelling);
    }
    return QStringList(spellings.values()).join(' ');
}

} // namespace

QVariantMap templateValuesOf(const Firmware &firmware, const ModuleConfig &config)
{
    QVariantList screens;
    bool hasMotion = false;
    bool hasFields = false;
    for (const ScreenCode &screen : firmware.screens) {
        screens.append(screenValuesOf(screen, int(screens.size())));
        hasMotion = hasMotion || !screen.onTick.isEmpty();
        hasFields = hasFields || std::ranges::any_of(screen.setters, [](const Setter &setter) {
                        return setter.call.has_value();
                    });
    }
    QVariantMap values = firmware.settings;
    for (const QString feature :
         {"ACTIONS", "ARRAYS", "LISTS", "SAVED_VARIABLES", "DRAWN_AREA", "MASTERS", "LANGUAGES"})
        values["HAS_" + feature] = firmware.has(feature);
    values["HAS_BUDGET"] = firmware.settings.value("TICK_WRITES").toInt() > 0;
    for (const char *flag :
         {"IS_ON_I2C", "IS_ON_SPI", "IS_ON_SERIAL", "IS_ON_CALLBACK", "hasContrast", "selectsChips"})
        values[flag] = firmware.settings.value(flag).toBool();
    values["hasPlainPort"] = !values["IS_ON_I2C"].toBool() && !values["IS_ON_SPI"].toBool() &&
                             !values["IS_ON_SERIAL"].toBool() && !values["IS_ON_CALLBACK"].toBool();
    values["IS_INTERACTIVE"] = firmware.interface.has_value();
    values["announcesChanges"] = firmware.has("EDITORS") || firmware.has("ASSIGNMENTS");
    values.insert(firmware.interface ? interfaceValuesOf(*firmware.interface) : QVariantMap());
    values.insert({{"name", firmware.prefix},
                   {"NAME", firmware.prefix.toUpper()},
                   {"module", commentSafe(describeModule(config))},
                   {"screens", screens},
                   {"firstScreen", firmware.screens.first().id.toUpper()},
                   {"screenCount", int(screens.size())},
                   {"hasMotion", hasMotion},
                   {"hasMemory", hasFields},
                   {"tracksScreen", hasMotion || hasFields}});
    return values;
}

QByteArray sourceOf(const Firmware &firmware, QVariantMap values, CodeLanguage language)
{
    const bool isC = language == CodeLanguage::C;
    RuntimeSource runtime(language, firmware.driver, firmware.settings, firmware.prefix);
    const QString interface =
        fillTemplate((isC ? "c/" : "python/") + QString(firmware.interface ? "interactive" : "interface"),
                     values)
            .trimmed();
    QVariantList tables;
    for (const DataTable &table : firmware.tables)
        tables.append(tableValuesOf(table, language));
    values["runtimeOfTables"] = isC ? runtime.takeWhatIsUsedBy(macrosUsedBy(firmware.tables)) : QString();
    values["runtime"] = runtime.takeWhatIsUsedBy(interface);
    values.insert({{"constants", runtime.constants()},
                   {"interface", interface},
                   {"tables", tables},
                   {"outgrowsNearFlash", firmware.dataBytes() > nearFlashBytes}});
    return fillTemplate(isC ? "c/source.c" : "python/module.py", values);
}

} // namespace lcd

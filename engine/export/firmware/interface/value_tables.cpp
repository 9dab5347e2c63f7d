#include "engine/export/firmware/interface/value_tables.h"

#include "engine/export/firmware/setters.h"
#include "engine/model/texts.h"
#include "engine/runtime/looks.h"

namespace lcd {
namespace {

Named viewKindOf(const Variable &variable, ValueTables::Look look)
{
    switch (variable.kind) {
    case Variable::Choice: return LCD_NAMED(SHOWS_CHOICE);
    case Variable::Switch: return LCD_NAMED(SHOWS_SWITCH);
    case Variable::Text: return LCD_NAMED(SHOWS_TEXT);
    case Variable::Time: return look == ValueTables::Bare ? LCD_NAMED(SHOWS_NUMBER) : LCD_NAMED(SHOWS_TIME);
    case Variable::Series:
    case Variable::Number: break;
    }
    return LCD_NAMED(SHOWS_NUMBER);
}

/// Digits have room for two parts of a time.
Named viewFormatOf(const Variable &variable, ValueTables::Look look)
{
    if (variable.kind != Variable::Time)
        return {variable.decimals, QString::number(variable.decimals)};
    if (variable.timeFormat == Variable::MinutesSeconds)
        return LCD_NAMED(MM_SS);
    return variable.timeFormat == Variable::HoursMinutes || look != ValueTables::Words ? LCD_NAMED(HH_MM)
                                                                                       : LCD_NAMED(HH_MM_SS);
}

/// A first text that no call of the setter could give counts as not known.
Variable variableOfSetter(const Element &field, const QString &id)
{
    Variable variable = ownVariableOf(field);
    variable.name = id;
    if (!describeSetter(field, id).firstValue.isValid())
        variable.values = {{Value::unknown}};
    return variable;
}

} // namespace

ValueTables::ValueTables(Firmware &firmware, NumberedTables &tables, const Scene &scene)
    : m_firmware(firmware), m_tables(tables)
{
    firmware.reserve("VALUE_ROOM", 1);
    for (const Variable &variable : scene.variables) {
        Kept kept{variable, int(m_kept.size()) + 1, m_next.values};
        kept.table = tables.put(kept.number, "variable", variable.name, recordOf(variable));
        m_kept.insert(variable.name, kept);
    }
    m_afterVariables = m_next;
    addSavedLayout(scene);
}

ValueTables ValueTables::inLanguageOf(const Variables &variables) const
{
    ValueTables other = *this;
    for (const Variable &variable : variables)
        other.m_kept[variable.name].variable = variable;
    return other;
}

/// It takes the variable's room, too.
DataTable ValueTables::recordOf(const Variable &variable)
{
    const bool isText = variable.kind == Variable::Text;
    QList<Named> flags;
    if (isText)
        flags.append(LCD_NAMED(HOLDS_TEXT));
    if (variable.wraps || variable.kind == Variable::Choice || variable.kind == Variable::Switch)
        flags.append(LCD_NAMED(WRAPS_ROUND));
    if (variable.kind == Variable::Series)
        flags.append(LCD_NAMED(HOLDS_SERIES));
    if (variable.isSaved)
        flags.append(LCD_NAMED(SURVIVES_POWER_OFF));
    const int members = int(variable.values.size());
    DataTable table{.comment = {formatted("The variable \"%1\".", variable.name)}};
    table.lines.append(Record().flags(flags).word(m_next.values).word(members).line("flags, place, members"));
    Record limits;
    limits.wide(variable.range().first).wide(variable.range().second);
    if (isText)
        table.lines.append(
            limits.word(m_next.textBytes).word(variable.textBytes() + 1).line("characters, and its room"));
    else if (variable.kind == Variable::Series)
        table.lines.append(
            takeSamples(limits, variable).line("minimum, maximum, first sample, length, first series"));
    else
        table.lines.append(limits.wide(variable.stepSize()).line("minimum, maximum, step"));
    for (const Value &value : variable.values) {
        table.lines.append(
            Record()
                .wide(variable.kind == Variable::Series ? int32_t(value.samples.size()) : value.number)
                .line("at first"));
        for (const int32_t sample : value.samples)
            table.lines.append(Record().wide(sample).line({}));
        if (isText)
            table.add(value.text.toUtf8() + '\0', '"' + value.text + '"');
    }

    m_next.values += members;
    m_next.textBytes += isText ? members * (variable.textBytes() + 1) : 0;
    m_most = {std::max(m_most.values, m_next.values), std::max(m_most.textBytes, m_next.textBytes)};
    if (std::max(m_most.values, m_most.textBytes) > 0xFFFF)
        throw Error(Tr::tr("The variables and fields need more RAM than the runtime can count; shorten "
                           "texts, series or arrays"));
    m_firmware.reserve("VALUE_ROOM", m_next.values);
    m_firmware.reserve("TEXT_ROOM", m_next.textBytes);
    if (isText)
        m_firmware.uses("TEXTS");
    if (variable.isArray)
        m_firmware.uses("ARRAYS");
    return table;
}

/// All samples have one type, which is the smallest that the widest range allows.
Record &ValueTables::takeSamples(Record &record, const Variable &series)
{
    QVariantMap &settings = m_firmware.settings;
    const int members = int(series.values.size());
    record.word(settings["SAMPLE_ROOM"].toInt()).byte(series.length).byte(settings["SERIES_ROOM"].toInt());
    settings["SAMPLE_ROOM"] = settings["SAMPLE_ROOM"].toInt() + members * series.length;
    settings["SERIES_ROOM"] = settings["SERIES_ROOM"].toInt() + members;
    m_largestSample = std::max(m_largestSample, series.range().second - series.range().first + 1);
    settings["SAMPLE"] = m_largestSample > UINT16_MAX  ? "uint32_t"
                         : m_largestSample > UINT8_MAX ? "uint16_t"
                                                       : "uint8_t";
    m_firmware.uses("SERIES");
    return record;
}

/// The version stands for all that gives the saved bytes their meaning. It is never what blank memory holds.
void ValueTables::addSavedLayout(const Scene &scene)
{
    constexpr int versionAndChecksum = 6;
    int bytes = versionAndChecksum;
    QString layout;
    for (const Variable &variable : scene.variables) {
        if (!variable.isSaved)
            continue;
        const auto [least, most] = variable.range();
        const int room = (std::bit_width(quint64(qint64(most) - least + 1)) + 7) / 8 +
                         (variable.kind == Variable::Text ? variable.textBytes() + 1 : 0);
        bytes += room * int(variable.values.size());
        layout += formatted("%1 %2 %3 %4 %5 %6 %7\n", variable.name, int(variable.kind),
                            variable.values.size(), least, most, variable.decimals, room);
        if (variable.isLanguage)
            layout += scene.languages.join(' ') + '\n';
        m_firmware.uses("SAVED_VARIABLES");
    }
    m_firmware.settings["SAVED_BYTES"] = bytes;
    m_firmware.settings["SAVED_VERSION"] = 1 + text_checksum(layout.toUtf8().constData()) % 0xFFFE;
}

ValueTables::Kept ValueTables::addOwnVariable(const Element &field, const QString &id)
{
    Kept kept{variableOfSetter(field, id), 0, m_next.values};
    kept.number = m_tables.add("own", id, recordOf(kept.variable));
    kept.table = m_tables.names()[kept.number];
    m_firmware.uses("OWN_VARIABLES");
    return kept;
}

int ValueTables::addConversion(const Variable &variable)
{
    if (variable.kind != Variable::Number || !variable.conversion)
        return 0;
    const Conversion &conversion = *variable.conversion;
    m_firmware.uses("CONVERSIONS");
    return m_tables.add("conversion", variable.name,
                        Record()
                            .reference(addCondition(conversion.when))
                            .word(conversion.multiplier)
                            .word(conversion.divisor)
                            .wide(conversion.offset)
                            .table("When a number is converted, and its multiplier, divisor and offset."));
}

int ValueTables::addAlphabet(const Variable &variable)
{
    DataTable table{.comment = {"The characters that an editor offers."}};
    QByteArray words;
    for (const char32_t character : variable.editorCharacters() + U'\0')
        words += wordBytes(int(character));
    table.add(words);
    return m_tables.add("alphabet", variable.name, table);
}

void ValueTables::noteEditor(const Variable &variable, Look look)
{
    m_firmware.uses("EDITORS");
    const bool isTime = variable.kind == Variable::Time && look != Bare;
    if (isTime || variable.kind == Variable::Text) {
        m_firmware.uses(isTime ? "TIME_EDITORS" : "TEXT_EDITORS");
        m_firmware.uses("LONG_EDITORS");
        m_firmware.reserve("EDITED_ROOM", isTime ? 1 : variable.length + 1);
    }
}

int ValueTables::addView(const Kept &kept, int member, Look look, bool isEdited, const Speller &spell,
                         const Phrase &unknownText)
{
    const Variable &variable = kept.variable;
    const bool isText = variable.kind == Variable::Text;
    if (isEdited)
        noteEditor(variable, look);
    if (variable.kind == Variable::Time && look != Bare)
        m_firmware.uses("TIMES");
    const int extra =
        isText ? (isEdited ? addAlphabet(variable) : 0) : (look == Bare ? 0 : addConversion(variable));
    DataTable table = Record()
                          .reference(kept.number)
                          .word(kept.place + member)
                          .byte(viewKindOf(variable, look))
                          .byte(viewFormatOf(variable, look))
                          .reference(extra)
                          .table(formatted("A view of \"%1\".", variable.name));
    if (look == Words) {
        DataTable strings{.comment = {formatted("The words of \"%1\".", variable.name)}};
        for (const Phrase &string : isText ? QList<Phrase>{unknownText} : variable.strings())
            strings.lines.append(Record().string(spell(string)).line('"' + markupOf(string) + '"'));
        if (m_firmware.has("LANGUAGES"))
            table.lines.append(
                Record().reference(m_tables.add("texts", variable.name, strings)).line("its words"));
        else
            table.lines += strings.lines;
    }
    return m_tables.add("view", variable.name, table);
}

int ValueTables::addCondition(const Condition &condition)
{
    if (!condition.isSet())
        return 0;
    return m_tables.add("condition", condition.variable.name,
                        Record()
                            .word(kept(condition.variable.name).place + condition.variable.index)
                            .wide(condition.least)
                            .wide(condition.most)
                            .byte(condition.isNegated)
                            .table(formatted("Whether \"%1\" lies %2 a range.", condition.variable.toString(),
                                             condition.isNegated ? "outside" : "in")));
}

int ValueTables::addAssignment(const Assignment &assignment)
{
    if (!assignment.variable.isSet())
        return 0;
    m_firmware.uses("ASSIGNMENTS");
    const Kept &target = kept(assignment.variable.name);
    const Named way = !assignment.isRelative  ? LCD_NAMED(ASSIGNS)
                      : assignment.amount < 0 ? LCD_NAMED(SUBTRACTS)
                                              : LCD_NAMED(ADDS);
    return m_tables.add("assignment", assignment.variable.name,
                        Record()
                            .word(target.number)
                            .word(target.place + assignment.variable.index)
                            .byte(way)
                            .wide(assignment.isRelative ? std::abs(assignment.amount) : assignment.amount)
                            .table(formatted("A change of \"%1\".", assignment.variable.toString())));
}

int ValueTables::longestPhraseOf(const Variable &variable)
{
    qsizetype longest = 0;
    for (const Phrase &string : variable.strings())
        longest = std::max(longest, string.size());
    // Voiced katakana takes two cells.
    return int(longest) + std::max(2, variable.kind == Variable::Text ? 2 * variable.length
                                      : variable.isNumeric() || variable.kind == Variable::Time
                                          ? LONGEST_VALUE
                                          : 0);
}

} // namespace lcd

#include "engine/export/firmware/firmware_text.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

/// What an AVR reads with pgm_read_byte, less room for its vectors and for other data.
constexpr qsizetype nearFlashBytes = 63 * 1024;

/// The parts of a runtime that each part needs.
const QMap<QString, QStringList> runtimeNeeds{{"put_number", {"put_cell", "format_number"}},
                                              {"put_big_number", {"put_cell", "format_number", "chip_codes"}},
                                              {"put_choice", {"put_cell"}},
                                              {"put_text", {"put_cell", "next_character", "indent", "words"}},
                                              {"put_bar", {"put_cell", "bar_steps", "chip_codes"}},
                                              {"put_vertical_bar", {"put_cell", "bar_steps", "chip_codes"}},
                                              {"scroll_text", {"put_cell", "steps"}},
                                              {"animate_glyph", {"load_glyph", "steps"}},
                                              {"put_cell", {"move_to", "write_byte"}},
                                              {"load_glyph", {"move_to", "write_byte"}},
                                              {"steps", {"clock"}},
                                              {"play_frames", {"clock", "words"}},
                                              {"draw_number", {"glyphs", "format_number"}},
                                              {"draw_text", {"glyphs", "next_character", "indent"}},
                                              {"draw_choice", {"glyphs"}},
                                              {"draw_bar", {"boxes", "bar_steps"}},
                                              {"draw_vertical_bar", {"boxes", "bar_steps"}},
                                              {"glyphs", {"boxes"}},
                                              {"boxes", {"words", "write_byte"}}};

void noteUse(QVariantMap &values, const QString &part)
{
    values["uses_" + part] = true;
    for (const QString &needed : runtimeNeeds.value(part))
        noteUse(values, needed);
}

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
    const QString comment = (line.spelling.startsWith("TWO_BYTES") ? "" : line.spelling + ' ') + line.comment;
    return "    b\"\\x" + QString(line.bytes.toHex(' ')).replace(' ', "\\x") + '"' +
           (comment.trimmed().isEmpty() ? "" : "  # " + commentSafe(comment.trimmed()));
}

QString commentLines(QStringList lines, Language language)
{
    if (lines.isEmpty())
        return {};
    for (QString &line : lines)
        line = commentSafe(line);
    if (language == Language::Python)
        return "# " + lines.join("\n# ") + '\n';
    return "/* " + lines.join("\n * ") + (lines.size() > 1 ? "\n */\n" : " */\n");
}

QVariantMap tableValuesOf(const DataTable &table, Language language)
{
    QStringList lines;
    for (const DataTable::Line &line : table.lines)
        lines.append(language == Language::C ? cLine(line) : pythonLine(line));
    return {{"table", table.name},
            {"comment", commentLines(table.comment, language)},
            {"lines", lines.join('\n')}};
}

QVariantList callValuesOf(const QList<Call> &calls, QVariantMap &values)
{
    QVariantList all;
    for (const Call &call : calls) {
        noteUse(values, call.function);
        all.append(QVariantMap{{"call", call.function + '(' + call.arguments.join(", ") + ')'}});
    }
    return all;
}

QVariantMap screenValuesOf(const ScreenCode &screen, int index, QVariantMap &values)
{
    QVariantList setters;
    for (const Setter &setter : screen.setters) {
        setters.append(QVariantMap{{"setter", setter.id},
                                   {"description", commentSafe(setter.description)},
                                   {"takesText", setter.takesText},
                                   {"parameter", setter.takesText ? "text" : "value"},
                                   {"calls", callValuesOf(setter.calls, values)},
                                   {"hasCalls", !setter.calls.isEmpty()}});
        if (!setter.calls.isEmpty())
            noteUse(values, "shown");
    }
    if (!screen.onTick.isEmpty())
        noteUse(values, "shown");
    return {{"id", screen.id},
            {"ID", screen.id.toUpper()},
            {"index", index},
            {"title", screen.title},
            {"table", screen.table},
            {"setters", setters},
            {"hasSetters", !setters.isEmpty()},
            {"onShow", callValuesOf(screen.onShow, values)},
            {"hasOnShow", !screen.onShow.isEmpty()},
            {"onTick", callValuesOf(screen.onTick, values)},
            {"hasOnTick", !screen.onTick.isEmpty()}};
}

/// Of the buffer that a number is formatted into.
int longestNumberIn(const Project &project)
{
    int longest = 1;
    for (const Screen &screen : project.screens) {
        for (const Field &field : screen.fields)
            longest = std::max(longest, field.isNumeric() ? field.length + 1 : 0);
        for (const Item &item : screen.items)
            longest = std::max(longest, item.kind == Item::Number ? item.length : 0);
    }
    return longest;
}

} // namespace

QVariantMap templateValuesOf(const Firmware &firmware, const Project &project, Language language)
{
    const Setup &setup = project.setup;
    QVariantMap values = firmware.values;
    QVariantList tables;
    for (const DataTable &table : firmware.tables)
        tables.append(tableValuesOf(table, language));
    QVariantList screens;
    for (const ScreenCode &screen : firmware.screens)
        screens.append(screenValuesOf(screen, int(screens.size()), values));
    values.insert({{"name", firmware.prefix},
                   {"NAME", firmware.prefix.toUpper()},
                   {"module", commentSafe(filled("%1 (%2, ROM %3, %4 cells)", setup.spec().id,
                                                 setup.traits().name, setup.rom().id(), setup.font()))},
                   {"columns", setup.cells().width()},
                   {"rows", setup.cells().height()},
                   {"cellWidth", setup.cell().width()},
                   {"cellHeight", setup.cell().height()},
                   {"rowBufferBytes", (setup.dots().width() + 7) / 8},
                   {"longestNumber", longestNumberIn(project)},
                   {"tables", tables},
                   {"screens", screens},
                   {"screenCount", int(screens.size())},
                   {"outgrowsNearFlash", firmware.dataBytes() > nearFlashBytes}});
    return values;
}

} // namespace lcd

#include "engine/export/firmware/firmware.h"

#include "engine/base/wording.h"
#include "engine/compose/preview.h"
#include "engine/export/firmware/cell_fields.h"
#include "engine/export/firmware/controller_code.h"
#include "engine/export/firmware/drawn_fields.h"
#include "engine/export/firmware/interface/interface_compiler.h"
#include "engine/export/picture_comment.h"

namespace lcd {
namespace {

/// If any field remembers anything, every screen's table ends with what its own fields remember at first.
void addScreenTables(Firmware &firmware, QList<DataTable> tables)
{
    const bool hasMemory = std::ranges::any_of(
        firmware.screens, [](const ScreenCode &screen) { return !screen.memory.isEmpty(); });
    const qsizetype others = firmware.tables.size();
    for (qsizetype index = 0; index < tables.size(); ++index) {
        ScreenCode &screen = firmware.screens[index];
        if (hasMemory) {
            tables[index].addWords({int(screen.memory.size())}, "what its fields remember at first");
            tables[index].add(screen.memory);
        }
        firmware.reserve("MEMORY_BYTES", int(screen.memory.size()));
        screen.table = firmware.addTable("table", screen.id, tables[index]);
    }
    // The screens come first, since their pictures tell a reader what the rest is for.
    std::rotate(firmware.tables.begin(), firmware.tables.begin() + others, firmware.tables.end());
}

} // namespace

void DataTable::add(const QByteArray &bytes, const QString &comment, int perLine)
{
    for (qsizetype at = 0; at < bytes.size(); at += perLine)
        lines.append({bytes.mid(at, perLine), {}, at == 0 ? comment : QString()});
}

void DataTable::addRecord(const QString &spelling, std::initializer_list<int> bytes, const QString &comment)
{
    Line line{{}, spelling, comment};
    for (const int byte : bytes)
        line.bytes += char(byte);
    lines.append(line);
}

void DataTable::addRange(std::pair<int32_t, int32_t> range)
{
    const auto [empty, full] = range;
    lines.append({wordBytes(empty) + wordBytes(empty >> 16) + wordBytes(full) + wordBytes(full >> 16),
                  formatted("FOUR_BYTES(%1), FOUR_BYTES(%2)", numberLiteral(empty), numberLiteral(full)),
                  "empty and full"});
}

void DataTable::addWords(std::initializer_list<int> words, const QString &comment)
{
    Line line{.comment = comment};
    QStringList spellings;
    for (const int word : words) {
        line.bytes += wordBytes(word);
        spellings.append(formatted("TWO_BYTES(%1)", word));
    }
    line.spelling = spellings.join(", ");
    lines.append(line);
}

QByteArray DataTable::bytes() const
{
    QByteArray all;
    for (const Line &line : lines)
        all += line.bytes;
    return all;
}

QString Firmware::addOwnTable(const QString &kind, const QString &id, DataTable table)
{
    constexpr int charactersOfByte = 6;
    constexpr int restOfLine = 32;
    m_allowance.spend(table.bytes().size() * charactersOfByte + table.lines.size() * restOfLine);
    table.kind = kind;
    table.name = m_tableNames.takeLegal(QStringList{prefix, kind, id}.join('_') + tableSuffix);
    tables.append(table);
    return table.name;
}

QString Firmware::addTable(const QString &kind, const QString &id, const DataTable &table)
{
    QString &name = m_names[{kind, table.bytes()}];
    if (name.isEmpty()) {
        name = addOwnTable(kind, id, table);
    } else {
        const QString shared = "Others that need the same bytes use this table too.";
        QStringList &comment = std::ranges::find(tables, name, &DataTable::name)->comment;
        if (!comment.contains(shared))
            comment.append(shared);
    }
    return name;
}

qsizetype Firmware::dataBytes() const
{
    qsizetype count = 0;
    for (const DataTable &table : tables)
        count += table.bytes().size();
    return count;
}

Firmware Firmware::of(const Editions &editions, const QString &prefix, Transport transport, int tickWrites,
                      const Progress &progress)
{
    const Composer &composer = editions.first();
    const Scene &scene = composer.scene();
    for (const Composer &other : editions.composers()) {
        if (other.scene().config != scene.config)
            throw Error(
                formatted(Tr::tr("Language \"%1\" needs ROM %2, and \"%3\" needs ROM %4, so no one firmware "
                                 "can have both; choose the languages to export"),
                          scene.language, scene.config.rom().id(), other.scene().language,
                          other.scene().config.rom().id()));
    }
    Firmware firmware;
    firmware.prefix = prefix;
    firmware.driver = scene.config.traits().driver;
    const bool isDirect = scene.config.traits().hasTextLayer;
    firmware.settings = {{"HAS_SCALES", false},
                         {"IS_DIRECT", isDirect},
                         {"IS_COMPOSED", !isDirect},
                         {"COLUMNS", scene.config.cells().width()},
                         {"ROWS", scene.config.cells().height()},
                         {"CELL_WIDTH", scene.config.cell().width()},
                         {"CELL_HEIGHT", scene.config.cell().height()}};
    const std::unique_ptr<ControllerCode> controller = scene.config.spec().controller->makeCode(composer);
    for (const Composer &other : editions.composers().sliced(1))
        controller->takeIn(other);
    if (scene.isInteractive() || !isDirect || composer.pagesOptions())
        compileInterface(firmware, editions, *controller, tickWrites, progress);
    else
        firmware.addPlainScreens(composer, *controller, progress);
    controller->finish(firmware, transport);
    return firmware;
}

void Firmware::addPlainScreens(const Composer &composer, ControllerCode &controller, const Progress &progress)
{
    const Scene &scene = composer.scene();
    CellFields cellFields;
    const DrawnFields drawnFields({&scene});
    IdentifierPool screenIds({"count"});
    IdentifierPool fieldIds;
    QList<DataTable> screenTables;
    for (int index = 0; index < scene.screens.size(); ++index) {
        report(progress, index, scene.screens.size());
        const Screen &screen = scene.screens[index];
        const ComposedScreen composed = composer.compose(index);
        ScreenCode code{screenIds.take(screen.name), commentSafe(screen.name)};
        const ScreenContext context{*this, composer, screen, composed, code, fieldIds};
        DataTable table = controller.screenTable(composed);
        table.comment = QStringList('"' + code.title + '"') +
                        pictureComment(scene.config, screen, preview(composer.family(), composed));
        screenTables.append(table);
        m_allowance.spend(table.bytes().size());
        cellFields.add(context, controller);
        if (scene.config.traits().hasPixels)
            drawnFields.add(context);
        controller.addFrames(context, index);
        screens.append(code);
    }
    addScreenTables(*this, screenTables);
}

QString numberLiteral(qint64 value)
{
    return value == INT32_MIN ? "-2147483647 - 1" : QString::number(value);
}

QByteArray wordBytes(int word)
{
    return QByteArray(1, char(word)) + char(word >> 8);
}

QString styleLiteral(const NumberFormat &format)
{
    const QString padding = QStringList{"SPACES_BEFORE", "ZEROS_BEFORE", "SPACES_AFTER"}[format.padding];
    return format.sign == NumberFormat::Always ? padding + " | WITH_PLUS" : padding;
}

} // namespace lcd

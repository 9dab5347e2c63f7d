#include "engine/export/firmware/cell_field_coder.h"

#include "engine/base/wording.h"
#include "engine/compose/big_digits.h"
#include "engine/display/cell_shape.h"

namespace lcd {

CellFieldCoder::CellFieldCoder(const ScreenContext &context, int index, QString id,
                               std::optional<CharacterTables> &characters)
    : m_context(context), m_characters(characters), m_index(index), m_field(context.screen.fields[index]),
      m_cell(context.config().cell()), m_id(std::move(id))
{}

bool CellFieldCoder::isStill() const
{
    if (const auto *marquee = std::get_if<kind::Marquee>(&m_field.kind))
        return marquee->text.size() <= length();
    return !m_field.is<kind::Animation>() || m_field.as<kind::Animation>().frames.size() < 2;
}

bool CellFieldCoder::shows() const
{
    const ModuleConfig &config = m_context.config();
    return (m_context.screen.textOn || !config.traits().hasPixels) &&
           m_field.box().intersects({QPoint(), config.cells()});
}

int CellFieldCoder::chipOfRow(int row) const
{
    return m_context.config().spec().chipCount() == 2 && row >= 2 ? 1 : 0;
}

std::optional<uint8_t> CellFieldCoder::loadedCodeOf(const Piece &piece, int chip) const
{
    const Encoding encoding = encodingOf(piece);
    if (encoding.kind != Encoding::CustomShape)
        return encoding.kind == Encoding::RomCode ? std::optional(encoding.code) : std::nullopt;
    for (const LoadedSlot &slot : m_context.composed.loaded) {
        if (slot.chip == chip && slot.shape == encoding.shape && slot.hasOneShape() &&
            encoding.pinnedSlot.value_or(slot.slot) == slot.slot)
            return slot.code;
    }
    return std::nullopt;
}

Encoding CellFieldCoder::encodingOf(const Piece &piece) const
{
    const CellEncoder &encoder = m_context.composer.encoder();
    return piece.shape ? encoder.encodeShape(*piece.shape, {}) : encoder.encode(piece.cell);
}

QList<CellShape> CellFieldCoder::reloadedShapesOf(const Phrase &option) const
{
    return customShapesOf(option, m_context.composer.encoder(), [this](const CellShape &shape) {
        return !loadedCodeOf({{}, shape}, chipOfRow(m_field.onCells().cell.y()));
    });
}

/// The shapes of an option take the slots of its choice in turn. Anything else that has no slot there gives a
/// blank, since the field never shows that there.
QByteArray CellFieldCoder::codesOf(const QList<Piece> &pieces, int chip) const
{
    const QList<LoadedSlot> reloaded = optionsOf(m_field).isEmpty() ? QList<LoadedSlot>() : reloadedSlots();
    Phrase option;
    for (const Piece &piece : reloaded.isEmpty() ? QList<Piece>() : pieces)
        option.append(piece.cell);
    const QList<CellShape> shapes = reloadedShapesOf(option).mid(0, reloaded.size());
    QByteArray codes;
    for (const Piece &piece : pieces) {
        const qsizetype turn = shapes.isEmpty() ? -1 : shapes.indexOf(encodingOf(piece).shape);
        const uint8_t otherwise =
            turn >= 0 ? reloaded[turn].code : loadedCodeOf({{}, CellShape{}}, chip).value_or(0);
        codes += char(loadedCodeOf(piece, chip).value_or(otherwise));
    }
    return codes;
}

QByteArray CellFieldCoder::codesOf(const Phrase &phrase) const
{
    QList<Piece> pieces;
    for (const Cell &cell : phrase)
        pieces.append({cell});
    return codesOf(pieces, chipOfRow(m_field.onCells().cell.y()));
}

/// Begins the field's record. `memory` is what it remembers at first. An interface remembers the glass
/// instead.
DataTable CellFieldCoder::recordWith(const QByteArray &memory) const
{
    const int place = m_context.firmware.interface ? 0 : m_context.remember(memory);
    const QPoint cell = m_field.onCells().cell;
    DataTable record{.comment = {formatted("The field \"%1\".", m_field.name)}};
    record.addRecord(formatted("ON_CELLS(%1, %2, %3, %4)", place, cell.x(), cell.y(), length()),
                     {place, place >> 8, cell.x(), cell.y(), length()});
    return record;
}

Call CellFieldCoder::callWith(const QString &function, const DataTable &record, const DataTable &codes) const
{
    return {function,
            {m_context.firmware.addTable("field", m_id, record),
             m_context.firmware.addTable("codes", m_id, codes)}};
}

DataTable CellFieldCoder::numberRecord() const
{
    m_context.firmware.reserve("LONGEST_NUMBER", m_field.numberLength());
    return recordWith(m_field.format()->symbols(*m_field.value(), m_field.numberLength()));
}

Call CellFieldCoder::scrollCall(const QString &comment, const Phrase &cells, int step) const
{
    DataTable loop = loopRecord(comment, step, int(cells.size()));
    addWindow(loop, m_field.box());
    loop.add(codesOf(cells));
    return {"scroll_text", {m_context.firmware.addTable("loop", m_id, loop)}};
}

Call CellFieldCoder::call() const
{
    return visitOnCells(m_field, [this](const auto &kind) { return this->callFor(kind); });
}

Call CellFieldCoder::callFor(const kind::Number &number) const
{
    const NumberFormat &format = number.format;
    DataTable codes{.comment = {"The digits, blank, minus, plus, separator and overflow mark."}};
    codes.add(codesOf(phraseOf(format.symbolCharacters())));
    DataTable record = numberRecord();
    record.addRecord(formatted("NUMBER(%1, %2)", format.decimals, styleLiteral(format)),
                     {format.decimals, format.style()});
    return callWith("put_number", record, codes);
}

Call CellFieldCoder::callFor(const kind::BigDigits &digits) const
{
    const NumberFormat &format = digits.format;
    const Grid<Piece> pieces = bigDigitSheet(digits, m_cell);
    DataTable codes{
        .comment = {"For each row: the digits, blank, minus, plus and separator, in three cells each."}};
    for (int row = 0; row < pieces.height(); ++row)
        codes.add(
            codesOf({pieces.row(row), pieces.row(row + 1)}, chipOfRow(m_field.onCells().cell.y() + row)),
            formatted("row %1", row + 1), 15);
    DataTable record = numberRecord();
    record.addRecord(formatted("BIG_NUMBER(%1, %2, %3)", format.decimals, styleLiteral(format), digits.rows),
                     {format.decimals, format.style(), digits.rows});
    return callWith("put_big_number", record, codes);
}

Call CellFieldCoder::callFor(const kind::Bar &bar) const
{
    const QRect area = m_field.box();
    // The two controllers of a 40x4 may have one shape in different slots.
    DataTable codes{.comment = {"A cell of a bar, from empty to full."}};
    for (int row = area.bottom(); row >= area.top(); --row) {
        QByteArray ofRow = codesOf(QList<Piece>{Piece()} + piecesOf(m_field, m_cell), chipOfRow(row));
        for (const LoadedSlot &slot : reloadedSlots()) {
            if (slot.chip == chipOfRow(row))
                std::fill(ofRow.begin() + 1, ofRow.end() - 1, char(slot.code));
        }
        codes.add(ofRow);
    }
    DataTable record = recordWith(wordBytes(bar.filledSteps(stepsPerCell(bar, m_cell) * length())));
    record.addRange(m_field.range());
    return callWith(bar.isVertical ? "put_vertical_bar" : "put_bar", record, codes);
}

Call CellFieldCoder::callFor(const kind::Choice &choice) const
{
    const int count = int(choice.options.size());
    DataTable codes{.comment = {formatted("The options of \"%1\".", m_field.name)}};
    Element shown = m_field;
    for (int option = 0; option <= count; ++option) {
        shown.as<kind::Choice>().value = option;
        const Grid<Piece> row = renderField(shown, m_cell, 0);
        codes.add(codesOf({row.row(0), row.row(1)}, chipOfRow(m_field.onCells().cell.y())),
                  option < count ? '"' + formatPhrase(choice.options[option]) + '"' : "any other value");
    }
    if (m_context.firmware.interface) {
        shown.binding.variable.name = m_field.name;
        shown.as<kind::Choice>().value = Value::unknown;
        const Grid<Piece> row = renderField(shown, m_cell, 0);
        codes.add(codesOf({row.row(0), row.row(1)}, chipOfRow(m_field.onCells().cell.y())), "not known");
    }
    DataTable record = recordWith(wordBytes(choice.value >= 0 ? std::min(choice.value, count) : count));
    record.addRecord(formatted("CHOICE(%1)", count), {count, count >> 8});
    return callWith("put_choice", record, codes);
}

Call CellFieldCoder::callFor(const kind::Marquee &marquee) const
{
    Phrase loop = marquee.text;
    const QString comment = '"' + formatPhrase(loop) + '"';
    loop.resize(isStill() ? length() : loop.size() + marquee.gap);
    return scrollCall(comment, loop, isStill() ? 0 : marquee.stepMilliseconds);
}

Call CellFieldCoder::callFor(const kind::Label &label) const
{
    const Grid<Piece> row = renderField(m_field, m_cell, 0);
    Phrase cells;
    for (int x = 0; x < row.width(); ++x)
        cells.append(row.at(x, 0).cell);
    return scrollCall('"' + label.text + '"', cells, 0);
}

Call CellFieldCoder::callFor(const kind::Animation &animation) const
{
    Phrase frames;
    for (const Phrase &phrase : animation.frames)
        frames.append(phrase.value(0));
    const QString comment = formatted("The frames of \"%1\".", m_field.name);
    const int step = isStill() ? 0 : animation.stepMilliseconds;
    if (reloadedSlots().isEmpty())
        return scrollCall(comment, frames.isEmpty() ? Phrase(1) : frames, step);
    QList<CellShape> shapes;
    for (const Cell &frame : std::as_const(frames))
        shapes.append(encodingOf({frame}).shape);
    const DataTable loop = slotLoop(comment, step, reloadedSlots().first(), shapes, m_cell);
    return {"animate_glyph", {m_context.firmware.addTable("loop", m_id, loop)}};
}

Call CellFieldCoder::callFor(const kind::Text &text) const
{
    const Grid<uint8_t> shown = m_context.composed.codes.copy(m_field.box());
    DataTable record = recordWith({reinterpret_cast<const char *>(shown.row(0)), shown.width()});
    record.addRecord(alignmentLiteral(text.alignment), {int(text.alignment)});
    const QStringList tables(m_context.firmware.addTable("field", m_id, record));
    return {"put_text", m_field.showsPhrase() ? tables : tables + addCharacterTables()};
}

std::optional<uint8_t> CellFieldCoder::codeOf(const Cell &cell) const
{
    const std::optional<uint8_t> code = loadedCodeOf({cell}, chipOfRow(m_field.box().top()));
    return code == loadedCodeOf({cell}, chipOfRow(m_field.box().bottom())) ? code : std::nullopt;
}

QList<LoadedSlot> CellFieldCoder::reloadedSlots() const
{
    QList<LoadedSlot> own = m_context.composed.loaded;
    own.removeIf([this](const LoadedSlot &slot) { return slot.animation != m_index; });
    std::ranges::stable_sort(own, {}, &LoadedSlot::number);
    return own;
}

QStringList CellFieldCoder::addCharacterTables() const
{
    const CharacterTables &tables = m_characters ? *m_characters : m_characters.emplace(m_context.composer);
    const DataTable inSlots =
        tables.slotTable([this](char32_t character) { return codeOf(Cell::character(character)); });
    return {m_context.firmware.addTable("codes", m_id, inSlots),
            m_context.firmware.addTable("all", "characters", tables.romTable())};
}

DataTable loopRecord(const QString &comment, int stepMilliseconds, int count)
{
    DataTable loop{.comment = {comment}};
    loop.addRecord(formatted("LOOP(%1, %2)", stepMilliseconds, count),
                   {stepMilliseconds, stepMilliseconds >> 8, count, count >> 8});
    return loop;
}

DataTable slotLoop(const QString &comment, int stepMilliseconds, const LoadedSlot &slot,
                   const QList<CellShape> &shapes, QSize cell)
{
    DataTable loop = loopRecord(comment, stepMilliseconds, int(shapes.size()));
    const int place = slot.chip << 7 | slot.code;
    loop.addRecord(formatted("IN_SLOT(%1)", byteLiteral(place)), {place});
    for (qsizetype frame = 0; frame < shapes.size(); ++frame)
        addShapeRows(loop, shapes[frame], cell, formatted("frame %1", frame + 1));
    return loop;
}

void addWindow(DataTable &loop, QRect cells)
{
    loop.addRecord(formatted("WINDOW(%1, %2, %3)", cells.x(), cells.y(), cells.width()),
                   {cells.x(), cells.y(), cells.width()});
}

void addShapeRows(DataTable &table, const CellShape &shape, QSize cell, const QString &label)
{
    const QStringList picture = toRows(toBitmap(shape, cell));
    for (int y = 0; y < cell.height(); ++y)
        table.addRecord({}, {shape[y]}, y == 0 ? picture[y] + "  " + label : picture[y]);
}

} // namespace lcd

#include "engine/export/firmware/interface/part_tables.h"

#include "engine/export/firmware/interface/menu_tables.h"
#include "engine/export/firmware/setters.h"
#include "engine/painting/coverage.h"
#include "engine/painting/menu_painting.h"

namespace lcd {
namespace {

/// It draws nothing, and is there to be edited.
const Named unseenPart = LCD_NAMED(CELL_NUMBER);

ValueTables::Look lookOf(const Element &element)
{
    if (element.is<kind::Text>() || element.is<kind::Marquee>())
        return ValueTables::Words;
    return element.format() ? ValueTables::Digits : ValueTables::Bare;
}

} // namespace

/// A part takes the same tables as the function that a setter would call.
Part PartTables::partOf(const Call &call) const
{
    static const QHash<QString, Named> kinds{{"put_number", LCD_NAMED(CELL_NUMBER)},
                                             {"put_big_number", LCD_NAMED(CELL_BIG_NUMBER)},
                                             {"put_choice", LCD_NAMED(CELL_CHOICE)},
                                             {"put_bar", LCD_NAMED(CELL_BAR)},
                                             {"put_vertical_bar", LCD_NAMED(CELL_VERTICAL_BAR)},
                                             {"put_text", LCD_NAMED(CELL_TEXT)},
                                             {"scroll_text", LCD_NAMED(CELL_LOOP)},
                                             {"animate_glyph", LCD_NAMED(DRAWN_GLYPH)},
                                             {"draw_number", LCD_NAMED(DRAWN_DIGITS)},
                                             {"draw_choice", LCD_NAMED(DRAWN_PICTURE)},
                                             {"draw_bar", LCD_NAMED(DRAWN_BAR)},
                                             {"draw_vertical_bar", LCD_NAMED(DRAWN_VERTICAL_BAR)},
                                             {"draw_text", LCD_NAMED(DRAWN_PHRASE)}};
    if (!kinds.contains(call.function))
        throw std::logic_error("an interface has no part for a kind of field");
    Part part{kinds[call.function]};
    for (const QString &table : part.kind.value == CELL_TEXT ? call.arguments.first(1) : call.arguments)
        part.tables.append(m_shared.tables.numberOf(table));
    return part;
}

/// A part with no tables does not show.
void PartTables::add(const Element &element, const Part &part)
{
    const bool isEditable = element.binding.isEditable && part.view != 0;
    if (part.tables.isEmpty() && part.kind.value != CELL_MENU && !isEditable)
        return;
    const int rules = addRules(element);
    Record record;
    record.byte(PART_TABLES + 2 * int(part.tables.size()));
    record.flags(isEditable ? QList<Named>{part.kind, LCD_NAMED(CAN_BE_EDITED)} : QList<Named>{part.kind});
    if (part.kind.value >= FIRST_DRAWN_KIND) {
        record.word(m_context.remember(QByteArray(1 + part.extraMemory, 0)));
        m_firmware.uses("DRAWN_PARTS");
    } else if (part.tables.isEmpty() && part.kind.value != CELL_MENU) {
        record.byte(0).byte(0);
    } else {
        const QRect cells = part.cells.isEmpty() ? element.box() : part.cells;
        record.byte(cells.top()).byte(cells.height());
    }
    record.reference(part.view).reference(rules);
    for (const int table : part.tables)
        record.reference(table);
    const bool isCover = part.kind.value == DRAWN_COVER;
    const bool drawsDots = part.kind.value >= FIRST_DRAWN_KIND && part.kind.value < FIRST_SLOT_KIND;
    m_parts.append({record.line('"' + element.name + '"'), element.name, drawsDots ? m_dots : QRect(),
                    !element.origin.master.isEmpty(), isEditable, isCover});
    if (!part.tables.isEmpty() || part.kind.value == CELL_MENU)
        m_firmware.uses(part.kind.name);
    if (isEditable)
        m_firmware.uses("EDITABLE_PARTS");
    if (part.kind.value >= FIRST_SLOT_KIND)
        m_firmware.uses("SLOT_PARTS");
    if (!element.binding.mayHide())
        m_coveredDots += part.dots;
}

void PartTables::addAll(const Element &element, const QList<Part> &parts)
{
    Element owner = element;
    for (const Part &part : parts) {
        add(owner, part);
        owner.binding.isEditable = false;
    }
}

int PartTables::addRules(const Element &element)
{
    const Binding &binding = element.binding;
    if (!binding.isSwitched() && !binding.movesIf.isSet())
        return 0;
    ValueTables &values = m_shared.values;
    Record rules;
    rules.reference(values.addCondition(binding.shownIf)).reference(values.addCondition(binding.blinksIf));
    const auto *choice = std::get_if<kind::PictureChoice>(&element.kind);
    rules.reference(choice && choice->pictures.isEmpty() ? 0 : values.addCondition(binding.movesIf));
    rules.reference(values.addCondition(binding.reversedIf));
    if (binding.reversedIf.isSet())
        m_firmware.uses("REVERSING");
    if (choice && binding.movesIf.isSet()) {
        rules.word(choice->cycleMilliseconds).word(int(choice->pictures.size()));
        m_firmware.uses("CYCLES");
    }
    if (binding.mayHide())
        m_firmware.uses("HIDING_PARTS");
    if (binding.blinksIf.isSet())
        m_firmware.uses("BLINKING");
    return m_shared.tables.add("rules", element.name,
                               rules.table("When a part shows, blinks, moves and is reversed."));
}

int PartTables::addView(const Element &element, const Wording &wording)
{
    ValueTables &values = m_shared.values;
    const Binding &binding = element.binding;
    const QString id = m_ids[element.name];
    const ValueTables::Kept kept =
        binding.variable.isSet() ? values.kept(binding.variable.name) : values.addOwnVariable(element, id);
    Phrase unknownText = phraseOf(U"--");
    if (!binding.variable.isSet()) {
        m_ownVariables.append(kept.number);
        m_context.code.setters.append(describeSetter(element, id));
        m_context.code.setters.last().call = Call{{}, {kept.table, QString::number(kept.place)}};
        const bool startsUnknown = element.is<kind::Text>() && !kept.variable.values.first().isKnown();
        unknownText = startsUnknown ? element.as<kind::Text>().text : Phrase();
    }
    if (lookOf(element) == ValueTables::Words)
        wording.reserveUnits(
            std::max<qsizetype>(ValueTables::longestPhraseOf(kept.variable), unknownText.size()));
    return values.addView(kept, binding.variable.index, lookOf(element), binding.isEditable,
                          wording.speller(), unknownText);
}

void PartTables::addCover(const Named &kind, const Element &element, QRect box, const Bitmap &bare,
                          const Bitmap &inked, const QList<int> &moreTables)
{
    const DataTable table =
        boxTable(m_firmware, element.name, box.topLeft(), bare.copy(box), inked.copy(box));
    m_dots = box;
    add(element, {kind, QList<int>{m_shared.tables.add("cover", element.name, table)} + moreTables});
    m_firmware.uses("COVERS");
    m_drawnBoxes.append(box);
}

void PartTables::addPopupGround(QRect dots)
{
    const Bitmap &graphics = m_context.composed.graphics;
    if (!dots.isEmpty())
        addCover(LCD_NAMED(DRAWN_COVER), {m_context.screen.name}, dots, {},
                 m_context.screen.showsGraphics() ? graphics : Bitmap());
}

/// Its fields are drawn afterwards, so a cover has them without their ink.
void PartTables::addCovers(int index)
{
    const Element &item = m_context.screen.items[index];
    const Scene &scene = m_shared.scene;
    Screen present = screenWith(m_context.screen, item.binding);
    for (Element &other : present.items)
        other = other.isField() ? withoutInk(other) : other;
    const Bitmap inked = flattenGraphics(present, 0, scene.fonts, scene.config.dots());
    for (const QRect box : coverOf(m_context.screen, index, scene.fonts, scene.config.dots()))
        addCover(LCD_NAMED(DRAWN_COVER), item, box, m_context.composed.graphics, inked);
}

void PartTables::addMenuBars(const Element &menu)
{
    const ModuleConfig &config = m_context.config();
    const Bitmap &graphics = m_context.composed.graphics;
    for (int row = 0; row < menu.box().height(); ++row) {
        const QRect cells = menuBarOf(menu, row);
        addCover(
            LCD_NAMED(DRAWN_MENU_BAR), menu, config.dotsOfCells(cells), graphics, inverted(graphics),
            {m_shared.tables.add("row", QString::number(row), Record().byte(row).table("A row of a menu."))});
    }
}

/// Under XOR it is a cover of the reversed graphics, and among attributes its cells get theirs.
void PartTables::addReversal(const Element &field)
{
    const ModuleConfig &config = m_context.config();
    const Bitmap &graphics = m_context.composed.graphics;
    const QRect cells = field.box() & QRect(QPoint(), config.cells());
    const DataTable record = Record()
                                 .byte(cells.x())
                                 .byte(cells.y())
                                 .byte(cells.width())
                                 .byte(cells.height())
                                 .table("The cells that a condition reverses.");
    addCover(LCD_NAMED(DRAWN_REVERSAL), field, config.dotsOfCells(cells), graphics, inverted(graphics),
             {m_shared.tables.add("reversal", field.name, record)});
}

/// One that reloads its slot is two parts: the slot, and the cell that shows it.
void PartTables::addAnimation(const Element &field, const CellFieldCoder &coder)
{
    Part part = partOf(coder.call());
    part.extraMemory = 1;
    add(field, part);
    if (coder.reloadedSlots().isEmpty())
        return;
    DataTable cell = loopRecord(formatted("The cell of \"%1\".", field.name), 0, 1);
    addWindow(cell, field.box());
    cell.add(QByteArray(1, char(coder.reloadedSlots().first().code)));
    add(field, {LCD_NAMED(CELL_LOOP), {m_shared.tables.add("cell", field.name, cell)}});
}

void PartTables::addField(int index)
{
    const Element &field = m_context.screen.fields[index];
    const CellFieldCoder coder(m_context, index, m_ids[field.name], m_shared.characters);
    const Wording wording(m_shared, m_context, field, &coder);
    if (field.is<kind::Menu>())
        m_menu = addMenuTables(m_shared, m_context, field, wording);
    if (coder.shows() && field.binding.reversedIf.isSet() && field.showing.canReverse)
        addReversal(field);
    Part part{unseenPart};
    if (coder.shows() && field.is<kind::Animation>()) {
        addAnimation(field, coder);
    } else if (coder.shows() && field.is<kind::Chart>()) {
        addAll(field, m_instruments.partsOfSparkline(field, coder));
    } else if (coder.shows() && field.is<kind::Menu>()) {
        part = {LCD_NAMED(CELL_MENU)};
        if (field.as<kind::Menu>().view.hasBar && m_context.screen.showsGraphics())
            addMenuBars(field);
    } else if (coder.shows() && field.is<kind::Marquee>() && field.showsPhrase()) {
        const auto &marquee = field.as<kind::Marquee>();
        DataTable loop = loopRecord("Its step, and its gap.", marquee.stepMilliseconds, marquee.gap);
        addWindow(loop, field.box());
        part = {LCD_NAMED(CELL_SCROLLED_TEXT),
                {m_shared.tables.add("scroller", field.name, loop), wording.addMarks()}};
    } else if (coder.shows()) {
        part = partOf(coder.call());
        if (field.is<kind::Text>())
            part.tables.append(wording.addMarks());
    }
    if (field.traits().hasSetter || field.showsPhrase())
        part.view = addView(field, wording);
    QList<Part> parts{part};
    if (coder.shows() && field.is<kind::Bar>())
        parts += m_instruments.slotsOfBar(field, coder, part);
    else if (coder.shows() && !optionsOf(field).isEmpty())
        parts += m_instruments.slotsOfChoice(field, coder, part);
    addAll(field, parts);
}

void PartTables::addMenuLines(int index)
{
    const Element &menu = m_context.screen.items[index];
    for (int row = 0; row < menu.as<kind::Menu>().view.rows; ++row) {
        Part part{LCD_NAMED(DRAWN_MENU_LINE)};
        const QString id = m_context.fieldIds.takeLegal(formatted("%1_%2", m_ids[menu.name], row + 1));
        for (const QString &table : m_drawnFields.addMenuLine(m_context, index, row, id))
            part.tables.append(m_shared.tables.numberOf(table));
        add(menu, part);
    }
    if (const QRect box = MenuLayout(menu, m_shared.scene.fonts).scrollBox(); !box.isEmpty())
        add(menu, m_instruments.thumbOfMenu(index, box));
}

void PartTables::addItem(int index)
{
    const Element &item = m_context.screen.items[index];
    const Wording wording(m_shared, m_context, item, nullptr);
    m_drawnBoxes.append(m_dots = item.box());
    const bool shows = m_context.config().traits().hasPixels && m_context.screen.showsGraphics() &&
                       item.box().intersects({QPoint(), m_context.config().dots()});
    if (item.is<kind::Menu>()) {
        m_menu = addMenuTables(m_shared, m_context, item, wording);
        if (shows)
            addMenuLines(index);
        return;
    }
    QList<Part> parts;
    if (shows && (item.wraps() || item.scrolls()))
        parts = {m_instruments.longTextOf(index, wording)};
    else if (shows && item.isInstrument())
        parts = m_instruments.partsOfItem(index);
    else if (const auto call =
                 shows ? m_drawnFields.callFor(m_context, index, describeSetter(item, m_ids[item.name]))
                       : std::nullopt)
        parts = {partOf(*call)};
    if (!parts.isEmpty() && item.is<kind::Text>() && !item.isInstrument())
        parts.first().tables.append(wording.addMarks());
    if (parts.isEmpty())
        parts = {{unseenPart}};
    const int view = item.traits().hasSetter ? addView(item, wording) : 0;
    for (Part &part : parts)
        part.view = view;
    addAll(item, parts);
}

/// The master's come first, so that they have the same memory on each of its screens.
void PartTables::addElements()
{
    addElements(true);
    m_masterMemory = int(m_context.code.memory.size());
    addElements(false);
}

void PartTables::addElements(bool areOfMaster)
{
    const Screen &screen = m_context.screen;
    const auto isDue = [=](const Element &element) { return element.origin.master.isEmpty() != areOfMaster; };
    const bool hasGraphics = m_context.config().traits().hasPixels && screen.showsGraphics();
    for (int index = 0; index < screen.items.size() && hasGraphics; ++index) {
        if (isDue(screen.items[index]) && screen.items[index].binding.isSwitched())
            addCovers(index);
    }
    for (int index = 0; index < screen.fields.size(); ++index) {
        if (isDue(screen.fields[index]) && screen.fields[index].changes())
            addField(index);
    }
    for (int index = 0; index < screen.items.size(); ++index) {
        try {
            if (isDue(screen.items[index]) && screen.items[index].isField())
                addItem(index);
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("Field \"%1\""), screen.items[index].name));
        }
    }
}

QList<ListedPart> PartTables::parts() const
{
    QList<ListedPart> parts = m_parts;
    std::stable_partition(parts.begin(), parts.end(), std::mem_fn(&ListedPart::isCover));
    return parts;
}

int PartTables::addOwnVariableList() const
{
    if (m_ownVariables.isEmpty())
        return 0;
    Record list;
    for (const int number : m_ownVariables)
        list.reference(number);
    return m_shared.tables.add("owned", m_context.code.id,
                               list.word(0).table("The variables that start anew with a screen."));
}

} // namespace lcd

#include "engine/export/firmware/interface/instrument_tables.h"

#include "engine/painting/bar_painting.h"
#include "engine/painting/chart_painting.h"
#include "engine/painting/coverage.h"
#include "engine/painting/gauge_painting.h"
#include "engine/painting/lettering.h"

namespace lcd {

Part InstrumentTables::partWith(const Named &kind, int index, const DataTable &record, QRect box) const
{
    const QString &name = item(index).name;
    return {kind,
            {m_shared.tables.add("instrument", name, record),
             m_shared.tables.add("inside", name, boxOfField(m_context, index, box))}};
}

QList<Part> InstrumentTables::partsOfItem(int index) const
{
    if (item(index).is<kind::Gauge>())
        return partsOfGauge(index);
    if (item(index).is<kind::Chart>())
        return partsOfChart(index);
    return item(index).is<kind::Area>() ? partsOfArea(index) : partsOfSlider(index);
}

/// A gauge is drawn in pieces, round any fields that lie within its dial.
QList<Part> InstrumentTables::partsOfGauge(int index) const
{
    const Element &gauge = item(index);
    const GaugeLayout layout(gauge);
    const QPoint corner = gauge.box().topLeft();
    const Bitmap swept = layout.sweptDots();
    QRegion pieces(inkBounds(swept).translated(corner));
    for (const Element &other : m_context.screen.items) {
        if (&other != &gauge && other.changes() && !changesWithin(gauge, other.box()))
            pieces -= other.box();
    }
    if (layout.innerRadius() != 0)
        m_context.firmware.uses("ARCS");
    QList<Part> parts;
    for (const QRect piece : pieces) {
        const QRect box = inkBounds(swept.copy(piece.translated(-corner))).translated(piece.topLeft());
        if (box.isEmpty())
            continue;
        const QPoint centre = corner + layout.centre() - box.topLeft();
        DataTable record = drawnRecord(m_context, gauge, wordBytes(0));
        record.addRange(gauge.range());
        record.addWords(
            {centre.x(), centre.y(), gauge.as<kind::Gauge>().startAngle, gauge.as<kind::Gauge>().sweep},
            "centre, start, sweep");
        record.lines.append(Record()
                                .byte(layout.handRadius())
                                .byte(layout.innerRadius())
                                .byte(layout.halfWidth())
                                .line("radius, inner radius, half width"));
        parts.append(partWith(LCD_NAMED(DRAWN_GAUGE), index, record, box));
        parts.last().dots = box;
    }
    return parts;
}

DataTable InstrumentTables::chartRecord(const Element &chart, QSize plot) const
{
    const auto &kind = chart.as<kind::Chart>();
    const PlotSettings settings = PlotSettings::of(chart, plot);
    const int traces = int(kind.traces.size());
    constexpr int rangeAndLevels = 10;
    DataTable record =
        drawnRecord(m_context, chart, QByteArray(chart.isOnCells() ? 0 : rangeAndLevels + 2 * traces, 0));
    record.addRange(settings.range);
    record.lines.append(Record()
                            .byte(plot.width())
                            .byte(plot.height())
                            .byte(settings.divisions)
                            .byte(settings.flags)
                            .byte(traces)
                            .line("columns, rows, divisions, flags, traces"));
    for (const VariableRef &series :
         QList{chart.binding.variable, chart.binding.secondSeries}.first(traces)) {
        const ValueTables::Kept &kept = m_shared.values.kept(series.name);
        record.addWords({kept.number, kept.place + series.index}, '"' + series.toString() + '"');
    }
    Firmware &firmware = m_context.firmware;
    firmware.reserve("TRACE_ROOM", traces);
    firmware.reserve("LEVEL_ROOM", plot.width());
    if (kind.fitsRange)
        firmware.uses("FITTED_RANGES");
    if (kind.sweeps)
        firmware.uses("SWEEPS");
    return record;
}

QList<Part> InstrumentTables::partsOfChart(int index) const
{
    const Element &chart = item(index);
    const ChartLayout layout(chart, m_shared.scene.fonts);
    if (layout.plot().isEmpty())
        return {};
    QList<Part> parts{
        partWith(LCD_NAMED(DRAWN_CHART), index, chartRecord(chart, layout.plot().size()), layout.plot())};
    for (const Element &limit : layout.changingLimits()) {
        const int isHigh = int(parts.size()) - 1;
        Part part{LCD_NAMED(DRAWN_CHART_LIMIT)};
        for (const QString &table :
             m_drawnFields.addNumber(m_context, index, limit, m_context.takeId(chart.name + " limit")))
            part.tables.append(m_shared.tables.numberOf(table));
        part.tables += {parts.first().tables.first(),
                        m_shared.tables.add("end", isHigh ? "high" : "low",
                                            Record().byte(isHigh).table("An end of a chart's range."))};
        parts.append(part);
    }
    return parts;
}

QList<Part> InstrumentTables::partsOfSlider(int index) const
{
    const Element &bar = item(index);
    const BarLayout layout(bar);
    if (layout.track().isEmpty())
        return {};
    DataTable record = drawnRecord(m_context, bar, QByteArray(4, 0));
    record.addRange(bar.range());
    const Named way = !layout.isUpright()   ? LCD_NAMED(SLIDES_RIGHT)
                      : bar.is<kind::Bar>() ? LCD_NAMED(SLIDES_UP)
                                            : LCD_NAMED(SLIDES_DOWN);
    record.lines.append(Record()
                            .word(layout.steps())
                            .word(layout.origin())
                            .word(layout.thumb())
                            .byte(way)
                            .line("steps, origin, thumb, way"));
    return {partWith(LCD_NAMED(DRAWN_SLIDER), index, record, layout.track())};
}

Part InstrumentTables::thumbOfMenu(int index, QRect box) const
{
    return partWith(LCD_NAMED(DRAWN_MENU_THUMB), index, drawnRecord(m_context, item(index), QByteArray(4, 0)),
                    box);
}

QList<Part> InstrumentTables::partsOfArea(int index) const
{
    const Element &area = item(index);
    const int border = area.as<kind::Area>().hasBorder ? 1 : 0;
    const QRect inside = area.box().adjusted(border, border, -border, -border);
    if (inside.isEmpty())
        return {};
    const Font &font = fontNamed(m_shared.scene.fonts, area.onDots().font);
    const int scale = area.onDots().scale;
    DataTable record = drawnRecord(m_context, area, wordBytes(0));
    record.lines.append(Record()
                            .byte(scale)
                            .byte(int(m_shared.areaNames.indexOf(area.name)))
                            .word(Lettering::gapWidth(font))
                            .word(font.lineHeight() * scale)
                            .line("scale, area, gap, line height"));
    Part part = partWith(LCD_NAMED(DRAWN_AREA), index, record, inside);
    part.tables.append(area.takesAnyText()
                           ? m_shared.tables.numberOf(m_drawnFields.addFontOf(m_context.firmware, area))
                           : 0);
    return {part};
}

Part InstrumentTables::longTextOf(int index, const Wording &wording) const
{
    const Element &text = item(index);
    const Font &font = fontNamed(m_shared.scene.fonts, text.onDots().font);
    const int scale = text.onDots().scale;
    DataTable record = drawnRecord(m_context, text, QByteArray(4, 0));
    record.lines.append(Record()
                            .byte(scale)
                            .byte(int(*text.alignment()))
                            .word(Lettering::gapWidth(font))
                            .word(font.lineHeight() * scale)
                            .byte(text.scrolls())
                            .line("scale, alignment, gap, line height, whether it scrolls"));
    Part part = partWith(LCD_NAMED(DRAWN_LONG_TEXT), index, record, text.box());
    part.tables +=
        {m_shared.tables.numberOf(m_drawnFields.addFontOf(m_context.firmware, text)), wording.addMarks()};
    if (text.is<kind::Label>()) {
        const QList<int> units = wording.unitsOf(phraseOf(lettersOf(text, font)));
        wording.reserveUnits(units.size());
        part.tables.last() =
            m_shared.tables.add("string", text.name, Record().string(units).table('"' + textOf(text) + '"'));
    }
    return part;
}

/// Each row is a run of codes that never changes, and each cell a slot that does.
QList<Part> InstrumentTables::partsOfSparkline(const Element &field, const CellFieldCoder &coder) const
{
    const QSize cell = m_context.config().cell();
    const QSize plot = plotSizeOf(field, cell);
    const int chart = m_shared.tables.add("instrument", field.name, chartRecord(field, plot));
    const QRect box = field.box();
    QList<Part> parts;
    QMap<int, QByteArray> codesByRow;
    for (const LoadedSlot &slot : coder.reloadedSlots()) {
        const QPoint place(slot.number % box.width(), slot.number / box.width());
        codesByRow[place.y()] += char(slot.code);
        const DataTable record =
            Record()
                .byte(slot.chip << 7 | slot.code)
                .byte(place.x() * cell.width())
                .byte(plot.height() - 1 - place.y() * cell.height())
                .table("A cell of a sparkline: its slot, its first column and its top level.");
        parts.append({.kind = LCD_NAMED(DRAWN_SPARK),
                      .tables = {chart, m_shared.tables.add("spark", field.name, record)},
                      .extraMemory = cell.height()});
    }
    for (auto row = codesByRow.cbegin(); row != codesByRow.cend(); ++row) {
        const QRect cells(box.left(), box.top() + row.key(), int(row->size()), 1);
        DataTable loop = loopRecord(formatted("The cells of \"%1\".", field.name), 0, cells.width());
        addWindow(loop, cells);
        loop.add(*row);
        parts.append({.kind = LCD_NAMED(CELL_LOOP),
                      .tables = {m_shared.tables.add("cell", field.name, loop)},
                      .cells = cells});
    }
    return parts;
}

QList<Part> InstrumentTables::slotsOfBar(const Element &field, const CellFieldCoder &coder,
                                         const Part &bar) const
{
    const QSize cell = m_context.config().cell();
    QList<CellShape> shapes(1);
    for (const Piece &piece : piecesOf(field, cell))
        shapes.append(piece.shape.value_or(CellShape()));
    shapes.removeLast();
    QList<Part> parts;
    for (const LoadedSlot &slot : coder.reloadedSlots()) {
        const DataTable loop =
            slotLoop(formatted("The last cell of \"%1\".", field.name), 0, slot, shapes, cell);
        parts.append({LCD_NAMED(DRAWN_BAR_END),
                      {m_shared.tables.add("filling", field.name, loop), bar.tables.first()},
                      bar.view,
                      1});
    }
    return parts;
}

QList<Part> InstrumentTables::slotsOfChoice(const Element &field, const CellFieldCoder &coder,
                                            const Part &choice) const
{
    QList<Part> parts;
    for (const LoadedSlot &slot : coder.reloadedSlots()) {
        QList<CellShape> shapes;
        for (const Phrase &option : optionsOf(field))
            shapes.append(coder.reloadedShapesOf(option).value(parts.size()));
        const DataTable loop =
            slotLoop(formatted("A slot of \"%1\", with a shape for each option.", field.name), 0, slot,
                     shapes, m_context.config().cell());
        parts.append({LCD_NAMED(DRAWN_OPTION),
                      {m_shared.tables.add("option", field.name, loop), choice.tables.first()},
                      choice.view,
                      1});
    }
    return parts;
}

} // namespace lcd

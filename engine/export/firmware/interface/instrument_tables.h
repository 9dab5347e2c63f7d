#pragma once

#include "engine/export/firmware/cell_field_coder.h"
#include "engine/export/firmware/drawn_fields.h"
#include "engine/export/firmware/interface/wording_tables.h"

namespace lcd {

/// A part is one thing that the runtime keeps up to date. An element may be several.
struct Part
{
    Named kind;
    QList<int> tables;
    int view = 0;
    int extraMemory = 0;
    QRect cells; ///< One on cells may have only some of its element's.
    QRect dots;  ///< It draws every one of these, so the screen's picture need not have them.
};

/// Writes the tables of gauges, charts, sliding bars and free areas, and gives their parts.
class InstrumentTables
{
public:
    InstrumentTables(InterfaceTables &shared, const ScreenContext &context, const DrawnFields &drawnFields)
        : m_shared(shared), m_context(context), m_drawnFields(drawnFields)
    {}

    QList<Part> partsOfItem(int index) const;
    Part thumbOfMenu(int index, QRect box) const;
    /// This is for a text or a label that wraps or scrolls.
    Part longTextOf(int index, const Wording &wording) const;
    QList<Part> partsOfSparkline(const Element &field, const CellFieldCoder &coder) const;
    /// These two take the part that puts the field's cells.
    QList<Part> slotsOfBar(const Element &field, const CellFieldCoder &coder, const Part &bar) const;
    QList<Part> slotsOfChoice(const Element &field, const CellFieldCoder &coder, const Part &choice) const;

private:
    const Element &item(int index) const { return m_context.screen.items[index]; }
    Part partWith(const Named &kind, int index, const DataTable &record, QRect box) const;
    QList<Part> partsOfGauge(int index) const;
    QList<Part> partsOfChart(int index) const;
    QList<Part> partsOfSlider(int index) const;
    QList<Part> partsOfArea(int index) const;
    DataTable chartRecord(const Element &chart, QSize plot) const;

    InterfaceTables &m_shared;
    const ScreenContext &m_context;
    const DrawnFields &m_drawnFields;
};

} // namespace lcd

#pragma once

#include "engine/compose/cell_encoder.h"
#include "engine/compose/slot_allocator.h"

namespace lcd {

/// A screen's cells as ROM codes and demands for slots: all that can be known without the other screens.
struct EncodedScreen
{
    /// A ROM code, or the index of a demand.
    struct Source
    {
        uint8_t romCode = 0;
        int16_t demand = -1;

        bool operator==(const Source &) const = default;
    };

    Grid<Source> sources;
    QList<SlotDemand> demands; ///< no more than there are slots
    QStringList labels;        ///< of the demands
    QList<int> slotsWanted;    ///< for each chip; more than there are if the screen overflows
    QList<QPoint> faultyCells;
    Problems problems;
};

EncodedScreen encodeScreen(const Screen &screen, const CellEncoder &encoder);

} // namespace lcd

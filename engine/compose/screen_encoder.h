#pragma once

#include "engine/compose/cell_encoder.h"
#include "engine/compose/slot_ledger.h"

namespace lcd {

/// This has a screen's cells as ROM codes and demands for slots, which is all that can be known without the
/// other screens.
struct EncodedScreen
{
    /// This is a ROM code, or the index of a shape.
    struct Source
    {
        uint8_t romCode = 0;
        int16_t shape = -1;

        bool operator==(const Source &) const = default;
    };

    Grid<Source> sources;
    Cells cells; ///< These are the screen's own, with its fields laid over them.
    QList<SlotLedger::Entry> shapes;
    QList<int> slotsWanted;
    QList<QPoint> faultyCells;
    Problems problems;
    bool hasPlainHints = false;
    QList<QPoint> unshownCells; ///< These are blank for want of a slot or a shape.
    bool pagesOptions = false;  ///< A choice has slots only for the option on show.
};

/// The demands are the same at every time and for every value of a field. A plain screen begins with those
/// that are `reserved` for pop-ups. The shapes of all options of a choice are loaded together if they fit,
/// since the firmware then needs no code to reload them.
EncodedScreen encodeScreen(const Screen &screen, const CellEncoder &encoder, qint64 milliseconds = 0,
                           const QList<SlotLedger::Entry> &reserved = {});

} // namespace lcd

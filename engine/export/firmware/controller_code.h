#pragma once

#include "engine/export/firmware/firmware.h"
#include <QRegion>

namespace lcd {

/// This is the part of an export that one controller family decides.
class ControllerCode
{
public:
    virtual ~ControllerCode() = default;

    /// The firmware has the screens of this other language too.
    virtual void takeIn(const Composer & /*language*/) {}

    /// Gives the records that show it, whatever was shown before. Only a family with a text layer is asked.
    virtual DataTable screenTable(const ComposedScreen & /*screen*/) { return {}; }
    /// Gives what must follow the writing of cells on this screen.
    virtual QList<Call> afterCells(const Screen &) const { return {}; }
    virtual void addFrames(const ScreenContext &, int /*screen*/) {}

    /// An interface sends a screen in chunks, each of which takes at most `mostWrites`. It sends the glyphs,
    /// the cursor and the `liveRows` of text by itself.
    struct Ground
    {
        DataTable chunks;
        int mode = 0; ///< The driver gets these two when it reveals the screen.
        int display = 0;
    };
    /// The screens of one master are a group, and any other screen is one by itself.
    struct ScreenGroup
    {
        QList<ControllerImage> images;
        QRegion ownDots;  ///< Some screen draws on these, so each must send them.
        QRegion keptDots; ///< The master draws on these, and none shares a cell's column with the others.
    };
    struct Grounds
    {
        QList<Ground>
            screens; ///< They are in the order of the groups, and have only what their master lacks.
        QList<DataTable> masters; ///< Each group has one, which may be empty.
        DataTable runs;           ///< The chunks may refer to this, as the driver's RUNS_TABLE.
    };
    virtual Grounds groundsOf(const QList<ScreenGroup> &groups, QRect liveRows, int mostWrites) const = 0;
    /// Gives the chunks from one frame to the next, which leave the other dots in `kept` alone.
    virtual DataTable frameChunks(const ControllerImage & /*from*/, const ControllerImage & /*to*/,
                                  const QList<QRect> & /*kept*/, int /*mostWrites*/) const
    {
        return {};
    }
    /// Gives the driver's style for a cursor.
    virtual int styleOf(const Cursor &cursor) const = 0;

    /// These are the most writes that each kind of step of an interface takes.
    struct Costs
    {
        int cell = 0;
        int glyph = 0;
        int band = 0; ///< A row of dots takes this, and one more for each whole byte.
        int reveal = 0;
        int strips = 0; ///< A composed display sends no less at once than this, which is a row of strips.
    };
    virtual Costs costs() const = 0;

    /// Adds what the runtime's templates need to know, and the tables that all screens share.
    virtual void finish(Firmware &firmware, Transport transport) = 0;
};

/// Adds a line for each row, with its dots beside it.
void addShapeRows(DataTable &table, const CellShape &shape, QSize cell, const QString &label);

} // namespace lcd

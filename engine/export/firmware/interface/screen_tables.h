#pragma once

#include "engine/export/firmware/controller_code.h"
#include "engine/export/firmware/interface/part_tables.h"
#include "engine/painting/coverage.h"

namespace lcd {

/// These are the facts about the layers that no one screen can tell.
struct LayerPlan
{
    QRect liveRows;             ///< Text may change in these cells.
    QRect labelRows;            ///< The runtime renders these rows of text, and any others are in the ground.
    bool hasCells = true;       ///< A composed display leaves out its text layer if no screen uses that.
    QMap<int, PopupBox> popups; ///< They are kept by the indexes of their screens.
    bool popupsHaveText = false; ///< Every plain screen then has that layer switched on.
    bool popupsHaveGraphics = false;
    bool hasGraphics = false; ///< Some screen shows the graphic layer, so a pop-up must cover it.
    int chunkWrites = 0;

    static LayerPlan of(const Scene &scene, int chunkWrites);
    /// Lets the text change wherever it does in another language, since the runtime has one set of rows.
    void takeIn(const LayerPlan &other)
    {
        liveRows |= other.liveRows;
        labelRows |= other.labelRows;
    }
};

/// This is a screen's record before it is known what the screen shares with others.
struct ScreenDraft
{
    int index = 0;
    QString id;
    QStringList comment;
    QString master;
    QList<Named> flags;
    int blank = 0; ///< This is the code of a blank cell.

    std::optional<ControllerImage> image; ///< A pop-up has none.
    Bitmap dots;                          ///< These are the image's.
    QRect framedDots;                     ///< Its frames differ within these.
    QList<DataTable::Line> glyphs;
    Grid<uint8_t> codes; ///< These are of the text that never changes.
    Cells cells;
    QList<ListedPart> parts;
    int masterMemory = 0;

    int attributes = 0; ///< These three are numbers of tables.
    int ownVariables = 0;
    int keys = 0;
    QList<DataTable::Line> lastLines;
};

/// Adds all that the screen alone refers to. The context's screen is composed bare.
ScreenDraft draftScreen(InterfaceTables &shared, const ScreenContext &context, int index,
                        const LayerPlan &plan, const ControllerCode &controller, PartTables &parts);

/// Gives the labels that put these codes into the live rows. `cells` says what they read, and may be empty.
QList<DataTable::Line> labelsOfCodes(const Grid<uint8_t> &codes, int blank, const Cells &cells,
                                     QRect liveRows);

} // namespace lcd

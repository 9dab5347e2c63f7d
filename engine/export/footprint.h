#pragma once

#include "engine/export/exporter.h"

namespace lcd {

/// This is what exported firmware takes of a microcontroller, by part.
struct Footprint
{
    struct Part
    {
        QString title;
        qsizetype flash = 0;
        qsizetype ram = 0; ///< This leaves out the stack.
    };

    QList<Part> parts;
    bool isCompiled = false; ///< Otherwise it has the data alone, and neither code nor RAM.

    Part total() const;
};

/// The data takes the same room on any chip. It has no parts unless the export is C or a sketch.
Footprint footprintOfData(const Export &exported);

bool hasAvrCompiler();

/// Compiles the runtime with its tables for an ATmega328P at -Os, as if the firmware called all of it. The
/// port functions and the Arduino core are no part of that. Throws Error if avr-gcc is missing or fails.
Footprint footprintOnAvr(const Export &exported, const Progress &progress = {});

} // namespace lcd

#pragma once

#include "engine/export/exporter.h"

#include <QVariantMap>

namespace lcd {

/// A wire between the board, or a backpack's chip, and the display.
struct ArduinoPin
{
    QString signal; ///< as in the settings
    QString usual;
};

/// None for a library's object, which has its own.
QList<ArduinoPin> arduinoPinsOf(const ExportSettings &settings, const Setup &setup);

/// How the controller is driven. Throws Error if that driver cannot drive this module.
Wiring arduinoWiringOf(const ExportSettings &settings, const Setup &setup);

/// The port functions and a first sketch. `values` are those of the C that they go with. Throws Error for a
/// setting that could not compile or work.
QList<ExportedFile> arduinoFiles(const ExportSettings &settings, const Setup &setup, QVariantMap values);

} // namespace lcd

#pragma once

#include "engine/export/exporter.h"

#include <QVariantMap>

namespace lcd {

/// For the drivers that use a library's object, this gives the class that the user named, or else the usual
/// one.
QString libraryClassOf(const ArduinoSettings &arduino);
QStringList libraryHeadersOf(const ArduinoSettings &arduino);

/// Throws Error if the driver cannot work this module.
void checkArduinoDriver(const ArduinoSettings &arduino, const ModuleConfig &config);

/// Gives a first sketch, the port functions and the `runtime`, laid out for the Arduino IDE or for
/// PlatformIO. `values` are those of that C. Throws Error for a setting that could not compile or work.
QList<ExportedFile> arduinoFiles(const ExportSettings &settings, const Scene &scene, QVariantMap values,
                                 const QList<ExportedFile> &runtime);

} // namespace lcd

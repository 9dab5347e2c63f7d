#pragma once

#include "engine/display/module_config.h"
#include "engine/model/export_settings.h"

#include <QVariantMap>

namespace lcd {

/// This is a wire between the board, or a backpack's chip, and the display.
struct ArduinoPin
{
    QString signal; ///< It is spelt as in the settings.
    QString usual;
};

/// Signals that the settings leave out get the pins of the usual board. There are none for a library's
/// object, which has its own.
QList<ArduinoPin> arduinoPinsOf(const ExportSettings &settings, const ModuleConfig &config);

/// Gives what the templates need to declare the pins. Unless the user has chosen some, boards that cannot use
/// an Uno's get their own. Throws Error for pins that could not compile or work.
QVariantMap arduinoPinValues(const ExportSettings &settings, const ModuleConfig &config);

/// A display on the board's own pins may be given one more, named "backlight", which is high while that is
/// on.
bool hasBacklightPin(const ExportSettings &settings, const ModuleConfig &config);

/// Gives the signal on each pin of the board that the display takes.
QMap<QString, QString> takenPinsOf(const ExportSettings &settings, const ModuleConfig &config);
/// Adds a signal to such a list. Throws Error for what is no pin, or is taken.
void claimBoardPin(QMap<QString, QString> &users, const QString &signal, const QString &pin);

/// These boards have usual pins of their own.
enum class BoardKind { Uno, Esp8266, Esp32 };

/// This is an Uno, unless a PlatformIO project names another board that has pins enough for the display.
BoardKind usualBoardOf(const ExportSettings &settings, const ModuleConfig &config);
/// Gives the pins that the display leaves free, in the order in which keys should take them.
QStringList sparePinsOf(const ExportSettings &settings, const ModuleConfig &config, BoardKind board);

} // namespace lcd

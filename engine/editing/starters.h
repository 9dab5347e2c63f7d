#pragma once

#include "engine/model/project.h"

namespace lcd {

/// A starter is a small interface that works as it is, laid out for whichever module it is made for.
enum class Starter { Blank, Status, Menu, Instrument };

/// Both are in the order of Starter.
QStringList starterNames();
QStringList starterTitles();

/// With `keys`, the project exports as a sketch that reads those. Throws Error if they do not go with the
/// module.
Project startProject(const ModuleConfig &config, Starter starter, std::optional<ArduinoSettings::Input> keys);

} // namespace lcd

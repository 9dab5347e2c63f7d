#pragma once

#include "engine/model/project.h"
#include "tests/support/firmware_sizes.h"

/// What a project's exported sketch costs on a simulated Uno. Its times are the simulator's, and do not
/// depend on the host.
namespace lcd::test {

struct UnoWork
{
    int bytes = 0; ///< These are writes to the display. Two nibbles count as one.
    double milliseconds = 0;
};

/// Runs each piece of C in turn after setup(), on four wires where the module has that mode. Throws Error if
/// the sketch does not build, or breaks any of the datasheet's times.
QList<UnoWork> workOnUno(const Project &project, const QStringList &statements,
                         std::optional<ExportSettings::Bus> bus = {});

/// Measures the sketch as it is exported, with a call of every setter added to its loop. That of an interface
/// gets none, since its user sets the values.
AvrSize sizeOnUno(const Project &project, std::optional<ExportSettings::Bus> bus = {});

/// Gives the work of the settings menu's first showing, a move, a scroll, a step of an editor and an idle
/// tick.
QList<UnoWork> menuWorkOnUno();

/// Gives a 20x4 that is full of text, with the numbers "a" to "d" of five characters each. They show 100.0 at
/// first.
Project statusProject();

/// Gives a 128x64 on which a gauge of 60x40 and a number show the variable "v", from 0.0 to 10.0.
Project smallGaugeProject();

} // namespace lcd::test

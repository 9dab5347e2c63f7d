#pragma once

#include "engine/model/project.h"
#include "tests/support/programs.h"

namespace lcd::test {

struct AvrSize
{
    int flash = 0;
    int staticRam = 0;
};

AvrSize sizeOfElf(const Workshop &shop, const QString &name);

/// Of a whole program for an ATmega328P at -Os, with the start-up code, port functions and a main() that
/// shows a screen. Nothing is left out by the linker. Throws Error.
AvrSize sizeOnAvr(const Project &project, const ExportSettings &settings = {});

/// The first screen's table, as a percentage of the bytes that it writes to a T6963C's RAM.
double packedPercent(const Project &project);

Project noiseProject();

} // namespace lcd::test

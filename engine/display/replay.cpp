#include "engine/display/replay.h"

namespace lcd {

ModuleConfig configOfTrace(const Trace &trace, const Catalogue &catalogue)
{
    ModuleConfig config(catalogue.find(trace.module));
    if (!trace.rom.isEmpty())
        config.setRom(trace.rom);
    if (!trace.font.isEmpty())
        config.setFont(trace.font);
    if (trace.ramKilobytes != 0)
        config.setRamKilobytes(trace.ramKilobytes);
    config.setUpsideDown(trace.isUpsideDown);
    return config;
}

Trace traceFor(const ModuleConfig &config, const BusProgram &steps)
{
    Trace trace{.module = config.spec().id, .isUpsideDown = config.isUpsideDown(), .steps = steps};
    if (config.rom().id() != config.spec().romIds().first())
        trace.rom = config.rom().id();
    if (config.cell() != config.traits().cells.first())
        trace.font = config.font();
    if (config.ramKilobytes() != config.spec().ramKilobytes)
        trace.ramKilobytes = config.ramKilobytes();
    return trace;
}

} // namespace lcd

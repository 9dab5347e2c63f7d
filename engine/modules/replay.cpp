#include "engine/modules/replay.h"

namespace lcd {

BusRunner replay(const Trace &trace, const Catalogue &catalogue)
{
    Setup setup(catalogue.find(trace.module));
    if (!trace.rom.isEmpty())
        setup.setRom(trace.rom);
    if (!trace.font.isEmpty())
        setup.setFont(trace.font);
    if (trace.ramKilobytes != 0)
        setup.setRamKilobytes(trace.ramKilobytes);
    BusRunner runner(setup, trace.timed ? BusRunner::Timed : BusRunner::WaitUntilReady);
    runner.run(trace.steps);
    return runner;
}

Trace traceFor(const Setup &setup, const BusProgram &steps)
{
    Trace trace{.module = setup.spec().id, .steps = steps};
    if (setup.rom().id() != setup.traits().roms.first())
        trace.rom = setup.rom().id();
    if (setup.cell() != setup.traits().cells.first())
        trace.font = setup.font();
    if (setup.ramKilobytes() != setup.spec().ramKilobytes)
        trace.ramKilobytes = setup.ramKilobytes();
    return trace;
}

} // namespace lcd

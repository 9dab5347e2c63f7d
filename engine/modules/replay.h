#pragma once

#include "engine/bus/trace.h"
#include "engine/modules/bus_runner.h"

namespace lcd {

/// The module that a trace names, after it has been sent the trace. Throws Error for an unknown module.
BusRunner replay(const Trace &trace, const Catalogue &catalogue);

/// A trace of `steps` that names `setup`.
Trace traceFor(const Setup &setup, const BusProgram &steps);

} // namespace lcd

#pragma once

#include "engine/bus/program.h"
#include "engine/modules/diagnostic.h"
#include "engine/modules/module.h"

namespace lcd {

/// Plays bus steps into an emulated module, keeping the time and a list of what went wrong.
class BusRunner
{
public:
    enum Pacing {
        WaitUntilReady,
        Timed, ///< a cycle takes 1 us, and only Wait steps pass more
    };

    explicit BusRunner(const Setup &setup, Pacing pacing = WaitUntilReady);

    void run(const BusProgram &program);
    /// Returns the byte of a Status or Read step.
    uint8_t run(const BusStep &step);

    const Module &module() const { return *m_module; }
    Nanoseconds now() const { return m_now; }

    /// One for each kind of misuse so far, the present picture's last.
    QList<Diagnostic> diagnostics() const;

private:
    Nanoseconds nextCycle();
    uint8_t readByte(Register source, std::optional<uint8_t> expected);
    uint8_t readPulse(Register source);
    void note(Misuse misuse);

    std::unique_ptr<Module> m_module;
    Pacing m_pacing;
    Nanoseconds m_now = 0;
    qsizetype m_stepsDone = 0;
    QList<Diagnostic> m_diagnostics;
};

} // namespace lcd

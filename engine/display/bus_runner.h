#pragma once

#include "engine/bus/program.h"
#include "engine/display/diagnostic.h"
#include "engine/display/i2c_port.h"
#include "engine/display/module.h"

#include <functional>

namespace lcd {

/// Plays bus steps into an emulated module, keeping the time and a list of what went wrong.
class BusRunner
{
public:
    enum Pacing {
        WaitUntilReady,
        Timed, ///< A cycle takes 1 us, and only Wait steps pass more.
    };

    explicit BusRunner(const ModuleConfig &config, Pacing pacing = WaitUntilReady);

    void run(const BusProgram &program);
    /// Returns the byte of a Status or Read step.
    uint8_t run(const BusStep &step);
    /// Runs it at the event's own time, whatever the pacing. Returns the pins of a Read.
    uint8_t run(const BusEvent &event);

    /// The module then answers at this I2C address alone, as one with its jumper set does.
    void setI2cAddress(int address) { m_i2c = I2cPort({address}); }
    /// Begins an I2C transfer, and says whether the module acknowledges it.
    bool startI2c(int address) { return m_i2c.start(address); }
    /// These three come at the given time, whatever the pacing.
    void writeI2c(uint8_t byte, Nanoseconds time);
    uint8_t readI2c(Nanoseconds time);
    void writeSerial(uint8_t byte, Nanoseconds time);
    const I2cPort &i2c() const { return m_i2c; }

    /// Notes a fault that the controller itself cannot know of.
    void note(BusViolation violation);

    /// These hear of each event once it has been run, and of each misuse after the event that caused it.
    struct Listener
    {
        std::function<void(const BusEvent &)> event;
        std::function<void(BusViolation)> violation;
    };
    void setListener(Listener listener) { m_listener = std::move(listener); }

    const Module &module() const { return *m_module; }
    Nanoseconds now() const { return m_now; }

    /// Gives a diagnostic for each kind of misuse so far, the present picture's last.
    QList<Diagnostic> diagnostics() const;

private:
    Nanoseconds nextCycle();
    uint8_t readByte(Register source, std::optional<uint8_t> expected);
    uint8_t pulse(BusEvent::Kind kind, Register target, uint8_t pins = 0);
    void signal(BusEvent::Kind kind, Nanoseconds time);
    void writeAt(Register target, uint8_t byte, Nanoseconds time);
    uint8_t heard(BusEvent event, Reading reading);

    std::unique_ptr<Module> m_module;
    Pacing m_pacing;
    I2cPort m_i2c;
    std::optional<Register> m_serialTarget; ///< The last sync byte named this.
    std::optional<uint8_t> m_serialHalf;
    Listener m_listener;
    Nanoseconds m_now = 0;
    uint8_t m_selected = 1;
    qsizetype m_stepsDone = 0;
    QList<Diagnostic> m_diagnostics;
};

} // namespace lcd

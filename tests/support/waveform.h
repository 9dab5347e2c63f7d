#pragma once

#include "engine/inspect/capture/capture_source.h"
#include "tests/support/bench.h"

namespace lcd::test {

/// What a logic analyser would see of a driver.
class Waveform
{
public:
    enum Bus { FourWires, EightWires, Backpack };

    /// For a T6963C the bus is its own.
    Waveform(const ModuleConfig &config, Bus bus);

    /// Each cycle waits until the module is ready, unless `pace` is set.
    void play(const BusProgram &program);
    /// Changes some lines, and lets time pass.
    void set(Levels lines, Levels levels, Nanoseconds hold);
    /// The levels so far, as a fault in the wires would leave them.
    Waveform spoilt(const std::function<Levels(Levels)> &fault) const;
    void sendI2c(int address, const QByteArray &bytes, bool isAcknowledged = true);

    QByteArray toVcd() const;
    /// As Saleae's Logic 2 writes it.
    QByteArray toCsv() const;
    qsizetype edges() const;

    QList<Signal> channels;
    QStringList names;
    Nanoseconds strobe = 1000;
    std::optional<Nanoseconds> pace;

private:
    void cycle(const BusEvent &event);

    Bus m_bus;
    BusRunner m_lcd;
    Nanoseconds m_now = 0;
    std::vector<std::pair<Nanoseconds, Levels>> m_changes;
};

/// With its channels matched by name, and then changed by `pins`.
std::unique_ptr<Recording> recordingOfFile(const QString &path, const ModuleConfig &config,
                                           const QString &pins = {}, const Progress &progress = {});

/// The steps are those of a trace, parted by "; ".
std::unique_ptr<Recording> recordingOf(const QString &module, const QString &steps);

/// The titles of the findings, with "?" after a note's.
QString titlesOf(const Recording &recording);

/// A 240x128 that is redrawn with noise until it has about so many edges.
Waveform longWaveform(qsizetype edges);

} // namespace lcd::test

#pragma once

#include "engine/compose/preview.h"
#include "engine/display/replay.h"
#include "engine/model/project.h"

#include <random>

namespace lcd::test {

/// "char-16x2", or with options: "char-16x2 a02", "t6963c-240x64 6x8", "ssd1306-128x64 upside-down".
ModuleConfig configOf(const QString &words);

/// A project with one screen, "home", that holds this text.
Project projectWith(const QString &config, const QString &text = {});

/// Dot rows parted by spaces.
Bitmap dotsOf(const QString &rows);
QString spelled(const Bitmap &dots);

/// Rows of characters, less trailing spaces, parted by '|'.
QString spelled(const Grid<char32_t> &characters);

/// Rows of hex codes parted by " / ".
QString spelled(const Grid<uint8_t> &codes);

/// Steps as in a trace, parted by "; ".
QString spelled(const BusProgram &program);
BusProgram stepsOf(const QString &steps);

/// Seeded, so that a failure repeats.
class Dice
{
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    int below(int limit) { return int(m_engine() % unsigned(limit)); }
    bool oneIn(int odds) { return below(odds) == 0; }
    Bitmap dots(QSize size, int odds = 2);

private:
    std::mt19937 m_engine;
};

/// Three screens that use all that the module can show, without problems.
Project busyProject(const ModuleConfig &config, unsigned seed);

/// An emulated module to talk to.
class Bench
{
public:
    explicit Bench(const QString &config, const QString &steps = {},
                   BusRunner::Pacing pacing = BusRunner::WaitUntilReady);

    Bench &send(const QString &steps);
    Bench &print(const QByteArray &codes);
    int status() { return m_runner.run(BusStep{BusStep::Status}); }
    int read() { return m_runner.run(BusStep{BusStep::Read}); }

    const Module &module() const { return m_runner.module(); }
    /// Less trailing spaces.
    QString row(int index) const;
    QString codes() const { return spelled(module().codes()); }
    QString cell(int column, int row, BlinkPhase phase = BlinkPhase::Visible) const;
    QList<BusViolation::Kind> violations() const;

private:
    BusRunner m_runner;
};

/// The messages of a runner's diagnostics, a line each.
QString complaintsOf(const BusRunner &runner);

/// Where the firmware does the blinking, a module holds only one half of a blink at a time.
bool areAlike(const Picture &shown, const Picture &wanted, const ModuleConfig &config);

/// Says where two pictures differ, and draws that part of both.
QString differenceOf(const Bitmap &shown, const Bitmap &wanted);

} // namespace lcd::test

#pragma once

#include "engine/play/playback.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"

namespace lcd::test {

/// Random keys, values, languages, screens and waits for an interface, with what Play shows and reports after
/// each.
class UserSession
{
public:
    UserSession(const Project &project, unsigned seed, int length);

    /// These give whole programs that print a trace, with a comment for each tick, event, value and stop.
    /// With `hurries`, they wait for the glass to catch up only at every tenth stop.
    QByteArray inC(bool hurries) const;
    QByteArray inPython(bool hurries) const;

    /// It is empty if the program gave the same as Play, in no more than `tickWrites` a tick unless that is
    /// 0.
    QString differences(const Outcome &program, bool hurries, int tickWrites) const;

    /// Runs the stops in the exported sketch on a simulated Uno. It is empty if that shows the same as Play.
    QString differencesOnUno(const Project &project, ExportSettings settings = {}) const;

private:
    struct Stop
    {
        QString inC;
        QString inPython;
        int milliseconds = 0;
        Picture picture;
        QString report;
        bool showsPopup = false;
    };

    Stop randomStop(Dice &dice, Playback &playback) const;
    Stop randomSetting(Dice &dice, Playback &playback, int index) const;
    QString drawingInC() const;
    QString reportOf(Playback &playback) const;
    static bool waitsAt(qsizetype stop, bool hurries) { return !hurries || stop % 10 == 9; }

    Scene m_scene;
    Firmware m_firmware;
    InterfaceCode m_code;
    QList<QList<Playback::Stroke>> m_drawings;
    QList<Stop> m_stops;
};

} // namespace lcd::test

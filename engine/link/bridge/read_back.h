#pragma once

#include "engine/link/session.h"

namespace lcd {

/// Reads every byte that a display is known to hold, a stretch at a time, and compares.
class ReadBack
{
public:
    ReadBack(const ControllerImage &held, int longestStretch);

    /// The stretches that have not been answered, which is all of them at first.
    QList<int> unanswered() const;
    /// It depends on no other stretch's.
    BusProgram programFor(int stretch) const;
    void takeAnswer(int stretch, const QByteArray &bytes);

    Verdict verdict() const;
    /// Forgets the bytes that differ, and the registers that reading has moved.
    void correct(ControllerImage &held) const;

private:
    enum Memory { Ddram, Cgram, GraphicRam };

    struct Stretch
    {
        Memory memory;
        int chip;
        int address;
        QByteArray expected;
        QByteArray found;
    };

    struct Difference
    {
        const Stretch *stretch;
        int address;
        uint8_t expected;
        uint8_t found;
    };

    void add(Memory memory, int chip, int address, KnownByte byte);
    QList<Difference> differences() const;

    int m_longestStretch;
    bool m_hasTwoChips = false;
    QList<Stretch> m_stretches;
};

} // namespace lcd

#pragma once

#include "engine/modules/signals.h"

namespace lcd {

/// A usual mistake in wiring: signals that have changed places.
struct WiringSlip
{
    QString name;
    QList<std::pair<Signal, Signal>> swaps;

    /// Those that can happen among these signals.
    static QList<WiringSlip> among(const QList<Signal> &wired);

    Levels applyTo(Levels levels) const;
    QMap<Signal, int> applyTo(QMap<Signal, int> places) const;
};

} // namespace lcd

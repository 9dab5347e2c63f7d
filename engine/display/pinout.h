#pragma once

#include "engine/display/signals.h"

namespace lcd {

/// This is one pin of a module's connector, understood from its name.
struct ModulePin
{
    enum Role {
        Logic,
        Ground,
        Supply,
        Contrast,
        NegativeSupply,
        LightPlus,
        LightMinus,
        BusStrap,
        Unused,
        Unknown
    };

    int number = 0;
    QString name;
    Role role = Unknown;
    Signal signal{}; ///< A Logic pin has this.
    bool isUnusual = false;
};

/// A pin may have a second name in brackets, such as "E (SCLK)", for what it is on another bus.
QList<ModulePin> pinoutOf(const ModuleSpec &spec, Transport transport);

/// Gives where wiring it as most modules are wired would fail, or do harm.
QStringList pinoutWarnings(const ModuleSpec &spec, Transport transport);

/// Gives the descriptor's notes in the user's language: all of them, and those that bear on wiring.
QStringList notesOf(const ModuleSpec &spec);
QStringList wiringNotesOf(const ModuleSpec &spec);

} // namespace lcd

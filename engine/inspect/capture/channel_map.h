#pragma once

#include "engine/display/catalogue.h"
#include "engine/display/signals.h"

namespace lcd {

/// This says which of a capture's channels each signal is on.
struct ChannelMap
{
    QMap<Signal, int> channels;

    /// Guesses by the channels' names.
    static ChannelMap guess(const QStringList &names, const ModuleSpec &spec);

    /// Says whether the names are those of a whole bus of the other controller, and not of this one.
    static bool suitsOtherFamily(const QStringList &names, const ModuleSpec &spec);
    static SpecPointer usualOfOtherFamily(const ModuleSpec &spec);

    /// Takes "rs=D0,e=Channel 1,rw=none", where a channel is a name or else a number from 0. Throws Error.
    void change(const QString &list, const QStringList &names, const ModuleSpec &spec);

    bool isI2c() const { return channels.contains(Signal::Sda) || channels.contains(Signal::Scl); }
    bool hasEightWires() const;
    /// Gives the bus of the module that the channels are on.
    Transport transportOn(const ModuleSpec &spec) const;
    /// Gives the signals without which nothing can be read.
    QList<Signal> missing(const ModuleSpec &spec) const { return missing(spec, transportOn(spec)); }
    QList<Signal> missing(const ModuleSpec &spec, Transport transport) const;
    /// Leaves out what is of no use with the rest, such as two of the four low data lines.
    QMap<Signal, int> inUse() const;
};

} // namespace lcd

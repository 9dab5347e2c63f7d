#pragma once

#include "engine/compose/composer.h"

#include <chrono>

namespace lcd {

/// Bytes to send together, and how long the device is busy with them once it has them.
struct Burst
{
    QByteArray bytes;
    std::chrono::microseconds busyFor{};
};

struct Transfer
{
    QList<Burst> bursts;
    QStringList warnings; ///< what this device cannot show
};

/// Turns screens into bytes for one kind of serial device, remembering what that device now holds.
class Protocol
{
public:
    static QStringList names();
    /// Throws Error for an unknown name.
    static std::unique_ptr<Protocol> named(const QString &name);
    virtual ~Protocol() = default;

    virtual int defaultBaud() const = 0;

    /// Throws Error if the device cannot drive this module.
    virtual void checkSupports(const Setup &setup) const = 0;

    /// The first transfer starts the display up and draws everything; later ones send differences.
    virtual Transfer transferTo(const Setup &setup, const ComposedScreen &screen) = 0;
};

} // namespace lcd

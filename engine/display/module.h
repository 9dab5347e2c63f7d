#pragma once

#include "engine/base/bitmap.h"
#include "engine/display/bus_event.h"
#include "engine/display/module_config.h"

namespace lcd {

/// An emulated module is controllers wired to a glass. Looking at it never changes it.
class Module
{
public:
    /// The module has just been powered on.
    static std::unique_ptr<Module> create(const ModuleConfig &config);
    virtual ~Module() = default;
    virtual std::unique_ptr<Module> clone() const = 0;

    const ModuleConfig &config() const { return m_config; }

    virtual BusViolation write(Register target, uint8_t pins, Nanoseconds now) = 0;
    virtual Reading read(Register source, Nanoseconds now) = 0;
    /// Chooses which controllers get the strobe, with bit 0 for the first.
    virtual BusViolation select(unsigned chips) = 0;
    /// Takes any of those, or of the rarer events.
    Reading take(const BusEvent &event);
    virtual Nanoseconds readyAt() const = 0;
    virtual bool takesNibbles() const = 0;
    /// Says whether a real module that gave these pins to a read of its status was ready.
    virtual bool meansReady(uint8_t pins, unsigned chips) const = 0;
    /// A chip whose status follows its busy flag while the strobe lasts gives it here.
    virtual std::optional<uint8_t> liveStatus(Nanoseconds /*now*/) const { return std::nullopt; }
    /// Says whether a command with these pins may be the first of a start-up.
    virtual bool mayStartWith(uint8_t /*pins*/) const { return true; }

    virtual Bitmap dots(BlinkPhase phase) const = 0;
    virtual Grid<uint8_t> codes() const = 0;
    /// Spaces where nothing shows, and `unnamedCharacter` for custom glyphs.
    virtual Grid<char32_t> characters() const = 0;
    /// Gives what the picture shows that was never written or is undefined.
    virtual QList<BusViolation> pictureFaults() const = 0;
    /// If not, both phases look the same.
    virtual bool mayBlink() const { return true; }
    /// Gives how long each blink phase lasts.
    virtual Nanoseconds blinkInterval() const = 0;

    static constexpr char32_t unnamedCharacter = U'▒';

protected:
    explicit Module(ModuleConfig config) : m_config(std::move(config)) {}

    char32_t romCharacter(uint8_t code) const;
    /// Takes any event but a write or a read.
    virtual void takeSignal(const BusEvent &event) = 0;

    ModuleConfig m_config;
};

} // namespace lcd

#pragma once

#include "engine/compose/controller_image.h"
#include "engine/compose/problem.h"
#include "engine/compose/slot_allocator.h"
#include "engine/scene/scene.h"

namespace lcd {

class Module;

/// This is a custom glyph in its place in a controller.
struct LoadedSlot
{
    int chip = 0;
    int slot = 0;
    uint8_t code = 0;
    CellShape shape{};
    QString label; ///< This is the name of the glyph or field, or the character.
    Cell meaning;  ///< It is blank for a shape that a field makes.
    bool isPinned = false;
    int animation = -1; ///< This is the field that reloads it.
    SlotDemand::Use use = SlotDemand::ForShape;
    int number = 0; ///< This tells apart the slots of one field.

    bool hasOneShape() const { return use == SlotDemand::ForShape && animation < 0; }

    bool operator==(const LoadedSlot &) const = default;
};

/// This is what a screen puts into RAM at one moment.
struct ScreenContent
{
    Grid<uint8_t> codes;
    QList<LoadedSlot> loaded;
    Bitmap graphics;
    bool isBetweenBlinks = false; ///< This matters only where the chip cannot blink by itself.
};

/// This says where a cell's code is kept.
struct CellAddress
{
    int chip = 0;
    int address = 0;
};

/// This has all that composing and planning need to know of one controller family, for one module.
class Family
{
public:
    static std::unique_ptr<Family> of(const ModuleConfig &config);
    virtual ~Family() = default;

    /// Gives how many custom glyphs one chip can show at once.
    virtual int slotCount() const = 0;
    virtual uint8_t codeOfSlot(int slot) const = 0;
    /// Gives none for a code that the ROM shows.
    virtual std::optional<int> slotOfCode(uint8_t code) const = 0;
    /// Says whether the ROM has a shape for it. Where the ROM is switched off, a slot holds a copy of that.
    virtual bool isRomCode(uint8_t code) const { return !slotOfCode(code); }

    /// The cells that have RAM behind them lie within this size, which may pass the edge of the glass.
    virtual QSize memoryCells() const = 0;
    virtual std::optional<CellAddress> addressOf(QPoint cell) const = 0;

    /// Gives what is wrong with the module's set-up, for the layers that these screens use.
    virtual Problems configProblems(const Screens &) const { return {}; }

    virtual ControllerImage image(const Screen &screen, const ScreenContent &content) const = 0;
    /// Gives what another module must hold to look like this one, which exported firmware is driving.
    virtual ControllerImage imageShownBy(const Module &module) const = 0;

    /// Assumes nothing of the controller's state.
    virtual Plan startUp(Transport transport) const = 0;
    virtual Plan plan(const ControllerImage &from, const ControllerImage &to, Transport transport) const = 0;

    /// Does the same, but out of sight where the module allows it.
    virtual Plan planScreenChange(const ControllerImage &from, const ControllerImage &to,
                                  Transport transport) const
    {
        return plan(from, to, transport);
    }

    /// Says whether planning from one image to the other leaves no bytes of the first behind. If that is not
    /// worth knowing, it is false.
    virtual bool coversSameRam(const ControllerImage & /*before*/, const ControllerImage & /*after*/) const
    {
        return false;
    }
    /// Gives what the firmware shows in the other half of a blink, where the chip cannot blink by itself.
    virtual std::optional<Bitmap> dotsBetweenBlinks(const ControllerImage & /*image*/) const
    {
        return std::nullopt;
    }
    /// This is for a family that has attributes.
    virtual uint8_t codeOfAttribute(Attribute /*attribute*/) const { return 0; }

    /// These three are for a family that can be read back.
    virtual QList<KnownMemory> memoriesOf(const ControllerImage & /*image*/) const { return {}; }
    /// `memory` is an index among those.
    virtual BusProgram planRead(int /*memory*/, int /*address*/, int /*count*/) const { return {}; }
    /// Gives the image with these memories, and without the registers that reading has moved.
    virtual ControllerImage afterReading(const ControllerImage &image,
                                         const QList<KnownMemory> & /*memories*/) const
    {
        return image;
    }

    Plan planFromPowerOn(const ControllerImage &to, Transport transport = Transport::EightWires) const;

    const ModuleConfig &config() const { return m_config; }

protected:
    explicit Family(ModuleConfig config) : m_config(std::move(config)) {}

private:
    ModuleConfig m_config;
};

/// Throws Error if the module cannot be driven this way. Whole bytes suit any, since a port can pass them on.
void checkTransport(const ModuleConfig &config, Transport transport);
/// Throws the Error that lists the buses which the module has instead.
[[noreturn]] void refuseTransport(const ModuleSpec &spec, Transport transport);

} // namespace lcd

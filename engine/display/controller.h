#pragma once

#include "engine/bus/transport.h"

#include <QSize>
#include <QStringList>

#include <memory>

namespace lcd {

class BusAnalyser;
class Composer;
class ControllerCode;
class DriverHabits;
class Family;
class JsonNode;
class Line;
class Module;
class ModuleConfig;
class Session;
class StateDescriber;
class VirtualDisplay;
struct HostedRuntime;
struct LinkSettings;
struct ModuleSpec;
struct Origin;

/// This is what a controller family has. The rest of the program asks for one of these, and never which
/// family it is.
struct ControllerTraits
{
    QString id; ///< Module descriptors use it.
    QString name;
    QString driver;              ///< It names a file in engine/runtime/drivers.
    QString glyphMemory;         ///< This is the datasheet's name for where custom glyphs go.
    QString usualModule;         ///< It is the id of a module that can stand for the family.
    QStringList roms;            ///< The first is the default.
    QList<QSize> cells;          ///< The first is the default.
    QList<Transport> transports; ///< The first is the default. A module may have only some of them.
    bool hasPixels = false;      ///< The glass is one field of dots, with a graphic layer.
    /// Otherwise its RAM is only a bitmap, and the firmware draws the cells, with their attributes.
    bool hasTextLayer = true;
    bool hasAttributes = false;   ///< Cells can be reversed, hidden or made to blink.
    bool hasOutsideRam = false;   ///< The module's RAM has a size, and the firmware lays out its areas.
    bool hasCursorHeight = false; ///< Otherwise the cursor is an underline, or a blinking block.
    bool hasSerialBackpacks = false;
    bool hasNibbleMode = false; ///< The chip can take a byte as two nibbles.
    bool isOled = false;
    bool hasVerticalBytes = false; ///< A byte is eight dots of a column, with the top one in bit 0.
    bool canMirror = false;        ///< Its glass may be wired in several ways, for which commands make up.
    bool isAlwaysRead = false;     ///< Its status must be read, so it can always be read back too.
    int mostContrast = 0;          ///< It is 0 if no command sets the contrast.
    int glyphBlockBytes = 0;       ///< In outside RAM, the glyphs begin at a multiple of this.
    int firstRamCode = 0;          ///< In outside RAM, the codes below this are the ROM's.
};

/// This is the descriptor of a controller family. Each family has one, in its folder under
/// engine/controllers.
///
/// It is the only way from the rest of the program into that folder. Each layer declares the interface that
/// it needs, such as Module or BusAnalyser, and the descriptor makes the family's implementation of it.
class Controller
{
public:
    /// The list of families, in engine/controllers/controllers.cpp, defines this.
    static const QList<const Controller *> &all();
    /// Gives the first family that has this capability, or that lacks it.
    static const Controller &firstWith(bool ControllerTraits::*capability, bool isWanted = true);

    virtual ~Controller() = default;

    const ControllerTraits &traits() const { return m_traits; }

    /// Reads the keys of a module's descriptor that are this family's own, and fills in its usual clock, bus
    /// times and pins. The size is known by then.
    virtual void readSpec(ModuleSpec &spec, const JsonNode &root) const = 0;
    /// The module has just been powered on.
    virtual std::unique_ptr<Module> makeModule(const ModuleConfig &config) const = 0;
    virtual std::unique_ptr<Family> makeFamily(const ModuleConfig &config) const = 0;
    virtual std::unique_ptr<ControllerCode> makeCode(const Composer &composer) const = 0;
    virtual std::unique_ptr<BusAnalyser> makeAnalyser(const Module &module, const Origin &origin) const = 0;
    /// Gives the runtime with the family's driver, by which the studio plays an interface.
    virtual const HostedRuntime &runtime() const = 0;
    virtual const StateDescriber &describer() const = 0;
    virtual const DriverHabits &habits() const = 0;

    /// A family that has serial backpacks makes these two. The others give null.
    virtual std::unique_ptr<Session> makeBackpackSession(const LinkSettings &settings, Line &line) const;
    virtual std::unique_ptr<VirtualDisplay> makeVirtualDisplay(const QString &protocol,
                                                               const ModuleConfig &config) const;

protected:
    explicit Controller(ControllerTraits traits) : m_traits(std::move(traits)) {}

private:
    ControllerTraits m_traits;
};

} // namespace lcd

#include "engine/link/protocol.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {

namespace {

/// These are in the order of the buses' names.
const QList<Transport> transportOfBus{Transport::FourWires, Transport::EightWires, Transport::Pcf8574,
                                      Transport::FourWires, Transport::Spi,        Transport::SyncSerial};
constexpr int shieldBus = 3;

} // namespace

QStringList BridgeWiring::busTitles()
{
    return {Tr::tr("4 data wires"),      Tr::tr("8 data wires"),  Tr::tr("I2C backpack"),
            Tr::tr("LCD keypad shield"), titleOf(Transport::Spi), titleOf(Transport::SyncSerial)};
}

BridgeWiring BridgeWiring::ofBus(int bus, bool hasReadWire)
{
    return {transportOfBus[bus], hasReadWire, bus == shieldBus};
}

int BridgeWiring::bus() const
{
    return isShield
               ? shieldBus
               : int(transportOfBus.indexOf(transport == Transport::I2c ? Transport::Pcf8574 : transport));
}

QList<int> BridgeWiring::busesFor(const ModuleSpec &spec)
{
    if (spec.offers(Transport::FourWires))
        return {0, 1, 2, shieldBus};
    QList<int> buses;
    for (const Transport transport : spec.transports)
        buses.append(BridgeWiring{transport}.bus());
    buses.removeAll(-1);
    return buses;
}

Transport BridgeWiring::transportOn(const ModuleConfig &config) const
{
    const ModuleSpec &spec = config.spec();
    return spec.offers(Transport::FourWires) && !spec.offers(transport) ? Transport::FourWires
                                                                        : spec.transportFor(transport);
}

const QList<Protocol> &Protocol::all()
{
    static const QList<Protocol> protocols{
        {Bridge, "bridge", Tr::tr("LCD Studio bridge"), 500000, false, false},
        {LosPanel, "los-panel", "los-panel", 9600, false, false},
        {MatrixOrbital, "matrix-orbital", "Matrix Orbital", 19200, true, false, 128},
        {Adafruit, "adafruit", "Adafruit", 9600, true, true, 200},
        {OpenLcd, "openlcd", "SparkFun OpenLCD", 9600, true, true, 5}};
    return protocols;
}

QStringList Protocol::names()
{
    QStringList ids;
    for (const Protocol &protocol : all())
        ids.append(protocol.id);
    return ids;
}

const Protocol &Protocol::named(const QString &name)
{
    const auto found = std::ranges::find(all(), name, &Protocol::id);
    if (found == all().end())
        throw Error(formatted(Tr::tr("There is no protocol \"%1\"; there are %2"), name, names().join(", ")));
    return *found;
}

QString obstacleTo(const LinkSettings &settings, const ModuleConfig &config)
{
    const Protocol &protocol = Protocol::named(settings.protocol);
    const ModuleSpec &spec = config.spec();
    if (!spec.hasBus())
        return formatted(
            Tr::tr("%1 is only a size, with no controller to send to. Choose your real module, or export it"),
            spec.id);
    if (protocol.kind == Protocol::Bridge) {
        if (settings.wiring.isOnShield(config) && spec.chipCount() > 1)
            return formatted(
                Tr::tr("A keypad shield has one E line, and %1 needs two; use 4 or 8 data wires"), spec.id);
        return settings.wiring.isBackpack(config) && spec.chipCount() > 1
                   ? formatted(
                         Tr::tr("An I2C backpack has one E line, and %1 needs two; use 4 or 8 data wires"),
                         spec.id)
                   : QString();
    }
    if (!spec.traits().hasSerialBackpacks || spec.chipCount() != 1)
        return formatted(Tr::tr("%1 drives a single HD44780, so it cannot drive %2 (%3); the bridge can"),
                         protocol.title, spec.id, spec.summary());
    if (protocol.kind == Protocol::LosPanel)
        return {};
    if (config.cell().height() != 8)
        return formatted(Tr::tr("%1 has no 5x10 font; the bridge has"), protocol.title);
    // The two hobby backpacks start their rows at the addresses of a 20x4.
    const bool hasOtherRows = spec.size.width() > 20 || (spec.size.height() == 4 && spec.size.width() != 20);
    if (spec.isSplit || (protocol.kind != Protocol::MatrixOrbital && hasOtherRows))
        return formatted(Tr::tr("%1 cannot reach all the cells of %2 (%3); the bridge can"), protocol.title,
                         spec.id, spec.summary());
    return {};
}

QString obstacleToVerifying(const LinkSettings &settings, const ModuleConfig &config)
{
    const Protocol &protocol = Protocol::named(settings.protocol);
    if (protocol.kind != Protocol::Bridge)
        return formatted(Tr::tr("%1 cannot read the display back; the bridge can"), protocol.title);
    if (!config.traits().hasTextLayer)
        return formatted(Tr::tr("The bridge only writes to the %1, so it cannot read the display back"),
                         config.traits().name);
    if (settings.wiring.isOnShield(config))
        return Tr::tr("A keypad shield has R/W at ground, so its display cannot be read back");
    return settings.wiring.canRead(config)
               ? QString()
               : Tr::tr("Reading the display back needs its R/W wired, and set as wired");
}

QString obstacleTo(const LinkSettings &settings, const ModuleConfig &config, const Adjustment &adjustment)
{
    const Protocol &protocol = Protocol::named(settings.protocol);
    if (adjustment.backlight && protocol.kind == Protocol::Bridge && !settings.wiring.isBackpack(config) &&
        !settings.wiring.isOnShield(config))
        return Tr::tr("The bridge can switch a backlight only on an I2C backpack or a keypad shield");
    if (adjustment.contrast && !protocol.hasLevels)
        return formatted(Tr::tr("%1 has no contrast setting; turn the trimmer"), protocol.title);
    if (adjustment.storesSize && !protocol.storesSettings)
        return formatted(Tr::tr("%1 does not store the display's size"), protocol.title);
    return {};
}

} // namespace lcd

#include "app/cli/hardware_options.h"

#include "engine/base/wording.h"

namespace lcd::cli {

QList<Option> moduleOptions()
{
    return {Option("module", Tr::tr("The module's id, or the path of a descriptor."), "ID")
                .offering({"$(lcdstudio-cli modules | cut -d ' ' -f 1)"}),
            {"rom", Tr::tr("HD44780: a00 (default), a00-classic, a02 or cyrillic."), "ROM"},
            {"font",
             Tr::tr("T6963C: 8x8 (default) or 6x8. Other graphic modules: 6x8 (default) or 8x8. One-line "
                    "HD44780: 5x8 (default) or 5x10."),
             "CELL"},
            {"ram", Tr::tr("T6963C: the RAM size (default 8)."), "KB"},
            {"upside-down", Tr::tr("The glass is mounted upside down.")}};
}

ModuleConfig configFrom(const Arguments &arguments)
{
    ModuleConfig config(Catalogue().find(arguments.required("module")));
    if (arguments.has("rom"))
        config.setRom(arguments.required("rom"));
    if (arguments.has("font"))
        config.setFont(arguments.required("font"));
    if (arguments.has("ram"))
        config.setRamKilobytes(arguments.numberOr("ram", 0, 2, 64));
    config.setUpsideDown(arguments.has("upside-down"));
    return config;
}

QList<Option> bridgeWiringOptions()
{
    return {Option("wiring",
                   Tr::tr("An HD44780 on the bridge: 4 (default) or 8 data wires, i2c or keypad-shield. "
                          "Other modules: i2c, spi, serial or 8, and by default their usual bus."),
                   "W", "4")
                .offering(BridgeWiring::busNames()),
            Option("rw", Tr::tr("Its R/W: ground, or wired (the default for i2c)."), "HOW")
                .offering({"ground", "wired"})};
}

BridgeWiring bridgeWiringFrom(const Arguments &arguments)
{
    // Elsewhere eight wires are called "parallel".
    const qsizetype bus = arguments.optional("wiring") == "parallel"
                              ? BridgeWiring::busNames().indexOf("8")
                              : arguments.choice("wiring", BridgeWiring::busNames());
    BridgeWiring wiring = BridgeWiring::ofBus(int(bus), false);
    wiring.hasReadWire = arguments.has("rw") ? arguments.choice("rw", {"ground", "wired"}) == 1
                                             : wiring.transport == Transport::Pcf8574;
    if (wiring.isShield && wiring.hasReadWire)
        throw UsageError(Tr::tr("a keypad shield has R/W at ground, so --rw cannot be wired"));
    return wiring;
}

void checkWiringSuits(const Arguments &arguments, const ModuleSpec &spec)
{
    const QList<int> buses = BridgeWiring::busesFor(spec);
    QStringList names;
    for (const int bus : buses)
        names.append(BridgeWiring::busNames()[bus]);
    if (arguments.has("wiring") && !buses.isEmpty() && !buses.contains(bridgeWiringFrom(arguments).bus()))
        throw Error(formatted(Tr::tr("The wiring \"%1\" is not for %2; it has %3"),
                              arguments.optional("wiring"), spec.id, names.join(", ")));
}

Option boardOption()
{
    return Option("board",
                  formatted(Tr::tr("%1. The default is uno, or the one that a firmware is built for."),
                            Board::ids().join(", ")),
                  "B")
        .offering(Board::ids());
}

std::optional<Board> boardFrom(const Arguments &arguments)
{
    return arguments.has("board") ? std::optional(Board::all()[arguments.choice("board", Board::ids())])
                                  : std::nullopt;
}

} // namespace lcd::cli

#include "engine/link/bridge/wiring_guide.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/link/protocol.h"

namespace lcd {
namespace {

WiringGuide::Wire wireOfSignal(const ModulePin &pin, const BoardWiring &wiring, const Board &board)
{
    if (pin.signal >= Signal::Sda && board.isMega())
        return {pin, pin.signal == Signal::Sda ? "D20" : "D21"};
    if (wiring.pins.contains(pin.signal)) {
        const BoardPin end = wiring.pins[pin.signal];
        return {pin, wiring.backpackAddress ? formatted("P%1", end) : boardPinName(end)};
    }
    return pin.signal == Signal::Rw ? WiringGuide::Wire{pin, "GND"}
                                    : WiringGuide::Wire{pin, {}, Tr::tr("leave open")};
}

WiringGuide::Wire wireOf(const ModulePin &pin, const BoardWiring &wiring, const ModuleSpec &spec,
                         const Board &board, bool hasNegativeSupply)
{
    const QString supply = spec.isThreeVolt ? "3.3V" : "5V";
    const bool isBackpack = wiring.backpackAddress.has_value();
    switch (pin.role) {
    case ModulePin::Logic: {
        WiringGuide::Wire wire = wireOfSignal(pin, wiring, board);
        if (spec.isThreeVolt && wiring.pins.contains(pin.signal))
            wire.part = Tr::tr("level shifter");
        return wire;
    }
    case ModulePin::BusStrap: return {pin, wiring.pins.contains(Signal::Sck) ? "GND" : supply};
    case ModulePin::Ground: return {pin, "GND"};
    case ModulePin::Supply: return {pin, isBackpack ? "VCC" : supply};
    case ModulePin::Contrast:
        if (isBackpack)
            return {pin, "VO"};
        return {pin,
                {},
                hasNegativeSupply ? Tr::tr("10 kΩ pot, from 5V to VEE")
                                  : Tr::tr("10 kΩ pot, from 5V to GND")};
    case ModulePin::NegativeSupply:
        return {pin,
                {},
                pin.isUnusual       ? Tr::tr("negative supply")
                : hasNegativeSupply ? Tr::tr("one end of that pot")
                                    : Tr::tr("leave open")};
    case ModulePin::LightPlus:
        return isBackpack ? WiringGuide::Wire{pin, "LED+"} : WiringGuide::Wire{pin, supply, "220 Ω"};
    case ModulePin::LightMinus: return {pin, isBackpack ? "LED-" : "GND"};
    case ModulePin::Unused: return {pin, {}, Tr::tr("leave open")};
    case ModulePin::Unknown: break;
    }
    return {pin, {}, Tr::tr("see the datasheet")};
}

} // namespace

WiringGuide WiringGuide::of(const ModuleConfig &config, const BridgeWiring &wiring, const Board &board)
{
    if (const QString obstacle = obstacleTo({.wiring = wiring}, config); !obstacle.isEmpty())
        throw Error(obstacle);
    const Transport transport = wiring.transportOn(config);
    const QList<ModulePin> pins = pinoutOf(config.spec(), transport);
    const auto has = [&](ModulePin::Role role) {
        return std::ranges::count(pins, role, &ModulePin::role) > 0;
    };
    const BoardWiring ends = BoardWiring::ofBridge(wiring, config);
    WiringGuide guide{.warnings = pinoutWarnings(config.spec(), transport),
                      .notes = wiringNotesOf(config.spec())};
    for (const ModulePin &pin : pins)
        guide.wires.append(wireOf(pin, ends, config.spec(), board,
                                  has(ModulePin::NegativeSupply) &&
                                      (config.traits().hasTextLayer || !has(ModulePin::BusStrap))));
    if (wiring.isBackpack(config)) {
        guide.backpackWires = {{"GND", "GND"},
                               {"VCC", "5V"},
                               {"SDA", board.isMega() ? "D20" : "A4"},
                               {"SCL", board.isMega() ? "D21" : "A5"}};
        if (!guide.warnings.isEmpty())
            guide.warnings.append(
                Tr::tr("A backpack is made for the usual order, so do not solder it straight on."));
    }
    if (wiring.isOnShield(config)) {
        guide.notes.append(
            Tr::tr("The shield makes these connections when it is plugged on. D10 switches its "
                   "backlight, and the bridge never drives that pin high, which harms many shields."));
        return guide;
    }
    if (has(ModulePin::LightMinus) && !has(ModulePin::LightPlus))
        guide.notes.append(
            Tr::tr("The connector has no pin for the backlight's plus; look for a pad marked A."));
    else if (has(ModulePin::LightPlus) && !wiring.isBackpack(config))
        guide.notes.append(Tr::tr("220 Ω is safe for any backlight, and may leave it dim. The datasheet "
                                  "gives the current for full brightness."));
    if ((config.spec().name.isEmpty() || !config.traits().hasTextLayer) &&
        !config.spec().descriptor.contains("pins"))
        guide.notes.append(
            Tr::tr("This is the usual order of pins. Compare it with your module's datasheet."));
    return guide;
}

QString WiringGuide::toText() const
{
    QStringList lines;
    for (const QString &warning : warnings)
        lines.append(formatted(Tr::tr("WARNING: %1"), warning));
    qsizetype nameWidth = 6;
    for (const auto &wire : wires)
        nameWidth = std::max(nameWidth, wire.pin.name.size());
    for (const auto &[pin, end, part] : wires) {
        const QString goesTo =
            end.isEmpty() ? part : (part.isEmpty() ? end : formatted(Tr::tr("%1, through %2"), end, part));
        lines.append(QString::number(pin.number).rightJustified(2) + ' ' + pin.name.leftJustified(nameWidth) +
                     ' ' + goesTo);
    }
    for (const auto &[backpack, board] : backpackWires)
        lines.append(formatted(Tr::tr("The backpack's %1 goes to %2."), backpack, board));
    return (lines + notes).join('\n') + '\n';
}

} // namespace lcd

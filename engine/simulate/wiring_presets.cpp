#include "engine/simulate/wiring_presets.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {

QStringList wiringPresetNames()
{
    return {"bridge", "liquidcrystal", "keypad-shield", "i2c"};
}

QStringList wiringPresetTitles()
{
    return {Tr::tr("As the bridge"), Tr::tr("LiquidCrystal's examples"), Tr::tr("LCD keypad shield"),
            Tr::tr("I2C backpack")};
}

BoardWiring wiringOfPreset(WiringPreset preset, const Setup &setup)
{
    if (preset == WiringPreset::Bridge)
        return BoardWiring::ofBridge({BridgeWiring::EightWires, true}, setup);
    if (setup.traits().isGraphic || (setup.spec().chipCount() > 1 && preset != WiringPreset::LiquidCrystal))
        throw Error(filled(Tr::tr("The wiring \"%1\" is for a single HD44780, and not for %2"),
                           wiringPresetNames()[int(preset)], setup.spec().id));
    if (preset == WiringPreset::I2cBackpack)
        return BoardWiring::ofBridge({BridgeWiring::I2c, true}, setup);
    BoardWiring wiring = BoardWiring::ofBridge({}, setup);
    if (preset == WiringPreset::KeypadShield)
        changePins(wiring, "rs=8,e=9,d4=4,d5=5,d6=6,d7=7", setup);
    return wiring;
}

void changePins(BoardWiring &wiring, const QString &list, const Setup &setup)
{
    QList<Signal> offered = signalsOf(setup.spec());
    if (wiring.backpackAddress)
        offered.append(Signal::Backlight);
    QMap<BoardPin, Signal> given;
    for (const QString &entry : list.split(',', Qt::SkipEmptyParts)) {
        const std::optional<Signal> signal = signalNamed(entry.section('=', 0, 0));
        if (!signal || !offered.contains(*signal) || !entry.contains('=')) {
            QStringList names;
            for (const Signal each : std::as_const(offered))
                names.append(signalNames()[int(each)]);
            throw Error(
                filled(Tr::tr("\"%1\" is not SIGNAL=PIN; the signals are %2"), entry, names.join(", ")));
        }
        wiring.pins.remove(*signal);
        if (entry.section('=', 1).trimmed() == "none")
            continue;
        const BoardPin pin = parseBoardPin(entry.section('=', 1));
        if (wiring.backpackAddress && pin > 7)
            throw Error(filled(Tr::tr("\"%1\" cannot be; a backpack has the bits 0 to 7"), entry));
        if (given.value(pin, *signal) != *signal)
            throw Error(filled(Tr::tr("%1 and %2 are both on pin %3"), titleOf(given[pin]), titleOf(*signal),
                               entry.section('=', 1)));
        for (const Signal other : wiring.pins.keys(pin))
            wiring.pins.remove(other);
        wiring.pins[given[pin] = *signal] = pin;
    }
}

} // namespace lcd

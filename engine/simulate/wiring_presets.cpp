#include "engine/simulate/wiring_presets.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {

namespace {

const QMap<Transport, WiringPreset> presetOfBus{{Transport::I2c, WiringPreset::I2cBackpack},
                                                {Transport::Spi, WiringPreset::Spi},
                                                {Transport::SyncSerial, WiringPreset::Serial},
                                                {Transport::EightWires, WiringPreset::Parallel}};

} // namespace

QStringList wiringPresetNames()
{
    return {"bridge", "liquidcrystal", "keypad-shield", "i2c", "spi", "serial", "parallel"};
}

QStringList wiringPresetTitles(const ModuleSpec &spec)
{
    return {Tr::tr("As the bridge"),
            Tr::tr("LiquidCrystal's examples"),
            Tr::tr("LCD keypad shield"),
            titleOf(spec.traits().hasTextLayer ? Transport::Pcf8574 : Transport::I2c),
            titleOf(Transport::Spi),
            titleOf(Transport::SyncSerial),
            titleOf(Transport::EightWires)};
}

QList<WiringPreset> wiringPresetsFor(const ModuleSpec &spec)
{
    using enum WiringPreset;
    if (spec.offers(Transport::FourWires))
        return QList{Bridge, LiquidCrystal, KeypadShield, I2cBackpack}.first(spec.chipCount() > 1 ? 2 : 4);
    QList<WiringPreset> presets{Bridge};
    for (const Transport transport : spec.transports) {
        if (presetOfBus.contains(transport))
            presets.append(presetOfBus[transport]);
    }
    return presets;
}

BoardWiring wiringOfPreset(WiringPreset preset, const ModuleConfig &config)
{
    const ModuleSpec &spec = config.spec();
    if (!spec.hasBus())
        throw Error(formatted(
            Tr::tr("%1 is only a size, with no pins. Choose the module that the library drives"), spec.id));
    if (const QList<WiringPreset> offered = wiringPresetsFor(spec); !offered.contains(preset)) {
        QStringList names;
        for (const WiringPreset other : offered)
            names.append(wiringPresetNames()[int(other)]);
        throw Error(
            formatted(preset <= WiringPreset::I2cBackpack && spec.traits().hasTextLayer
                          ? Tr::tr("The wiring \"%1\" is for a single HD44780, and not for %2; it has %3")
                          : Tr::tr("The wiring \"%1\" is not for %2; it has %3"),
                      wiringPresetNames()[int(preset)], spec.id, names.join(", ")));
    }
    if (!spec.traits().hasTextLayer)
        return BoardWiring::ofBridge({presetOfBus.key(preset, spec.transports.first())}, config);
    if (preset == WiringPreset::Bridge)
        return BoardWiring::ofBridge({Transport::EightWires, true}, config);
    if (preset == WiringPreset::I2cBackpack)
        return BoardWiring::ofBridge({Transport::Pcf8574, true}, config);
    return BoardWiring::ofBridge({.isShield = preset == WiringPreset::KeypadShield}, config);
}

void changePins(BoardWiring &wiring, const QString &list, const ModuleConfig &config)
{
    QList<Signal> offered = signalsOf(config.spec());
    if (wiring.backpackAddress)
        offered.append(Signal::Backlight);
    QMap<BoardPin, Signal> given;
    for (const auto &[signal, name] : parseSignalList(list, offered)) {
        const BoardPin pin =
            name == "none"
                ? -1
                : parseBoardPin(wiring.backpackAddress ? QString(name).remove("P", Qt::CaseInsensitive)
                                                       : name);
        if (wiring.backpackAddress && pin > 7)
            throw Error(formatted(Tr::tr("%1 cannot be on \"%2\"; a backpack has the bits 0 to 7"),
                                  titleOf(signal), name));
        if (pin >= 0 && given.value(pin, signal) != signal)
            throw Error(formatted(Tr::tr("%1 and %2 are both on pin %3; give one of them another"),
                                  titleOf(given[pin]), titleOf(signal), name));
        assignSignal(wiring.pins, given[pin] = signal, pin);
    }
}

} // namespace lcd

#include "engine/link/bridge/board_wiring.h"

#include "engine/export/arduino_pins.h"

namespace lcd {

BoardWiring BoardWiring::ofSketch(ExportSettings settings, const ModuleConfig &config)
{
    settings.target = ExportSettings::Arduino;
    BoardWiring wiring;
    for (const auto &[name, usual] : arduinoPinsOf(settings, config)) {
        if (const QString pin = settings.arduino.pins.value(name, usual); pin != "none")
            wiring.pins[Signal(signalNames().indexOf(name))] = parseBoardPin(pin);
    }
    if (settings.transport(config.spec()) == Transport::I2c)
        wiring.pins = {{Signal::Sda, firstAnalogPin + 4}, {Signal::Scl, firstAnalogPin + 5}};
    else if (settings.arduino.driver == ArduinoSettings::I2cBackpack)
        wiring.backpackAddress = settings.arduino.address;
    return wiring;
}

BoardWiring BoardWiring::ofBridge(const BridgeWiring &wiring, const ModuleConfig &config)
{
    if (!config.traits().hasTextLayer) {
        const std::optional<ExportSettings::Bus> bus = ExportSettings::busOf(wiring.transportOn(config));
        return bus ? ofSketch({.bus = bus}, config) : BoardWiring();
    }
    if (wiring.isOnShield(config))
        return ofSketch({.arduino = {ArduinoSettings::KeypadShield}}, config);
    const auto driver = wiring.isBackpack(config) ? ArduinoSettings::I2cBackpack : ArduinoSettings::Parallel;
    BoardWiring board =
        ofSketch({.hasFourWires = wiring.transport != Transport::EightWires, .arduino = {driver}}, config);
    if (config.spec().offers(Transport::Parallel8080))
        board.pins[Signal::Fs] = 12;
    else if (!wiring.hasReadWire)
        board.pins.remove(Signal::Rw);
    else if (!board.backpackAddress)
        board.pins[Signal::Rw] = firstAnalogPin;
    return board;
}

Levels BoardWiring::levelsOfBackpack(uint8_t outputs) const
{
    Levels levels = 0;
    for (auto pin = pins.begin(); pin != pins.end(); ++pin)
        levels |= outputs >> pin.value() & 1 ? bitOf(pin.key()) : 0;
    return levels;
}

} // namespace lcd

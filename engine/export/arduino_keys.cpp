#include "engine/export/arduino_keys.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/display/signals.h"
#include "engine/export/c_text.h"
#include "engine/model/references.h"

namespace lcd {
namespace {

const QString noPin = "none";

struct KeyWire
{
    QString signal;
    int key = -1; ///< It is -1 for a line of the encoder.
    bool isNeeded = true;
};

QList<KeyWire> keyWiresOf(const ExportSettings &settings, const Scene &scene)
{
    const ArduinoSettings::Input input = settings.arduino.inputInEffect();
    if (settings.target != ExportSettings::Arduino || !scene.isInteractive() ||
        input == ArduinoSettings::NoInput)
        return {};
    QList<KeyWire> wires;
    if (input == ArduinoSettings::Encoder)
        wires = {{"a"}, {"b"}};
    const QStringList displaySignals = signalNames();
    IdentifierPool ids(QSet<QString>(displaySignals.begin(), displaySignals.end()) + QSet<QString>{"a", "b"});
    const QStringList names = keyNamesOf(scene.screens);
    for (int key = 0; key < names.size(); ++key) {
        const QString &name = names[key];
        const bool isUsed = std::ranges::any_of(
            scene.screens, [&](const Screen &one) { return one.navigation.keys.contains(name); });
        bool isNeeded = key >= usualKeyNames().size();
        if (input == ArduinoSettings::Buttons)
            isNeeded = isNeeded || isUsed || (name != "left" && name != "right");
        else if (input == ArduinoSettings::Encoder)
            isNeeded = isNeeded || name == "ok" || (isUsed && (name == "left" || name == "right"));
        if (name != "cw" && name != "ccw")
            wires.append({ids.take(name), key, isNeeded});
    }
    return wires;
}

/// Gives each wire its pin: the one that is chosen, or else the next that is spare.
QStringList pinsOfWires(const QList<KeyWire> &wires, const QMap<QString, QString> &chosen, QStringList spare)
{
    for (const KeyWire &wire : wires)
        spare.removeAll(chosen.value(wire.signal));
    QStringList pins;
    for (const KeyWire &wire : wires) {
        if (chosen.contains(wire.signal) || !wire.isNeeded)
            pins.append(chosen.value(wire.signal, noPin));
        else
            pins.append(spare.isEmpty() ? QString() : spare.takeFirst());
    }
    return pins;
}

void checkKeyPins(const QList<KeyWire> &wires, const QStringList &pins, QMap<QString, QString> users)
{
    for (qsizetype index = 0; index < wires.size(); ++index) {
        const QString &signal = wires[index].signal;
        if (pins[index].isEmpty())
            throw Error(
                formatted(Tr::tr("No usual pin is left for %1; give it one, or \"none\""), signal.toUpper()));
        if (pins[index] != noPin || wires[index].key < 0)
            claimBoardPin(users, signal, pins[index]);
    }
}

QVariantMap valuesOfKeyBoard(const QList<KeyWire> &wires, const QStringList &pins, const QVariant &directive)
{
    QVariantList declared;
    for (qsizetype index = 0; index < wires.size(); ++index) {
        if (pins[index] != noPin)
            declared.append(QVariantMap{{"signal", wires[index].signal}, {"number", pins[index]}});
    }
    return {{"directive", directive}, {"lacksPins", pins.contains(QString())}, {"keyPins", declared}};
}

} // namespace

ExportSettings withoutKeyPins(ExportSettings settings, const Scene &scene)
{
    for (const KeyWire &wire : keyWiresOf(settings, scene))
        settings.arduino.pins.remove(wire.signal);
    return settings;
}

QList<ArduinoPin> keyPinsOf(const ExportSettings &settings, const Scene &scene)
{
    const QList<KeyWire> wires = keyWiresOf(settings, scene);
    const QStringList spare =
        sparePinsOf(withoutKeyPins(settings, scene), scene.config, usualBoardOf(settings, scene.config));
    QList<ArduinoPin> pins;
    for (qsizetype index = 0; index < wires.size(); ++index) {
        QMap<QString, QString> others = settings.arduino.pins;
        others.remove(wires[index].signal);
        pins.append({wires[index].signal, pinsOfWires(wires, others, spare)[index]});
    }
    return pins;
}

QVariantMap arduinoKeyValues(const ExportSettings &settings, const Scene &scene, const QVariantList &keys)
{
    const ArduinoSettings &arduino = settings.arduino;
    const QList<KeyWire> wires = keyWiresOf(settings, scene);
    const ExportSettings ofDisplay = withoutKeyPins(settings, scene);
    const auto pinsOn = [&](BoardKind board) {
        return pinsOfWires(wires, arduino.pins, sparePinsOf(ofDisplay, scene.config, board));
    };
    const BoardKind usualBoard = usualBoardOf(settings, scene.config);
    const QStringList pins = pinsOn(usualBoard);
    checkKeyPins(wires, pins, takenPinsOf(ofDisplay, scene.config));

    QVariantList buttons;
    for (qsizetype index = 0; index < wires.size(); ++index) {
        if (wires[index].key >= 0 && pins[index] != noPin)
            buttons.append(
                QVariantMap{{"signal", wires[index].signal}, {"ID", keys[wires[index].key].toMap()["ID"]}});
    }
    const bool hasPins = pins.count(noPin) < pins.size();
    const bool hasSeveralBoards =
        hasPins && arduino.pins.isEmpty() && !arduino.isOnShield() && usualBoard == BoardKind::Uno;
    QVariantList boards{
        valuesOfKeyBoard(wires, pins, hasSeveralBoards ? QVariant("#else") : QVariant(false))};
    if (hasSeveralBoards) {
        boards.prepend(valuesOfKeyBoard(wires, pinsOn(BoardKind::Esp32), "#elif defined(ESP32)"));
        boards.prepend(valuesOfKeyBoard(wires, pinsOn(BoardKind::Esp8266), "#if defined(ESP8266)"));
    }
    const ArduinoSettings::Input input =
        scene.isInteractive() ? arduino.inputInEffect() : ArduinoSettings::NoInput;
    return {{"keyBoards", hasPins ? boards : QVariantList()},
            {"hasSeveralKeyBoards", hasSeveralBoards},
            {"hasKeyPins", hasPins},
            {"buttons", buttons},
            {"readsKeys", input != ArduinoSettings::NoInput},
            {"hasEncoder", input == ArduinoSettings::Encoder},
            {"hasShieldKeys", input == ArduinoSettings::ShieldKeys},
            {"holdsOkForBack", input == ArduinoSettings::Encoder || input == ArduinoSettings::ShieldKeys},
            {"usesLeft",
             std::ranges::any_of(scene.screens,
                                 [](const Screen &one) { return one.navigation.keys.contains("left"); })},
            {"eepromAddress", arduino.eepromAddress}};
}

} // namespace lcd

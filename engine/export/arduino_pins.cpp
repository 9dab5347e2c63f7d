#include "engine/export/arduino_pins.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/display/signals.h"
#include "engine/model/platformio_boards.h"

#include <QRegularExpression>

namespace lcd {
namespace {

/// Each text lists SIGNAL=PIN, and is empty where the board has too few pins.
struct UsualPins
{
    QString fourWires;
    QString secondEnable;
    QString lowNibble;
    QString graphic;
    QString selected; ///< This is a bitmapped controller's parallel bus.
    QString spi;      ///< The clock and the data are those of the board's own SPI unit.
    QString spare;    ///< This lists pins alone, in the order in which keys take those that are free.
};

// These are the pins of the examples that come with Arduino's own library, and with u8g2.
const UsualPins unoPins{"rs=12 e=11 d4=5 d5=4 d6=3 d7=2",
                        "e2=10",
                        "d0=9 d1=8 d2=7 d3=6",
                        "wr=A0 rd=A1 ce=A2 cd=A3 reset=A4 d0=2 d1=3 d2=4 d3=5 d4=6 d5=7 d6=8 d7=9",
                        "rs=A3 e=A4 cs1=A0 cs2=A1 cs3=A2 reset=A5 d0=8 d1=9 d2=10 d3=11 d4=4 d5=5 d6=6 d7=7",
                        "cs=10 dc=9 reset=8 sck=13 mosi=11",
                        "6 7 8 9 10 A0 A1 A2 A3 11 12 2 3 4 5 A5 A4"};
// These avoid the flash, the serial port, and the pins at which a display's pull-ups would stop the boot.
const UsualPins esp8266Pins{"rs=4 e=5 d4=14 d5=12 d6=13 d7=16",  "e2=15",           "", "", "",
                            "cs=15 dc=4 reset=5 sck=14 mosi=13", "14 12 13 0 2 3 1"};
const UsualPins esp32Pins{
    "rs=19 e=23 d4=26 d5=25 d6=33 d7=32",
    "e2=18",
    "d0=4 d1=13 d2=14 d3=27",
    "wr=18 rd=19 ce=21 cd=22 reset=23 d0=4 d1=13 d2=14 d3=27 d4=26 d5=25 d6=33 d7=32",
    "rs=19 e=23 cs1=18 cs2=5 cs3=17 reset=16 d0=4 d1=13 d2=14 d3=27 d4=26 d5=25 d6=33 d7=32",
    "cs=5 dc=17 reset=16 sck=18 mosi=23",
    "4 13 14 27 16 17 18 5 15 26 25 33 32"};
const UsualPins &pinsOfBoard(BoardKind board)
{
    return board == BoardKind::Uno ? unoPins : board == BoardKind::Esp32 ? esp32Pins : esp8266Pins;
}

const QString shieldPins = "rs=8 e=9 d4=4 d5=5 d6=6 d7=7";

QList<ArduinoPin> pinsFrom(const QString &list)
{
    QList<ArduinoPin> pins;
    for (const QString &pin : list.split(' ', Qt::SkipEmptyParts))
        pins.append({pin.section('=', 0, 0), pin.section('=', 1)});
    return pins;
}

/// It is empty if the board has too few pins.
QList<ArduinoPin> parallelPins(const UsualPins &board, const ModuleConfig &config, bool hasFourWires)
{
    if (config.spec().offers(Transport::Parallel8080))
        return pinsFrom(board.graphic);
    if (!hasFourWires && board.lowNibble.isEmpty())
        return {};
    const QList<ArduinoPin> four = pinsFrom(board.fourWires);
    return four.first(2) + pinsFrom(config.spec().chipCount() == 2 ? board.secondEnable : "") +
           pinsFrom(hasFourWires ? "" : board.lowNibble) + four.sliced(2);
}

/// Gives the display's usual pins on a board, where a library's object has four wires.
QList<ArduinoPin> usualPins(const UsualPins &board, const ExportSettings &settings,
                            const ModuleConfig &config)
{
    if (config.traits().hasTextLayer)
        return parallelPins(board, config, settings.hasFourWires || settings.arduino.isLibrary());
    const Transport transport = settings.transport(config.spec());
    const QList<Signal> needed =
        config.spec().hasBus() ? signalsOf(config.spec(), transport) : QList<Signal>();
    QList<ArduinoPin> pins = pinsFrom(transport == Transport::EightWires ? board.selected : board.spi);
    pins.removeIf(
        [&](const ArduinoPin &pin) { return !needed.contains(Signal(signalNames().indexOf(pin.signal))); });
    return pins;
}

bool isOnBackpack(const ExportSettings &settings, const ModuleConfig &config)
{
    return settings.transport(config.spec()) == Transport::Pcf8574 ||
           (settings.target != ExportSettings::C && settings.arduino.driver == ArduinoSettings::I2cBackpack &&
            config.traits().hasTextLayer);
}

void claimPin(QMap<QString, QString> &users, const QString &signal, const QString &pin)
{
    if (const QString other = std::exchange(users[pin], signal); !other.isEmpty())
        throw Error(formatted(Tr::tr("%1 and %2 are both on pin %3; give one of them another"),
                              other.toUpper(), signal.toUpper(), pin));
}

/// Gives each signal's pin, checked.
QVariantMap chosenPins(const ExportSettings &settings, const ModuleConfig &config)
{
    static const QRegularExpression backpackBit(R"(\A[0-7]\z)");
    if ((settings.arduino.isLibrary() || !config.spec().hasBus()) && !settings.arduino.pins.isEmpty())
        throw Error(Tr::tr("A library's object has its own pins; give them where your sketch makes it"));
    QList<ArduinoPin> wires = arduinoPinsOf(settings, config);
    if (hasBacklightPin(settings, config))
        wires.append({"backlight"});
    QVariantMap pins;
    QMap<QString, QString> users;
    for (const auto &[signal, usual] : std::as_const(wires)) {
        const QString pin = settings.arduino.pins.value(signal, usual);
        if (signal == "reset" && pin == "none" && !config.traits().hasTextLayer) {
            pins[signal] = false;
            continue;
        }
        if (!isOnBackpack(settings, config))
            claimBoardPin(users, signal, pin);
        else if (backpackBit.match(pin).hasMatch())
            claimPin(users, signal, pin);
        else
            throw Error(formatted(Tr::tr("%1 cannot be on \"%2\"; a backpack has the bits 0 to 7"),
                                  signal.toUpper(), pin));
        pins[signal] = pin;
    }
    for (auto pin = settings.arduino.pins.begin(); pin != settings.arduino.pins.end(); ++pin) {
        if (pins.isEmpty())
            throw Error(
                formatted(Tr::tr("This wiring has no signal \"%1\"; I2C is on the board's own SDA and SCL"),
                          pin.key()));
        if (!pins.contains(pin.key()))
            throw Error(formatted(Tr::tr("This wiring has no signal \"%1\"; it has %2"), pin.key(),
                                  pins.keys().join(", ")));
    }
    return pins;
}

QVariantMap valuesOfPins(const QVariantMap &pins)
{
    QStringList dataPins;
    for (int bit = 0; bit < 8; ++bit) {
        if (const QString signal = formatted("d%1", bit); pins.contains(signal))
            dataPins.append(pins[signal].toString());
    }
    QStringList selectPins;
    for (const char *signal : {"cs1", "cs2", "cs3"}) {
        if (pins.contains(signal))
            selectPins.append(pins[signal].toString());
    }
    return {{"pin", pins},
            {"dataPins", dataPins.join(", ")},
            {"selectPins", selectPins.isEmpty() ? QVariant(false) : selectPins.join(", ")},
            {"directive", false},
            {"refusal", false}};
}

QVariantMap valuesOfBoard(const QString &directive, const QList<ArduinoPin> &usual,
                          const ModuleConfig &config)
{
    QVariantMap pins;
    for (const ArduinoPin &pin : usual)
        pins[pin.signal] = pin.usual;
    QVariantMap values = valuesOfPins(pins);
    values["directive"] = directive.isEmpty() ? QVariant(false) : directive;
    if (usual.isEmpty()) {
        values["refusal"] = !config.spec().offers(Transport::FourWires)
                                ? "This board has too few pins for a " + config.traits().name + '.'
                                : "This board has too few pins for 8 data wires, so export again with 4.";
    }
    return values;
}

/// Lists the signals whose pins lie in this range. It is false, for a template, if there are none.
QVariant signalsOn(const QVariantMap &pins, int first, int last)
{
    QStringList found;
    for (auto pin = pins.begin(); pin != pins.end(); ++pin) {
        if (const int number = pin->toString().toInt(); number >= first && number <= last)
            found.append(pin.key().toUpper());
    }
    return found.isEmpty() ? QVariant(false) : found.join(", ");
}

} // namespace

BoardKind usualBoardOf(const ExportSettings &settings, const ModuleConfig &config)
{
    const qsizetype index = platformIoBoardIds().indexOf(settings.arduino.platformIoBoard);
    const QString platform =
        index < 0 || settings.target != ExportSettings::Arduino ? "" : platformIoBoards.at(index).platform;
    if (!platform.startsWith("espressif") || settings.arduino.isOnShield())
        return BoardKind::Uno;
    const BoardKind board = platform == "espressif32" ? BoardKind::Esp32 : BoardKind::Esp8266;
    const bool hasPinsEnough =
        isOnBackpack(settings, config) ||
        usualPins(pinsOfBoard(board), settings, config).size() == usualPins(unoPins, settings, config).size();
    return hasPinsEnough ? board : BoardKind::Uno;
}

QList<ArduinoPin> arduinoPinsOf(const ExportSettings &settings, const ModuleConfig &config)
{
    if (settings.arduino.isLibrary())
        return {};
    if (isOnBackpack(settings, config))
        return pinsFrom("rs=0 rw=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7");
    return settings.arduino.isOnShield()
               ? pinsFrom(shieldPins)
               : usualPins(pinsOfBoard(usualBoardOf(settings, config)), settings, config);
}

bool hasBacklightPin(const ExportSettings &settings, const ModuleConfig &config)
{
    return settings.arduino.pins.contains("backlight") && !isOnBackpack(settings, config) &&
           !settings.arduino.isOnShield();
}

void claimBoardPin(QMap<QString, QString> &users, const QString &signal, const QString &pin)
{
    static const QRegularExpression boardPin(R"(\A(?!none\z)(0|[1-9][0-9]{0,2}|[A-Za-z][A-Za-z0-9_]*)\z)");
    if (!boardPin.match(pin).hasMatch())
        throw Error(formatted(Tr::tr("%1 cannot be on \"%2\"; a pin is a number, or a name such as A0"),
                              signal.toUpper(), pin));
    claimPin(users, signal, pin);
}

QMap<QString, QString> takenPinsOf(const ExportSettings &settings, const ModuleConfig &config)
{
    const ArduinoSettings &arduino = settings.arduino;
    QMap<QString, QString> users;
    for (const ArduinoPin &wire :
         isOnBackpack(settings, config) ? QList<ArduinoPin>() : arduinoPinsOf(settings, config))
        users[arduino.pins.value(wire.signal, wire.usual)] = wire.signal;
    if (arduino.isOnShield() || hasBacklightPin(settings, config))
        users[arduino.pins.value("backlight", "10")] = "backlight";
    if (arduino.inputInEffect() == ArduinoSettings::ShieldKeys)
        users["A0"] = "keys";
    return users;
}

QStringList sparePinsOf(const ExportSettings &settings, const ModuleConfig &config, BoardKind board)
{
    const ArduinoSettings &arduino = settings.arduino;
    const UsualPins &usual = pinsOfBoard(board);
    QStringList taken =
        board == usualBoardOf(settings, config) ? takenPinsOf(settings, config).keys() : QStringList();
    const Transport transport = settings.transport(config.spec());
    if (isOnBackpack(settings, config) || arduino.driver == ArduinoSettings::LiquidCrystalI2c ||
        transport == Transport::I2c || !config.spec().hasBus()) {
        taken += {"A4", "A5"};
    } else if (board != BoardKind::Uno || arduino.isLibrary()) {
        for (const ArduinoPin &wire :
             arduino.isOnShield() ? pinsFrom(shieldPins) : usualPins(usual, settings, config))
            taken.append(wire.usual);
    }
    // The SPI unit has its input on pin 12, and needs pin 10 to be an output.
    if (transport == Transport::Spi || transport == Transport::SyncSerial)
        taken += board == BoardKind::Uno ? QStringList{"10", "12"} : QStringList{"12"};
    QStringList spare = usual.spare.split(' ');
    if (board == BoardKind::Uno && !config.traits().hasTextLayer)
        spare.append("13");
    spare.removeIf([&](const QString &pin) { return taken.contains(pin); });
    return spare;
}

QVariantMap arduinoPinValues(const ExportSettings &settings, const ModuleConfig &config)
{
    const ArduinoSettings &arduino = settings.arduino;
    const QVariantMap chosen = chosenPins(settings, config);
    QVariantMap values = valuesOfPins(chosen);
    if (arduino.isOnShield() && arduino.isLibrary())
        values = valuesOfBoard({}, pinsFrom(shieldPins), config);
    const bool isParallel = arduino.driver == ArduinoSettings::Parallel;
    const bool hasSeveralBoards =
        !arduino.isOnShield() && !isOnBackpack(settings, config) &&
        (config.traits().hasTextLayer || !chosen.isEmpty()) &&
        (arduino.driver == ArduinoSettings::LiquidCrystal ||
         (isParallel && arduino.pins.isEmpty() && usualBoardOf(settings, config) == BoardKind::Uno));
    const auto board = [&](const QString &directive, const UsualPins &usual) {
        return valuesOfBoard(directive, usualPins(usual, settings, config), config);
    };
    const QVariantList boards =
        hasSeveralBoards
            ? QVariantList{board("#if defined(ESP8266)", esp8266Pins),
                           board("#elif defined(CLASSIC_ESP32)", esp32Pins), board("#else", unoPins)}
            : QVariantList{values};
    const QVariantMap checked =
        isParallel && !hasSeveralBoards && !isOnBackpack(settings, config) ? chosen : QVariantMap();
    const QVariant onFlash = signalsOn(checked, 6, 11);
    const QVariant onInputs = signalsOn(checked, 34, 39);
    values.insert({{"boards", boards},
                   {"hasSeveralBoards", hasSeveralBoards},
                   {"tellsBoardsApart", hasSeveralBoards || onFlash.toBool() || onInputs.toBool()},
                   {"address", "0x" + hex(arduino.addressOn(config.spec()))},
                   {"hasOwnClock", arduino.pins.contains("sck") || arduino.pins.contains("mosi")},
                   {"hasResetPin",
                    !config.traits().hasTextLayer && chosen.value("reset").typeId() == QMetaType::QString},
                   {"isOnShield", arduino.isOnShield()},
                   {"lightPin", hasBacklightPin(settings, config) ? chosen["backlight"] : QVariant(false)},
                   {"flashPins", onFlash},
                   {"inputPins", onInputs}});
    return values;
}

} // namespace lcd

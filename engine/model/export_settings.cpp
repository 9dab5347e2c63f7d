#include "engine/model/export_settings.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/model/platformio_boards.h"

namespace lcd {
namespace {

const QStringList noOrYes{"no", "yes"};
const QStringList wireCounts{"8", "4"};
const QStringList layerWays{"apart", "merged"};

int choiceOfSetting(const QString &key, const QString &value, const QStringList &choices)
{
    if (!choices.contains(value))
        throw Error(
            formatted(Tr::tr("%1 cannot be \"%2\"; it is one of %3"), key, value, choices.join(", ")));
    return int(choices.indexOf(value));
}

int numberOfSetting(const QString &key, const QString &value, int least, int most)
{
    bool isNumber = false;
    const int number = value.toInt(&isNumber, value.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!isNumber || number < least || number > most)
        throw Error(
            formatted(Tr::tr("%1 cannot be \"%2\"; it is a number from %3 to %4"), key, value, least, most));
    return number;
}

/// Digits alone are decimal, and anything else is hex.
int parseAddress(const QString &value)
{
    bool isDecimal = false;
    const int decimal = value.toInt(&isDecimal);
    const int address = isDecimal ? decimal : value.toInt(nullptr, 16);
    if (address < 0x08 || address > 0x77)
        throw Error(formatted(Tr::tr("address cannot be \"%1\"; it is from 0x08 to 0x77. Boards often print "
                                     "it doubled, so that 0x78 means 0x3C"),
                              value));
    return address;
}

QMap<QString, QString> parsePins(const QString &list)
{
    QMap<QString, QString> pins;
    for (const QString &part : list.split(',', Qt::SkipEmptyParts)) {
        if (part.count('=') != 1)
            throw Error(formatted(Tr::tr("pins cannot hold \"%1\"; write them as rs=12,e=11"), part));
        pins[part.section('=', 0, 0).trimmed().toLower()] = part.section('=', 1).trimmed();
    }
    return pins;
}

QString formatPins(const QMap<QString, QString> &pins)
{
    QStringList parts;
    for (auto pin = pins.begin(); pin != pins.end(); ++pin)
        parts.append(pin.key() + '=' + pin.value());
    return parts.join(',');
}

QMap<QString, QString> everySetting(const ExportSettings &settings)
{
    const ArduinoSettings &arduino = settings.arduino;
    const ArraySettings &arrays = settings.arrays;
    return {{"name", settings.name},
            {"wires", wireCounts[settings.hasFourWires]},
            {"output", settings.folder},
            {"on-save", noOrYes[settings.exportsOnSave]},
            {"tick-writes", QString::number(settings.tickWrites)},
            {"language", settings.languages.join(',')},
            {"bus", settings.bus ? ExportSettings::busNames()[*settings.bus] : QString()},
            {"input", arduino.input ? ExportSettings::inputNames()[*arduino.input] : QString()},
            {"eeprom-address", QString::number(arduino.eepromAddress)},
            {"driver", ExportSettings::driverNames()[arduino.driver]},
            {"pins", formatPins(arduino.pins)},
            {"address", "0x" + hex(arduino.address)},
            {"object", arduino.object},
            {"class", arduino.className},
            {"header", arduino.headers},
            {"platformio", arduino.platformIoBoard},
            {"packing", arrays.packing ? packingNames()[int(*arrays.packing)] : "module"},
            {"layers", layerWays[arrays.mergesLayers]},
            {"invert", noOrYes[arrays.inverts]},
            {"radix", ExportSettings::radixNames()[arrays.radix]},
            {"line-bytes", QString::number(arrays.lineBytes)},
            {"qualifiers", arrays.qualifiers},
            {"attribute", arrays.attribute},
            {"binary", noOrYes[arrays.isBinary]},
            {"template", arrays.pattern}};
}

} // namespace

bool ArduinoSettings::isOnShield() const
{
    return driver == KeypadShield || (input == ShieldKeys && (driver == Parallel || driver == LiquidCrystal));
}

int ArduinoSettings::addressOn(const ModuleSpec &spec) const
{
    return address == ArduinoSettings().address ? spec.i2cAddresses.value(0, address) : address;
}

void ArduinoSettings::forgetDriversOwn()
{
    pins.clear();
    className.clear();
    headers.clear();
}

QStringList ArraySettings::presetNames()
{
    return {"t6963c", "xbm", "gfx", "u8g2"};
}

ArraySettings ArraySettings::preset(int index)
{
    const QList<ArraySettings> presets{
        {},
        {.packing = Packing::XbmRows,
         .mergesLayers = true,
         .lineBytes = 12,
         .qualifiers = "static unsigned char"},
        {.packing = Packing::Rows, .mergesLayers = true, .attribute = "PROGMEM"},
        {.packing = Packing::XbmRows, .mergesLayers = true, .attribute = "U8X8_PROGMEM"}};
    return presets[index];
}

Transport ExportSettings::transportOf(Bus bus)
{
    return std::array{Transport::EightWires, Transport::Pcf8574, Transport::Spi, Transport::I2c,
                      Transport::SyncSerial}[bus];
}

std::optional<ExportSettings::Bus> ExportSettings::busOf(Transport transport)
{
    const qsizetype index = busNames().indexOf(nameOf(transport));
    return index < 0 ? std::nullopt : std::optional(Bus(index));
}

Transport ExportSettings::transport(const ModuleSpec &spec) const
{
    const bool isSketch = target == Arduino;
    if (bus > Pcf8574Bus)
        return transportOf(*bus);
    if (!spec.hasBus())
        return isSketch && arduino.driver != ArduinoSettings::Gfx ? Transport::Relayed : Transport::Callback;
    if (isSketch && !spec.traits().hasTextLayer && !hasFourWires) {
        if (bus)
            return transportOf(*bus);
        return arduino.driver == ArduinoSettings::I2cBackpack ? Transport::I2c : spec.transports.first();
    }
    if (isSketch && arduino.isLibrary())
        return Transport::Relayed;
    if (isSketch ? arduino.driver == ArduinoSettings::I2cBackpack : target == C && bus == Pcf8574Bus)
        return Transport::Pcf8574;
    return hasFourWires || (isSketch && arduino.isOnShield()) ? Transport::FourWires : Transport::EightWires;
}

QStringList ExportSettings::targetNames()
{
    return {"c", "arduino", "arrays", "micropython"};
}

QStringList ExportSettings::driverNames()
{
    return {"parallel", "i2c", "liquidcrystal", "liquidcrystal-i2c", "keypad-shield", "u8g2", "gfx"};
}

QStringList ExportSettings::inputNames()
{
    return {"buttons", "encoder", "keypad-shield", "none"};
}

QStringList ExportSettings::busNames()
{
    return {"parallel", "pcf8574", "spi", "i2c", "serial"};
}

QStringList ExportSettings::radixNames()
{
    return {"hex", "binary", "decimal"};
}

void ExportSettings::set(const QString &key, const QString &value)
{
    const auto choice = [&](const QStringList &choices) { return choiceOfSetting(key, value, choices); };
    const auto packing = [&] {
        const int index = choice(packingNames() + QStringList("module"));
        return index < packingNames().size() ? std::optional(Packing(index)) : std::nullopt;
    };
    const QMap<QString, std::function<void()>> setters{
        {"target", [&] { target = Target(choice(targetNames())); }},
        {"name", [&] { name = value; }},
        {"wires", [&] { hasFourWires = choice(wireCounts) == 1; }},
        {"output", [&] { folder = value; }},
        {"on-save", [&] { exportsOnSave = choice(noOrYes) == 1; }},
        {"tick-writes", [&] { tickWrites = numberOfSetting(key, value, 0, 30000); }},
        {"bus", [&] { bus = Bus(choice(busNames())); }},
        {"language",
         [&] {
             languages = value == "all" ? QStringList()
                                        : value.simplified().remove(' ').split(',', Qt::SkipEmptyParts);
         }},
        {"input", [&] { arduino.input = ArduinoSettings::Input(choice(inputNames())); }},
        {"eeprom-address", [&] { arduino.eepromAddress = numberOfSetting(key, value, 0, 4095); }},
        {"driver", [&] { arduino.driver = ArduinoSettings::Driver(choice(driverNames())); }},
        {"pins", [&] { arduino.pins = parsePins(value); }},
        {"address", [&] { arduino.address = parseAddress(value); }},
        {"object", [&] { arduino.object = value; }},
        {"class", [&] { arduino.className = value; }},
        {"header", [&] { arduino.headers = value; }},
        {"platformio",
         [&] {
             arduino.platformIoBoard =
                 choice(QStringList("none") + platformIoBoardIds()) > 0 ? value : QString();
         }},
        {"preset", [&] { arrays = ArraySettings::preset(choice(ArraySettings::presetNames())); }},
        {"packing", [&] { arrays.packing = packing(); }},
        {"layers", [&] { arrays.mergesLayers = choice(layerWays) == 1; }},
        {"invert", [&] { arrays.inverts = choice(noOrYes) == 1; }},
        {"radix", [&] { arrays.radix = ArraySettings::Radix(choice(radixNames())); }},
        {"line-bytes", [&] { arrays.lineBytes = numberOfSetting(key, value, 1, 256); }},
        {"qualifiers", [&] { arrays.qualifiers = value; }},
        {"attribute", [&] { arrays.attribute = value; }},
        {"binary", [&] { arrays.isBinary = choice(noOrYes) == 1; }},
        {"template", [&] { arrays.pattern = value; }}};
    if (!setters.contains(key))
        throw Error(formatted(Tr::tr("there is no setting \"%1\""), key));
    setters[key]();
}

QMap<QString, QString> ExportSettings::toMap() const
{
    const QMap<QString, QString> usual = everySetting({});
    QMap<QString, QString> map = everySetting(*this);
    map.removeIf([&](QMap<QString, QString>::iterator entry) { return entry.value() == usual[entry.key()]; });
    map["target"] = targetNames()[target];
    return map;
}

} // namespace lcd

#include "engine/export/arduino_exporter.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/export/arduino_keys.h"
#include "engine/export/text_template.h"
#include "engine/model/platformio_boards.h"

#include <QRegularExpression>

namespace lcd {
namespace {

QString usualClassOf(const ArduinoSettings &arduino)
{
    if (arduino.isAdapter())
        return arduino.driver == ArduinoSettings::Gfx ? "Adafruit_SSD1306"
                                                      : "U8G2_SSD1306_128X64_NONAME_1_HW_I2C";
    return arduino.driver == ArduinoSettings::LiquidCrystalI2c ? "LiquidCrystal_I2C" : "LiquidCrystal";
}

QVariantMap libraryValues(const ArduinoSettings &arduino, const ModuleConfig &config)
{
    static const QRegularExpression identifier(R"(\A[A-Za-z_][A-Za-z0-9_]*\z)");
    static const QRegularExpression qualified(R"(\A([A-Za-z_][A-Za-z0-9_]*)(::(?1))*\z)");
    static const QRegularExpression fileName(R"(\A([A-Za-z0-9_.+-]+)(/(?1))*\z)");
    const QString className = libraryClassOf(arduino);
    if (!identifier.match(arduino.object).hasMatch())
        throw Error(formatted(
            Tr::tr("\"%1\" cannot be the name of the library's object; use letters, digits and underscores"),
            arduino.object));
    if (!qualified.match(className).hasMatch())
        throw Error(formatted(
            Tr::tr("\"%1\" cannot be the name of the library's class; use letters, digits and underscores"),
            className));
    QVariantList headers;
    for (const QString &header : libraryHeadersOf(arduino)) {
        if (!fileName.match(header).hasMatch())
            throw Error(formatted(
                Tr::tr("\"%1\" cannot be the name of a header; give one such as LiquidCrystal.h"), header));
        headers.append(QVariantMap{{"header", header}});
    }
    const bool isSplit = config.spec().isSplit;
    return {{"object", arduino.object},
            {"class", className},
            {"headers", headers},
            {"isUsualClass", className == usualClassOf(arduino)},
            {"isI2cLibrary", arduino.driver == ArduinoSettings::LiquidCrystalI2c},
            {"isU8g2", arduino.driver == ArduinoSettings::U8g2},
            {"isGfx", arduino.driver == ArduinoSettings::Gfx},
            {"libraryColumns", config.cells().width() / (isSplit ? 2 : 1)},
            {"libraryRows", isSplit ? 2 : config.cells().height()},
            {"isTall", config.cell().height() > 8}};
}

QVariantMap timingValues(const ModuleSpec::BusTiming &bus)
{
    // An AVR sees a pin's level up to a clock and a half late, and its read does not take the two clocks that
    // a write does.
    constexpr int inputDelay = 250;
    const int strobe = std::max(bus.strobe, bus.dataSetup - bus.addressSetup);
    return {{"setUpTime", bus.addressSetup},
            {"strobeTime", strobe},
            {"restTime", std::max({bus.cycle - strobe - bus.addressSetup, bus.addressHold, bus.dataHold})},
            {"accessTime", std::max(strobe, bus.access + inputDelay)}};
}

QVariantMap bitmappedValues(const ModuleSpec &spec, Transport transport)
{
    // Long wires spoil a faster clock, and an ST7920 has failed at 2 MHz.
    const int hertz = transport == Transport::SyncSerial
                          ? 1000000
                          : std::min(8000000, 1000000000 / std::max(spec.bus.clock, 1));
    QStringList levels;
    for (int chip = 0; chip < spec.selects.chipCount(); ++chip)
        levels.append(QString::number(spec.selects.levelsOf(1U << chip).value_or(0)));
    return {{"clockHertz", hertz},
            {"halfClockTime", 500000000 / hertz},
            {"selectLevels", levels.join(", ")},
            {"firstSelectLevels", levels.first()},
            {"isThreeVolt", spec.isThreeVolt}};
}

/// Gives its name in PlatformIO's registry, or nothing for a class that is not known.
QString registryNameOf(const QString &className)
{
    static const QMap<QString, QString> libraries{{"LiquidCrystal", "arduino-libraries/LiquidCrystal"},
                                                  {"LiquidCrystal_I2C", "marcoschwartz/LiquidCrystal_I2C"},
                                                  {"Adafruit_SSD1306", "adafruit/Adafruit SSD1306"}};
    return className.startsWith("U8G2") ? "olikraus/U8g2" : libraries.value(className);
}

QByteArray platformIoConfig(const ArduinoSettings &arduino)
{
    const PlatformIoBoard &board = platformIoBoards.at(platformIoBoardIds().indexOf(arduino.platformIoBoard));
    const bool usesLibrary = arduino.isLibrary() || arduino.isAdapter();
    const QString library = usesLibrary ? registryNameOf(libraryClassOf(arduino)) : QString();
    return fillTemplate("arduino/platformio.ini", {{"board", board.id},
                                                   {"platform", board.platform},
                                                   {"library", library.isEmpty() ? QVariant(false) : library},
                                                   {"needsOwnLibrary", usesLibrary && library.isEmpty()},
                                                   {"class", libraryClassOf(arduino)}});
}

} // namespace

QString libraryClassOf(const ArduinoSettings &arduino)
{
    return arduino.className.trimmed().isEmpty() ? usualClassOf(arduino) : arduino.className.trimmed();
}

QStringList libraryHeadersOf(const ArduinoSettings &arduino)
{
    static const QRegularExpression separators(R"([,\s<>"]+)");
    if (QStringList given = arduino.headers.split(separators, Qt::SkipEmptyParts); !given.isEmpty())
        return given;
    const QString name = libraryClassOf(arduino).section("::", -1);
    if (name.startsWith("U8G2"))
        return {"U8g2lib.h"};
    // The hd44780 library keeps the class for each kind of wiring in a folder.
    if (name.startsWith("hd44780_"))
        return {"hd44780.h", "hd44780ioClass/" + name + ".h"};
    return {name + ".h"};
}

void checkArduinoDriver(const ArduinoSettings &arduino, const ModuleConfig &config)
{
    if (arduino.driver == ArduinoSettings::Parallel && arduino.isOnShield() && !config.spec().suitsBackpack())
        throw Error(
            formatted(Tr::tr("A keypad shield has one HD44780, and not %1; choose buttons or an encoder"),
                      config.spec().id));
    const QString name = ExportSettings::driverNames()[arduino.driver];
    if (arduino.isAdapter() && config.spec().hasBus())
        throw Error(formatted(Tr::tr("The driver \"%1\" is for the module \"bitmap\", and %2 has a driver of "
                                     "its own; leave it out"),
                              name, config.spec().id));
    const bool isOwnI2c =
        arduino.driver == ArduinoSettings::I2cBackpack && config.spec().offers(Transport::I2c);
    if (arduino.driver != ArduinoSettings::Parallel && !arduino.isAdapter() && !isOwnI2c &&
        !config.spec().suitsBackpack())
        throw Error(
            formatted(config.traits().hasTextLayer
                          ? Tr::tr("The driver \"%1\" works one HD44780, and not %2; use \"parallel\"")
                          : Tr::tr("The driver \"%1\" works one HD44780, and not %2; leave it out"),
                      name, config.spec().id));
}

QList<ExportedFile> arduinoFiles(const ExportSettings &settings, const Scene &scene, QVariantMap values,
                                 const QList<ExportedFile> &runtime)
{
    const ModuleConfig &config = scene.config;
    const Transport transport = settings.transport(config.spec());
    ArduinoSettings arduino = settings.arduino;
    if (!config.spec().hasBus() && !arduino.isAdapter())
        arduino.driver = ArduinoSettings::U8g2;
    if (arduino.isLibrary() || arduino.isAdapter())
        values.insert(libraryValues(arduino, config));
    values.insert(arduinoPinValues(withoutKeyPins(settings, scene), config));
    values.insert(arduinoKeyValues(settings, scene, values.value("keys").toList()));
    values.insert(timingValues(config.spec().bus));
    values.insert(bitmappedValues(config.spec(), transport));
    // Which pins have I2C depends on the board, so the compiler checks those that the user has chosen.
    values["usesWire"] =
        (transport == Transport::I2c || transport == Transport::Pcf8574) && !arduino.pins.isEmpty();
    values["isLibrary"] = arduino.isLibrary();
    values["needsPins"] = values["hasKeyPins"].toBool() || hasBacklightPin(settings, config);
    values["isAdapter"] = arduino.isAdapter();
    values["IS_INTERACTIVE"] = scene.isInteractive();

    static const QMap<Transport, QString> portTemplates{
        {Transport::FourWires, "6800"},    {Transport::EightWires, "6800"}, {Transport::Pcf8574, "backpack"},
        {Transport::Parallel8080, "8080"}, {Transport::Relayed, "library"}, {Transport::Spi, "spi"},
        {Transport::SyncSerial, "spi"},    {Transport::I2c, "i2c"},         {Transport::Callback, "adapter"}};
    const QString port =
        portTemplates[arduino.isLibrary() ? Transport::Relayed : config.spec().transportFor(transport)];
    const QString name = values["name"].toString();
    const bool isPlatformIo = !arduino.platformIoBoard.isEmpty();
    values["isPlatformIo"] = isPlatformIo;
    QList<ExportedFile> files{{isPlatformIo ? "main.cpp" : name + ".ino",
                               asStarter(fillTemplate("arduino/sketch.ino", values)), true},
                              {name + "_port.cpp", fillTemplate("arduino/" + port + ".cpp", values)}};
    files += runtime;
    // Arduino wants a sketch in a folder of its own name, and would compile any src folder that it found
    // there.
    for (ExportedFile &file : files)
        file.name.prepend(name + (isPlatformIo ? "_platformio/src/" : "/"));
    if (isPlatformIo)
        files.append({name + "_platformio/platformio.ini",
                      asStarter(platformIoConfig(arduino), StarterSyntax::Ini), true});
    return files;
}

} // namespace lcd

#pragma once

#include "engine/base/packing.h"
#include "engine/display/module_spec.h"

#include <QMap>

namespace lcd {

/// This says how a sketch reaches the display, and reads its keys.
struct ArduinoSettings
{
    enum Driver { Parallel, I2cBackpack, LiquidCrystal, LiquidCrystalI2c, KeypadShield, U8g2, Gfx };
    enum Input { Buttons, Encoder, ShieldKeys, NoInput };

    Driver driver = Parallel;
    /// They are kept by signal or key, such as "rs" or "ok". Those that are left out take their usual pin.
    /// A backpack's signals are on its bits.
    QMap<QString, QString> pins;
    int address = 0x27;     ///< A controller that is on I2C itself takes this for its own usual one.
    QString object = "lcd"; ///< This is the library's object, which the sketch already has.
    QString className;      ///< This is the object's class. It is empty for the driver's usual one.
    QString headers; ///< These declare the class, and stand between commas. It is empty for the usual ones.
    std::optional<Input> input; ///< Without one, a keypad shield has its own keys, and the rest have buttons.
    int eepromAddress = 0;      ///< The saved variables begin here.
    QString platformIoBoard;    ///< With one, the files are a PlatformIO project for that board.

    bool isLibrary() const { return driver == LiquidCrystal || driver == LiquidCrystalI2c; }
    /// Says whether finished bands of dots go to the object of a graphics library.
    bool isAdapter() const { return driver == U8g2 || driver == Gfx; }
    int addressOn(const ModuleSpec &spec) const;
    Input inputInEffect() const { return input.value_or(driver == KeypadShield ? ShieldKeys : Buttons); }
    /// Says whether the display is a keypad shield's, as it is wherever the keys are and I2C is not used.
    bool isOnShield() const;
    /// Drops what would not suit another driver.
    void forgetDriversOwn();

    bool operator==(const ArduinoSettings &) const = default;
};

/// This says how bare data is written.
struct ArraySettings
{
    enum Radix { Hex, Binary, Decimal };

    std::optional<Packing> packing; ///< Without one, the module's own is used.
    bool mergesLayers = false;      ///< A screen is one picture, with its text drawn in.
    bool inverts = false;
    Radix radix = Hex;
    int lineBytes = 16;
    QString qualifiers = "static const uint8_t";
    QString attribute; ///< It goes after the brackets, such as PROGMEM.
    bool isBinary = false;
    QString pattern; ///< This is a Mustache template for the whole file. It is empty for the usual one.

    static QStringList presetNames();
    static ArraySettings preset(int index);

    bool operator==(const ArraySettings &) const = default;
};

/// This is what is exported for the screens, and where to. The command line and a project's file spell it
/// alike.
struct ExportSettings
{
    enum Target { C, Arduino, Arrays, MicroPython };
    enum Bus { ParallelBus, Pcf8574Bus, SpiBus, I2cBus, SerialBus };

    Target target = C;
    QString name = "ui"; ///< It names the files, and begins every public identifier.
    bool hasFourWires = false;
    QString folder; ///< It counts from the project's folder, unless it is absolute.
    bool exportsOnSave = false;
    ArduinoSettings arduino;
    ArraySettings arrays;
    int tickWrites = 0; ///< One tick of an interface sends at most this many bytes. With 0 it has no limit.
    /// Without one, a sketch has its module's usual bus, and other firmware passes on commands and data
    /// itself. A bus has the address and the bits that `arduino` gives.
    std::optional<Bus> bus;
    QStringList languages; ///< The firmware has the ones with these tags. It is empty for all.

    /// Each list is in the order of its enum.
    static QStringList targetNames();
    static QStringList driverNames();
    static QStringList inputNames();
    static QStringList busNames();
    static QStringList radixNames();

    /// Gives what the stored choices of wires, bus and driver come to, which the module may not offer.
    Transport transport(const ModuleSpec &spec) const;
    static Transport transportOf(Bus bus);
    /// Gives none for a transport that is no bus of its own name, such as a callback.
    static std::optional<Bus> busOf(Transport transport);

    /// Throws Error for a key or a value that there is not.
    void set(const QString &key, const QString &value);
    /// Gives the target, and whatever else is not as usual.
    QMap<QString, QString> toMap() const;

    bool operator==(const ExportSettings &) const = default;
};

} // namespace lcd

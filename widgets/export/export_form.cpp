#include "widgets/export/export_form.h"

#include "engine/export/arduino_exporter.h"
#include "engine/export/arduino_keys.h"
#include "engine/export/array_exporter.h"
#include "engine/model/locale.h"
#include "engine/model/platformio_boards.h"
#include "widgets/controls/labels.h"
#include "widgets/device/device_settings.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace lcd {
namespace {

/// The count of presets for settings that are none of them.
int presetOf(const ArraySettings &arrays)
{
    int index = 0;
    while (index < ArraySettings::presetNames().size() && ArraySettings::preset(index) != arrays)
        ++index;
    return index;
}

} // namespace

template <typename T>
PropertyForm::Set<T> ExportForm::changing(const Set<T> &set)
{
    return [this, set](T value) {
        set(std::move(value));
        dropWhatDoesNotSuit();
        refresh();
        Q_EMIT changed();
    };
}

ExportForm::ExportForm(ExportSettings &settings, const Scene &scene, const QStringList &languages)
    : m_settings(settings), m_scene(scene)
{
    dropWhatDoesNotSuit();
    addChoice(
        {"exportTarget", tr("Target")},
        fixed({tr("C, for any microcontroller"), tr("Arduino sketch"), tr("Arrays, for your own driver"),
               tr("MicroPython")}),
        [&] { return int(settings.target); }, changing<int>([this](int index) {
            m_settings.target = ExportSettings::Target(index);
            if (m_settings.target == ExportSettings::Arduino && m_settings.arduino == ArduinoSettings())
                takeBridgesWiring();
        }));
    addTextOf({"exportName", tr("Name")}, settings.name);
    addBuildRow();
    addBusRows();
    addArduinoRows();
    addInterfaceRows();
    addArrayRows();
    addLanguageRows(languages);
    onlyWhen({});
}

/// With every language ticked, the settings name none, so that one which is added later is exported too.
void ExportForm::addLanguageRows(const QStringList &tags)
{
    if (tags.size() < 2)
        return;
    const auto isForArrays = [this] { return m_settings.target == ExportSettings::Arrays; };
    const auto chosen = [this, tags] { return m_settings.languages.isEmpty() ? tags : m_settings.languages; };
    QStringList titles = tags;
    std::ranges::transform(titles, titles.begin(), titleOfLanguage);
    onlyWhen(isForArrays);
    addChoice(
        {"exportLanguage", tr("Language")}, fixed(titles),
        [=] { return int(tags.indexOf(chosen().first())); },
        changing<int>([this, tags](int index) { m_settings.languages = QStringList(tags[index]); }));
    onlyWhen([=] { return !isForArrays(); });
    addHeading(tr("Languages"));
    for (const QString &tag : tags) {
        const auto tick = [=, this](bool on) {
            QStringList wanted = tags;
            wanted.removeIf(
                [&](const QString &other) { return other == tag ? !on : !chosen().contains(other); });
            if (!wanted.isEmpty())
                m_settings.languages = wanted == tags ? QStringList() : wanted;
        };
        addCheck(
            {"exportLanguage_" + tag, titleOfLanguage(tag)}, [=] { return chosen().contains(tag); },
            changing<bool>(tick));
    }
}

void ExportForm::addBuildRow()
{
    const QStringList ids = QStringList(QString()) + platformIoBoardIds();
    QStringList titles{tr("The Arduino IDE")};
    for (const PlatformIoBoard &board : platformIoBoards)
        titles.append(QString("PlatformIO: ") + board.title);
    onlyWhen([this] { return m_settings.target == ExportSettings::Arduino; });
    addChoice(
        {"exportBuild", tr("Built by")}, fixed(titles),
        [this, ids] { return int(ids.indexOf(m_settings.arduino.platformIoBoard)); },
        changing<int>([this, ids](int index) { m_settings.arduino.platformIoBoard = ids[index]; }));
}

void ExportForm::addBusRows()
{
    onlyWhen(
        [this] { return m_settings.target == ExportSettings::Arduino && m_config.spec().suitsBackpack(); });
    addChoice(
        {"exportDriver", tr("Through")},
        fixed({tr("The board's own pins"), tr("A PCF8574 I2C backpack"), tr("Your LiquidCrystal object"),
               tr("Your LiquidCrystal_I2C object"), tr("An LCD keypad shield")}),
        [this] { return int(m_settings.arduino.driver); }, changing<int>([this](int index) {
            m_settings.arduino.driver = ArduinoSettings::Driver(index);
            m_settings.arduino.forgetDriversOwn();
        }));
    onlyWhen([this] { return m_settings.target == ExportSettings::C && m_config.spec().suitsBackpack(); });
    addChoice(
        {"exportBus", tr("Through")}, fixed({tr("Your own pins"), tr("A PCF8574 I2C backpack")}),
        [this] { return int(m_settings.bus == ExportSettings::Pcf8574Bus); },
        changing<int>([this](int index) {
            m_settings.bus = index == 1 ? std::optional(ExportSettings::Pcf8574Bus) : std::nullopt;
        }));
    addOwnBusRows();
    onlyWhen([this] {
        const bool hasOwnBus =
            m_settings.target == ExportSettings::Arduino
                ? isForArduino({ArduinoSettings::Parallel}) && !m_settings.arduino.isOnShield()
                : m_settings.target != ExportSettings::Arrays && transport() != Transport::Pcf8574;
        return hasOwnBus && m_config.spec().offers(Transport::FourWires);
    });
    addChoice(
        {"exportWires", tr("Bus")}, fixed({tr("8 data wires"), tr("4 data wires")}),
        [this] { return int(m_settings.hasFourWires); },
        changing<int>([this](int index) { m_settings.hasFourWires = index == 1; }));
}

/// A controller without a text layer has buses of its own, or is reached through a graphics library.
void ExportForm::addOwnBusRows()
{
    const auto buses = [this] {
        QList<std::optional<ExportSettings::Bus>> all;
        // A sketch cannot leave the sending to its caller.
        if (m_settings.target == ExportSettings::C && !m_config.spec().offers(Transport::EightWires))
            all.append(std::nullopt);
        for (const Transport offered : m_config.spec().transports)
            all.append(ExportSettings::busOf(offered));
        return all;
    };
    const auto titles = [=] {
        QStringList all;
        for (const auto bus : buses())
            all.append(bus ? titleOf(ExportSettings::transportOf(*bus))
                           : tr("Your own code sends each byte"));
        return all;
    };
    onlyWhen([=, this] {
        return m_settings.target != ExportSettings::Arrays && !m_config.traits().hasTextLayer &&
               m_config.spec().hasBus() && buses().size() > 1;
    });
    addChoice(
        {"exportOwnBus", tr("Bus")}, titles,
        [=, this] { return std::max(0, int(buses().indexOf(m_settings.bus))); },
        changing<int>([=, this](int index) {
            m_settings.bus = buses().at(index);
            m_settings.arduino.pins.clear();
        }));
    onlyWhen([this] { return m_settings.target == ExportSettings::Arduino && !m_config.spec().hasBus(); });
    addChoice(
        {"exportAdapter", tr("Through")}, fixed({tr("Your u8g2 object"), tr("Your Adafruit GFX object")}),
        [this] { return m_settings.arduino.driver - ArduinoSettings::U8g2; },
        changing<int>([this](int index) {
            m_settings.arduino.driver = ArduinoSettings::Driver(ArduinoSettings::U8g2 + index);
            m_settings.arduino.forgetDriversOwn();
        }));
}

/// A sketch is most likely to go onto the board that is wired up as the bridge.
void ExportForm::takeBridgesWiring()
{
    const BridgeWiring wiring = DeviceSettings::remembered().link.wiring;
    const Transport bus = wiring.transport;
    m_settings.hasFourWires = m_config.spec().offers(Transport::FourWires) &&
                              (m_settings.hasFourWires || bus == Transport::FourWires);
    if (const auto wired = ExportSettings::busOf(wiring.transportOn(m_config));
        !m_config.traits().hasTextLayer && !m_settings.bus &&
        wired != ExportSettings::busOf(m_config.spec().transports.first()))
        m_settings.bus = wired;
    if (bus == Transport::Pcf8574 && m_config.spec().suitsBackpack())
        m_settings.arduino.driver = ArduinoSettings::I2cBackpack;
    if (wiring.isOnShield(m_config) && m_config.spec().suitsBackpack())
        m_settings.arduino.driver = ArduinoSettings::KeypadShield;
}

QLineEdit *ExportForm::addTextOf(const Name &name, QString &text)
{
    return addText(
        name, [&] { return text; }, changing<QString>([&](const QString &typed) { text = typed; }));
}

/// While the box is empty, it shows what holds then.
void ExportForm::addOptionalTextOf(const Name &name, QString &text, const Get<QString> &usual)
{
    QLineEdit *box = addTextOf(name, text);
    box->setPlaceholderText(usual());
    connect(this, &ExportForm::changed, box, [=] { box->setPlaceholderText(usual()); });
}

void ExportForm::addCheckOf(const Name &name, bool &flag)
{
    addCheck(
        name, [&] { return flag; }, changing<bool>([&](bool on) { flag = on; }));
}

bool ExportForm::isForArduino(std::initializer_list<ArduinoSettings::Driver> drivers) const
{
    return m_settings.target == ExportSettings::Arduino &&
           std::ranges::count(drivers, m_settings.arduino.driver) > 0;
}

void ExportForm::addArduinoRows()
{
    ArduinoSettings &arduino = m_settings.arduino;
    onlyWhen([this] {
        return transport() == Transport::Pcf8574 || isForArduino({ArduinoSettings::LiquidCrystalI2c}) ||
               (transport() == Transport::I2c && m_settings.target != ExportSettings::Arrays);
    });
    QSpinBox *address = addNumber(
        {"exportAddress", tr("Address")},
        [this] {
            const QList<int> &own = m_config.spec().i2cAddresses;
            return own.isEmpty() ? std::pair(0x08, 0x77)
                                 : std::pair(std::ranges::min(own), std::ranges::max(own));
        },
        [&, this] { return arduino.addressOn(m_config.spec()); },
        changing<int>([&](int value) { arduino.address = value; }));
    address->setDisplayIntegerBase(16);
    address->setPrefix("0x");
    onlyWhen([this] {
        return isForArduino({ArduinoSettings::LiquidCrystal, ArduinoSettings::LiquidCrystalI2c,
                             ArduinoSettings::U8g2, ArduinoSettings::Gfx});
    });
    addTextOf({"exportObject", tr("Object")}, arduino.object);
    addOptionalTextOf({"exportClass", tr("Class")}, arduino.className,
                      [&] { return libraryClassOf(arduino); });
    addOptionalTextOf({"exportHeader", tr("Header")}, arduino.headers,
                      [&] { return libraryHeadersOf(arduino).join(", "); });
    const auto hasOwnPins = [this] {
        return isForArduino({ArduinoSettings::Parallel}) && !m_settings.arduino.isOnShield() &&
               transport() != Transport::I2c;
    };
    const auto hasBackpack = [this] { return transport() == Transport::Pcf8574; };
    onlyWhen(hasOwnPins);
    addHeading(tr("The board's pins"));
    onlyWhen(hasBackpack);
    addHeading(tr("The backpack's bits"));
    onlyWhen([=] { return hasOwnPins() || hasBackpack(); });
    addPinRows([this] { return displayPins(); });
    onlyWhen([=, this] { return hasOwnPins() && keyPinsOf(m_settings, m_scene).isEmpty(); });
    addUnoNote();
    onlyWhen(
        [this] { return m_settings.target == ExportSettings::Arduino && m_config.traits().isAlwaysRead; });
    addNote([] {
        return tr("A 5 V module drives 5 V back when its status is read, so a 3.3 V board needs a level "
                  "shifter on D0 to D7.");
    });
}

void ExportForm::addInterfaceRows()
{
    ArduinoSettings &arduino = m_settings.arduino;
    const auto isSketch = [this] {
        return m_scene.isInteractive() && m_settings.target == ExportSettings::Arduino;
    };
    onlyWhen([this] { return m_scene.isInteractive() && m_settings.target != ExportSettings::Arrays; });
    addHeading(tr("The interface"));
    QSpinBox *writes = addNumber(
        {"exportTickWrites", tr("Writes a tick")}, between(0, 30000),
        [this] { return m_settings.tickWrites; },
        changing<int>([this](int count) { m_settings.tickWrites = count; }));
    writes->setSpecialValueText(tr("No limit"));
    writes->setSingleStep(25);
    writes->setToolTip(
        tr("With a limit, a large change takes several ticks, and none holds up your loop for long."));
    onlyWhen([this, isSketch] {
        return isSketch() && std::ranges::any_of(m_scene.variables, &Variable::isSaved);
    });
    addNumber(
        {"exportEeprom", tr("EEPROM from")}, between(0, 4095), [&] { return arduino.eepromAddress; },
        changing<int>([&](int address) { arduino.eepromAddress = address; }));
    onlyWhen(isSketch);
    addChoice(
        {"exportInput", tr("Keys")},
        fixed({tr("Buttons"), tr("An encoder"), tr("A keypad shield's"), tr("Your own code reads them")}),
        [&] { return int(arduino.inputInEffect()); },
        changing<int>([&](int index) { arduino.input = ArduinoSettings::Input(index); }));
    onlyWhen([this] { return !keyPinsOf(m_settings, m_scene).isEmpty(); });
    addPinRows([this] { return keyPinsOf(m_settings, m_scene); });
    addUnoNote();
}

void ExportForm::addUnoNote()
{
    onlyWhen([this, hasPins = condition()] {
        return hasPins() && m_settings.arduino.pins.isEmpty() &&
               usualBoardOf(m_settings, m_config) == BoardKind::Uno;
    });
    addNote([] {
        return tr("These are an Uno's. Until you change one, the code has others for an ESP8266 and a "
                  "classic ESP32.");
    });
}

/// A key takes the next free pin unless it has its own, so the others are held where they are. They move
/// along only to make way for it.
void ExportForm::setPin(const Get<QList<ArduinoPin>> &pins, const QString &signal, const QString &pin)
{
    QMap<QString, QString> &chosen = m_settings.arduino.pins;
    QMap<QString, QString> wanted;
    for (const ArduinoPin &one : pins())
        wanted[one.signal] = one.signal == signal ? pin : chosen.value(one.signal, one.usual);
    chosen[signal] = pin;
    const bool displaces = wanted.keys(pin).size() > 1;
    for (qsizetype index = 0; index < wanted.size(); ++index) {
        const ArduinoPin one = pins().at(index);
        if (displaces && one.signal != signal)
            continue;
        if (wanted[one.signal] == one.usual)
            chosen.remove(one.signal);
        else
            chosen[one.signal] = wanted[one.signal];
    }
}

/// A board's own pins may take in one for the backlight, which usually has none.
QList<ArduinoPin> ExportForm::displayPins() const
{
    QList<ArduinoPin> pins = arduinoPinsOf(m_settings, m_config);
    if (isForArduino({ArduinoSettings::Parallel}) && !m_settings.arduino.isOnShield() &&
        !m_config.traits().isOled && transport() != Transport::I2c &&
        std::ranges::count(pins, "backlight", &ArduinoPin::signal) == 0)
        pins.append(ArduinoPin{"backlight", {}});
    return pins;
}

void ExportForm::addPinRows(const Get<QList<ArduinoPin>> &pins)
{
    auto *holder = new QWidget;
    (new QGridLayout(holder))->setContentsMargins(0, 0, 0, 0);
    addRow({}, holder, [this, holder, pins, shown = QStringList()]() mutable {
        QStringList signalsNow;
        for (const ArduinoPin &pin : pins())
            signalsNow.append(pin.signal);
        if (std::exchange(shown, signalsNow) != signalsNow)
            fillWithPins(*holder, pins);
        for (const ArduinoPin &pin : pins()) {
            auto *box = holder->findChild<QLineEdit *>("pin_" + pin.signal);
            if (const QString text = m_settings.arduino.pins.value(pin.signal, pin.usual);
                box->text().trimmed() != text)
                box->setText(text);
        }
    });
}

void ExportForm::fillWithPins(QWidget &holder, const Get<QList<ArduinoPin>> &pins)
{
    qDeleteAll(holder.findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
    constexpr int perRow = 4;
    int place = 0;
    auto *grid = static_cast<QGridLayout *>(holder.layout());
    QWidget *previous = &holder;
    for (const ArduinoPin &pin : pins()) {
        // Each nibble has a row.
        if (pin.signal == "d0" || pin.signal == "d4")
            place = (place + perRow - 1) / perRow * perRow;
        const QString title = pin.signal == "backlight" ? tr("Light") : pin.signal.toUpper();
        auto *box = new QLineEdit;
        box->setObjectName("pin_" + pin.signal);
        box->setAccessibleName(title);
        connect(box, &QLineEdit::textEdited, this,
                changing<QString>([this, pins, signal = pin.signal](const QString &typed) {
                    setPin(pins, signal, typed.trimmed());
                }));
        grid->addWidget(makeLabel(title), place / perRow, place % perRow * 2, Qt::AlignRight);
        grid->addWidget(box, place / perRow, place % perRow * 2 + 1);
        ++place;
        // A new control would otherwise come last, after the dialog's buttons.
        holder.setFocusPolicy(Qt::TabFocus);
        setTabOrder(std::exchange(previous, box), box);
        holder.setFocusPolicy(Qt::NoFocus);
    }
}

void ExportForm::addArrayRows()
{
    ArraySettings &arrays = m_settings.arrays;
    onlyWhen([this] { return m_settings.target == ExportSettings::Arrays; });
    const auto presets = [&] {
        const QStringList names{tr("A driver for the %1").arg(m_config.traits().name), tr("XBM"),
                                tr("Adafruit GFX"), tr("u8g2")};
        return presetOf(arrays) < names.size() ? names : names + QStringList(tr("Your own settings"));
    };
    addChoice(
        {"exportPreset", tr("Preset")}, presets, [&] { return presetOf(arrays); },
        changing<int>([&](int index) {
            if (index < ArraySettings::presetNames().size())
                arrays = ArraySettings::preset(index);
        }));
    addChoice(
        {"exportPacking", tr("Packing")}, fixed(QStringList(tr("As the module has it")) + packingTitles()),
        [&] { return arrays.packing ? int(*arrays.packing) + 1 : 0; }, changing<int>([&](int index) {
            arrays.packing = index == 0 ? std::nullopt : std::optional(Packing(index - 1));
        }));
    addCheckOf({"exportMerged", tr("Draw the text into each screen's picture")}, arrays.mergesLayers);
    addCheckOf({"exportInverted", tr("A dark dot is a 0")}, arrays.inverts);
    addCheckOf({"exportBinary", tr("Binary files, in place of a header")}, arrays.isBinary);

    onlyWhen([&] { return m_settings.target == ExportSettings::Arrays && !arrays.isBinary; });
    addChoice(
        {"exportRadix", tr("Numbers")}, fixed({tr("Hexadecimal"), tr("Binary"), tr("Decimal")}),
        [&] { return int(arrays.radix); },
        changing<int>([&](int index) { arrays.radix = ArraySettings::Radix(index); }));
    addNumber(
        {"exportLineBytes", tr("Bytes a line")}, between(1, 256), [&] { return arrays.lineBytes; },
        changing<int>([&](int count) { arrays.lineBytes = count; }));
    addTextOf({"exportQualifiers", tr("Before name")}, arrays.qualifiers);
    addTextOf({"exportAttribute", tr("After name")}, arrays.attribute);
    addCheck(
        {"exportOwnTemplate", tr("Use a template of your own")}, [&] { return !arrays.pattern.isEmpty(); },
        changing<bool>([&, setAside = std::make_shared<QString>(usualArrayTemplate())](bool on) {
            if (on)
                arrays.pattern = *setAside;
            else
                *setAside = std::exchange(arrays.pattern, {});
        }));
}

void ExportForm::dropWhatDoesNotSuit()
{
    m_settings.hasFourWires = m_settings.hasFourWires && m_config.spec().offers(Transport::FourWires);
    if (m_settings.bus && !m_config.spec().offers(ExportSettings::transportOf(*m_settings.bus)))
        m_settings.bus.reset();
    if (m_settings.bus == ExportSettings::Pcf8574Bus && !m_config.spec().suitsBackpack())
        m_settings.bus.reset();
    ArduinoSettings &arduino = m_settings.arduino;
    if (arduino.driver == ArduinoSettings::I2cBackpack && m_config.spec().offers(Transport::I2c)) {
        m_settings.bus = ExportSettings::I2cBus;
        arduino.driver = ArduinoSettings::Parallel;
    }
    if (!m_config.spec().i2cAddresses.isEmpty() && !m_config.spec().i2cAddresses.contains(arduino.address))
        arduino.address = ArduinoSettings().address;
    const ArduinoSettings::Driver usual =
        m_config.spec().hasBus() ? ArduinoSettings::Parallel : ArduinoSettings::U8g2;
    const bool suits = arduino.isAdapter() ? !m_config.spec().hasBus() : m_config.spec().suitsBackpack();
    if (!suits && std::exchange(arduino.driver, usual) != usual)
        arduino.forgetDriversOwn();
    const QList<ArduinoPin> wired = displayPins() + keyPinsOf(m_settings, m_scene);
    m_settings.arduino.pins.removeIf([&](QMap<QString, QString>::iterator pin) {
        return std::ranges::count(wired, pin.key(), &ArduinoPin::signal) == 0;
    });
}

} // namespace lcd

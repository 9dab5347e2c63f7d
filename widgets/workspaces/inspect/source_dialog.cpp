#include "widgets/workspaces/inspect/source_dialog.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/inspect/virtual_display.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/module_box.h"
#include "widgets/controls/property_form.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace lcd {
namespace {

QList<BoardPin> pinsOfBoard(const FirmwareFile &firmware)
{
    if (firmware.run.wiring.backpackAddress)
        return {0, 1, 2, 3, 4, 5, 6, 7};
    return firmware.board.value_or(Board::all().first()).pins();
}

/// Four wires and eight are told apart by the channels.
QList<Transport> capturedBusesOf(const ModuleSpec &spec)
{
    if (spec.suitsBackpack())
        return {Transport::EightWires, Transport::Pcf8574};
    return spec.traits().hasTextLayer ? QList<Transport>() : spec.transports;
}

QStringList capturedBusTitlesOf(const ModuleSpec &spec)
{
    if (spec.suitsBackpack())
        return {SourceDialog::tr("4 or 8 data wires"), SourceDialog::tr("I2C to a backpack")};
    QStringList titles;
    for (const Transport transport : capturedBusesOf(spec))
        titles.append(titleOf(transport));
    return titles;
}

QString lackOf(const QList<Signal> &missing)
{
    QStringList titles;
    for (const Signal signal : missing)
        titles.append(titleOf(signal));
    return titles.isEmpty() ? QString() : SourceDialog::tr("Still to choose: %1").arg(titles.join(", "));
}

} // namespace

std::optional<Source> SourceDialog::run(const Source &source, QWidget *parent)
{
    SourceDialog dialog(source, parent);
    return dialog.exec() == Accepted ? std::optional(dialog.m_source) : std::nullopt;
}

SourceDialog::SourceDialog(Source source, QWidget *parent)
    : QDialog(parent), m_source(std::move(source)),
      m_form(new PropertyForm), m_signalForms{new PropertyForm, new PropertyForm}, m_obstacle(makeLabel())
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(tr("&Inspect"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("acceptSource");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_obstacle->setObjectName("sourceObstacle");
    m_obstacle->setWordWrap(true);
    m_form->setMinimumWidth(52 * fontMetrics().averageCharWidth());
    auto *grid = new QGridLayout(this);
    grid->addWidget(m_form, 0, 0);
    for (PropertyForm *form : m_signalForms) {
        form->setMinimumWidth(28 * fontMetrics().averageCharWidth());
        grid->addWidget(form, 0, grid->columnCount());
        form->setVisible(!std::holds_alternative<SerialGuest>(m_source));
    }
    grid->addWidget(m_obstacle, 1, 0, 1, 3);
    grid->addWidget(buttons, 2, 0, 1, 3);
    grid->setRowStretch(0, 1);
    m_obstacle->setContentsMargins(10, 0, 10, 0);

    setWindowTitle(QFileInfo(pathOf(m_source)).fileName());
    if (auto *capture = std::get_if<CapturedFile>(&m_source))
        addCaptureRows(*capture);
    else if (auto *firmware = std::get_if<FirmwareFile>(&m_source))
        addFirmwareRows(*firmware);
    else
        addGuestRows(std::get<SerialGuest>(m_source));
    m_accept->setDefault(true);
    follow();
}

template <typename T>
std::function<void(T)> SourceDialog::changing(const std::function<void(T)> &change)
{
    return [this, change](T value) {
        change(value);
        follow();
    };
}

void SourceDialog::follow()
{
    for (PropertyForm *form : {m_form, m_signalForms[0], m_signalForms[1]})
        form->refresh();
    m_obstacle->setText(m_obstacleOf());
    m_accept->setEnabled(m_obstacle->text().isEmpty());
}

void SourceDialog::addModuleRows(ModuleConfig &config, const std::function<void()> &followModule)
{
    QList<SpecPointer> modules = m_catalogue.modules();
    modules.removeIf([](const SpecPointer &spec) { return !spec->hasBus(); });
    addModuleRow(
        *m_form, {"sourceModule", tr("Module")}, [modules] { return modules; },
        [&config]() -> const ModuleSpec & { return config.spec(); },
        changing<SpecPointer>([=, &config](const SpecPointer &spec) {
            const bool wasAlike = signalsOf(*spec) == signalsOf(config.spec());
            config = config.movedTo(spec);
            if (!wasAlike)
                followModule();
        }));
    m_form->onlyWhen([&config] { return config.spec().romIds().size() > 1; });
    const auto roms = [&config] {
        QStringList all;
        for (const QString &id : config.spec().romIds())
            all.append(config.spec().rom(id).title());
        return all;
    };
    m_form->addChoice(
        {"sourceRom", tr("ROM")}, roms,
        [&config] { return int(config.spec().romIds().indexOf(config.rom().id())); },
        changing<int>([&config](int index) { config.setRom(config.spec().romIds()[index]); }));
    m_form->onlyWhen([&config] { return config.traits().hasOutsideRam; });
    m_form->addChoice(
        {"sourceCell", tr("Cell")}, PropertyForm::fixed({tr("8×8 dots (FS low)"), tr("6×8 dots (FS high)")}),
        [&config] { return int(config.cell().width() == 6); },
        changing<int>([&config](int index) { config.setFont(index == 1 ? "6x8" : "8x8"); }));
    m_form->addChoice(
        {"sourceRam", tr("RAM")}, PropertyForm::fixed({"2 KB", "4 KB", "8 KB", "16 KB", "32 KB", "64 KB"}),
        [&config] { return std::countr_zero(unsigned(config.ramKilobytes())) - 1; },
        changing<int>([&config](int index) { config.setRamKilobytes(2 << index); }));
    m_form->onlyWhen({});
}

void SourceDialog::addSignalRows(const std::function<bool(Signal)> &isOffered,
                                 const std::function<QStringList()> &ends,
                                 const std::function<int(Signal)> &get,
                                 const std::function<void(Signal, int)> &set)
{
    for (int index = 0; index < signalNames().size(); ++index) {
        const auto signal = Signal(index);
        PropertyForm &form = *m_signalForms[signal <= Signal::D7];
        form.onlyWhen([=] { return isOffered(signal); });
        form.addChoice(
            {"signal-" + signalNames()[index], titleOf(signal)},
            [=] { return QStringList(tr("none")) + ends(); }, [=] { return get(signal) + 1; },
            changing<int>([=](int entry) { set(signal, entry - 1); }));
    }
}

void SourceDialog::addAddressRow(std::optional<int> &address, bool offersAny)
{
    QList<std::optional<int>> addresses(offersAny ? 1 : 0);
    QStringList titles(addresses.size(), tr("Whichever is used"));
    for (int low = 0; low < 16; ++low) {
        addresses.append(low < 8 ? 0x20 + low : 0x30 + low);
        titles.append("0x" + hex(addresses.last().value_or(0)));
    }
    m_form->addChoice(
        {"sourceAddress", tr("Address")}, PropertyForm::fixed(titles),
        [=, &address] { return int(addresses.indexOf(address)); },
        changing<int>([=, &address](int index) { address = addresses[index]; }));
}

void SourceDialog::addCaptureRows(CapturedFile &capture)
{
    LineReader lines(capture.path);
    std::unique_ptr<CaptureFile> file;
    try {
        file = CaptureFile::open(lines);
    } catch (const Error &error) {
        throw error.within(capture.path);
    }
    const QStringList names = file->channels();
    const bool needsRate = file->countsSamples() && file->sampleRate() <= 0;
    CaptureSettings &settings = capture.settings;
    const auto bus = std::make_shared<Transport>(settings.map.transportOn(settings.config.spec()));
    const auto guess = [=, &settings] {
        settings.map = ChannelMap::guess(names, settings.config.spec());
        *bus = settings.map.transportOn(settings.config.spec());
    };
    const auto isOffered = [=, &settings](Signal signal) {
        const ModuleSpec &spec = settings.config.spec();
        if (*bus == Transport::Pcf8574)
            return signal == Signal::Sda || signal == Signal::Scl;
        return (spec.traits().hasTextLayer ? signalsOf(spec) : signalsOf(spec, *bus)).contains(signal);
    };
    if (settings.map.channels.isEmpty() && ChannelMap::suitsOtherFamily(names, settings.config.spec()))
        settings.config = ModuleConfig(ChannelMap::usualOfOtherFamily(settings.config.spec()));
    if (settings.map.channels.isEmpty() || std::ranges::max(settings.map.channels) >= names.size())
        guess();
    if (needsRate && settings.sampleRate <= 0)
        settings.sampleRate = 24e6;

    addModuleRows(settings.config, guess);
    const auto buses = [&settings] { return capturedBusesOf(settings.config.spec()); };
    m_form->onlyWhen([=] { return buses().size() > 1; });
    m_form->addChoice(
        {"sourceBus", tr("Bus")}, [&settings] { return capturedBusTitlesOf(settings.config.spec()); },
        [=] { return int(buses().indexOf(*bus)); }, changing<int>([=, &settings](int index) {
            guess();
            *bus = buses().at(index);
            settings.map.channels.removeIf([&](const auto &entry) { return !isOffered(entry.key()); });
        }));
    m_form->onlyWhen([=] { return *bus == Transport::Pcf8574; });
    addAddressRow(settings.backpackAddress, true);
    m_form->onlyWhen([=] { return needsRate; });
    m_form
        ->addNumber(
            {"sampleRate", tr("Sample rate")}, PropertyForm::between(1, 2000000),
            [&settings] { return int(settings.sampleRate / 1000); },
            [&settings](int kilohertz) { settings.sampleRate = kilohertz * 1000.0; })
        ->setSuffix(" kHz");
    m_form->onlyWhen([&settings] { return !settings.config.spec().offers(Transport::Parallel8080); });
    m_form->addCheck(
        {"fromPowerOn", tr("It begins at power-on")}, [&settings] { return settings.startsAtPowerOn; },
        [&settings](bool on) { settings.startsAtPowerOn = on; });
    m_form->addNote([] {
        return tr(
            "Otherwise, a display whose start-up is not in the capture is taken to be running already.");
    });
    addSignalRows(
        isOffered, [=] { return names; },
        [&settings](Signal signal) { return settings.map.channels.value(signal, -1); },
        [&settings](Signal signal, int channel) { assignSignal(settings.map.channels, signal, channel); });
    m_obstacleOf = [=, &settings] { return lackOf(settings.map.missing(settings.config.spec(), *bus)); };
}

void SourceDialog::addFirmwareRows(FirmwareFile &firmware)
{
    FirmwareRun &run = firmware.run;
    const auto applyPreset = [&firmware, &run] {
        if (!wiringPresetsFor(run.config.spec()).contains(firmware.preset))
            firmware.preset = WiringPreset::Bridge;
        run.wiring = wiringOfPreset(firmware.preset, run.config);
    };
    if (!firmware.board)
        firmware.board = FirmwareImage::load(firmware.path).board;
    if (run.wiring.pins.isEmpty())
        applyPreset();
    addModuleRows(run.config, applyPreset);
    m_form->addChoice(
        {"sourceBoard", tr("Board")}, PropertyForm::fixed({tr("Uno or Nano"), Board::all().last().title}),
        [&firmware] { return int(firmware.board && firmware.board->isMega()); },
        changing<int>([=, &firmware, &run](int index) {
            firmware.board = index == 1 ? Board::all().last() : Board::all().first();
            run.wiring.pins.removeIf([offered = pinsOfBoard(firmware)](const auto &entry) {
                return !offered.contains(entry.value());
            });
        }));
    const auto presets = [&run] { return wiringPresetsFor(run.config.spec()); };
    m_form->onlyWhen([=] { return presets().size() > 1; });
    m_form->addChoice(
        {"wiringPreset", tr("Wiring")},
        [=, &run] {
            QStringList titles;
            for (const WiringPreset preset : presets())
                titles.append(wiringPresetTitles(run.config.spec()).at(int(preset)));
            return titles;
        },
        [=, &firmware] { return int(presets().indexOf(firmware.preset)); },
        changing<int>([=, &firmware](int index) {
            firmware.preset = presets().at(index);
            applyPreset();
        }));
    m_form->onlyWhen([&run] { return run.wiring.backpackAddress.has_value(); });
    addAddressRow(run.wiring.backpackAddress, false);
    m_form->onlyWhen({});
    m_form
        ->addNumber(
            {"runTime", tr("Run for")}, PropertyForm::between(1, 600),
            [&run] { return int(run.duration / (1000 * millisecond)); },
            [&run](int seconds) { run.duration = seconds * 1000 * millisecond; })
        ->setSuffix(tr(" s"));
    m_form->addNote([] {
        return tr("It runs again whenever the file changes. In the Arduino IDE, Sketch ▸ Export Compiled "
                  "Binary makes one.");
    });
    const auto ends = [&firmware, &run] {
        QStringList names;
        for (const BoardPin pin : pinsOfBoard(firmware))
            names.append(run.wiring.backpackAddress ? formatted("P%1", pin) : boardPinName(pin));
        return names;
    };
    addSignalRows(
        [&firmware, &run](Signal signal) {
            const ModuleSpec &spec = run.config.spec();
            if (spec.traits().hasTextLayer)
                return signalsOf(spec).contains(signal) &&
                       !(run.wiring.backpackAddress && signal < Signal::D4);
            return signalsOf(spec,
                             ChannelMap{wiringOfPreset(firmware.preset, run.config).pins}.transportOn(spec))
                .contains(signal);
        },
        ends,
        [&firmware, &run](Signal signal) {
            return int(pinsOfBoard(firmware).indexOf(run.wiring.pins.value(signal, -1)));
        },
        [&firmware, &run](Signal signal, int index) {
            assignSignal(run.wiring.pins, signal, pinsOfBoard(firmware).value(index, -1));
        });
    m_obstacleOf = [&run] { return lackOf(ChannelMap{run.wiring.pins}.missing(run.config.spec())); };
}

void SourceDialog::addGuestRows(SerialGuest &guest)
{
    setWindowTitle(tr("Pose as a Serial Display"));
    m_form->setMinimumWidth(72 * fontMetrics().averageCharWidth());
    m_accept->setText(tr("&Listen"));
    QStringList titles;
    for (const QString &name : VirtualDisplay::protocolNames())
        titles.append(Protocol::named(name).title);
    addModuleRows(guest.config, [] {});
    m_form->addChoice(
        {"guestProtocol", tr("Pose as")}, PropertyForm::fixed(titles),
        [&guest] { return int(VirtualDisplay::protocolNames().indexOf(guest.protocol)); },
        changing<int>([&guest](int index) { guest.protocol = VirtualDisplay::protocolNames()[index]; }));
    m_form->addText(
        {"guestLink", tr("Port")}, [&guest] { return guest.link; },
        changing<QString>([&guest](const QString &path) { guest.link = path; }));
    m_form->addNote(
        [] { return tr("Give this path to LCDproc, or another program, as the display's device."); });
    m_obstacleOf = [&guest] {
        return guest.link.trimmed().isEmpty()
                   ? tr("Give the port a path.")
                   : obstacleTo({.protocol = guest.protocol}, guest.config).section(';', 0, 0);
    };
}

} // namespace lcd

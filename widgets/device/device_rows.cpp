#include "widgets/device/device_rows.h"

#include "engine/base/wording.h"

#include <QComboBox>
#include <QLineEdit>

namespace lcd {
namespace {

struct PortEntry
{
    enum Kind { None, Real, Simulated, Typed };

    Kind kind;
    QString title;
    QString location;
};

/// This is what the list of ports offers. A port that is chosen stays in it while it is unplugged.
struct PortList
{
    const Device &device;
    const PortWatcher &watcher;
    bool offersSimulation;
    bool isTyping = false;

    bool showsSimulation() const { return offersSimulation && device.settings().isSimulated; }

    QList<PortEntry> entries() const
    {
        QList<PortEntry> all;
        for (const PortInfo &port : watcher.ports())
            all.append({PortEntry::Real, port.title(), port.location});
        const QString chosen = device.settings().link.port;
        if (!isTyping && !chosen.isEmpty() && std::ranges::count(all, chosen, &PortEntry::location) == 0)
            all.append({PortEntry::Real, chosen, chosen});
        if (!isTyping && chosen.isEmpty() && !showsSimulation())
            all.prepend({PortEntry::None, Tr::tr("Choose a port")});
        if (offersSimulation && LiveBoard::isAvailable())
            all.append({PortEntry::Simulated, Tr::tr("Simulated bridge")});
        return all + QList<PortEntry>{{PortEntry::Typed, Tr::tr("Another path…")}};
    }

    int current() const
    {
        const QList<PortEntry> all = entries();
        const auto isCurrent = [this](const PortEntry &entry) {
            if (isTyping || showsSimulation())
                return entry.kind == (isTyping ? PortEntry::Typed : PortEntry::Simulated);
            return entry.location == device.settings().link.port;
        };
        return int(std::ranges::find_if(all, isCurrent) - all.begin());
    }
};

} // namespace

void addPortRows(PropertyForm &form, Device &device, PortWatcher &watcher, bool offersSimulation)
{
    const auto list = std::make_shared<PortList>(PortList{device, watcher, offersSimulation});
    const auto titles = [list] {
        QStringList all;
        for (const PortEntry &entry : list->entries())
            all.append(entry.title);
        return all;
    };
    const auto choose = [list, &device](int index) {
        const PortEntry entry = list->entries().value(index);
        list->isTyping = entry.kind == PortEntry::Typed;
        device.changeSettings([&](DeviceSettings &settings) {
            settings.isSimulated = entry.kind == PortEntry::Simulated;
            if (entry.kind == PortEntry::Real)
                settings.link.port = entry.location;
        });
    };
    form.addChoice(
        {"port", Tr::tr("Port")}, titles, [list] { return list->current(); }, choose);
    form.onlyWhen([list] { return list->isTyping; });
    form.addText(
            {"portPath", Tr::tr("Path")}, [&device] { return device.settings().link.port; },
            [&device](const QString &path) {
                device.changeSettings([&](DeviceSettings &settings) { settings.link.port = path; });
            })
        ->setPlaceholderText("/dev/ttyUSB0");
    form.onlyWhen([list] {
        return !list->showsSimulation() && list->device.settings().link.port.isEmpty() &&
               list->watcher.ports().value(0).vendor == 0;
    });
    form.addNote(noUsbPortHint);
    form.onlyWhen({});

    // The first board to be plugged in is a fair guess. Nothing is sent to it unasked.
    const auto guess = [list, &device, &form] {
        const PortInfo first = list->watcher.ports().value(0);
        if (!device.settings().hasPort() && !list->isTyping && first.vendor != 0)
            device.changeSettings([&](DeviceSettings &settings) { settings.link.port = first.location; });
        form.refresh();
    };
    QObject::connect(&watcher, &PortWatcher::changed, &form, guess);
    guess();
}

void addBoardRow(PropertyForm &form, Device &device)
{
    QStringList titles;
    for (const Board &board : Board::all())
        titles.append(board.title);
    form.addChoice(
        {"board", Tr::tr("Board")}, PropertyForm::fixed(titles),
        [&device] { return device.settings().board; },
        [&device](int index) {
            device.changeSettings([=](DeviceSettings &settings) { settings.board = index; });
        });
}

void addWiringRows(PropertyForm &form, Device &device, const std::function<bool()> &applies)
{
    const auto buses = [&device] { return BridgeWiring::busesFor(device.config().spec()); };
    const auto hasChoice = [=] { return applies() && buses().size() > 1; };
    const auto titles = [=, &device] {
        QStringList all;
        for (const int bus : buses())
            all.append(device.config().traits().hasTextLayer
                           ? BridgeWiring::busTitles().at(bus)
                           : titleOf(BridgeWiring::ofBus(bus, false).transportOn(device.config())));
        return all;
    };
    form.onlyWhen(hasChoice);
    form.addChoice(
        {"bridgeBus", Tr::tr("Wiring")}, titles,
        [=, &device] {
            const BridgeWiring &wiring = device.settings().link.wiring;
            return int(buses().indexOf(
                BridgeWiring{wiring.transportOn(device.config()), false, wiring.isOnShield(device.config())}
                    .bus()));
        },
        [=, &device](int index) {
            device.changeSettings([=](DeviceSettings &settings) {
                BridgeWiring wiring =
                    BridgeWiring::ofBus(buses().at(index), settings.link.wiring.hasReadWire);
                // Backpacks have R/W wired, and breadboards mostly have not.
                if ((wiring.transport == Transport::Pcf8574) !=
                    (settings.link.wiring.transport == Transport::Pcf8574))
                    std::swap(wiring.hasReadWire, settings.otherHasReadWire);
                settings.link.wiring = wiring;
            });
        });
    form.onlyWhen([&device, hasChoice] {
        return hasChoice() && device.config().traits().hasTextLayer &&
               !device.settings().link.wiring.isShield;
    });
    form.addChoice(
        {"readWire", "R/W"}, PropertyForm::fixed({Tr::tr("To ground"), Tr::tr("Wired, for Verify")}),
        [&device] { return int(device.settings().link.wiring.hasReadWire); },
        [&device](int index) {
            device.changeSettings(
                [=](DeviceSettings &settings) { settings.link.wiring.hasReadWire = index == 1; });
        });
    form.onlyWhen({});
}

} // namespace lcd

#include "engine/inspect/capture/channel_map.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QRegularExpression>

namespace lcd {
namespace {

QList<Signal> capturedSignalsOf(const ModuleSpec &spec)
{
    return signalsOf(spec) +
           (spec.offers(Transport::Pcf8574) ? QList{Signal::Sda, Signal::Scl} : QList<Signal>());
}

/// "Channel 2 (RS)" and "top.lcd_rs" are RS too.
std::optional<Signal> signalInName(const QString &name, const QList<Signal> &offered)
{
    static const QRegularExpression between(R"([\s._():\-]+)");
    if (const auto whole = signalNamed(name, offered))
        return whole;
    const QStringList words = name.split(between, Qt::SkipEmptyParts);
    return words.isEmpty() ? std::nullopt : signalNamed(words.last(), offered);
}

ChannelMap guessAmong(const QStringList &names, const QList<Signal> &offered)
{
    ChannelMap map;
    // Backwards, so that the first of a name wins; and an analyser's own "D4" gives way to the user's "DB4".
    static const QRegularExpression analysersOwn(R"(\AD\d\z)");
    for (const bool takesAnalysers : {true, false}) {
        // Too few of them to be the data lines.
        if (takesAnalysers && !names.contains("D7"))
            continue;
        for (int channel = int(names.size()) - 1; channel >= 0; --channel) {
            const std::optional<Signal> signal = signalInName(names[channel], offered);
            if (signal && names[channel].contains(analysersOwn) == takesAnalysers)
                map.channels[*signal] = channel;
        }
    }
    return map;
}

/// The same names mean other signals on another bus, so each bus is tried, and the one that uses most
/// channels wins.
ChannelMap guessOfBitmapped(const QStringList &names, const ModuleSpec &spec)
{
    using enum Signal;
    QList<ChannelMap> maps;
    for (const Transport transport : spec.transports)
        maps.append(guessAmong(names, signalsOf(spec, transport)));
    // An ST7920's serial lines are marked with their parallel names.
    const QMap<Signal, int> parallel = guessAmong(names, {Rs, Rw, E, Reset}).channels;
    if (spec.offers(Transport::SyncSerial) && parallel.contains(E) && parallel.contains(Rw)) {
        ChannelMap &serial = maps.emplaceBack();
        for (const auto &[marked, signal] : {std::pair(E, Sck), {Rw, Mosi}, {Rs, Cs}, {Reset, Reset}})
            assignSignal(serial.channels, signal, parallel.value(marked, -1));
    }
    return std::ranges::max(maps, {}, [&](const ChannelMap &map) {
        return std::pair(map.missing(spec).isEmpty(), map.channels.size());
    });
}

} // namespace

ChannelMap ChannelMap::guess(const QStringList &names, const ModuleSpec &spec)
{
    if (!spec.traits().hasTextLayer)
        return guessOfBitmapped(names, spec);
    const ChannelMap map = guessAmong(names, capturedSignalsOf(spec));
    // I2C beside a whole parallel bus is for something else.
    ChannelMap parallel = map;
    parallel.channels.remove(Signal::Sda);
    parallel.channels.remove(Signal::Scl);
    return parallel.missing(spec).isEmpty() ? parallel : map;
}

SpecPointer ChannelMap::usualOfOtherFamily(const ModuleSpec &spec)
{
    return Catalogue().find(
        Controller::firstWith(&ControllerTraits::hasPixels, !spec.traits().hasPixels).traits().usualModule);
}

bool ChannelMap::suitsOtherFamily(const QStringList &names, const ModuleSpec &spec)
{
    const auto suits = [&](const ModuleSpec &module) {
        return guess(names, module).missing(module).isEmpty();
    };
    return !suits(spec) && suits(*usualOfOtherFamily(spec));
}

void ChannelMap::change(const QString &list, const QStringList &names, const ModuleSpec &spec)
{
    QMap<int, Signal> given;
    for (const auto &[signal, name] : parseSignalList(list, capturedSignalsOf(spec))) {
        const auto named = std::ranges::find_if(names, [&wanted = name](const QString &each) {
            return each.compare(wanted, Qt::CaseInsensitive) == 0;
        });
        bool isNumber = false;
        const int number = name.toInt(&isNumber);
        const int channel = named != names.end() ? int(named - names.begin()) : (isNumber ? number : -1);
        if (name != "none" && (channel < 0 || channel >= names.size()))
            throw Error(formatted(Tr::tr("There is no channel \"%1\"; there are %2"), name,
                                  names.mid(0, 40).join(", ")));
        if (channel >= 0 && given.value(channel, signal) != signal)
            throw Error(formatted(Tr::tr("%1 and %2 are both on channel %3; give one of them another"),
                                  titleOf(given[channel]), titleOf(signal), name));
        assignSignal(channels, given[channel] = signal, channel);
    }
}

bool ChannelMap::hasEightWires() const
{
    using enum Signal;
    return !isI2c() && std::ranges::all_of(std::array{D0, D1, D2, D3},
                                           [this](Signal line) { return channels.contains(line); });
}

Transport ChannelMap::transportOn(const ModuleSpec &spec) const
{
    using enum Signal;
    if (isI2c())
        return spec.transportFor(Transport::Pcf8574);
    if (channels.contains(Sck) || channels.contains(Mosi))
        return spec.transportFor(Transport::Spi);
    return channels.contains(E) ? spec.transportFor(Transport::EightWires) : spec.transports.first();
}

QList<Signal> ChannelMap::missing(const ModuleSpec &spec, Transport transport) const
{
    using enum Signal;
    QList<Signal> needed = spec.offers(Transport::Parallel8080)
                               ? QList{Wr, Cd, D0, D1, D2, D3, D4, D5, D6, D7}
                               : QList{Rs, E, D4, D5, D6, D7};
    if (spec.chipCount() == 2)
        needed.insert(2, E2);
    if (!spec.traits().hasTextLayer) {
        needed = signalsOf(spec, transport);
        needed.removeIf([&](Signal signal) {
            return signal == Rw || signal == Reset || signal == Cs ||
                   (signal == Cs1 && spec.selects.chipCount() == 1) ||
                   (signal < D4 && spec.traits().hasNibbleMode);
        });
    }
    if (isI2c() || transport == Transport::Pcf8574)
        needed = {Sda, Scl};
    needed.removeIf([this](Signal signal) { return channels.contains(signal); });
    return needed;
}

QMap<Signal, int> ChannelMap::inUse() const
{
    QMap<Signal, int> used;
    for (auto entry = channels.begin(); entry != channels.end(); ++entry) {
        if (isI2c() ? entry.key() >= Signal::Sda : entry.key() >= Signal::D4 || hasEightWires())
            used[entry.key()] = entry.value();
    }
    return used;
}

} // namespace lcd

#include "engine/display/signals.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/display/pin_protocol.h"

#include <QHash>
#include <QRegularExpression>

namespace lcd {

QStringList signalNames()
{
    return QString("d0 d1 d2 d3 d4 d5 d6 d7 rs rw e e2 wr rd ce cd reset fs backlight cs1 cs2 cs3 cs dc sck "
                   "mosi sda scl")
        .split(' ');
}

QString titleOf(Signal signal)
{
    static const QStringList titles = QString("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS R/W E E2 /WR /RD /CE C/D "
                                              "/RES FS LED CS1 CS2 CS3 CS D/C SCK MOSI SDA SCL")
                                          .split(' ');
    return titles[int(signal)];
}

std::optional<Signal> signalNamed(const QString &name, const QList<Signal> &offered)
{
    using enum Signal;
    static const QHash<QString, QList<Signal>> spellings = [] {
        QHash<QString, QList<Signal>> all;
        const QStringList names = signalNames();
        for (int index = 0; index < names.size(); ++index)
            all[names[index]] = {Signal(index)};
        const QList<std::pair<QString, QList<Signal>>> others{{"en enable e1", {E}},
                                                              {"en1", {E}},
                                                              {"en2", {E2}},
                                                              {"res rst rse rstb", {Reset}},
                                                              {"fs1", {Fs}},
                                                              {"bl", {Backlight}},
                                                              {"cs ce sce ss", {Cs, Ce, Cs1}},
                                                              {"dc cd a0 rs di", {Dc, Cd, Rs}},
                                                              {"sck sclk clk clock scl", {Sck}},
                                                              {"mosi din sdin sid si sdi sda", {Mosi}},
                                                              {"csa", {Cs1}},
                                                              {"csb", {Cs2}}};
        for (const auto &[words, meanings] : others) {
            for (const QString &word : words.split(' '))
                all[word] += meanings;
        }
        for (int bit = 0; bit < 8; ++bit) {
            for (const char *prefix : {"db", "data"})
                all[prefix + QString::number(bit)] = {Signal(bit)};
        }
        for (const QString lowActive : {"wr", "rd", "ce", "cs", "res", "rst", "reset"}) {
            all.insert('n' + lowActive, all.value(lowActive));
            all.insert(lowActive + 'n', all.value(lowActive));
        }
        return all;
    }();
    static const QRegularExpression decoration("[^a-z0-9]|^lcd|^oled");
    for (const Signal meaning : spellings.value(name.toLower().remove(decoration))) {
        if (offered.contains(meaning))
            return meaning;
    }
    return std::nullopt;
}

QList<Signal> signalsOf(const ModuleSpec &spec, Transport transport)
{
    using enum Signal;
    switch (transport) {
    case Transport::Spi: return {Sck, Mosi, Cs, Dc, Reset};
    case Transport::SyncSerial: return {Sck, Mosi, Cs, Reset};
    case Transport::I2c: return {Sda, Scl};
    case Transport::Callback: return {};
    case Transport::FourWires:
    case Transport::EightWires:
    case Transport::Pcf8574:
    case Transport::Parallel8080:
    case Transport::Relayed: break;
    }
    return PinProtocol::of(spec).controlSignals() + QList{E2}.first(spec.chipCount() - 1) +
           QList{Cs1, Cs2, Cs3}.first(spec.selects.lineCount()) + QList{D0, D1, D2, D3, D4, D5, D6, D7};
}

QList<Signal> signalsOf(const ModuleSpec &spec)
{
    QList<Signal> all;
    for (const Transport transport : spec.transports) {
        for (const Signal signal : signalsOf(spec, transport)) {
            if (!all.contains(signal))
                all.append(signal);
        }
    }
    return all;
}

QList<std::pair<Signal, QString>> parseSignalList(const QString &list, const QList<Signal> &offered)
{
    QStringList names;
    for (const Signal signal : offered)
        names.append(signalNames()[int(signal)]);
    QList<std::pair<Signal, QString>> entries;
    for (const QString &entry : list.split(',', Qt::SkipEmptyParts)) {
        const std::optional<Signal> signal = signalNamed(entry.section('=', 0, 0), offered);
        if (!signal || !entry.contains('='))
            throw Error(
                formatted(Tr::tr("\"%1\" is not SIGNAL=PIN; the signals are %2"), entry, names.join(", ")));
        entries.append({*signal, entry.section('=', 1).trimmed()});
    }
    return entries;
}

void assignSignal(QMap<Signal, int> &places, Signal signal, int place)
{
    places.removeIf([=](const auto &entry) { return entry.key() == signal || entry.value() == place; });
    if (place >= 0)
        places[signal] = place;
}

Levels restLevels(const ModuleConfig &config)
{
    using enum Signal;
    if (!config.traits().hasTextLayer)
        return bitOf(Reset) | bitOf(Sda) | bitOf(Scl) |
               (config.spec().offers(Transport::SyncSerial) ? bitOf(Cs) : 0);
    return bitOf(Wr) | bitOf(Rd) | bitOf(Reset) | (config.cell().width() == 6 ? bitOf(Fs) : 0);
}

} // namespace lcd

#include "engine/display/pinout.h"

#include "engine/base/wording.h"

#include <QRegularExpression>

namespace lcd {
namespace {

ModulePin::Role roleOfName(const QString &name)
{
    static const QList<std::pair<ModulePin::Role, QStringList>> names{
        {ModulePin::Ground, {"VSS", "GND", "FGND", "FG"}},
        {ModulePin::Supply, {"VDD", "VCC"}},
        {ModulePin::Contrast, {"VO", "V0", "VLC", "VLCD"}},
        {ModulePin::NegativeSupply, {"VEE", "VOUT"}},
        {ModulePin::LightPlus, {"LED+", "A", "LEDA", "BLA", "BL"}},
        {ModulePin::LightMinus, {"LED-", "K", "LEDK", "BLK"}},
        {ModulePin::BusStrap, {"PSB"}},
        {ModulePin::Unused, {"NC"}}};
    for (const auto &[role, spellings] : names) {
        if (spellings.contains(name, Qt::CaseInsensitive))
            return role;
    }
    return ModulePin::Unknown;
}

/// Gives 0 if there is none.
int numberOf(const QList<ModulePin> &pins, ModulePin::Role role)
{
    const auto found = std::ranges::find(pins, role, &ModulePin::role);
    return found == pins.end() ? 0 : found->number;
}

/// Marks both if the one that usually comes second comes first.
void markIfReversed(QList<ModulePin> &pins, ModulePin::Role first, ModulePin::Role second)
{
    const int early = numberOf(pins, second);
    if (early > 0 && numberOf(pins, first) == early + 1)
        pins[early - 1].isUnusual = pins[early].isUnusual = true;
}

QStringList translated(QStringList notes)
{
    std::ranges::transform(notes, notes.begin(), translatedResource);
    return notes;
}

} // namespace

QList<ModulePin> pinoutOf(const ModuleSpec &spec, Transport transport)
{
    const QList<Signal> offered = signalsOf(spec, transport);
    QList<ModulePin> pins;
    for (const QString &name : spec.pinsFor(transport)) {
        ModulePin pin{int(pins.size()) + 1, name, roleOfName(name)};
        for (const QString &spelling : name.split('(')) {
            if (const auto signal = signalNamed(spelling, offered)) {
                pin.role = ModulePin::Logic;
                pin.signal = *signal;
            }
        }
        if (pin.role == ModulePin::Unknown && signalNamed(name, signalsOf(spec)))
            pin.role = ModulePin::Unused;
        // Some character modules have this name for the contrast pin.
        if (pin.role == ModulePin::NegativeSupply && pin.number == 3 && !spec.traits().hasPixels)
            pin.role = ModulePin::Contrast;
        pin.isUnusual =
            pin.role == ModulePin::BusStrap ||
            (pin.role == ModulePin::NegativeSupply && spec.traits().hasTextLayer) ||
            (spec.supplyOrderVaries && (pin.role == ModulePin::Ground || pin.role == ModulePin::Supply));
        pins.append(pin);
    }
    // Serial modules have no usual order.
    if (offered.contains(Signal::D7))
        markIfReversed(pins, ModulePin::Ground, ModulePin::Supply);
    markIfReversed(pins, ModulePin::LightPlus, ModulePin::LightMinus);
    return pins;
}

QStringList pinoutWarnings(const ModuleSpec &spec, Transport transport)
{
    QStringList warnings;
    if (spec.isThreeVolt)
        warnings.append(Tr::tr("This is a 3.3 V part, which 5 V can destroy. Supply it from 3.3 V, and give "
                               "each signal of a 5 V board a level shifter."));
    for (const ModulePin &pin : pinoutOf(spec, transport)) {
        if (pin.role == ModulePin::BusStrap)
            warnings.append(formatted(
                Tr::tr("Pin %1, PSB, is low for the serial line and high for parallel. Some boards tie it "
                       "already, and wiring it the other way then shorts the supply, so measure it first."),
                pin.number));
        else if (pin.role == ModulePin::Supply && spec.supplyOrderVaries)
            warnings.append(Tr::tr("Boards that look alike have the two supply pins in either order, and the "
                                   "wrong one destroys them. Go by the print on yours."));
        else if (pin.isUnusual && pin.role == ModulePin::Supply)
            warnings.append(
                formatted(Tr::tr("Pin %1 is VDD and pin %2 is VSS, the reverse of most modules. The usual "
                                 "wiring would destroy it."),
                          pin.number, pin.number + 1));
        else if (pin.isUnusual && pin.role == ModulePin::LightMinus)
            warnings.append(formatted(
                Tr::tr("Backlight pin %1 is minus and pin %2 is plus, the reverse of most modules."),
                pin.number, pin.number + 1));
        else if (pin.isUnusual && pin.role == ModulePin::NegativeSupply)
            warnings.append(formatted(
                spec.name.isEmpty()
                    ? Tr::tr("Pin %1, %2, needs a negative supply, unless your module makes its own there.")
                    : Tr::tr("Pin %1, %2, needs a negative supply, which an Arduino does not have."),
                pin.number, pin.name));
    }
    return warnings;
}

QStringList notesOf(const ModuleSpec &spec)
{
    const bool isTypical = spec.isBuiltIn && spec.hasBus() && !spec.traits().hasTextLayer;
    return translated(spec.notes) +
           QStringList(isTypical ? 1 : 0, Tr::tr("Its sizes and its order of pins are typical ones, so "
                                                 "compare them with your own module's."));
}

QStringList wiringNotesOf(const ModuleSpec &spec)
{
    static const QRegularExpression aboutWiring(R"(\b([Pp]ins?|[Bb]acklight|supply|V|VEE|mA|FS)\b)");
    return translated(spec.notes.filter(aboutWiring));
}

} // namespace lcd

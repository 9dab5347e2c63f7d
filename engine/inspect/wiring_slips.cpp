#include "engine/inspect/wiring_slips.h"

#include "engine/base/wording.h"

namespace lcd {

QList<WiringSlip> WiringSlip::among(const QList<Signal> &wired)
{
    using enum Signal;
    QList<WiringSlip> all{{Tr::tr("DB4-DB7 in the reverse order"), {{D4, D7}, {D5, D6}}},
                          {Tr::tr("DB0-DB7 in the reverse order"), {{D0, D7}, {D1, D6}, {D2, D5}, {D3, D4}}}};
    for (const auto &[one, other] : {std::pair(Rs, E), {Rw, E}, {Rs, Rw}, {Wr, Rd}, {Sda, Scl}})
        all.append({filled(Tr::tr("%1 and %2 swapped"), titleOf(one), titleOf(other)), {{one, other}}});
    all.removeIf([&](const WiringSlip &slip) {
        return std::ranges::any_of(slip.swaps, [&](const auto &swap) {
            return !wired.contains(swap.first) || !wired.contains(swap.second);
        });
    });
    return all;
}

Levels WiringSlip::applyTo(Levels levels) const
{
    for (const auto &[one, other] : swaps) {
        if (bool(levels & bitOf(one)) != bool(levels & bitOf(other)))
            levels ^= bitOf(one) | bitOf(other);
    }
    return levels;
}

QMap<Signal, int> WiringSlip::applyTo(QMap<Signal, int> places) const
{
    for (const auto &[one, other] : swaps)
        std::swap(places[one], places[other]);
    return places;
}

} // namespace lcd

#include "engine/compose/screen_encoder.h"

#include "engine/base/wording.h"
#include "engine/compose/layer_checks.h"

#include <set>

namespace lcd {
namespace {

class ScreenEncoder
{
public:
    ScreenEncoder(const Screen &screen, const CellEncoder &encoder)
        : m_screen(screen), m_encoder(encoder),
          m_family(encoder.family()), m_blank{m_family.setup().rom().codeOf(U' ').value_or(0)}
    {}

    EncodedScreen encode()
    {
        m_result.sources = Grid(m_family.memoryCells(), m_blank);
        m_result.slotsWanted.resize(m_family.setup().spec().chipCount());
        // The glass before the hidden cells, so that those are the ones to go without a slot.
        QList<QPoint> cells = pointsIn(m_result.sources.rect());
        const int columns = m_family.setup().cells().width();
        std::stable_partition(cells.begin(), cells.end(),
                              [columns](QPoint cell) { return cell.x() < columns; });
        for (const QPoint place : cells) {
            if (const auto address = m_family.addressOf(place))
                m_result.sources.set(place, sourceOf(m_screen.cells.at(place), place, address->chip));
        }
        m_result.problems += checkLayers(m_screen, m_family);
        return m_result;
    }

private:
    EncodedScreen::Source sourceOf(const Cell &cell, QPoint place, int chip)
    {
        const Encoding &encoding = m_encoder.encode(cell);
        if (encoding.problem)
            report(*encoding.problem, place);
        switch (encoding.kind) {
        case Encoding::RomCode: return {encoding.code};
        case Encoding::CustomShape: return takeSlot(encoding, cell, place, chip);
        case Encoding::Impossible: break;
        }
        return m_blank;
    }

    EncodedScreen::Source takeSlot(const Encoding &encoding, const Cell &cell, QPoint place, int chip)
    {
        const SlotDemand demand{chip, encoding.shape, encoding.pinnedSlot};
        if (const auto rival = holderOfPin(demand)) {
            report({Problem::Error,
                    {},
                    {},
                    filled(Tr::tr("\"%1\" and \"%2\" are both pinned to slot %3."), m_result.labels[*rival],
                           encoding.label, demand.pinnedSlot.value_or(0)),
                    Tr::tr("Unpin one of them.")},
                   place);
            return m_blank;
        }
        if (const auto shared = shareSlot(demand))
            return {0, *shared};

        if (m_counted.insert(demand).second)
            ++m_result.slotsWanted[chip];
        if (m_result.slotsWanted[chip] > m_family.slotCount()) {
            reportOverflow(encoding, cell, place);
            return m_blank;
        }
        m_result.demands.append(demand);
        m_result.labels.append(encoding.label);
        return {0, int16_t(m_result.demands.size() - 1)};
    }

    std::optional<qsizetype> holderOfPin(const SlotDemand &demand) const
    {
        for (qsizetype index = 0; demand.pinnedSlot && index < m_result.demands.size(); ++index) {
            const SlotDemand &other = m_result.demands[index];
            if (other.chip == demand.chip && other.pinnedSlot == demand.pinnedSlot &&
                other.shape != demand.shape)
                return index;
        }
        return std::nullopt;
    }

    /// Equal shapes share a slot, unless they are pinned to different ones.
    std::optional<int16_t> shareSlot(const SlotDemand &demand)
    {
        for (qsizetype index = 0; index < m_result.demands.size(); ++index) {
            SlotDemand &other = m_result.demands[index];
            if (other.chip != demand.chip || other.shape != demand.shape)
                continue;
            if (!other.pinnedSlot)
                other.pinnedSlot = demand.pinnedSlot;
            if (!demand.pinnedSlot || other.pinnedSlot == demand.pinnedSlot)
                return int16_t(index);
        }
        return std::nullopt;
    }

    void reportOverflow(const Encoding &encoding, const Cell &cell, QPoint place)
    {
        const bool isCharacter = cell.kind == Cell::Character;
        const QString what = isCharacter ? describeCharacter(cell.value) : '"' + encoding.label + '"';
        QString remedy = Tr::tr("Use fewer different glyphs on this screen.");
        if (isCharacter)
            remedy = (m_encoder.remedyFor(cell.value) + ' ' + remedy).trimmed();
        report({Problem::Error,
                {},
                {},
                filled(Tr::tr("No %1 slot is left for %2: all %3 are in use."),
                       m_family.setup().traits().glyphMemory, what, m_family.slotCount()),
                remedy},
               place);
    }

    /// Each problem is listed once, at its first cell; every faulty cell is marked.
    void report(Problem problem, QPoint place)
    {
        if (problem.severity == Problem::Error)
            m_result.faultyCells.append(place);
        if (!m_reported.insert(problem.message).second)
            return;
        problem.screen = m_screen.name;
        problem.cell = place;
        m_result.problems.append(problem);
    }

    const Screen &m_screen;
    const CellEncoder &m_encoder;
    const Family &m_family;
    const EncodedScreen::Source m_blank;
    EncodedScreen m_result;
    std::set<SlotDemand> m_counted;
    std::set<QString> m_reported;
};

} // namespace

EncodedScreen encodeScreen(const Screen &screen, const CellEncoder &encoder)
{
    return ScreenEncoder(screen, encoder).encode();
}

} // namespace lcd

#include "engine/compose/composer.h"

namespace lcd {

Composer::Composer(const Project &project)
    : m_project(project), m_encoder(Family::of(project.setup), project.glyphs)
{
    for (const Screen &screen : project.screens)
        m_encoded.append(encodeScreen(screen, m_encoder));
    allocate();
}

void Composer::update(const Project &project)
{
    if (project.setup != m_project.setup || project.glyphs != m_project.glyphs) {
        *this = Composer(project);
        return;
    }
    m_encoded.resize(project.screens.size());
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        if (index >= m_project.screens.size() || project.screens[index] != m_project.screens.at(index))
            m_encoded[index] = encodeScreen(project.screens[index], m_encoder);
    }
    m_project = project;
    allocate();
}

void Composer::allocate()
{
    QList<QList<SlotDemand>> demands;
    for (const EncodedScreen &encoded : std::as_const(m_encoded)) {
        demands.append(QList<SlotDemand>());
        for (const SlotLedger::Entry &entry : encoded.shapes)
            demands.last().append(entry.demand);
    }
    if (demands != m_demands)
        m_slots = allocateSlots(demands, family().slotCount());
    m_demands = demands;
}

ComposedScreen Composer::compose(int screen, qint64 milliseconds) const
{
    const Screen &design = m_project.screens[screen];
    const EncodedScreen encoded =
        milliseconds == 0 ? m_encoded[screen] : encodeScreen(design, m_encoder, milliseconds);
    QList<LoadedSlot> loaded;
    for (const auto &[demand, shape, label, meaning] : encoded.shapes) {
        const int slot = m_slots[screen][loaded.size()];
        loaded.append({demand.chip, slot, family().codeOfSlot(slot), shape, label, meaning,
                       demand.pinnedSlot.has_value()});
    }

    Grid<uint8_t> codes(encoded.sources.size());
    for (const QPoint cell : pointsIn(codes.rect())) {
        const EncodedScreen::Source source = encoded.sources.at(cell);
        codes.set(cell, source.shape < 0 ? source.romCode : loaded[source.shape].code);
    }
    std::ranges::sort(loaded, {}, [](const LoadedSlot &glyph) { return std::pair(glyph.chip, glyph.slot); });

    return {family().image(design, codes, loaded),
            codes,
            encoded.cells,
            loaded,
            encoded.slotsWanted,
            encoded.faultyCells,
            family().setupProblems() + encoded.problems};
}

Problems Composer::problems() const
{
    Problems all = family().setupProblems();
    for (const EncodedScreen &encoded : m_encoded)
        all += encoded.problems;
    return all;
}

} // namespace lcd

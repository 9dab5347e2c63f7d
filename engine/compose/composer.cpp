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
    for (const EncodedScreen &encoded : std::as_const(m_encoded))
        demands.append(encoded.demands);
    if (demands != m_demands)
        m_slots = allocateSlots(demands, family().slotCount());
    m_demands = demands;
}

ComposedScreen Composer::compose(int screen) const
{
    const EncodedScreen &encoded = m_encoded[screen];
    QList<LoadedSlot> loaded;
    for (qsizetype index = 0; index < encoded.demands.size(); ++index) {
        const int slot = m_slots[screen][index];
        loaded.append({encoded.demands[index].chip, slot, family().codeOfSlot(slot),
                       encoded.demands[index].shape, encoded.labels[index]});
    }

    Grid<uint8_t> codes(encoded.sources.size());
    for (const QPoint cell : pointsIn(codes.rect())) {
        const EncodedScreen::Source source = encoded.sources.at(cell);
        codes.set(cell, source.demand < 0 ? source.romCode : loaded[source.demand].code);
    }
    std::ranges::sort(loaded, {}, [](const LoadedSlot &glyph) { return std::pair(glyph.chip, glyph.slot); });

    const Screen &design = m_project.screens[screen];
    return {family().image(design, codes, loaded),
            codes,
            design.cells,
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

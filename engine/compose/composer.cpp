#include "engine/compose/composer.h"

#include "engine/compose/item_checks.h"
#include "engine/design/frame_editing.h"
#include "engine/design/item_painting.h"

namespace lcd {

Composer::Composer(const Project &project)
    : m_project(project), m_encoder(project), m_setupProblems(family().setupProblems(project.screens))
{
    for (const Screen &screen : project.screens)
        m_encoded.append(encode(screen));
    allocate();
}

void Composer::update(const Project &project)
{
    if (project.setup != m_project.setup || project.glyphs != m_project.glyphs ||
        project.fonts != m_project.fonts || project.cellFont != m_project.cellFont) {
        *this = Composer(project);
        return;
    }
    m_encoded.resize(project.screens.size());
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        if (index >= m_project.screens.size() || project.screens[index] != m_project.screens.at(index))
            m_encoded[index] = encode(project.screens[index]);
    }
    m_project = project;
    m_setupProblems = family().setupProblems(project.screens);
    allocate();
}

EncodedScreen Composer::encode(const Screen &screen, qint64 milliseconds) const
{
    EncodedScreen encoded = encodeScreen(screen, m_encoder, milliseconds);
    if (m_project.setup.traits().isGraphic)
        encoded.problems += checkItems(screen, m_project.fonts, m_project.setup.dots());
    return encoded;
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

ComposedScreen Composer::compose(int screen, const Moment &moment) const
{
    Screen design = m_project.screens[screen];
    const EncodedScreen encoded =
        moment.milliseconds == 0 ? m_encoded[screen] : encode(design, moment.milliseconds);
    QList<LoadedSlot> loaded;
    for (const auto &[demand, shape, label, meaning] : encoded.shapes) {
        const int slot = m_slots[screen][loaded.size()];
        loaded.append({demand.chip, slot, family().codeOfSlot(slot), shape, label, meaning,
                       demand.pinnedSlot.has_value(), demand.animation});
    }

    Grid<uint8_t> codes(encoded.sources.size());
    for (const QPoint cell : pointsIn(codes.rect())) {
        const EncodedScreen::Source source = encoded.sources.at(cell);
        codes.set(cell, source.shape < 0 ? source.romCode : loaded[source.shape].code);
    }
    std::ranges::sort(loaded, {}, [](const LoadedSlot &glyph) { return std::pair(glyph.chip, glyph.slot); });

    design.textOn = design.textOn && !moment.hidesText;
    design.graphicsOn = design.graphicsOn && !moment.hidesGraphicArea;
    ScreenContent content{codes, loaded};
    if (m_project.setup.traits().isGraphic) {
        const int frame = moment.frame.value_or(frameAt(design, moment.milliseconds).frame);
        content.graphics = flattenGraphics(design, frame, m_project.fonts, m_project.setup.dots());
    }
    return {family().image(design, content),
            codes,
            encoded.cells,
            loaded,
            encoded.slotsWanted,
            encoded.faultyCells,
            m_setupProblems + encoded.problems};
}

Problems Composer::problems() const
{
    Problems all = m_setupProblems;
    for (const EncodedScreen &encoded : m_encoded)
        all += encoded.problems;
    return all;
}

} // namespace lcd

#include "engine/compose/preview.h"

namespace lcd {

Picture Picture::of(const Module &module)
{
    const Bitmap dots = module.dots(BlinkPhase::Visible);
    return {dots, module.mayBlink() ? module.dots(BlinkPhase::Hidden) : dots, module.codes(),
            module.characters(), module.blinkInterval()};
}

Picture Previewer::show(const Family &family, const ComposedScreen &screen, int extraColumns)
{
    const ModuleConfig config = family.config().widenedBy(extraColumns);
    const bool goesOn =
        m_runner && m_runner->module().config() == config && family.coversSameRam(m_wanted, screen.image);
    BusRunner &runner = m_runner && goesOn ? *m_runner : m_runner.emplace(config);
    Plan plan = goesOn ? family.plan(m_reached, screen.image, Transport::EightWires)
                       : family.planFromPowerOn(screen.image);
    runner.run(plan.program);
    m_reached = std::move(plan.reached);
    m_wanted = screen.image;
    Picture picture = Picture::of(runner.module());
    picture.dotsBetweenBlinks = family.dotsBetweenBlinks(screen.image).value_or(picture.dotsBetweenBlinks);

    // The module knows codes alone. The design knows which character a slot or a look-alike stands for.
    for (const QPoint place : pointsIn(picture.characters.rect())) {
        const Cell cell = screen.cells.at(place);
        if (cell.kind == Cell::Character && picture.characters.at(place) != U' ')
            picture.characters.set(place, cell.value);
    }
    return picture;
}

} // namespace lcd

#include "engine/compose/preview.h"

#include "engine/modules/bus_runner.h"

namespace lcd {

Picture Picture::of(const Module &module)
{
    const Bitmap dots = module.dots(BlinkPhase::Visible);
    return {dots, module.mayBlink() ? module.dots(BlinkPhase::Hidden) : dots, module.codes(),
            module.characters(), module.blinkInterval()};
}

Picture preview(const Family &family, const ComposedScreen &screen, int extraColumns)
{
    BusRunner runner(family.setup().widenedBy(extraColumns));
    runner.run(family.planFromPowerOn(screen.image).program);
    Picture picture = Picture::of(runner.module());

    // The module knows codes alone. The design knows which character a slot or a look-alike stands for.
    for (const QPoint place : pointsIn(picture.characters.rect())) {
        const Cell cell = screen.cells.at(place);
        if (cell.kind == Cell::Character && picture.characters.at(place) != U' ')
            picture.characters.set(place, cell.value);
    }
    return picture;
}

} // namespace lcd

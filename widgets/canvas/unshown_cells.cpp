#include "widgets/canvas/unshown_cells.h"

#include "engine/base/wording.h"

namespace lcd {

void paintUnshownCells(const Overlay &overlay, const ScreenPreview &preview)
{
    const QColor red(200, 0, 0);
    const ModuleConfig &config = preview.composer().scene().config;
    for (const QPoint place : preview.composed().unshownCells) {
        if (place.x() >= config.cells().width() + preview.extraColumns())
            continue;
        const Cell cell = preview.composed().cells.at(place);
        const Encoding &encoding = preview.composer().encoder().encode(cell);
        overlay.paleCell(place);
        if (encoding.kind == Encoding::CustomShape)
            overlay.hintDots(config.dotsOf(place).topLeft(), toBitmap(encoding.shape, config.cell()), red);
        else
            overlay.writeInCell(place, cell.kind == Cell::Character ? toText(cell.value) : "?", red);
    }
}

} // namespace lcd

#include "widgets/canvas/overhang.h"

#include "engine/compose/field_renderer.h"
#include "engine/editing/off_glass.h"
#include "engine/painting/item_painting.h"
#include "widgets/look/theme.h"

#include <QPainter>

namespace lcd {

Overhang::Overhang(const Document &document)
{
    const ModuleConfig &config = document.config();
    const Screen &screen = document.shownScreen();
    const QSize reach = reachOf(screen, config);
    if (reach == config.dots())
        return;
    m_dots = config.traits().hasPixels
                 ? flattenGraphics(screen, document.focus().frame, document.shownFonts(), reach)
                 : Bitmap(reach);
    const CellEncoder &encoder = document.preview().composer().encoder();
    const auto draw = [&](QPoint cell, const Piece &piece) {
        const Bitmap shape = toBitmap(piece.shape.value_or(encoder.encode(piece.cell).shape), config.cell());
        for (const QPoint dot : pointsIn(shape.rect())) {
            if (shape.at(dot))
                m_dots.set(config.dotsOf(cell).topLeft() + dot, true);
        }
    };
    for (const QPoint cell : pointsIn(screen.cells.rect())) {
        if (!screen.cells.at(cell).isBlank())
            draw(cell, {screen.cells.at(cell)});
    }
    for (const Element &field : screen.fields) {
        const Grid<Piece> pieces = renderField(field, config.cell(), 0);
        for (const QPoint cell : pointsIn(pieces.rect()))
            draw(field.onCells().cell + cell, pieces.at(cell));
    }
}

void Overhang::paint(QPainter &painter, const GlassLayout &layout) const
{
    if (reach().isEmpty())
        return;
    const QRect glass(0, 0, layout.x().count, layout.y().count);
    QColor veil = Theme::current().desk;
    veil.setAlpha(215);
    for (const QRect part : QRegion(layout.pixelsOfDots(m_dots.rect())).subtracted(layout.matrix()))
        painter.fillRect(part, veil);
    for (const QPoint dot : pointsIn(m_dots.rect())) {
        if (m_dots.at(dot) && !glass.contains(dot))
            painter.fillRect(layout.pixelsOfDots({dot, dot}), QColor(0xE0, 0x8A, 0x2B));
    }
}

} // namespace lcd

#include "widgets/document/character_commands.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"

namespace lcd {

void redrawCharacter(Document &document, char32_t character)
{
    const CellShape shape = document.preview().composer().encoder().encode(Cell::character(character)).shape;
    document.edit(Tr::tr("Redraw Character"), [&](DocumentState &state) {
        const QList<Glyph> &glyphs = state.project.glyphs;
        const auto known = std::ranges::find(glyphs, character, &Glyph::character);
        state.focus.glyph =
            known != glyphs.end()
                ? int(known - glyphs.begin())
                : state.project.addGlyph({.name = toText(character),
                                          .dots = toBitmap(shape, state.project.config.cell()),
                                          .character = character});
    });
    Q_EMIT document.notices().glyphEditorWanted();
}

} // namespace lcd

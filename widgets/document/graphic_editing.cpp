#include "widgets/document/graphic_editing.h"

#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/painting/item_painting.h"

namespace lcd {

void addAndSelectItem(DocumentState &state, Element item)
{
    if (item.hasFont())
        adoptFont(state.project, item.onDots().font);
    fitToContent(item, state.project.usableFonts());
    state.focus.items = {addElement(state.screen(), item)};
    leaveUnusedAttributeMode(state.screen());
}

Ink inkThatShowsAt(const DocumentState &state, QPoint dot)
{
    const QRect around =
        QRect(dot, dot).adjusted(-1, -1, 1, 1) & QRect(QPoint(), state.project.config.dots());
    return !around.isEmpty() && inverted(state.surface().shownDots(state).copy(around)).isBlank() ? Ink::Clear
                                                                                                  : Ink::Dark;
}

void explainCoveredDot(Document &document, QPoint dot)
{
    const int index = itemAt(document.screen(), document.focus().frame, dot, 0);
    if (index < 0 || !document.config().traits().hasPixels || !document.surface().traits().hasLayers)
        return;
    const Element &item = document.screen().items[index];
    if (item.onDots().ink != Ink::Invert && !item.isField() &&
        document.surface().shownDots(document.state()).at(dot) != document.frame().dots.at(dot))
        document.notices().remark(
            Tr::tr("The item \"%1\" lies over the dots here. To paint on it, select it (V) and merge it "
                   "into the dots (Ctrl+M).")
                .arg(item.name));
}

Bitmap liftDots(DocumentState &state, QRect area)
{
    const Bitmap lifted = state.frame().dots.copy(area);
    state.frame().dots.fill(area, false);
    return lifted;
}

} // namespace lcd

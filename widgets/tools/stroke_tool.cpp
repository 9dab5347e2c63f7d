#include "widgets/tools/stroke_tool.h"

namespace lcd {

void StrokeTool::press(const Pointer &pointer)
{
    const QPoint here = placeOf(pointer);
    paintLine(pointer.modifiers & Qt::ShiftModifier ? m_last.value_or(here) : here, pointer);
}

void StrokeTool::drag(const Pointer &pointer)
{
    if (m_last && m_last != placeOf(pointer))
        paintLine(*m_last, pointer);
}

void StrokeTool::release(const Pointer & /*pointer*/)
{
    document().commitGesture(undoText());
}

void StrokeTool::paintLine(QPoint from, const Pointer &to)
{
    m_last = placeOf(to);
    document().extendGesture([&](DocumentState &state) {
        for (const QPoint place : dotsOnLine(from, placeOf(to)))
            paintAt(state, place, to.button);
    });
}

} // namespace lcd

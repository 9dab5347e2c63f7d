#include "widgets/tools/fill_tool.h"

#include <QComboBox>

namespace lcd {

QWidget *FillTool::makeOptions()
{
    return makePatternBox(
        {}, [this](std::optional<Pattern> pattern) { m_pattern = pattern.value_or(Pattern::Solid); });
}

void FillTool::press(const Pointer &pointer)
{
    document().replaceGesture([&](DocumentState &state) {
        drawOn(state, [&](Bitmap &layer) {
            floodFill(layer, editableDots(), pointer.dot, m_pattern, pointer.button == Qt::LeftButton);
        });
    });
}

} // namespace lcd

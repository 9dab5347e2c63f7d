#include "engine/design/screen.h"

namespace lcd {

void Screen::replaceCells(const Cell &old, const Cell &replacement)
{
    for (const QPoint cell : pointsIn(cells.rect())) {
        if (cells.at(cell) == old)
            cells.set(cell, replacement);
    }
    for (Field &field : fields) {
        for (Phrase &phrase : field.phrases)
            std::ranges::replace(phrase, old, replacement);
    }
}

} // namespace lcd

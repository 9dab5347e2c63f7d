#pragma once

#include "widgets/document/document.h"

namespace lcd {

/// Makes the glyph that stands for this character the current one, first adding it with the character's
/// present shape if the project has none.
void redrawCharacter(Document &document, char32_t character);

} // namespace lcd

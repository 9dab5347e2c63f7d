#include "engine/fonts/u8g2_font.h"
#include "engine/import/fonts/font_readers.h"

namespace lcd {

std::optional<ImportedFont> readU8g2(FontInput &input)
{
    if (const std::optional<Font> font = decodeU8g2(input.table()))
        return ImportedFont{*font};
    if (input.text().contains("U8G2_FONT_SECTION") && !input.array().name.startsWith("u8x8"))
        throw Error(formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                              "u8g2", input.array().name));
    return std::nullopt;
}

} // namespace lcd

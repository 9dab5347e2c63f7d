#include "engine/base/unicode_names.h"

#include <unicode/uchar.h>

#include <array>

namespace lcd {

QString unicodeName(char32_t character)
{
    std::array<char, 128> name{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = u_charName(UChar32(character), U_UNICODE_CHAR_NAME, name.data(), name.size(), &status);
    return U_SUCCESS(status) ? QString::fromLatin1(name.data(), length).toLower() : QString();
}

} // namespace lcd

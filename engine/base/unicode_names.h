#pragma once

#include <QString>

namespace lcd {

/// In English and lower case, such as "degree sign". Empty for an unassigned character.
QString unicodeName(char32_t character);

} // namespace lcd

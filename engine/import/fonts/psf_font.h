#pragma once

#include "engine/design/font.h"

namespace lcd {

/// A Linux console font of version 1 or 2. None if it is something else; throws Error if it is damaged.
std::optional<Font> readPsf(const QByteArray &bytes);

} // namespace lcd

#pragma once

#include <QIcon>

namespace lcd {

/// A bundled line icon. It takes the theme's colours whenever it is drawn.
QIcon themedIcon(const QString &name);

} // namespace lcd

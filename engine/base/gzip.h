#pragma once

#include <QByteArray>

namespace lcd {

/// The bytes themselves, unless they are gzipped. Throws Error if they are damaged, or unpack to more than
/// `limit`.
QByteArray gunzipped(const QByteArray &bytes, qint64 limit);

} // namespace lcd

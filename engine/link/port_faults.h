#pragma once

#include <QString>

class QSerialPort;

namespace lcd {

/// Why `port` did not open, and what to do about it. Qt's own error lumps several causes together.
QString explainOpenFailure(const QSerialPort &port, const QString &device);

} // namespace lcd

#pragma once

#include <QSplitter>

namespace lcd {

/// It begins with these sizes, and is remembered under its `id` once the user has moved it.
QSplitter *makeSplitter(const QString &id, Qt::Orientation direction,
                        const QList<std::pair<QWidget *, int>> &parts, int stretchingPart);

} // namespace lcd

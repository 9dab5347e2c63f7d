#pragma once

#include "engine/compose/composer.h"

#include <QVariantMap>

namespace lcd {

/// The part of a C export that one controller family decides.
struct CRuntime
{
    QString sourceTemplate;
    QVariantMap values;
    QList<QStringList> screenTables; ///< the lines of each screen's array
    qsizetype dataBytes = 0;         ///< of codes, glyphs and packed dots, less the few that frame them
};

CRuntime hd44780Runtime(const Family &family, const QList<ComposedScreen> &screens, Wiring wiring);
CRuntime t6963cRuntime(const Family &family, const QList<ComposedScreen> &screens);

} // namespace lcd

#pragma once

#include "widgets/document/document.h"

namespace lcd {

/// Selects what is there, and asks for the tool or the panel that edits it.
void showLocation(Document &document, const Location &location);

/// Gives the action that lists the uses of whatever `name` then gives.
QAction *makeUsesAction(Document &document, QObject *owner, Asset::Kind kind,
                        const std::function<QString()> &name);

} // namespace lcd

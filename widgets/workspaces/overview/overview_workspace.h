#pragma once

#include "widgets/panels/screens/screen_actions.h"

#include <QWidget>

namespace lcd {

/// Shows all screens side by side, to be compared, grouped and put in order.
class OverviewWorkspace : public QWidget
{
    Q_OBJECT

public:
    /// The bar has the `leading` actions, and the `trailing` ones at its far end.
    OverviewWorkspace(Document &document, const ScreenActions &actions, const QList<QAction *> &leading,
                      const QList<QAction *> &trailing);

Q_SIGNALS:
    /// The user wants to edit the current screen.
    void editorWanted();
};

} // namespace lcd

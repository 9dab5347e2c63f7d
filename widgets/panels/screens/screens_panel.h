#pragma once

#include "widgets/panels/screens/screen_actions.h"

#include <QWidget>

namespace lcd {

/// This is the list of screens with its buttons. It gets a filter once there are more than fit.
class ScreensPanel : public QWidget
{
    Q_OBJECT

public:
    ScreensPanel(Document &document, const ScreenActions &actions);

    /// Gives the height at which all rows show.
    int wantedHeight() const;
    /// Adds a button at the far end.
    void addButton(QAction *action);

Q_SIGNALS:
    /// The user has chosen, made or named a screen, and will now want to work on it.
    void screenReady();
};

} // namespace lcd

#pragma once

#include "widgets/document/document.h"
#include "widgets/workspaces/play/live_playback.h"

#include <QWidget>

class QScrollArea;

namespace lcd {

class Device;
class GlassRecorder;
class PlayedGlass;

/// Runs the project's interface on the emulated module. The user is the device's user at the keypad, and its
/// firmware at the side. It plays while it is on show, and Live then follows it.
class PlayWorkspace : public QWidget
{
    Q_OBJECT

public:
    /// The bar has the `leading` actions, then its own, and the `trailing` ones at its far end.
    PlayWorkspace(Document &document, Device &device, const QList<QAction *> &leading,
                  const QList<QAction *> &trailing);

    /// It begins at the current screen, with the values that are being tried. Throws Error if there are
    /// errors.
    void start();
    void stop();
    /// These are visible only while it plays.
    QList<QAction *> menuActions() const;

private:
    QWidget *makeSide();
    void addVariableRows();

    Document &m_document;
    Device &m_device;
    LivePlayback *m_live;
    GlassRecorder *m_recorder;
    QAction *m_restart = nullptr;
    PlayedGlass *m_glass = nullptr;
    QScrollArea *m_firmware = nullptr;
};

} // namespace lcd

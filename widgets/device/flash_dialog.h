#pragma once

#include "engine/link/bridge/flasher.h"
#include "engine/link/ports.h"
#include "widgets/device/device.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace lcd {

class PropertyForm;

/// Puts the bridge on a board, or saves its sketch for the Arduino IDE.
class FlashDialog : public QDialog
{
    Q_OBJECT

public:
    FlashDialog(Device &device, QWidget *parent);

    void reject() override;

private:
    void say(const QString &message, bool isFailure = false);
    void start();
    void finish(const QString &failure);
    void saveSketch();
    void follow();

    Device &m_device;
    PortWatcher m_ports;
    Flasher *m_flasher = nullptr;
    PropertyForm *m_form;
    QProgressBar *m_progress;
    QLabel *m_outcome;
    QPushButton *m_start = nullptr;
};

} // namespace lcd

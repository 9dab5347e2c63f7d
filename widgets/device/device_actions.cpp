#include "widgets/device/device_actions.h"

#include "engine/link/protocol.h"
#include "widgets/controls/actions.h"
#include "widgets/device/flash_dialog.h"
#include "widgets/device/wiring_dialog.h"

namespace lcd {

DeviceActions::DeviceActions(Device &device, QWidget *window)
    : QObject(window), showPanel(makeAction(this, {"showDevice", tr("&Device Panel"), "port", {"F8"}},
                                            [&device] { Q_EMIT device.portWanted(); })),
      connection(makeAction(this, {"connect", tr("&Connect")},
                            [&device] { device.setConnected(!device.isConnected()); })),
      live(makeToggle(this, {"live", tr("&Live"), "live", {"F6"}},
                      [&device](bool on) { device.setLive(on); })),
      push(makeAction(this, {"push", tr("&Push"), {}, {"F7"}}, [&device] { device.push(); })),
      testPattern(
          makeAction(this, {"testPattern", tr("&Test Pattern")}, [&device] { device.showTestPattern(); })),
      verify(makeAction(this, {"verify", tr("&Verify")}, [&device] { device.verify(); })),
      wiring(makeAction(this, {"wiring", tr("&Wiring…")},
                        [&device, window] { WiringDialog(device, window).exec(); })),
      flash(makeAction(this, {"flash", tr("&Flash the Bridge…")},
                       [&device, window] { FlashDialog(device, window).exec(); })),
      m_device(device)
{
    live->setToolTip(tr("Mirror each edit on the display (F6)"));
    push->setToolTip(tr("Send the whole screen anew (F7)"));
    testPattern->setToolTip(tr("Show a pattern that tells a wrong size or a loose wire"));
    wiring->setToolTip(tr("How to wire this module to the bridge"));
    flash->setToolTip(tr("Turn an Arduino into the bridge"));
    connect(&device, &Device::changed, this, &DeviceActions::follow);
    follow();
}

QList<QAction *> DeviceActions::menuActions() const
{
    return {showPanel, nullptr, connection, live, push, testPattern, verify, nullptr, wiring, flash};
}

void DeviceActions::follow()
{
    connection->setText(m_device.isConnected() ? tr("Dis&connect") : tr("&Connect"));
    live->setChecked(m_device.isLive());
    const QString obstacle = obstacleToVerifying(m_device.settings().effectiveLink(), m_device.config());
    verify->setVisible(m_device.config().traits().hasTextLayer);
    verify->setEnabled(obstacle.isEmpty());
    verify->setToolTip(obstacle.isEmpty() ? tr("Read the display back, and compare") : obstacle);
}

} // namespace lcd

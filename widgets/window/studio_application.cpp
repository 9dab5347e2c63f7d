#include "widgets/window/studio_application.h"

#include <QThread>
#include <QWidget>

namespace lcd {
namespace {

/// Qt gives the focus even to a widget on a page that is out of sight, where what it edits may not exist. Its
/// keys go to the nearest parent that shows, so that Tab and the shortcuts still work.
QObject *visibleReceiverOf(QObject *receiver, const QEvent &event)
{
    if ((event.type() != QEvent::KeyPress && event.type() != QEvent::ShortcutOverride &&
         event.type() != QEvent::InputMethod) ||
        receiver != QApplication::focusWidget())
        return receiver;
    QWidget *widget = QApplication::focusWidget();
    while (!widget->isVisible() && !widget->isWindow())
        widget = widget->parentWidget();
    return widget;
}

} // namespace

bool StudioApplication::notify(QObject *receiver, QEvent *event)
{
    if (QThread::currentThread() != thread())
        return QApplication::notify(receiver, event);
    receiver = visibleReceiverOf(receiver, *event);
    if (!m_lastResort)
        return QApplication::notify(receiver, event);
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception &fault) {
        m_lastResort(QString::fromUtf8(fault.what()));
        return true;
    }
}

} // namespace lcd

#pragma once

#include "engine/link/serial_link.h"
#include "widgets/commands/document.h"

class QAction;

namespace lcd {

/// The Live switch: while it is on, a serial display mirrors the current screen.
class LiveLink : public QObject
{
    Q_OBJECT

public:
    LiveLink(Document &document, QWidget *window);

    QAction *liveAction() const { return m_live; }
    QAction *settingsAction() const { return m_configure; }

Q_SIGNALS:
    /// Empty while Live is off.
    void statusChanged(const QString &status);

private:
    void switchLive(bool on);
    void configure();
    void open();
    void mirror();
    void followState();

    Document &m_document;
    QWidget *m_window;
    SerialLink m_link;
    LinkSettings m_settings;
    QAction *m_live;
    QAction *m_configure;
    QString m_lastWarning;
    bool m_portFailed = false;
};

} // namespace lcd

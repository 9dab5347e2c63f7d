#pragma once

#include "engine/render/gif_writer.h"
#include "widgets/document/document.h"
#include "widgets/workspaces/play/live_playback.h"

class QAction;

namespace lcd {

/// Records what the glass shows while a project is played, and then saves that as a GIF.
class GlassRecorder : public QObject
{
    Q_OBJECT

public:
    GlassRecorder(Document &document, const LivePlayback &live, QWidget *owner);

    QAction *action() const { return m_action; }
    /// Ends the recording, if there is one. The user is asked where to save it once the caller has returned.
    void finish();

private:
    void begin();
    void follow();
    void save(const ModuleConfig &config, const QList<Still> &stills);

    Document &m_document;
    const LivePlayback &m_live;
    QWidget *m_owner;
    QAction *m_action;
    std::optional<ModuleConfig> m_config; ///< There is one while it records.
    QList<Still> m_stills;
    QElapsedTimer m_clock;
};

} // namespace lcd

#include "widgets/workspaces/play/glass_recorder.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/long_work.h"
#include "widgets/controls/messages.h"

#include <QDir>

namespace lcd {

GlassRecorder::GlassRecorder(Document &document, const LivePlayback &live, QWidget *owner)
    : QObject(owner), m_document(document), m_live(live), m_owner(owner),
      m_action(makeToggle(this, {"recordPlay", tr("Record a GIF"), "record", {"Ctrl+F5"}},
                          [this](bool on) { on &&m_live.playback() ? begin() : finish(); }))
{
    connect(&live, &LivePlayback::changed, this, &GlassRecorder::follow);
}

void GlassRecorder::begin()
{
    m_config = m_live.playback()->scene().config;
    m_action->setText(tr("Stop and Save"));
    m_clock.start();
    follow();
}

void GlassRecorder::follow()
{
    if (!m_config)
        return;
    if (!m_stills.isEmpty())
        m_stills.last().milliseconds += m_clock.restart();
    try {
        holdStill(m_stills, m_live.playback()->module().dots(BlinkPhase::Visible), 0);
    } catch (const Error &error) {
        m_document.notices().tell(asSentence(error.message()));
        finish();
    }
}

void GlassRecorder::finish()
{
    m_action->setChecked(false);
    m_action->setText(tr("Record a GIF"));
    if (const std::optional<ModuleConfig> config = std::exchange(m_config, std::nullopt)) {
        m_stills.last().milliseconds += m_clock.restart();
        QTimer::singleShot(0, this, [this, config = *config, stills = std::exchange(m_stills, {})] {
            save(config, stills);
        });
    }
}

/// It asks again after a failure, since a recording cannot be made a second time.
void GlassRecorder::save(const ModuleConfig &config, const QList<Still> &stills)
{
    const QFileInfo project(m_document.path().isEmpty() ? "play" : m_document.path());
    QString path = project.absoluteDir().filePath(project.completeBaseName() + ".gif");
    const auto write = [&](const Progress &) { writeFile(path, toGif(config, stills)); };
    do
        path = askWhereToSave(m_owner->window(), tr("Save the Recording"), path, {tr("GIF (*.gif)")});
    while (!path.isEmpty() && !attempt(m_owner->window(), [&] {
        runLongWork(m_owner->window(), tr("Writing the GIF…"), write);
    }));
    if (!path.isEmpty())
        m_document.notices().remark(tr("Saved %1").arg(path));
}

} // namespace lcd

#include "widgets/document/screen_preview.h"

namespace lcd {

ScreenPreview::ScreenPreview(Composer composer) : m_composer(std::move(composer))
{
    redraw();
}

const Screen &ScreenPreview::screenAt(int index) const
{
    const Screens &shown = m_composer.scene().screens;
    return m_shared && index >= shown.size() ? m_shared->scene().screens[index - shown.size()] : shown[index];
}

ComposedScreen ScreenPreview::compose(int index, const Moment &moment) const
{
    const int shown = int(m_composer.scene().screens.size());
    return m_shared && index >= shown ? m_shared->compose(index - shown, moment)
                                      : m_composer.compose(index, moment);
}

void ScreenPreview::show(const Project &project, const Trial &trial, int screen, int frame)
{
    m_composer.update(m_resolver.resolve(project, trial));
    if (project.screens.last().role == Screen::Shown)
        m_shared.reset();
    else if (m_shared)
        m_shared->update(resolveShared(project, trial));
    else
        m_shared.emplace(resolveShared(project, trial));
    m_screen = screen;
    m_frame = frame;
    redraw();
}

void ScreenPreview::showOffGlass(bool shown)
{
    m_showsOffGlass = shown;
    redraw();
}

int ScreenPreview::extraColumns() const
{
    const Family &family = m_composer.family();
    return m_showsOffGlass ? family.memoryCells().width() - family.config().cells().width() : 0;
}

void ScreenPreview::showTime(std::optional<qint64> milliseconds)
{
    if (std::exchange(m_playedFor, milliseconds) != milliseconds)
        redraw();
}

void ScreenPreview::redraw()
{
    const Screen &screen = screenAt(m_screen);
    m_moment = {m_playedFor.value_or(0), m_playedFor ? screen.frameAt(*m_playedFor).frame : m_frame};
    m_composed = compose(m_screen, m_moment);
    m_picture = m_previewer.show(m_composer.family(), m_composed, extraColumns());
    Q_EMIT changed();
}

} // namespace lcd

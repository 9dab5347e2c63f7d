#include "widgets/panels/screens/screen_thumbnails.h"

#include "engine/render/glass_painter.h"

namespace lcd {

ScreenThumbnails::ScreenThumbnails(Document &document, QObject *parent)
    : QObject(parent), m_document(document), m_drawnFrom(document.project())
{
    m_rest.setSingleShot(true);
    m_rest.setInterval(120);
    m_rest.callOnTimeout(this, &ScreenThumbnails::changed);
    document.follow(Change::CurrentLanguage, this, [this] { m_thumbnails.clear(); });
    document.follow(Change::Scene | Change::CurrentScreen, this, &ScreenThumbnails::follow);
}

void ScreenThumbnails::follow()
{
    const Project &project = m_document.project();
    if (project.config != m_drawnFrom.config || project.glyphs != m_drawnFrom.glyphs ||
        project.fonts != m_drawnFrom.fonts || project.cellFont != m_drawnFrom.cellFont ||
        project.variables != m_drawnFrom.variables || project.pictures != m_drawnFrom.pictures ||
        project.languages != m_drawnFrom.languages)
        m_thumbnails.clear();
    const int current = m_document.focus().screen;
    const bool isPlainEdit = project.screens.size() == m_drawnFrom.screens.size() &&
                             project.config == m_drawnFrom.config &&
                             project.screens[current].name == m_drawnFrom.screens.at(current).name;
    m_drawnFrom = project;
    // While the user types or draws, the canvas needs the time more.
    if (isPlainEdit) {
        m_rest.start();
        return;
    }
    m_rest.stop();

    Q_EMIT changed();
}

const ScreenThumbnails::Thumbnail &ScreenThumbnails::thumbnail(int row, QSize box) const
{
    CachedThumbnail &cached = m_thumbnails[row];
    const Screen &screen = m_document.preview().screenAt(row);
    const bool canWait = m_rest.isActive() && cached.box == box;
    if ((cached.screen != screen || cached.box != box) && !canWait) {
        const ComposedScreen composed = m_document.preview().compose(row);
        const Bitmap dots = preview(m_document.preview().composer().family(), composed).dots;
        cached = {screen,
                  box,
                  {renderGlassThumbnail(m_document.config(), dots, box), hasErrors(composed.problems)}};
    }
    // A master or a component is at fault only by what it does to the screens that have it.
    if (screen.role != Screen::Shown) {
        Problems problems = m_document.preview().composer().problems();
        problems.removeIf([&](const Problem &problem) { return problem.screen != screen.name; });
        cached.thumbnail.hasErrors = hasErrors(problems);
    }
    return cached.thumbnail;
}

} // namespace lcd

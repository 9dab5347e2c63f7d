#pragma once

#include "engine/compose/preview.h"
#include "engine/scene/resolver.h"

#include <QObject>

namespace lcd {

/// This keeps the current screen of a document composed, and shown on an emulated module.
class ScreenPreview : public QObject
{
    Q_OBJECT

public:
    explicit ScreenPreview(Composer composer);

    /// The next call of show() takes up from this composer.
    void startFrom(const Composer &composer) { m_composer = composer; }
    void show(const Project &project, const Trial &trial, int screen, int frame);

    /// This has the screens that are shown.
    const Composer &composer() const { return m_composer; }
    /// These take the index of any screen of the project, or of a master or a component.
    const Screen &screenAt(int index) const;
    ComposedScreen compose(int index, const Moment &moment = {}) const;
    const ComposedScreen &composed() const { return m_composed; }
    const Picture &picture() const { return m_picture; }

    /// The picture can take in the display RAM beyond the edge of the glass, as more columns.
    void showOffGlass(bool shown);
    int extraColumns() const;

    /// While the screen plays, this is given the time since it was shown.
    void showTime(std::optional<qint64> milliseconds);
    bool isPlaying() const { return m_playedFor.has_value(); }
    const Moment &moment() const { return m_moment; }

Q_SIGNALS:
    void changed();

private:
    void redraw();

    Resolver m_resolver;
    Composer m_composer;
    std::optional<Composer> m_shared; ///< This has the masters and the components, if there are any.
    Previewer m_previewer;
    ComposedScreen m_composed;
    Picture m_picture;
    Moment m_moment;
    int m_screen = 0;
    int m_frame = 0;
    std::optional<qint64> m_playedFor;
    bool m_showsOffGlass = false;
};

} // namespace lcd

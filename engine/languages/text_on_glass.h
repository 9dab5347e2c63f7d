#pragma once

#include "engine/languages/text_list.h"

namespace lcd {

/// Gives a trial in which a text of that screen is on the glass: its entry is in view, its option is chosen,
/// and the condition that shows it holds.
Trial withTextOnShow(Trial trial, const Project &project, int screen, const TextPlace &place);

/// This says where a text lies on the glass, for the tool that types translations there.
class TextOnGlass
{
public:
    /// The scene is the one that the use was listed from. Both must outlive this.
    TextOnGlass(const Scene &scene, const TextUse &use);

    /// Gives the dots that belong to it. They are empty while another option, or other entries, show instead.
    QRect dots() const { return m_dots; }
    /// Gives a line as tall as the text, which stands after these first letters of it.
    QRect caretAfter(const Phrase &letters) const;

    /// Give a translation as the letters that the caret steps over, and those as a translation again.
    Phrase lettersOf(const QString &markup) const;
    QString markupOf(const Phrase &letters) const;

private:
    void placeInField();
    void placeInMenu();
    bool isPlainLabel() const { return m_element.is<kind::Label>() && !m_element.isOnCells(); }

    const Scene &m_scene;
    const TextUse &m_use;
    Element m_element; ///< On dots this draws the text, after `m_skipped` other characters.
    QRect m_dots;
    QPoint m_firstCell;
    int m_skipped = 0;
};

} // namespace lcd

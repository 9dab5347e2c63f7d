#pragma once

#include "engine/model/project.h"
#include "engine/model/texts.h"
#include "engine/scene/text_rooms.h"

namespace lcd {

/// This is one of a screen's texts, as a language shows it.
struct PlacedText
{
    int screen = 0;
    TextPlace place;
    TextKey key;
    QString markup; ///< This is its translation, or else the text itself, with any blanks at its ends.
    /// A run takes these cells of its room.
    QRect cells;
    int room = 0; ///< A run has so many cells, and a label on dots so many dots. It is 0 for any other text.
    Alignment alignment = Alignment::Left;
    int length = 0; ///< A run would take so many cells, if it had the room.
};

/// A translator turns the parts of a project into those of one language, while a scene is made.
class Translator
{
public:
    /// The tag is one of the project's, or the pseudo-language's. Any other stands for the first.
    Translator(const Project &project, const QString &tag);

    const Locale &language() const { return m_language; }
    /// This has the language's own ROM, cell font and places. Its languages are those that share that ROM.
    const Project &project() const { return m_project; }
    /// Says whether it leaves every screen as it is.
    bool isIdle() const;

    /// Gives the project's variables, and one for the language if there are several.
    Variables variables() const;
    /// This is for a screen that has been put together. It adds each of its texts to `listed`, unless that is
    /// null.
    void translate(Screen &screen, const Fonts &fonts, QList<PlacedText> *listed) const;
    /// This follows once the screen's elements have the formats of their variables.
    void formatNumbers(Screen &screen, const Fonts &fonts) const;

private:
    /// Gives none if it has no translation.
    std::optional<QString> translationOf(const QString &markup, const TextKey &key) const;
    Phrase phraseOfTranslation(const QString &markup) const;
    void translateRuns(Screen &screen, const QList<TextRun> &runs, QList<PlacedText> *listed) const;

    Project m_project;
    Locale m_language;
};

/// Gives the text that the pseudo-language has in place of this one.
QString pseudoTranslationOf(const QString &markup);

} // namespace lcd

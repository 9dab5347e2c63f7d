#pragma once

#include "engine/model/texts.h"
#include "engine/scene/scene.h"

namespace lcd {

/// This is one place where a text shows, with the room that it has there in one language.
struct TextUse
{
    /// A text that scrolls or stands upright has no room of its own to keep within.
    enum Unit { Unlimited, Cells, Dots, Lines };

    int screen = 0;
    TextPlace place; ///< For the string of a variable, its spot is the element or the entry that shows it.
    TextKey key;
    QString markup; ///< This is what shows, with any blanks at its ends.
    QRect cells;    ///< A run takes these.
    Alignment alignment = Alignment::Left;

    Unit unit = Unlimited;
    int room = 0;
    int used = 0;
    int characters = 0; ///< About so many fit, which is what a translator is told. It is 0 for any number.

    bool isTooLong() const { return unit != Unlimited && used > room; }
    /// Gives a text such as "2 cells left" or "5 dots too long".
    QString describeRoom() const;
};

/// This is one text that is translated once, with all its uses.
struct ListedText
{
    TextKey key;
    QString
        id; ///< Files for translators name it so, after its first use. No other text of the project has it.
    QList<TextUse> uses;

    /// Gives the use that has the least room left.
    const TextUse &tightest() const;
};

/// This has all the texts that a project shows, in the order of its screens, as one language has them.
class TextList
{
public:
    /// The trial names the language.
    TextList(const Project &project, const Trial &trial);
    TextList(const Project &project, const QString &tag) : TextList(project, Trial{.language = tag}) {}

    const Scene &scene() const { return m_scene; }
    const QList<ListedText> &texts() const { return m_texts; }
    /// Gives null if no screen shows it.
    const ListedText *find(const TextKey &key) const;

    /// Gives a text such as `screen "home", entry`, for someone who does not have the project.
    QString describe(const TextUse &use) const;

private:
    void add(const TextUse &use);

    Scene m_scene;
    QList<ListedText> m_texts;
    QMap<TextKey, qsizetype> m_indexes;
};

} // namespace lcd

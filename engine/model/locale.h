#pragma once

#include <QList>
#include <QMap>
#include <QString>

namespace lcd {

/// A key identifies a text for translation. Equal texts have one key, unless a context tells them apart.
struct TextKey
{
    QString source; ///< This is the text in the project's first language, without blanks at its ends.
    QString context;

    bool operator==(const TextKey &) const = default;
    bool operator<(const TextKey &other) const
    {
        return source != other.source ? source < other.source : context < other.context;
    }
};

/// A translation that a translator has marked as doubtful counts as made for this text, which no source can
/// be.
inline const QString unknownSource = QStringLiteral("?");

struct Translation
{
    QString text;    ///< It names glyphs in braces, and is never empty.
    QString madeFor; ///< Unless this is empty, the source has changed from this since the text was made.

    bool isOutOfDate() const { return !madeFor.isEmpty(); }

    bool operator==(const Translation &) const = default;
};

/// A locale is all that a project has for one language.
struct Locale
{
    QString tag;                   ///< This is its BCP 47 tag, as tidyTag() spells it.
    QString name;                  ///< A menu of languages shows this. It is empty for the usual one.
    char32_t decimalSeparator = 0; ///< With 0, each number keeps its own.
    QString rom;                   ///< It is empty unless this language is sold with another module.
    QString cellFont;              ///< It is empty for the project's.
    QMap<QString, QString> fonts;  ///< For a font that an item names, this language has another.
    QMap<TextKey, Translation> texts;

    /// An empty text takes the translation away.
    void translate(const TextKey &key, const QString &text, const QString &madeFor = {});

    bool operator==(const Locale &) const = default;
};

using Locales = QList<Locale>;

/// This language lengthens every text, to show what translating will break. No project stores it.
inline const QString pseudoTag = QStringLiteral("pseudo");

/// Gives a tag in its usual case and with hyphens, as "pt-BR" for "pt_br". It is empty for what is no tag.
QString tidyTag(const QString &tag);
/// Says whether a tidy tag begins with a language that the Unicode data knows.
bool isKnownTag(const QString &tag);
/// Gives -1 if there is none.
int indexOfTag(const Locales &languages, const QString &tag);
QStringList tagsOf(const Locales &languages);

/// Gives a language's name in another one, as "Deutsch" for "de" in "de".
QString nameOfLanguage(const QString &tag, const QString &inTag);
/// Gives its name in the language of the studio.
QString titleOfLanguage(const QString &tag);

} // namespace lcd

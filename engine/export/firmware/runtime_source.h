#pragma once

#include <QSet>
#include <QVariantMap>

namespace lcd {

enum class CodeLanguage { C, Python };

/// This holds the files of engine/runtime, from which an export takes only what it uses.
///
/// A file is cut into paragraphs, at each blank line that is followed by an unindented one. A paragraph is
/// taken if it defines a name that the export, or another such paragraph, mentions. Nothing lists those
/// needs, so they cannot go stale. Opening comments, imports and prototypes define nothing, and so are never
/// taken.
class RuntimeSource
{
public:
    /// Of `settings`, each flag settles the `#if FLAG` or `if FLAG:` that asks for it, and each other value
    /// is a constant. A flag that begins with HAS_ or IS_ is off unless it is there. Names that begin with
    /// "ui_" get `prefix` in its place.
    RuntimeSource(CodeLanguage language, const QString &driver, const QVariantMap &settings,
                  const QString &prefix);

    /// Gives the paragraphs that `code` needs and that were not taken before, each after those that it needs.
    QString takeWhatIsUsedBy(const QString &code);
    /// Defines, in C, the constants that have been mentioned so far. Python has their values in their place.
    QString constants() const;

private:
    void addPythonConstants(const QString &text);
    void addFile(const QString &text);
    void take(const QString &code, QStringList &taken);

    CodeLanguage m_language;
    QVariantMap m_settings;
    QString m_prefix;
    QStringList m_paragraphs;
    QHash<QString, qsizetype> m_paragraphByName;
    QSet<qsizetype> m_taken;
    QStringList m_constants;
};

} // namespace lcd

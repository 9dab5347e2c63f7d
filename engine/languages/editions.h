#pragma once

#include "engine/compose/composer.h"
#include "engine/model/export_settings.h"

namespace lcd {

/// An edition is a project composed in one language. Checking, playing and exporting take several at once.
class Editions
{
public:
    /// Whatever takes editions also takes the composer of a scene in one language.
    Editions(const Composer &only);
    /// They are those with these tags, in the project's order, or all if there are none. Each is composed as
    /// if the project had no others. Throws Error for a tag that the project does not have.
    explicit Editions(const Project &project, const QStringList &tags = {}, const Progress &progress = {});

    /// Gives that language, and each other that one firmware can have with it and that has no error which
    /// stops a playback. The tags of those that have such errors go to `leftOut`.
    static Editions toPlay(const Project &project, const QString &tag, QStringList &leftOut);
    /// Gives those that the settings ask for. Bare data has only the first, unless they name another.
    static Editions toExport(const Project &project, const ExportSettings &settings,
                             const Progress &progress = {});

    const QList<Composer> &composers() const { return m_composers; }
    const Composer &first() const { return m_composers.first(); }
    /// These take in what is wrong with the translations.
    const Problems &problems() const { return m_problems; }

private:
    QList<Composer> m_composers;
    Problems m_problems;
};

} // namespace lcd

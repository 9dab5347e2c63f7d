#pragma once

#include <QLocale>

namespace lcd {

struct Language
{
    QString code;
    QString ownName;

    /// English first.
    static QList<Language> all();

    /// The user's setting; empty for the system's.
    static QString chosenCode();
    static void choose(const QString &code);

    /// The first of these that we have, such as "de" for "de-AT"; otherwise English.
    static QString bestOf(const QStringList &preferred);

    /// By $LCDSTUDIO_LANGUAGE, the setting, or else the system. It needs the application object.
    static void installUsual();
    static void install(const QString &code);
};

} // namespace lcd

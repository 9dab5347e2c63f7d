#include "engine/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace lcd {
namespace {

const QString settingsOwner = "lcdstudio";

} // namespace

QList<Language> Language::all()
{
    return {{"en", "English"}, {"de", "Deutsch"}, {"ja", "日本語"}, {"zh_TW", "繁體中文"}};
}

QString Language::chosenCode()
{
    return QSettings(settingsOwner, settingsOwner).value("language").toString();
}

void Language::choose(const QString &code)
{
    QSettings(settingsOwner, settingsOwner).setValue("language", code);
}

QString Language::bestOf(const QStringList &preferred)
{
    for (const QString &name : preferred) {
        const QLocale wanted(name);
        for (const Language &language : all()) {
            const QLocale offered(language.code);
            if (wanted.language() == offered.language() && wanted.script() == offered.script())
                return language.code;
        }
    }
    return all().first().code;
}

void Language::installUsual()
{
    const QString code = qEnvironmentVariable("LCDSTUDIO_LANGUAGE", chosenCode());
    install(bestOf(code.isEmpty() ? QLocale::system().uiLanguages() : QStringList(code)));
}

void Language::install(const QString &code)
{
    qDeleteAll(qApp->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    // Numbers are written as the words around them would have it.
    const bool isSystems = code == bestOf(QLocale::system().uiLanguages());
    QLocale::setDefault(isSystems ? QLocale::system() : QLocale(code));
    if (code == all().first().code)
        return;
    for (const QString &stem : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                QString(":/translations/lcdstudio_")}) {
        if (auto *translator = new QTranslator(qApp); translator->load(stem + code))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace lcd

#pragma once

#include <QAction>
#include <QObject>

namespace lcd {

class Document;
class ProjectFiles;

/// These actions add, remove and switch the project's languages, and exchange its texts with translators.
class LanguageActions : public QObject
{
    Q_OBJECT

public:
    LanguageActions(Document &document, const ProjectFiles &files, QWidget *window);

    /// In these, null is a separator.
    QList<QAction *> menuActions() const { return m_menu; }
    QList<QAction *> barActions() const { return {m_add, nullptr, m_export, m_import}; }
    /// These two show the next language, and the pseudo-language.
    QList<QAction *> viewActions() const { return {m_next, m_pseudo}; }

Q_SIGNALS:
    void screensWanted();

private:
    void addLanguage();
    void exportTexts();
    void showNext();
    void follow();

    Document &m_document;
    const ProjectFiles &m_files;
    QWidget *m_window;
    QAction *m_add;
    QAction *m_remove;
    QAction *m_export;
    QAction *m_import;
    QAction *m_next;
    QAction *m_pseudo;
    QList<QAction *> m_menu;
};

/// Asks which language the screens are written in.
void chooseFirstLanguage(Document &document, QWidget *parent);
/// Takes translators' files as one undo step, and reports what was not taken. One bad file changes nothing.
void importTranslations(Document &document, const QStringList &paths, QWidget *parent);

} // namespace lcd

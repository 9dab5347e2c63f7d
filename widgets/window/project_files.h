#pragma once

#include "widgets/commands/document.h"

namespace lcd {

/// Starting, opening and saving projects, without ever dropping unsaved work unasked.
class ProjectFiles : public QObject
{
    Q_OBJECT

public:
    ProjectFiles(Document &document, QWidget *window);

    /// These return whether it was done. The user has been told why not.
    bool startOn(const QString &moduleId);
    bool startBlank(const Setup &setup, const QString &name);
    bool openExample(const QString &path);
    bool open(const QString &path);
    bool chooseAndOpen();
    bool save();
    bool saveAs();
    bool mayDiscard();
    bool addModule();

    /// The newest first, less any that are gone.
    static QStringList recentPaths();
    QString displayName() const;
    bool hasProject() const { return m_hasProject; }
    /// Where file dialogs begin.
    QString folder() const;

Q_SIGNALS:
    void saved();

private:
    bool replaceProject(const std::function<Project()> &make, const QString &path, const QString &name);
    bool saveTo(const QString &path);

    Document &m_document;
    QWidget *m_window;
    bool m_hasProject = false;
    QString m_unsavedName;
    QByteArray m_knownDigest; ///< of the file as it was last read or written
};

} // namespace lcd

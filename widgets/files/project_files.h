#pragma once

#include "widgets/files/autosave.h"
#include "widgets/files/file_claim.h"

namespace lcd {

/// This starts, opens and saves projects, without ever dropping unsaved work unasked.
class ProjectFiles : public QObject
{
    Q_OBJECT

public:
    ProjectFiles(Document &document, QWidget *window);

    /// These return whether it was done. The user has been told why not.
    bool startOn(const QString &moduleId);
    bool start(const Project &project, const QString &name);
    bool openExample(const QString &path);
    bool open(const QString &path);
    bool recover(const QString &projectFile);
    /// It is made as an edit, so that Undo brings back what was here.
    bool reload();
    /// Gives the path that the user chooses, or nothing. The dialog offers `otherFilter` beside projects.
    QString askWhatToOpen(const QString &otherFilter) const;
    bool save();
    bool saveAs();
    /// If so, it is given up.
    bool mayClose();
    bool addModule();
    /// Writes the recovery copy at once, and says whether the work is safe.
    bool keepWorkNow() { return m_autosave->keepNow(); }

    /// The newest comes first, and any that are gone are left out.
    static QStringList recentPaths();
    QString displayName() const;
    bool hasProject() const { return m_hasProject; }
    /// Gives where file dialogs begin.
    QString folder() const;

Q_SIGNALS:
    /// Another thread has begun to read a project, which may yet be refused.
    void reading();
    void saved();
    void changedOnDisk();
    void goneFromDisk();

private:
    bool mayDiscard();
    /// These throw Error, or Cancelled.
    ComposedProject read(const QString &path);
    std::shared_ptr<FileClaim> claimOn(const QString &path);
    void take(const ComposedProject &opened, const WorkOrigin &origin, std::shared_ptr<FileClaim> claim = {});
    void takeFile(const QString &path, const std::optional<AbandonedWork> &work);
    void hold(std::shared_ptr<FileClaim> claim, quint64 digest);
    void storeExportFolderFrom(const QString &path);
    bool saveTo(const QString &path);

    Document &m_document;
    QWidget *m_window;
    bool m_hasProject = false;
    QString m_unsavedName;
    std::shared_ptr<FileClaim> m_claim;
    Autosave *m_autosave;
};

} // namespace lcd

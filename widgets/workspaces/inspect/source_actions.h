#pragma once

#include "widgets/workspaces/inspect/inspection.h"

class QAction;

namespace lcd {

class ProjectFiles;

/// These actions choose what to inspect, and take the result back into a project.
class SourceActions : public QObject
{
    Q_OBJECT

public:
    SourceActions(Inspection &inspection, Document &document, ProjectFiles &files, QWidget *window);

    static bool isNamedAsSource(const QString &path);
    /// Gives the name filter of such files, for a file dialog.
    static QString nameFilter();
    /// Asks for whatever the file does not say.
    void openFile(const QString &path);
    void follow();

    QAction *const open;
    QAction *const plan;
    QAction *const listen;
    QAction *const settings;
    QAction *const capture;

Q_SIGNALS:
    void captured();

private:
    void chooseFile();
    void startListening();
    void configureAndOpen(const Source &source);
    void captureScreen();
    /// Gives the module that was last inspected, or else the project's.
    ModuleConfig likelyConfig() const;

    Inspection &m_inspection;
    Document &m_document;
    ProjectFiles &m_files;
    QWidget *m_window;
};

} // namespace lcd

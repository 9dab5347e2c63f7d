#pragma once

#include "widgets/export/export_dialog.h"
#include "widgets/files/project_files.h"
#include "widgets/workspaces/fonts/font_export_dialog.h"

namespace lcd {

/// These actions bring other files into the project, and write firmware and pictures from it.
class ExchangeActions : public QObject
{
    Q_OBJECT

public:
    ExchangeActions(Document &document, const ProjectFiles &files, QWidget *window);

    QAction *placePictureAction() const { return m_placePicture; }
    QAction *exportAction() const { return m_export; }
    QAction *exportAsAction() const { return m_exportAs; }
    QAction *documentAction() const { return m_exportDocument; }
    const QList<QAction *> &menuActions() const { return m_menuActions; }

    /// One picture or one source file goes through a dialog. All else becomes screens.
    void takeFiles(const QStringList &paths, std::optional<QPoint> dot);

Q_SIGNALS:
    void done(const QString &message);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void importScreens(const QStringList &paths);
    void takeFile(const QString &path, std::optional<QPoint> dot);
    void choosePictureToPlace();
    void exportAgain();
    void exportAfterSaving();
    QString folderOf(const ExportSettings &settings) const;
    /// Throws Error if nothing can be generated.
    void exportWith(const ExportSettings &settings);
    void exportAs();
    void exportFont();
    void exportDocument();
    void savePicture();

    Document &m_document;
    const ProjectFiles &m_files;
    QWidget *m_window;
    ExportConsent *m_consent;
    QAction *m_placePicture;
    QAction *m_export;
    QAction *m_exportAs;
    QAction *m_exportDocument;
    QList<QAction *> m_menuActions;
    FontExportSettings m_fontExport;
};

} // namespace lcd

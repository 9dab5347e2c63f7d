#pragma once

#include "widgets/dialogs/export_dialog.h"
#include "widgets/window/project_files.h"

namespace lcd {

/// Bringing other files into the project, and writing firmware and pictures from it.
class ExchangeActions : public QObject
{
    Q_OBJECT

public:
    ExchangeActions(Document &document, const ProjectFiles &files, QWidget *window);

    QAction *exportAction() const { return m_export; }
    const QList<QAction *> &menuActions() const { return m_menuActions; }

    /// Source code gives glyphs, and a picture dropped on a cell goes there. All else becomes screens.
    void takeDroppedFiles(const QStringList &paths, std::optional<QPoint> cell);

Q_SIGNALS:
    void done(const QString &message);

private:
    void importScreens(const QStringList &paths);
    void exportAgain();
    void exportAs();
    void savePicture();

    Document &m_document;
    const ProjectFiles &m_files;
    QWidget *m_window;
    QAction *m_export;
    QList<QAction *> m_menuActions;
    std::optional<ExportRequest> m_lastExport;
};

} // namespace lcd

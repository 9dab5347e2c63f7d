#pragma once

#include "engine/export/exporter.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTabWidget;

namespace lcd {

class PropertyForm;

struct ExportRequest
{
    ExportOptions options;
    QString folder;
};

/// Asks before it replaces the user's own files, and shows any error. Returns whether the files were written.
bool writeWithConsent(const QList<ExportedFile> &files, const QString &folder, QWidget *parent);
bool exportWithConsent(const Composer &composer, const ExportRequest &request, QWidget *parent);

/// The export's settings beside the code that they give. It closes once the files are written.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    ExportDialog(const Composer &composer, ExportRequest request, QWidget *parent = nullptr);

    const ExportRequest &request() const { return m_request; }
    void accept() override;

private:
    PropertyForm *makeForm();
    void chooseFolder();
    void regenerate();

    const Composer &m_composer;
    ExportRequest m_request;
    PropertyForm *m_form;
    QTabWidget *m_code;
    QPushButton *m_export = nullptr;
};

} // namespace lcd

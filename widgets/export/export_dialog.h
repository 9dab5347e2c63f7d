#pragma once

#include "engine/model/project.h"
#include "widgets/export/export_consent.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTabBar;

namespace lcd {

class CodeView;
class ExportForm;
class FootprintTable;

/// This dialog shows the export's settings beside the code that they give. It closes once the files are
/// written.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    /// A relative folder counts from `baseFolder`. Once the dialog is accepted, its folder is absolute.
    ExportDialog(const Project &project, ExportSettings settings, QString baseFolder, ExportConsent &consent,
                 QWidget *parent = nullptr);

    const ExportSettings &settings() const { return m_settings; }
    void accept() override;

private:
    void addDeliveryRows();
    QWidget *makeCodeSide();
    QString advice() const;
    void chooseFolder();
    void regenerate();
    void showCurrentFile();

    Project m_project;
    std::optional<Editions> m_editions; ///< These are kept until the settings ask for other languages.
    std::pair<QStringList, ExportSettings::Target> m_editionsAskedFor;
    ExportSettings m_settings;
    QString m_baseFolder;
    ExportConsent &m_consent;
    Export m_result;
    ExportForm *m_form;
    QTabBar *m_files;
    CodeView *m_code;
    QPlainTextEdit *m_template;
    QLabel *m_size;
    FootprintTable *m_footprint;
    QPushButton *m_copy = nullptr;
    QPushButton *m_export = nullptr;
    QTimer m_timer;
};

/// It composes the project's languages into `editions`, unless they are there already. Throws Error, or
/// Cancelled.
Export generateWithProgress(const Project &project, const ExportSettings &settings,
                            std::optional<Editions> &editions, QWidget *parent);

} // namespace lcd

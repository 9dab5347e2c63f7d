#include "widgets/export/export_dialog.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/export/c_text.h"
#include "widgets/controls/code_view.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/long_work.h"
#include "widgets/controls/text_box.h"
#include "widgets/export/export_form.h"
#include "widgets/export/footprint_table.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QTabBar>

namespace lcd {

Export generateWithProgress(const Project &project, const ExportSettings &settings,
                            std::optional<Editions> &editions, QWidget *parent)
{
    Export result;
    runLongWork(parent, ExportDialog::tr("Generating the code…"), [&](const Progress &progress) {
        const Editions composed =
            editions ? *editions : Editions::toExport(project, settings, partOf(progress, 0, 0.2));
        editions = composed;
        result = generateExport(composed, settings, partOf(progress, 0.2, 1));
    });
    return result;
}

ExportDialog::ExportDialog(const Project &project, ExportSettings settings, QString baseFolder,
                           ExportConsent &consent, QWidget *parent)
    : QDialog(parent), m_project(project), m_settings(std::move(settings)),
      m_baseFolder(std::move(baseFolder)), m_consent(consent),
      m_form(new ExportForm(m_settings, resolve(project), tagsOf(project.languages))), m_files(new QTabBar),
      m_code(new CodeView), m_template(new TextBox), m_size(makeNote()), m_footprint(new FootprintTable)
{
    setWindowTitle(tr("Export"));
    addDeliveryRows();
    m_size->setObjectName("exportSize");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_copy = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
    m_copy->setObjectName("copyButton");
    m_export = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    m_export->setObjectName("exportButton");
    connect(m_copy, &QPushButton::clicked, this, [this] {
        regenerate();
        QGuiApplication::clipboard()->setText(m_result.files.value(m_files->currentIndex()).contents);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QWidget *column = scrolling(m_form);
    column->setFixedWidth(fontMetrics().averageCharWidth() * 56);
    auto *grid = new QGridLayout(this);
    grid->addWidget(column, 0, 0, 2, 1);
    grid->addWidget(makeCodeSide(), 0, 1, 1, 2);
    grid->addWidget(m_size, 1, 1);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    resize(QSize(1240, 720).boundedTo(screen()->availableSize() - QSize(40, 60)));
    m_export->setDefault(true);

    m_timer.setSingleShot(true);
    m_timer.setInterval(120);
    m_timer.callOnTimeout(this, &ExportDialog::regenerate);
    connect(m_form, &ExportForm::changed, &m_timer, qOverload<>(&QTimer::start));
    regenerate();
}

void ExportDialog::addDeliveryRows()
{
    m_form->addHeading(tr("Where to"));
    m_form->addText(
        {"exportFolder", tr("Folder")}, [this] { return m_settings.folder; },
        [this](const QString &folder) { m_settings.folder = folder; });
    m_form->addButton({"chooseExportFolder", tr("Choose Folder…")}, [this] { chooseFolder(); });
    m_form->addCheck(
        {"exportOnSave", tr("Export whenever the project is saved")},
        [this] { return m_settings.exportsOnSave; }, [this](bool on) { m_settings.exportsOnSave = on; });
    m_form->addNote([this] { return '\n' + advice(); });
}

QWidget *ExportDialog::makeCodeSide()
{
    m_files->setObjectName("exportFiles");
    m_files->setAccessibleName(tr("Files"));
    m_files->setExpanding(false);
    m_files->setDrawBase(false);
    connect(m_files, &QTabBar::currentChanged, this, &ExportDialog::showCurrentFile);
    m_code->setObjectName("exportCode");
    m_template->setObjectName("exportTemplate");
    m_template->setAccessibleName(tr("Template"));
    m_template->setFont(codeFont());
    m_template->setLineWrapMode(QPlainTextEdit::NoWrap);
    connect(m_template, &QPlainTextEdit::textChanged, this, [this] {
        // An empty one would mean the usual one, and close the editor.
        m_settings.arrays.pattern = m_template->document()->isEmpty() ? "\n" : m_template->toPlainText();
        m_timer.start();
    });
    auto *output = new QWidget;
    QVBoxLayout *column = makeTightColumn(output);
    column->addWidget(m_files);
    column->addWidget(m_code, 1);
    column->addWidget(m_footprint);
    auto *side = new QSplitter(Qt::Vertical);
    side->setChildrenCollapsible(false);
    side->addWidget(m_template);
    side->addWidget(output);
    return side;
}

QString ExportDialog::advice() const
{
    const QString name = identifierPrefix(m_settings.name);
    switch (m_settings.target) {
    case ExportSettings::C:
        return formatted(
            tr("Add both files to your firmware, and supply the port functions that the header lists. "
               "Then call %1_init() once, and %1_show() for each screen."),
            name);
    case ExportSettings::Arduino:
        if (!m_settings.arduino.platformIoBoard.isEmpty())
            return formatted(tr("Open the folder %1 in PlatformIO. Its src/main.cpp and platformio.ini are "
                                "yours to change: once you have, exporting replaces only the others."),
                             name + "_platformio");
        return formatted(tr("Open %1/%1.ino in the Arduino IDE. That file is yours to change: once you have, "
                            "exporting replaces only the others."),
                         name);
    case ExportSettings::Arrays:
        return tr("Only the data. Fields are in it with the values that they have now.");
    case ExportSettings::MicroPython: break;
    }
    return formatted(
        tr("Copy %1.py to the board, and make a %1.Display with a function that writes to the bus."), name);
}

void ExportDialog::chooseFolder()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Export To"),
                                                             resolveFolder(m_settings.folder, m_baseFolder));
    if (!folder.isEmpty())
        m_settings.folder = folder;
    m_form->refresh();
}

void ExportDialog::regenerate()
{
    m_timer.stop();
    const ArraySettings &arrays = m_settings.arrays;
    const bool hasTemplate =
        m_settings.target == ExportSettings::Arrays && !arrays.isBinary && !arrays.pattern.isEmpty();
    if (hasTemplate && !m_template->hasFocus() && m_template->toPlainText() != arrays.pattern) {
        const QSignalBlocker quiet(m_template);
        m_template->setPlainText(arrays.pattern);
    }
    m_template->setVisible(hasTemplate);
    m_result = {};
    if (const std::pair wanted(m_settings.languages, m_settings.target);
        std::exchange(m_editionsAskedFor, wanted) != wanted)
        m_editions.reset();
    try {
        m_result =
            generateWithProgress(m_project, m_settings, m_editions, isVisible() ? this : parentWidget());
    } catch (const Error &error) {
        m_code->showMessage(error.message());
    } catch (const Cancelled &) {
        m_code->showMessage(tr("Cancelled. Change a setting to generate the code again."));
    }
    const QSignalBlocker quiet(m_files);
    const int count = std::max(1, int(m_result.files.size()));
    while (m_files->count() > count)
        m_files->removeTab(m_files->count() - 1);
    while (m_files->count() < count)
        m_files->addTab({});
    for (int index = 0; index < count; ++index)
        m_files->setTabText(index, m_result.files.value(index, {tr("Cannot export")}).name.section('/', -1));
    m_footprint->showExport(m_result);
    m_size->setText(m_result.files.isEmpty() || !m_footprint->isHidden()
                        ? QString()
                        : tr("%L1 bytes of data").arg(m_result.dataBytes));
    m_export->setEnabled(!m_result.files.isEmpty());
    showCurrentFile();
    m_form->refresh();
}

void ExportDialog::showCurrentFile()
{
    const ExportedFile file = m_result.files.value(m_files->currentIndex());
    m_copy->setEnabled(!file.name.isEmpty() && !file.name.endsWith(".bin"));
    if (!file.name.isEmpty())
        m_code->showFile(file.name, file.contents);
}

void ExportDialog::accept()
{
    if (m_timer.isActive())
        regenerate();
    if (m_settings.folder.trimmed().isEmpty()) {
        chooseFolder();
        return;
    }
    const QString folder = resolveFolder(m_settings.folder, m_baseFolder);
    if (m_result.files.isEmpty() || !m_consent.writeToChosenFolder(m_result.files, folder, this))
        return;
    m_settings.folder = folder;
    QDialog::accept();
}

} // namespace lcd

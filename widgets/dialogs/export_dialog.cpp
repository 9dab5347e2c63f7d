#include "widgets/dialogs/export_dialog.h"

#include "engine/base/error.h"
#include "engine/export/c_text.h"
#include "widgets/controls/property_form.h"
#include "widgets/controls/small_parts.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace lcd {

ExportDialog::ExportDialog(const Composer &composer, ExportRequest request, QWidget *parent)
    : QDialog(parent), m_composer(composer), m_request(std::move(request)), m_form(makeForm()),
      m_code(new QTabWidget)
{
    setWindowTitle(tr("Export C"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_export = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    m_export->setObjectName("exportButton");
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    m_form->setFixedWidth(300);
    auto *grid = new QGridLayout(this);
    grid->addWidget(m_form, 0, 0);
    grid->addWidget(m_code, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    resize(1000, 600);
    m_export->setDefault(true);
    regenerate();
}

PropertyForm *ExportDialog::makeForm()
{
    auto *form = new PropertyForm;
    ExportOptions &options = m_request.options;
    form->addText(
        {"exportName", tr("Name")}, [&] { return options.name; },
        [&](const QString &name) {
            options.name = name;
            regenerate();
        });
    if (m_composer.project().setup.traits().hasNibbleInterface) {
        form->addChoice(
            {"exportWires", tr("Bus")}, PropertyForm::fixed({tr("8 data wires"), tr("4 data wires")}),
            [&] { return int(options.wiring); },
            [&](int index) {
                options.wiring = Wiring(index);
                regenerate();
            });
    } else {
        options.wiring = Wiring::EightWires;
    }
    form->addText(
        {"exportFolder", tr("Folder")}, [this] { return m_request.folder; },
        [this](const QString &folder) { m_request.folder = folder; });
    auto *browse = new QPushButton(tr("Choose Folder…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, &ExportDialog::chooseFolder);
    form->addRow(" ", browse);
    form->addNote([&] {
        return '\n' +
               tr("Add both files to your firmware, and supply the port functions that the header lists. "
                  "Then call %1_init() once, and %1_show() for each screen.")
                   .arg(identifierPrefix(options.name));
    });
    return form;
}

void ExportDialog::chooseFolder()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Export To"), m_request.folder);
    if (!folder.isEmpty())
        m_request.folder = folder;
    m_form->refresh();
}

void ExportDialog::regenerate()
{
    QList<ExportedFile> pages;
    try {
        pages = m_files = generateExport(m_composer, m_request.options);
    } catch (const Error &error) {
        m_files.clear();
        pages = {{tr("Errors"), error.message().toUtf8()}};
    }
    for (int index = 0; index < pages.size(); ++index) {
        if (index == m_code->count())
            m_code->addTab(new QPlainTextEdit, {});
        auto *page = static_cast<QPlainTextEdit *>(m_code->widget(index));
        page->setReadOnly(true);
        page->setFont(codeFont());
        page->setLineWrapMode(m_files.isEmpty() ? QPlainTextEdit::WidgetWidth : QPlainTextEdit::NoWrap);
        page->setPlainText(pages[index].contents);
        m_code->setTabText(index, pages[index].name);
    }
    m_export->setEnabled(!m_files.isEmpty());
    m_form->refresh();
}

void ExportDialog::accept()
{
    if (m_request.folder.trimmed().isEmpty())
        chooseFolder();
    else if (attempt(this, [this] { writeExport(m_files, m_request.folder); }))
        QDialog::accept();
}

} // namespace lcd

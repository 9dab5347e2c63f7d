#include "widgets/window/exchange_actions.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/export/c_text.h"
#include "engine/handover/specification_files.h"
#include "engine/import/fonts/font_import.h"
#include "engine/import/screen_import.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/render/picture_formats.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/long_work.h"
#include "widgets/controls/messages.h"
#include "widgets/dialogs/glyph_import_dialog.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/workspaces/fonts/font_import_dialog.h"
#include "widgets/workspaces/texts/language_actions.h"

#include <QApplication>
#include <QFileDialog>
#include <QKeyEvent>

namespace lcd {

ExchangeActions::ExchangeActions(Document &document, const ProjectFiles &files, QWidget *window)
    : QObject(window), m_document(document), m_files(files), m_window(window),
      m_consent(new ExportConsent(document, this)),
      m_placePicture(makeAction(this, {"placePicture", tr("P&lace Picture…"), "picture", {"Ctrl+Shift+I"}},
                                [this] { choosePictureToPlace(); })),
      m_export(makeAction(this, {"export", tr("&Export"), "export", {"Ctrl+E"}}, [this] { exportAgain(); })),
      m_exportAs(
          makeAction(this, {"exportAs", tr("E&xport As…"), {}, {"Ctrl+Shift+E"}}, [this] { exportAs(); })),
      m_exportDocument(
          makeAction(this, {"exportDocument", tr("Export &Document…")}, [this] { exportDocument(); }))
{
    const auto chooseImports = [this] {
        takeFiles(QFileDialog::getOpenFileNames(m_window, tr("Import Text Files or Pictures as Screens"),
                                                m_files.folder()),
                  {});
    };
    m_menuActions = {
        m_placePicture,
        makeAction(this, {"importScreens", tr("&Import Screens…"), "import"}, chooseImports),
        m_export,
        m_exportAs,
        m_exportDocument,
        makeAction(this, {"savePicture", tr("Save Screen as &Picture…")}, [this] { savePicture(); })};
    connect(&files, &ProjectFiles::saved, m_consent, &ExportConsent::store);
    connect(&files, &ProjectFiles::saved, this, &ExchangeActions::exportAfterSaving);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *now) {
        if (now && now->window() == m_window)
            now->installEventFilter(this);
    });
    connect(&document, &Document::replaced, this, [this] { m_fontExport = {}; });
    document.follow(Change::Surface, this, [this] {
        for (QAction *action : std::as_const(m_menuActions))
            action->setVisible(action == m_export || m_document.surface().traits().hasLayers);
        m_export->setEnabled(m_document.surface().traits().exists);
    });
}

/// On X11 a text box would take Ctrl+E to mean the end of its line.
bool ExchangeActions::eventFilter(QObject * /*watched*/, QEvent *event)
{
    return event->type() == QEvent::ShortcutOverride &&
           m_export->shortcut() == QKeySequence(static_cast<QKeyEvent *>(event)->keyCombination());
}

void ExchangeActions::importScreens(const QStringList &paths)
{
    if (paths.isEmpty())
        return;
    m_document.edit(tr("Import Screens"), [&](DocumentState &state) {
        ImportResult result;
        try {
            runLongWork(m_window, tr("Importing…"), [&](const Progress &progress) {
                result = lcd::importScreens(state.project, paths, {.keepsOtherLayers = true}, progress);
            });
        } catch (const Cancelled &) {
            return;
        }
        state.focus.screen = result.screens.first();
        m_document.notices().tell(result.notes.join('\n'));
    });
}

void ExchangeActions::takeFiles(const QStringList &paths, std::optional<QPoint> dot)
{
    const auto isFont = [this](const QString &path) {
        return m_document.focus().workspace == Workspace::Fonts || isNamedAsFont(path);
    };
    if (!paths.isEmpty() &&
        std::ranges::all_of(paths, [](const QString &path) { return stringFormatOf(path).has_value(); })) {
        importTranslations(m_document, paths, m_window);
    } else if (std::ranges::all_of(paths, isFont)) {
        for (const QString &path : paths)
            FontImportDialog::run(m_document, FontImportDialog::File, path, m_window);
    } else if (paths.size() == 1)
        attempt(m_window, [&] { takeFile(paths.first(), dot); });
    else
        importScreens(paths);
}

void ExchangeActions::takeFile(const QString &path, std::optional<QPoint> dot)
{
    const FileContent content = readPictureOrText(path, {});
    if (!content.picture && !isNamedAsSource(path)) {
        importScreens({path});
        return;
    }
    if (isPlainlyFontSource(content.text)) {
        FontImportDialog::run(m_document, FontImportDialog::File, path, m_window);
        return;
    }
    const QList<ArrayPicture> arrays = picturesRatherThanGlyphs(content.text, m_document.config());
    if (!content.picture && arrays.isEmpty()) {
        GlyphImportDialog::run(m_document, content.text, m_window);
        return;
    }
    PictureSettings settings = content.picture
                                   ? settingsFor(m_document, nameWithoutExtensions(path), *content.picture)
                                   : settingsFor(m_document, arrays);
    settings.corner = dot;
    settings.makesScreen = !dot;
    placePicture(m_document, settings, m_window);
}

void ExchangeActions::choosePictureToPlace()
{
    for (PictureSettings &settings : choosePictures(m_document, m_window)) {
        if (!m_document.config().traits().hasPixels)
            settings.corner = m_document.config().dotsOf(m_document.focus().selection().topLeft()).topLeft();
        placePicture(m_document, settings, m_window);
    }
}

void ExchangeActions::exportFont()
{
    m_fontExport.options.font = m_document.font()->name;
    if (m_fontExport.folder.isEmpty())
        m_fontExport.folder = m_files.folder();
    FontExportDialog dialog(m_document.project(), m_fontExport, m_window);
    if (dialog.exec() == QDialog::Accepted)
        Q_EMIT done(tr("Exported %1").arg(dialog.writtenPath()));
}

void ExchangeActions::exportAgain()
{
    if (m_document.font()) {
        exportFont();
        return;
    }
    const std::optional<ExportSettings> settings = m_document.project().exportSettings;
    try {
        if (settings && !settings->folder.isEmpty() && !m_consent->isRefused(folderOf(*settings))) {
            exportWith(*settings);
            return;
        }
    } catch (const Error &) {
        // The dialog says what is wrong, beside the settings that may mend it.
    }
    exportAs();
}

void ExchangeActions::exportAfterSaving()
{
    const ExportSettings settings = m_document.project().exportSettings.value_or(ExportSettings());
    try {
        if (settings.exportsOnSave)
            exportWith(settings);
    } catch (const Error &error) {
        m_document.notices().tell(tr("The project was saved.") + ' ' + error.message());
    }
}

QString ExchangeActions::folderOf(const ExportSettings &settings) const
{
    return resolveFolder(settings.folder, m_files.folder());
}

void ExchangeActions::exportWith(const ExportSettings &settings)
{
    const QString folder = folderOf(settings);
    std::optional<Editions> editions;
    try {
        if (!m_consent->isRefused(folder) &&
            m_consent->writeToStoredFolder(
                generateWithProgress(Project(m_document.project()), settings, editions, m_window).files,
                folder, m_window))
            Q_EMIT done(tr("Exported to %1").arg(folder));
        else if (m_consent->isRefused(folder))
            Q_EMIT done(tr("Nothing was exported. To allow this folder, use File ▸ Export As."));
    } catch (const Cancelled &) {
        Q_EMIT done(tr("Nothing was exported."));
    }
}

void ExchangeActions::exportAs()
{
    ExportSettings settings = m_document.project().exportSettings.value_or(ExportSettings());
    settings.folder = folderOf(settings);
    ExportDialog dialog(m_document.project(), settings, m_files.folder(), *m_consent, m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    settings = dialog.settings();
    settings.folder = folderToStore(settings.folder, m_document.path());
    m_document.edit(tr("Change Export Settings"),
                    [&](DocumentState &state) { state.project.exportSettings = settings; });
    Q_EMIT done(tr("Exported to %1").arg(dialog.settings().folder));
}

void ExchangeActions::exportDocument()
{
    const QString path = askWhereToSave(m_window, tr("Export Document"),
                                        QDir(m_files.folder()).filePath(m_files.displayName() + ".pdf"),
                                        {tr("PDF (*.pdf)"), tr("One HTML file (*.html)")});
    const auto write = [&, project = m_document.project(),
                        title = m_files.displayName()](const Progress &progress) {
        const std::optional<DocumentFormat> format = documentFormatOf(path);
        if (!format)
            throw Error(formatted(Tr::tr("%1 must end in .pdf or .html"), path));
        writeFile(path, formatSpecification(Specification::of(project, title, {}, partOf(progress, 0, 0.6)),
                                            *format, partOf(progress, 0.6, 1)));
    };
    if (!path.isEmpty() &&
        attempt(m_window, [&] { runLongWork(m_window, tr("Writing the document…"), write); }))
        Q_EMIT done(tr("Saved %1").arg(path));
}

void ExchangeActions::savePicture()
{
    const QStringList looks{tr("The whole module (*.png)"), tr("Plain, a pixel to a dot (*.png)"),
                            tr("The glass alone (*.png)")};
    QFileDialog dialog(m_window, tr("Save Screen as Picture"), m_files.folder(), looks.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    dialog.selectFile(identifierPart(m_document.screen().name) + ".png");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().first();
    const PictureFormat format =
        QList{PictureFormat::Png, PictureFormat::PlainPng, PictureFormat::GlassPng}.value(
            looks.indexOf(dialog.selectedNameFilter()), PictureFormat::Png);
    if (attempt(m_window, [&] {
            writeFile(path, formatPicture(m_document.config(),
                                          preview(m_document.preview().composer().family(),
                                                  m_document.preview().composed()),
                                          format));
        }))
        Q_EMIT done(tr("Saved %1").arg(path));
}

} // namespace lcd

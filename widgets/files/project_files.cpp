#include "widgets/files/project_files.h"

#include "engine/base/wording.h"
#include "engine/export/exporter.h"
#include "engine/format/project_file.h"
#include "widgets/controls/long_work.h"
#include "widgets/controls/messages.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>

namespace lcd {
namespace {

void rememberRecent(const QString &path)
{
    QStringList paths = QSettings().value("recent").toStringList();
    paths.prepend(path);
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, 10));
}

/// A name or a number that is being typed joins the project when its box loses the focus.
void finishTyping()
{
    QWidget *typing = QApplication::focusWidget();
    if (!qobject_cast<QLineEdit *>(typing) && !qobject_cast<QAbstractSpinBox *>(typing))
        return;
    typing->clearFocus();
    if (typing->isVisible())
        typing->setFocus();
}

QString projectFilter()
{
    return ProjectFiles::tr("LCD Studio projects (*.lcdproj);;All files (*)");
}

} // namespace

ProjectFiles::ProjectFiles(Document &document, QWidget *window)
    : QObject(window), m_document(document), m_window(window),
      m_autosave(new Autosave(
          document,
          [this] {
              return WorkOrigin{m_document.path(), displayName(), m_claim ? m_claim->knownDigest() : 0};
          },
          this))
{
    connect(&document, &Document::replaced, this, [this] { m_hasProject = true; });
}

QStringList ProjectFiles::recentPaths()
{
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString &path) { return !QFile::exists(path); });
    return paths;
}

QString ProjectFiles::displayName() const
{
    return m_document.path().isEmpty() ? m_unsavedName : QFileInfo(m_document.path()).completeBaseName();
}

QString ProjectFiles::folder() const
{
    const QString nearest = m_document.path().isEmpty() ? recentPaths().value(0) : m_document.path();
    return nearest.isEmpty() ? QDir::currentPath() : QFileInfo(nearest).path();
}

ComposedProject ProjectFiles::read(const QString &path)
{
    std::optional<ComposedProject> opened;
    runLongWork(
        m_window, tr("Opening %1…").arg(QFileInfo(path).fileName()),
        [&](const Progress &progress) {
            const Project project = loadProject(path, partOf(progress, 0, 0.8));
            opened = {project, Composer(resolve(project), partOf(progress, 0.8, 1))};
        },
        [this] { Q_EMIT reading(); });
    return opened.value();
}

std::shared_ptr<FileClaim> ProjectFiles::claimOn(const QString &path)
{
    return m_claim && m_claim->isOf(path) ? m_claim : std::make_shared<FileClaim>(path);
}

void ProjectFiles::hold(std::shared_ptr<FileClaim> claim, quint64 digest)
{
    m_claim = std::move(claim);
    if (!m_claim)
        return;
    m_claim->setKnownDigest(digest);
    m_claim->disconnect(this);
    connect(m_claim.get(), &FileClaim::changedOnDisk, this, &ProjectFiles::changedOnDisk);
    connect(m_claim.get(), &FileClaim::goneFromDisk, this, [this] {
        m_document.markUnsaved();
        Q_EMIT goneFromDisk();
    });
}

void ProjectFiles::take(const ComposedProject &opened, const WorkOrigin &origin,
                        std::shared_ptr<FileClaim> claim)
{
    m_unsavedName = origin.name;
    hold(std::move(claim), origin.digest);
    m_document.reset(opened, origin.path);
    if (!origin.path.isEmpty())
        rememberRecent(origin.path);
}

/// With `work`, that is read in place of the file.
void ProjectFiles::takeFile(const QString &path, const std::optional<AbandonedWork> &work)
{
    std::shared_ptr<FileClaim> claim = path.isEmpty() ? nullptr : claimOn(path);
    WorkOrigin origin =
        work ? work->origin : WorkOrigin{path, QFileInfo(path).completeBaseName(), claim->digestOnDisk()};
    const ComposedProject opened = read(work ? work->projectFile : path);
    if (const QString other = claim && claim != m_claim ? claim->otherEditor() : QString();
        !other.isEmpty()) {
        const int answer =
            choose(m_window,
                   formatted(tr("%1 is open in another LCD Studio (%2). If both edit it, one will "
                                "replace the other's changes."),
                             path, other),
                   {tr("Open a &Copy"), tr("&Edit It Anyway")});
        if (answer < 0)
            throw Cancelled();
        if (answer == 0) {
            claim.reset();
            origin = {{}, tr("%1 copy").arg(origin.name)};
        } else {
            claim->takeOver();
        }
    }
    take(opened, origin, claim);
    if (work) {
        m_document.markUnsaved();
        m_autosave->adopt(*work);
        if (m_claim && m_claim->holdsOthersChanges())
            Q_EMIT changedOnDisk();
    }
}

bool ProjectFiles::startOn(const QString &moduleId)
{
    std::optional<ModuleConfig> config;
    return attempt(m_window, [&] { config.emplace(Catalogue().find(moduleId)); }) &&
           start(Project::blank(config.value()), tr("untitled"));
}

bool ProjectFiles::start(const Project &project, const QString &name)
{
    return mayDiscard() && attempt(m_window, [&] {
               take({project, Composer(resolve(project))}, {{}, name});
           });
}

bool ProjectFiles::openExample(const QString &path)
{
    return mayDiscard() && attempt(m_window, [&] {
               take(read(path), {{}, QFileInfo(path).completeBaseName()});
           });
}

bool ProjectFiles::open(const QString &path)
{
    // Asked first, since the answer may save the very file that is to be read.
    if (!mayDiscard())
        return false;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    for (const AbandonedWork &work : AbandonedWork::all()) {
        if (work.origin.path != absolute)
            continue;
        const int answer =
            choose(m_window,
                   formatted(tr("LCD Studio did not end properly, and has kept your unsaved changes to "
                                "\"%1\" from %2."),
                             work.origin.name, QLocale().toString(work.time, QLocale::ShortFormat)),
                   {tr("&Recover Them"), tr("&Discard Them")});
        if (answer <= 0)
            return answer == 0 && attempt(m_window, [&] { takeFile(absolute, work); });
        work.discard();
    }
    return attempt(m_window, [&] { takeFile(absolute, {}); });
}

bool ProjectFiles::recover(const QString &projectFile)
{
    const QList<AbandonedWork> all = AbandonedWork::all();
    const auto work = std::ranges::find(all, projectFile, &AbandonedWork::projectFile);
    return work != all.end() && mayDiscard() &&
           attempt(m_window, [&] { takeFile(work->origin.path, *work); });
}

bool ProjectFiles::reload()
{
    finishTyping();
    return m_claim && attempt(m_window, [&] {
               const quint64 digest = m_claim->digestOnDisk();
               const Project project = read(m_document.path()).project;
               m_document.changeLayerView([](LayerView &view) { view = {.current = view.current}; });
               m_document.edit(tr("Reload"), [&](DocumentState &state) {
                   state.project = project;
                   state.focus = {.screen = state.focus.screen};
               });
               m_claim->setKnownDigest(digest);
               m_document.markSaved(m_document.path());
           });
}

QString ProjectFiles::askWhatToOpen(const QString &otherFilter) const
{
    QStringList filters = projectFilter().split(";;");
    filters.insert(1, otherFilter);
    return QFileDialog::getOpenFileName(m_window, tr("Open Project"), folder(), filters.join(";;"));
}

bool ProjectFiles::save()
{
    const QString path = m_document.path();
    if (path.isEmpty())
        return saveAs();
    const QString question =
        tr("Another program has changed %1 since it was opened or saved here. Replace those changes?\n\n"
           "To keep both, answer No and use Save As.");
    return (!m_claim || !m_claim->holdsOthersChanges() || confirm(m_window, question.arg(path))) &&
           saveTo(path);
}

bool ProjectFiles::saveAs()
{
    QFileDialog dialog(m_window, tr("Save Project"), folder(), projectFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("lcdproj");
    dialog.selectFile(displayName() + ".lcdproj");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().first());
}

/// Before a project has a file, its export folder can only be stored whole.
void ProjectFiles::storeExportFolderFrom(const QString &path)
{
    std::optional<ExportSettings> settings = m_document.project().exportSettings;
    if (!m_document.path().isEmpty() || !settings || !QDir::isAbsolutePath(settings->folder))
        return;
    settings->folder = folderToStore(settings->folder, path);
    m_document.edit(tr("Change Export Settings"),
                    [&](DocumentState &state) { state.project.exportSettings = settings; });
}

bool ProjectFiles::saveTo(const QString &path)
{
    return attempt(m_window, [&] {
        finishTyping();
        m_document.cancelGesture();
        const std::shared_ptr<FileClaim> claim = claimOn(path);
        const QString question = tr("%1 is open in another LCD Studio (%2). Replace it?");
        if (const QString other = claim == m_claim ? QString() : claim->otherEditor();
            !other.isEmpty() && !confirm(m_window, formatted(question, path, other)))
            throw Cancelled();
        storeExportFolderFrom(path);
        {
            // What it would see is our own writing.
            const QSignalBlocker quiet(*claim);
            runLongWork(m_window, tr("Saving %1…").arg(QFileInfo(path).fileName()),
                        [&, project = m_document.project()](const Progress &progress) {
                            saveProject(project, path, progress);
                        });
        }
        hold(claim, claim->digestOnDisk());
        m_document.markSaved(path);
        rememberRecent(m_document.path());
        Q_EMIT saved();
    });
}

bool ProjectFiles::mayDiscard()
{
    finishTyping();
    if (!m_document.isModified())
        return true;
    const int answer = ask(m_window, tr("Save the changes to \"%1\"?").arg(displayName()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectFiles::mayClose()
{
    if (!mayDiscard())
        return false;
    m_autosave->discard();
    return true;
}

bool ProjectFiles::addModule()
{
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Add a Module"), folder(),
                                                      tr("Module descriptors (*.json)"));
    return !path.isEmpty() && attempt(m_window, [&] { Catalogue::install(path); });
}

} // namespace lcd

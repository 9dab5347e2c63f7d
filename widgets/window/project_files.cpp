#include "widgets/window/project_files.h"

#include "engine/design/project_file.h"
#include "widgets/controls/small_parts.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QCryptographicHash>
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

/// Empty if the file cannot be read.
QByteArray digestOf(const QString &path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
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
    : QObject(window), m_document(document), m_window(window)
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

bool ProjectFiles::replaceProject(const std::function<Project()> &make, const QString &path,
                                  const QString &name)
{
    // Asked first, since the answer may save the very file that is to be read.
    return mayDiscard() && attempt(m_window, [&] {
               const Project project = make();
               m_unsavedName = name;
               m_knownDigest = path.isEmpty() ? QByteArray() : digestOf(path);
               m_document.reset(project, path);
               if (!path.isEmpty())
                   rememberRecent(path);
           });
}

bool ProjectFiles::startOn(const QString &moduleId)
{
    return replaceProject([&] { return Project::blank(Setup(Catalogue().find(moduleId))); }, {},
                          tr("untitled"));
}

bool ProjectFiles::startBlank(const Setup &setup, const QString &name)
{
    return replaceProject([&] { return Project::blank(setup); }, {}, name);
}

bool ProjectFiles::openExample(const QString &path)
{
    return replaceProject([&] { return loadProject(path); }, {}, QFileInfo(path).completeBaseName());
}

bool ProjectFiles::open(const QString &path)
{
    return replaceProject([&] { return loadProject(path); }, QFileInfo(path).absoluteFilePath(), {});
}

bool ProjectFiles::chooseAndOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open Project"), folder(), projectFilter());
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::save()
{
    const QString path = m_document.path();
    if (path.isEmpty())
        return saveAs();
    const QByteArray onDisk = digestOf(path);
    const QString question =
        tr("Another program has changed %1 since it was opened or saved here. Replace those changes?\n\n"
           "To keep both, answer No and use Save As.");
    return (onDisk.isEmpty() || onDisk == m_knownDigest || confirm(m_window, question.arg(path))) &&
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

bool ProjectFiles::saveTo(const QString &path)
{
    return attempt(m_window, [&] {
        finishTyping();
        m_document.saveTo(path);
        m_knownDigest = digestOf(path);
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

bool ProjectFiles::addModule()
{
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Add a Module"), folder(),
                                                      tr("Module descriptors (*.json)"));
    return !path.isEmpty() && attempt(m_window, [&] { Catalogue::install(path); });
}

} // namespace lcd

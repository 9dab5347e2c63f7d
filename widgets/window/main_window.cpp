#include "widgets/window/main_window.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/focus_order.h"
#include "widgets/controls/layouts.h"
#include "widgets/dialogs/new_project_dialog.h"
#include "widgets/files/project_files.h"
#include "widgets/help/general_menus.h"
#include "widgets/look/icons.h"
#include "widgets/panels/start_page.h"
#include "widgets/window/workspaces.h"
#include "widgets/workspaces/inspect/source_actions.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace lcd {
namespace {

QStringList localFilesIn(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : m_document(std::make_unique<Document>()), m_files(new ProjectFiles(*m_document, this)),
      m_fileNotice(new Banner), m_pages(new QStackedWidget)
{
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(new QWidget);
    m_fileNotice->setObjectName("fileNotice");
    QVBoxLayout *column = makeTightColumn(centralWidget());
    column->addWidget(m_fileNotice);
    column->addWidget(m_pages, 1);

    addFileMenu();
    m_viewMenu = menuBar()->addMenu(tr("&View"));
    GeneralMenus::addThemes(*m_viewMenu);
    GeneralMenus::addLanguages(*m_viewMenu);
    m_helpMenu = GeneralMenus::addHelp(*this);

    tellOfFiles();
    connect(m_files, &ProjectFiles::reading, this, [this] { workspaces(); });
    connect(m_document.get(), &Document::aboutToBeReplaced, this, [this] { workspaces(); });
    connect(m_document.get(), &Document::replaced, this, [this] { m_workspaces->showProject(); });
    connect(m_document.get(), &Document::fileStateChanged, this, &MainWindow::updateTitle);
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1366, 860).boundedTo(screen()->availableSize() - QSize(0, 32)));
    updateTitle();
}

MainWindow::~MainWindow()
{
    // The views must go before the document that they show, and must not hear from it meanwhile.
    m_document->disconnect();
    m_document->history().disconnect();
    delete m_pages;
    // Children are destroyed in order, so as the last one it outlives all others that refer to it.
    m_document.release()->setParent(this);
}

void MainWindow::keepWorkAfterFault(const QString &cause)
{
    const QString advice = m_files->keepWorkNow()
                               ? tr("Your work is safe. Save it, and start LCD Studio again.")
                               : tr("Save your work now, and start LCD Studio again.");
    m_fileNotice->showMessage(tr("LCD Studio has met a fault of its own (%1).").arg(cause) + ' ' + advice);
    m_document->cancelGesture();
}

void MainWindow::start(const QString &path)
{
    const bool isProject = !path.isEmpty() && !SourceActions::isNamedAsSource(path);
    if (!isProject || !m_files->open(path))
        showStartPage();
    else if (m_fileNotice->isHidden() && !AbandonedWork::all().isEmpty())
        m_fileNotice->offer(tr("There is unsaved work from a time when LCD Studio did not end properly."),
                            tr("Show It"), [this] { showStartPage(); });
    show();
    if (!path.isEmpty() && !isProject)
        openProject(path);
}

void MainWindow::paintEvent(QPaintEvent *event)
{
    QMainWindow::paintEvent(event);
    if (!std::exchange(m_hasPainted, true))
        QTimer::singleShot(std::chrono::milliseconds(20), this, &MainWindow::finishStarting);
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return focusNextControl(*this, next) || QMainWindow::focusNextPrevChild(next);
}

void MainWindow::finishStarting()
{
    setWindowIcon(themedIcon("lcdstudio"));
    workspaces().finishBuilding();
}

Workspaces &MainWindow::workspaces()
{
    if (!m_workspaces) {
        m_workspaces = new Workspaces(*m_document, *m_files,
                                      {*this, *m_fileMenu, *m_viewMenu, *m_helpMenu, m_fileButtons});
        m_pages->addWidget(m_workspaces);
        connect(m_workspaces, &Workspaces::wanted, this, [this] { showPage(m_workspaces); });
    }
    return *m_workspaces;
}

void MainWindow::openProject(const QString &path)
{
    if (SourceActions::isNamedAsSource(path))
        workspaces().inspectFile(path);
    else
        m_files->open(path);
}

void MainWindow::chooseAndOpen()
{
    if (const QString path = m_files->askWhatToOpen(SourceActions::nameFilter()); !path.isEmpty())
        openProject(path);
}

void MainWindow::tellOfFiles()
{
    const auto fileName = [this] { return QFileInfo(m_document->path()).fileName(); };
    connect(m_files, &ProjectFiles::changedOnDisk, this, [this, fileName] {
        m_fileNotice->offer(tr("Another program has changed %1. Reloading it can be undone.").arg(fileName()),
                            tr("Reload"), [this] {
                                if (!m_files->reload())
                                    QMetaObject::invokeMethod(m_files, &ProjectFiles::changedOnDisk,
                                                              Qt::QueuedConnection);
                            });
    });
    connect(m_files, &ProjectFiles::goneFromDisk, this, [this, fileName] {
        m_fileNotice->offer(tr("%1 has been deleted or moved.").arg(fileName()), tr("Save It Again"),
                            [this] { m_files->save(); });
    });
    connect(m_files, &ProjectFiles::saved, m_fileNotice, &QWidget::hide);
    connect(m_document.get(), &Document::replaced, m_fileNotice, &QWidget::hide);
}

void MainWindow::makeStartPage()
{
    m_startPage = new StartPage(m_pages);
    m_pages->addWidget(m_startPage);
    connect(m_startPage, &StartPage::unsavedWorkChosen, m_files, &ProjectFiles::recover);
    connect(m_startPage, &StartPage::moduleChosen, m_files, &ProjectFiles::startOn);
    connect(m_startPage, &StartPage::starterChosen, this, &MainWindow::askForNewProject);
    connect(m_startPage, &StartPage::exampleChosen, m_files, &ProjectFiles::openExample);
    connect(m_startPage, &StartPage::recentChosen, m_files, &ProjectFiles::open);
    connect(m_startPage, &StartPage::openWanted, this, &MainWindow::chooseAndOpen);
    connect(m_startPage, &StartPage::inspectWanted, this, [this] { workspaces().showInspector(); });
    connect(m_startPage, &StartPage::backWanted, this, [this] { workspaces().showProject(); });
    connect(m_startPage, &StartPage::addModuleWanted, this, [this] {
        if (m_files->addModule())
            showStartPage();
    });
}

void MainWindow::addFileMenu()
{
    QAction *start = makeAction(this, {"newProject", tr("&New Project…"), "new", {"Ctrl+N"}},
                                [this] { askForNewProject(Starter::Blank); });
    QAction *startPage =
        makeAction(this, {"startPage", tr("Start Page and Exa&mples")}, [this] { showStartPage(); });
    QAction *open = makeAction(this, {"open", tr("&Open…"), "open", {"Ctrl+O"}}, [this] { chooseAndOpen(); });
    QAction *save = makeAction(this, {"save", tr("&Save"), "save", {"Ctrl+S"}}, [this] { m_files->save(); });
    QAction *saveAs =
        makeAction(this, {"saveAs", tr("Save &As…"), {}, {"Ctrl+Shift+S"}}, [this] { m_files->saveAs(); });
    m_needProject += {save, saveAs};

    QMenu *menu = m_fileMenu = menuBar()->addMenu(tr("&File"));
    addAll(*menu, {start, startPage, open});
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : ProjectFiles::recentPaths())
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { m_files->open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addAll(*menu, {nullptr, save, saveAs, nullptr});
    addAll(*menu, {makeAction(this, {"quit", tr("&Quit"), {}, {"Ctrl+Q"}}, [this] { close(); })});
    m_fileButtons = {start, open, save};
}

void MainWindow::askForNewProject(Starter starter)
{
    NewProjectDialog dialog(starter, this);
    if (dialog.exec() == QDialog::Accepted)
        m_files->start(dialog.project(), tr("untitled"));
}

void MainWindow::showStartPage()
{
    if (!m_startPage)
        makeStartPage();
    m_startPage->refresh(ProjectFiles::recentPaths(), m_files->displayName());
    showPage(m_startPage);
    if (m_workspaces)
        m_workspaces->setOnShow(false);
    m_startPage->setFocus();
    m_startPage->ensureVisible(0, 0);
}

void MainWindow::showPage(QWidget *page)
{
    for (QAction *action : std::as_const(m_needProject))
        action->setEnabled(page != m_startPage && m_files->hasProject());
    m_pages->setCurrentWidget(page);
}

bool MainWindow::isEditing() const
{
    return m_workspaces && m_workspaces->isEditing();
}

void MainWindow::updateTitle()
{
    const QString name = m_files->displayName();
    setWindowTitle(name.isEmpty() ? tr("LCD Studio") + "[*]"
                                  : tr("%1[*] – LCD Studio").arg(QString(name).replace("[*]", "[*][*]")));
    setWindowModified(m_document->isModified());
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_files->mayClose());
    if (event->isAccepted()) {
        QSettings().setValue("window/geometry", saveGeometry());
        if (m_workspaces)
            m_workspaces->saveLayout();
    }
}

/// To the editor, a .hex is a font and a .csv is text.
bool MainWindow::isForInspector(const QString &path) const
{
    const bool isAmbiguous = path.endsWith(".hex") || path.endsWith(".csv");
    return SourceActions::isNamedAsSource(path) && !(isAmbiguous && isEditing());
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    const QString first = localFilesIn(*event->mimeData()).value(0);
    if (first.endsWith(".lcdproj") || isForInspector(first) || (!first.isEmpty() && isEditing()))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const QPoint place = mapToGlobal(event->position().toPoint());
    // Later, so that a prompt does not hold up the program that the files were dragged from.
    QTimer::singleShot(0, this, [this, place, paths = localFilesIn(*event->mimeData())] {
        if (paths.value(0).endsWith(".lcdproj") || isForInspector(paths.value(0)))
            openProject(paths.first());
        else
            workspaces().takeDroppedFiles(paths, place);
    });
    event->acceptProposedAction();
}

} // namespace lcd

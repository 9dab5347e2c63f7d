#include "widgets/window/main_window.h"

#include "engine/base/wording.h"
#include "widgets/device/device_panel.h"
#include "widgets/fonts/font_workspace.h"
#include "widgets/inspect/inspect_workspace.h"
#include "widgets/look/icons.h"
#include "widgets/look/theme.h"
#include "widgets/panels/start_page.h"
#include "widgets/tools/item_tool.h"
#include "widgets/window/edit_actions.h"
#include "widgets/window/editor.h"
#include "widgets/window/exchange_actions.h"
#include "widgets/window/status_line.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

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
      m_tools(new ToolBox(*m_document, this)), m_edits(new EditActions(*m_document, *m_tools, this)),
      m_exchange(new ExchangeActions(*m_document, *m_files, this)), m_device(new Device(*m_document, this)),
      m_deviceActions(new DeviceActions(*m_device, this)), m_startPage(new StartPage),
      m_editor(new Editor(*m_document, *m_tools, *m_edits)), m_fonts(new FontWorkspace(*m_document)),
      m_status(new StatusLine(*m_document, m_editor->canvas())), m_pages(new QStackedWidget)
{
    setWindowIcon(themedIcon("lcdstudio"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_editor);
    m_pages->addWidget(m_fonts);
    setCentralWidget(m_pages);
    setStatusBar(m_status);

    m_editor->addDevicePanel(
        scrolling(new DevicePanel(*m_document, *m_device, *m_deviceActions, *new PortWatcher(this))));
    addWorkspaceActions();
    addToolBar(addFileMenu());
    addEditorMenu(tr("&Edit"), m_edits->menuActions());
    addViewMenu();
    addWorkMenus();
    addEditorMenu(tr("&Tools"), m_tools->actions());
    addDevice();
    addInspector();
    addHelpMenu();

    connectStartPage();
    connect(m_document.get(), &Document::replaced, this, &MainWindow::showWorkspace);
    connect(m_document.get(), &Document::fileStateChanged, this, &MainWindow::updateTitle);
    connect(m_exchange, &ExchangeActions::done, this,
            [this](const QString &message) { m_status->showMessage(message, 6000); });

    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1366, 860).boundedTo(screen()->availableSize() - QSize(0, 32)));
    showStartPage();
    updateTitle();
}

MainWindow::~MainWindow()
{
    // The views must go before the document that they show, and must not hear from it meanwhile.
    m_document->disconnect();
    delete m_status;
    delete m_pages;
}

void MainWindow::openProject(const QString &path)
{
    if (!SourceActions::isNamedAsSource(path)) {
        m_files->open(path);
        return;
    }
    showInspector();
    m_inspector->sources().openFile(path);
}

void MainWindow::connectStartPage()
{
    connect(m_startPage, &StartPage::moduleChosen, m_files, &ProjectFiles::startOn);
    connect(m_startPage, &StartPage::exampleChosen, m_files, &ProjectFiles::openExample);
    connect(m_startPage, &StartPage::recentChosen, m_files, &ProjectFiles::open);
    connect(m_startPage, &StartPage::openWanted, m_files, &ProjectFiles::chooseAndOpen);
    connect(m_startPage, &StartPage::inspectWanted, this, &MainWindow::showInspector);
    connect(m_startPage, &StartPage::backWanted, this, &MainWindow::showWorkspace);
    connect(m_startPage, &StartPage::addModuleWanted, this, [this] {
        if (m_files->addModule())
            showStartPage();
    });
}

QList<QAction *> MainWindow::addFileMenu()
{
    QAction *start = makeAction(this, {"new", tr("&New…"), "new", {"Ctrl+N"}}, [this] { showStartPage(); });
    QAction *open =
        makeAction(this, {"open", tr("&Open…"), "open", {"Ctrl+O"}}, [this] { m_files->chooseAndOpen(); });
    QAction *save = makeAction(this, {"save", tr("&Save"), "save", {"Ctrl+S"}}, [this] { m_files->save(); });
    QAction *saveAs =
        makeAction(this, {"saveAs", tr("Save &As…"), {}, {"Ctrl+Shift+S"}}, [this] { m_files->saveAs(); });
    m_needProject += {save, saveAs};
    m_needEditor += m_exchange->menuActions();

    QMenu *menu = menuBar()->addMenu(tr("&File"));
    addAll(*menu, {start, open});
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : ProjectFiles::recentPaths())
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { m_files->open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addAll(*menu, {nullptr, save, saveAs, nullptr});
    addAll(*menu, m_exchange->menuActions());
    addAll(*menu, {nullptr, makeAction(this, {"quit", tr("&Quit"), {}, {"Ctrl+Q"}}, [this] { close(); })});
    return {start, open, save};
}

void MainWindow::addViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    addAll(*menu, m_workspaceActions + QList<QAction *>{nullptr} + m_editor->zoomActions() +
                      QList<QAction *>{nullptr, m_editor->dotGridAction()} + m_editor->viewActions() +
                      QList<QAction *>{nullptr});
    addAll(*menu->addMenu(tr("&Panels")), m_editor->panelActions());
    m_needEditor += menu->actions().sliced(m_workspaceActions.size());

    auto *themes = new QActionGroup(this);
    const QList<ActionSpec> specs{
        {"systemTheme", tr("As the &Desktop")}, {"lightTheme", tr("&Light")}, {"darkTheme", tr("Dar&k")}};
    for (const Theme::Choice choice : {Theme::System, Theme::Light, Theme::Dark})
        themes->addAction(makeToggle(this, specs[choice], [choice](bool) { Theme::apply(choice); }))
            ->setChecked(choice == Theme::choice());
    addAll(*menu->addMenu(tr("&Theme")), themes->actions());
}

void MainWindow::addDevice()
{
    addEditorMenu(tr("&Device"), m_deviceActions->menuActions());
    connect(m_device, &Device::changed, m_status, [this] { m_status->showLinkStatus(m_device->summary()); });
    connect(m_device, &Device::portWanted, this, [this] {
        m_workspaceActions.first()->trigger();
        m_editor->revealDevicePanel();
    });
}

void MainWindow::addHelpMenu()
{
    menuBar()->addMenu(tr("&Help"))->addAction(makeAction(this, {"about", tr("&About LCD Studio")}, [this] {
        QMessageBox::about(
            this, tr("About LCD Studio"),
            tr("<h3>LCD Studio %1</h3><p>Screens for HD44780 and T6963C displays.</p>"
               "<p>The studio is free software under the GNU GPL, version 3 or later. The code that it "
               "generates and its bundled glyphs and fonts are under the 0BSD licence, so you may ship them "
               "in "
               "any product.</p>")
                .arg(LCDSTUDIO_VERSION));
    }));
}

void MainWindow::addWorkMenus()
{
    const auto onFonts = [this] { return m_document->focus().fonts.isOpen; };
    const auto onScreens = [onFonts] { return !onFonts(); };
    const auto onGraphics = [this, onFonts] { return !onFonts() && m_document->setup().traits().isGraphic; };
    const ItemActions &items = m_tools->itemTool().actions();
    addEditorMenu(tr("&Screen"), m_editor->screenActions(), onScreens);
    addEditorMenu(tr("&Layer"), m_editor->layerActions(), onGraphics);
    QMenu *itemMenu = addEditorMenu(
        tr("&Item"), items.orderActions() + QList<QAction *>{nullptr, items.mergeAction(), nullptr},
        onGraphics);
    addAll(*itemMenu->addMenu(tr("&Align")), items.alignActions());
    addEditorMenu(tr("F&rame"), m_editor->frameActions(), onGraphics);
    addEditorMenu(tr("&Glyph"), m_editor->glyphActions(), onScreens);
    m_fonts->fillMenu(*addEditorMenu(tr("F&ont"), {}, onFonts));
}

QMenu *MainWindow::addEditorMenu(const QString &title, const QList<QAction *> &actions,
                                 const std::function<bool()> &applies)
{
    QMenu *menu = menuBar()->addMenu(title);
    addAll(*menu, actions);
    m_needEditor.append(menu->menuAction());
    const auto follow = [this, menu, applies] {
        menu->menuAction()->setVisible(m_pages->currentWidget() != m_inspector && (!applies || applies()));
    };
    connect(m_document.get(), &Document::changed, menu, follow);
    connect(this, &MainWindow::pageChanged, menu, follow);
    return menu;
}

void MainWindow::addWorkspaceActions()
{
    auto *group = new QActionGroup(this);
    const QList<ActionSpec> specs{{"showScreens", tr("&Screens"), {}, {"Ctrl+1"}},
                                  {"showFonts", tr("Fo&nts"), {}, {"Ctrl+2"}}};
    for (const bool fonts : {false, true}) {
        group->addAction(makeToggle(this, specs[fonts], [this, fonts](bool) {
            const Item *item = m_document->item();
            const int used = item ? indexOfName(m_document->project().fonts, item->font) : -1;
            m_document->moveFocus([&](Focus &focus) {
                focus.fonts.isOpen = fonts;
                focus.fonts.font = used >= 0 ? used : focus.fonts.font;
            });
            if (m_pages->currentWidget() == m_inspector)
                showWorkspace();
        }));
    }
    m_needProject += group->actions();
    group->addAction(makeToggle(this, {"showInspector", tr("Inspe&ct"), {}, {"Ctrl+3"}},
                                [this](bool) { showInspector(); }));
    m_workspaceActions = group->actions();
    connect(m_document.get(), &Document::changed, this, [this] {
        if (m_pages->currentWidget() ==
            (m_document->focus().fonts.isOpen ? static_cast<QWidget *>(m_editor) : m_fonts))
            showWorkspace();
    });
    connect(m_fonts, &FontWorkspace::canvasWanted, &m_editor->canvas(), qOverload<>(&QWidget::setFocus));
}

void MainWindow::showWorkspace()
{
    const bool fonts = m_document->focus().fonts.isOpen;
    if (fonts)
        m_fonts->takeStage(m_editor->stage());
    else
        m_editor->takeStageBack();
    m_workspaceActions[fonts]->setChecked(true);
    showPage(fonts ? static_cast<QWidget *>(m_fonts) : m_editor);
    m_editor->canvas().zoomToFit();
}

void MainWindow::addToolBar(const QList<QAction *> &fileActions)
{
    m_toolBar = QMainWindow::addToolBar(tr("Tools"));
    m_toolBar->setObjectName("mainToolBar");
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    const QList<QAction *> gap{nullptr};
    addAll(*m_toolBar, fileActions + gap + m_edits->historyActions() + gap + m_tools->actions() +
                           QList{m_exchange->placePictureAction()} + gap + m_editor->zoomActions() +
                           m_editor->viewActions());
    auto *stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(stretch);
    addAll(*m_toolBar, m_workspaceActions + gap);
    for (QAction *action : {m_deviceActions->live, m_exchange->exportAction()}) {
        m_toolBar->addAction(action);
        qobject_cast<QToolButton *>(m_toolBar->widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

void MainWindow::addInspector()
{
    m_inspector = new InspectWorkspace(*m_document, *m_files, m_workspaceActions, this);
    m_pages->addWidget(m_inspector);
    QMenu *menu = menuBar()->addMenu(tr("Ins&pect"));
    addAll(*menu, m_inspector->menuActions());
    connect(this, &MainWindow::pageChanged, menu,
            [this, menu] { menu->menuAction()->setVisible(m_pages->currentWidget() == m_inspector); });
    connect(&m_inspector->sources(), &SourceActions::captured, m_workspaceActions.first(), &QAction::trigger);
}

void MainWindow::showInspector()
{
    m_workspaceActions.last()->setChecked(true);
    showPage(m_inspector);
}

void MainWindow::showStartPage()
{
    m_startPage->refresh(ProjectFiles::recentPaths(), m_files->displayName());
    showPage(m_startPage);
}

void MainWindow::showPage(QWidget *page)
{
    const bool editing = page != m_startPage && page != m_inspector;
    m_toolBar->setVisible(editing);
    m_status->setVisible(editing);
    for (QAction *action : std::as_const(m_needEditor))
        action->setEnabled(editing);
    for (QAction *action : std::as_const(m_needProject))
        action->setEnabled(page != m_startPage && m_files->hasProject());
    m_exchange->exportAction()->setEnabled(editing && (page == m_editor || m_document->editsGlyph()));
    m_pages->setCurrentWidget(page);
    if (page != m_inspector)
        (editing ? &m_editor->canvas() : page)->setFocus();
    Q_EMIT pageChanged();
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
    event->setAccepted(m_files->mayDiscard());
    if (event->isAccepted()) {
        QSettings().setValue("window/geometry", saveGeometry());
        m_editor->saveLayout();
    }
}

/// To the editor, a .hex is a font and a .csv is text.
bool MainWindow::isForInspector(const QString &path) const
{
    const bool isAmbiguous = path.endsWith(".hex") || path.endsWith(".csv");
    return SourceActions::isNamedAsSource(path) && !(isAmbiguous && m_toolBar->isVisible());
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    const QString first = localFilesIn(*event->mimeData()).value(0);
    if (first.endsWith(".lcdproj") || isForInspector(first) || (!first.isEmpty() && m_toolBar->isVisible()))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const std::optional<QPoint> dot =
        m_editor->canvas().dotAtGlobal(mapToGlobal(event->position().toPoint()));
    // Later, so that a prompt does not hold up the program that the files were dragged from.
    QTimer::singleShot(0, this, [this, dot, paths = localFilesIn(*event->mimeData())] {
        if (paths.value(0).endsWith(".lcdproj") || isForInspector(paths.value(0)))
            openProject(paths.first());
        else
            m_exchange->takeFiles(paths, dot);
    });
    event->acceptProposedAction();
}

} // namespace lcd

#include "widgets/window/workspaces.h"

#include "engine/base/error.h"
#include "widgets/canvas/keyboard_pointer.h"
#include "widgets/controls/actions.h"
#include "widgets/device/device_panel.h"
#include "widgets/dialogs/picture_chooser.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/document/shared_actions.h"
#include "widgets/look/flat_style.h"
#include "widgets/panels/screens/screens_panel.h"
#include "widgets/tools/item_tool.h"
#include "widgets/window/edit_actions.h"
#include "widgets/window/editor.h"
#include "widgets/window/editor_panels.h"
#include "widgets/window/exchange_actions.h"
#include "widgets/window/player.h"
#include "widgets/window/status_line.h"
#include "widgets/workspaces/flow/flow_workspace.h"
#include "widgets/workspaces/fonts/font_workspace.h"
#include "widgets/workspaces/inspect/inspect_workspace.h"
#include "widgets/workspaces/overview/overview_workspace.h"
#include "widgets/workspaces/pictures/picture_workspace.h"
#include "widgets/workspaces/play/play_workspace.h"
#include "widgets/workspaces/texts/language_actions.h"
#include "widgets/workspaces/texts/texts_workspace.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QLayout>
#include <QMenuBar>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace lcd {
namespace {

const QList<QAction *> separator{nullptr};

/// They go ahead of the menu's last few entries.
void insertAll(QMenu &menu, const QList<QAction *> &actions, int entriesAfter)
{
    const QList<QAction *> after = menu.actions().last(entriesAfter);
    addAll(menu, actions + after);
}

} // namespace

Workspaces::Workspaces(Document &document, ProjectFiles &files, const Frame &frame)
    : QStackedWidget(&frame.window), m_document(document), m_files(files), m_frame(frame),
      m_tools(new ToolBox(document, &frame.window)),
      m_edits(new EditActions(document, *m_tools, &frame.window)),
      m_exchange(new ExchangeActions(document, files, &frame.window)),
      m_languages(new LanguageActions(document, files, &frame.window)),
      m_device(new Device(document, &frame.window)),
      m_deviceActions(new DeviceActions(*m_device, &frame.window)),
      m_editor(new Editor(document, *m_tools, *m_edits, this)),
      m_status(new StatusLine(document, m_editor->canvas(), m_editor->panels().problemsAction()))
{
    addWidget(m_editor);
    frame.window.setStatusBar(m_status);
    addSwitches();
    addMenus();
    addToolBar();
    connect(m_exchange, &ExchangeActions::done, this, [this](const QString &message) {
        if (isEditing())
            m_status->showMessage(message, 6000);
        else
            m_document.notices().remark(message);
    });
    connect(m_device, &Device::changed, m_status, [this] { m_status->showLinkStatus(m_device->summary()); });
    connect(m_device, &Device::portWanted, this, [this] {
        finishBuilding();
        m_switches[ScreensSwitch]->trigger();
        m_editor->panels().revealDevicePanel();
    });
    connect(&m_editor->player(), &Player::interfaceToggled, this, &Workspaces::togglePlay);
    setOnShow(false);
}

Workspaces::~Workspaces()
{
    delete m_status;
}

void Workspaces::finishBuilding()
{
    if (m_fonts)
        return;
    m_fonts = new FontWorkspace(m_document);
    addWidget(m_fonts);
    m_fonts->fillMenu(*m_fontMenu);
    connect(m_fonts, &FontWorkspace::canvasWanted, &m_editor->canvas(), qOverload<>(&QWidget::setFocus));

    m_pictures = new PictureWorkspace(m_document);
    addWidget(m_pictures);
    addAll(*m_pictureMenu, m_pictures->menuActions());
    connect(m_pictures, &PictureWorkspace::canvasWanted, &m_editor->canvas(),
            qOverload<>(&QWidget::setFocus));

    m_inspector = new InspectWorkspace(m_document, m_files, m_switches, &m_frame.window);
    addWidget(m_inspector);
    QMenu *menu = addMenuBefore(tr("Ins&pect"), m_frame.helpMenu);
    addAll(*menu, m_inspector->menuActions());
    menu->menuAction()->setVisible(false);
    connect(this, &Workspaces::pageChanged, menu,
            [this, menu] { menu->menuAction()->setVisible(m_isOnShow && currentWidget() == m_inspector); });
    connect(&m_inspector->sources(), &SourceActions::captured, m_switches[ScreensSwitch], &QAction::trigger);

    addInterfacePages();
    m_editor->panels().finishBuilding(
        new DevicePanel(*m_device, *m_deviceActions, *new PortWatcher(&m_frame.window)));
    // The new views have missed that.
    Q_EMIT m_document.changed(Change::Any);
}

void Workspaces::addInterfacePages()
{
    QAction *play = m_editor->player().action();
    const QList<QAction *> trailing =
        m_switches + QList<QAction *>{nullptr, m_deviceActions->live, m_exchange->exportAction()};
    m_flow =
        new FlowWorkspace(m_document, m_edits->historyActions() + QList<QAction *>{nullptr, play}, trailing);
    addWidget(m_flow);
    connect(m_flow, &FlowWorkspace::editorWanted, m_switches[ScreensSwitch], &QAction::trigger);
    m_overview = new OverviewWorkspace(m_document, m_editor->screenActions(),
                                       m_edits->historyActions() + QList<QAction *>{nullptr, play}, trailing);
    addWidget(m_overview);
    connect(m_overview, &OverviewWorkspace::editorWanted, m_switches[ScreensSwitch], &QAction::trigger);
    m_play = new PlayWorkspace(m_document, *m_device, {play}, trailing);
    addWidget(m_play);
    m_texts = new TextsWorkspace(
        m_document, m_edits->historyActions() + separator + m_languages->barActions(), m_switches);
    addWidget(m_texts);
    connect(m_texts, &TextsWorkspace::editorWanted, m_switches[ScreensSwitch], &QAction::trigger);
    connect(m_languages, &LanguageActions::screensWanted, m_switches[ScreensSwitch], &QAction::trigger);
    QMenu *texts = addMenuBefore(tr("Te&xts"), m_frame.helpMenu);
    addAll(*texts, m_languages->menuActions());
    texts->menuAction()->setVisible(false);
    connect(this, &Workspaces::pageChanged, texts,
            [this, texts] { texts->menuAction()->setVisible(m_isOnShow && currentWidget() == m_texts); });
    const QList<QAction *> views = m_frame.viewMenu.actions();
    m_frame.viewMenu.insertActions(views.value(views.indexOf(play) + 1), m_play->menuActions());
}

void Workspaces::addSwitches()
{
    auto *group = new QActionGroup(this);
    const QList<ActionSpec> specs{{"showScreens", tr("&Screens"), {}, {"Ctrl+1"}},
                                  {"showFonts", tr("Fo&nts"), {}, {"Ctrl+2"}},
                                  {"showPictures", tr("Pictures"), {}, {"Ctrl+5"}}};
    for (const Workspace workspace : {Workspace::Screens, Workspace::Fonts, Workspace::Pictures}) {
        group->addAction(makeToggle(this, specs[int(workspace)], [this, workspace](bool) {
            const Element *item = m_document.item();
            const int used = item ? indexOfName(m_document.project().fonts, item->onDots().font) : -1;
            m_document.moveFocus([&](Focus &focus) {
                focus.workspace = workspace;
                focus.fonts.font = used >= 0 ? used : focus.fonts.font;
            });
            if (!isEditing())
                showProject();
            else
                m_editor->canvas().setFocus();
        }));
    }
    group->addAction(makeToggle(this, {"showInspector", tr("Inspe&ct"), {}, {"Ctrl+3"}},
                                [this](bool) { showInspector(); }));
    group->addAction(
        makeToggle(this, {"showFlow", tr("Flo&w"), {}, {"Ctrl+4"}}, [this](bool) { showFlow(); }));
    group->addAction(makeToggle(this, {"textsSwitch", tr("Texts")}, [this](bool) { showTexts(); }));
    group->addAction(makeToggle(this, {"overviewSwitch", tr("Overview")}, [this](bool) { showOverview(); }));
    m_switches = group->actions();
    m_overviewEntry =
        makeAction(this, {"showOverview", tr("O&verview of All Screens"), "overview", {"Ctrl+7"}},
                   [this] { showOverview(); });
    m_switches[OverviewSwitch]->setToolTip(m_overviewEntry->toolTip());
    m_editor->screensPanel().addButton(m_overviewEntry);
    connect(this, &Workspaces::pageChanged, this,
            [this] { m_switches[OverviewSwitch]->setVisible(m_switches[OverviewSwitch]->isChecked()); });
    m_textsEntry =
        makeAction(this, {"showTexts", tr("Te&xts and Languages"), {}, {"Ctrl+6"}}, [this] { showTexts(); });
    m_switches[TextsSwitch]->setToolTip(m_textsEntry->toolTip());
    const auto offerTexts = [this] {
        m_switches[TextsSwitch]->setVisible(m_document.project().languages.size() > 1 ||
                                            (m_texts && currentWidget() == m_texts));
    };
    m_document.follow(Change::Languages, this, offerTexts);
    connect(this, &Workspaces::pageChanged, this, offerTexts);
    offerTexts();
    connect(&m_document.notices(), &Notices::textWanted, this, [this](const TextKey &key) {
        showTexts();
        m_texts->showText(key);
    });
    m_document.follow(Change::Surface, this, [this] {
        if (isEditing() && currentWidget() != pageOfDocument())
            showProject();
    });
    const auto offerPictures = [this] {
        m_switches[PicturesSwitch]->setVisible(m_document.config().traits().hasPixels);
    };
    m_document.follow(Change::Module, this, offerPictures);
    offerPictures();
}

void Workspaces::addMenus()
{
    insertAll(m_frame.fileMenu, m_exchange->menuActions() + separator, 1);
    m_needEditor += m_exchange->menuActions();

    auto *panels = new QMenu(tr("&Panels"), &m_frame.viewMenu);
    addAll(*panels, m_editor->panels().menuActions());
    const QList<QAction *> views = m_editor->zoomActions() + separator + m_editor->dotActions() +
                                   m_editor->viewActions() + QList<QAction *>{nullptr, panels->menuAction()};
    insertAll(m_frame.viewMenu,
              m_switches.first(TextsSwitch) + QList{m_textsEntry, m_overviewEntry} + separator +
                  m_languages->viewActions() + separator + views,
              int(m_frame.viewMenu.actions().size()));
    m_needEditor += views + m_languages->viewActions();
    m_needEditor.removeAll(nullptr);
    m_needEditor.removeOne(m_editor->player().action());

    QAction *find = makeAction(this, {"find", tr("&Find and Replace…"), "search", {"Ctrl+F"}}, [this] {
        finishBuilding();
        m_editor->panels().beginSearch();
    });
    m_document.follow(Change::Surface, this,
                      [this, find] { find->setVisible(m_document.focus().workspace == Workspace::Screens); });
    QMenu *edit = addEditorMenu(tr("&Edit"), m_edits->menuActions() + separator + QList{find});
    m_frame.window.menuBar()->insertMenu(m_frame.viewMenu.menuAction(), edit);
    addWorkMenus();
    QAction *pointer = (new KeyboardPointer(m_editor->canvas(), m_document, *m_tools))->action();
    addEditorMenu(tr("&Tools"), m_tools->actions() + QList<QAction *>{nullptr, pointer});
    addEditorMenu(tr("&Device"), m_deviceActions->menuActions());
}

void Workspaces::addWorkMenus()
{
    const auto on = [this](Workspace workspace) {
        return [this, workspace] { return m_document.focus().workspace == workspace; };
    };
    const auto onScreens = on(Workspace::Screens);
    const auto onGraphics = [this, onScreens] {
        return onScreens() && m_document.config().traits().hasPixels;
    };
    const ItemActions &items = m_tools->itemTool().actions();
    const auto *shared = new SharedActions(m_document, &m_frame.window);
    addEditorMenu(tr("&Screen"),
                  m_editor->screenActions().editActions() + separator +
                      m_editor->screenActions().stepActions() + separator + shared->screenActions() +
                      separator + shared->selectionActions(),
                  onScreens);
    addEditorMenu(tr("&Layer"), m_editor->layerActions(), onGraphics);
    QAction *library =
        makeAction(this, {"placeFromLibrary", tr("Place an &Icon or a Named Picture…"), "icons"},
                   [this] { placeLinks(m_document, chooseFromLibrary(m_document.project(), this)); });
    auto *align = new QMenu(tr("&Align"), this);
    addAll(*align, items.alignActions());
    auto *guides = new QMenu(tr("Guide&s"), this);
    addAll(*guides, items.guideActions());
    const QList<QAction *> arranging = items.orderActions() +
                                       QList<QAction *>{align->menuAction(), guides->menuAction(), nullptr} +
                                       items.groupActions() + QList<QAction *>{nullptr, items.mergeAction()};
    addEditorMenu(tr("&Item"), QList{library} + separator + arranging, onGraphics);

    auto *context = new QMenu(this);
    context->setObjectName("itemContextMenu");
    addAll(*context, m_edits->clipboardActions() + separator + arranging + separator +
                         shared->selectionActions() + separator +
                         QList{library, shared->screenActions().last()});
    connect(&m_tools->itemTool(), &ItemTool::menuWanted, context,
            [context] { context->popup(QCursor::pos()); });
    addEditorMenu(tr("F&rame"), m_editor->frameActions(), onGraphics);
    addEditorMenu(tr("&Glyph"), m_editor->glyphActions(), onScreens);
    m_fontMenu = addEditorMenu(tr("F&ont"), {}, on(Workspace::Fonts));
    m_pictureMenu = addEditorMenu(tr("Pi&cture"), {}, on(Workspace::Pictures));
}

QMenu *Workspaces::addMenuBefore(const QString &title, QMenu &next)
{
    auto *menu = new QMenu(title, m_frame.window.menuBar());
    m_frame.window.menuBar()->insertMenu(next.menuAction(), menu);
    return menu;
}

QMenu *Workspaces::addEditorMenu(const QString &title, const QList<QAction *> &actions,
                                 const std::function<bool()> &applies)
{
    QMenu *menu = addMenuBefore(title, m_frame.helpMenu);
    addAll(*menu, actions);
    const auto follow = [this, menu, applies] {
        menu->menuAction()->setVisible(isEditing() && (!applies || applies()));
    };
    m_document.follow(Change::Module | Change::Surface, this, follow);
    connect(this, &Workspaces::pageChanged, this, follow);
    return menu;
}

void Workspaces::addToolBar()
{
    m_toolBar = m_frame.window.addToolBar(tr("Tools"));
    m_toolBar->setObjectName("mainToolBar");
    FlatStyle::setLook(*m_toolBar, FlatStyle::RuledBelow);
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    addAll(*m_toolBar, m_frame.fileButtons + separator + m_edits->historyActions() + separator +
                           m_tools->actions() + QList{m_exchange->placePictureAction()} + separator +
                           m_editor->zoomActions() + m_editor->viewActions());
    auto *stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(stretch);
    addAll(*m_toolBar, m_switches + separator);
    addAll(*m_toolBar, {m_deviceActions->live, m_exchange->exportAction()});
    fitToolBar();
    // This waits until every action has followed the same change.
    m_document.follow(Change::Module | Change::Surface | Change::Languages, this, [this] {
        QTimer::singleShot(0, m_toolBar, [this] {
            collapseSeparators(*m_toolBar);
            fitToolBar();
        });
    });
}

/// Where the bar is too long, its last two buttons give up their words in turn, rather than leave it.
void Workspaces::fitToolBar()
{
    QList<QToolButton *> buttons;
    for (QAction *action : {m_deviceActions->live, m_exchange->exportAction()}) {
        buttons.append(qobject_cast<QToolButton *>(m_toolBar->widgetForAction(action)));
        buttons.last()->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    for (QToolButton *button : std::as_const(buttons)) {
        if (m_toolBar->sizeHint().width() > m_frame.window.width())
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
}

void Workspaces::resizeEvent(QResizeEvent *event)
{
    QStackedWidget::resizeEvent(event);
    fitToolBar();
}

/// It is null for a page that is not built yet.
QWidget *Workspaces::pageOfDocument() const
{
    return std::array<QWidget *, 3>{m_editor, m_fonts, m_pictures}.at(size_t(m_document.focus().workspace));
}

void Workspaces::showProject()
{
    const Workspace workspace = m_document.focus().workspace;
    if (!pageOfDocument())
        finishBuilding();
    switch (workspace) {
    case Workspace::Screens: m_editor->takeStageBack(); break;
    case Workspace::Fonts: m_fonts->takeStage(m_editor->stage()); break;
    case Workspace::Pictures: m_pictures->takeStage(m_editor->stage()); break;
    }
    m_switches[int(workspace)]->setChecked(true);
    showPage(pageOfDocument());
    m_editor->canvas().setFocus();
    // How far the canvas can scroll depends on the size that it has here.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    m_editor->canvas().restoreViewpoint();
}

void Workspaces::showInspector()
{
    finishBuilding();
    m_switches[InspectorSwitch]->setChecked(true);
    showPage(m_inspector);
}

void Workspaces::showFlow()
{
    finishBuilding();
    m_switches[FlowSwitch]->setChecked(true);
    showPage(m_flow);
    m_document.moveFocus([this](Focus &focus) {
        focus.workspace = Workspace::Screens;
        focus.screen = m_document.screenToRun();
    });
    m_flow->setFocus();
}

void Workspaces::showTexts()
{
    finishBuilding();
    m_document.moveFocus([](Focus &focus) { focus.workspace = Workspace::Screens; });
    m_switches[TextsSwitch]->setChecked(true);
    showPage(m_texts);
    m_texts->setFocus();
}

void Workspaces::showOverview()
{
    finishBuilding();
    m_document.moveFocus([](Focus &focus) { focus.workspace = Workspace::Screens; });
    m_switches[OverviewSwitch]->setChecked(true);
    showPage(m_overview);
    m_overview->setFocus();
}

/// The switch that is checked meanwhile is the way back.
void Workspaces::togglePlay(bool wanted)
{
    finishBuilding();
    if (!wanted) {
        m_play->stop();
        if (m_isOnShow && currentWidget() == m_play)
            m_switches[m_switches[FlowSwitch]->isChecked()       ? FlowSwitch
                       : m_switches[OverviewSwitch]->isChecked() ? OverviewSwitch
                                                                 : ScreensSwitch]
                ->trigger();
        return;
    }
    try {
        m_document.cancelGesture();
        m_play->start();
        showPage(m_play);
        m_play->setFocus();
    } catch (const Error &error) {
        m_editor->player().action()->setChecked(false);
        m_document.notices().remark(error.message());
    }
}

void Workspaces::inspectFile(const QString &path)
{
    showInspector();
    m_inspector->sources().openFile(path);
}

void Workspaces::showPage(QWidget *page)
{
    // Panels do not return to their sizes after a change of room, so theirs must be final before they show.
    if (page == pageOfDocument())
        showBars(true);
    setCurrentWidget(page);
    setOnShow(true);
    Q_EMIT wanted();
}

void Workspaces::showBars(bool shown)
{
    m_toolBar->setVisible(shown);
    m_status->setVisible(shown);
    if (m_frame.window.isVisible())
        m_frame.window.layout()->activate();
}

bool Workspaces::isEditing() const
{
    return m_isOnShow &&
           (currentWidget() == m_editor || currentWidget() == m_fonts || currentWidget() == m_pictures);
}

void Workspaces::setOnShow(bool isOnShow)
{
    m_isOnShow = isOnShow;
    showBars(isEditing());
    for (QAction *action : std::as_const(m_needEditor))
        action->setEnabled(isEditing());
    for (const Switch one :
         {ScreensSwitch, FontsSwitch, PicturesSwitch, FlowSwitch, TextsSwitch, OverviewSwitch})
        m_switches[one]->setEnabled(isOnShow && m_files.hasProject());
    for (QAction *entry : {m_textsEntry, m_overviewEntry})
        entry->setEnabled(isOnShow && m_files.hasProject());
    Player &player = m_editor->player();
    if (player.playsInterface() && !(isOnShow && currentWidget() == m_play))
        player.action()->setChecked(false);
    player.action()->setEnabled(isOnShow && currentWidget() != m_inspector);
    const bool showsScreens = isOnShow && currentWidget() != m_inspector && currentWidget() != m_fonts;
    m_exchange->exportAsAction()->setEnabled(isEditing() || showsScreens);
    m_exchange->documentAction()->setEnabled(showsScreens && m_files.hasProject());
    m_exchange->exportAction()->setEnabled(showsScreens || (isEditing() && m_document.font()));
    Q_EMIT pageChanged();
}

void Workspaces::takeDroppedFiles(const QStringList &paths, QPoint globalPlace)
{
    m_exchange->takeFiles(paths, m_editor->canvas().dotAtGlobal(globalPlace));
}

void Workspaces::saveLayout() const
{
    m_editor->panels().saveLayout();
}

} // namespace lcd

#include "widgets/window/editor_panels.h"

#include "widgets/controls/focus_order.h"
#include "widgets/controls/panel_dock.h"
#include "widgets/controls/property_form.h"
#include "widgets/look/icons.h"
#include "widgets/panels/find_panel.h"
#include "widgets/panels/interface/variables_panel.h"
#include "widgets/panels/problems_panel.h"
#include "widgets/panels/screens/screens_panel.h"
#include "widgets/window/properties_tabs.h"

#include <QGuiApplication>
#include <QLayout>
#include <QMainWindow>
#include <QSettings>

namespace lcd {
namespace {

/// A remembered layout of other panels is not used.
constexpr int layoutVersion = 4;

void reveal(QDockWidget *dock)
{
    dock->show();
    dock->raise();
}

/// A panel that the user has closed stays so.
void bringForward(QDockWidget *dock)
{
    if (!dock->isHidden() && dock->visibleRegion().isEmpty())
        dock->raise();
}

} // namespace

EditorPanels::EditorPanels(Document &document, ToolBox &tools, QMainWindow &editor, const Given &given)
    : QObject(&editor), m_document(document), m_tools(tools), m_editor(editor), m_screens(given.screens),
      m_properties(new PropertiesTabs(document)), m_problems(new ProblemsPanel(document)),
      m_screensDock(add("screensDock", tr("Screens"), given.screens)),
      m_paletteDock(add("paletteDock", tr("Characters"), given.characters)),
      m_layersDock(add("layersDock", tr("Layers"), given.layers)),
      m_propertiesDock(add("propertiesDock", tr("Properties"), m_properties)),
      m_glyphsDock(add("glyphsDock", tr("Glyphs"), given.glyphs)),
      m_variablesDock(add("variablesDock", tr("Variables"), nullptr)),
      m_deviceDock(add("deviceDock", tr("Device"), nullptr)),
      m_problemsDock(add("problemsDock", tr("Problems"), m_problems)),
      m_findDock(add("findDock", tr("Find"), nullptr)),
      m_problemsAction(makeAction(this, {"toggleProblems", tr("Problems")}, [this] {
          m_problemsDock->visibleRegion().isEmpty() ? reveal(m_problemsDock) : m_problemsDock->hide();
      }))
{
    editor.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    editor.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    placeDocks();
    m_foldingTimer.setSingleShot(true);
    m_foldingTimer.callOnTimeout(this, &EditorPanels::foldProblems);
    connect(m_problems, &ProblemsPanel::changed, this, &EditorPanels::followProblems);
    connect(&document.history(), &QUndoStack::indexChanged, this, [this] {
        if (m_foldingTimer.isActive())
            m_foldingTimer.start(0);
    });
    followProblems(0, 0);

    connect(m_problems, &ProblemsPanel::memoryMapWanted, this, [this] {
        reveal(m_propertiesDock);
        m_properties->showMemory();
    });
    const Notices &notices = document.notices();
    connect(&notices, &Notices::propertiesWanted, this, [this] { bringForward(m_propertiesDock); });
    connect(&notices, &Notices::keyWanted, this, [this] { bringForward(m_propertiesDock); });
    connect(&tools, &ToolBox::changed, this, &EditorPanels::followTool);
    document.follow(Change::Selection | Change::CurrentScreen, this, &EditorPanels::followSelection);
    document.follow(Change::Module, this, [this] {
        if (m_offersLayers != m_document.config().traits().hasPixels)
            showUsualPanels();
    });
    connect(&document, &Document::replaced, this, [this] {
        showUsualPanels();
        m_findDock->hide();
        if (m_deviceDock->visibleRegion().isEmpty())
            showUsualTask();
        fitScreens(true);
    });
    document.follow(Change::Screens, this, [this, count = qsizetype(0)]() mutable {
        if (std::exchange(count, m_document.project().screens.size()) < m_document.project().screens.size())
            fitScreens(false);
    });
}

QDockWidget *EditorPanels::add(const QString &id, const QString &title, QWidget *panel)
{
    m_docks.append(new PanelDock(id, title, panel));
    return m_docks.last();
}

void EditorPanels::finishBuilding(QWidget *devicePanel)
{
    m_deviceDock->setWidget(scrolling(devicePanel));
    auto *variables = new VariablesPanel(m_document);
    m_variablesDock->setWidget(variables);
    connect(&m_document.notices(), &Notices::variablesWanted, this, [this, variables] {
        reveal(m_variablesDock);
        variables->offerName();
    });
    m_find = new FindPanel(m_document);
    m_findDock->setWidget(m_find);
    connect(&m_document.notices(), &Notices::usesWanted, this, [this](const Asset &asset) {
        m_document.moveFocus([](Focus &focus) { focus.workspace = Workspace::Screens; });
        revealFindPanel();
        m_find->showUsesOf(asset);
    });
    m_properties->finishBuilding();
}

void EditorPanels::revealDevicePanel()
{
    reveal(m_deviceDock);
    m_deviceDock->findChild<QWidget *>("devicePanel")->setFocus();
}

void EditorPanels::revealFindPanel()
{
    if (m_findDock->isHidden()) {
        m_findDock->show();
        m_editor.resizeDocks({m_findDock}, {m_editor.height() * 3 / 8}, Qt::Vertical);
    }
    m_findDock->raise();
}

void EditorPanels::beginSearch()
{
    revealFindPanel();
    m_find->beginSearch();
}

QList<QAction *> EditorPanels::menuActions()
{
    QList<QAction *> actions;
    for (const QDockWidget *dock : std::as_const(m_docks))
        actions.append(dock->toggleViewAction());
    return actions + QList<QAction *>{
                         nullptr,
                         makeAction(this, {"nextPanel", tr("&Next Panel"), {}, {"F9"}},
                                    [this] { focusNextPanel(*m_editor.window()); }),
                         makeAction(this, {"resetLayout", tr("&Reset Layout")}, [this] { resetLayout(); })};
}

void EditorPanels::placeDocks()
{
    const auto stack = [this](Qt::DockWidgetArea area, const QList<QDockWidget *> &tabs) {
        for (QDockWidget *dock : tabs) {
            m_editor.addDockWidget(area, dock);
            dock->show();
            if (dock != tabs.first())
                m_editor.tabifyDockWidget(tabs.first(), dock);
        }
    };
    stack(Qt::LeftDockWidgetArea, {m_screensDock});
    stack(Qt::LeftDockWidgetArea, {m_paletteDock, m_layersDock});
    stack(Qt::RightDockWidgetArea, {m_propertiesDock, m_glyphsDock, m_variablesDock, m_deviceDock});
    stack(Qt::BottomDockWidgetArea, {m_problemsDock, m_findDock});
}

void EditorPanels::resetLayout()
{
    placeDocks();
    m_editor.resizeDocks({m_screensDock, m_paletteDock, m_propertiesDock}, {280, 280, 326}, Qt::Horizontal);
    fitScreens(true);

    m_findDock->hide();
    m_isUnfolded.reset();
    foldProblems();
    showUsualPanels();
    m_propertiesDock->raise();
}

void EditorPanels::restoreLayout()
{
    if (std::exchange(m_isLaidOut, true))
        return;
    if (!m_editor.restoreState(QSettings().value("window/panels").toByteArray(), layoutVersion))
        resetLayout();
    m_findDock->hide();
    m_isUnfolded.reset();
    foldProblems();
    showUsualPanels();
    showUsualTask();
    fitScreens(true);
}

void EditorPanels::saveLayout() const
{
    if (m_isLaidOut)
        QSettings().setValue("window/panels", m_editor.saveState(layoutVersion));
}

void EditorPanels::showUsualPanels()
{
    if (!m_isLaidOut)
        return;
    const bool hasPixels = m_document.config().traits().hasPixels;
    m_offersLayers = hasPixels;
    m_layersDock->setVisible(hasPixels);
    m_layersDock->toggleViewAction()->setVisible(hasPixels);
    (hasPixels ? m_layersDock : m_paletteDock)->raise();
}

/// Someone who starts on a character module most likely wants a glyph.
void EditorPanels::showUsualTask()
{
    const bool isSimple =
        !m_document.config().traits().hasPixels && !m_document.preview().composer().scene().isInteractive();
    (isSimple ? m_glyphsDock : m_propertiesDock)->raise();
}

/// The list takes what its screens need, up to a share, and leaves the rest to the panel below it. That is
/// known only once the window has been laid out.
void EditorPanels::fitScreens(bool mayShrink)
{
    QTimer::singleShot(0, this, [this, mayShrink] {
        QDockWidget *below = m_layersDock->visibleRegion().isEmpty() ? m_paletteDock : m_layersDock;
        if (!m_screens->isVisible() || !below->isVisible() || below->x() != m_screensDock->x())
            return;
        const int both = m_screensDock->height() + below->height();
        const int wanted = std::clamp(m_screens->wantedHeight() + m_screensDock->titleBarWidget()->height(),
                                      both / 4, both * 3 / 5);
        if (mayShrink || wanted > m_screensDock->height())
            m_editor.resizeDocks({m_screensDock, below}, {wanted, m_editor.height() - wanted}, Qt::Vertical);
    });
}

void EditorPanels::followSelection()
{
    const Focus &focus = m_document.focus();
    const Focus before = std::exchange(m_followedFocus, focus);
    if ((focus.field >= 0 && focus.field != before.field) ||
        (!focus.items.isEmpty() && focus.items != before.items))
        bringForward(m_propertiesDock);
    else if (focus.screen == before.screen && focus.caret != before.caret && !focus.hasSelection() &&
             m_document.glyph() &&
             m_document.screen().cells.at(focus.caret).glyph == m_document.glyph()->name)
        bringForward(m_glyphsDock);
}

void EditorPanels::followTool()
{
    const Tool &tool = m_tools.current();
    // A layer's own button chooses a tool too, and must not take the panel from under the pointer.
    if (std::exchange(m_followedTool, &tool) != &tool && m_document.focus().workspace == Workspace::Screens &&
        !m_layersDock->underMouse())
        bringForward(tool.layer() == Layer::Text ? m_paletteDock : m_layersDock);
}

void EditorPanels::followProblems(int errors, int warnings)
{
    const int count = errors + warnings;
    m_hasProblems = count > 0;
    m_problemsDock->setWindowTitle(m_hasProblems ? tr("Problems (%1)").arg(count) : tr("Problems"));
    m_problemsAction->setText(m_hasProblems ? m_problemsDock->windowTitle() : tr("No problems"));
    m_problemsAction->setIcon(themedIcon(errors > 0 ? "error" : m_hasProblems ? "warning" : "good"));
    m_foldingTimer.start(0);
}

/// The canvas changes its size by this, and so must not be under a drag.
void EditorPanels::foldProblems()
{
    if (!m_isLaidOut)
        return;
    if (m_document.hasGesture() || QGuiApplication::mouseButtons() != Qt::NoButton) {
        m_foldingTimer.start(100);
        return;
    }
    if (std::exchange(m_isUnfolded, m_hasProblems) != m_hasProblems)
        m_problemsDock->setVisible(m_hasProblems);
    if (m_problemsDock->isHidden() || !m_findDock->isHidden())
        return;
    m_editor.layout()->activate();
    const int wanted = std::min(m_problems->wantedHeight() + m_problemsDock->titleBarWidget()->height(),
                                m_editor.height() / 3);
    if (wanted > m_problemsDock->height())
        m_editor.resizeDocks({m_problemsDock}, {wanted}, Qt::Vertical);
}

} // namespace lcd

#include "widgets/window/editor.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/focus_order.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel_dock.h"
#include "widgets/controls/property_form.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/panels/frame_bar.h"
#include "widgets/panels/glyphs_panel.h"
#include "widgets/panels/interface/variables_panel.h"
#include "widgets/panels/language_box.h"
#include "widgets/panels/layers_panel.h"
#include "widgets/panels/palette_panel.h"
#include "widgets/panels/problems_panel.h"
#include "widgets/panels/screens_panel.h"
#include "widgets/panels/slot_meter.h"
#include "widgets/tools/text_tool.h"
#include "widgets/tools/tool_options_bar.h"
#include "widgets/window/edit_actions.h"
#include "widgets/window/player.h"
#include "widgets/window/properties_tabs.h"

#include <QKeyEvent>
#include <QSettings>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace lcd {
namespace {

/// A remembered layout of other panels is not used.
constexpr int layoutVersion = 3;

} // namespace

Editor::Editor(Document &document, ToolBox &tools, const EditActions &edits, QWidget *parent)
    : QMainWindow(parent), m_document(document), m_canvas(new Canvas(document, tools)), m_stage(new QWidget),
      m_screens(new ScreensPanel(document)), m_glyphs(new GlyphsPanel(document, tools)),
      m_layers(new LayersPanel(document, tools)), m_frames(new FrameBar(document)),
      m_player(new Player(document, this))
{
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::PreventContextMenu);
    // It lies over the canvas, which must not move under a stroke.
    auto *banner = new Banner;
    QVBoxLayout *overCanvas = makeTightColumn(m_canvas->viewport());
    overCanvas->addWidget(banner);
    overCanvas->addStretch();
    connect(edits.historyActions().first(), &QAction::triggered, banner, &QWidget::hide);
    connect(&document.notices(), &Notices::posted, banner, &Banner::showMessage);
    connect(&document, &Document::replaced, banner, &QWidget::hide);
    setCentralWidget(new QWidget);
    QVBoxLayout *column = makeTightColumn(m_stage);
    auto *options = new ToolOptionsBar(document, tools, edits.textActions());
    auto *languages = new LanguageBox(document);
    connect(languages, &QComboBox::activated, m_canvas, qOverload<>(&QWidget::setFocus));
    const auto offerLanguages = [&document, action = options->addWidget(languages)] {
        action->setVisible(LanguageBox::isWanted(document));
    };
    document.follow(Change::Languages | Change::CurrentLanguage | Change::Surface, this, offerLanguages);
    offerLanguages();
    column->addWidget(options);
    column->addWidget(m_canvas, 1);
    makeTightColumn(centralWidget())->addWidget(makeBottomBar());
    takeStageBack();
    addPanels(document, tools);
    addViewActions(document);
    document.follow(Change::Module, this, &Editor::offerLayers);
    // Later, so that the click that asks for it ends first.
    connect(
        &tools, &ToolBox::pictureDialogWanted, this, [this] { reworkPicture(m_document, this); },
        Qt::QueuedConnection);
}

void Editor::takeStageBack()
{
    static_cast<QBoxLayout *>(centralWidget()->layout())->insertWidget(0, m_stage, 1);
}

QWidget *Editor::makeBottomBar()
{
    auto *bar = new QStackedWidget;
    bar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    bar->addWidget(new SlotMeter(m_document));
    bar->addWidget(m_frames);
    const auto follow = [this, bar] {
        const bool isAnimated =
            m_document.config().traits().hasPixels && m_document.screen().frames.size() > 1;
        bar->setCurrentIndex(isAnimated || !m_document.config().traits().hasTextLayer ||
                                     m_document.layerView().current == Layer::Graphics
                                 ? 1
                                 : 0);
    };
    m_document.follow(Change::Module | Change::Screens | Change::CurrentScreen | Change::LayerView, this,
                      follow);
    // In the glyph editor, that key is for the onion skin of glyphs.
    m_frames->onionSkinAction()->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    centralWidget()->addAction(m_frames->onionSkinAction());
    return bar;
}

void Editor::offerLayers()
{
    const bool hasPixels = m_document.config().traits().hasPixels;
    if (!m_isLaidOut || std::exchange(m_offersLayers, hasPixels) == hasPixels)
        return;
    const bool showsDevice = !m_deviceDock->visibleRegion().isEmpty();
    m_layersDock->setVisible(hasPixels);
    m_layersDock->toggleViewAction()->setVisible(hasPixels);
    QWidget *usual = hasPixels ? m_layersDock : m_glyphs->parentWidget();
    (showsDevice ? m_deviceDock : usual)->raise();
}

const QList<QAction *> &Editor::layerActions() const
{
    return m_layers->menuActions();
}

const QList<QAction *> &Editor::frameActions() const
{
    return m_frames->menuActions();
}

const QList<QAction *> &Editor::screenActions() const
{
    return m_screens->menuActions();
}

const QList<QAction *> &Editor::glyphActions() const
{
    return m_glyphs->menuActions();
}

QDockWidget *Editor::addPanel(const QString &id, const QString &title, QWidget *panel,
                              Qt::DockWidgetArea area)
{
    auto *dock = new PanelDock(id, title, panel);
    addDockWidget(area, dock);
    m_docks.append({dock, area});
    return dock;
}

void Editor::addPanels(Document &document, ToolBox &tools)
{
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    m_properties = new PropertiesTabs(document);
    connect(m_screens, &ScreensPanel::screenReady, m_canvas, qOverload<>(&QWidget::setFocus));
    auto *palette = new PalettePanel(document, tools);
    connect(m_glyphs, &GlyphsPanel::iconsWanted, palette, &PalettePanel::browseIcons);
    auto *problems = new ProblemsPanel(document);

    addPanel("screensDock", tr("Screens"), m_screens, Qt::LeftDockWidgetArea);
    addPanel("propertiesDock", tr("Properties"), m_properties, Qt::LeftDockWidgetArea);
    addPanel("paletteDock", tr("Characters"), palette, Qt::RightDockWidgetArea);
    addPanel("glyphsDock", tr("Glyphs"), m_glyphs, Qt::RightDockWidgetArea);
    QDockWidget *problemsDock = addPanel("problemsDock", tr("Problems"), problems, Qt::BottomDockWidgetArea);
    m_variablesDock = addPanel("variablesDock", tr("Variables"), nullptr, Qt::RightDockWidgetArea);
    m_layersDock = addPanel("layersDock", tr("Layers"), m_layers, Qt::RightDockWidgetArea);
    m_deviceDock = addPanel("deviceDock", tr("Device"), nullptr, Qt::RightDockWidgetArea);
    connect(problems, &ProblemsPanel::memoryMapWanted, m_properties, &PropertiesTabs::showMemory);
    connect(problems, &ProblemsPanel::countChanged, this, [problemsDock](int count) {
        problemsDock->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    connect(problems, &ProblemsPanel::cellShown, this, [&tools] { tools.choose(tools.textTool()); });
}

void Editor::finishBuilding(QWidget *devicePanel)
{
    m_deviceDock->setWidget(scrolling(devicePanel));
    auto *variables = new VariablesPanel(m_document);
    m_variablesDock->setWidget(variables);
    connect(&m_document.notices(), &Notices::variablesWanted, this, [this, variables] {
        m_variablesDock->show();
        m_variablesDock->raise();
        variables->offerName();
    });
    m_properties->finishBuilding();
}

void Editor::revealDevicePanel()
{
    m_deviceDock->show();
    m_deviceDock->raise();
    m_deviceDock->findChild<QWidget *>("devicePanel")->setFocus();
}

void Editor::addViewActions(Document &document)
{
    m_zoomActions = m_canvas->makeZoomActions();
    QAction *offGlass = makeToggle(this, {"offGlass", tr("Off-Glass &RAM"), "off-glass", {"Ctrl+Shift+O"}},
                                   [&document](bool on) { document.preview().showOffGlass(on); });
    offGlass->setToolTip(tr("Show and edit the display RAM beyond the edge of the glass (Ctrl+Shift+O)"));
    const auto offerOffGlass = [&document, offGlass] {
        offGlass->setVisible(document.surface().traits().hasLayers &&
                             document.preview().composer().family().memoryCells() !=
                                 document.config().cells());
    };
    document.follow(Change::Module | Change::Surface, this, offerOffGlass);
    QAction *play = m_player->action();
    connect(play, &QAction::toggled, m_canvas, &Canvas::setResponseShown);
    m_dotActions = {makeToggle(this, {"dotGrid", tr("&Dot Grid"), {}, {"Ctrl+Shift+G"}},
                               [this](bool on) { m_canvas->setDotGridShown(on); }),
                    makeToggle(this, {"trueShape", tr("True Dot S&hape")},
                               [this](bool on) { m_canvas->setTrueShapeShown(on); })};
    m_viewActions = {makeToggle(this, {"cellGrid", tr("Cell &Grid"), "grid", {"Ctrl+G"}},
                                [this](bool on) { m_canvas->setCellGridShown(on); }),
                     offGlass, nullptr, play};
    document.follow(Change::Surface, this, [this, play] {
        for (QAction *action : {m_viewActions.first(), play})
            action->setVisible(m_document.surface().traits().hasLayers);
        m_canvas->setCellGridShown(m_viewActions.first()->isVisible() && m_viewActions.first()->isChecked());
        if (!play->isVisible() && play->isChecked())
            play->setChecked(false);
    });
}

QList<QAction *> Editor::panelActions()
{
    QList<QAction *> actions;
    for (const auto &[dock, area] : std::as_const(m_docks))
        actions.append(dock->toggleViewAction());
    return actions + QList<QAction *>{
                         nullptr,
                         makeAction(this, {"nextPanel", tr("&Next Panel"), {}, {"F9"}},
                                    [this] { focusNextPanel(*window()); }),
                         makeAction(this, {"resetLayout", tr("&Reset Layout")}, [this] { resetLayout(); })};
}

void Editor::resetLayout()
{
    QList<QDockWidget *> docks;
    for (const auto &[dock, area] : std::as_const(m_docks)) {
        addDockWidget(area, dock);
        dock->show();
        docks.append(dock);
    }
    auto *glyphsDock = qobject_cast<QDockWidget *>(m_glyphs->parentWidget());
    for (QDockWidget *tab : {m_variablesDock, m_layersDock, m_deviceDock}) {
        docks.removeOne(tab);
        tabifyDockWidget(glyphsDock, tab);
    }
    resizeDocks(docks.first(4), {270, 270, 320, 320}, Qt::Horizontal);
    resizeDocks(docks, {height() / 3, height() * 2 / 3, height() / 3, height() * 2 / 3, 100}, Qt::Vertical);
    m_offersLayers.reset();
    offerLayers();
    (m_layersDock->isHidden() ? glyphsDock : m_layersDock)->raise();
}

void Editor::saveLayout() const
{
    if (m_isLaidOut)
        QSettings().setValue("window/panels", saveState(layoutVersion));
}

void Editor::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        m_canvas->setFocus();
    else
        QMainWindow::keyPressEvent(event);
}

void Editor::showEvent(QShowEvent *event)
{
    // Only now is there a size to share out.
    if (!std::exchange(m_isLaidOut, true)) {
        if (!restoreState(QSettings().value("window/panels").toByteArray(), layoutVersion))
            resetLayout();
        m_offersLayers.reset();
        offerLayers();
    }
    QMainWindow::showEvent(event);
}

} // namespace lcd

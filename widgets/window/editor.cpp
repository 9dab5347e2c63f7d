#include "widgets/window/editor.h"

#include "widgets/controls/banner.h"
#include "widgets/controls/panel_dock.h"
#include "widgets/panels/field_properties.h"
#include "widgets/panels/glyphs_panel.h"
#include "widgets/panels/module_properties.h"
#include "widgets/panels/palette_panel.h"
#include "widgets/panels/problems_panel.h"
#include "widgets/panels/screen_properties.h"
#include "widgets/panels/screens_panel.h"
#include "widgets/panels/slot_meter.h"
#include "widgets/tools/text_tool.h"
#include "widgets/tools/tool_options_bar.h"
#include "widgets/window/edit_actions.h"
#include "widgets/window/player.h"

#include <QSettings>
#include <QTabWidget>
#include <QVBoxLayout>

namespace lcd {

Editor::Editor(Document &document, ToolBox &tools, const EditActions &edits, QWidget *parent)
    : QMainWindow(parent), m_canvas(new Canvas(document, tools)), m_screens(new ScreensPanel(document)),
      m_glyphs(new GlyphsPanel(document, tools))
{
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::PreventContextMenu);
    // It lies over the canvas, which must not move under a stroke.
    auto *banner = new Banner;
    QVBoxLayout *overCanvas = makeTightColumn(m_canvas->viewport());
    overCanvas->addWidget(banner);
    overCanvas->addStretch();
    connect(edits.historyActions().first(), &QAction::triggered, banner, &QWidget::hide);
    connect(&document, &Document::notice, banner, &Banner::showMessage);
    connect(&document, &Document::replaced, banner, &QWidget::hide);
    setCentralWidget(new QWidget);
    QVBoxLayout *column = makeTightColumn(centralWidget());
    column->addWidget(new ToolOptionsBar(document, tools, edits.textActions()));
    column->addWidget(m_canvas, 1);
    column->addWidget(new SlotMeter(document));
    addPanels(document, tools);
    addViewActions(document);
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
    auto *properties = new QTabWidget;
    properties->setObjectName("properties");
    properties->addTab(scrolling(new ModuleProperties(document)), tr("Module"));
    properties->addTab(scrolling(new ScreenProperties(document)), tr("Screen"));
    const int fieldTab = properties->addTab(scrolling(new FieldProperties(document)), tr("Field"));
    connect(
        &document, &Document::focusChanged, this, [&document, properties, fieldTab, shown = -1]() mutable {
            if (std::exchange(shown, document.focus().field) != document.focus().field && document.field())
                properties->setCurrentIndex(fieldTab);
        });
    connect(m_screens, &ScreensPanel::screenReady, m_canvas, qOverload<>(&QWidget::setFocus));
    auto *palette = new PalettePanel(document, tools);
    connect(m_glyphs, &GlyphsPanel::iconsWanted, palette, &PalettePanel::browseIcons);
    auto *problems = new ProblemsPanel(document);

    addPanel("screensDock", tr("Screens"), m_screens, Qt::LeftDockWidgetArea);
    addPanel("propertiesDock", tr("Properties"), properties, Qt::LeftDockWidgetArea);
    addPanel("paletteDock", tr("Characters"), palette, Qt::RightDockWidgetArea);
    addPanel("glyphsDock", tr("Glyphs"), m_glyphs, Qt::RightDockWidgetArea);
    QDockWidget *problemsDock = addPanel("problemsDock", tr("Problems"), problems, Qt::BottomDockWidgetArea);
    connect(problems, &ProblemsPanel::countChanged, this, [problemsDock](int count) {
        problemsDock->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    connect(problems, &ProblemsPanel::cellShown, this, [&tools] { tools.choose(tools.textTool()); });
}

void Editor::addViewActions(Document &document)
{
    m_zoomActions = {
        makeAction(this, {"zoomOut", tr("Zoom &Out"), "zoom-out", {"Ctrl+-"}},
                   [this] { m_canvas->zoomOut(); }),
        makeAction(this, {"zoomIn", tr("Zoom &In"), "zoom-in", {"Ctrl++", "Ctrl+="}},
                   [this] { m_canvas->zoomIn(); }),
        makeAction(this, {"zoomToFit", tr("&Fit"), "fit", {"Ctrl+0"}}, [this] { m_canvas->zoomToFit(); })};
    QAction *offGlass = makeToggle(this, {"offGlass", tr("Off-Glass &RAM"), "off-glass", {"Ctrl+Shift+O"}},
                                   [&document](bool on) { document.showOffGlass(on); });
    offGlass->setToolTip(tr("Show and edit the display RAM beyond the edge of the glass (Ctrl+Shift+O)"));
    const auto offerOffGlass = [&document, offGlass] {
        offGlass->setVisible(document.composer().family().memoryCells() != document.setup().cells());
    };
    connect(&document, &Document::changed, this, offerOffGlass);
    QAction *play = (new Player(document, this))->action();
    connect(play, &QAction::toggled, m_canvas, &Canvas::setResponseShown);
    m_viewActions = {makeToggle(this, {"cellGrid", tr("Cell &Grid"), "grid", {"Ctrl+G"}},
                                [this](bool on) { m_canvas->setCellGridShown(on); }),
                     offGlass, nullptr, play};
}

QList<QAction *> Editor::panelActions()
{
    QList<QAction *> actions;
    for (const auto &[dock, area] : std::as_const(m_docks))
        actions.append(dock->toggleViewAction());
    return actions + QList<QAction *>{nullptr, makeAction(this, {"resetLayout", tr("&Reset Layout")},
                                                          [this] { resetLayout(); })};
}

void Editor::resetLayout()
{
    QList<QDockWidget *> docks;
    for (const auto &[dock, area] : std::as_const(m_docks)) {
        addDockWidget(area, dock);
        dock->show();
        docks.append(dock);
    }
    resizeDocks(docks.first(4), {270, 270, 320, 320}, Qt::Horizontal);
    resizeDocks(docks, {height() / 3, height() * 2 / 3, height() / 3, height() * 2 / 3, 100}, Qt::Vertical);
}

void Editor::saveLayout() const
{
    if (m_isLaidOut)
        QSettings().setValue("window/panels", saveState());
}

void Editor::showEvent(QShowEvent *event)
{
    // Only now is there a size to share out.
    if (!std::exchange(m_isLaidOut, true) && !restoreState(QSettings().value("window/panels").toByteArray()))
        resetLayout();
    QMainWindow::showEvent(event);
}

} // namespace lcd

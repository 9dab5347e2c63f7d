#include "widgets/window/editor.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/layouts.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/panels/frame_bar.h"
#include "widgets/panels/glyphs_panel.h"
#include "widgets/panels/language_box.h"
#include "widgets/panels/layers_panel.h"
#include "widgets/panels/palette_panel.h"
#include "widgets/panels/screens/screens_panel.h"
#include "widgets/panels/slot_meter.h"
#include "widgets/tools/text_tool.h"
#include "widgets/tools/tool_options_bar.h"
#include "widgets/window/edit_actions.h"
#include "widgets/window/editor_panels.h"
#include "widgets/window/player.h"

#include <QKeyEvent>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace lcd {

Editor::Editor(Document &document, ToolBox &tools, const EditActions &edits, QWidget *parent)
    : QMainWindow(parent), m_document(document), m_canvas(new Canvas(document, tools)), m_stage(new QWidget),
      m_screenActions(new ScreenActions(document, this)),
      m_screens(new ScreensPanel(document, *m_screenActions)), m_glyphs(new GlyphsPanel(document, tools)),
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

    auto *palette = new PalettePanel(document, tools);
    m_panels = new EditorPanels(document, tools, *this, {m_screens, palette, m_layers, m_glyphs});
    connect(m_glyphs, &GlyphsPanel::iconsWanted, palette, &PalettePanel::browseIcons);
    connect(m_screens, &ScreensPanel::screenReady, this, [this] {
        if (isVisible())
            m_canvas->setFocus();
    });
    connect(&document.notices(), &Notices::textToolWanted, this,
            [&tools] { tools.choose(tools.textTool()); });
    addViewActions(document);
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

const QList<QAction *> &Editor::layerActions() const
{
    return m_layers->menuActions();
}

const QList<QAction *> &Editor::frameActions() const
{
    return m_frames->menuActions();
}

const QList<QAction *> &Editor::glyphActions() const
{
    return m_glyphs->menuActions();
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
    const auto remembered = [this](const ActionSpec &spec, bool isUsual,
                                   const std::function<void(bool)> &show) {
        QAction *action = makeToggle(this, spec, [key = "view/" + spec.id, show](bool on) {
            QSettings().setValue(key, on);
            show(on);
        });
        action->setChecked(QSettings().value("view/" + spec.id, isUsual).toBool());
        show(action->isChecked());
        return action;
    };
    m_dotActions = {remembered({"wholeModule", tr("Whole &Module")}, false,
                               [this](bool on) { m_canvas->setBoardShown(on); }),
                    remembered({"fieldMarks", tr("Field Mar&ks"), {}, {"Ctrl+Shift+M"}}, true,
                               [this](bool on) { m_canvas->setFieldMarksShown(on); }),
                    makeToggle(this, {"dotGrid", tr("&Dot Grid"), {}, {"Ctrl+Shift+G"}},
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

/// Panels come and go by themselves, and Qt crashes if that happens while one of their tabs is being dragged.
void Editor::childEvent(QChildEvent *event)
{
    if (auto *tabs = event->polished() ? qobject_cast<QTabBar *>(event->child()) : nullptr)
        tabs->setMovable(false);
    QMainWindow::childEvent(event);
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
    m_panels->restoreLayout();
    QMainWindow::showEvent(event);
}

} // namespace lcd

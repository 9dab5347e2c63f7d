#include "widgets/panels/layers_panel.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/look/icons.h"
#include "widgets/panels/item_list.h"
#include "widgets/tools/item_tool.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>

namespace lcd {
namespace {

/// Says what the module does with a layer that it does not show.
QString stateOnModule(const Screen &screen, Layer layer)
{
    if (layer != Layer::Text && layer != graphicAreaLayer(screen))
        return LayersPanel::tr("not in this mode");
    return (layer == Layer::Text ? screen.textOn : screen.graphicsOn) ? QString()
                                                                      : LayersPanel::tr("off on the module");
}

} // namespace

LayersPanel::LayersPanel(Document &document, ToolBox &tools, QWidget *parent)
    : QWidget(parent), m_document(document), m_tools(tools)
{
    auto *grid = new QGridLayout;
    grid->setContentsMargins(6, 0, 6, 4);
    grid->setSpacing(1);
    grid->setColumnStretch(1, 1);
    for (const Layer layer : allLayers)
        addLayerRow(*grid, layer);
    addMenuActions();

    const ItemActions &items = tools.itemTool().actions();
    QVBoxLayout *column = makeTightColumn(this);
    column->addLayout(grid);
    column->addWidget(new ItemList(document), 1);
    column->addWidget(
        makeButtonRow(items.orderActions() + QList<QAction *>{items.mergeAction(), nullptr, m_highlight}));
}

void LayersPanel::keepUpToDate(const std::function<void()> &show)
{
    m_document.follow(Change::Module | Change::Screens | Change::CurrentScreen | Change::LayerView, this,
                      show);
    show();
}

QWidget *LayersPanel::makeSwitch(Layer layer, bool LayerView::Flags::*flag, const ActionSpec &off,
                                 const ActionSpec &on)
{
    auto *button = new QToolButton;
    button->setObjectName(off.id + QString::number(int(layer)));
    button->setCheckable(true);
    button->setIconSize({16, 16});
    connect(button, &QToolButton::clicked, this, [this, layer, flag](bool checked) {
        m_document.changeLayerView([&](LayerView &view) { view[layer].*flag = checked; });
    });
    keepUpToDate([this, button, layer, flag, off, on] {
        const bool isOn = m_document.layerView()[layer].*flag;
        const ActionSpec &look = isOn ? on : off;
        if (button->toolTip() == look.text)
            return;
        button->setChecked(isOn);
        button->setIcon(themedIcon(look.icon));
        button->setToolTip(look.text);
        button->setAccessibleName(titleOf(layer) + ": " + look.text);
    });
    return button;
}

void LayersPanel::addLayerRow(QGridLayout &grid, Layer layer)
{
    const int row = int(layer);
    auto *name = new QToolButton;
    name->setObjectName("layer" + QString::number(row));
    name->setText(titleOf(layer));
    name->setIcon(themedIcon(QStringList{"text", "pencil", "attribute"}[row]));
    name->setIconSize({16, 16});
    name->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    name->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    name->setCheckable(true);
    name->setAutoExclusive(true);
    connect(name, &QToolButton::clicked, this, [this, layer] { m_tools.chooseLayer(layer); });
    QLabel *state = makeNote();
    state->setIndent(6);
    state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    keepUpToDate([this, layer, name, state] {
        name->setChecked(m_document.layerView().current == layer);
        state->setText(stateOnModule(m_document.screen(), layer));
    });

    grid.addWidget(name, row, 0);
    grid.addWidget(state, row, 1);
    grid.addWidget(makeSwitch(layer, &LayerView::Flags::isHidden,
                              {"hideLayer", tr("Hide it while editing; the module still shows it"), "shown"},
                              {{}, tr("Show it"), "hidden"}),
                   row, 2);
    grid.addWidget(makeSwitch(layer, &LayerView::Flags::isLocked, {"lockLayer", tr("Lock it"), "unlocked"},
                              {{}, tr("Unlock it"), "locked"}),
                   row, 3);
}

void LayersPanel::addMenuActions()
{
    const auto toggle = [this](const ActionSpec &spec, const std::function<bool &(LayerView &)> &flag) {
        QAction *action = makeToggle(this, spec, [this, flag](bool on) {
            m_document.changeLayerView([&](LayerView &view) { flag(view) = on; });
        });
        keepUpToDate([this, action, flag] {
            LayerView view = m_document.layerView();
            action->setChecked(flag(view));
        });
        return action;
    };
    const auto step = [this](const ActionSpec &spec, size_t by) {
        return makeAction(this, spec, [this, by] {
            m_tools.chooseLayer(allLayers[(size_t(m_document.layerView().current) + by) % allLayers.size()]);
        });
    };
    m_highlight = toggle({"highlightLayer", tr("Hi&ghlight Current Layer"), "highlight", {"H"}},
                         [](LayerView &view) -> bool & { return view.highlightsCurrent; });
    m_menuActions = {step({"previousLayer", tr("&Previous Layer"), {}, {"Ctrl+PgUp"}}, allLayers.size() - 1),
                     step({"nextLayer", tr("&Next Layer"), {}, {"Ctrl+PgDown"}}, 1),
                     nullptr,
                     toggle({"hideCurrentLayer", tr("&Hide Layer"), {}, {"Ctrl+H"}},
                            [](LayerView &view) -> bool & { return view[view.current].isHidden; }),
                     toggle({"lockCurrentLayer", tr("&Lock Layer"), {}, {"Ctrl+L"}},
                            [](LayerView &view) -> bool & { return view[view.current].isLocked; }),
                     m_highlight};
}

} // namespace lcd

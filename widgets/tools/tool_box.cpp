#include "widgets/tools/tool_box.h"

#include "engine/base/wording.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/messages.h"
#include "widgets/tools/attribute_tool.h"
#include "widgets/tools/drawn_field_tool.h"
#include "widgets/tools/field_tool.h"
#include "widgets/tools/figure_tool.h"
#include "widgets/tools/fill_tool.h"
#include "widgets/tools/item_tool.h"
#include "widgets/tools/label_tool.h"
#include "widgets/tools/metrics_tool.h"
#include "widgets/tools/pencil_tool.h"
#include "widgets/tools/select_tool.h"
#include "widgets/tools/stamp_tool.h"
#include "widgets/tools/text_tool.h"
#include "widgets/tools/translation_tool.h"

#include <QActionGroup>

namespace lcd {

ToolBox::ToolBox(Document &document, QObject *parent)
    : QObject(parent), m_document(document), m_actions(new QActionGroup(this)),
      m_text(new TextTool(document)), m_stamp(new StampTool(document)), m_select(new SelectTool(document)),
      m_item(new ItemTool(document)), m_label(new LabelTool(document)),
      m_translation(new TranslationTool(document)), m_pencil(new PencilTool(document, PencilTool::Pencil)),
      m_plainTool(m_pencil), m_current(m_text)
{
    add(m_text);
    add(m_stamp);
    add(new FieldTool(document));
    add(new AttributeTool(document));
    add(m_item);
    add(new MetricsTool(document));
    add(m_select);
    add(m_pencil);
    add(new PencilTool(document, PencilTool::Eraser));
    add(new FillTool(document));
    for (const Kind &kind : QList<Kind>{kind::Line(), kind::Rectangle(), kind::Ellipse()})
        add(new FigureTool(document, kind));
    add(m_label);
    add(new DrawnFieldTool(document));

    m_translation->setParent(this);
    connect(m_translation, &Tool::appearanceChanged, this, &ToolBox::changed);
    document.follow(Change::CurrentLanguage, this, &ToolBox::changed);
    connect(m_item, &ItemTool::editingWanted, this, &ToolBox::editSelectedItem);
    connect(&document.notices(), &Notices::itemToolWanted, this, [this] { choose(*m_item); });
    connect(m_text, &TextTool::pickedUp, this, [this](QRect cells) {
        m_stamp->pickUp(cells);
        choose(*m_stamp);
    });
    document.follow(Change::Module | Change::Surface, this, &ToolBox::offerSuitableTools);
    connect(&document, &Document::replaced, this, [this] { choose(*m_text); });
    choose(*m_text);
    offerSuitableTools();
}

void ToolBox::add(Tool *tool)
{
    tool->setParent(this);
    m_tools.append(tool);
    m_actions->addAction(makeToggle(this, tool->description(), [this, tool](bool) { choose(*tool); }));
    if (!m_lastUsed.contains(tool->layer()))
        m_lastUsed[tool->layer()] = tool;
    connect(tool, &Tool::appearanceChanged, this, &ToolBox::changed);
    connect(tool, &Tool::keyboardWanted, this, &ToolBox::canvasWanted);
}

QList<QAction *> ToolBox::actions() const
{
    QList<QAction *> all = m_actions->actions();
    all.insert(m_tools.indexOf(m_item), nullptr);
    return all;
}

void ToolBox::choose(Tool &tool)
{
    m_document.cancelGesture();
    // No other tool shows selected dots.
    if (&tool != m_select)
        m_document.moveFocus([](Focus &focus) { focus.dots = {}; });
    if (&tool != m_current)
        m_document.moveFocus([](Focus &focus) { focus.text.reset(); });
    m_current = &tool;
    m_translation->setLayer(tool.layer());
    m_actions->actions().at(m_tools.indexOf(&tool))->setChecked(true);
    if (m_isOnPlainDots) {
        m_plainTool = &tool;
    } else {
        m_screenTool = m_lastUsed[tool.layer()] = &tool;
        m_document.changeLayerView([&](LayerView &view) { view.current = tool.layer(); });
    }
    tool.activate();
    Q_EMIT changed();
    Q_EMIT canvasWanted();
}

void ToolBox::chooseLayer(Layer layer)
{
    choose(*m_lastUsed.value(layer));
}

void ToolBox::editSelectedItem()
{
    const Element *item = m_document.item();
    if (item && item->is<kind::Label>()) {
        choose(*m_label);
        if (isTranslating())
            m_document.showText(m_document.focus().screen, {TextPlace::Label, {m_document.item()->name}});
        else
            m_label->editSelected();
    } else if (item && item == m_document.screen().menu()) {
        choose(*m_text);
        if (!isTranslating())
            m_text->editEntries();
    } else if (item && item->is<kind::Instance>()) {
        if (const int component = m_document.project().indexOfScreen(item->as<kind::Instance>().component);
            component >= 0)
            m_document.moveFocus([component](Focus &focus) { focus.screen = component; });
    } else if (item && hasPictures(*item)) {
        Q_EMIT pictureDialogWanted();
    }
}

bool ToolBox::isTypingLabel() const
{
    return m_current == m_label && !isTranslating() && m_label->takesText();
}

bool ToolBox::isTranslating() const
{
    return m_document.isTranslating() && !m_isOnPlainDots && (m_current == m_text || m_current == m_label);
}

Tool &ToolBox::current() const
{
    return isTranslating() ? *m_translation : *m_current;
}

void ToolBox::use(const Cell &cell)
{
    if (m_document.isTranslating() && m_current != m_stamp) {
        m_translation->typeCell(cell);
        if (!m_translation->takesText())
            m_document.notices().remark(m_translation->hint());
        Q_EMIT canvasWanted();
        return;
    }
    if (isTypingLabel() && cell.kind == Cell::Character) {
        m_label->typeText(toText(char32_t(cell.value)));
        Q_EMIT canvasWanted();
        return;
    }
    m_stamp->load(cell);
    if (m_current == m_stamp)
        return;
    choose(*m_text);
    m_text->typeCells({cell});
}

void ToolBox::offerSuitableTools()
{
    const EditSurface::Traits surface = m_document.surface().traits();
    const bool wasOnPlainDots = std::exchange(m_isOnPlainDots, !surface.hasLayers);
    const auto suits = [&](const Tool *tool) {
        return tool->worksOn(surface) && (!surface.hasLayers || tool->suits(m_document.config()));
    };
    for (qsizetype index = 0; index < m_tools.size(); ++index) {
        QAction *action = m_actions->actions().at(index);
        action->setVisible(suits(m_tools[index]));
        action->setEnabled(action->isVisible() && surface.exists);
    }
    if (m_isOnPlainDots && (!wasOnPlainDots || !suits(m_current)))
        choose(suits(m_plainTool) ? *m_plainTool : *m_pencil);
    else if (wasOnPlainDots != m_isOnPlainDots || !suits(m_current))
        choose(suits(m_screenTool) ? *m_screenTool : *m_text);
}

} // namespace lcd

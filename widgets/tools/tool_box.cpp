#include "widgets/tools/tool_box.h"

#include "widgets/tools/attribute_tool.h"
#include "widgets/tools/field_tool.h"
#include "widgets/tools/figure_tool.h"
#include "widgets/tools/fill_tool.h"
#include "widgets/tools/pencil_tool.h"
#include "widgets/tools/select_tool.h"
#include "widgets/tools/stamp_tool.h"
#include "widgets/tools/text_tool.h"

#include <QActionGroup>

namespace lcd {

ToolBox::ToolBox(Document &document, QObject *parent)
    : QObject(parent), m_document(document), m_actions(new QActionGroup(this)),
      m_text(new TextTool(document)), m_stamp(new StampTool(document)), m_select(new SelectTool(document)),
      m_current(m_text)
{
    add(m_text);
    add(m_stamp);
    add(new FieldTool(document));
    add(new AttributeTool(document));
    add(new PencilTool(document, PencilTool::Pencil));
    add(new PencilTool(document, PencilTool::Eraser));
    for (const Figure::Kind kind : {Figure::Line, Figure::Rectangle, Figure::Ellipse})
        add(new FigureTool(document, kind));
    add(new FillTool(document));
    add(m_select);

    connect(m_text, &TextTool::pickedUp, this, [this](QRect cells) {
        m_stamp->pickUp(cells);
        choose(*m_stamp);
    });
    connect(&document, &Document::changed, this, &ToolBox::offerSuitableTools);
    connect(&document, &Document::replaced, this, [this] { choose(*m_text); });
    offerSuitableTools();
    choose(*m_text);
}

void ToolBox::add(Tool *tool)
{
    tool->setParent(this);
    m_tools.append(tool);
    m_actions->addAction(makeToggle(this, tool->description(), [this, tool](bool) { choose(*tool); }));
    connect(tool, &Tool::appearanceChanged, this, &ToolBox::changed);
}

QList<QAction *> ToolBox::actions() const
{
    return m_actions->actions();
}

void ToolBox::choose(Tool &tool)
{
    m_document.cancelGesture();
    m_current = &tool;
    actions().at(m_tools.indexOf(&tool))->setChecked(true);
    tool.activate();
    Q_EMIT changed();
    Q_EMIT canvasWanted();
}

void ToolBox::use(const Cell &cell)
{
    m_stamp->load(cell);
    if (m_current == m_stamp)
        return;
    choose(*m_text);
    m_text->typeCells({cell});
}

void ToolBox::offerSuitableTools()
{
    for (qsizetype index = 0; index < m_tools.size(); ++index)
        actions().at(index)->setVisible(m_tools[index]->suits(m_document.setup()));
    if (!m_current->suits(m_document.setup()))
        choose(*m_text);
}

} // namespace lcd

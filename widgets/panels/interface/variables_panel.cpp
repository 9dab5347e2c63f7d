#include "widgets/panels/interface/variables_panel.h"

#include "engine/base/wording.h"
#include "engine/editing/variable_editing.h"
#include "engine/scene/bindings.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/layouts.h"
#include "widgets/document/locations.h"
#include "widgets/look/theme.h"
#include "widgets/panels/interface/variable_form.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace lcd {

VariablesPanel::VariablesPanel(Document &document) : m_document(document), m_list(new QTreeWidget)
{
    m_list->setObjectName("variableList");
    m_list->setAccessibleName(tr("Variables"));
    m_list->setHeaderLabels({tr("Name"), tr("Value"), tr("Uses")});
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setUniformRowHeights(true);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        m_document.moveFocus([&](Focus &focus) { focus.variable = m_list->indexOfTopLevelItem(item); });
    });
    QWidget *form = scrolling(new VariableForm(document));
    form->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeButtons());
    column->addWidget(m_list, 2);
    column->addWidget(form, 3);
    document.follow(Change::Variables | Change::Screens | Change::Trial | Change::Selection, this,
                    &VariablesPanel::follow);
    follow();
}

QStringList VariablesPanel::kindTitles()
{
    return {tr("Number"), tr("Choice"), tr("Switch"), tr("Text"), tr("Time"), tr("Series")};
}

QWidget *VariablesPanel::makeButtons()
{
    m_needVariable = {
        makePanelAction(this, {"duplicateVariable", tr("Duplicate the Variable"), "duplicate"},
                        [this] { add(*m_document.variable()); }),
        makePanelAction(this, {"removeVariable", tr("Delete the Variable"), "remove"}, [this] { remove(); }),
        makeUsesAction(m_document, this, Asset::Variable, [this] { return m_document.variable()->name; })};
    m_forgetTried =
        makePanelAction(this, {"forgetTried", tr("Show the Starting Values Again"), "undo"}, [this] {
            m_document.changeTrial([](Trial &trial) { trial = {.selectedEntries = trial.selectedEntries}; });
        });
    QAction *addOne = makePanelAction(this, {"addVariable", tr("Add a Variable"), "add"},
                                      [this] { add(usualVariable(Variable::Number)); });
    QWidget *row = makeButtonRow(QList{addOne} + m_needVariable + QList<QAction *>{nullptr, m_forgetTried});
    // No menu has these commands.
    for (QToolButton *button : row->findChildren<QToolButton *>())
        button->setFocusPolicy(Qt::TabFocus);
    return row;
}

void VariablesPanel::add(const Variable &variable)
{
    m_document.edit(tr("Add Variable"), [&](DocumentState &state) {
        state.focus.variable = addVariable(state.project, variable);
    });
    offerName();
}

void VariablesPanel::offerName()
{
    auto *name = findChild<QLineEdit *>("variableName");
    findChild<QScrollArea *>()->ensureWidgetVisible(name);
    name->setFocus();
    name->selectAll();
}

void VariablesPanel::remove()
{
    const QString name = m_document.variable()->name;
    const qsizetype uses = m_uses.of(name).size();
    m_document.edit(tr("Delete Variable"),
                    [](DocumentState &state) { removeVariable(state.project, state.focus.variable); });
    if (uses > 0)
        m_document.notices().remark(
            formatted(tr("Places that used \"%1\", and no longer do: %2. Undo brings it back."), name, uses));
}

void VariablesPanel::fillList()
{
    const Variables &variables = m_document.project().variables;
    const Trial &trial = m_document.trial();
    const Readings readings(variables, trial);
    while (m_list->topLevelItemCount() > variables.size())
        delete m_list->topLevelItem(int(variables.size()));
    for (int row = 0; row < variables.size(); ++row) {
        const Variable &variable = variables[row];
        QTreeWidgetItem *item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        item->setText(0, variable.isArray ? formatted("%1[%2]", variable.name, variable.values.size())
                                          : variable.name);
        item->setText(1, formatPhrase(readings.phraseOf({variable.name})) + (variable.isArray ? ", …" : ""));
        item->setForeground(1, trial.values.contains({variable.name, 0}) ? QBrush(Theme::current().accent)
                                                                         : QBrush());
        item->setText(2, QString::number(m_uses.of(variable.name).size()));
    }
}

void VariablesPanel::follow()
{
    const QSignalBlocker quiet(m_list);
    const Variables &variables = m_document.project().variables;
    const Trial &trial = m_document.trial();
    const std::pair wanted(variables, trial);
    const bool hasOtherUses = m_uses.update(m_document.project());
    if (std::exchange(m_listed, wanted) != wanted || hasOtherUses)
        fillList();
    m_list->setVisible(!variables.isEmpty());
    m_list->setMaximumHeight(m_list->header()->sizeHint().height() +
                             (int(variables.size()) + 1) * std::max(0, m_list->sizeHintForRow(0)));
    if (QTreeWidgetItem *current = m_list->topLevelItem(m_document.focus().variable);
        current != m_list->currentItem())
        m_list->setCurrentItem(current);
    for (QAction *action : std::as_const(m_needVariable))
        action->setEnabled(m_document.variable());
    m_forgetTried->setEnabled(!trial.values.isEmpty() || !trial.ownValues.isEmpty());
}

} // namespace lcd

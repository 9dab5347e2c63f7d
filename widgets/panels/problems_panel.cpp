#include "widgets/panels/problems_panel.h"

#include "engine/base/wording.h"
#include "widgets/controls/small_parts.h"
#include "widgets/look/icons.h"

namespace lcd {

ProblemsPanel::ProblemsPanel(Document &document, QWidget *parent) : QListWidget(parent), m_document(document)
{
    setObjectName("problems");
    setAccessibleName(tr("Problems"));
    setFrameShape(NoFrame);
    setWordWrap(true);
    setSpacing(2);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::clicked, this, &ProblemsPanel::goTo);
    connect(this, &QListWidget::activated, this, &ProblemsPanel::goTo);
    connect(&document, &Document::changed, this, &ProblemsPanel::follow);
}

void ProblemsPanel::follow()
{
    Problems problems = m_document.composer().problems();
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    if (problems == m_problems)
        return;
    m_problems = problems;
    clear();
    for (const Problem &problem : std::as_const(m_problems)) {
        const QString text = filled("%1 %2 (%3)", problem.message, problem.remedy, problem.place());
        addItem(
            new QListWidgetItem(themedIcon(problem.severity == Problem::Error ? "error" : "warning"), text));
    }
    Q_EMIT countChanged(count());
}

void ProblemsPanel::goTo(const QModelIndex &index)
{
    const Problem problem = m_problems.value(index.row());
    const int screen = m_document.project().indexOfScreen(problem.screen);
    if (screen < 0)
        return;
    m_document.moveFocus([&](Focus &focus) {
        focus.screen = screen;
        focus.moveTo(problem.cell.value_or(focus.caret));
    });
    if (problem.cell)
        Q_EMIT cellShown();
}

void ProblemsPanel::paintEvent(QPaintEvent *event)
{
    QListWidget::paintEvent(event);
    if (m_problems.isEmpty())
        paintEmptyState(viewport(), tr("No problems. Every screen can be exported."));
}

} // namespace lcd

#include "widgets/panels/problems_panel.h"

#include "engine/base/wording.h"
#include "engine/compose/problem_groups.h"
#include "widgets/controls/labels.h"
#include "widgets/document/character_commands.h"
#include "widgets/look/icons.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QListWidget>
#include <QPushButton>

namespace lcd {
namespace {

/// A row that is one of several places has the row of their cause in this role.
constexpr int causeRowRole = Qt::UserRole;

class ProblemList final : public QListWidget
{
public:
    QSize minimumSizeHint() const override { return {200, 36}; }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        QListWidget::paintEvent(event);
        if (count() == 0)
            paintEmptyState(viewport(), ProblemsPanel::tr("No problems. Every screen can be exported."));
    }
};

QString describeCause(const Problems &problems)
{
    const Problem &first = problems.first();
    if (problems.size() == 1)
        return formatted("%1 %2 (%3)", first.message, first.remedy, first.place());
    const bool areAlike = std::ranges::count(problems, first.message, &Problem::message) == problems.size();
    return formatted(areAlike ? ProblemsPanel::tr("In %1 places: %2 %3")
                              : ProblemsPanel::tr("In %1 places, such as: %2 %3"),
                     problems.size(), first.message, first.remedy);
}

} // namespace

ProblemsPanel::ProblemsPanel(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_found(document), m_list(new ProblemList),
      m_remedies(new QWidget)
{
    m_list->setObjectName("problems");
    m_list->setAccessibleName(tr("Problems"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *buttons = new QVBoxLayout(m_remedies);
    buttons->setContentsMargins(6, 2, 8, 2);
    buttons->setSpacing(3);
    buttons->addStretch();
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(m_list, 1);
    row->addWidget(m_remedies);

    connect(m_list, &QListWidget::clicked, this, &ProblemsPanel::choose);
    connect(m_list, &QListWidget::activated, this, &ProblemsPanel::choose);
    // The buttons make the rows wrap anew, which must not move another row under a pressed mouse.
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton)
            offerRemedies();
    });
    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    m_pause.callOnTimeout(this, &ProblemsPanel::offerRemedies);
    connect(&document.history(), &QUndoStack::indexChanged, this, [this] {
        if (m_awaitsGesture)
            offerRemedies();
    });
    connect(&m_found, &ProjectProblems::changed, this, &ProblemsPanel::follow);
    document.follow(Change::CurrentScreen | Change::CurrentLanguage, this, &ProblemsPanel::follow);
    connect(&document, &Document::replaced, this, &ProblemsPanel::follow);
    offerRemedies();
}

int ProblemsPanel::wantedHeight() const
{
    constexpr int mostRows = 12;
    int height = 4;
    for (int row = 0, seen = 0; row < m_list->count() && seen < mostRows; ++row) {
        if (!m_list->isRowHidden(row)) {
            height += m_list->visualItemRect(m_list->item(row)).height() + 2 * m_list->spacing();
            ++seen;
        }
    }
    return std::max(height, m_remedies->isHidden() ? 0 : m_remedies->sizeHint().height());
}

Problems ProblemsPanel::current() const
{
    return m_rows.value(std::max(0, m_list->currentRow()));
}

void ProblemsPanel::follow()
{
    Problems problems = m_found.problems();
    // A label that every screen overrides harms no export, but its gaps show on the canvas.
    for (Problem own :
         m_document.screen().role == Screen::Shown ? Problems() : m_document.preview().composed().problems) {
        own.severity = Problem::Warning;
        own.role = m_document.screen().role;
        if (!own.missing.empty() &&
            std::ranges::count(std::as_const(problems), own.message, &Problem::message) == 0)
            problems.append(own);
    }
    // Trying the remedies takes time, which typing and dragging need more.
    if (problems == m_problems) {
        if (!problems.isEmpty())
            m_pause.start();
        return;
    }

    const Problem wasCurrent = current().value(0);
    const Problems before = std::exchange(m_problems, problems);
    // What the last edit brought up is what the user wants a remedy for.
    const auto newest =
        std::ranges::find_if(problems, [&](const Problem &problem) { return !before.contains(problem); });
    const Problem wanted = newest != problems.end() && !before.isEmpty() ? *newest : wasCurrent;
    {
        const QSignalBlocker quiet(m_list);
        fillList();
        const auto row =
            std::ranges::find_if(m_rows, [&](const Problems &one) { return one.contains(wanted); });
        if (row != m_rows.end() && row != m_rows.begin())
            m_list->setCurrentRow(int(row - m_rows.begin()));
    }
    offerRemedies();
    const int errors = int(std::ranges::count(problems, Problem::Error, &Problem::severity));
    Q_EMIT changed(errors, int(problems.size()) - errors);
}

void ProblemsPanel::fillList()
{
    m_list->clear();
    m_rows.clear();
    for (const Problems &group : groupedByCause(m_problems)) {
        const int causeRow = m_list->count();
        const Problem &first = group.first();
        m_rows.append(group);
        m_list->addItem(new QListWidgetItem(
            themedIcon(first.severity == Problem::Error ? "error" : "warning"), describeCause(group)));
        for (const Problem &problem : group.size() > 1 ? group : Problems()) {
            m_rows.append({problem});
            auto *place =
                new QListWidgetItem(QString(9, ' ') + problem.place() + ": " + problem.message, m_list);
            place->setData(causeRowRole, causeRow);
            place->setHidden(true);
        }
    }
}

/// A button outlives its offer, since pressing it may withdraw that.
QPushButton *ProblemsPanel::offer(const QString &id, const QString &title, const std::function<void()> &press)
{
    auto *button = m_remedies->findChild<QPushButton *>(id);
    if (!button) {
        button = new QPushButton;
        button->setObjectName(id);
        button->setProperty("compact", true);
        auto *column = static_cast<QVBoxLayout *>(m_remedies->layout());
        column->insertWidget(column->count() - 1, button);
    }
    button->setText(QString(title).replace('&', "&&"));
    disconnect(button, &QPushButton::clicked, this, nullptr);
    connect(button, &QPushButton::clicked, this, press);
    return button;
}

void ProblemsPanel::offerRemedies()
{
    m_pause.stop();
    // The buttons may change the room that the canvas has.
    m_awaitsGesture = m_document.hasGesture();
    if (m_awaitsGesture)
        return;
    QList<QPushButton *> offered;
    for (const Remedy &remedy : remediesFor(current(), m_document)) {
        offered.append(offer(remedy.id, remedy.title, [this, remedy] {
            m_document.edit(remedy.title,
                            [&](DocumentState &state) { m_document.notices().remark(remedy.apply(state)); });
            if (remedy.id == "useNearCharacter")
                Q_EMIT m_document.notices().textToolWanted();
        }));
        offered.last()->setToolTip(remedy.toolTip);
    }
    const char32_t character = current().value(0).character;
    if (character != 0 && m_document.preview().composer().encoder().encode(Cell::character(character)).kind ==
                              Encoding::Impossible)
        offered.append(offer("drawCharacter", tr("Draw %1").arg(toText(character)),
                             [this, character] { redrawCharacter(m_document, character); }));
    for (QPushButton *button : m_remedies->findChildren<QPushButton *>())
        button->setVisible(offered.contains(button));
    m_remedies->setVisible(!offered.isEmpty());
}

/// The places of one cause are open at a time.
void ProblemsPanel::choose(const QModelIndex &index)
{
    const int chosen = index.row();
    const QVariant ownCause = index.data(causeRowRole);
    const bool closes =
        !ownCause.isValid() && m_rows.value(chosen).size() > 1 && !m_list->isRowHidden(chosen + 1);
    const int open = closes ? -1 : ownCause.isValid() ? ownCause.toInt() : chosen;
    for (int row = 0; row < m_list->count(); ++row) {
        const QVariant cause = m_list->item(row)->data(causeRowRole);
        m_list->setRowHidden(row, cause.isValid() && cause.toInt() != open);
    }
    offerRemedies();
    m_list->scrollTo(index);
    goTo(m_rows.value(chosen).value(0));
}

void ProblemsPanel::goTo(const Problem &problem)
{
    if (!problem.language.isEmpty())
        m_document.showLanguage(problem.language);
    if (problem.text && problem.language != pseudoTag) {
        Q_EMIT m_document.notices().textWanted(*problem.text);
        return;
    }
    const int screen = m_document.project().indexOfScreen(problem.screen);
    if (problem.topic == Problem::Memory)
        Q_EMIT memoryMapWanted();
    if (const int variable = indexOfName(m_document.project().variables, problem.variable);
        variable >= 0 && screen < 0) {
        m_document.moveFocus([variable](Focus &focus) { focus.variable = variable; });
        Q_EMIT m_document.notices().variablesWanted();
    }
    if (screen < 0)
        return;
    if (const Element *menu = m_document.project().screens[screen].menu(); menu && !problem.entry.isEmpty()) {
        m_document.showSpot(screen, {menu->name, problem.entry});
        return;
    }
    if (problem.topic == Problem::Flow) {
        m_document.showSpot(screen, {.key = "back"});
        return;
    }
    const Elements items = m_document.project().screens[screen].items;
    const int item = indexOfName(items, problem.item);
    m_document.moveFocus([&](Focus &focus) {
        focus.screen = screen;
        focus.moveTo(problem.cell.value_or(focus.caret));
        focus.field = problem.cell ? m_document.project().screens[screen].fieldAt(*problem.cell) : -1;
    });
    if (item >= 0) {
        m_document.moveFocus([&](Focus &focus) {
            focus.frame = items[item].onDots().frame.value_or(focus.frame);
            focus.items = {item};
        });
        Q_EMIT m_document.notices().itemToolWanted();
    }
    if (problem.cell)
        Q_EMIT m_document.notices().textToolWanted();
}

} // namespace lcd

#include "widgets/workspaces/inspect/inspect_workspace.h"

#include "engine/base/wording.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/messages.h"
#include "widgets/controls/splitter.h"
#include "widgets/controls/workspace_bar.h"
#include "widgets/workspaces/inspect/board_panel.h"
#include "widgets/workspaces/inspect/findings_panel.h"
#include "widgets/workspaces/inspect/inspected_glass.h"
#include "widgets/workspaces/inspect/state_panel.h"
#include "widgets/workspaces/inspect/step_list.h"
#include "widgets/workspaces/inspect/transport_bar.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QShowEvent>
#include <QStackedWidget>

namespace lcd {

InspectWorkspace::InspectWorkspace(Document &document, ProjectFiles &files, const QList<QAction *> &switches,
                                   QWidget *window)
    : m_inspection(new Inspection(document, window)),
      m_sources(new SourceActions(*m_inspection, document, files, window)),
      m_transport(new TransportBar(*m_inspection)), m_pages(new QStackedWidget)
{
    auto *banner = new Banner;
    connect(m_inspection, &Inspection::notice, banner, &Banner::showMessage);
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(makePanels(document));
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(
        makeWorkspaceBar({m_sources->open, m_sources->plan, m_sources->listen, nullptr, m_sources->settings},
                         switches + QList<QAction *>{nullptr, m_sources->capture}));
    column->addWidget(makeProgressBar());
    column->addWidget(banner);
    column->addWidget(m_pages, 1);
    connect(m_inspection, &Inspection::replaced, this, &InspectWorkspace::followRecording);
    followRecording();
}

InspectWorkspace::~InspectWorkspace()
{
    m_inspection->disconnect();
    m_inspection->cancel();
}

QList<QAction *> InspectWorkspace::menuActions() const
{
    return QList<QAction *>{m_sources->open, m_sources->plan, m_sources->listen, m_sources->settings,
                            nullptr} +
           m_transport->menuActions() + QList<QAction *>{nullptr} + m_zoomActions +
           QList<QAction *>{nullptr, m_sources->capture};
}

QWidget *InspectWorkspace::makeProgressBar()
{
    auto *row = new QWidget;
    QLabel *label = makeLabel();
    auto *bar = new QProgressBar;
    bar->setObjectName("readingProgress");
    auto *cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName("cancelReading");
    cancel->setProperty("compact", true);
    cancel->setShortcut(Qt::Key_Escape);
    auto *layout = new QHBoxLayout(row);
    layout->addWidget(label);
    layout->addWidget(bar, 1);
    layout->addWidget(cancel);
    row->hide();
    // Most files are read before it would be worth making room for this.
    auto *delay = new QTimer(row);
    delay->setSingleShot(true);
    delay->callOnTimeout(row, &QWidget::show);
    connect(cancel, &QPushButton::clicked, m_inspection, &Inspection::cancel);
    connect(m_inspection, &Inspection::progressed, bar, &QProgressBar::setValue);
    connect(m_inspection, &Inspection::loadingChanged, row, [=, this] {
        delay->stop();
        row->hide();
        bar->setValue(0);
        if (const auto &source = m_inspection->source(); source && m_inspection->isLoading()) {
            label->setText(
                (std::holds_alternative<FirmwareFile>(*source) ? tr("Running %1") : tr("Reading %1"))
                    .arg(QFileInfo(pathOf(*source)).fileName()));
            delay->start(150);
        }
    });
    return row;
}

QWidget *InspectWorkspace::makeWelcome()
{
    auto *page = new QWidget;
    auto *grid = new QGridLayout(page);
    QLabel *heading = makeHeading(tr("Why is the display blank or garbled?"), 1.5);
    grid->setSpacing(14);
    grid->addWidget(heading, 1, 1, 1, 2);
    grid->addWidget(makeNote(tr("See each step that firmware takes on the bus, what it does to the "
                                "controller, and what is wrong with it.")),
                    2, 1, 1, 2);
    for (QAction *action : {m_sources->open, m_sources->plan, m_sources->listen}) {
        const int row = grid->rowCount();
        QLabel *words = makeNote(asSentence(action->toolTip()));
        words->setMinimumWidth(50 * fontMetrics().averageCharWidth());
        grid->addWidget(makeActionButton(action), row, 1);
        grid->addWidget(words, row, 2);
    }
    grid->setRowStretch(0, 2);
    grid->setRowStretch(grid->rowCount(), 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
    return page;
}

QWidget *InspectWorkspace::makePanels(const Document &document)
{
    QLabel *source = makeHeading();
    QLabel *findings = makeHeading();
    QLabel *controller = makeHeading();
    const auto showTitles = [=, this] {
        const qsizetype count = m_inspection->findings().all().size();
        source->setText(m_inspection->title());
        findings->setText(count == 0 ? tr("Findings") : tr("Findings (%1)").arg(count));
        controller->setText(m_inspection->module().config().spec().summary());
    };
    connect(m_inspection, &Inspection::replaced, this, showTitles);
    connect(m_inspection, &Inspection::grown, this, showTitles);

    auto *stage = new QWidget;
    m_glass = new InspectedGlass(*m_inspection, document.config());
    m_zoomActions = m_glass->makeZoomActions();
    QVBoxLayout *column = makeTightColumn(stage);
    column->addWidget(m_glass, 1);
    column->addWidget(m_transport);
    QSplitter *middle =
        makeSplitter("inspectorRows", Qt::Vertical,
                     {{stage, 380}, {underTitle(findings, new FindingsPanel(*m_inspection)), 290}}, 0);
    auto *steps = new StepList(*m_inspection);
    QWidget *board = underTitle(makeHeading(tr("The board")), new BoardPanel(*m_inspection, document));
    connect(m_inspection, &Inspection::replaced, board,
            [this, board] { board->setVisible(m_inspection->firmware()); });
    QSplitter *left =
        makeSplitter("inspectorSteps", Qt::Vertical, {{underTitle(source, steps), 380}, {board, 290}}, 0);
    QSplitter *all = makeSplitter(
        "inspectorColumns", Qt::Horizontal,
        {{left, 500}, {middle, 500}, {underTitle(controller, new StatePanel(*m_inspection)), 360}}, 1);
    all->setFocusProxy(steps);
    return all;
}

void InspectWorkspace::followRecording()
{
    const bool hasRecording = m_inspection->recording() != nullptr;
    const bool isFirst = hasRecording && m_pages->currentIndex() == 0;
    m_pages->setCurrentIndex(hasRecording ? 1 : 0);
    for (QAction *action : m_transport->menuActions() + m_zoomActions)
        action->setEnabled(hasRecording);
    if (isFirst)
        m_pages->currentWidget()->setFocus();
}

void InspectWorkspace::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    m_sources->follow();
    m_pages->currentWidget()->setFocus();
    // The screen may have been edited meanwhile.
    if (const auto &source = m_inspection->source();
        source && std::holds_alternative<OwnPlan>(*source) && !event->spontaneous())
        m_inspection->reload();
}

} // namespace lcd

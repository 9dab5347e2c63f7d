#include "widgets/workspaces/inspect/source_actions.h"

#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/editing/cell_editing.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/messages.h"
#include "widgets/controls/module_box.h"
#include "widgets/files/project_files.h"
#include "widgets/workspaces/inspect/source_dialog.h"

#include <QFileDialog>

namespace lcd {

constexpr auto sourcePatterns = "*.vcd *.csv *.sr *.elf *.hex *.bus";

SourceActions::SourceActions(Inspection &inspection, Document &document, ProjectFiles &files, QWidget *window)
    : QObject(window), open(makeAction(this, {"openSource", tr("&Open a Capture or Firmware…"), "open"},
                                       [this] { chooseFile(); })),
      plan(makeAction(this, {"inspectPlan", tr("This Screen's P&lan"), "code"},
                      [&inspection] { inspection.open(OwnPlan()); })),
      listen(makeAction(this, {"listen", tr("Pose as a Serial &Display…"), "port"},
                        [this] { startListening(); })),
      settings(makeAction(this, {"sourceSettings", tr("Module and &Wiring…"), "settings"},
                          [this] { configureAndOpen(m_inspection.source().value_or(OwnPlan())); })),
      capture(makeAction(this, {"captureScreen", tr("&Capture as Screen"), "import", {"Ctrl+Return"}},
                         [this] { captureScreen(); })),
      m_inspection(inspection), m_document(document), m_files(files), m_window(window)
{
    open->setToolTip(tr(
        "A VCD, CSV or sigrok file from a logic analyser, an .elf or .hex for an Arduino, or a .bus trace"));
    plan->setToolTip(tr("What the studio sends to show the current screen"));
    listen->setToolTip(tr("Let LCDproc or a similar program draw here"));
    capture->setToolTip(tr("Make an editable screen of the glass as it is at this step (Ctrl+Return)"));
    listen->setVisible(PseudoTerminal::isAvailable());
    for (const auto signal : {&Inspection::replaced, &Inspection::loadingChanged})
        connect(&inspection, signal, this, &SourceActions::follow);
    follow();
}

void SourceActions::follow()
{
    const std::optional<Source> &source = m_inspection.source();
    plan->setEnabled(m_files.hasProject());
    settings->setEnabled(source && !std::holds_alternative<TraceFile>(*source) &&
                         !std::holds_alternative<OwnPlan>(*source));
    capture->setEnabled(m_inspection.recording() != nullptr);
}

bool SourceActions::isNamedAsSource(const QString &path)
{
    return QDir::match(sourcePatterns, QFileInfo(path).fileName());
}

QString SourceActions::nameFilter()
{
    return tr("Captures, firmware and traces (%1)").arg(sourcePatterns);
}

ModuleConfig SourceActions::likelyConfig() const
{
    if (m_inspection.recording())
        return m_inspection.recording()->module().config();
    return m_files.hasProject() ? m_document.config() : ModuleConfig(Catalogue().find("char-16x2"));
}

void SourceActions::chooseFile()
{
    const QString last = m_inspection.source() ? pathOf(*m_inspection.source()) : QString();
    const QString path = QFileDialog::getOpenFileName(
        m_window, tr("Inspect"), last.isEmpty() ? m_files.folder() : QFileInfo(last).path(),
        nameFilter() + ";;" + tr("All files (*)"));
    if (!path.isEmpty())
        openFile(path);
}

void SourceActions::openFile(const QString &path)
{
    // Another build of the same firmware is wired the same way.
    const FirmwareFile *before =
        m_inspection.source() ? std::get_if<FirmwareFile>(&*m_inspection.source()) : nullptr;
    attempt(m_window, [&] {
        switch (sourceKindOf(path)) {
        case SourceKind::Trace: m_inspection.open(TraceFile{path}); break;
        case SourceKind::Capture: configureAndOpen(CapturedFile{path, {likelyConfig()}}); break;
        case SourceKind::Firmware:
            configureAndOpen(before ? FirmwareFile{path, before->run, before->preset}
                                    : FirmwareFile{path, {likelyConfig()}});
            break;
        }
    });
}

void SourceActions::startListening()
{
    ModuleConfig config = likelyConfig();
    if (!config.spec().suitsBackpack())
        config = ModuleConfig(Catalogue().find("char-20x4"));
    configureAndOpen(SerialGuest{config, VirtualDisplay::protocolNames().first(),
                                 QDir::temp().filePath("lcdstudio-display")});
}

void SourceActions::configureAndOpen(const Source &source)
{
    attempt(m_window, [&] {
        if (const std::optional<Source> chosen = SourceDialog::run(source, m_window))
            m_inspection.open(*chosen);
    });
    follow();
}

void SourceActions::captureScreen()
{
    Project fragment = StateDescriber::of(m_inspection.module().config()).capture(m_inspection.module());
    const QString path = m_inspection.source() ? pathOf(*m_inspection.source()) : QString();
    fragment.screens.first().name = path.isEmpty() ? tr("captured") : nameWithoutExtensions(path);
    fragment.insertScreen(0, fragment.screens.takeFirst());
    bool startsProject = !m_files.hasProject();
    const ModuleConfig &own = m_document.config();
    if (!startsProject && (own.dots() != fragment.config.dots() || own.cell() != fragment.config.cell())) {
        const int answer = choose(m_window,
                                  formatted(tr("This is the glass of a %1, and the project is for a %2."),
                                            listTitleOf(fragment.config.spec()), listTitleOf(own.spec())),
                                  {tr("Start a &New Project"), tr("&Add It Anyway")});
        if (answer < 0)
            return;
        startsProject = answer == 0;
    }
    if (startsProject && !m_files.start(Project::blank(fragment.config), fragment.screens.first().name))
        return;
    // As an edit, so that a new project counts as unsaved.
    m_document.edit(tr("Capture as Screen"), [&](DocumentState &state) {
        if (startsProject)
            state.project = fragment;
        else
            state.focus.screen =
                state.project.insertScreen(state.focus.screen + 1, adoptFragment(state.project, fragment));
    });
    Q_EMIT captured();
}

} // namespace lcd

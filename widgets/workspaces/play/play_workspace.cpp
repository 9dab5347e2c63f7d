#include "widgets/workspaces/play/play_workspace.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/property_form.h"
#include "widgets/controls/splitter.h"
#include "widgets/controls/value_editor.h"
#include "widgets/controls/workspace_bar.h"
#include "widgets/device/device.h"
#include "widgets/document/tried_values.h"
#include "widgets/workspaces/play/glass_recorder.h"
#include "widgets/workspaces/play/keypad.h"
#include "widgets/workspaces/play/played_glass.h"

#include <QPlainTextEdit>
#include <QScrollArea>
#include <QVBoxLayout>

namespace lcd {

PlayWorkspace::PlayWorkspace(Document &document, Device &device, const QList<QAction *> &leading,
                             const QList<QAction *> &trailing)
    : m_document(document), m_device(device), m_live(new LivePlayback(this)),
      m_recorder(new GlassRecorder(document, *m_live, this))
{
    auto *keypad = new Keypad(*m_live);
    m_glass = new PlayedGlass(*m_live, keypad->knob(), document.config());
    QLabel *hint = makeNote(tr("The arrow keys, Enter and Esc are the device's keys, and the wheel turns its "
                               "knob. The digits press your own keys."));
    hint->setAlignment(Qt::AlignCenter);
    hint->setContentsMargins(10, 0, 10, 8);
    auto *stage = new QWidget;
    QVBoxLayout *parts = makeTightColumn(stage);
    parts->addWidget(m_glass, 1);
    parts->addWidget(keypad);
    parts->addWidget(hint);

    auto *banner = new Banner;
    connect(&document.notices(), &Notices::posted, banner, &Banner::showMessage);
    m_restart = makeAction(this, {"restartPlay", tr("R&estart"), "first", {"Shift+F5"}}, [this] { start(); });
    for (QAction *action : menuActions())
        action->setVisible(false);
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeWorkspaceBar(leading + menuActions(), trailing));
    column->addWidget(banner);
    column->addWidget(makeSplitter("playColumns", Qt::Horizontal, {{stage, 980}, {makeSide(), 380}}, 0), 1);
    setFocusProxy(m_glass);
    connect(&document, &Document::aboutToBeReplaced, this, &PlayWorkspace::stop);
    connect(m_live, &LivePlayback::started, this, &PlayWorkspace::addVariableRows);
    connect(m_live, &LivePlayback::changed, this, [this] {
        const Playback &playback = *m_live->playback();
        m_device.mirror(m_document.preview().composer().family().imageShownBy(playback.module()));
    });
}

QList<QAction *> PlayWorkspace::menuActions() const
{
    return {m_restart, m_recorder->action()};
}

QWidget *PlayWorkspace::makeSide()
{
    constexpr int mostLines = 1000;
    m_firmware = static_cast<QScrollArea *>(scrolling(new QWidget));
    auto *log = new QPlainTextEdit;
    log->setObjectName("playLog");
    log->setAccessibleName(tr("What the firmware hears"));
    log->setReadOnly(true);
    log->setFont(codeFont());
    log->setFrameShape(QFrame::NoFrame);
    log->setMaximumBlockCount(mostLines);
    log->setPlaceholderText(tr("Actions and changed values appear here."));
    connect(m_live, &LivePlayback::started, log, &QPlainTextEdit::clear);
    connect(m_live, &LivePlayback::logged, log, &QPlainTextEdit::appendPlainText);
    return makeSplitter("playSide", Qt::Vertical,
                        {{underTitle(makeHeading(tr("What the firmware sets")), m_firmware), 460},
                         {underTitle(makeHeading(log->accessibleName()), log), 220}},
                        0);
}

void PlayWorkspace::addVariableRows()
{
    constexpr int longestTitle = 18;
    auto *form = new PropertyForm;
    const Scene &scene = m_live->playback()->scene();
    QStringList screens;
    for (const Screen &screen : scene.screens)
        screens.append(screen.name);
    form->addChoice(
        {"playScreen", tr("Screen")}, PropertyForm::fixed(screens),
        [this] { return m_live->playback()->screen(); },
        [this](int screen) {
            m_live->open(screen);
            m_glass->setFocus();
        });
    for (const Variable &variable : scene.variables) {
        for (int index = 0; index < variable.values.size(); ++index) {
            const VariableRef member{variable.name, index};
            const QString title =
                variable.name.left(longestTitle) + (variable.isArray ? formatted("[%1]", index) : QString());
            auto *editor = new ValueEditor("play_" + member.toString(), title, !variable.isLanguage);
            connect(editor, &ValueEditor::edited, this,
                    [this, member](const Value &value) { m_live->set(member, value); });
            form->addRow(QString(title).replace('&', "&&"), editor,
                         [this, editor, variable, member, shown = std::optional<Value>()]() mutable {
                             if (const Value value = m_live->playback()->value(member);
                                 std::exchange(shown, value) != value)
                                 editor->showValue(variable, value);
                         });
        }
    }
    connect(m_live, &LivePlayback::changed, form, &PropertyForm::refresh);
    m_firmware->setWidget(form);
}

void PlayWorkspace::start()
{
    Trial trial = withExampleSamples(m_document.trial(), m_document.project().variables);
    trial.language = m_document.language();
    QStringList leftOut;
    m_live->start(Editions::toPlay(m_document.project(), trial.language, leftOut), trial,
                  m_document.screenToRun());
    std::ranges::transform(leftOut, leftOut.begin(), titleOfLanguage);
    if (!leftOut.isEmpty())
        m_document.notices().remark(
            tr("These languages have errors, and are left out: %1.").arg(leftOut.join(", ")));
    for (QAction *action : menuActions())
        action->setVisible(true);
    m_glass->setFocus();
}

void PlayWorkspace::stop()
{
    m_recorder->finish();
    for (QAction *action : menuActions())
        action->setVisible(false);
    m_live->stop();
    m_device.mirror({});
}

} // namespace lcd

#include "widgets/dialogs/new_project_dialog.h"

#include "widgets/canvas/module_view.h"
#include "widgets/controls/module_box.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QSettings>

namespace lcd {
namespace {

const QString lastModuleKey = "newProject/module";

ModuleConfig usualConfigFor(Starter starter, const QList<SpecPointer> &modules)
{
    const auto withId = [&](const QString &id) {
        const auto found =
            std::ranges::find_if(modules, [&](const SpecPointer &spec) { return spec->id == id; });
        return found == modules.end() ? SpecPointer() : *found;
    };
    const SpecPointer last = withId(QSettings().value(lastModuleKey).toString());
    return ModuleConfig(last && (starter != Starter::Instrument || last->traits().hasPixels)
                            ? last
                            : withId(showcaseModuleOf(starter)));
}

} // namespace

QString showcaseModuleOf(Starter starter)
{
    return QStringList{"char-16x2", "char-20x4", "char-20x4", "ssd1306-128x64"}[int(starter)];
}

NewProjectDialog::NewProjectDialog(Starter starter, QWidget *parent)
    : QDialog(parent), m_modules(Catalogue().modules()), m_config(usualConfigFor(starter, m_modules)),
      m_starter(starter), m_view(new ModuleView(Glass::of(m_config)))
{
    setWindowTitle(tr("New Project"));
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setAccessibleName(tr("Preview"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *create = buttons->addButton(tr("C&reate"), QDialogButtonBox::AcceptRole);
    create->setObjectName("createProject");
    connect(buttons, &QDialogButtonBox::accepted, this, &NewProjectDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QWidget *form = makeForm();
    form->setFixedWidth(58 * fontMetrics().averageCharWidth());
    auto *grid = new QGridLayout(this);
    grid->addWidget(form, 0, 0);
    grid->addWidget(m_view, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    create->setDefault(true);
    resize(form->width() + 540, 400);
    showProject();
}

QWidget *NewProjectDialog::makeForm()
{
    auto *form = new PropertyForm;
    const auto follow = [this, form] {
        if (m_keys == ArduinoSettings::ShieldKeys && !m_config.spec().suitsBackpack())
            m_keys = ArduinoSettings::Buttons;
        form->refresh();
        showProject();
    };
    addModuleRow(
        *form, {"newModule", tr("Display")}, [this] { return m_modules; },
        [this]() -> const ModuleSpec & { return m_config.spec(); },
        [this, follow](const SpecPointer &spec) {
            m_config = ModuleConfig(spec);
            follow();
        });
    const auto inputs = [this] {
        using enum ArduinoSettings::Input;
        return m_config.spec().suitsBackpack() ? QList{Buttons, Encoder, ShieldKeys, NoInput}
                                               : QList{Buttons, Encoder, NoInput};
    };
    const auto inputTitles = [inputs] {
        const QStringList all{tr("Buttons"), tr("An encoder with a button"), tr("An LCD keypad shield"),
                              tr("None, or your own code reads them")};
        QStringList titles;
        for (const ArduinoSettings::Input input : inputs())
            titles.append(all[input]);
        return titles;
    };
    form->addChoice(
        {"newKeys", tr("Keys")}, inputTitles, [=, this] { return int(inputs().indexOf(m_keys)); },
        [=, this](int index) {
            m_keys = inputs().value(index);
            follow();
        });
    form->addChoice(
        {"newStarter", tr("Start with")}, PropertyForm::fixed(starterTitles()),
        [this] { return int(m_starter); },
        [=, this](int index) {
            m_starter = Starter(index);
            follow();
        });
    form->addNote([this] { return '\n' + describeChoice(); });
    form->refresh();
    return form;
}

QString NewProjectDialog::describeChoice() const
{
    const QStringList notes{
        tr("Type on it, or draw a glyph."), tr("Readings that your firmware sets, each with one call."),
        tr("A status screen, from which OK opens a menu. Its settings are kept over power-off. Press F5 to "
           "try it."),
        m_config.traits().hasPixels
            ? tr("One reading with a scale, which your firmware sets with one call.")
            : tr("One reading with a bar. A graphic display would also have a gauge and a chart.")};
    return notes[int(m_starter)] + "\n\n" + tr("The display and the keys can be changed at any time.");
}

Project NewProjectDialog::project() const
{
    return startProject(m_config, m_starter, m_keys);
}

/// It shows the last screen, which is the menu where there is one.
void NewProjectDialog::showProject()
{
    const Composer composer(resolve(project()));
    m_view->showPicture(Glass::of(m_config), preview(composer, int(composer.scene().screens.size()) - 1));
}

void NewProjectDialog::accept()
{
    QSettings().setValue(lastModuleKey, m_config.spec().id);
    QDialog::accept();
}

} // namespace lcd

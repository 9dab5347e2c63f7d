#include "widgets/workspaces/pictures/picture_workspace.h"

#include "engine/base/wording.h"
#include "engine/editing/picture_library.h"
#include "engine/model/limits.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/picture_list.h"
#include "widgets/controls/property_form.h"
#include "widgets/controls/splitter.h"
#include "widgets/dialogs/picture_chooser.h"
#include "widgets/dialogs/picture_flows.h"
#include "widgets/document/locations.h"

#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace lcd {
namespace {

constexpr QSize usualPictureSize(16, 16);

QString describeUses(const Project &project, const Artwork &picture)
{
    constexpr int mostNamed = 6;
    QStringList users;
    for (const Screen &screen : project.screens) {
        if (picturesNamedIn(screen, project.variables).contains(picture.name))
            users.append(screen.name);
    }
    if (users.size() > mostNamed)
        users = users.first(mostNamed) + QStringList("…");
    QStringList lines{users.isEmpty() ? Tr::tr("No screen uses it.")
                                      : Tr::tr("Used on: %1.").arg(users.join(", "))};
    if (std::max(picture.dots.width(), picture.dots.height()) <= limits::inlinePicture)
        lines.append(Tr::tr("In a label or a menu entry, write {%1}.").arg(picture.name));
    return lines.join('\n');
}

} // namespace

PictureWorkspace::PictureWorkspace(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_list(new PictureList("pictureList", tr("Pictures"))),
      m_pages(new QStackedWidget)
{
    addActions();
    auto *stageHolder = new QWidget;
    m_stagePlace = makeTightColumn(stageHolder);
    m_pages->addWidget(makeEmptyState());
    m_pages->addWidget(
        makeSplitter("pictureColumns", Qt::Horizontal,
                     {{makeSideColumn(), 3 * m_list->gridSize().width() + 20}, {stageHolder, 1000}}, 1));
    makeTightColumn(this)->addWidget(m_pages);
    document.follow(Change::Module | Change::Pictures | Change::Surface | Change::CurrentCharacter, this,
                    &PictureWorkspace::follow);
}

void PictureWorkspace::takeStage(QWidget *stage)
{
    m_stagePlace->addWidget(stage);
}

void PictureWorkspace::addActions()
{
    const auto editing = [this](const ActionSpec &spec, const Document::Edit &change) {
        return makeAction(
            this, spec, [this, text = withoutMnemonic(spec.text), change] { m_document.edit(text, change); });
    };
    const auto addIcons = [this] {
        const QStringList names = chooseFromLibrary(m_document.project(), this);
        m_document.edit(tr("Add Icons"), [&](DocumentState &state) {
            adoptPictures(state.project, names);
            state.focus.picture =
                names.isEmpty() ? state.focus.picture : indexOfName(state.project.pictures, names.last());
        });
    };
    m_needPicture = {
        editing(
            {"duplicatePicture", tr("D&uplicate Picture"), "duplicate"},
            [](DocumentState &state) { state.focus.picture = addPicture(state.project, state.picture()); }),
        editing({"removePicture", tr("&Delete Picture"), "remove"},
                [](DocumentState &state) { removePicture(state.project, state.focus.picture); }),
        makeAction(this, {"placeLink", tr("&Place It on the Screen"), "place"},
                   [this] { placeLinks(m_document, {m_document.picture()->name}); }),
        makeUsesAction(m_document, this, Asset::Picture, [this] { return m_document.picture()->name; })};
    m_actions = QList<QAction *>{editing({"newPicture", tr("&New Picture"), "add"},
                                         [](DocumentState &state) {
                                             state.focus.picture =
                                                 addPicture(state.project, {Bitmap(usualPictureSize)});
                                         }),
                                 makeAction(this, {"addIcons", tr("Add &Icons…"), "icons"}, addIcons),
                                 makeAction(this, {"importPicture", tr("Import a &File…"), "import"},
                                            [this] { importIntoLibrary(m_document, this); }),
                                 nullptr} +
                m_needPicture;
}

QWidget *PictureWorkspace::makeSideColumn()
{
    QLabel *title = makeHeading(tr("Pictures"));
    title->setContentsMargins(10, 7, 4, 6);
    m_list->setFrameShape(QFrame::NoFrame);
    connect(m_list, &QListWidget::currentRowChanged, this,
            [this](int row) { m_document.moveFocus([row](Focus &focus) { focus.picture = row; }); });
    connect(m_list, &QListWidget::clicked, this, &PictureWorkspace::canvasWanted);
    auto *side = new QWidget;
    QVBoxLayout *column = makeTightColumn(side);
    column->addWidget(title);
    column->addWidget(m_list, 1);
    column->addWidget(makeButtonRow(m_actions));
    column->addWidget(makeProperties());
    return side;
}

QWidget *PictureWorkspace::makeProperties()
{
    auto *form = new PropertyForm;
    const auto size = [this] { return m_document.picture()->dots.size(); };
    const auto resize = [this](QSize wanted) {
        m_document.edit(
            tr("Resize Picture"),
            [wanted](DocumentState &state) {
                state.picture() = {.dots = state.picture().dots.copy({QPoint(), wanted}),
                                   .name = state.picture().name};
                state.focus.dots = {};
            },
            "picture size");
    };
    form->onlyWhen(
        [this] { return m_document.picture() && m_document.focus().workspace == Workspace::Pictures; });
    form->addText(
        {"libraryName", tr("Name")}, [this] { return m_document.picture()->name; },
        [this](const QString &name) {
            m_document.edit(
                tr("Rename Picture"),
                [&](DocumentState &state) { renamePicture(state.project, state.focus.picture, name); },
                "picture name");
        });
    form->addNumber(
        {"libraryWidth", tr("Width")}, PropertyForm::between(1, limits::dots.width()),
        [size] { return size().width(); },
        [=](int dots) {
            resize({dots, size().height()});
        });
    form->addNumber(
        {"libraryHeight", tr("Height")}, PropertyForm::between(1, limits::dots.height()),
        [size] { return size().height(); },
        [=](int dots) {
            resize({size().width(), dots});
        });
    form->addNote([this] { return describeUses(m_document.project(), *m_document.picture()); });
    m_document.follow(Change::Project | Change::Surface | Change::CurrentCharacter | Change::Refusal, form,
                      &PropertyForm::refresh);
    return form;
}

QWidget *PictureWorkspace::makeEmptyState()
{
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    QLabel *note = makeNote(
        tr("This project has no named pictures yet.\nScreens, indicators, labels and menus link to them, so "
           "that a change shows everywhere."));
    note->setAlignment(Qt::AlignCenter);
    column->addStretch();
    column->addWidget(note);
    for (QAction *action : m_actions.first(m_actions.indexOf(nullptr))) {
        QPushButton *button = makeActionButton(action);
        button->setMinimumWidth(fontMetrics().averageCharWidth() * 30);
        column->addWidget(button, 0, Qt::AlignCenter);
    }
    column->addStretch();
    return page;
}

void PictureWorkspace::follow()
{
    const bool hasPicture = m_document.picture() != nullptr;
    for (QAction *action : std::as_const(m_needPicture))
        action->setEnabled(hasPicture);
    if (m_document.focus().workspace != Workspace::Pictures)
        return;
    if (m_pages->currentIndex() != int(hasPicture)) {
        m_pages->setCurrentIndex(int(hasPicture));
        Q_EMIT canvasWanted();
    }
    m_list->showPictures(m_document.project().pictures, m_document.config().variant(),
                         m_document.focus().picture);
}

} // namespace lcd

#include "widgets/panels/start_page.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/compose/preview.h"
#include "engine/display/module_groups.h"
#include "engine/format/project_file.h"
#include "engine/render/glass_painter.h"
#include "widgets/controls/card_grid.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/search_box.h"
#include "widgets/dialogs/new_project_dialog.h"
#include "widgets/files/autosave.h"
#include "widgets/look/icons.h"

#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace lcd {
namespace {

Bitmap waveOver(QSize glass)
{
    Bitmap dots(glass);
    for (int x = 0; x < glass.width(); ++x) {
        const double share = double(x) / glass.width();
        const int height = qRound(glass.height() * (0.18 + 0.14 * share * std::sin(share * 17)));
        dots.fill({x, glass.height() - height, 1, height}, true);
    }
    return dots;
}

/// The module shows its own size and controller.
CardGrid::Card moduleCard(const SpecPointer &spec)
{
    return {spec->id, spec->title(), spec->summary(), [spec](QSize room) {
                Project sample = Project::blank(ModuleConfig(spec));
                const QSize cells = sample.config.cells();
                const QStringList lines =
                    QStringList{toText(spec->size), spec->chip.left(cells.width())}.mid(0, cells.height());
                for (int row = 0; row < lines.size(); ++row) {
                    const QPoint centred((cells.width() - int(lines[row].size())) / 2,
                                         (cells.height() - int(lines.size())) / 2 + row);
                    sample.screens[0].cells.paste(centred, cellsOfText(lines[row]));
                }
                if (spec->traits().hasPixels)
                    sample.screens[0].frames[0].dots = waveOver(spec->size);
                return CardGrid::Face{
                    renderModuleThumbnail(sample.config, preview(Composer(resolve(sample)), 0).dots, room)};
            }};
}

QList<CardGrid::Card> moduleCards(const QList<SpecPointer> &modules)
{
    QList<CardGrid::Card> cards;
    for (const SpecPointer &spec : modules)
        cards.append(moduleCard(spec));
    return cards;
}

QList<CardGrid::Card> starterCards()
{
    QList<CardGrid::Card> cards;
    for (const Starter starter : {Starter::Status, Starter::Menu, Starter::Instrument}) {
        cards.append({starterNames()[int(starter)], starterTitles()[int(starter)],
                      StartPage::tr("For any display and keys"), [starter](QSize room) {
                          const ModuleConfig config(Catalogue().find(showcaseModuleOf(starter)));
                          const Composer composer(resolve(startProject(config, starter, {})));
                          const int last = int(composer.scene().screens.size()) - 1;
                          return CardGrid::Face{
                              renderGlassThumbnail(config, preview(composer, last).dots, room)};
                      }});
    }
    return cards;
}

CardGrid::Face projectFace(const QString &path, QSize room)
{
    constexpr qint64 largestQuickToOpen = 2 * megabyte;
    if (QFileInfo(path).size() > largestQuickToOpen)
        return {.icon = "lcdstudio"};
    try {
        const Composer composer(resolve(loadProject(path)));
        const ModuleConfig &config = composer.scene().config;
        return {renderGlassThumbnail(config, preview(composer, 0).dots, room), {}, config.spec().summary()};
    } catch (const Error &) {
        // Opening it will tell the user why.
        return {.icon = "warning"};
    }
}

CardGrid::Card projectCard(const QString &path, const QString &detail = {})
{
    return {path, QFileInfo(path).completeBaseName(), detail,
            [path](QSize room) { return projectFace(path, room); }};
}

void fill(CardGrid *grid, const QList<CardGrid::Card> &cards, bool isNearTop = true)
{
    grid->setCards(cards);
    if (isNearTop)
        grid->drawFaces();
    grid->parentWidget()->setVisible(!cards.isEmpty());
}

} // namespace

StartPage::StartPage(QWidget *parent) : QScrollArea(parent)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    m_column = new QVBoxLayout(widget());
    m_column->setContentsMargins(36, 24, 24, 24);
    m_column->addLayout(makeHeader());
    m_search = makeSearchBox(tr("Find your module by size, controller or bus"));
    m_search->setObjectName("startSearch");
    m_search->setMaximumWidth(62 * fontMetrics().averageCharWidth());
    m_column->addSpacing(10);
    m_column->addWidget(m_search);
    connect(m_search, &QLineEdit::textChanged, this, &StartPage::showMatches);
    m_unsavedWork = addSection("unsavedWork", tr("Unsaved work to recover"), {212, 56});
    m_recent = addSection("recentProjects", tr("Recent"), {212, 56});
    m_common = addSection("commonModules", tr("Start with your module"), {212, 104});
    m_starters = addSection("starters", tr("Or with an interface that works already"), {212, 72});
    m_examples = addSection("examples", tr("Examples"), {212, 84});
    for (const ModuleGroup &group : groupsOf({}))
        m_groups.append(addSection(group.id, group.title, {212, 84}));
    m_noMatch = makeNote(tr("No module matches. \"Any display\" serves all that u8g2 or Adafruit GFX drive, "
                            "and Add a Module takes a descriptor of your own."));
    m_column->addWidget(m_noMatch);
    m_column->addStretch(1);

    connect(m_unsavedWork, &CardGrid::chosen, this, &StartPage::unsavedWorkChosen);
    connect(m_recent, &CardGrid::chosen, this, &StartPage::recentChosen);
    connect(m_starters, &CardGrid::chosen, this,
            [this](const QString &id) { Q_EMIT starterChosen(Starter(starterNames().indexOf(id))); });
    connect(m_examples, &CardGrid::chosen, this, &StartPage::exampleChosen);
    for (const CardGrid *grid : m_groups + QList{m_common})
        connect(grid, &CardGrid::chosen, this, &StartPage::moduleChosen);

    QList<CardGrid::Card> examples;
    for (const QFileInfo &file : QDir(":/examples").entryInfoList()) {
        examples.append(projectCard(file.filePath()));
        QString &title = examples.last().title;
        title = translatedResource(title.replace('-', ' '));
        title[0] = title[0].toUpper();
    }
    fill(m_starters, starterCards());
    fill(m_examples, examples);
}

QLayout *StartPage::makeHeader()
{
    auto *logo = new QLabel;
    logo->setPixmap(themedIcon("lcdstudio").pixmap(52));
    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(makeHeading(tr("LCD Studio"), 1.8));
    words->addWidget(
        makeNote(tr("Design on an emulated module, then export it or watch the real one follow.")));

    auto *row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 12, 0);
    row->addWidget(logo);
    row->addSpacing(6);
    row->addLayout(words, 1);
    const auto addButton = [&](const QString &icon, const QString &text, void (StartPage::*signal)()) {
        auto *button = new QPushButton(themedIcon(icon), text);
        button->setMinimumHeight(32);
        connect(button, &QPushButton::clicked, this, signal);
        row->addWidget(button);
        return button;
    };
    m_back = addButton("left", {}, &StartPage::backWanted);
    m_back->setObjectName("backToProject");
    addButton("open", tr("Open Project…"), &StartPage::openWanted);
    addButton("add", tr("Add a Module…"), &StartPage::addModuleWanted);
    addButton("search", tr("Inspect Firmware"), &StartPage::inspectWanted)->setObjectName("startInspecting");
    return row;
}

CardGrid *StartPage::addSection(const QString &id, const QString &heading, QSize pictureSize)
{
    auto *section = new QWidget;
    auto *grid = new CardGrid(pictureSize);
    grid->setObjectName(id);
    grid->setAccessibleName(heading);
    QVBoxLayout *column = makeTightColumn(section);
    column->addSpacing(10);
    column->addWidget(makeHeading(heading, 1.15));
    column->addSpacing(8);
    column->addWidget(grid);
    m_column->addWidget(section);
    connect(grid, &CardGrid::currentItemChanged, this, [this, grid](const QListWidgetItem *item) {
        const QRect card = grid->visualItemRect(item);
        const QPoint centre = grid->mapTo(widget(), card.center());
        if (item && !grid->underMouse())
            ensureVisible(centre.x(), centre.y(), 0, card.height());
    });
    return grid;
}

void StartPage::refresh(const QStringList &recentPaths, const QString &openProject)
{
    m_back->setVisible(!openProject.isEmpty());
    m_back->setText(
        tr("Back to %1").arg(fontMetrics().elidedText(openProject, Qt::ElideMiddle, 160).replace('&', "&&")));

    QList<CardGrid::Card> unsaved;
    for (const AbandonedWork &work : AbandonedWork::all()) {
        unsaved.append(projectCard(work.projectFile, QLocale().toString(work.time, QLocale::ShortFormat)));
        unsaved.last().title = work.origin.name;
    }
    fill(m_unsavedWork, unsaved);

    QList<CardGrid::Card> recent;
    for (const QString &path : recentPaths.mid(0, 5))
        recent.append(projectCard(path, QDir::toNativeSeparators(QFileInfo(path).path())));
    fill(m_recent, recent);

    m_modules = Catalogue().modules();
    fill(m_common, moduleCards(commonestOf(m_modules)));
    m_search->clear();
    showMatches();
}

/// A search leaves nothing on the page but the modules that it finds.
void StartPage::showMatches()
{
    const bool isSearching = !m_search->text().trimmed().isEmpty();
    for (const CardGrid *grid : {m_unsavedWork, m_recent, m_common, m_starters, m_examples})
        grid->parentWidget()->setVisible(!isSearching && grid->count() > 0);
    const QList<ModuleGroup> groups = groupsOf(m_modules, m_search->text());
    for (qsizetype index = 0; index < groups.size(); ++index)
        fill(m_groups[index], moduleCards(groups[index].modules), false);
    m_noMatch->setVisible(
        std::ranges::all_of(groups, [](const ModuleGroup &group) { return group.modules.isEmpty(); }));
}

} // namespace lcd

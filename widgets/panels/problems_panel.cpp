#include "widgets/panels/problems_panel.h"

#include "engine/base/wording.h"
#include "engine/editing/layer_swaps.h"
#include "engine/editing/off_glass.h"
#include "engine/import/fonts/font_import.h"
#include "widgets/controls/labels.h"
#include "widgets/document/character_commands.h"
#include "widgets/document/graphic_editing.h"
#include "widgets/look/icons.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QListWidget>
#include <QPushButton>

namespace lcd {
namespace {

/// A ROM that only has the one character is offered where the project has no other language to lose by it.
QString romFor(const Problem &problem, const ModuleConfig &config)
{
    const bool lacksShape =
        problem.character != 0 && problem.topic != Problem::Slots && problem.language.isEmpty();
    return lacksShape ? otherRomWith(config, problem.character) : problem.rom;
}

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

} // namespace

ProblemsPanel::ProblemsPanel(Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_found(document), m_list(new ProblemList)
{
    m_list->setObjectName("problems");
    m_list->setAccessibleName(tr("Problems"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(m_list, 1);
    row->addWidget(makeRemedies());

    connect(m_list, &QListWidget::clicked, this, &ProblemsPanel::goTo);
    connect(m_list, &QListWidget::activated, this, &ProblemsPanel::goTo);
    // The buttons make the rows wrap anew, which must not move another row under a pressed mouse.
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton)
            offerRemedies();
    });
    connect(&m_found, &ProjectProblems::changed, this, &ProblemsPanel::follow);
    document.follow(Change::CurrentScreen | Change::CurrentLanguage, this, &ProblemsPanel::follow);
    connect(&document, &Document::replaced, this, &ProblemsPanel::follow);
    offerRemedies();
}

QWidget *ProblemsPanel::makeRemedies()
{
    m_remedies = new QWidget;
    auto *column = new QVBoxLayout(m_remedies);
    column->setContentsMargins(6, 2, 8, 2);
    column->setSpacing(3);
    const auto add = [&](const QString &id, const std::function<void(const Problem &)> &apply) {
        auto *button = new QPushButton;
        button->setObjectName(id);
        button->setProperty("compact", true);
        connect(button, &QPushButton::clicked, this, [this, apply] { apply(current()); });
        column->addWidget(button);
        return button;
    };
    m_useNear = add("useNearCharacter", [this](const Problem &problem) {
        if (const auto near = nearRomCharacter(m_document.config().rom(), problem.character))
            replaceCharacter(m_document, problem.screen, problem.character, *near);
        Q_EMIT cellShown();
    });
    m_switchRom = add("switchRom", [this](const Problem &problem) {
        m_document.edit(tr("Change ROM"), [&](DocumentState &state) {
            const int language = indexOfTag(state.project.languages, problem.language);
            if (problem.isRomOfLanguage && language >= 0)
                state.project.languages[language].rom = problem.rom;
            else
                state.project.config.setRom(romFor(problem, state.project.config));
        });
    });
    m_switchRom->setToolTip(
        tr("The ROM is fixed when a module is made, so this needs a module that has that ROM."));
    m_draw = add("drawCharacter",
                 [this](const Problem &problem) { redrawCharacter(m_document, problem.character); });
    m_addToFont = add("addToFont", [this](const Problem &problem) { addToFont(problem); });
    m_addToFont->setToolTip(
        tr("Takes what is missing from where the font came from. Its other glyphs stay as they are."));
    const auto addSwap = [&](const QString &id, const QString &text, QString (*swap)(Project &, int)) {
        QPushButton *button = add(id, [this, text, swap](const Problem &problem) {
            if (const int screen = m_document.project().indexOfScreen(problem.screen); screen >= 0)
                swapLayers(m_document, screen, text, swap);
        });
        button->setText(text);
        return button;
    };
    m_toBlocks = addSwap("reverseAsBlocks", tr("Draw Reverse as XOR Blocks"), drawReverseCellsAsBlocks);
    m_toBlocks->setToolTip(
        tr("Keeps the graphics, and reverses the same cells by rectangles behind the text."));
    m_toTiles = addSwap("graphicsAsTiles", tr("Cut Graphics into Tiles"), cutGraphicsIntoTiles);
    m_toTiles->setToolTip(tr("Keeps the attributes, and shows the graphics as glyphs on the text layer."));
    const auto addEdit = [&](const QString &id, const QString &text, const Document::Edit &change) {
        QPushButton *button = add(id, [this, text, change](const Problem &problem) {
            m_document.edit(text, [&](DocumentState &state) {
                state.focus.screen = state.project.requireScreen(problem.screen);
                change(state);
            });
        });
        button->setText(text);
        return button;
    };
    m_moveIn = addEdit("moveOntoGlass", tr("Move onto the Glass"),
                       [](DocumentState &state) { moveOntoGlass(state.screen(), state.project.config); });
    m_moveRows = addEdit("moveRowsToScreens", tr("Move Rows to New Screens"), [](DocumentState &state) {
        state.focus.screen = moveRowsToNewScreens(state.project, state.focus.screen);
    });
    m_crop = addEdit("cropToGlass", tr("Delete What Is off the Glass"),
                     [](DocumentState &state) { cropToGlass(state.screen(), state.project.config); });
    column->addStretch();
    return m_remedies;
}

void ProblemsPanel::addToFont(const Problem &problem)
{
    m_document.edit(tr("Add Characters"), [&](DocumentState &state) {
        if (indexOfName(state.project.fonts, problem.font) < 0)
            return;
        Font &font = state.project.fonts[indexOfName(state.project.fonts, problem.font)];
        if (const Characters left = addFromSource(font, problem.missing); !left.empty())
            m_document.notices().remark(
                formatted(tr("The font's source has no %1."), describeCharacters(left)));
    });
}

Problem ProblemsPanel::current() const
{
    return m_problems.value(std::max(0, m_list->currentRow()));
}

void ProblemsPanel::follow()
{
    Problems problems = m_found.problems();
    // A label that every screen overrides harms no export, but its gaps show on the canvas.
    for (Problem own :
         m_document.screen().role == Screen::Shown ? Problems() : m_document.preview().composed().problems) {
        own.severity = Problem::Warning;
        if (!own.missing.empty() &&
            std::ranges::count(std::as_const(problems), own.message, &Problem::message) == 0)
            problems.append(own);
    }
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    if (problems == m_problems) {
        offerRemedies();
        return;
    }
    const Problem wasCurrent = current();
    const Problems before = std::exchange(m_problems, problems);
    m_list->clear();
    for (const Problem &problem : std::as_const(m_problems)) {
        const QString text = formatted("%1 %2 (%3)", problem.message, problem.remedy, problem.place());
        m_list->addItem(
            new QListWidgetItem(themedIcon(problem.severity == Problem::Error ? "error" : "warning"), text));
    }
    // What the last edit brought up is what the user wants a remedy for.
    const auto newest =
        std::ranges::find_if(problems, [&](const Problem &problem) { return !before.contains(problem); });
    const qsizetype row = newest != problems.end() ? newest - problems.begin() : problems.indexOf(wasCurrent);
    if (row > 0)
        m_list->setCurrentRow(int(row));
    offerRemedies();
    Q_EMIT countChanged(m_list->count());
}

void ProblemsPanel::offerRemedies()
{
    const char32_t character = current().character;
    const ModuleConfig &config = m_document.config();
    const auto label = [](char32_t shown) { return toText(shown).replace('&', "&&"); };
    const std::optional<char32_t> near =
        character != 0 && indexOfTag(m_document.project().languages, current().language) <= 0
            ? nearRomCharacter(config.rom(), character)
            : std::nullopt;
    const QString rom = romFor(current(), config);
    const bool hasNoShape =
        character != 0 && m_document.preview().composer().encoder().encode(Cell::character(character)).kind ==
                              Encoding::Impossible;

    m_useNear->setText(formatted(tr("Replace %1 with %2"), label(character), label(near.value_or(U' '))));
    m_useNear->setVisible(near.has_value());
    const QString romTitle = rom.size() <= 4 ? rom.toUpper() : rom;
    m_switchRom->setText(current().isRomOfLanguage ? formatted(tr("Use ROM %1 for %2"), romTitle,
                                                               titleOfLanguage(current().language))
                                                   : tr("Switch to ROM %1").arg(romTitle));
    m_switchRom->setVisible(!rom.isEmpty());
    m_draw->setText(tr("Draw %1").arg(label(character)));
    m_draw->setVisible(hasNoShape);
    const bool hasBothLayers = current().topic == Problem::AttributesWithGraphics;
    const Project &project = m_document.project();
    m_toBlocks->setVisible(hasBothLayers && project.indexOfScreen(current().screen) >= 0 &&
                           hasReverseCells(project.screens[project.indexOfScreen(current().screen)]));
    m_toTiles->setVisible(hasBothLayers);
    const bool isOffGlass =
        current().topic == Problem::RowsBelowGlass || current().topic == Problem::OffGlass;
    m_moveRows->setVisible(current().topic == Problem::RowsBelowGlass);
    const auto wouldChange = [&](void (*edit)(Screen &, const ModuleConfig &)) {
        const int index = isOffGlass ? project.indexOfScreen(current().screen) : -1;
        if (index < 0)
            return false;
        Screen changed = project.screens[index];
        edit(changed, config);
        return changed != project.screens[index];
    };
    m_moveIn->setVisible(wouldChange(moveOntoGlass));
    m_crop->setVisible(wouldChange(cropToGlass));
    const bool canAdd = hasSource(fontNamed(project.fonts, current().font));
    m_addToFont->setText(current().missing.size() == 1 ? tr("Add It") : tr("Add Them"));
    m_addToFont->setVisible(canAdd);
    m_remedies->setVisible(canAdd || near || !rom.isEmpty() || hasNoShape || hasBothLayers || isOffGlass);
}

void ProblemsPanel::goTo(const QModelIndex &index)
{
    offerRemedies();
    m_list->scrollTo(index);
    const Problem problem = m_problems.value(index.row());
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
        Q_EMIT cellShown();
}

} // namespace lcd

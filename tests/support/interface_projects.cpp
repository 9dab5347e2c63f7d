#include "tests/support/interface_projects.h"

#include "engine/editing/shared_editing.h"
#include "engine/format/project_file.h"
#include "engine/model/references.h"
#include "engine/play/script.h"
#include "engine/scene/assembly.h"
#include "tests/support/field_projects.h"
#include "tests/support/random_instruments.h"

namespace lcd::test {
namespace {

class InterfaceMaker
{
public:
    InterfaceMaker(const ModuleConfig &config, unsigned seed)
        : m_dice(seed), m_project(projectWithFields(config, seed))
    {
        // Pop-ups and menus need some of a character module's slots.
        if (seed % 3 != 0) {
            m_project.screens.changeEach([&](Screen &screen) {
                for (const Glyph &glyph : m_project.glyphs.mid(2))
                    screen.replaceCells(Cell::named(glyph.name), {});
            });
        }
        m_wantedFeatures = seed % 4 == 0 ? ~0u : unsigned(m_dice.below(1 << 16));
    }

    Project make()
    {
        addVariables();
        for (int screen = 0; screen < m_project.screens.size(); ++screen)
            bindElements(screen);
        if (wants(Instruments))
            addRandomInstruments(m_project, m_dice, [this](Element &element) { bind(element); });
        for (int count = wants(Menus) ? 2 : 0; count > 0; --count)
            addSomehow(m_project, [this](Project &changed) { addMenuScreen(changed, false); });
        if (wants(Masters))
            addMaster();
        for (int count = wants(Popups) ? 3 : 0; count > 0; --count)
            addSomehow(m_project, [this](Project &changed) { addPopup(changed); });
        for (int screen = 0; screen < m_project.firstOf(Screen::Component); ++screen)
            addSomehow(m_project, [&](Project &changed) { addWays(changed.screens[screen]); });
        return m_project;
    }

private:
    enum Feature {
        Menus,
        Popups,
        Texts,
        Times,
        Conversions,
        Hiding,
        Blinking,
        Editing,
        Lists,
        Timeouts,
        Assignments,
        Saving,
        Shapes,
        Instruments,
        Reversing,
        Masters
    };

    bool wants(Feature feature) const { return (m_wantedFeatures >> feature & 1) != 0; }

    template <typename List>
    auto oneOf(const List &list)
    {
        return list[m_dice.below(int(list.size()))];
    }

    void addVariables()
    {
        Variables &all = m_project.variables;
        all = {
            {.name = "flag", .kind = Variable::Switch, .isSaved = wants(Saving)},
            {.name = "mode",
             .kind = Variable::Choice,
             .values = {{1}},
             .options = {parsePhrase("Off"), parsePhrase(wants(Shapes) ? "Hé" : "He"), parsePhrase("Auto")}},
            {.name = "level",
             .values = {{40}, {Value::unknown}, {-5}},
             .isArray = true,
             .isSaved = wants(Saving),
             .minimum = -20,
             .maximum = 900,
             .wraps = m_dice.oneIn(2),
             .step = 1 + m_dice.below(7),
             .decimals = m_dice.below(2),
             .unit = parsePhrase("°C")},
            {.name = "count", .values = {{7}}}};
        if (wants(Conversions))
            all[2].conversion = Conversion{{{"flag"}}, 9, 5, 32, parsePhrase("F")};
        if (wants(Texts))
            all.append({.name = "name",
                        .kind = Variable::Text,
                        .values = {Value::ofText("ab")},
                        .isSaved = wants(Saving),
                        .length = 5,
                        .alphabet = wants(Shapes) ? "abé" : "abc"});
        if (wants(Times))
            all.append({.name = "clock",
                        .kind = Variable::Time,
                        .values = {{754}},
                        .minimum = 30,
                        .maximum = 5000,
                        .wraps = m_dice.oneIn(2),
                        .timeFormat = Variable::TimeFormat(m_dice.below(3))});
    }

    VariableRef randomRef()
    {
        const Variable variable = oneOf(m_project.variables);
        return {variable.name, m_dice.below(int(variable.values.size()))};
    }

    Condition randomCondition(Feature feature)
    {
        if (!wants(feature) || !m_dice.oneIn(3))
            return {};
        const int mode = m_dice.below(3);
        return oneOf(QList<Condition>{
            {{"flag"}}, {{"flag"}, 1, INT32_MAX, true}, {{"mode"}, mode, mode}, {{"level", 1}, 0, 400}});
    }

    void bind(Element &element)
    {
        Binding &binding = element.binding;
        if (element.canShowVariable() && !m_dice.oneIn(4)) {
            binding.variable = randomRef();
            binding.hasOwnFormat = m_dice.oneIn(2);
            binding.isEditable = wants(Editing) && element.traits().hasSetter && m_dice.oneIn(2);
        }
        binding.shownIf = randomCondition(Hiding);
        binding.blinksIf = randomCondition(Blinking);
        binding.reversedIf = randomCondition(Reversing);
        binding.movesIf = element.canMove() ? randomCondition(Hiding) : Condition();
    }

    void bindElements(int screen)
    {
        if (m_project.config.traits().hasPixels && screen == 0) {
            addSomehow(m_project, [&](Project &changed) {
                Element frame{"frame", OnDots{.ink = Ink(m_dice.below(3))}, kind::Rectangle()};
                frame.setBox(oneOf(changed.screens[0].items).box().adjusted(-2, -2, 2, 2));
                changed.screens[0].items.append(frame);
            });
        }
        for (const auto layer : {&Screen::fields, &Screen::items}) {
            for (int index = 0; index < (m_project.screens[screen].*layer).size(); ++index)
                addSomehow(m_project,
                           [&](Project &changed) { bind((changed.screens[screen].*layer)[index]); });
        }
    }

    Response randomResponse()
    {
        Response response;
        if (wants(Assignments) && m_dice.oneIn(3))
            response.assignment =
                oneOf(QList<Assignment>{{{"flag"}, 1, true}, {{"mode"}, 2}, {{"level", 1}, -30, true}});
        if (m_dice.oneIn(2))
            response.screen = m_project.screens.at(m_dice.below(m_project.countOf(Screen::Shown))).name;
        else
            response.goesBack = m_dice.oneIn(3);
        response.action = m_dice.oneIn(3) ? oneOf(QStringList{"start", "stop"}) : QString();
        return response;
    }

    QList<MenuEntry> randomEntries(int depth)
    {
        const QStringList accented{"Ñu", "Øl", "Éa", "Üb", "Çà", "Åk", "Óz", "Íx", "èm"};
        QList<MenuEntry> entries(1 + m_dice.below(depth == 0 ? 9 : 5));
        for (MenuEntry &entry : entries) {
            entry.text = parsePhrase(wants(Shapes) ? oneOf(accented)
                                                   : oneOf(QStringList{"Go", "Set", "A rather long text"}));
            entry.role = oneOf(QList{MenuEntry::Command, MenuEntry::Setting, MenuEntry::Setting,
                                     depth < 2 ? MenuEntry::Submenu : MenuEntry::Command,
                                     wants(Lists) ? MenuEntry::List : MenuEntry::Setting});
            entry.shownIf = randomCondition(Hiding);
            entry.lockedIf = m_dice.oneIn(2) ? randomCondition(Hiding) : Condition();
            if (entry.role == MenuEntry::Setting) {
                entry.variable = randomRef();
                entry.isReadOnly = !wants(Editing) || m_dice.oneIn(5);
            } else if (entry.role == MenuEntry::Submenu) {
                entry.entries = randomEntries(depth + 1);
            } else {
                entry.response = randomResponse();
            }
            if (entry.role == MenuEntry::List) {
                entry.list = "files";
                entry.sampleItems = sampleFiles();
            }
        }
        return entries;
    }

    Element randomMenu(QRect cells, bool isOnDots)
    {
        kind::Menu menu{randomEntries(0), cells.height(),   Cell::character(U'*'),
                        !m_dice.oneIn(4), !m_dice.oneIn(4), isOnDots && m_dice.oneIn(2)};
        if (!isOnDots)
            return {"menu", OnCells{cells.topLeft(), cells.width()}, menu};
        if (!m_project.pictures.isEmpty())
            menu.entries.last().text.prepend(Cell::named(m_project.pictures.first().name));
        const QRect dots = m_project.config.dotsOfCells(cells);
        return {"menu",
                OnDots{dots.adjusted(m_dice.below(5), 1, -m_dice.below(5), 0),
                       Ink(m_dice.below(3)),
                       m_dice.oneIn(2),
                       {},
                       m_dice.oneIn(3) ? "medium" : "small",
                       m_dice.oneIn(6) ? 2 : 1},
                menu};
    }

    void addMenuScreen(Project &project, bool isPopup)
    {
        const QSize glass = project.config.cells();
        const bool hasPixels = project.config.traits().hasPixels;
        const int rows = std::max(1, glass.height() - m_dice.below(2) - (isPopup ? glass.height() / 2 : 0));
        const QRect cells(isPopup, glass.height() - rows, glass.width() - (isPopup ? 3 : m_dice.below(2)),
                          rows);
        const bool isOnDots = hasPixels && m_dice.oneIn(2);
        Screen screen{.name = "menu", .navigation = {.isPopup = isPopup}};
        (isOnDots ? screen.items : screen.fields).append(randomMenu(cells, isOnDots));
        if (hasPixels && !isOnDots && m_dice.oneIn(2))
            screen.mode = Screen::Attributes;
        else if (hasPixels && !isPopup)
            screen.frames[0].dots = m_dice.dots(project.config.dots(), 30);
        project.insertScreen(int(project.screens.size()), screen);
    }

    void addPopup(Project &project)
    {
        if (wants(Menus) && m_dice.oneIn(3)) {
            addMenuScreen(project, true);
            return;
        }
        const QSize glass = project.config.cells();
        const QPoint corner(m_dice.below(glass.width() - 7), m_dice.below(glass.height()));
        Screen screen{.name = "pop-up",
                      .cursor = {corner, m_dice.oneIn(3)},
                      .navigation = {.isPopup = true, .margin = corner.x() % 3}};
        screen.cells.paste(corner, cellsOfText(wants(Shapes) ? oneOf(QStringList{"É!", "Ø?"}) : "A!"));
        screen.fields.append({"value", OnCells{corner + QPoint(3, 0), 4}, kind::Number{12}});
        bind(screen.fields.first());
        // It would take the mode of the blank screen under it, which the preview does not know.
        screen.fields.first().binding.reversedIf = {};
        if (project.config.traits().hasPixels) {
            Element box{"box", OnDots{.isOpaque = true}, kind::Rectangle{.cornerRadius = 2}};
            box.setBox(project.config.dotsOf(corner).adjusted(-3, -3, 43, 11));
            Element bar{"bar", OnDots(), kind::Bar{30}};
            bar.setBox(project.config.dotsOf(corner).adjusted(1, 9, 27, 8));
            bind(bar);
            screen.items = {box, bar};
        }
        project.insertScreen(int(project.screens.size()), screen);
    }

    /// Any screen may be turned into a master, and three new ones lie on it with what they can add.
    void addMaster()
    {
        const bool hasPixels = m_project.config.traits().hasPixels;
        const Screen model = oneOf(m_project.screens);
        Screen master{.name = "frame",
                      .cells = model.cells,
                      .frames = {model.frames[0]},
                      .items = model.items,
                      .attributes = model.attributes,
                      .fields = model.fields,
                      .mode = model.mode,
                      .role = Screen::Master};
        master.frames[0].dots.fill({16, 24, 90, 30}, false);
        const int first = m_project.countOf(Screen::Shown);
        addSomehow(m_project, [&](Project &changed) {
            changed.insertScreen(INT_MAX, master);
            for (int count = 0; count < 3; ++count)
                changed.insertScreen(INT_MAX, {.name = "framed", .master = master.name});
        });
        for (int screen = first; screen < m_project.countOf(Screen::Shown); ++screen) {
            addSomehow(m_project, [&](Project &changed) {
                Screen &own = changed.screens[screen];
                own.cells.paste({m_dice.below(8), m_dice.below(changed.config.cells().height())},
                                cellsOfText(own.name.right(3)));
                for (const Element &label : labelsOf(master, changed))
                    own.overrides[label.name] = oneOf(QStringList{"A", "Bb"});
                own.navigation.keys["ok"] = {.screen =
                                                 changed.screens.at(first + (screen - first + 1) % 3).name};
                if (hasPixels)
                    own.frames[0].dots.paste({m_dice.below(80), m_dice.below(40)}, m_dice.dots({30, 12}));
            });
            addSomehow(m_project, [&](Project &changed) {
                Element number{"own",
                               OnCells{{m_dice.below(12), m_dice.below(changed.config.cells().height())}, 4},
                               kind::Number{3}};
                if (hasPixels && screen != first)
                    number.place =
                        OnDots{.box = {m_dice.below(110), m_dice.below(56), 12, 7}, .font = "small"};
                bind(number);
                const int index = addElement(changed.screens[screen], number);
                if (!number.isOnCells())
                    makeComponentOfItems(changed, screen, {index});
            });
        }
    }

    void addWays(Screen &screen)
    {
        for (const QString &key : screen.menu() ? QStringList{"left", "extra"}
                                                : QStringList{"up", "cw", "right", "back", "extra"}) {
            if (m_dice.oneIn(2))
                screen.navigation.keys[key] = randomResponse();
        }
        for (const Element &element : screen.elements()) {
            if (element.binding.isEditable && m_dice.oneIn(2))
                screen.navigation.keys["down"] = {.editedField = element.name};
        }
        if (wants(Timeouts) && m_dice.oneIn(2))
            screen.navigation.timeout = {300 + m_dice.below(3000), randomResponse()};
    }

    Dice m_dice;
    Project m_project;
    unsigned m_wantedFeatures = 0;
};

} // namespace

Project randomInterface(const ModuleConfig &config, unsigned seed)
{
    return InterfaceMaker(config, seed).make();
}

QStringList sampleFiles()
{
    return {"a.txt", "cube.gco", "a very long name of a file", "d", "e", "f"};
}

void forgetSampleItems(Screen &screen)
{
    if (screen.menu())
        forEachEntry(screen.menu()->as<kind::Menu>().entries, {},
                     [](MenuEntry &entry, const Spot &) { entry.sampleItems.clear(); });
}

Project interfaceOf(const QString &config, const QByteArray &members)
{
    Project project = parseProject(R"({"format": "lcdstudio-project", "version": 2, "module": {"id": ")" +
                                   config.section(' ', 0, 0).toUtf8() + "\"}, " +
                                   QByteArray(members).replace('`', '"') + '}');
    project.config = configOf(config);
    return project;
}

QString played(const Project &project, const QString &words)
{
    const Composer composer(resolve(project));
    Playback playback(composer);
    playback.show(0);
    Script(words, composer.scene()).run(playback);
    QString outcome = spelled(playback.picture().characters);
    for (const Playback::Event &event : playback.takeEvents())
        outcome += " [" + describeEvent(event, composer.scene()) + ']';
    return outcome;
}

Project settingsMenuProject()
{
    return loadProject("tests/play/settings-menu.lcdproj");
}

Value randomValue(Dice &dice, const Variable &variable)
{
    if (dice.oneIn(8))
        return {Value::unknown};
    if (variable.kind == Variable::Text)
        return Value::ofText(QStringList{"", "cab", "ba", "Too long"}[dice.below(4)]);
    if (variable.kind == Variable::Series) {
        Value added;
        for (int count = dice.oneIn(3) ? dice.below(90) : 0; count >= 0; --count)
            added.samples.append(
                randomValue(dice, {.minimum = variable.minimum, .maximum = variable.maximum}).number);
        return added;
    }
    const auto [least, most] = variable.hasLimits() ? variable.range() : ValueRange(-3000, 200000);
    return {dice.oneIn(4) ? (dice.oneIn(2) ? least - 1 : most + 1) : least + dice.below(most - least + 1)};
}

} // namespace lcd::test

#include "tests/support/field_projects.h"

#include "engine/base/overloaded.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "engine/editing/new_elements.h"
#include "engine/format/project_file.h"
#include "tests/support/suite.h"

namespace lcd::test {
namespace {

NumberFormat randomFormat(Dice &dice, char32_t overflowMark)
{
    return {dice.below(3), U".,:"[dice.below(3)], NumberFormat::Sign(dice.below(2)),
            NumberFormat::Padding(dice.below(3)), overflowMark};
}

std::pair<int32_t, int32_t> randomRange(Dice &dice)
{
    const int32_t least = dice.below(200) - 100;
    return dice.oneIn(3) ? std::pair(INT32_MIN, INT32_MAX) : std::pair(least, least + 1 + dice.below(1000));
}

Element randomCellField(Dice &dice, const Kind &kind, const Project &project)
{
    const QSize cells = project.config.cells();
    const Element usual{{}, OnCells(), kind};
    const int length = usual.isVertical() ? 1 + dice.below(std::min(4, cells.height()))
                                          : (usual.is<kind::BigDigits>() ? 2 : 3) + dice.below(3);
    Element field = makeField(kind, {dice.below(cells.width()), dice.below(cells.height())}, length);
    const auto glyph = [&](int index) { return Phrase{Cell::named(project.glyphs[index].name)}; };
    visitOnCells(
        field,
        Overloaded{[&](kind::Number &number) {
                       number = {0, randomFormat(dice, U'#')};
                   },
                   [&](kind::BigDigits &digits) {
                       digits = {0, randomFormat(dice, U'#'), cells.height() >= 4 && dice.oneIn(2) ? 4 : 2};
                   },
                   [&](kind::Bar &bar) { std::tie(bar.minimum, bar.maximum) = randomRange(dice); },
                   [&](kind::Text &text) {
                       text = {parsePhrase("ab"), parsePhrase("é°"), Alignment(dice.below(3))};
                   },
                   [&](kind::Choice &choice) {
                       choice.alignment = Alignment(dice.below(3));
                       choice.options.append(glyph(0));
                   },
                   [&](kind::Label &label) {
                       label = {formatPhrase(glyph(1)) + 'L', Alignment(dice.below(3))};
                   },
                   [](kind::Marquee &) {}, [](kind::Menu &) {}, [](kind::Instance &) {}, [](kind::Chart &) {},
                   [&](kind::Animation &animation) {
                       if (dice.oneIn(2))
                           animation.frames = {glyph(0), glyph(1), parsePhrase("x")};
                   }});
    return field;
}

Element randomDrawnField(Dice &dice, const Kind &kind, QSize glass)
{
    Element item{QString("drawn ") + traitsOf(kind).id,
                 OnDots{.ink = Ink(dice.below(3)), .isOpaque = dice.oneIn(2)}, kind};
    item.setBox({dice.below(glass.width() - 20), dice.below(glass.height() - 12), 8 + dice.below(40),
                 7 + dice.below(14)});
    if (item.hasFont()) {
        item.onDots().font = dice.oneIn(2) ? "small" : "medium";
        item.onDots().scale = dice.oneIn(4) ? 2 : 1;
    }
    const QSize size = item.box().size();
    visitOnDots(
        item,
        Overloaded{[&](kind::Number &number) {
                       number = {0, randomFormat(dice, U'-'), 3 + dice.below(3)};
                   },
                   [&](kind::Text &text) {
                       text = {phraseOf(U"ab"), phraseOf(U"°"), Alignment(dice.below(3))};
                   },
                   [&](kind::PictureChoice &choice) {
                       choice.pictures = {{dice.dots(size)}, {Bitmap(size)}, {dice.dots({5, 4})}};
                   },
                   [&](kind::Bar &bar) {
                       const auto [least, most] = randomRange(dice);
                       bar = {0, least, most, dice.oneIn(2), false, dice.oneIn(2), Pattern(dice.below(4))};
                       bar.divisions = bar.isVertical ? 0 : dice.below(3) * 2;
                   },
                   [](kind::Menu &) {}, [](kind::Gauge &) {}, [](kind::Chart &) {}, [](kind::ScrollBar &) {},
                   [](kind::Area &) {}, [](StillKind auto &) {}});
    return item;
}

void addGraphicParts(Project &project, Dice &dice)
{
    project.addFont(bundledFont("small"));
    project.addFont(bundledFont("medium"));
    const QSize glass = project.config.dots();
    for (const int screen : {0, 1}) {
        for (const Kind &kind : kindsOnDots()) {
            if (traitsOf(kind).hasSetter && !Element{{}, OnDots(), kind}.isInstrument())
                addSomehow(project, [&](Project &changed) {
                    changed.screens[screen].items.append(randomDrawnField(dice, kind, glass));
                });
        }
    }
    // The frames change right up to the fields' edges, and so in bytes that they share.
    Screen &moving = project.screens[1];
    for (const int milliseconds : {130, 500}) {
        Bitmap dots = dice.dots(glass, 40);
        for (const Element &item : std::as_const(moving.items))
            dots.paste(item.box().topLeft(), moving.frames[0].dots.copy(item.box()));
        moving.frames.append({dots, milliseconds});
    }
}

} // namespace

void addSomehow(Project &project, const std::function<void(Project &)> &change)
{
    for (int attempt = 0; attempt < 12; ++attempt) {
        Project changed = project;
        change(changed);
        fitItemsToFonts(changed);
        if (!hasErrors(Composer(resolve(changed)).problems())) {
            project = changed;
            return;
        }
    }
}

Project projectWithFields(const ModuleConfig &config, unsigned seed)
{
    Dice dice(seed);
    Project project = busyProject(config, seed);
    unsigned turn = seed;
    for (const Kind &kind : kindsOnCells()) {
        const Element usual{{}, OnCells(), kind};
        if (usual.is<kind::Menu>() || usual.isInstrument())
            continue;
        const int screen = int(turn++ % 3);
        // A character module has too few slots for these beside the screen's own glyphs.
        const bool hasOwnScreen = usual.is<kind::BigDigits>() || usual.isVertical();
        if (hasOwnScreen)
            project.insertScreen(3, {.name = usual.kindId(), .cursor = {{1, 0}, dice.oneIn(2)}});
        addSomehow(project, [&](Project &changed) {
            changed.screens[hasOwnScreen ? 3 : screen].fields.append(randomCellField(dice, kind, changed));
        });
    }
    if (config.traits().hasPixels)
        addGraphicParts(project, dice);
    return project;
}

QFileInfoList plainProjects()
{
    QFileInfoList all = QDir(":/examples").entryInfoList() + QDir("tests/plain").entryInfoList(QDir::Files);
    all.removeIf([](const QFileInfo &file) { return resolve(loadProject(file.filePath())).isInteractive(); });
    return all;
}

Project projectNamed(const QString &name)
{
    return name.endsWith(".lcdproj")
               ? loadProject(name)
               : projectWithFields(configOf(name.section('#', 0, 0)), name.section('#', 1).toUInt());
}

void addProjectRows(const QStringList &configs, int seeds)
{
    QTest::addColumn<QString>("project");
    QTest::addColumn<bool>("fourWires");
    for (const QFileInfo &example : plainProjects())
        QTest::newRow(qPrintable(example.baseName())) << example.filePath() << false;
    int seed = qEnvironmentVariableIntValue("LCDSTUDIO_FIRST_SEED");
    for (const QString &config : configs) {
        for (int round = 0; round < seeds; ++round, ++seed) {
            const QString name = formatted("%1#%2", config, seed);
            QTest::newRow(qPrintable(name))
                << name << (seed % 2 == 1 && configOf(config).spec().offers(Transport::FourWires));
        }
    }
}

Project smallStaticProject()
{
    Dice dice(1);
    Project project = projectWith("char-16x2");
    project.screens = {{}, {}, {}, {}};
    for (int index = 0; index < 4; ++index) {
        Screen &screen = project.screens[index];
        screen.name = QString("screen %1").arg(index + 1);
        for (const QPoint cell : pointsIn({0, 0, 16, 2}))
            screen.cells.put(cell, Cell::character(U'A' + dice.below(26)));
    }
    for (int glyph = 0; glyph < 8; ++glyph) {
        const QString name = project.glyphs[project.addGlyph({"shape", dice.dots({5, 8})})].name;
        project.screens.changeEach([&](Screen &screen) { screen.cells.put({glyph, 0}, Cell::named(name)); });
    }
    return project;
}

} // namespace lcd::test

#include "tests/support/bench.h"

#include "engine/base/wording.h"

#include <QRegularExpression>

namespace lcd::test {

ModuleConfig configOf(const QString &words)
{
    QStringList options = words.split(' ');
    ModuleConfig config(Catalogue().find(options.takeFirst()));
    for (const QString &option : options) {
        if (option == "upside-down")
            config.setUpsideDown(true);
        else if (option.contains('x'))
            config.setFont(option);
        else if (option.endsWith("KB"))
            config.setRamKilobytes(option.chopped(2).toInt());
        else
            config.setRom(option);
    }
    return config;
}

Project projectWith(const QString &config, const QString &text)
{
    Project project = Project::blank(configOf(config));
    project.screens[0].cells = cellsOfText(text);
    return project;
}

Bitmap dotsOf(const QString &rows)
{
    return bitmapFromRows(rows.split(' '));
}

QString spelled(const Bitmap &dots)
{
    return toRows(dots).join(' ');
}

QString spelled(const Grid<char32_t> &characters)
{
    QStringList rows;
    for (int y = 0; y < characters.height(); ++y)
        rows.append(
            QString::fromUcs4(characters.row(y), characters.width()).remove(QRegularExpression(" +$")));
    return rows.join('|');
}

QString spelled(const Grid<uint8_t> &codes)
{
    QStringList rows;
    for (int y = 0; y < codes.height(); ++y)
        rows.append(
            QByteArray(reinterpret_cast<const char *>(codes.row(y)), codes.width()).toHex(' ').toUpper());
    return rows.join(" / ");
}

QString spelled(const BusProgram &program)
{
    return formatTrace({.steps = program}).section('\n', 1).trimmed().replace('\n', "; ");
}

BusProgram stepsOf(const QString &steps)
{
    return parseTrace("module any\n" + QString(steps).replace(';', '\n')).steps;
}

Bitmap Dice::dots(QSize size, int odds)
{
    Bitmap noise(size);
    std::generate_n(noise.mutableRow(0), size.width() * size.height(), [&] { return oneIn(odds); });
    return noise;
}

Project busyProject(const ModuleConfig &config, unsigned seed)
{
    Dice dice(seed);
    Project project{config};
    constexpr int glyphsPerScreen = 4;
    for (int index = 0; index < 3 * glyphsPerScreen; ++index)
        project.addGlyph({"shape", dice.dots(config.cell())});

    for (int index = 0; index < 3; ++index) {
        Screen screen{.name = QStringList{"home", "menu", "alarm"}[index]};
        for (const QPoint cell : pointsIn({QPoint(), config.cells()})) {
            if (dice.oneIn(4))
                screen.cells.put(cell,
                                 Cell::named(project.glyphs[index * 3 + dice.below(glyphsPerScreen)].name));
            else if (!dice.oneIn(3))
                screen.cells.put(cell, Cell::character(U'!' + dice.below(58)));
        }
        screen.cursor = {
            {dice.below(config.cells().width()), dice.below(config.cells().height())}, index > 0, index == 2};
        if (config.traits().hasPixels && index == 2) {
            screen.mode = Screen::Attributes;
            for (const QPoint cell : pointsIn({QPoint(), config.cells()}))
                screen.attributes.put(cell, {Attribute::Look(dice.below(3)), dice.oneIn(4)});
        } else if (config.traits().hasPixels) {
            screen.mode = Screen::Mode(dice.below(3));
            screen.frames[0].dots = dice.dots(config.dots(), index == 0 ? 2 : 90);
            screen.cursor.height = 1 + dice.below(8);
        }
        project.screens.append(screen);
    }
    return project;
}

Bench::Bench(const QString &config, const QString &steps, BusRunner::Pacing pacing)
    : m_runner(configOf(config), pacing)
{
    send(steps);
}

Bench &Bench::send(const QString &steps)
{
    m_runner.run(stepsOf(steps));
    return *this;
}

Bench &Bench::print(const QByteArray &codes)
{
    for (const char code : codes)
        m_runner.run(BusStep::data(uint8_t(code)));
    return *this;
}

QString Bench::row(int index) const
{
    const Grid<char32_t> characters = module().characters();
    QString text = QString::fromUcs4(characters.row(index), characters.width());
    while (text.endsWith(' '))
        text.chop(1);
    return text;
}

QString Bench::cell(int column, int row, BlinkPhase phase) const
{
    return spelled(module().dots(phase).copy(module().config().dotsOf({column, row})));
}

QList<BusViolation::Kind> Bench::violations() const
{
    QList<BusViolation::Kind> kinds;
    for (const Diagnostic &diagnostic : m_runner.diagnostics())
        kinds.append(diagnostic.violation.kind);
    return kinds;
}

QString complaintsOf(const BusRunner &runner)
{
    QStringList messages;
    for (const Diagnostic &diagnostic : runner.diagnostics())
        messages.append(diagnostic.message());
    return messages.join('\n');
}

bool areAlike(const Picture &shown, const Picture &wanted, const ModuleConfig &config)
{
    return shown.dots == wanted.dots &&
           (!config.traits().hasTextLayer || shown.dotsBetweenBlinks == wanted.dotsBetweenBlinks);
}

QString differenceOf(const Bitmap &shown, const Bitmap &wanted)
{
    QRect wrong;
    for (const QPoint dot : pointsIn(shown.rect()))
        wrong |= shown.at(dot) != wanted.at(dot) ? QRect(dot, dot) : QRect();
    QString text =
        formatted("it has other dots, %1 from %2,%3.\n", toText(wrong.size()), wrong.x(), wrong.y());
    wrong.setSize(wrong.size().boundedTo({50, 12}));
    for (int y = wrong.top(); y <= wrong.bottom(); ++y) {
        const QRect row(wrong.x(), y, wrong.width(), 1);
        text += spelled(shown.copy(row)) + "   " + spelled(wanted.copy(row)) + '\n';
    }
    return text;
}

} // namespace lcd::test

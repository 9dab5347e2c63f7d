#include "tests/support/bench.h"

#include "engine/base/wording.h"

namespace lcd::test {

Setup setupOf(const QString &words)
{
    QStringList options = words.split(' ');
    Setup setup(Catalogue().find(options.takeFirst()));
    for (const QString &option : options) {
        if (option.contains('x'))
            setup.setFont(option);
        else if (option.endsWith("KB"))
            setup.setRamKilobytes(option.chopped(2).toInt());
        else
            setup.setRom(option);
    }
    return setup;
}

Project projectWith(const QString &setup, const QString &text)
{
    Project project = Project::blank(setupOf(setup));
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

Project busyProject(const Setup &setup, unsigned seed)
{
    Dice dice(seed);
    Project project{setup};
    constexpr int glyphsPerScreen = 4;
    for (int index = 0; index < 3 * glyphsPerScreen; ++index)
        project.addGlyph({"shape", dice.dots(setup.cell())});

    for (int index = 0; index < 3; ++index) {
        Screen screen{.name = QStringList{"home", "menu", "alarm"}[index]};
        for (const QPoint cell : pointsIn({QPoint(), setup.cells()})) {
            if (dice.oneIn(4))
                screen.cells.put(cell,
                                 Cell::named(project.glyphs[index * 3 + dice.below(glyphsPerScreen)].name));
            else if (!dice.oneIn(3))
                screen.cells.put(cell, Cell::character(U'!' + dice.below(58)));
        }
        screen.cursor = {
            {dice.below(setup.cells().width()), dice.below(setup.cells().height())}, index > 0, index == 2};
        if (setup.traits().isGraphic && index == 2) {
            screen.mode = Screen::Attributes;
            for (const QPoint cell : pointsIn({QPoint(), setup.cells()}))
                screen.attributes.put(cell, {Attribute::Look(dice.below(3)), dice.oneIn(4)});
        } else if (setup.traits().isGraphic) {
            screen.mode = Screen::Mode(dice.below(3));
            screen.frames[0].dots = dice.dots(setup.dots(), index == 0 ? 2 : 90);
            screen.cursor.height = 1 + dice.below(8);
        }
        project.screens.append(screen);
    }
    return project;
}

Bench::Bench(const QString &setup, const QString &steps, BusRunner::Pacing pacing)
    : m_runner(setupOf(setup), pacing)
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
    return spelled(module().dots(phase).copy(module().setup().dotsOf({column, row})));
}

QList<Misuse::Kind> Bench::misuses() const
{
    QList<Misuse::Kind> kinds;
    for (const Diagnostic &diagnostic : m_runner.diagnostics())
        kinds.append(diagnostic.misuse.kind);
    return kinds;
}

QString complaintsOf(const BusRunner &runner)
{
    QStringList messages;
    for (const Diagnostic &diagnostic : runner.diagnostics())
        messages.append(diagnostic.message());
    return messages.join('\n');
}

} // namespace lcd::test

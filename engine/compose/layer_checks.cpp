#include "engine/compose/layer_checks.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

Problem warningOn(const Screen &screen, std::optional<QPoint> cell, const QString &message,
                  const QString &remedy, Problem::Topic topic = Problem::Other)
{
    return {.screen = screen.name, .cell = cell, .message = message, .remedy = remedy, .topic = topic};
}

Problems checkTextFits(const Screen &screen, const Family &family)
{
    Problems found;
    const QSize glass = family.config().cells();
    const QSize used = screen.cells.extent();
    const QString kept = Tr::tr("It is kept in the project; shorten it, or choose a larger module.");
    for (int row = 0; row < std::min(used.height(), glass.height()) && used.width() > glass.width(); ++row) {
        const Cells beyond = screen.cells.copy({glass.width(), row, used.width() - glass.width(), 1});
        if (beyond.isBlank())
            continue;
        const bool inRam = family.addressOf({glass.width() + beyond.extent().width() - 1, row}).has_value();
        found.append(warningOn(
            screen, QPoint(glass.width(), row),
            formatted(Tr::tr("\"%1\" does not fit on the glass."), textOfRow(beyond, 0).trimmed()),
            inRam ? Tr::tr("It is in display RAM, and shows when the firmware shifts the display.") : kept,
            Problem::OffGlass));
    }
    if (used.height() > glass.height()) {
        found.append(warningOn(screen, QPoint(0, glass.height()),
                               formatted(Tr::tr("The text has %1 rows, which do not fit on a glass of %2."),
                                         used.height(), glass.height()),
                               kept, Problem::RowsBelowGlass));
    }
    return found;
}

Problems checkGraphicLayers(const Screen &screen, const ModuleConfig &config)
{
    QSize dots(0, 0);
    for (const Frame &frame : screen.frames)
        dots = dots.expandedTo(frame.dots.extent());
    const bool hasGraphics = !dots.isEmpty() || !screen.items.isEmpty();
    const bool hasAttributes = !screen.attributes.isBlank();
    const QString kept = Tr::tr("They are kept in the project.");
    if (!config.traits().hasPixels) {
        if (!hasGraphics && !hasAttributes)
            return {};
        return {
            warningOn(screen, {}, Tr::tr("A character module cannot show graphics or attributes."), kept)};
    }

    Problems found;
    const auto unseen = [&](const QString &message) {
        found.append(warningOn(screen, {}, message, kept));
        found.last().topic = hasGraphics && hasAttributes ? Problem::AttributesWithGraphics : Problem::Other;
    };
    if (screen.mode == Screen::Attributes && hasGraphics) {
        unseen(Tr::tr("Attributes use the graphic area, so the graphics are not shown."));
    } else if (dots.boundedTo(config.dots()) != dots) {
        found.append(
            warningOn(screen, {},
                      formatted(Tr::tr("The graphics reach to %1 dots, and do not fit on a glass of %2."),
                                toText(dots), toText(config.dots())),
                      kept, Problem::OffGlass));
    }
    if (screen.mode != Screen::Attributes && hasAttributes)
        unseen(hasGraphics ? Tr::tr("Graphics use the graphic area, so the attributes are not shown.")
                           : Tr::tr("Attributes show only in attribute mode."));
    return found;
}

QString nameOfPart(const Problem &problem, const Screen &screen)
{
    if (!problem.item.isEmpty())
        return '"' + problem.item + '"';
    if (!problem.cell)
        return Tr::tr("painted dots");
    const int field = screen.fieldAt(*problem.cell);
    if (field >= 0 && screen.fields[field].onCells().cell == problem.cell)
        return '"' + screen.fields[field].name + '"';
    return screen.cursor.cell == problem.cell ? Tr::tr("the cursor") : Tr::tr("typed text");
}

} // namespace

Problems checkLayers(const Screen &screen, const Family &family)
{
    Problems found = checkTextFits(screen, family) + checkGraphicLayers(screen, family.config());
    const Cursor &cursor = screen.cursor;
    if ((cursor.shown || cursor.blinks) && !QRect(QPoint(), family.config().cells()).contains(cursor.cell))
        found.append(warningOn(screen, cursor.cell, Tr::tr("The cursor is off the glass."),
                               Tr::tr("Move it, or switch it off."), Problem::OffGlass));
    return found;
}

Problems withOneAboutTheGlass(Problems problems, const Screen &screen)
{
    const auto isOffGlass = [](const Problem &problem) {
        return problem.topic == Problem::OffGlass || problem.topic == Problem::RowsBelowGlass;
    };
    if (std::ranges::count_if(problems, isOffGlass) < 2)
        return problems;
    Problem merged = *std::ranges::find_if(problems, isOffGlass);
    QStringList parts;
    for (const Problem &problem : std::as_const(problems)) {
        if (!isOffGlass(problem))
            continue;
        merged.severity = std::max(merged.severity, problem.severity);
        merged.topic = std::min(merged.topic, problem.topic);
        parts.append(nameOfPart(problem, screen));
    }
    parts.removeDuplicates();
    constexpr int mostNamed = 6;
    if (parts.size() > mostNamed)
        parts =
            parts.first(mostNamed - 1) + QStringList(Tr::tr("and %1 more").arg(parts.size() - mostNamed + 1));
    merged.message = formatted(Tr::tr("Parts of this screen do not fit on the glass: %1."), parts.join("; "));
    merged.remedy = Tr::tr("They are kept in the project; move them in, or choose a larger module.");
    problems.removeIf(isOffGlass);
    return problems + Problems{merged};
}

} // namespace lcd

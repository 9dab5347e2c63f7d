#include "engine/compose/item_checks.h"

#include "engine/base/wording.h"
#include "engine/compose/kind_checks.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/painting/chart_painting.h"
#include "engine/painting/coverage.h"
#include "engine/painting/item_painting.h"
#include "engine/painting/lettering.h"
#include "engine/painting/menu_painting.h"

namespace lcd {
namespace {

/// Each check reports an item once, however many others it collides with, so that the list stays in
/// proportion.
class ItemChecker : public ElementReporter
{
public:
    using ElementReporter::ElementReporter;

    void checkPlace(QRect glass, const Fonts &fonts)
    {
        if (!glass.intersects(element().box()))
            reportOffGlass(Problem::Warning, Tr::tr("It is off the glass."),
                           Tr::tr("Move it, or delete it."));
        else if ((element().isField() || element().hasFont()) && !glass.contains(element().box()) &&
                 !glass.contains(inkBounds(element(), fonts)))
            reportOffGlass(element().isField() && screen().showsGraphics() ? Problem::Error
                                                                           : Problem::Warning,
                           Tr::tr("It does not fit on the glass."), Tr::tr("Move it, or make it smaller."));
        if (element().isField())
            checkOverlap(*this);
    }

    /// A bar or a picture may be masked by design, but a number that loses a digit misleads.
    void checkCover()
    {
        for (const Element *other = &element() + 1; other <= &screen().items.last(); ++other) {
            if (!other->isField() && !other->traits().isShape && other->onDots().isOpaque &&
                other->onDots().ink != Ink::Invert && other->box().intersects(element().box())) {
                report(Problem::Warning,
                       formatted(Tr::tr("\"%1\" hides some of field \"%2\"."), other->name, element().name),
                       Tr::tr("Move one of them, or put the field in front."));
                return;
            }
        }
    }

    /// The controller combines its layers afterwards, so nothing on the graphic layer can hide text. A solid
    /// shape is meant to lie under text or to black it out.
    void checkTextUnder(const ModuleConfig &config)
    {
        const bool isSolid = isSolidShape(element()) && element().onDots().ink == Ink::Dark;
        if (!element().onDots().isOpaque || element().onDots().ink == Ink::Invert ||
            element().is<kind::Line>() || isSolid || !screen().textOn || !screen().showsGraphics() ||
            screen().mode == Screen::And)
            return;
        const QRect cells(config.cellOf(element().box().topLeft()),
                          config.cellOf(element().box().bottomRight()));
        for (const QPoint cell : pointsIn(cells & QRect(QPoint(), config.cells()))) {
            if ((!screen().cells.at(cell).isBlank() || screen().fieldAt(cell) >= 0) &&
                coversAnyOf(element(), config.dotsOf(cell))) {
                report(
                    Problem::Warning, Tr::tr("It hides only graphics, so the text layer shows through it."),
                    Tr::tr(
                        "Move or delete that text. If it should show, clear \"Hides what is behind it\"."));
                return;
            }
        }
    }

    /// The firmware has one ground for a field, whichever frame shows.
    void checkGround(const std::optional<Bitmap> &changingDots, const Fonts &fonts)
    {
        const QRect ground =
            element().binding.reversedIf.isSet() ? reversedBoxOf(element(), fonts) : element().box();
        if (changingDots && !changingDots->copy(ground & changingDots->rect()).isBlank())
            report(Problem::Error,
                   formatted(Tr::tr("Field \"%1\" lies where the frames differ."), element().name),
                   Tr::tr("Move it, or make it opaque and put it in front."));
    }

    /// The firmware keeps one picture of what lies under an item that may hide, and one with the item.
    void checkHiding(const Fonts &fonts, QSize glass)
    {
        const Bitmap footprint = footprintOf(element(), fonts, glass);
        for (const Element &other : screen().items) {
            if (!other.changes() || !areIndependent(element(), other) ||
                !reachOf(other).adjusted(-2, 0, 2, 0).intersects(reachOf(element())))
                continue;
            const Bitmap others = footprintOf(other, fonts, glass);
            if (!footprint.copy(inkBounds(others)).isBlank() &&
                !others.copy(inkBounds(footprint)).isBlank()) {
                report(Problem::Error,
                       formatted(Tr::tr("It comes and goes where \"%1\" changes too."), other.name),
                       Tr::tr("Move one of them, or give both the same conditions."));
                return;
            }
        }
    }

    void checkText(const Fonts &fonts)
    {
        if (indexOfName(fonts, element().onDots().font) < 0) {
            report(Problem::Error,
                   formatted(Tr::tr("There is no font named \"%1\"."), element().onDots().font),
                   Tr::tr("Choose another."));
            return;
        }
        const Font &font = fontNamed(fonts, element().onDots().font);
        if (const std::u32string missing = font.missingFrom(charactersOf(element(), font)); !missing.empty())
            reportMissing(font.name, missing);
        if (element().scrolls())
            checkScrolledLength(font);
        else if (element().is<kind::Text>() || element().wraps())
            checkTextFits(font);
        if (element().is<kind::Chart>())
            checkPlot(ChartLayout(element(), fonts).plot());
        if (element().is<kind::Menu>()) {
            const MenuLayout layout(element(), fonts);
            checkEntriesFit(*this, layout.room(), [&](const Phrase &text, const Phrase &value) {
                return layout.widthOf(text, value);
            });
        }
        const auto isLeftOut = [&](const Cell &cell) {
            return cell.kind == Cell::NamedGlyph && !font.pictureCodes.contains(cell.glyph);
        };
        for (const Phrase &phrase : element().phrasesToShow()) {
            if (const auto glyph = std::ranges::find_if(phrase, isLeftOut); glyph != phrase.end()) {
                report(Problem::Warning,
                       formatted(Tr::tr("Glyph \"%1\" shows only on cells, and is left out."), glyph->glyph),
                       Tr::tr("Name a picture of the library instead."));
                return;
            }
        }
    }

private:
    void checkPlot(QRect plot)
    {
        const auto isLonger = [&](const kind::Chart::Trace &trace) { return trace.length > plot.width(); };
        const auto &chart = element().as<kind::Chart>();
        if (plot.isEmpty())
            report(Problem::Warning, Tr::tr("It has no room for its samples."), Tr::tr("Make it larger."));
        else if (chart.sweeps && std::ranges::any_of(chart.traces, isLonger))
            report(
                Problem::Warning,
                formatted(Tr::tr("It has %1 columns, so it skips some samples of its series."), plot.width()),
                Tr::tr("Widen it, or shorten the series."));
    }

    void checkScrolledLength(const Font &font)
    {
        if (element().is<kind::Label>() && lettersOf(element(), font).size() > limits::fieldLength)
            report(Problem::Error,
                   formatted(Tr::tr("A label that scrolls has at most %1 characters."), limits::fieldLength),
                   Tr::tr("Shorten it, or let it wrap."));
    }

    void checkTextFits(const Font &font)
    {
        QList<Element> shown(element().showsPhrase() ? element().showing.widest.size() : 1, element());
        for (qsizetype index = 0; index < shown.size() && element().showsPhrase(); ++index)
            shown[index].as<kind::Text>().text = element().showing.widest[index];
        for (const Element &one : std::as_const(shown)) {
            const QSize size = Lettering(one, font).size();
            if (size.width() > one.box().width() || (one.wraps() && size.height() > one.box().height())) {
                reportTooLong(formatted(Tr::tr("\"%1\" does not fit in its field."), textOf(one)),
                              Tr::tr("Shorten it, or widen the field."));
                return;
            }
        }
    }
};

/// Gives the dots in which the frames differ, when no field has any ink or when all are full of it. It gives
/// none if there are no fields, or nothing moves.
std::optional<Bitmap> dotsThatFramesChange(const Screen &screen, const Fonts &fonts, QSize glass)
{
    if (screen.frames.size() < 2 || !screen.showsGraphics() ||
        std::ranges::none_of(screen.items, &Element::changes))
        return std::nullopt;
    std::array<Screen, 2> looks{screen, screen};
    for (const bool isInked : {false, true}) {
        for (Element &item : looks[isInked].items) {
            if (item.isField())
                item = asFilledBox(item, isInked);
            item.showing.isHidden = item.binding.isSwitched() && !isInked;
        }
    }
    Bitmap changing(glass);
    for (const Screen &look : looks) {
        const Bitmap first = flattenGraphics(look, 0, fonts, glass);
        for (int frame = 1; frame < screen.frames.size(); ++frame) {
            const Bitmap later = flattenGraphics(look, frame, fonts, glass);
            bool *const changes = changing.mutableRow(0);
            for (int index = 0; index < glass.width() * glass.height(); ++index)
                changes[index] |= first.row(0)[index] != later.row(0)[index];
        }
    }
    return changing;
}

/// Cells are reversed from one picture of the graphics under them.
void checkUnderReversal(const Screen &screen, QRect cells, const Fonts &fonts, const ModuleConfig &config,
                        Problems &found)
{
    const Element &field = screen.fields[screen.fieldAt(cells.topLeft())];
    const QRect dots = config.dotsOfCells(cells);
    bool changes = std::ranges::any_of(screen.items, [&](const Element &item) {
        return item.changes() && inkBounds(footprintOf(item, fonts, config.dots())).intersects(dots);
    });
    for (int frame = 1; frame < screen.frames.size() && !changes; ++frame)
        changes = flattenGraphics(screen, frame, fonts, config.dots()).copy(dots) !=
                  flattenGraphics(screen, 0, fonts, config.dots()).copy(dots);
    const ElementReporter reporter(screen, field, found);
    if (changes && field.is<kind::Menu>())
        reporter.report(Problem::Error,
                        formatted(Tr::tr("The graphics change under the bar of menu \"%1\"."), field.name),
                        Tr::tr("Move what changes, or give the menu a marker in place of its bar."));
    else if (changes)
        reporter.report(Problem::Error,
                        formatted(Tr::tr("The graphics change where field \"%1\" is reversed."), field.name),
                        Tr::tr("Move one of them."));
}

} // namespace

Problems checkItems(const Screen &screen, const Fonts &fonts, const ModuleConfig &config)
{
    const QSize glass = config.dots();
    Problems found;
    const std::optional<Bitmap> changingDots = dotsThatFramesChange(screen, fonts, glass);
    for (const Element &item : screen.items) {
        ItemChecker checker(screen, item, found);
        checker.checkPlace({QPoint(), glass}, fonts);
        if (item.changes())
            checker.checkGround(changingDots, fonts);
        if (item.binding.isSwitched())
            checker.checkHiding(fonts, glass);
        if (item.isField() && item.hasFont() && !item.isInstrument())
            checker.checkCover();
        if (item.hasFont())
            checker.checkText(fonts);
        checker.checkTextUnder(config);
        checkKind(checker);
    }
    for (const QRect cells : screen.showsGraphics() ? reversibleCellsOf(screen) : QList<QRect>())
        checkUnderReversal(screen, cells, fonts, config, found);
    return found;
}

} // namespace lcd

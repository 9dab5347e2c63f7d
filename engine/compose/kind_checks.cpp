#include "engine/compose/kind_checks.h"

#include "engine/base/wording.h"
#include "engine/compose/field_renderer.h"
#include "engine/model/limits.h"
#include "engine/painting/bar_painting.h"
#include "engine/painting/coverage.h"
#include "engine/painting/gauge_painting.h"

namespace lcd {
namespace {

class KindChecker : public ElementReporter
{
public:
    explicit KindChecker(const ElementReporter &reporter) : ElementReporter(reporter) {}

    void operator()(const kind::Number & /*number*/) const { checkRoomForDigits(); }
    void operator()(const kind::BigDigits & /*digits*/) const { checkRoomForDigits(); }

    /// On dots its width depends on its font, and is checked with that.
    void operator()(const kind::Text &text) const
    {
        if (element().isOnCells())
            checkPhrasesFit(element().showsPhrase() ? element().showing.widest : QList<Phrase>{text.text},
                            Tr::tr("Shorten it, or widen the field."));
    }

    void operator()(const kind::Menu &menu) const
    {
        checkHasContent(menu.entries.size(), Tr::tr("Give it entries."));
        if (!element().isOnCells())
            return;
        checkEntriesFit(*this, menuRoomOf(element()), [](const Phrase &text, const Phrase &value) {
            return int(text.size() + (value.isEmpty() ? 0 : 1 + value.size()));
        });
    }

    void operator()(const kind::Choice &choice) const
    {
        checkHasContent(choice.options.size(), Tr::tr("Give it a text or a glyph."));
        checkPhrasesFit(choice.options, Tr::tr("Shorten it, or widen the field."));
    }

    void operator()(const kind::PictureChoice &choice) const
    {
        checkHasContent(choice.pictures.size(), Tr::tr("Give it a picture."));
    }

    void operator()(const kind::Animation &animation) const
    {
        checkHasContent(animation.frames.size(), Tr::tr("Give it a text or a glyph."));
        checkPhrasesFit(animation.frames, Tr::tr("A frame is one character or glyph."));
    }

    void operator()(const kind::Bar &bar) const
    {
        if (bar.minimum >= bar.maximum)
            report(Problem::Error, Tr::tr("Bar \"%1\" has no range.").arg(element().name),
                   Tr::tr("Make its full value larger than its empty one."));
        if (!element().isOnCells() && BarLayout(element()).track().isEmpty())
            report(Problem::Warning, Tr::tr("Bar \"%1\" has no room inside its border.").arg(element().name),
                   Tr::tr("Make it larger, or take the border off."));
    }

    void operator()(const kind::Gauge &gauge) const
    {
        constexpr int leastRadius = 6;
        checkRange();
        if (GaugeLayout(element()).radius() < leastRadius)
            report(Problem::Warning, Tr::tr("Gauge \"%1\" is too small to read.").arg(element().name),
                   Tr::tr("Make it larger."));
        const auto isOffScale = [&](const kind::Gauge::Zone &zone) {
            return std::max(std::min(zone.from, zone.to), gauge.minimum) >=
                   std::min(std::max(zone.from, zone.to), gauge.maximum);
        };
        if (std::ranges::any_of(gauge.zones, isOffScale))
            report(Problem::Warning,
                   Tr::tr("A zone of gauge \"%1\" is empty, or lies off its scale.").arg(element().name),
                   Tr::tr("Change its ends, or delete it."));
    }

    void operator()(const kind::Chart &chart) const
    {
        if (!chart.fitsRange)
            checkRange();
        if (!element().binding.variable.isSet())
            report(Problem::Error, Tr::tr("Chart \"%1\" shows no series.").arg(element().name),
                   Tr::tr("Give it one."));
        if (element().isOnCells() && element().onCells().length > limits::sparklineLength)
            report(Problem::Error,
                   formatted(Tr::tr("Chart \"%1\" is longer than the limit of %2 cells."), element().name,
                             limits::sparklineLength),
                   Tr::tr("Move it, or make it smaller."));
    }

    void operator()(const kind::ScrollBar & /*bar*/) const { checkRange(); }
    void operator()(const kind::Area & /*area*/) const {}

    void operator()(const kind::Label & /*label*/) const
    {
        checkPhrasesFit(element().phrases(), Tr::tr("Shorten it, or widen the field."));
    }

    /// A scene keeps only an instance that it could not expand.
    void operator()(const kind::Instance &instance) const
    {
        report(Problem::Error, formatted(Tr::tr("There is no component \"%1\"."), instance.component),
               Tr::tr("Choose another."));
    }

    void operator()(const kind::Marquee & /*marquee*/) const {}
    void operator()(const StillKind auto & /*kind*/) const {}

private:
    void checkRange() const
    {
        if (*element().minimum() >= *element().maximum())
            report(Problem::Error, Tr::tr("Field \"%1\" has no range.").arg(element().name),
                   Tr::tr("Make its maximum larger than its minimum."));
    }

    void checkRoomForDigits() const
    {
        if (element().range().second == 0)
            report(Problem::Error,
                   Tr::tr("Field \"%1\" is too narrow for any number in its format.").arg(element().name),
                   Tr::tr("Widen it, or use fewer decimals."));
    }

    void checkHasContent(qsizetype count, const QString &remedy) const
    {
        if (count == 0)
            report(Problem::Warning, Tr::tr("Field \"%1\" has nothing to show.").arg(element().name), remedy);
    }

    void checkPhrasesFit(const QList<Phrase> &phrases, const QString &remedy) const
    {
        for (const Phrase &phrase : phrases) {
            if (phrase.size() > element().box().width())
                reportTooLong(formatted(Tr::tr("\"%1\" does not fit in field \"%2\"."), formatPhrase(phrase),
                                        element().name),
                              remedy);
        }
    }
};

} // namespace

void ElementReporter::report(Problem::Severity severity, const QString &message, const QString &remedy,
                             const MenuPath &entry) const
{
    Problem problem{
        .severity = severity, .screen = m_screen.name, .message = message, .remedy = remedy, .entry = entry};
    if (m_element.isOnCells())
        problem.cell = m_element.onCells().cell;
    else
        problem.item = m_element.name;
    m_found.append(problem);
}

void ElementReporter::reportOffGlass(Problem::Severity severity, const QString &message,
                                     const QString &remedy) const
{
    report(severity, message, remedy);
    m_found.last().topic = Problem::OffGlass;
}

void ElementReporter::reportTooLong(const QString &message, const QString &remedy,
                                    const MenuPath &entry) const
{
    report(Problem::Warning, message, remedy, entry);
    m_found.last().topic = Problem::TooLong;
}

void checkKind(const ElementReporter &reporter)
{
    std::visit(KindChecker(reporter), reporter.element().kind);
}

void checkEntriesFit(const ElementReporter &reporter, int room,
                     const std::function<int(const Phrase &, const Phrase &)> &widthOf)
{
    if (room < 1) {
        reporter.report(Problem::Error,
                        Tr::tr("Menu \"%1\" is too narrow for any entry.").arg(reporter.element().name),
                        Tr::tr("Widen it."));
        return;
    }
    for (const QList<MenuView::Need> &level : reporter.element().as<kind::Menu>().view.levels) {
        for (const MenuView::Need &need : level) {
            const QList<Phrase> values = need.widest + QList<Phrase>{{}};
            const Phrase value =
                std::ranges::max(values, {}, [&](const Phrase &one) { return widthOf({}, one); });
            if (widthOf(need.text, value) <= room)
                continue;
            reporter.reportTooLong(
                value.isEmpty()
                    ? formatted(Tr::tr("Entry \"%1\" does not fit on its line."), formatPhrase(need.text))
                    : formatted(Tr::tr("Entry \"%1\" does not fit on its line beside \"%2\"."),
                                formatPhrase(need.text), formatPhrase(value)),
                Tr::tr("Shorten it, or widen the menu."), need.path);
        }
    }
}

void checkOverlap(const ElementReporter &reporter)
{
    const Element &field = reporter.element();
    for (const Element &other : field.isOnCells() ? reporter.screen().fields : reporter.screen().items) {
        if (&other == &field)
            return;
        if ((other.isField() || other.isOnCells()) && changesWithin(other, field.box()) &&
            changesWithin(field, other.box()) && !other.binding.shownIf.excludes(field.binding.shownIf)) {
            reporter.report(Problem::Error,
                            formatted(Tr::tr("Field \"%1\" overlaps \"%2\"."), field.name, other.name),
                            Tr::tr("Move one of them."));
            return;
        }
    }
}

void ElementReporter::reportMissing(const QString &font, const std::u32string &characters) const
{
    report(Problem::Error, formatted(Tr::tr("Font \"%1\" has no %2."), font, describeCharacters(characters)),
           Tr::tr("Choose another font, or do without."));
    m_found.last().font = font;
    m_found.last().missing = characters;
}

} // namespace lcd

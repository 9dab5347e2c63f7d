#include "engine/model/element.h"

#include "engine/base/overloaded.h"
#include "engine/model/limits.h"

namespace lcd {
namespace {

/// `pick` gives the address of a setting, and cannot be called with a kind that lacks it.
template <typename Setting, typename Pick>
const Setting *settingOf(const Kind &kind, Pick pick)
{
    return std::visit(
        [&](const auto &one) -> const Setting * {
            if constexpr (std::is_invocable_v<Pick, decltype(one)>)
                return pick(one);
            else
                return nullptr;
        },
        kind);
}

void forEachPhrase(QList<MenuEntry> &entries, const std::function<void(Phrase &)> &visit)
{
    for (MenuEntry &entry : entries) {
        visit(entry.text);
        forEachPhrase(entry.entries, visit);
    }
}

void forEachPhrase(Kind &kind, const std::function<void(Phrase &)> &visit)
{
    std::visit(Overloaded{[&](kind::Text &text) {
                              visit(text.text);
                              visit(text.alphabet);
                          },
                          [&](kind::Choice &choice) { std::ranges::for_each(choice.options, visit); },
                          [&](kind::Marquee &marquee) { visit(marquee.text); },
                          [&](kind::Animation &animation) { std::ranges::for_each(animation.frames, visit); },
                          [&](kind::Menu &menu) {
                              Phrase marker{menu.marker};
                              visit(marker);
                              menu.marker = marker.value(0);
                              forEachPhrase(menu.entries, visit);
                          },
                          [&](kind::Area &area) { visit(area.alphabet); }, [](kind::Number &) {},
                          [](kind::Label &) {}, [](kind::Gauge &) {}, [](kind::Chart &) {},
                          []<typename Other>(Other &) { static_assert(!Other::traits.showsText); }},
               kind);
}

ValueRange indexRange(qsizetype count)
{
    return {0, std::max(0, int(count) - 1)};
}

} // namespace

QString Element::kindId() const
{
    return isOnCells() && isVertical() ? "vertical-bar" : traits().id;
}

QRect Element::box() const
{
    if (!isOnCells())
        return onDots().box;
    const int length = onCells().length;
    const QSize row(length, 1);
    return {
        onCells().cell,
        visitOnCells(
            *this,
            Overloaded{[&](const kind::Number &) { return row; }, [&](const kind::Text &) { return row; },
                       [&](const kind::Choice &) { return row; }, [&](const kind::Marquee &) { return row; },
                       [&](const kind::Bar &bar) { return bar.isVertical ? row.transposed() : row; },
                       [&](const kind::BigDigits &digits) {
                           return QSize(length * kind::BigDigits::pitch - 1, digits.rows);
                       },
                       [&](const kind::Menu &menu) { return QSize(length, menu.rows); },
                       [](const kind::Animation &) { return QSize(1, 1); },
                       [&](const kind::Chart &chart) { return QSize(length, chart.rows); },
                       [&](const kind::Label &) { return row; },
                       [](const kind::Instance &instance) { return instance.cells; }})};
}

std::pair<QPoint, QPoint> Element::corners() const
{
    QPoint from = box().topLeft();
    QPoint to = box().bottomRight();
    if (const auto *line = std::get_if<kind::Line>(&kind)) {
        if (line->runsLeft)
            std::swap(from.rx(), to.rx());
        if (line->runsUp)
            std::swap(from.ry(), to.ry());
    }
    return {from, to};
}

void Element::setBox(QRect box)
{
    onDots().box = {{}, box.size().boundedTo(limits::dots).expandedTo({1, 1})};
    moveBy(box.topLeft());
}

void Element::setCorners(QPoint from, QPoint to)
{
    auto *line = std::get_if<kind::Line>(&kind);
    if (!line) {
        setBox(QRect::span(from, to));
        return;
    }
    onDots().box = QRect::span(from, to);
    line->runsLeft = to.x() < from.x();
    line->runsUp = to.y() < from.y();
}

void Element::moveBy(QPoint by)
{
    QRect &box = onDots().box;
    const QRect room = limits::itemRoom;
    box.translate(std::clamp(by.x(), room.left() - box.left(), room.right() - box.right()),
                  std::clamp(by.y(), room.top() - box.top(), room.bottom() - box.bottom()));
}

QRect Element::placeAsRect() const
{
    return isOnCells() ? QRect(onCells().cell, QSize(onCells().length, 1)) : box();
}

void Element::setPlace(QRect rect)
{
    if (isOnCells())
        onCells() = {rect.topLeft(),
                     is<kind::Animation>() || is<kind::Instance>() ? onCells().length : rect.width()};
    else
        setBox(sizing() == KindTraits::ByContent ? QRect(rect.topLeft(), box().size()) : rect);
}

void Element::enterOwnPlace(const QString &tag)
{
    if (!ownPlaces.contains(tag))
        return;
    usualPlace = placeAsRect();
    setPlace(ownPlaces.value(tag));
}

void Element::leaveOwnPlace(const QString &tag)
{
    const std::optional<QRect> usual = std::exchange(usualPlace, std::nullopt);
    if (!usual)
        return;
    if (ownPlaces.contains(tag))
        ownPlaces[tag] = placeAsRect();
    setPlace(*usual);
}

bool Element::isInstrument() const
{
    if (const auto *bar = std::get_if<kind::Bar>(&kind))
        return isOnCells() ? bar->takesOneSlot : bar->segments > 0 || bar->hasCentreZero;
    return is<kind::Gauge>() || is<kind::Chart>() || is<kind::ScrollBar>() || is<kind::Area>() || scrolls() ||
           (wraps() && isField());
}

const int32_t *Element::value() const
{
    return settingOf<int32_t>(kind, [](auto &one) -> decltype(&one.value) { return &one.value; });
}

const int32_t *Element::minimum() const
{
    return settingOf<int32_t>(kind, [](auto &one) -> decltype(&one.minimum) { return &one.minimum; });
}

const int32_t *Element::maximum() const
{
    return settingOf<int32_t>(kind, [](auto &one) -> decltype(&one.maximum) { return &one.maximum; });
}

const NumberFormat *Element::format() const
{
    return settingOf<NumberFormat>(kind, [](auto &one) -> decltype(&one.format) { return &one.format; });
}

const Alignment *Element::alignment() const
{
    return settingOf<Alignment>(kind, [](auto &one) -> decltype(&one.alignment) { return &one.alignment; });
}

const Overflow *Element::overflow() const
{
    return isOnCells() ? nullptr : settingOf<Overflow>(kind, [](auto &one) -> decltype(&one.overflow) {
        return &one.overflow;
    });
}

const int *Element::stepMilliseconds() const
{
    return settingOf<int>(kind,
                          [](auto &one) -> decltype(&one.stepMilliseconds) { return &one.stepMilliseconds; });
}

const QList<Artwork> *Element::pictures() const
{
    return settingOf<QList<Artwork>>(kind,
                                     [](auto &one) -> decltype(&one.pictures) { return &one.pictures; });
}

int Element::numberLength() const
{
    // The separator of big digits lies between two of them, and takes no room of its own.
    if (const auto *digits = std::get_if<kind::BigDigits>(&kind))
        return onCells().length + (digits->format.decimals > 0 ? 1 : 0);
    return isOnCells() ? onCells().length : as<kind::Number>().places;
}

ValueRange Element::range() const
{
    if (minimum())
        return usableRange(*minimum(), *maximum());
    const auto rangeOfNumber = [this](const NumberFormat &format) {
        return format.range(numberLength() - (format.decimals > 0 ? 1 : 0));
    };
    return visitKindWith<&KindTraits::hasSetter>(
        kind, Overloaded{[&](const kind::Number &number) { return rangeOfNumber(number.format); },
                         [&](const kind::BigDigits &digits) { return rangeOfNumber(digits.format); },
                         [](const kind::Choice &choice) { return indexRange(choice.options.size()); },
                         [](const kind::PictureChoice &choice) { return indexRange(choice.pictures.size()); },
                         [](const auto &) { return ValueRange(); }});
}

QList<Phrase> Element::phrases() const
{
    if (is<kind::Label>() && isOnCells())
        return {parsePhrase(as<kind::Label>().text)};
    Kind copy = kind;
    QList<Phrase> all;
    forEachPhrase(copy, [&](const Phrase &phrase) { all.append(phrase); });
    return all;
}

QList<Phrase> Element::phrasesToShow() const
{
    QList<Phrase> all{showing.possible};
    if (const auto *menu = std::get_if<kind::Menu>(&kind)) {
        for (const QList<MenuView::Need> &level : menu->view.levels) {
            for (const MenuView::Need &need : level)
                all += QList<Phrase>{need.text} + need.strings;
        }
        return all;
    }
    if (showsPhrase())
        return is<kind::Text>() ? all + QList<Phrase>{as<kind::Text>().alphabet} : all;
    return all + phrases();
}

void Element::replaceCells(const Cell &old, const Cell &replacement)
{
    if (is<kind::Label>() && isOnCells())
        replaceInMarkup(as<kind::Label>().text, old, replacement);
    if (auto *instance = std::get_if<kind::Instance>(&kind); instance && isOnCells()) {
        for (QString &text : instance->overrides)
            replaceInMarkup(text, old, replacement);
    }
    forEachPhrase(kind, [&](Phrase &phrase) { std::ranges::replace(phrase, old, replacement); });
}

} // namespace lcd

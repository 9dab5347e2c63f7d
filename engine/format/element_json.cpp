#include "engine/format/element_json.h"

#include "engine/base/wording.h"
#include "engine/format/interface_json.h"
#include "engine/format/json_members.h"
#include "engine/format/language_json.h"
#include "engine/format/layer_json.h"
#include "engine/model/limits.h"

namespace lcd::json {
namespace {

const QStringList patternNames{"solid", "dense",   "chequer",  "sparse", "faint",
                               "rows",  "columns", "diagonal", "mesh",   "bricks"};

Member fillingMember(std::optional<Pattern> &filling)
{
    const auto read = [&filling](const JsonNode &node) {
        if (node.exists())
            filling = Pattern(node.choice(patternNames));
    };
    return {"fill", read,
            [&filling] { return filling ? QJsonValue(patternNames[int(*filling)]) : QJsonValue(); }};
}

Member phraseListMember(QList<Phrase> &setting)
{
    return phrasesMember(
        "texts", [&setting](const QList<Phrase> &all) { setting = all; }, [&setting] { return setting; });
}

Member thicknessMember(int &thickness)
{
    return integerMember("thickness", thickness, 1, limits::thickness);
}

Member zonesMember(QList<kind::Gauge::Zone> &zones)
{
    const auto membersOf = [](kind::Gauge::Zone &zone) {
        Members members{integerMember("from", zone.from), integerMember("to", zone.to),
                        choiceMember("fill", zone.pattern, patternNames)};
        members[0].isAlwaysWritten = members[1].isAlwaysWritten = true;
        return members;
    };
    const auto read = [&zones, membersOf](const JsonNode &node) {
        for (const JsonNode &zone : node.list(limits::zones))
            readMembers(zone, membersOf(zones.emplaceBack()));
    };
    const auto write = [&zones, membersOf] {
        QJsonArray written;
        for (kind::Gauge::Zone zone : std::as_const(zones)) {
            kind::Gauge::Zone usual;
            written.append(writeMembers(membersOf(zone), membersOf(usual)));
        }
        return written;
    };
    return {"zones", read, write};
}

Members formatMembers(NumberFormat &format)
{
    return {integerMember("decimals", format.decimals, 0, limits::decimals),
            characterMember("separator", format.separator),
            choiceMember("sign", format.sign, {"negative", "always"}),
            choiceMember("padding", format.padding, {"spaces", "zeros", "left"})};
}

/// Gives the members that are a kind's own.
struct OwnMembers
{
    bool isOnCells;

    Members operator()(kind::Number &number) const
    {
        Members members{characterMember("overflowMark", number.format.overflowMark)};
        if (!isOnCells) {
            members.append(integerMember("length", number.places, 1, limits::numberLength));
            members.last().isAlwaysWritten = true;
        }
        return members;
    }

    Members operator()(kind::Text &text) const
    {
        if (!isOnCells)
            return {textMember("text", text.text), textMember("alphabet", text.alphabet)};
        const auto take = [&text](const QList<Phrase> &all) {
            text.text = all.value(0);
            for (const Phrase &more : all.mid(1))
                text.alphabet += more;
        };
        const auto give = [&text] {
            QList<Phrase> all{text.text};
            for (qsizetype at = 0; at < text.alphabet.size(); at += limits::phraseLength)
                all.append(text.alphabet.mid(at, limits::phraseLength));
            return all;
        };
        return {phrasesMember("texts", take, give)};
    }

    Members operator()(kind::Choice &choice) const { return {phraseListMember(choice.options)}; }
    Members operator()(kind::PictureChoice &choice) const
    {
        return {picturesMember("pictures", choice.pictures),
                integerMember("cycleMilliseconds", choice.cycleMilliseconds, limits::shortestStep,
                              limits::longestStep)};
    }

    Members operator()(kind::Bar &bar) const
    {
        if (isOnCells)
            return {flagMember("oneSlot", bar.takesOneSlot)};
        return {flagMember("vertical", bar.isVertical),
                flagMember("border", bar.hasBorder),
                choiceMember("fill", bar.pattern, patternNames),
                integerMember("segments", bar.segments, 0, limits::divisions),
                integerMember("divisions", bar.divisions, 0, limits::divisions),
                flagMember("centreZero", bar.hasCentreZero)};
    }

    Members operator()(kind::Gauge &gauge) const
    {
        return {choiceMember("style", gauge.style, {"needle", "arc"}),
                integerMember("arcStart", gauge.startAngle, 0, 359),
                integerMember("arcSweep", gauge.sweep, 1, 360),
                integerMember("decimals", gauge.decimals, 0, limits::decimals),
                integerMember("divisions", gauge.divisions, 0, limits::divisions),
                flagMember("ticks", gauge.hasTicks),
                flagMember("labels", gauge.hasLabels),
                zonesMember(gauge.zones)};
    }

    Members operator()(kind::Chart &chart) const
    {
        const Members members{choiceMember("style", chart.style, {"line", "filled", "bars"}),
                              flagMember("sweeps", chart.sweeps), flagMember("fitsRange", chart.fitsRange)};
        if (isOnCells)
            return members + Members{integerMember("rows", chart.rows, 1, limits::sparklineRows)};
        return members + Members{flagMember("border", chart.hasBorder), flagMember("grid", chart.hasGrid),
                                 flagMember("labels", chart.hasLabels)};
    }

    Members operator()(kind::ScrollBar &bar) const
    {
        return {integerMember("page", bar.page, 1, UINT16_MAX)};
    }

    Members operator()(kind::Area &area) const
    {
        return {flagMember("border", area.hasBorder), flagMember("texts", area.hasText),
                textMember("alphabet", area.alphabet)};
    }

    Members operator()(kind::BigDigits &digits) const
    {
        const auto read = [&digits](const JsonNode &node) {
            digits.rows = node.integerOr(digits.rows, 2, 4);
            if (digits.rows == 3)
                throw node.error(Tr::tr("expected 2 or 4"));
        };
        return {{"rows", read, [&digits] { return digits.rows; }}};
    }

    Members operator()(kind::Marquee &marquee) const
    {
        return {phrasesMember(
                    "texts", [&marquee](const QList<Phrase> &all) { marquee.text = all.value(0); },
                    [&marquee] { return QList<Phrase>{marquee.text}; }),
                integerMember("gap", marquee.gap, 0, limits::fieldLength)};
    }

    Members operator()(kind::Animation &animation) const { return {phraseListMember(animation.frames)}; }

    Members operator()(kind::Menu &menu) const
    {
        const Members members{entriesMember(menu.entries), flagMember("hints", menu.hasHints)};
        if (!isOnCells)
            return members + Members{flagMember("scrollBar", menu.hasScrollBar)};
        const auto readMarker = [&menu](const JsonNode &node) {
            Phrase marker{menu.marker};
            phraseMember({}, marker).read(node);
            if (marker.size() != 1)
                throw node.error(Tr::tr("expected one character or glyph"));
            menu.marker = marker.first();
        };
        return members + Members{integerMember("rows", menu.rows, 1, limits::cells.height()),
                                 {"marker", readMarker, [&menu] { return formatPhrase({menu.marker}); }},
                                 flagMember("bar", menu.hasBar)};
    }

    Members operator()(kind::Line &line) const { return {thicknessMember(line.thickness)}; }

    Members operator()(kind::Rectangle &rectangle) const
    {
        return {thicknessMember(rectangle.thickness), fillingMember(rectangle.filling),
                integerMember("radius", rectangle.cornerRadius, 0, limits::cornerRadius)};
    }

    Members operator()(kind::Ellipse &ellipse) const
    {
        return {thicknessMember(ellipse.thickness), fillingMember(ellipse.filling),
                integerMember("arcStart", ellipse.arcStart, 0, 359),
                integerMember("arcSweep", ellipse.arcSweep, 1, 360)};
    }

    Members operator()(kind::Picture &picture) const
    {
        return {picturesMember("pictures", picture.pictures)};
    }
    Members operator()(kind::Label &label) const
    {
        const Members members{textMember("text", label.text)};
        return isOnCells ? members
                         : members + Members{integerMember("quarterTurns", label.quarterTurns, 0, 3)};
    }

    Members operator()(kind::Instance &instance) const
    {
        return {nameMember("component", instance.component),
                integerMember("index", instance.index, 0, limits::arrayLength - 1),
                textsByNameMember("variables", instance.variables),
                textsByNameMember("overrides", instance.overrides)};
    }
};

Members sharedMembers(Element &element)
{
    Members members;
    if (int32_t *value = element.value())
        members.append(integerMember("value", *value));
    if (element.minimum())
        members +=
            {integerMember("minimum", *element.minimum()), integerMember("maximum", *element.maximum())};
    if (NumberFormat *format = element.format())
        members.append(formatMembers(*format));
    if (Alignment *alignment = element.alignment())
        members.append(choiceMember("align", *alignment, {"left", "centre", "right"}));
    if (Overflow *overflow = element.overflow())
        members.append(choiceMember("overflow", *overflow, {"none", "wrap", "scroll"}));
    if (int *dash = element.find(&kind::Line::dash, &kind::Rectangle::dash, &kind::Ellipse::dash))
        members.append(integerMember("dash", *dash, 0, limits::dash));
    if (int *step = element.stepMilliseconds())
        members.append(integerMember("stepMilliseconds", *step, limits::shortestStep, limits::longestStep));
    return members;
}

Members drawingMembers(Element &item)
{
    OnDots &dots = item.onDots();
    Members members{flagMember("hidden", dots.isLeftOut), flagMember("locked", dots.isLocked),
                    nameMember("group", dots.group)};
    if (!item.is<kind::Instance>())
        members.append(choiceMember("ink", dots.ink, {"dark", "clear", "invert"}));
    if (!item.is<kind::Line>() && !item.is<kind::Instance>())
        members.append(flagMember("opaque", dots.isOpaque));
    if (!item.traits().hasSetter && !item.traits().isDriven) {
        const auto read = [&dots](const JsonNode &node) {
            if (node.exists())
                dots.frame = node.integer(0, limits::frames - 1);
        };
        members.append(
            {"frame", read, [&dots] { return dots.frame ? QJsonValue(*dots.frame) : QJsonValue(); }});
    }
    if (item.hasFont()) {
        members.append(
            {"font", [&dots](const JsonNode &node) { dots.font = node.exists() ? readName(node) : "small"; },
             [&dots] { return dots.font; }});
        members.append(integerMember("scale", dots.scale, 1, limits::textScale));
    }
    return members;
}

/// An element that shows a variable has a format of its own if its file gives any of these.
QStringList ownFormatKeysOf(const Element &element)
{
    if (element.minimum())
        return {"minimum", "maximum"};
    if (element.is<kind::Choice>())
        return {"texts"};
    return element.format() ? QStringList{"decimals"} : QStringList();
}

/// Gives all of its members but its name, its kind and its corners.
Members membersOf(Element &element)
{
    Members members = std::visit(OwnMembers{element.isOnCells()}, element.kind) + sharedMembers(element);
    if (!element.isOnCells())
        members += drawingMembers(element);
    else if (!element.is<kind::Animation>() && !element.is<kind::Instance>())
        members.append(integerMember("length", element.onCells().length, 1, limits::fieldLength));
    return members;
}

/// Gives an element of each kind that can lie there, with the usual settings.
const Elements &usualElements(bool isOnCells)
{
    const auto elementsOf = [](const QList<Kind> &kinds, const auto &place) {
        Elements all;
        for (const Kind &kind : kinds + QList<Kind>{kind::Instance()})
            all.append({{}, place, kind});
        return all;
    };
    static const Elements onCells = elementsOf(kindsOnCells(), OnCells());
    static const Elements onDots = elementsOf(kindsOnDots(), OnDots());
    return isOnCells ? onCells : onDots;
}

QStringList cornerKeysOf(const Element &element)
{
    if (element.isOnCells())
        return {"row", "column"};
    if (element.is<kind::Instance>())
        return {"x", "y"};
    return element.is<kind::Line>() ? QStringList{"x", "y", "toX", "toY"}
                                    : QStringList{"x", "y", "width", "height"};
}

Element readAllButCorners(const JsonNode &node, bool isOnCells)
{
    QStringList kindIds;
    for (const Element &usual : usualElements(isOnCells))
        kindIds.append(usual.kindId());
    const bool isPlainValue = !node["kind"].exists() && node["variable"].exists();
    Element element =
        usualElements(isOnCells)[isPlainValue ? kindIds.indexOf("text") : node["kind"].choice(kindIds)];
    readMembers(node, membersOf(element) + bindingMembers(element) + languageMembers(element),
                QStringList{"name", "kind"} + cornerKeysOf(element));
    element.name = readName(node["name"]);
    element.binding.hasOwnFormat =
        element.binding.variable.isSet() &&
        std::ranges::any_of(ownFormatKeysOf(element), [&](const QString &key) { return node[key].exists(); });
    return element;
}

void writeCorners(QJsonObject &object, const Element &element)
{
    const auto [from, to] = element.corners();
    const QRect box = element.box();
    QList<int> numbers{box.x(), box.y(), box.width(), box.height()};
    if (element.isOnCells())
        numbers = {box.y(), box.x()};
    else if (element.is<kind::Line>())
        numbers = {from.x(), from.y(), to.x(), to.y()};
    for (const QString &key : cornerKeysOf(element))
        object[key] = numbers.takeFirst();
}

} // namespace

Element readElementOnCells(const JsonNode &node)
{
    Element field = readAllButCorners(node, true);
    field.onCells().cell = readCellPlace(node);
    return field;
}

Element readElementOnDots(const JsonNode &node)
{
    const auto point = [&](const char *x, const char *y) {
        return QPoint{node[x].integer(limits::itemRoom.left(), limits::itemRoom.right()),
                      node[y].integer(limits::itemRoom.top(), limits::itemRoom.bottom())};
    };
    Element item = readAllButCorners(node, false);
    const QPoint from = point("x", "y");
    if (item.is<kind::Line>())
        item.setCorners(from, point("toX", "toY"));
    else if (item.is<kind::Instance>())
        item.setBox({from, from});
    else
        item.setBox({from, QSize{node["width"].integer(1, limits::dots.width()),
                                 node["height"].integer(1, limits::dots.height())}});
    return item;
}

QJsonObject writeElement(const Element &element)
{
    Element actual = element;
    Element usual =
        *std::ranges::find(usualElements(element.isOnCells()), element.kindId(), &Element::kindId);
    const QStringList formatKeys =
        element.binding.variable.isSet() ? ownFormatKeysOf(element) : QStringList();
    Members members = membersOf(actual);
    for (Member &member : members)
        member.isAlwaysWritten =
            member.isAlwaysWritten ||
            (element.isOnCells() && !element.is<kind::Instance>() && member.key != "oneSlot") ||
            formatKeys.contains(member.key);
    QJsonObject object = writeMembers(members + bindingMembers(actual) + languageMembers(actual),
                                      membersOf(usual) + bindingMembers(usual) + languageMembers(usual));
    for (const QString &key : element.binding.hasOwnFormat ? QStringList() : formatKeys)
        object.remove(key);
    if (element.binding.variable.isSet())
        object.remove("value");
    object["name"] = element.name;
    object["kind"] = element.kindId();
    writeCorners(object, element);
    return object;
}

} // namespace lcd::json

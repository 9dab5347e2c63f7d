#include "widgets/panels/element_properties.h"

#include "engine/base/wording.h"
#include "engine/editing/new_elements.h"
#include "engine/model/limits.h"
#include "widgets/panels/instrument_rows.h"
#include "widgets/panels/interface/binding_rows.h"
#include "widgets/panels/interface/menu_rows.h"
#include "widgets/panels/picture_rows.h"
#include "widgets/panels/shared_rows.h"
#include "widgets/panels/text_rows.h"
#include "widgets/panels/value_rows.h"

#include <QCheckBox>
#include <QSpinBox>

namespace lcd {

ElementProperties::ElementProperties(Document &document, QWidget *parent) : ElementForm(document, parent)
{
    addIdentity();
    addInstanceRows(*this);
    addMenuRows(*this);
    addVariableRows(*this);
    addTextRows(*this);
    addValueRows(*this);
    addPhraseListRows(*this);
    addPictureRows(*this);
    addLength();
    forAny();
    addSetting<Alignment>({"elementAlignment", tr("Align")}, {tr("Left"), tr("Centre"), tr("Right")},
                          [](Element &element) { return element.alignment(); });
    addFormatRows(*this);
    addInstrumentRows(*this);
    addMotion();
    addCorners();
    addOwnPlace();
    addShape();
    addInk();
    addShowingRows(*this);
    refresh();
}

QString ElementProperties::emptyNote() const
{
    if (!document().config().traits().hasPixels)
        return tr("A field is a part of the screen that changes: a number, a text, a bar, an animation or a "
                  "menu.\n\n"
                  "Choose the Field tool, and drag over cells to place one. Click a field to set it here.");
    if (const qsizetype count = document().focus().items.size(); count > 0)
        return tr("%1 items are selected, and a change here applies to all. The Item menu lines them up and "
                  "groups them.")
            .arg(count);
    return tr("Shapes, labels, pictures and fields stay editable.\n\nDraw one, or click one with the arrow "
              "(V), to set it here. Fields on the text layer are set here too.");
}

void ElementProperties::addIdentity()
{
    onlyWhen([this] { return !document().element(); });
    addNote([this] { return emptyNote(); });
    onlyFor(&Element::isOnCells);
    addNote([this] {
        const QPoint cell = subject().onCells().cell;
        return formatted(tr("%1 at row %2, column %3"), titleOf(subject()), cell.y() + 1, cell.x() + 1);
    });
    forAny();
    addText(
        {"elementName", tr("Name")}, [this] { return subject().name; },
        [this](const QString &name) {
            edit("elementName",
                 [&](DocumentState &state) { renameElement(state.screen(), state.element(), name); });
        });
}

void ElementProperties::addOwnPlace()
{
    onlyFor(
        [this](const Element &) { return document().isTranslating() && document().language() != pseudoTag; });
    addCheck(
        {"elementOwnPlace", tr("Has its own place in this language")},
        [this] { return subject().ownPlaces.contains(document().language()); },
        [this](bool on) {
            change({}, [&](Element &element) {
                if (on)
                    element.ownPlaces[document().language()] = element.placeAsRect();
                else
                    element.ownPlaces.remove(document().language());
            });
        })
        ->setToolTip(tr("Moving it or changing its size then leaves the other languages as they are."));
}

void ElementProperties::addLength()
{
    const auto length = [](Element &field) { return &field.onCells().length; };
    onlyFor([](const Element &field) {
        return field.isOnCells() && !field.isVertical() && !field.is<kind::BigDigits>() &&
               !field.is<kind::Animation>() && !field.is<kind::Instance>() && !field.is<kind::Chart>();
    });
    addSetting({"fieldWidth", tr("Width")}, 1, limits::fieldLength, length);
    onlyFor([](const Element &field) { return field.isOnCells() && field.isVertical(); });
    addSetting({"fieldHeight", tr("Height")}, 1, limits::cells.height(), length);
    onlyForKinds<kind::BigDigits>();
    addSetting({"fieldDigits", tr("Digits")}, 1, 11, length);
    addChoice(
        {"fieldRows", tr("Height")}, fixed({tr("2 rows"), tr("4 rows")}),
        [this] { return subject().as<kind::BigDigits>().rows / 2 - 1; },
        [this](int index) {
            change({}, [&](Element &field) { field.as<kind::BigDigits>().rows = 2 + 2 * index; });
        });
    onlyFor(&Element::hasFont);
    addSetting({"itemLength", tr("Places")}, 1, limits::numberLength, settingIn(&kind::Number::places))
        ->setToolTip(tr("How many characters it has, counting any sign and separator"));
}

void ElementProperties::addMotion()
{
    forAny();
    addSetting({"fieldGap", tr("Gap")}, 0, limits::fieldLength, settingIn(&kind::Marquee::gap));
    QSpinBox *step = addSetting({"fieldStep", tr("Step")}, limits::shortestStep, limits::longestStep,
                                [](Element &field) { return field.stepMilliseconds(); });
    step->setSuffix(tr(" ms"));
    step->setSingleStep(50);
    addNote([this] {
        const ModuleSpec &spec = document().config().spec();
        return formatted(
            tr("This glass takes %1 ms to darken and %2 ms to clear. Play (F5) shows how that smears."),
            spec.turnOnMilliseconds, spec.turnOffMilliseconds);
    });
}

void ElementProperties::addCorners()
{
    const QStringList axes{tr("x"), tr("y")};
    const auto isBoxed = [](const Element &item) { return !item.isOnCells() && !item.is<kind::Line>(); };
    const auto from = [](const Element &item) { return item.corners().first; };
    const auto to = [](const Element &item) { return item.corners().second; };
    onlyFor(isBoxed);
    addPair({"itemAt", tr("At")}, axes, limits::itemRoom, from,
            [from](Element &item, QPoint corner) { item.moveBy(corner - from(item)); });
    onlyFor([isBoxed](const Element &item) { return isBoxed(item) && item.sizing() == KindTraits::Free; });
    addPair(
        {"itemSize", tr("Size")}, {tr("w"), tr("h")}, {QPoint(1, 1), limits::dots},
        [](const Element &item) { return QPoint(item.box().width(), item.box().height()); },
        [from](Element &item, QPoint size) {
            resizeItem(item, {from(item), QSize(size.x(), size.y())});
        });
    onlyFor(
        [isBoxed](const Element &item) { return isBoxed(item) && item.sizing() == KindTraits::WidthOnly; });
    addNumber(
        {"itemWidth", tr("Width")}, between(1, limits::dots.width()),
        [this] { return subject().box().width(); },
        [this, from](int width) {
            change("itemWidth", [&](Element &item) {
                item.setBox({from(item), QSize(width, item.box().height())});
            });
        });
    onlyForKinds<kind::Line>();
    addPair({"itemFrom", tr("From")}, axes, limits::itemRoom, from,
            [to](Element &item, QPoint dot) { item.setCorners(dot, to(item)); });
    addPair({"itemTo", tr("To")}, axes, limits::itemRoom, to,
            [from](Element &item, QPoint dot) { item.setCorners(from(item), dot); });
}

void ElementProperties::addShape()
{
    onlyFor([](const Element &item) { return !item.isOnCells(); });
    addSetting({"itemThickness", tr("Line width")}, 1, limits::thickness,
               settingIn(&kind::Line::thickness, &kind::Rectangle::thickness, &kind::Ellipse::thickness));
    addSetting({"itemDash", tr("Dashes")}, 0, limits::dash,
               settingIn(&kind::Line::dash, &kind::Rectangle::dash, &kind::Ellipse::dash))
        ->setSpecialValueText(tr("None"));
    addSetting({"itemRadius", tr("Radius")}, 0, limits::cornerRadius,
               settingIn(&kind::Rectangle::cornerRadius));
    QSpinBox *start =
        addSetting({"itemArcStart", tr("Arc from")}, 0, 359, settingIn(&kind::Ellipse::arcStart));
    start->setSuffix("°");
    start->setWrapping(true);
    start->setToolTip(tr("Clockwise from the top"));
    addSetting({"itemArcSweep", tr("Arc sweep")}, 1, 360, settingIn(&kind::Ellipse::arcSweep))
        ->setSuffix("°");

    const auto filling = settingIn(&kind::Rectangle::filling, &kind::Ellipse::filling);
    onlyWith(filling);
    addChoice(
        {"itemFilling", tr("Fill")}, fixed(QStringList(tr("None")) + patternTitles()),
        [this, filling] {
            const std::optional<Pattern> pattern = valueOf(filling);
            return pattern ? int(*pattern) + 1 : 0;
        },
        [this, filling](int index) {
            change({}, [&](Element &item) {
                *filling(item) = index > 0 ? std::optional(Pattern(index - 1)) : std::nullopt;
            });
        });
    blankWhereMixed(filling);
    addSetting({"itemBarPattern", tr("Fill")}, patternTitles(), settingIn(&kind::Bar::pattern));
    addSetting({"itemVertical", tr("Grows upwards")}, settingIn(&kind::Bar::isVertical));
    addSetting({"itemBorder", tr("Border")},
               settingIn(&kind::Bar::hasBorder, &kind::Chart::hasBorder, &kind::Area::hasBorder));
}

void ElementProperties::addInk()
{
    onlyFor([](const Element &item) { return !item.isOnCells() && !item.is<kind::Instance>(); });
    addSetting<Ink>({"itemInk", tr("Ink")}, {tr("Sets dots"), tr("Clears dots"), tr("Inverts dots")},
                    [](Element &item) { return &item.onDots().ink; });
    addSetting({"itemOpaque", tr("Hides what is behind it")}, [](Element &item) {
        return item.is<kind::Line>() || item.onDots().ink == Ink::Invert ? nullptr : &item.onDots().isOpaque;
    });
    onlyFor([this](const Element &item) {
        return !item.isOnCells() && !item.isField() && document().screen().frames.size() > 1;
    });
    addCheck(
        {"itemOneFrame", tr("Only in this frame")}, [this] { return subject().onDots().frame.has_value(); },
        [this](bool on) {
            change({}, [&](Element &item) {
                item.onDots().frame = on ? std::optional(document().focus().frame) : std::nullopt;
            });
        });
}

} // namespace lcd

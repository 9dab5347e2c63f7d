#pragma once

#include "engine/model/element_kinds.h"

#include <stdexcept>

#include <QMap>

namespace lcd {

/// This is a place on the text layer.
struct OnCells
{
    QPoint cell;
    int length = 1; ///< It counts cells across, or cells down for a vertical bar, or big digits.

    bool operator==(const OnCells &) const = default;
};

/// An ink says what an element does to the dots under its own.
enum class Ink { Dark, Clear, Invert };

/// This is a place on the graphic layer, with how an element is drawn there.
struct OnDots
{
    QRect box{0, 0, 1, 1};
    Ink ink = Ink::Dark;
    bool isOpaque = false;    ///< The rest of its box gets the opposite of its ink.
    std::optional<int> frame; ///< It shows in this frame alone.
    QString font;             ///< This is empty for a kind that shows no text.
    int scale = 1;
    bool isLeftOut = false; ///< The user has hidden it, and so no scene has it.
    bool isLocked = false;  ///< The canvas does not pick it.
    QString group;          ///< Items of one group are picked together. It is empty for none.

    bool canBePicked() const { return !isLeftOut && !isLocked; }

    bool operator==(const OnDots &) const = default;
};

/// A binding says how an element follows the project's variables.
struct Binding
{
    VariableRef variable;      ///< It shows this one, and then has no setter of its own.
    VariableRef secondSeries;  ///< A chart may show this too.
    bool hasOwnFormat = false; ///< Its own decimals, range or options count, and not the variable's.
    bool isEditable = false;
    Condition shownIf;
    Condition blinksIf;
    Condition
        movesIf; ///< A marquee or an animation rests otherwise. A choice of pictures goes round meanwhile.
    Condition reversedIf;

    bool mayHide() const { return shownIf.isSet() || blinksIf.isSet(); }
    /// Says whether the firmware switches its whole look: to none, or to the reverse.
    bool isSwitched() const { return mayHide() || reversedIf.isSet(); }
    /// Says whether the two elements come, go and turn at the same moments.
    bool hidesWith(const Binding &other) const
    {
        return shownIf == other.shownIf && blinksIf == other.blinksIf && reversedIf == other.reversedIf;
    }

    bool operator==(const Binding &) const = default;
};

/// This is what the variables make of an element at one moment.
struct Showing
{
    /// The export also needs to see a bar or an instrument with none of its ink, and with all of it.
    enum Fill { ByValue, Empty, Full };

    Fill fill = ByValue;
    bool isHidden = false;
    bool isBlinking = false;
    bool isReversed = false;
    bool canReverse = true; ///< On cells it can only if the mode of its screen allows.
    bool isMoving = true;
    int scrollStep = 0;     ///< A text on dots has moved so often.
    bool takesText = false; ///< The firmware may give it any text, by a variable or a list.
    Phrase possible;        ///< Other values of its variable may put these cells on the glass.
    QList<Phrase> widest;   ///< No value of its variable is wider than all of these.
    QList<Phrase> options;  ///< It shows these of a choice or a switch as words, one at a time.
    int option = -1;        ///< This one of them shows now.

    bool operator==(const Showing &) const = default;
};

/// This says where the user finds an element that a scene has from a master or a component.
struct Provenance
{
    QString master;            ///< It is empty if the screen itself has the instance.
    QString element;           ///< This is its own name there, or that of the instance.
    bool isOverridden = false; ///< The screen has given it another text.

    bool operator==(const Provenance &) const = default;
};

/// An element is a part of a screen that stays editable. Users call one that lies on cells a field, and one
/// that lies on dots an item.
///
/// Code that treats each kind in its own way goes through std::visit(), visitOnCells() or visitOnDots() with
/// an overload for each, so that a kind that is forgotten does not compile.
struct Element
{
    QString name;
    std::variant<OnCells, OnDots> place;
    Kind kind;
    Binding binding;
    Showing showing;   ///< Only a scene has this.
    Provenance origin; ///< Only a scene has this.
    QString context;   ///< This tells its texts apart from equal ones, for translators.
    /// It stands elsewhere in the languages with these tags. Each is a rectangle as placeAsRect() gives it.
    QMap<QString, QRect> ownPlaces;
    /// While it stands at a language's own place, this is the usual one. A project never keeps it.
    std::optional<QRect> usualPlace;

    const KindTraits &traits() const { return traitsOf(kind); }
    /// Gives the name of its kind in project files.
    QString kindId() const;
    template <typename One>
    bool is() const
    {
        return std::holds_alternative<One>(kind);
    }
    /// These are for an element that is known to be of that kind.
    template <typename One>
    const One &as() const
    {
        return std::get<One>(kind);
    }
    template <typename One>
    One &as()
    {
        return std::get<One>(kind);
    }

    bool isOnCells() const { return std::holds_alternative<OnCells>(place); }
    /// These are for an element that is known to lie there.
    const OnCells &onCells() const { return std::get<OnCells>(place); }
    OnCells &onCells() { return std::get<OnCells>(place); }
    const OnDots &onDots() const { return std::get<OnDots>(place); }
    OnDots &onDots() { return std::get<OnDots>(place); }

    /// Gives the cells or the dots that it covers.
    QRect box() const;
    /// Gives the ends of a line, or else the top left and the bottom right of the box.
    std::pair<QPoint, QPoint> corners() const;
    /// These three are for an element on dots, and stop at the limits of a screen.
    void setBox(QRect box);
    void setCorners(QPoint from, QPoint to);
    void moveBy(QPoint by);

    /// On dots this is its box. On cells it is its first cell, with its length as the width.
    QRect placeAsRect() const;
    void setPlace(QRect rect);
    /// The first moves it to its own place in that language, if it has one. The second moves it back, and
    /// keeps any move or change of size meanwhile as that language's.
    void enterOwnPlace(const QString &tag);
    void leaveOwnPlace(const QString &tag);

    /// Says whether its kind changes while the firmware runs.
    bool isField() const
    {
        return traits().hasSetter || traits().isDriven || stepMilliseconds() || scrolls();
    }
    /// Says whether it does so by its kind or by its binding.
    bool changes() const { return isField() || binding.isSwitched(); }
    /// Says whether it is of a kind or a style that only an interface can draw.
    bool isInstrument() const;
    /// A marquee and a chart have no setter, but can show a variable.
    bool canShowVariable() const { return traits().hasSetter || is<kind::Marquee>() || is<kind::Chart>(); }
    /// Says whether a condition can set it moving.
    bool canMove() const { return stepMilliseconds() || is<kind::PictureChoice>() || scrolls(); }
    /// Says whether it shows its variable as words, with a unit, and not as digits or a picture.
    bool showsPhrase() const { return binding.variable.isSet() && (is<kind::Text>() || is<kind::Marquee>()); }
    /// In a scene, this says whether the firmware may give it any text: by a setter, a variable or a list.
    bool takesAnyText() const
    {
        return showing.takesText || (is<kind::Text>() && !showsPhrase()) ||
               (is<kind::Area>() && as<kind::Area>().hasText);
    }
    bool hasFont() const { return !isOnCells() && traits().showsText; }
    bool isIn(int frame) const { return isOnCells() || isField() || onDots().frame.value_or(frame) == frame; }
    bool wraps() const { return overflow() && *overflow() == Overflow::Wraps; }
    bool scrolls() const { return overflow() && *overflow() == Overflow::Scrolls; }
    KindTraits::Sizing sizing() const
    {
        if (is<kind::Picture>() && !as<kind::Picture>().pictures.value(0).name.isEmpty())
            return KindTraits::ByContent;
        return wraps() ? KindTraits::Free : scrolls() ? KindTraits::WidthOnly : traits().sizing;
    }
    bool isVertical() const { return is<kind::Bar>() && as<kind::Bar>().isVertical; }

    /// Each of these gives a setting that several kinds have, or null if this one lacks it.
    const int32_t *value() const;
    const int32_t *minimum() const;
    const int32_t *maximum() const;
    const NumberFormat *format() const;
    const Alignment *alignment() const;
    const Overflow *overflow() const;
    const int *stepMilliseconds() const;
    const QList<Artwork> *pictures() const;
    int32_t *value() { return writable(std::as_const(*this).value()); }
    int32_t *minimum() { return writable(std::as_const(*this).minimum()); }
    int32_t *maximum() { return writable(std::as_const(*this).maximum()); }
    NumberFormat *format() { return writable(std::as_const(*this).format()); }
    Alignment *alignment() { return writable(std::as_const(*this).alignment()); }
    Overflow *overflow() { return writable(std::as_const(*this).overflow()); }
    int *stepMilliseconds() { return writable(std::as_const(*this).stepMilliseconds()); }
    QList<Artwork> *pictures() { return writable(std::as_const(*this).pictures()); }

    /// Gives whichever of these members its kind has, or null.
    template <typename Setting, typename... Kinds>
    Setting *find(Setting Kinds::*...members)
    {
        Setting *found = nullptr;
        ((found = is<Kinds>() ? &(as<Kinds>().*members) : found), ...);
        return found;
    }

    /// Gives how many characters a number has, with its sign and its separator.
    int numberLength() const;
    /// Gives the values that it can show, for a kind that has a value or a range.
    ValueRange range() const;

    QList<Phrase> phrases() const;
    /// In a scene, this gives all that it could show for any values, and nothing that only a tried value
    /// brings.
    QList<Phrase> phrasesToShow() const;
    void replaceCells(const Cell &old, const Cell &replacement);

    bool operator==(const Element &) const = default;

private:
    template <typename Setting>
    static Setting *writable(const Setting *setting)
    {
        return const_cast<Setting *>(setting);
    }
};

using Elements = QList<Element>;

/// Calls the visitor with the kind, which must have this trait. The visitor needs an overload for each kind
/// that has it, and for no other.
template <bool KindTraits::*Trait, typename AnyKind, typename Visitor>
auto visitKindWith(AnyKind &kind, Visitor visitor)
{
    using Result = decltype(visitor(std::get<kind::Number>(kind)));
    return std::visit(
        [&]<typename One>(One &one) -> Result {
            if constexpr (One::traits.*Trait)
                return visitor(one);
            else
                throw std::logic_error("an element is not of a kind that belongs there");
        },
        kind);
}

template <typename AnyElement, typename Visitor>
auto visitOnCells(AnyElement &element, Visitor visitor)
{
    return visitKindWith<&KindTraits::liesOnCells>(element.kind, std::move(visitor));
}

template <typename AnyElement, typename Visitor>
auto visitOnDots(AnyElement &element, Visitor visitor)
{
    return visitKindWith<&KindTraits::liesOnDots>(element.kind, std::move(visitor));
}

/// These kinds never change, so the exported firmware needs no code for them.
template <typename One>
concept StillKind = !One::traits.hasSetter && !One::traits.isDriven && !requires(One one)
{
    one.stepMilliseconds;
};

} // namespace lcd

#pragma once

#include "engine/model/menu.h"
#include "engine/model/number_format.h"
#include "engine/model/phrase.h"
#include "engine/raster/figures.h"
#include "engine/raster/halftone.h"

#include <QMap>
#include <variant>

namespace lcd {

enum class Alignment { Left, Centre, Right };

/// This says what a text on dots does when it is too long. As usual, a label grows and a field is cut.
enum class Overflow { AsUsual, Wraps, Scrolls };

/// Gives how far a text is moved to the right, to align it within its room.
int indentOf(int used, int room, Alignment alignment);

/// Gives a range as the runtime takes it, with its high end past its low one.
ValueRange usableRange(int32_t minimum, int32_t maximum);

/// These are other texts for the labels of a master or a component, by the labels' names.
using Overrides = QMap<QString, QString>;

/// These are the facts about a kind that the rest of the program asks for, in place of naming the kind.
struct KindTraits
{
    /// On dots, the user chooses both sides of an element, or its width, or neither.
    enum Sizing { Free, WidthOnly, ByContent };

    const char *id; ///< This is its name in project files.
    bool liesOnCells = false;
    bool liesOnDots = false;
    bool hasSetter = false; ///< The firmware gives it a value.
    bool isDriven = false;  ///< It has no setter, but shows what the firmware or the user does.
    bool showsText = false; ///< On dots it needs a font.
    bool isShape = false;
    Sizing sizing = Free;
};

/// Each kind holds its own settings and no others. A setting that several kinds have goes by the same name in
/// each, by which Element finds it. A `value` shows until the firmware gives another.
namespace kind {

struct Number
{
    static constexpr KindTraits traits{.id = "number",
                                       .liesOnCells = true,
                                       .liesOnDots = true,
                                       .hasSetter = true,
                                       .showsText = true,
                                       .sizing = KindTraits::ByContent};

    int32_t value = 0;
    NumberFormat format;
    int places = 3; ///< On dots it has this many characters. On cells it has one in each cell.

    bool operator==(const Number &) const = default;
};

struct Text
{
    static constexpr KindTraits traits{.id = "text",
                                       .liesOnCells = true,
                                       .liesOnDots = true,
                                       .hasSetter = true,
                                       .showsText = true,
                                       .sizing = KindTraits::WidthOnly};

    Phrase text;
    Phrase alphabet; ///< It must be able to show these characters too.
    Alignment alignment = Alignment::Left;
    Overflow overflow = Overflow::AsUsual;

    bool operator==(const Text &) const = default;
};

struct Choice
{
    static constexpr KindTraits traits{
        .id = "choice", .liesOnCells = true, .hasSetter = true, .showsText = true};

    QList<Phrase> options;
    int32_t value = 0;
    Alignment alignment = Alignment::Left;

    bool operator==(const Choice &) const = default;
};

struct PictureChoice
{
    static constexpr KindTraits traits{
        .id = "choice", .liesOnDots = true, .hasSetter = true, .sizing = KindTraits::ByContent};

    QList<Artwork> pictures;
    int32_t value = 0;
    int cycleMilliseconds = 200; ///< While a condition makes it move, each picture shows this long.

    bool operator==(const PictureChoice &) const = default;
};

struct Bar
{
    static constexpr KindTraits traits{
        .id = "bar", .liesOnCells = true, .liesOnDots = true, .hasSetter = true};

    int32_t value = 0;
    int32_t minimum = 0; ///< It is empty at this value, and full at the maximum.
    int32_t maximum = 100;
    bool isVertical = false;
    bool takesOneSlot = false; ///< On cells, the slot of its last cell is reloaded as it fills.

    /// These show on dots alone.
    bool hasBorder = true;
    Pattern pattern = Pattern::Solid;
    int segments = 0;           ///< With none it is smooth.
    int divisions = 0;          ///< Ticks part its length into so many.
    bool hasCentreZero = false; ///< It fills from 0, or from the middle if its range does not have that.

    /// Gives how many of so many steps its value fills.
    int filledSteps(int steps) const;

    bool operator==(const Bar &) const = default;
};

/// A gauge is a dial, whose angles are degrees clockwise from the top.
struct Gauge
{
    static constexpr KindTraits traits{
        .id = "gauge", .liesOnDots = true, .hasSetter = true, .showsText = true};
    enum Style { Needle, Arc };

    /// A zone marks a part of the scale.
    struct Zone
    {
        int32_t from = 0;
        int32_t to = 0;
        Pattern pattern = Pattern::Solid;

        bool operator==(const Zone &) const = default;
    };

    int32_t value = 0;
    int32_t minimum = 0;
    int32_t maximum = 100;
    int decimals = 0; ///< Its labels have these, unless it shows a variable.
    Style style = Needle;
    int startAngle = 240;
    int sweep = 240;
    int divisions = 0; ///< With 0 it has as many as suit its range and its size.
    bool hasTicks = true;
    bool hasLabels = true;
    QList<Zone> zones;
    char32_t separator = U'.'; ///< Only a scene has another.

    bool operator==(const Gauge &) const = default;
};

/// A chart shows one or two series. On cells it is a sparkline, with a slot for each cell.
struct Chart
{
    static constexpr KindTraits traits{
        .id = "chart", .liesOnCells = true, .liesOnDots = true, .isDriven = true, .showsText = true};
    enum Style { Line, Filled, Bars };

    struct Trace
    {
        Value value;
        ValueRange range;
        int length = 2;

        bool operator==(const Trace &) const = default;
    };

    Style style = Line;
    bool sweeps = false;    ///< New samples replace the oldest where those are, and nothing scrolls.
    bool fitsRange = false; ///< Its range follows the samples.
    int32_t minimum = 0;
    int32_t maximum = 100;
    int rows = 1; ///< This is for cells, and the next three for dots.
    bool hasBorder = true;
    bool hasGrid = true;
    bool hasLabels = false;

    /// Only a scene has these.
    QList<Trace> traces;
    int decimals = 0;
    char32_t separator = U'.';

    bool operator==(const Chart &) const = default;
};

/// A scroll bar runs down or across, whichever way its box is longer.
struct ScrollBar
{
    static constexpr KindTraits traits{.id = "scroll-bar", .liesOnDots = true, .hasSetter = true};

    int32_t value = 0;
    int32_t minimum = 0;
    int32_t maximum = 100;
    int page = 25; ///< So many are in view, which gives the length of its thumb.

    bool operator==(const ScrollBar &) const = default;
};

/// A free area is drawn by the firmware, with the calls for dots, lines and texts.
struct Area
{
    static constexpr KindTraits traits{.id = "area", .liesOnDots = true, .isDriven = true, .showsText = true};

    bool hasBorder = true;
    bool hasText = true; ///< Without it, the export needs no font for this.
    Phrase alphabet;     ///< Its texts may have these characters beside ASCII.

    bool operator==(const Area &) const = default;
};

struct BigDigits
{
    static constexpr KindTraits traits{.id = "big-digits", .liesOnCells = true, .hasSetter = true};
    /// A digit is three cells wide, with a cell after it that also holds the separator.
    static constexpr int pitch = 4;

    int32_t value = 0;
    NumberFormat format;
    int rows = 2;

    bool operator==(const BigDigits &) const = default;
};

struct Marquee
{
    static constexpr KindTraits traits{.id = "marquee", .liesOnCells = true, .showsText = true};

    Phrase text;
    int gap = 3; ///< So many cells lie between the end of its text and the start.
    int stepMilliseconds = 400;

    bool operator==(const Marquee &) const = default;
};

/// An animation takes one cell, and shows the first character or glyph of each frame in turn.
struct Animation
{
    static constexpr KindTraits traits{.id = "animation", .liesOnCells = true, .showsText = true};

    QList<Phrase> frames;
    int stepMilliseconds = 400;

    bool operator==(const Animation &) const = default;
};

/// A menu is a list that scrolls, and takes the keys of its screen. A screen has at most one.
struct Menu
{
    static constexpr KindTraits traits{
        .id = "menu", .liesOnCells = true, .liesOnDots = true, .isDriven = true, .showsText = true};

    QList<MenuEntry> entries;
    int rows = 2;                        ///< On dots it has as many as fit its box.
    Cell marker = Cell::character(U'>'); ///< On cells this stands before the selected entry.
    bool hasBar = true;                  ///< On cells a reverse bar takes the marker's place, where it can.
    bool hasHints = true;                ///< Arrows say that there are more entries above or below.
    bool hasScrollBar = false;           ///< On dots this takes the place of the arrows.
    MenuView view;                       ///< Only a scene has this.

    bool operator==(const Menu &) const = default;
};

/// A line runs from one corner of its box to the opposite one.
struct Line
{
    static constexpr KindTraits traits{.id = "line", .liesOnDots = true, .isShape = true};

    int thickness = 1;
    bool runsLeft = false;
    bool runsUp = false;
    int dash = 0; ///< Its dashes and their gaps are so many times as long as it is thick. With 0 it is solid.

    bool operator==(const Line &) const = default;
};

struct Rectangle
{
    static constexpr KindTraits traits{.id = "rectangle", .liesOnDots = true, .isShape = true};

    int thickness = 1;
    int cornerRadius = 0;
    std::optional<Pattern> filling;
    int dash = 0;

    bool operator==(const Rectangle &) const = default;
};

struct Ellipse
{
    static constexpr KindTraits traits{.id = "ellipse", .liesOnDots = true, .isShape = true};

    int thickness = 1;
    int arcStart = 0; ///< The arc is in degrees, clockwise from the top.
    int arcSweep = 360;
    std::optional<Pattern> filling;
    int dash = 0;

    bool operator==(const Ellipse &) const = default;
};

struct Picture
{
    static constexpr KindTraits traits{.id = "picture", .liesOnDots = true};

    QList<Artwork> pictures; ///< There is one, or one for each frame of the screen.

    bool operator==(const Picture &) const = default;
};

/// A label is a text that the firmware cannot set. On cells it names glyphs in braces, as a phrase does.
struct Label
{
    static constexpr KindTraits traits{.id = "label",
                                       .liesOnCells = true,
                                       .liesOnDots = true,
                                       .showsText = true,
                                       .sizing = KindTraits::ByContent};

    QString text;
    Alignment alignment = Alignment::Left;
    Overflow overflow = Overflow::AsUsual;
    int quarterTurns = 0; ///< They go clockwise. One that wraps or scrolls is not turned.

    bool operator==(const Label &) const = default;
};

/// An instance places a component, whose top left goes to its own. A scene has the component's parts instead.
struct Instance
{
    static constexpr KindTraits traits{
        .id = "component", .liesOnCells = true, .liesOnDots = true, .sizing = KindTraits::ByContent};

    QString component;
    int index = 0;                    ///< This is added wherever the component names a member of an array.
    QMap<QString, QString> variables; ///< For a variable that the component names, another is used.
    Overrides overrides;
    QSize cells{1, 1}; ///< On cells it covers so many. The file does not have this.

    bool operator==(const Instance &) const = default;
};

} // namespace kind

/// The tools offer the kinds in this order, which means nothing else.
using Kind = std::variant<kind::Number, kind::Text, kind::Choice, kind::PictureChoice, kind::Bar,
                          kind::BigDigits, kind::Marquee, kind::Animation, kind::Menu, kind::Gauge,
                          kind::Chart, kind::ScrollBar, kind::Area, kind::Line, kind::Rectangle,
                          kind::Ellipse, kind::Picture, kind::Label, kind::Instance>;

const KindTraits &traitsOf(const Kind &kind);

/// These give each kind that can lie there, with the settings that a file may leave out. On cells, a vertical
/// bar counts as a kind of its own. An instance is left out, since it is nothing without its component.
QList<Kind> kindsOnCells();
QList<Kind> kindsOnDots();

} // namespace lcd

#pragma once

#include "engine/model/phrase.h"

#include <QStringList>

namespace lcd {

/// A range includes both of its ends.
using ValueRange = std::pair<int32_t, int32_t>;

/// This is what a variable holds. A choice holds the index of its option, and a time counts seconds.
struct Value
{
    static constexpr int32_t unknown = INT32_MIN;

    int32_t number = 0; ///< For a text it is the count of its characters, which is what conditions test.
    QString text;
    QList<int32_t> samples; ///< A series has these, from the oldest. Its number is the newest.
    int next = 0;           ///< A sweeping chart has the newest just before this place.

    static Value ofText(const QString &text) { return {int32_t(text.toUcs4().size()), text}; }
    bool isKnown() const { return number != unknown; }

    bool operator==(const Value &) const = default;
};

/// This names a variable, or one member of an array.
struct VariableRef
{
    QString name; ///< It is empty for none.
    int index = 0;

    /// Reads a text such as "zone" or "zone[2]".
    static VariableRef parse(const QString &text);
    /// The index is left out where it is 0, unless the name itself looks like a member.
    QString toString() const;

    bool isSet() const { return !name.isEmpty(); }
    bool operator==(const VariableRef &) const = default;
};

/// A condition holds while a variable lies in a range. The usual range means that a switch is on.
struct Condition
{
    VariableRef variable;
    int32_t least = 1; ///< It is above Value::unknown, so a value that is not known lies in no range.
    int32_t most = INT32_MAX;
    bool isNegated = false;

    bool isSet() const { return variable.isSet(); }
    bool holdsFor(int32_t value) const { return (value >= least && value <= most) != isNegated; }
    /// Says whether both are set, and can never hold at once.
    bool excludes(const Condition &other) const;

    bool operator==(const Condition &) const = default;
};

/// While its condition holds, a number is shown in another unit. The firmware still gets and sets the first.
struct Conversion
{
    Condition when;
    int multiplier = 9;
    int divisor = 5;
    int32_t offset = 0; ///< It is added last, and has the variable's decimals: 320 for 32.0.
    Phrase unit;

    /// The quotient is rounded to the nearest whole number. The product must fit 32 bits.
    int32_t of(int32_t value) const;

    bool operator==(const Conversion &) const = default;
};

/// A variable belongs to the project, and keeps its value whichever screen shows. The settings that its kind
/// has no use for stay as they are here.
struct Variable
{
    enum Kind { Number, Choice, Switch, Text, Time, Series };
    enum TimeFormat { HoursMinutesSeconds, HoursMinutes, MinutesSeconds };

    QString name;
    Kind kind = Number;
    QList<Value> values{Value()}; ///< The firmware starts with these. There is one, unless it is an array.
    bool isArray = false;
    bool isSaved = false; ///< The firmware keeps it over power-off.

    /// A number, a time and a series have these.
    int32_t minimum = -INT32_MAX;
    int32_t maximum = INT32_MAX;
    bool wraps = false; ///< An editor goes on from one limit to the other.

    /// A number has these. Its unit follows its digits with no blank, unless it begins with one.
    int32_t step = 1;
    int decimals = 0;
    Phrase unit;
    std::optional<Conversion> conversion;

    QList<Phrase> options; ///< A choice has these. A switch may have two, in place of "Off" and "On".

    int length = 16; ///< It counts the characters of a text, or the samples of a series.

    QString alphabet; ///< A text's editor offers these characters. It is empty for the usual ones.

    TimeFormat timeFormat = HoursMinutesSeconds;

    bool isOfField = false; ///< Only a scene has this. It stands for a field that has a setter of its own.

    QString context; ///< This tells its options or units apart from equal texts, for translators.
    /// This choice holds the language on show. Its options are the names of the project's languages.
    bool isLanguage = false;

    /// Only a scene has these.
    bool isImplied = false;     ///< The project has languages, and no variable for them.
    char32_t separator = U'.';  ///< It stands before its decimals.
    QList<Phrase> untranslated; ///< These were its strings, if any has been translated.

    /// Gives the numbers that it can hold. A time keeps within what its format can show.
    ValueRange range() const;
    /// Gives how far one press moves it, where it is edited as a number.
    int32_t stepSize() const
    {
        return kind == Number ? step : kind == Time && timeFormat == HoursMinutes ? 60 : 1;
    }
    bool isNumeric() const { return kind == Number || kind == Series; }
    bool hasLimits() const { return !isNumeric() || (minimum != -INT32_MAX && maximum != INT32_MAX); }
    /// Gives the options of a choice or a switch.
    QList<Phrase> shownOptions() const;
    /// Gives the characters that a text's editor offers, in order and each once.
    std::u32string editorCharacters() const;
    /// Gives the value as the firmware would keep it: within the limits, or cut to the length.
    Value limited(const Value &value) const;
    /// Gives what it holds once it is given a value. A series takes that value's samples, or else its number,
    /// after those that it had.
    Value after(const Value &old, const Value &given) const;
    /// Gives the bytes of UTF-8 that the firmware keeps of a text, without the zero that ends it.
    int textBytes() const;

    /// Gives the first two parts of a time as digits show them: 1234 for 12:34.
    int32_t timeAsNumber(int32_t seconds) const;
    /// Gives the value as a menu or a text shows it, with its unit.
    Phrase phraseOf(const Value &value, bool isConverted = false) const;
    /// Gives the phrases that come from the project, and not from the value: its units, or its options.
    QList<Phrase> strings() const;
    /// There are as many as strings() gives.
    void setStrings(const QList<Phrase> &all);
    /// Gives them in the project's first language, by which firmware and scripts name the options.
    QList<Phrase> sourceStrings() const { return untranslated.isEmpty() ? strings() : untranslated; }
    /// Gives every other character that its phrase may hold, with those of its editor if it has one.
    Phrase characters(bool isEdited) const;
    /// No value's phrase is wider than all of these. A number without limits is taken to stay as it starts.
    QList<Phrase> widestPhrases() const;

    /// Each list is in the order of its enum, and spelt as in project files.
    static QStringList kindNames();
    static QStringList timeFormatNames();

    bool operator==(const Variable &) const = default;
};

using Variables = QList<Variable>;

/// Gives null if there is no such variable, or the index lies outside it.
const Variable *findVariable(const Variables &variables, const VariableRef &wanted);
/// Gives the index of the one that holds the language, or -1.
int indexOfLanguageVariable(const Variables &variables);

} // namespace lcd

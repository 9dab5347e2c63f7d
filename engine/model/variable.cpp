#include "engine/model/variable.h"

#include "engine/base/wording.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/model/number_format.h"
#include "engine/runtime/looks.h"

#include <QRegularExpression>

namespace lcd {
namespace {

Phrase phraseOfSymbols(const QByteArray &symbols, const NumberFormat &format)
{
    const std::u32string characters = format.symbolCharacters();
    std::u32string text;
    for (const char symbol : symbols) {
        if (symbol != SYMBOL_BLANK)
            text += characters[symbol];
    }
    return phraseOf(text);
}

} // namespace

VariableRef VariableRef::parse(const QString &text)
{
    static const QRegularExpression member(R"(\A(.+)\[([0-9]{1,6})\]\z)");
    const QRegularExpressionMatch parts = member.match(tidyName(text));
    return parts.hasMatch() ? VariableRef{tidyName(parts.captured(1)), parts.captured(2).toInt()}
                            : VariableRef{tidyName(text)};
}

QString VariableRef::toString() const
{
    return index == 0 && parse(name) == *this ? name : formatted("%1[%2]", name, index);
}

bool Condition::excludes(const Condition &other) const
{
    if (!isSet() || variable != other.variable || (isNegated && other.isNegated))
        return false;
    if (isNegated)
        return least <= other.least && other.most <= most;
    return other.isNegated ? other.excludes(*this) : most < other.least || other.most < least;
}

int32_t Conversion::of(int32_t value) const
{
    return convert_value(value, int16_t(multiplier), int16_t(divisor), offset);
}

ValueRange Variable::range() const
{
    switch (kind) {
    case Number: return {minimum, std::max(minimum, maximum)};
    case Choice: return {0, std::max(0, int(options.size()) - 1)};
    case Switch: return {0, 1};
    case Text: return {0, length};
    case Series: {
        // Without limits, a sample takes two bytes.
        const int32_t least = minimum == -INT32_MAX ? std::min(maximum - 1, -INT16_MAX) : minimum;
        const int32_t most =
            maximum == INT32_MAX ? std::max<int32_t>(least, INT16_MAX) : std::max(least, maximum);
        return {std::clamp(least, -limits::sample, limits::sample),
                std::clamp(most, -limits::sample, limits::sample)};
    }
    case Time: break;
    }
    const int32_t longest = timeFormat == MinutesSeconds ? 100 * 60 - 1 : 100 * 3600 - 1;
    const int32_t least = std::clamp(minimum, 0, longest);
    return {least, std::clamp(maximum, least, longest)};
}

QList<Phrase> Variable::shownOptions() const
{
    return kind == Switch && options.size() != 2 ? QList<Phrase>{lcd::phraseOf(U"Off"), lcd::phraseOf(U"On")}
                                                 : options;
}

std::u32string Variable::editorCharacters() const
{
    const std::u32string offered = alphabet.isEmpty()
                                       ? U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-. "
                                       : alphabet.toStdU32String();
    std::u32string characters;
    for (const char32_t character : offered) {
        if (character >= U' ' && character < 0xFFFD && characters.find(character) == std::u32string::npos)
            characters += character;
    }
    return characters.empty() ? U" " : characters;
}

int Variable::textBytes() const
{
    QString all = alphabet;
    for (const Value &value : values)
        all += value.text;
    const bool isWide = isOfField || std::ranges::any_of(std::as_const(all),
                                                         [](QChar unit) { return unit.unicode() >= 0x800; });
    return length * (isWide ? 3 : 2);
}

Value Variable::after(const Value &old, const Value &given) const
{
    if (kind != Series)
        return limited(given);
    Value grown = old;
    for (const int32_t sample : given.samples.isEmpty() ? QList<int32_t>{given.number} : given.samples) {
        grown.samples.append(sample);
        grown.next = grown.next % length + 1;
    }
    return limited(grown);
}

Value Variable::limited(const Value &value) const
{
    if (kind == Series) {
        Value kept{Value::unknown,
                   {},
                   value.samples.last(std::min<qsizetype>(length, value.samples.size())),
                   std::min(value.next, length)};
        for (int32_t &sample : kept.samples)
            kept.number = sample =
                sample == Value::unknown ? sample : std::clamp(sample, range().first, range().second);
        return kept;
    }
    if (!value.isKnown())
        return {Value::unknown};
    if (kind != Text)
        return {std::clamp(value.number, range().first, range().second)};
    std::u32string characters = value.text.toStdU32String().substr(0, length);
    while (QString::fromStdU32String(characters).toUtf8().size() > textBytes())
        characters.pop_back();
    return Value::ofText(QString::fromStdU32String(characters));
}

int32_t Variable::timeAsNumber(int32_t seconds) const
{
    return time_as_number(uint8_t(timeFormat), seconds);
}

Phrase Variable::phraseOf(const Value &value, bool isConverted) const
{
    const Conversion *converter = isConverted && conversion ? &*conversion : nullptr;
    const Phrase shownUnit = !isNumeric() ? Phrase() : converter ? converter->unit : unit;
    if (!value.isKnown())
        return lcd::phraseOf(U"--") + shownUnit;
    switch (kind) {
    case Choice:
    case Switch: return shownOptions().value(value.number);
    case Text: return cellsOfLine(value.text);
    case Series:
    case Number: {
        const NumberFormat format{.decimals = decimals, .separator = separator};
        const int32_t shown = converter ? converter->of(value.number) : value.number;
        return phraseOfSymbols(format.symbols(shown, LONGEST_VALUE), format) + shownUnit;
    }
    case Time: break;
    }
    QByteArray symbols(LONGEST_VALUE, 0);
    symbols.resize(
        format_time(reinterpret_cast<uint8_t *>(symbols.data()), uint8_t(timeFormat), value.number));
    return phraseOfSymbols(symbols, {.decimals = 1, .separator = U':'});
}

QList<Phrase> Variable::strings() const
{
    if (isNumeric())
        return conversion ? QList<Phrase>{unit, conversion->unit} : QList<Phrase>{unit};
    return kind == Choice || kind == Switch ? shownOptions() : QList<Phrase>();
}

void Variable::setStrings(const QList<Phrase> &all)
{
    if (!isNumeric()) {
        options = all;
        return;
    }
    unit = all.first();
    if (conversion)
        conversion->unit = all.last();
}

Phrase Variable::characters(bool isEdited) const
{
    std::u32string all = U"-";
    if (isNumeric() || kind == Time)
        all += U"0123456789";
    if (kind == Time || (isNumeric() && decimals > 0))
        all += kind == Time ? U':' : separator;
    if (isEdited && (kind == Time || kind == Text))
        all += kind == Time ? U"_" : U"_<";
    if (kind != Text)
        return lcd::phraseOf(all);
    QString typed = isEdited ? QString::fromStdU32String(editorCharacters()) : alphabet;
    for (const Value &value : values)
        typed += value.text;
    return lcd::phraseOf(all) + cellsOfLine(typed);
}

QList<Phrase> Variable::widestPhrases() const
{
    if (kind == Choice || kind == Switch)
        return shownOptions();
    if (kind == Text && !isOfField) {
        const std::u32string offered = editorCharacters();
        return {
            Phrase(length, Cell::character(offered.find(U'W') == std::u32string::npos ? offered[0] : U'W'))};
    }
    QList<Value> extremes = values;
    for (const int32_t limit : {range().first, range().second}) {
        if (std::abs(limit) != INT32_MAX && kind != Text)
            extremes.append(Value{limit});
    }
    QList<Phrase> phrases;
    for (const Value &value : std::as_const(extremes)) {
        for (const bool isConverted : {false, true}) {
            if (const Phrase phrase = phraseOf(after({}, value), isConverted); !phrases.contains(phrase))
                phrases.append(phrase);
        }
    }
    return phrases;
}

QStringList Variable::kindNames()
{
    return {"number", "choice", "switch", "text", "time", "series"};
}

QStringList Variable::timeFormatNames()
{
    static_assert(HoursMinutesSeconds == HH_MM_SS && HoursMinutes == HH_MM && MinutesSeconds == MM_SS);
    return {"hh:mm:ss", "hh:mm", "mm:ss"};
}

const Variable *findVariable(const Variables &variables, const VariableRef &wanted)
{
    const int index = indexOfName(variables, wanted.name);
    const bool exists = index >= 0 && wanted.index >= 0 && wanted.index < variables[index].values.size();
    return exists ? &variables[index] : nullptr;
}

int indexOfLanguageVariable(const Variables &variables)
{
    const auto found = std::ranges::find_if(variables, &Variable::isLanguage);
    return found == variables.end() ? -1 : int(found - variables.begin());
}

} // namespace lcd

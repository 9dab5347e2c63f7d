#include "engine/simulate/input_script.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QRegularExpression>

namespace lcd {
namespace {

/// These are the levels that the usual resistors of a shield give.
const QList<int> shieldLevels{0, 144, 329, 505, 741};

/// `pattern` is what follows the second and its colon.
void forEachTimedWord(const QString &words, const QString &pattern, const QString &example,
                      const std::function<void(Nanoseconds, const QStringList &)> &take)
{
    static const QRegularExpression blanks(R"(\s+)");
    const QRegularExpression whole(R"(\A([0-9]{1,4}(?:\.[0-9]*)?|\.[0-9]+):)" + pattern + R"(\z)");
    for (const QString &word : words.split(blanks, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch parts = whole.match(word);
        if (!parts.hasMatch())
            throw Error(formatted(Tr::tr("\"%1\" cannot be read; write it as %2"), word, example));
        take(std::llround(parts.captured(1).toDouble() * 1e9), parts.capturedTexts().mid(2));
    }
}

Nanoseconds durationOr(const QString &milliseconds, Nanoseconds usual)
{
    return milliseconds.isEmpty() ? usual : milliseconds.toInt() * millisecond;
}

} // namespace

QStringList InputScript::shieldKeys()
{
    return {"right", "up", "down", "left", "select"};
}

Nanoseconds InputScript::add(const Change &change)
{
    m_changes.insert(std::ranges::upper_bound(std::as_const(m_changes), change.time, {}, &Change::time),
                     change);
    return change.time;
}

Nanoseconds InputScript::press(Nanoseconds time, const QString &pinOrKey, Nanoseconds duration)
{
    if (const qsizetype key = shieldKeys().indexOf(pinOrKey.toLower()); key >= 0) {
        setLevel(time, firstAnalogPin, shieldLevels[key]);
        return setLevel(time + duration, firstAnalogPin, fullLevel);
    }
    add({time, parseBoardPin(pinOrKey), 0});
    return add({time + duration, parseBoardPin(pinOrKey), 1});
}

Nanoseconds InputScript::turn(Nanoseconds time, BoardPin a, BoardPin b, int detents, Nanoseconds perDetent)
{
    if (a == b)
        throw Error(formatted(Tr::tr("%1 and %2 are both on pin %3; give one of them another"), "A", "B",
                              boardPinName(a)));
    for (int quarter = 0; quarter < 4 * std::abs(detents); ++quarter, time += perDetent / 4)
        add({time, (quarter % 2 == 0) == (detents > 0) ? a : b, quarter % 4 / 2});
    return time;
}

Nanoseconds InputScript::setLevel(Nanoseconds time, BoardPin pin, int level)
{
    if (pin < firstAnalogPin || level > fullLevel)
        throw Error(formatted(Tr::tr("%1 cannot have the level %2; an analogue pin has 0 to 1023"),
                              boardPinName(pin), level));
    return add({time, pin, level, true});
}

void InputScript::addPresses(const QString &words)
{
    forEachTimedWord(words, R"((\w+)(?::([1-9][0-9]{0,5}))?)", "SECOND:PIN[:MS]",
                     [this](Nanoseconds time, const QStringList &parts) {
                         press(time, parts[0], durationOr(parts.value(1), usualPress));
                     });
}

void InputScript::addTurns(const QString &words)
{
    forEachTimedWord(words, R"((\w+),(\w+):([-+]?[0-9]{1,3})(?::([1-9][0-9]{0,4}))?)",
                     "SECOND:A,B:DETENTS[:MS]", [this](Nanoseconds time, const QStringList &parts) {
                         turn(time, parseBoardPin(parts[0]), parseBoardPin(parts[1]), parts[2].toInt(),
                              durationOr(parts.value(3), usualDetent));
                     });
}

void InputScript::addLevels(const QString &words)
{
    forEachTimedWord(words, R"((\w+)=([0-9]{1,6}))", "SECOND:PIN=LEVEL",
                     [this](Nanoseconds time, const QStringList &parts) {
                         setLevel(time, parseBoardPin(parts[0]), parts[1].toInt());
                     });
}

} // namespace lcd

#include "engine/bus/trace.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QStringList>
#include <QStringTokenizer>

namespace lcd {
namespace {

/// These are in the order of BusStep::Kind. The bytes of an I2C write share the line of its address.
const QStringList stepWords{"cmd",  "data",   "cmd4",  "data4", "status", "read",
                            "wait", "select", "reset", "i2c",   "",       "serial"};
const QStringList settingWords{"module", "rom", "font", "ram", "timed", "upside-down"};
const QMap<QString, uint32_t> chipWords{{"1", 1}, {"2", 2}, {"3", 4}, {"both", 3}, {"all", 7}};

uint32_t parseNumber(const QString &word, int base, uint32_t most, const QString &wanted)
{
    bool valid = false;
    const uint value = word.toUInt(&valid, base);
    if (!valid || value > most)
        throw Error(formatted(Tr::tr("\"%1\" is not %2"), word.left(40), wanted));
    return value;
}

uint8_t parseByte(const QString &word)
{
    return uint8_t(parseNumber(word, 16, 0xFF, Tr::tr("a hex byte")));
}

QString onlyValue(const QString &keyword, const QStringList &values)
{
    if (values.size() != 1)
        throw Error(formatted(Tr::tr("\"%1\" takes one value"), keyword));
    return values.first();
}

void refuseValues(const QString &keyword, const QStringList &values)
{
    if (!values.isEmpty())
        throw Error(formatted(Tr::tr("\"%1\" takes no value"), keyword));
}

/// A setting may be repeated, so that traces can be joined with cat, but it may not change.
template <typename T>
void setOnce(T &setting, const T &value, const QString &keyword)
{
    if (setting != T{} && setting != value)
        throw Error(formatted(Tr::tr("\"%1\" was already given another value"), keyword));
    setting = value;
}

void parseSetting(Trace &trace, const QString &keyword, const QStringList &values)
{
    if (keyword == "module") {
        setOnce(trace.module, onlyValue(keyword, values), keyword);
    } else if (keyword == "rom") {
        setOnce(trace.rom, onlyValue(keyword, values), keyword);
    } else if (keyword == "font") {
        setOnce(trace.font, onlyValue(keyword, values), keyword);
    } else if (keyword == "ram") {
        const auto size =
            parseNumber(onlyValue(keyword, values), 10, 64, Tr::tr("a RAM size in KB, up to 64"));
        setOnce(trace.ramKilobytes, int(size), keyword);
    } else {
        refuseValues(keyword, values);
        (keyword == "timed" ? trace.timed : trace.isUpsideDown) = true;
    }
}

void parseSteps(BusProgram &steps, const QString &keyword, const QStringList &values)
{
    if (!stepWords.contains(keyword))
        throw Error(formatted(Tr::tr("unknown step \"%1\"; expected one of %2"), keyword.left(40),
                              stepWords.join(' ').simplified().replace(' ', ", ")));
    const auto kind = BusStep::Kind(stepWords.indexOf(keyword));
    if (countWrites({{kind}}) > 0 && values.isEmpty())
        throw Error(formatted(Tr::tr("\"%1\" needs at least one value"), keyword));

    switch (kind) {
    case BusStep::Command:
    case BusStep::Data:
    case BusStep::SerialByte:
        for (const QString &word : values)
            steps.push_back({kind, {}, parseByte(word)});
        break;
    case BusStep::I2cStart:
    case BusStep::I2cByte:
        steps.push_back(
            {kind,
             {},
             parseNumber(values.first(), 16, 0x7F, Tr::tr("an I2C address of seven bits, in hex"))});
        for (const QString &word : values.sliced(1))
            steps.push_back({BusStep::I2cByte, {}, parseByte(word)});
        break;
    case BusStep::Reset:
        refuseValues(keyword, values);
        steps.push_back({kind});
        break;
    case BusStep::CommandNibble:
    case BusStep::DataNibble:
        for (const QString &word : values)
            steps.push_back({kind, {}, parseNumber(word, 16, 0x0F, Tr::tr("one hex digit"))});
        break;
    case BusStep::Status:
    case BusStep::Read:
        if (values.isEmpty())
            steps.push_back({kind});
        for (const QString &word : values)
            steps.push_back({kind, parseByte(word)});
        break;
    case BusStep::Wait:
        steps.push_back(BusStep::wait(parseNumber(onlyValue(keyword, values), 10, UINT32_MAX,
                                                  Tr::tr("a whole number of microseconds"))));
        break;
    case BusStep::Select:
        if (!chipWords.contains(onlyValue(keyword, values)))
            throw Error(Tr::tr("\"select\" takes 1, 2, 3, both or all"));
        steps.push_back(BusStep::select(chipWords[values.first()]));
        break;
    }
}

QString valueText(const BusStep &step)
{
    switch (step.kind) {
    case BusStep::Command:
    case BusStep::Data:
    case BusStep::I2cStart:
    case BusStep::I2cByte:
    case BusStep::SerialByte: return ' ' + hex(step.value);
    case BusStep::CommandNibble:
    case BusStep::DataNibble: return ' ' + hex(step.value, 1);
    case BusStep::Status:
    case BusStep::Read: return step.expected ? ' ' + hex(*step.expected) : QString();
    case BusStep::Wait: return ' ' + QString::number(step.value);
    case BusStep::Select: return ' ' + chipWords.key(step.value);
    case BusStep::Reset: break;
    }
    return {};
}

/// Calls `take(number, keyword, rest)` for each line that has words.
template <typename Take>
void forEachStatement(const QString &text, Take take)
{
    int number = 0;
    for (const QStringView line : qTokenize(text, u'\n')) {
        ++number;
        const QStringView words = line.left(line.indexOf('#')).trimmed();
        const qsizetype end =
            std::ranges::find_if(words, [](QChar c) { return c.isSpace(); }) - words.begin();
        try {
            if (!words.isEmpty())
                take(number, words.first(end).toString().toLower(), words.sliced(end));
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("line %1"), number));
        }
    }
}

QStringList wordsOfStatement(QStringView rest)
{
    return rest.toString().simplified().split(' ', Qt::SkipEmptyParts);
}

} // namespace

Trace parseTraceSettings(const QString &text)
{
    Trace trace;
    forEachStatement(text, [&](int, const QString &keyword, QStringView rest) {
        if (trace.module.isEmpty() && keyword != "module")
            throw Error(Tr::tr("a trace begins with \"module ID\""));
        if (settingWords.contains(keyword))
            parseSetting(trace, keyword, wordsOfStatement(rest));
    });
    if (trace.module.isEmpty())
        throw Error(Tr::tr("the trace is empty; it should begin with \"module ID\""));
    return trace;
}

void forEachTraceLine(const QString &text, const std::function<void(int, const BusProgram &)> &take)
{
    BusProgram steps;
    forEachStatement(text, [&](int number, const QString &keyword, QStringView rest) {
        if (settingWords.contains(keyword))
            return;
        steps.clear();
        parseSteps(steps, keyword, wordsOfStatement(rest));
        take(number, steps);
    });
}

Trace parseTrace(const QString &text)
{
    Trace trace = parseTraceSettings(text);
    forEachTraceLine(text, [&](int, const BusProgram &steps) { append(trace.steps, steps); });
    return trace;
}

QString formatTrace(const Trace &trace)
{
    QString text = "module " + trace.module;
    if (!trace.rom.isEmpty())
        text += "\nrom " + trace.rom;
    if (!trace.font.isEmpty())
        text += "\nfont " + trace.font;
    if (trace.ramKilobytes != 0)
        text += "\nram " + QString::number(trace.ramKilobytes);
    if (trace.isUpsideDown)
        text += "\nupside-down";
    if (trace.timed)
        text += "\ntimed";

    constexpr int valuesPerLine = 40;
    int onLine = 0;
    const BusStep *previous = nullptr;
    for (const BusStep &step : trace.steps) {
        const bool goesOn = previous && (step.isWrite() || step.kind == BusStep::SerialByte) &&
                            step.kind == previous->kind && onLine < valuesPerLine;
        if (!goesOn && step.kind != BusStep::I2cByte) {
            text += '\n' + stepWords[step.kind];
            onLine = 0;
        }
        text += valueText(step);
        ++onLine;
        previous = &step;
    }
    return text + '\n';
}

} // namespace lcd

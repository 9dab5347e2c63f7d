#include "engine/play/script.h"

#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/model/references.h"

#include <QRegularExpression>

namespace lcd {
namespace {

QStringList wordsOfScript(const QString &text)
{
    static const QRegularExpression word(R"(#[^\n]*|(?:[^\s"']|"[^"\n]*"|(?<=[=:])'[^'\n]*'|')+|")");
    static const QRegularExpression quoted(R"re((?|"([^"]*)"|(?<=[=:])'([^']*)'))re");
    QStringList words;
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        if (match.captured() == '"')
            throw Error(Tr::tr("A quote in the script is not closed on its line"));
        if (!match.captured().startsWith('#'))
            words.append(match.captured().replace(quoted, "\\1"));
    }
    return words;
}

qint64 countInWord(const QString &text, qint64 most)
{
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    if (!isNumber || number < 0 || number > most)
        throw Error(formatted(Tr::tr("expected a whole number from %1 to %2"), 0, most));
    return number;
}

QString keyInWord(const QString &name, const Scene &scene)
{
    const QStringList keys = keyNamesOf(scene.screens);
    if (!keys.contains(tidyName(name)))
        throw Error(formatted(Tr::tr("There is no key \"%1\"; the project has %2"), name, keys.join(", ")));
    return tidyName(name);
}

/// Strokes stand between semicolons, as in "line 0 0 20 9; text 2 12 Hi".
QList<Playback::Stroke> strokesInWord(const QString &text)
{
    static const QRegularExpression form(
        QString(R"(\A(?|(dot) N N|(line|box|inverse) N N N N|(text) N N()() (.*))\z)")
            .replace('N', "(-?[0-7]?[0-9]{1,3})"));
    QList<Playback::Stroke> strokes;
    for (const QString &stroke : text.split(';', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch parts = form.match(stroke.simplified());
        if (!parts.hasMatch())
            throw Error(formatted(Tr::tr("\"%1\" is none of: dot X Y, line X Y X Y, box X Y WIDTH HEIGHT, "
                                         "inverse X Y WIDTH HEIGHT, text X Y WORDS"),
                                  stroke.trimmed()));
        const auto number = [&](int group) { return parts.captured(group).toInt(); };
        strokes.append({Playback::Stroke::Kind(
                            QStringList{"dot", "line", "box", "inverse", "text"}.indexOf(parts.captured(1))),
                        {number(2), number(3)},
                        {number(4), number(5)},
                        parts.captured(6)});
    }
    return strokes;
}

} // namespace

Script::Script(const QString &text, const Scene &scene)
{
    for (const QString &word : wordsOfScript(text)) {
        try {
            m_words.append(parse(word, scene));
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("Word %1, \"%2\""), m_words.size() + 1, word));
        }
    }
}

Script::Word Script::parse(const QString &word, const Scene &scene)
{
    constexpr int mostRepeats = 10000;
    const QString verb = word.contains(':') ? word.section(':', 0, 0) : QString();
    const QString rest = word.section(':', 1);
    if (verb == "wait")
        return {[](Playback &) {}, countInWord(rest, limits::longestTimeout)};
    if (verb == "open" || verb == "show")
        return {[screen = requireScreen(scene.screens, rest), opens = verb == "open"](Playback &playback) {
            opens ? playback.open(screen) : playback.show(screen);
        }};
    if (verb == "draw") {
        const QString area = tidyName(rest.section(':', 0, 0));
        if (!areaNamesOf(scene.screens).contains(area))
            throw Error(formatted(Tr::tr("There is no free area \"%1\""), area));
        return {[area, strokes = strokesInWord(rest.section(':', 1))](Playback &playback) {
            playback.draw(area, strokes);
        }};
    }
    if (verb == "hold") {
        if (!rest.contains(':'))
            throw Error(Tr::tr("expected a key and how often it repeats, as in hold:up:20"));
        return {[key = keyInWord(rest.section(':', 0, -2), scene),
                 repeats = countInWord(rest.section(':', -1), mostRepeats)](Playback &playback) {
            for (int count = 0; count <= repeats; ++count)
                playback.press(key, count > 0);
        }};
    }
    if (const int language = indexOfLanguageVariable(scene.variables);
        language >= 0 && word.startsWith(scene.variables[language].name + '=') &&
        scene.languages.contains(tidyTag(word.section('=', 1))))
        return {[tag = tidyTag(word.section('=', 1))](Playback &playback) { playback.setLanguage(tag); }};
    if (word.contains('='))
        return {[set = parseNamedValue(scene.variables, word)](Playback &playback) {
            playback.set(set.variable, set.value);
        }};
    return {[key = keyInWord(word, scene)](Playback &playback) { playback.press(key); }};
}

void Script::run(Playback &playback) const
{
    for (const Word &word : m_words) {
        word.act(playback);
        playback.tick(word.milliseconds);
    }
}

QList<Still> Script::film(Playback &playback) const
{
    constexpr qint64 wordMilliseconds = 700;
    QList<Still> stills;
    const auto hold = [&](qint64 milliseconds) {
        holdStill(stills, playback.module().dots(BlinkPhase::Visible), milliseconds);
    };
    hold(wordMilliseconds);
    for (const Word &word : m_words) {
        word.act(playback);
        playback.tick(0);
        for (qint64 left = word.milliseconds; left > 0;) {
            const qint64 step =
                std::clamp<qint64>(playback.millisecondsUntilChange().value_or(left), 1, left);
            hold(step);
            playback.tick(step);
            left -= step;
        }
        if (word.milliseconds == 0 || &word == &m_words.last())
            hold(wordMilliseconds);
    }
    return stills;
}

QString describeEvent(const Playback::Event &event, const Scene &scene)
{
    switch (event.kind) {
    case Playback::Event::Action: return "action " + event.name;
    case Playback::Event::Pick: return formatted("pick %1 %2 %3", event.name, event.index, event.value.text);
    case Playback::Event::Change: break;
    }
    return "change " +
           formatNamedValue(requireVariable(scene.variables, {event.name}), event.index, event.value);
}

} // namespace lcd

#include "engine/fonts/character_sets.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/painting/lettering.h"
#include "engine/scene/scene.h"

#include <QRegularExpression>

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <numeric>

namespace lcd {
namespace {

Characters withoutRepeats(Characters all)
{
    std::vector<bool> seen(QChar::LastValidCodePoint + 1);
    std::erase_if(all, [&](char32_t character) {
        const bool isRepeat = seen[character];
        seen[character] = true;
        return isRepeat;
    });
    return all;
}

Characters rangeOf(char32_t first, char32_t last)
{
    Characters all(last - first + 1, 0);
    std::iota(all.begin(), all.end(), first);
    return all;
}

std::optional<char32_t> codeOfWord(const QString &word)
{
    static const QRegularExpression number(R"(\A(?:(?:0x|u\+)([0-9a-f]{1,6})|([0-9]{1,7}))\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = number.match(word);
    if (!match.hasMatch())
        return word.toUcs4().size() == 1 ? std::optional<char32_t>(word.toUcs4().first()) : std::nullopt;
    const uint code =
        match.hasCaptured(1) ? match.captured(1).toUInt(nullptr, 16) : match.captured(2).toUInt();
    return code <= QChar::LastValidCodePoint ? std::optional<char32_t>(code) : std::nullopt;
}

std::optional<Characters> charactersOfScript(const QString &name)
{
    const int script = u_getPropertyValueEnum(UCHAR_SCRIPT, name.toUtf8().constData());
    if (script == UCHAR_INVALID_CODE || script == USCRIPT_UNKNOWN)
        return std::nullopt;
    Characters all;
    for (UChar32 code = 0; code <= UChar32(QChar::LastValidCodePoint); ++code) {
        UErrorCode status = U_ZERO_ERROR;
        if (uscript_getScript(code, &status) == script)
            all += char32_t(code);
    }
    return all;
}

Characters charactersOfPart(const QString &part, const Project &project)
{
    const QString word = part.toLower();
    if (word == "used")
        return charactersUsedIn(project);
    if (word == "digits")
        return rangeOf(U'0', U'9');
    if (word == "ascii" || word == "latin-1")
        return asciiCharacters() + (word == "ascii" ? Characters() : rangeOf(0xA0, 0xFF));
    // Nobody means the control codes 0 to 9 by these.
    static const QRegularExpression digits(R"(\A([0-9])(?: *- *([0-9]))?\z)");
    if (const auto match = digits.match(part); match.hasMatch() && part.front() <= part.back())
        return rangeOf(part.front().unicode(), part.back().unicode());
    if (const auto code = codeOfWord(part))
        return Characters(1, *code);
    const qsizetype dash = part.indexOf('-', 1);
    const auto first = codeOfWord(part.left(dash).trimmed());
    const auto last = codeOfWord(part.mid(dash + 1).trimmed());
    if (dash > 0 && first && last && *first <= *last)
        return rangeOf(*first, *last);
    if (const auto script = charactersOfScript(part))
        return *script;
    throw Error(formatted(
        Tr::tr("\"%1\" is not a code, a rising range such as 32-126, or a script such as cyrillic"), part));
}

} // namespace

Characters parseCharacters(const QString &list, const Project &project)
{
    Characters all;
    for (const QString &part : list.split(',')) {
        if (!part.trimmed().isEmpty())
            all += charactersOfPart(part.trimmed(), project);
        all = withoutRepeats(std::move(all));
    }
    return all;
}

Characters asciiCharacters()
{
    return rangeOf(U' ', U'~');
}

Characters charactersIn(const QString &text)
{
    Characters all = withoutRepeats(text.normalized(QString::NormalizationForm_C).toStdU32String());
    std::erase_if(all, [](char32_t character) { return character < U' '; });
    return all;
}

Characters charactersUsedIn(const Project &project, const QString &font)
{
    Characters all;
    for (const Locale &language : project.languagesOrUsual()) {
        const Scene scene = resolve(project, {.language = language.tag});
        const bool countsCells = font.isEmpty() || font == scene.cellFont.name;
        for (const Screen &screen : scene.screens) {
            for (const QPoint place : pointsIn(countsCells ? screen.cells.rect() : QRect())) {
                if (const Cell cell = screen.cells.at(place); cell.kind == Cell::Character)
                    all += cell.value;
            }
            for (const Element &element : screen.elements()) {
                if (element.isOnCells() ? countsCells : font.isEmpty() || font == element.onDots().font)
                    all += charactersOf(element);
            }
        }
    }
    all = charactersIn(QString::fromStdU32String(withoutRepeats(all)));
    std::ranges::sort(all);
    return all;
}

QString formatCharacters(const Characters &characters)
{
    QStringList parts;
    for (size_t first = 0, last = 0; first < characters.size(); first = ++last) {
        while (last + 1 < characters.size() && characters[last + 1] == characters[last] + 1)
            ++last;
        parts.append(first == last ? QString::number(characters[first])
                                   : formatted("%1-%2", uint(characters[first]), uint(characters[last])));
    }
    return parts.join(',');
}

Characters printableOf(Characters characters)
{
    std::erase_if(characters, [](char32_t character) {
        const int8_t type = u_charType(UChar32(character));
        return type == U_CONTROL_CHAR || type == U_UNASSIGNED || type == U_SURROGATE;
    });
    return characters;
}

} // namespace lcd

#include "engine/model/texts.h"

#include "engine/base/wording.h"

namespace lcd {

Phrase withKanaJoined(const Phrase &phrase, const std::function<bool(char32_t)> &isWanted)
{
    constexpr char32_t toCombining = U'゛' - U'\u3099';
    Phrase joined;
    joined.reserve(phrase.size());
    for (const Cell &cell : phrase) {
        const bool isMark = cell == Cell::character(U'゛') || cell == Cell::character(U'゜');
        const QString whole = isMark && !joined.isEmpty() && joined.last().kind == Cell::Character
                                  ? (toText(joined.last().value) + toText(cell.value - toCombining))
                                        .normalized(QString::NormalizationForm_C)
                                  : QString();
        if (whole.size() == 1 && isWanted(whole.front().unicode()))
            joined.last().value = whole.front().unicode();
        else
            joined.append(cell);
    }
    return joined;
}

QString markupOf(const Phrase &phrase)
{
    return formatPhrase(withKanaJoined(phrase, [](char32_t) { return true; }));
}

std::optional<TextKey> keyOfText(const QString &markup, const QString &context)
{
    const QList<uint> characters =
        (markup.contains('{') ? plainTextOf(parsePhrase(markup)) : markup).toUcs4();
    if (std::ranges::none_of(characters, [](char32_t character) { return QChar::isLetter(character); }))
        return std::nullopt;
    return TextKey{markup.trimmed(), context};
}

bool isMissing(const TextKey &key, const Locale &language)
{
    if (language.texts.contains(key))
        return false;
    QString letters = plainTextOf(parsePhrase(key.source));
    letters.removeIf([](QChar one) { return !one.isLetter(); });
    return letters.size() != 1 || letters.front().script() > QChar::Script_Greek;
}

TextPlace placeOfString(const Variable &variable, int index)
{
    return {.kind = variable.isNumeric() ? TextPlace::Unit : TextPlace::Option,
            .variable = variable.name,
            .index = index};
}

} // namespace lcd

#pragma once

#include "engine/model/locale.h"
#include "engine/model/references.h"

namespace lcd {

/// This says which of the texts of a screen or a variable is meant.
struct TextPlace
{
    /// A run is of typed cells. An option belongs to a field, or else to a variable.
    enum Kind { Run, Label, Marquee, Entry, Option, Unit };

    Kind kind = Run;
    Spot spot;
    QString variable;
    int index = 0; ///< This counts among the options or the units.
    QRect cells;   ///< A run was typed on these.

    bool operator==(const TextPlace &) const = default;
};

/// Gives a text as translators see it: with glyphs in braces, and with voiced katakana whole.
QString markupOf(const Phrase &phrase);
inline const QString &markupOf(const QString &markup)
{
    return markup;
}
/// Joins each katakana with the voicing mark after it, if `isWanted` takes the letter that they make.
Phrase withKanaJoined(const Phrase &phrase, const std::function<bool(char32_t)> &isWanted);

/// Gives none for a text that has nothing to translate, since it has no letter outside braces.
std::optional<TextKey> keyOfText(const QString &markup, const QString &context);

/// Says whether the language has no translation of a text that needs one. A symbol with one Latin or Greek
/// letter, such as "°C", needs none.
bool isMissing(const TextKey &key, const Locale &language);

/// Calls `visit(text, context, place)` for each text of the screen's elements that translators are given. The
/// text is a phrase, or a label's markup. What the firmware sets is not among them.
template <typename AnyScreen, typename Visit>
void forEachText(AnyScreen &screen, const Visit &visit)
{
    const auto visitElement = [&](auto &element, const Spot &spot) {
        const bool showsVariable = element.binding.variable.isSet();
        if (auto *label = std::get_if<kind::Label>(&element.kind))
            visit(label->text, element.context, TextPlace{TextPlace::Label, spot});
        if (auto *marquee = std::get_if<kind::Marquee>(&element.kind); marquee && !showsVariable)
            visit(marquee->text, element.context, TextPlace{TextPlace::Marquee, spot});
        auto *choice = std::get_if<kind::Choice>(&element.kind);
        const bool hasOptions = choice && (!showsVariable || element.binding.hasOwnFormat);
        for (int index = 0; hasOptions && index < choice->options.size(); ++index)
            visit(choice->options[index], element.context, TextPlace{TextPlace::Option, spot, {}, index});
    };
    forEachElementAndEntry(screen, visitElement, [&](auto &entry, const Spot &spot) {
        visit(entry.text, entry.context, TextPlace{TextPlace::Entry, spot});
    });
}

/// Gives the place of one of a variable's strings.
TextPlace placeOfString(const Variable &variable, int index);

} // namespace lcd

#include "engine/scene/translator.h"

#include "engine/model/languages.h"
#include "engine/model/names.h"
#include "engine/painting/item_sizing.h"

#include <QSet>

namespace lcd {

Translator::Translator(const Project &project, const QString &tag)
    : m_project(project), m_language(project.languages.value(std::max(0, indexOfTag(project.languages, tag))))
{
    if (tag == pseudoTag)
        m_language = {.tag = pseudoTag, .decimalSeparator = U','};
    const QString rom = romOf(project, m_language);
    QStringList alike;
    for (const Locale &other : project.languages) {
        if (romOf(project, other) == rom)
            alike.append(other.tag);
    }
    if (!alike.isEmpty() && alike.size() != project.languages.size())
        keepLanguages(m_project, alike);
    m_project.config.setRom(rom);
    if (!m_language.cellFont.isEmpty())
        m_project.cellFont = m_language.cellFont;
    for (qsizetype index = 0; index < m_project.screens.size() && !m_language.tag.isEmpty(); ++index) {
        if (hasOwnPlaces(m_project.screens.at(index), m_language.tag))
            enterOwnPlaces(m_project.screens[index], m_language.tag);
    }
}

bool Translator::isIdle() const
{
    return m_language.tag != pseudoTag && m_language.texts.isEmpty() && m_language.fonts.isEmpty() &&
           m_language.decimalSeparator == 0;
}

/// A unit keeps the blank that parts it from its number.
std::optional<QString> Translator::translationOf(const QString &markup, const TextKey &key) const
{
    const QString text =
        m_language.tag == pseudoTag ? pseudoTranslationOf(key.source) : m_language.texts.value(key).text;
    if (text.isEmpty())
        return std::nullopt;
    return QString(markup).replace(markup.indexOf(key.source), key.source.size(), text);
}

/// A ROM has voiced katakana in two cells, and a font may have it in one.
Phrase Translator::phraseOfTranslation(const QString &markup) const
{
    const auto isInFont = [this](char32_t letter) {
        return m_project.config.traits().hasPixels &&
               std::ranges::any_of(m_project.fonts,
                                   [letter](const Font &font) { return font.glyphs.find(letter); });
    };
    return withKanaJoined(parsePhrase(markup), isInFont);
}

Variables Translator::variables() const
{
    Variables all = m_project.variables;
    if (m_project.languages.size() > 1 && indexOfLanguageVariable(all) < 0)
        all.append({.name = freeName(all, "language", {}),
                    .kind = Variable::Choice,
                    .isLanguage = true,
                    .isImplied = true});
    if (const int index = indexOfLanguageVariable(all); index >= 0)
        all[index].options = ownNamesOfLanguages(m_project);
    for (qsizetype index = 0; index < all.size() && !isIdle(); ++index) {
        Variable &variable = all[index];
        if (m_language.decimalSeparator != 0)
            variable.separator = m_language.decimalSeparator;
        QList<Phrase> strings = variable.isLanguage ? QList<Phrase>() : variable.strings();
        for (Phrase &string : strings) {
            const QString markup = markupOf(string);
            const std::optional<TextKey> key = keyOfText(markup, variable.context);
            if (const std::optional<QString> text = key ? translationOf(markup, *key) : std::nullopt)
                string = phraseOfTranslation(*text);
        }
        if (!strings.isEmpty() && strings != variable.strings()) {
            variable.untranslated = variable.strings();
            variable.setStrings(strings);
        }
    }
    return all;
}

void Translator::translateRuns(Screen &screen, const QList<TextRun> &runs, QList<PlacedText> *listed) const
{
    for (const TextRun &run : runs) {
        const TextKey key{markupOf(run.text)};
        const std::optional<QString> text = translationOf(key.source, key);
        const Phrase phrase = text ? phraseOfTranslation(*text) : run.text;
        const QRect cells = run.cellsFor(phrase.size());
        if (listed)
            listed->append({.place = {.cells = run.cells},
                            .key = key,
                            .markup = text.value_or(key.source),
                            .cells = cells,
                            .room = run.room.width(),
                            .alignment = run.alignment,
                            .length = int(phrase.size())});
        if (!text)
            continue;
        screen.cells.fill(run.cells, {});
        for (int index = 0; index < cells.width(); ++index)
            screen.cells.put(cells.topLeft() + QPoint(index, 0), phrase[index]);
    }
}

void Translator::translate(Screen &screen, const Fonts &fonts, QList<PlacedText> *listed) const
{
    // A file that was written by hand may give a label any size, which does not change its dots.
    Screen measured = screen;
    for (Element &item : measured.items) {
        if (item.is<kind::Label>())
            fitToContent(item, fonts);
    }
    const TextRooms rooms = TextRooms::of(measured, m_project.config);
    translateRuns(screen, rooms.runs, listed);
    QSet<QString> resized;
    forEachText(screen, [&]<typename Text>(Text &text, const QString &context, const TextPlace &place) {
        const QString markup = markupOf(text);
        const std::optional<TextKey> key = keyOfText(markup, context);
        if (!key)
            return;
        const std::optional<QString> translation = translationOf(markup, *key);
        if (listed)
            listed->append({.place = place,
                            .key = *key,
                            .markup = translation.value_or(markup),
                            .room = rooms.labels.value(place.spot.element)});
        if (!translation)
            return;
        resized.insert(place.spot.element);
        if constexpr (std::is_same_v<Text, Phrase>)
            text = phraseOfTranslation(*translation);
        else
            text = *translation;
    });
    for (Element &item : screen.items) {
        QString &font = item.onDots().font;
        const bool hasOtherFont = m_language.fonts.contains(font);
        font = m_language.fonts.value(font, font);
        if (item.hasFont() && (hasOtherFont || resized.contains(item.name)))
            fitToContent(item, fonts);
    }
}

/// A separator that is neither a point nor a comma is not a decimal one.
void Translator::formatNumbers(Screen &screen, const Fonts &fonts) const
{
    const char32_t wanted = m_language.decimalSeparator;
    for (Elements *layer : {&screen.fields, &screen.items}) {
        for (Element &element : *layer) {
            char32_t *separator = element.format()
                                      ? &element.format()->separator
                                      : element.find(&kind::Gauge::separator, &kind::Chart::separator);
            if (wanted != 0 && separator && (*separator == U'.' || *separator == U','))
                *separator = wanted;
            if (element.is<kind::Number>() && !element.isOnCells() &&
                (wanted != 0 || !m_language.fonts.isEmpty()))
                fitToContent(element, fonts);
        }
    }
}

/// Short texts grow most in translation. One of two letters is taken for a symbol, such as a unit.
QString pseudoTranslationOf(const QString &markup)
{
    const qsizetype length = parsePhrase(markup).size();
    if (length <= 2)
        return markup;
    qsizetype missing = (length <= 8 ? (length + 1) / 2 : (length + 2) / 3) - 2;
    const QString plain = "aou";
    const QString accented = "äöü";
    QString text;
    bool isName = false;
    for (const QChar letter : markup) {
        isName = letter == '{' || (isName && letter != '}');
        const QChar shown = !isName && plain.contains(letter) ? accented[plain.indexOf(letter)] : letter;
        text += shown;
        if (!isName && missing > 0 && QStringView(u"aeiouAEIOU").contains(letter)) {
            text += shown;
            --missing;
        }
    }
    return '[' + text + QString(std::max<qsizetype>(missing, 0), '_') + ']';
}

} // namespace lcd

#include "engine/languages/text_list.h"

#include "engine/base/wording.h"
#include "engine/compose/field_renderer.h"
#include "engine/model/names.h"
#include "engine/painting/lettering.h"
#include "engine/painting/menu_painting.h"
#include "engine/scene/translator.h"

#include <QSet>

namespace lcd {
namespace {

/// Finds the room of the texts of one element.
class TextMeasurer
{
public:
    TextMeasurer(const Scene &scene, const Element &element) : m_scene(scene), m_element(element) {}

    /// A label on dots that is as wide as its text has the room that its neighbours leave.
    void measureOwn(TextUse &use, int freeDots) const
    {
        if (m_element.alignment())
            use.alignment = *m_element.alignment();
        if (use.place.kind == TextPlace::Entry)
            measureEntry(use);
        else if (use.place.kind == TextPlace::Option)
            measureValue(use, m_element.as<kind::Choice>().options[use.place.index], {});
        else if (m_element.is<kind::Label>() && m_element.isOnCells())
            setRoom(use, m_element.box().width(), int(parsePhrase(use.markup).size()));
        else if (m_element.is<kind::Label>() && m_element.wraps())
            measureLines(use, m_element);
        else if (freeDots > 0)
            setRoom(use, freeDots, Lettering(m_element, font()).size().width());
    }

    /// The string is an option, or a unit that follows the widest digits.
    void measureString(TextUse &use, const Variable &variable) const
    {
        const Phrase string = variable.strings()[use.place.index];
        Phrase digits;
        for (const Phrase &value : variable.isNumeric() ? variable.widestPhrases() : QList<Phrase>()) {
            if (value.size() - string.size() > digits.size() && value.last(string.size()) == string)
                digits = value.first(value.size() - string.size());
        }
        measureValue(use, string, digits);
    }

private:
    const Font &font() const { return fontNamed(m_scene.fonts, m_element.onDots().font); }

    int widthOf(const Phrase &phrase) const
    {
        if (m_element.isOnCells())
            return int(phrase.size());
        return m_element.is<kind::Menu>() ? MenuLayout(m_element, m_scene.fonts).widthOf(phrase)
                                          : Lettering(showing(phrase), font()).size().width();
    }

    Element showing(const Phrase &phrase) const
    {
        Element copy = m_element;
        copy.as<kind::Text>().text = phrase;
        return copy;
    }

    int lineRoom() const
    {
        return m_element.isOnCells() ? menuRoomOf(m_element) : MenuLayout(m_element, m_scene.fonts).room();
    }

    int lineWidthOf(const Phrase &text, const Phrase &value) const
    {
        return m_element.isOnCells() ? int(text.size() + (value.isEmpty() ? 0 : 1 + value.size()))
                                     : MenuLayout(m_element, m_scene.fonts).widthOf(text, value);
    }

    MenuView::Need needAt(const MenuPath &path) const
    {
        for (const QList<MenuView::Need> &level : m_element.as<kind::Menu>().view.levels) {
            if (level.size() > path.last() && level[path.last()].path == path)
                return level[path.last()];
        }
        return {};
    }

    /// Characters of usual width fit so many dots.
    int charactersIn(int dots) const
    {
        const FontGlyph *usual = font().glyphs.find(U'n');
        const int advance = usual ? usual->advance : Lettering::gapWidth(font());
        return (dots + 1) / std::max(1, advance * m_element.onDots().scale);
    }

    void setRoom(TextUse &use, int room, int used) const
    {
        use.unit = m_element.isOnCells() ? TextUse::Cells : TextUse::Dots;
        use.room = std::max(0, room);
        use.used = used;
        use.characters = std::max(1, m_element.isOnCells() ? room : charactersIn(room));
    }

    void measureLines(TextUse &use, const Element &shown) const
    {
        const int line = std::max(1, font().lineHeight() * shown.onDots().scale);
        use.unit = TextUse::Lines;
        use.room = shown.box().height() / line;
        use.used = (Lettering(shown, font()).size().height() + line - 1) / line;
        use.characters = std::max(1, use.room * charactersIn(shown.box().width()));
    }

    void measureEntry(TextUse &use) const
    {
        const MenuView::Need need = needAt(use.place.spot.entry);
        int line = lineWidthOf(need.text, {});
        for (const Phrase &value : need.widest)
            line = std::max(line, lineWidthOf(need.text, value));
        const int own = widthOf(entryAt(m_element.as<kind::Menu>().entries, use.place.spot.entry)->text);
        setRoom(use, lineRoom() - line + own, own);
    }

    void measureValue(TextUse &use, const Phrase &string, const Phrase &digits) const
    {
        if (m_element.is<kind::Marquee>() || m_element.scrolls())
            return;
        if (m_element.wraps()) {
            measureLines(use, showing(digits + string));
            return;
        }
        const bool isInMenu = m_element.is<kind::Menu>();
        const int whole = isInMenu ? lineWidthOf(needAt(use.place.spot.entry).text, digits + string)
                                   : widthOf(digits + string);
        const int own = widthOf(string);
        setRoom(use, (isInMenu ? lineRoom() : m_element.box().width()) - whole + own, own);
    }

    const Scene &m_scene;
    const Element &m_element;
};

const Element &elementNamed(const Screen &screen, const QString &name)
{
    const int field = indexOfName(screen.fields, name);
    return field >= 0 ? screen.fields[field] : screen.items[indexOfName(screen.items, name)];
}

TextUse useOf(const PlacedText &placed, const Scene &scene)
{
    TextUse use{placed.screen, placed.place, placed.key, placed.markup, placed.cells, placed.alignment};
    if (placed.place.kind != TextPlace::Run) {
        TextMeasurer(scene, elementNamed(scene.screens[placed.screen], placed.place.spot.element))
            .measureOwn(use, placed.room);
        return use;
    }
    use.unit = TextUse::Cells;
    use.room = use.characters = placed.room;
    use.used = placed.length;
    return use;
}

QList<TextUse> usesOfVariables(const Scene &scene, int index)
{
    const Screen &screen = scene.screens[index];
    QList<TextUse> uses;
    const auto add = [&](const VariableRef &named, const Spot &spot) {
        const Variable *variable = findVariable(scene.variables, named);
        const QList<Phrase> sources =
            variable && !variable->isLanguage ? variable->sourceStrings() : QList<Phrase>();
        for (int string = 0; string < sources.size(); ++string) {
            const std::optional<TextKey> key = keyOfText(markupOf(sources[string]), variable->context);
            if (!key)
                continue;
            TextUse &use = uses.emplaceBack(TextUse{index, placeOfString(*variable, string), *key,
                                                    markupOf(variable->strings()[string])});
            use.place.spot = spot;
            TextMeasurer(scene, elementNamed(screen, spot.element)).measureString(use, *variable);
        }
    };
    forEachElementAndEntry(
        screen,
        [&](const Element &element, const Spot &spot) {
            if (element.showsPhrase() || (element.is<kind::Choice>() && !element.binding.hasOwnFormat))
                add(element.binding.variable, spot);
        },
        [&](const MenuEntry &entry, const Spot &spot) {
            if (entry.role == MenuEntry::Setting)
                add(entry.variable, spot);
        });
    return uses;
}

QString idOf(const TextUse &use, const Screen &screen)
{
    const TextPlace &place = use.place;
    const QString element = screen.name + '.' + place.spot.element;
    QStringList path;
    for (const int index : place.spot.entry)
        path.append(QString::number(index + 1));
    switch (place.kind) {
    case TextPlace::Run: return formatted("%1.r%2c%3", screen.name, place.cells.y() + 1, place.cells.x() + 1);
    case TextPlace::Entry: return element + ".entry" + path.join('.');
    case TextPlace::Unit: return place.variable + (place.index == 0 ? ".unit" : ".unit2");
    case TextPlace::Option:
        return formatted("%1.option%2", place.variable.isEmpty() ? element : place.variable, place.index + 1);
    case TextPlace::Label:
    case TextPlace::Marquee: break;
    }
    return element;
}

} // namespace

QString TextUse::describeRoom() const
{
    const int count = std::abs(room - used);
    switch (unit) {
    case Cells: return (isTooLong() ? Tr::tr("Cells too many: %1") : Tr::tr("Cells left: %1")).arg(count);
    case Dots: return (isTooLong() ? Tr::tr("Dots too many: %1") : Tr::tr("Dots left: %1")).arg(count);
    case Lines: return (isTooLong() ? Tr::tr("Lines too many: %1") : Tr::tr("Lines left: %1")).arg(count);
    case Unlimited: break;
    }
    return Tr::tr("Any length fits");
}

const TextUse &ListedText::tightest() const
{
    return *std::ranges::min_element(uses, {}, [](const TextUse &use) {
        return std::tuple(!use.isTooLong(), use.unit == TextUse::Unlimited, use.characters);
    });
}

TextList::TextList(const Project &project, const Trial &trial) : m_scene{project.config}
{
    QList<PlacedText> placed;
    m_scene = resolveWithTexts(project, trial, placed);
    auto next = placed.cbegin();
    for (int screen = 0; screen < m_scene.screens.size(); ++screen) {
        for (; next != placed.cend() && next->screen == screen; ++next)
            add(useOf(*next, m_scene));
        for (const TextUse &use : usesOfVariables(m_scene, screen))
            add(use);
    }
    // A spreadsheet may change the case of an id, so no two differ by that alone.
    QSet<QString> ids;
    for (ListedText &text : m_texts) {
        const TextUse &first = text.uses.first();
        text.id = idOf(first, std::as_const(m_scene).screens[first.screen]);
        while (ids.contains(text.id.toLower()))
            text.id += '+';
        ids.insert(text.id.toLower());
    }
}

void TextList::add(const TextUse &use)
{
    if (!m_indexes.contains(use.key)) {
        m_indexes[use.key] = m_texts.size();
        m_texts.append({use.key});
    }
    m_texts[m_indexes[use.key]].uses.append(use);
}

const ListedText *TextList::find(const TextKey &key) const
{
    return m_indexes.contains(key) ? &m_texts[m_indexes[key]] : nullptr;
}

QString TextList::describe(const TextUse &use) const
{
    const Screen &screen = m_scene.screens[use.screen];
    const TextPlace &place = use.place;
    switch (place.kind) {
    case TextPlace::Run: return formatted(Tr::tr("%1, row %2"), screen.name, place.cells.y() + 1);
    case TextPlace::Entry: return formatted(Tr::tr("%1, menu entry"), screen.name);
    case TextPlace::Unit: return formatted(Tr::tr("%1, unit of %2"), screen.name, place.variable);
    case TextPlace::Option:
        return formatted(Tr::tr("%1, option of %2"), screen.name,
                         place.variable.isEmpty() ? place.spot.element : place.variable);
    case TextPlace::Marquee: return formatted(Tr::tr("%1, marquee"), screen.name);
    case TextPlace::Label: break;
    }
    return formatted(Tr::tr("%1, label"), screen.name);
}

} // namespace lcd

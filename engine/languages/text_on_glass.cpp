#include "engine/languages/text_on_glass.h"

#include "engine/compose/field_renderer.h"
#include "engine/model/names.h"
#include "engine/model/project.h"
#include "engine/painting/lettering.h"
#include "engine/painting/menu_painting.h"
#include "engine/scene/assembly.h"
#include "engine/scene/bindings.h"

namespace lcd {
namespace {

void makeHold(Trial &trial, const Variables &variables, const Condition &condition, bool isWanted)
{
    const Variable *variable = findVariable(variables, condition.variable);
    if (!variable || Readings(variables, trial).holds(condition, isWanted) == isWanted)
        return;
    for (const int32_t number : {condition.least, variable->range().first, variable->range().second}) {
        if (condition.holdsFor(variable->limited({number}).number) == isWanted &&
            variable->kind != Variable::Text) {
            trial.values[{condition.variable.name, condition.variable.index}] = {number};
            return;
        }
    }
}

} // namespace

Trial withTextOnShow(Trial trial, const Project &project, int screen, const TextPlace &place)
{
    const Screen whole = assemble(project, project.screens[screen]);
    const Elements elements = whole.elements();
    const Element element = elements.value(indexOfName(elements, place.spot.element));
    const MenuEntry *entry =
        element.is<kind::Menu>() ? entryAt(element.as<kind::Menu>().entries, place.spot.entry) : nullptr;
    if (entry)
        trial.selectedEntries[whole.name] = place.spot.entry;
    makeHold(trial, project.variables, element.binding.shownIf, true);
    const VariableRef shown = entry ? entry->variable : element.binding.variable;
    const Variable *variable = findVariable(project.variables, shown);
    if (place.kind == TextPlace::Unit && variable && variable->conversion)
        makeHold(trial, project.variables, variable->conversion->when, place.index == 1);
    else if (place.kind == TextPlace::Option && variable)
        trial.values[{shown.name, shown.index}] = {place.index};
    else if (place.kind == TextPlace::Option)
        trial.ownValues[{whole.name, element.name}] = {place.index};
    return trial;
}

TextOnGlass::TextOnGlass(const Scene &scene, const TextUse &use) : m_scene(scene), m_use(use)
{
    const Elements elements = scene.screens[use.screen].elements();
    m_element = elements.value(indexOfName(elements, use.place.spot.element));
    if (use.place.kind == TextPlace::Run) {
        m_firstCell = use.cells.topLeft();
        m_dots = scene.config.dotsOfCells(
            use.cells.translated(-indentOf(use.cells.width(), use.room, use.alignment), 0)
                .adjusted(0, 0, use.room - use.cells.width(), 0) |
            use.cells);
    } else if (m_element.is<kind::Menu>()) {
        placeInMenu();
    } else if (!m_element.showing.isHidden) {
        placeInField();
    }
    const int blanks = int(use.markup.indexOf(use.markup.trimmed()));
    m_firstCell.rx() += blanks;
    m_skipped += blanks;
}

void TextOnGlass::placeInField()
{
    Phrase whole = parsePhrase(m_use.markup);
    if (const auto *choice = std::get_if<kind::Choice>(&m_element.kind))
        whole = choice->options.value(choice->value);
    else if (const Phrase *text = m_element.find(&kind::Text::text, &kind::Marquee::text))
        whole = *text;
    const bool isString = m_use.place.kind == TextPlace::Option || m_use.place.kind == TextPlace::Unit;
    const QString markup = lcd::markupOf(whole);
    if (isString &&
        (m_use.place.kind == TextPlace::Unit ? !markup.endsWith(m_use.markup) : markup != m_use.markup))
        return;
    m_skipped = m_use.place.kind == TextPlace::Unit ? int(markup.size() - m_use.markup.size()) : 0;
    const QRect box = m_element.box();
    m_dots = m_element.isOnCells() ? m_scene.config.dotsOfCells(box) : box;
    const Alignment alignment = m_element.alignment() ? *m_element.alignment() : Alignment::Left;
    m_firstCell = box.topLeft() + QPoint(indentOf(int(whole.size()), box.width(), alignment) + m_skipped, 0);
}

void TextOnGlass::placeInMenu()
{
    const Element menu = m_element;
    const QList<MenuView::Line> &lines = menu.as<kind::Menu>().view.lines;
    const int row =
        int(std::ranges::find(lines, m_use.place.spot.entry, &MenuView::Line::path) - lines.begin());
    const bool isEntry = m_use.place.kind == TextPlace::Entry;
    if (row == lines.size() || (!isEntry && !lcd::markupOf(lines[row].value).endsWith(m_use.markup)))
        return;
    const MenuView::Line &line = lines[row];
    const Phrase own =
        isEntry ? entryAt(menu.as<kind::Menu>().entries, line.path)->text : parsePhrase(m_use.markup);
    // A locked entry stands in brackets.
    m_skipped = isEntry ? int(line.text != own) : int(line.value.size() - own.size());
    int valueLeft = 0;
    if (menu.isOnCells()) {
        const QRect cells = menuBarOf(menu, row);
        const QPoint value(cells.right() + 1 - int(line.value.size()), cells.top());
        m_firstCell = (isEntry ? cells.topLeft() + QPoint(1, 0) : value) + QPoint(m_skipped, 0);
        m_dots = m_scene.config.dotsOfCells(cells);
        valueLeft = m_scene.config.dotsOf(value).left();
    } else {
        const MenuLayout layout(menu, m_scene.fonts);
        m_element = layout.labelOf(isEntry ? line.text : line.value, row);
        valueLeft = m_element.box().left() + layout.room() - layout.widthOf(line.value);
        m_element.moveBy({isEntry ? 0 : valueLeft - m_element.box().left(), 0});
        m_dots = layout.lineBox(row);
    }
    if (!isEntry)
        m_dots.setLeft(std::clamp(valueLeft, m_dots.left(), m_dots.right()));
}

QRect TextOnGlass::caretAfter(const Phrase &letters) const
{
    if (m_element.isOnCells()) {
        const int cells =
            int(m_scene.config.traits().hasPixels ? letters.size() : parsePhrase(markupOf(letters)).size());
        const int left =
            std::min(m_scene.config.dotsOf(m_firstCell + QPoint(cells, 0)).left(), m_dots.right() + 1);
        return {left, m_dots.top(), 1, m_scene.config.cell().height()};
    }
    const Font &font = fontNamed(m_scene.fonts, m_element.onDots().font);
    const auto count = int(lcd::lettersOf(m_element, font).size());
    return Lettering(m_element, font).caretAt(std::clamp(m_skipped + int(letters.size()), 0, count));
}

Phrase TextOnGlass::lettersOf(const QString &markup) const
{
    return isPlainLabel() && m_use.place.kind == TextPlace::Label
               ? phraseOf(markup.toStdU32String())
               : withKanaJoined(parsePhrase(markup), [](char32_t) { return true; });
}

QString TextOnGlass::markupOf(const Phrase &letters) const
{
    return isPlainLabel() && m_use.place.kind == TextPlace::Label ? plainTextOf(letters)
                                                                  : lcd::markupOf(letters);
}

} // namespace lcd

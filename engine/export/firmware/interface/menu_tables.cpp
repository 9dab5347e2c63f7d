#include "engine/export/firmware/interface/menu_tables.h"

#include "engine/model/texts.h"

namespace lcd {
namespace {

class MenuCompiler
{
public:
    MenuCompiler(InterfaceTables &shared, const ScreenContext &context, const Element &element,
                 const Wording &wording)
        : m_shared(shared), m_firmware(shared.firmware), m_context(context), m_element(element),
          m_wording(wording)
    {}

    int addMenu() const
    {
        const auto &menu = m_element.as<kind::Menu>();
        m_firmware.uses("MENUS");
        m_firmware.reserve("MENU_ROOM", m_shared.menuCount + 1);
        m_wording.reserveUnits(1);
        DataTable table{.comment = {formatted("The menu \"%1\".", m_element.name)}};
        table.lines.append(Record()
                               .word(m_shared.menuCount++)
                               .reference(addLevel(menu.entries, m_element.name, 1))
                               .reference(m_wording.addMarks())
                               .byte(menu.view.hasHintColumn)
                               .byte(menu.view.rows)
                               .line("state, entries, marks, hints, rows"));
        const QRect cells = m_element.isOnCells() ? m_element.box() : QRect();
        QList<Named> bar;
        if (menu.view.hasBar) {
            bar = {m_context.screen.showsAttributes() ? LCD_NAMED(USES_ATTRIBUTES) : LCD_NAMED(USES_XOR)};
            m_firmware.uses("BARS");
        }
        table.lines.append(Record()
                               .byte(cells.x())
                               .byte(cells.y())
                               .byte(cells.width())
                               .flags(bar)
                               .reference(addPool())
                               .line("column, row, width, bar, pool"));
        return m_shared.tables.add("menu", m_context.code.id, table);
    }

private:
    int addPool() const
    {
        QByteArray codes;
        for (const LoadedSlot &slot : m_context.composed.loaded) {
            if (slot.use == SlotDemand::ForMenu && slot.chip == 0)
                codes += char(slot.code);
        }
        if (codes.isEmpty())
            return 0;
        m_firmware.uses("PAGING");
        m_firmware.uses("WIDE_UNITS");
        m_firmware.reserve("POOL_ROOM", int(codes.size()));
        DataTable table =
            Record().byte(int(codes.size())).table("The slots that hold what a menu has in view.");
        table.add(codes);
        return m_shared.tables.add("pool", m_context.code.id, table);
    }

    int addLevel(const QList<MenuEntry> &entries, const QString &name, int depth) const
    {
        m_firmware.reserve("DEPTH_ROOM", depth);
        DataTable table =
            Record()
                .byte(int(entries.size()))
                .table(
                    formatted("The entries of \"%1\". Each has a role, a target, rules and a text.", name));
        const bool keepsTextsApart = m_firmware.has("LANGUAGES");
        DataTable texts{.comment = {formatted("The texts of the entries of \"%1\".", name)}};
        for (const MenuEntry &entry : entries) {
            const auto [role, target] = roleAndTargetOf(entry, depth);
            const QList<int> units = m_wording.unitsOf(entry.text);
            const QString comment = '"' + markupOf(entry.text) + '"';
            texts.lines.append(Record().string(units).line(comment));
            table.lines.append(Record()
                                   .byte(role)
                                   .reference(target)
                                   .reference(addRules(entry))
                                   .string(keepsTextsApart ? QList<int>() : units)
                                   .line(comment));
        }
        if (keepsTextsApart)
            table.lines.append(
                Record().reference(m_shared.tables.add("texts", name, texts)).line("their texts"));
        return m_shared.tables.add("entries", name, table);
    }

    std::pair<Named, int> roleAndTargetOf(const MenuEntry &entry, int depth) const
    {
        // The brackets of a locked entry, and the arrow of a submenu.
        const qsizetype units = entry.text.size() + 3;
        m_wording.reserveUnits(units);
        switch (entry.role) {
        case MenuEntry::Command:
            return {LCD_NAMED(RESPONDS), m_shared.addResponse(entry.response, m_context.screen)};
        case MenuEntry::Submenu:
            return {LCD_NAMED(OPENS_SUBMENU), addLevel(entry.entries, plainTextOf(entry.text), depth + 1)};
        case MenuEntry::List: return {LCD_NAMED(OPENS_LIST), addList(entry, depth + 1)};
        case MenuEntry::Setting: break;
        }
        const ValueTables::Kept &kept = m_shared.values.kept(entry.variable.name);
        m_firmware.uses("SETTINGS");
        m_wording.reserveUnits(units + ValueTables::longestPhraseOf(kept.variable));
        return {entry.isReadOnly ? LCD_NAMED(SHOWS_SETTING) : LCD_NAMED(EDITS_SETTING),
                m_shared.values.addView(kept, entry.variable.index, ValueTables::Words, !entry.isReadOnly,
                                        m_wording.speller())};
    }

    int addList(const MenuEntry &entry, int depth) const
    {
        constexpr int narrowestLetter = 3;
        m_firmware.uses("LISTS");
        m_firmware.uses("CHANGING_LEVELS");
        m_firmware.reserve("DEPTH_ROOM", depth);
        m_wording.reserveUnits(m_element.box().width() / (m_element.isOnCells() ? 1 : narrowestLetter));
        return m_shared.tables.add(
            "picker", entry.list,
            Record()
                .word(int(m_shared.listNames.indexOf(entry.list)))
                .reference(m_shared.addResponse(entry.response, m_context.screen))
                .table(formatted("The list \"%1\", and what follows a pick.", entry.list)));
    }

    int addRules(const MenuEntry &entry) const
    {
        if (!entry.shownIf.isSet() && !entry.lockedIf.isSet())
            return 0;
        m_firmware.uses("ENTRY_RULES");
        m_firmware.uses("CHANGING_LEVELS");
        return m_shared.tables.add("rules", plainTextOf(entry.text),
                                   Record()
                                       .reference(m_shared.values.addCondition(entry.shownIf))
                                       .reference(m_shared.values.addCondition(entry.lockedIf))
                                       .table("When an entry shows, and when it is locked."));
    }

    InterfaceTables &m_shared;
    Firmware &m_firmware;
    const ScreenContext &m_context;
    const Element &m_element;
    const Wording &m_wording;
};

} // namespace

int addMenuTables(InterfaceTables &shared, const ScreenContext &context, const Element &menu,
                  const Wording &wording)
{
    return MenuCompiler(shared, context, menu, wording).addMenu();
}

} // namespace lcd

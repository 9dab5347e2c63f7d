/* Menus: where the user is in each, what the keys do there, and what each line says. */
#include "interface.h"

static struct menu_state menu_states[MENU_ROOM];

#if HAS_ENTRY_RULES
#define IS_ENTRY_SHOWN(entry) obeys((entry) + ENTRY_RULES, RULES_SHOWN_IF, 1)
#define IS_ENTRY_LOCKED(entry) obeys((entry) + ENTRY_RULES, RULES_LOCKED_IF, 0)
#else
#define IS_ENTRY_SHOWN(entry) 1
#define IS_ENTRY_LOCKED(entry) 0
#endif

#define NEXT_ENTRY(entry) ((entry) + ENTRY_TEXT + 1 + FLASH_BYTE((entry) + ENTRY_TEXT))

void reset_menu(const uint8_t *screen)
{
    const uint8_t *const menu = table_at(screen + SCREEN_MENU);
    if (menu) {
        struct menu_state *const state = menu_states + flash_word(menu + MENU_STATE);
        state->selected[0] = state->tops[0] = state->depth = 0;
    }
}

static const uint8_t *entry_with_index(const uint8_t *entries, ENTRY_INDEX index)
{
    for (++entries; index != 0; --index)
        entries = NEXT_ENTRY(entries);
    return entries;
}

/* There must be an entry at that position. */
static const uint8_t *entry_at(struct level *open, ENTRY_INDEX position)
{
#if HAS_ENTRY_RULES
    const uint8_t *entry = open->entries + 1;
    for (open->index = 0; !IS_ENTRY_SHOWN(entry) || position-- != 0; ++open->index)
        entry = NEXT_ENTRY(entry);
    return entry;
#else
    return entry_with_index(open->entries, position);
#endif
}

/* Counts the entries that show, and those of them before the selected one. */
static void count_entries(struct level *open)
{
    const ENTRY_INDEX selected = open->state->selected[open->state->depth];
#if HAS_ENTRY_RULES
    const uint8_t *entry = open->entries + 1;
    uint8_t index;
#endif
    open->count = FLASH_BYTE(open->entries);
    open->position = selected;
#if HAS_LISTS
    if (open->is_list) {
        open->count = ui_list_count((ui_list)flash_word(open->entries + LIST_ID));
        return;
    }
#endif
#if HAS_ENTRY_RULES
    for (index = 0; index < FLASH_BYTE(open->entries); ++index, entry = NEXT_ENTRY(entry)) {
        if (!IS_ENTRY_SHOWN(entry)) {
            --open->count;
            open->position = (ENTRY_INDEX)(open->position - (index < selected));
        }
    }
#endif
}

#if HAS_LISTS
#define IS_LIST(open) ((open)->is_list)
#else
#define IS_LIST(open) 0
#endif

/* Selects the entry at the position, or the last, and scrolls no further than it must. */
static void select_position(struct level *open)
{
    struct menu_state *const state = open->state;
    const uint8_t rows = FLASH_BYTE(open->menu + MENU_ROWS);
    ENTRY_INDEX top = state->tops[state->depth];
#if HAS_CHANGING_LEVELS
    if (open->position >= open->count)
        open->position = (ENTRY_INDEX)(open->count != 0 ? open->count - 1 : 0);
    if (open->count < rows || top > open->count - rows)
        top = (ENTRY_INDEX)(open->count > rows ? open->count - rows : 0);
#endif
    if (open->position < top)
        top = open->position;
    if (open->position - top >= rows)
        top = (ENTRY_INDEX)(open->position - rows + 1);
    state->tops[state->depth] = open->top = top;
    open->index = open->position;
#if HAS_ENTRY_RULES
    if (!IS_LIST(open) && open->count != 0)
        entry_at(open, open->position);
#endif
    state->selected[state->depth] = open->index;
}

/* Finds the open level of the current layer's menu, and says whether there is a menu. The user leaves a
 * submenu or an editor whose entry has been hidden or locked meanwhile.
 */
uint8_t open_level(struct level *open)
{
    uint8_t reached; /* SDCC confuses a counter named "depth" with the member. */
    open->menu = table_of_screen(SCREEN_MENU);
    if (!open->menu)
        return 0;
    open->state = menu_states + flash_word(open->menu + MENU_STATE);
    open->entries = table_at(open->menu + MENU_ENTRIES);
#if HAS_LISTS
    open->is_list = 0;
#endif
    for (reached = 0; reached < open->state->depth; ++reached) {
        const uint8_t *const entry = entry_with_index(open->entries, open->state->selected[reached]);
        if (!IS_ENTRY_SHOWN(entry) || IS_ENTRY_LOCKED(entry))
            break;
        open->entries = table_at(entry + ENTRY_TARGET);
#if HAS_LISTS
        open->is_list = FLASH_BYTE(entry + ENTRY_ROLE) == OPENS_LIST;
#endif
    }
#if HAS_ENTRY_RULES
#if HAS_EDITORS
    if (IS_EDITING_ENTRY &&
        (reached != open->state->depth || !IS_ENTRY_SHOWN(editor.owner) || IS_ENTRY_LOCKED(editor.owner)))
        editor.owner = 0;
#endif
    open->state->depth = reached;
#endif
    count_entries(open);
    select_position(open);
    return 1;
}

/* Says whether there was one to leave. */
uint8_t leave_submenu(void)
{
    struct level open;
    if (!open_level(&open) || open.state->depth == 0)
        return 0;
    --open.state->depth;
    return 1;
}

static void use_setting(const uint8_t *entry)
{
    const uint8_t *const view = table_at(entry + ENTRY_TARGET);
    if (FLASH_BYTE(view + VIEW_KIND) == SHOWS_SWITCH) {
        VALUE_OF(view) = VALUE_OF(view) != 1;
#if HAS_SAVED_VARIABLES
        is_unsaved |=
            (uint8_t)(FLASH_BYTE(table_at(view + REFERENCE_VARIABLE) + VARIABLE_FLAGS) & SURVIVES_POWER_OFF);
#endif
        announce_change(view);
    } else {
        begin_edit(entry, view);
    }
}

static const uint8_t *choose_entry(struct level *open)
{
    const uint8_t *entry;
    uint8_t role;
#if HAS_LISTS
    if (open->is_list) {
        ui_on_pick((ui_list)flash_word(open->entries + LIST_ID), open->position);
        return table_at(open->entries + LIST_RESPONSE);
    }
#endif
    entry = entry_at(open, open->position);
    role = FLASH_BYTE(entry + ENTRY_ROLE);
    if (IS_ENTRY_LOCKED(entry))
        return 0;
    if (role >= OPENS_SUBMENU && open->state->depth + 1 < DEPTH_ROOM) {
        const uint8_t depth = ++open->state->depth;
        open->state->selected[depth] = open->state->tops[depth] = 0;
    }
#if HAS_EDITORS
    if (role == EDITS_SETTING)
        use_setting(entry);
#endif
    return role == RESPONDS ? table_at(entry + ENTRY_TARGET) : 0;
}

/* Gives the response of the entry that the key chooses, if it has one. */
const uint8_t *give_key_to_menu(uint8_t key)
{
    struct level open;
    if (!open_level(&open) || open.count == 0)
        return 0;
    if (key == PRESSED_OK)
        return choose_entry(&open);
    if (key == PRESSED_UP && open.position != 0)
        --open.position;
    if (key == PRESSED_DOWN && open.position + 1 != open.count)
        ++open.position;
    select_position(&open);
    return 0;
}

static void add_entry(struct line *made, struct level *open, ENTRY_INDEX position)
{
    const uint8_t *const entry = entry_at(open, position);
    const uint8_t role = FLASH_BYTE(entry + ENTRY_ROLE);
    const uint8_t *text = entry + ENTRY_TEXT;
#if HAS_LANGUAGES
    if (TRANSLATED_TABLES != 0)
        text = string_with_index(table_at(entry_with_index(open->entries, FLASH_BYTE(open->entries))),
                                 (uint8_t)((uint16_t)(entry - open->entries) / (ENTRY_TEXT + 1)));
#endif
    if (IS_ENTRY_LOCKED(entry))
        add_mark(&made->words, MARK_OPENING);
    add_string(&made->words, text);
    if (IS_ENTRY_LOCKED(entry))
        add_mark(&made->words, MARK_CLOSING);
    made->text_length = made->words.length;
    if (role >= OPENS_SUBMENU)
        add_mark(&made->words, MARK_SUBMENU);
#if HAS_SETTINGS
    else if (role != RESPONDS)
        add_value(&made->words, table_at(entry + ENTRY_TARGET), entry);
#endif
#if HAS_EDITORS
    made->is_edited = entry == EDITED_OWNER;
#endif
}

/* The row counts from the top of the menu. */
void make_line(struct line *made, struct level *open, uint8_t row)
{
    const ENTRY_INDEX left = (ENTRY_INDEX)(open->count - open->top);
    const ENTRY_INDEX position = (ENTRY_INDEX)(open->top + row);
    made->words.marks = table_at(open->menu + MENU_MARKS);
    made->words.length = made->text_length = made->is_edited = 0;
    made->is_selected = row < left && position == open->position;
    made->hint = row == 0 && open->top != 0 ? MARK_ABOVE : SYMBOL_BLANK;
    if (row + 1 == FLASH_BYTE(open->menu + MENU_ROWS) && row + 1u < left)
        made->hint = MARK_BELOW;
    if (row >= left)
        return;
#if HAS_LISTS
    if (open->is_list) {
        add_text(&made->words, ui_list_item((ui_list)flash_word(open->entries + LIST_ID), position));
        made->text_length = made->words.length;
        return;
    }
#endif
    add_entry(made, open, position);
}

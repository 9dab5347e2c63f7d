/* Which screen shows, the way back from it, and what keys and time do to that. */
#include "interface.h"

/* These screens lead to the one that takes the keys, which is the last. None is here twice, and any pop-ups
 * are at the end. */
static SCREEN_INDEX way[WAY_ROOM];
static SCREEN_INDEX way_length;

/* The screen's timeout has come, and does not come again before a key. */
uint8_t has_timed_out;

#define RECORD_OF(screen) table_numbered((uint16_t)(FIRST_SCREEN + (screen)))

#define POPS_UP_AT(index) (FLASH_BYTE(RECORD_OF(way[index]) + SCREEN_FLAGS) & POPS_UP)

static void forget_way(void)
{
    way_length = 0;
    layer_screens[0] = 0;
#if HAS_POPUPS
    layer_screens[1] = 0;
#endif
}

void start_interface(void)
{
    uint16_t number;
    start_display();
    for (number = 1; number < FIRST_SCREEN; ++number)
        reset_variable(table_numbered(number));
    forget_way();
    forget_glass();
#if HAS_LANGUAGES
#if HAS_EDITORS
    editor.owner = 0;
#endif
#endif
#if HAS_SAVED_VARIABLES
    is_unsaved = 0;
#endif
}

/* Before any is shown, it gives their count. */
uint16_t current_screen(void)
{
    return way_length != 0 ? way[way_length - 1] : (uint16_t)SCREEN_TOTAL;
}

uint8_t is_on_show(uint16_t screen)
{
    return way_length != 0 && (layer_screens[0] == RECORD_OF(screen) || current_screen() == screen);
}

static void note_activity(void)
{
    is_stale = 1;
#if HAS_IDLE_TIME
    idle_ms = 0;
#endif
#if HAS_TIMEOUTS
    has_timed_out = 0;
#endif
}

static void reset_own_variables(const uint8_t *screen)
{
    const uint8_t *own = table_at(screen + SCREEN_OWN_VARIABLES);
    for (; own && flash_word(own) != 0; own += 2)
        reset_variable(table_at(own));
}

/* Puts the screen on the current layer. */
static void enter_layer(const uint8_t *screen)
{
    if (layer_screens[LAYER] == screen)
        return;
    layer_screens[LAYER] = screen;
#if HAS_CLOCKS
    layer_clocks[LAYER] = 0;
#endif
#if HAS_EDITORS
    if (LAYER == 0)
        editor.owner = 0;
#endif
#if HAS_OWN_VARIABLES
    if (LAYER == 0)
        reset_own_variables(screen);
#endif
#if HAS_CURSORS
    if (screen)
        set_cursor(FLASH_BYTE(screen + SCREEN_CURSOR), FLASH_BYTE(screen + SCREEN_CURSOR + 1),
                   FLASH_BYTE(screen + SCREEN_CURSOR + 2));
#else
#if HAS_CELLS
    set_cursor(0, 0, 0);
#endif
#endif
}

/* Pop-ups with no plain screen before them lie over a blank one, whose record follows the others. */
static void arrive(void)
{
#if HAS_POPUPS
    SCREEN_INDEX plain = way_length;
    while (plain != 0 && POPS_UP_AT(plain - 1))
        --plain;
    USE_LAYER(0);
    enter_layer(RECORD_OF(plain != 0 ? way[plain - 1] : SCREEN_TOTAL));
    USE_LAYER(1);
    enter_layer(plain != way_length ? RECORD_OF(current_screen()) : 0);
#else
    enter_layer(RECORD_OF(way[way_length - 1]));
#endif
    note_activity();
}

/* A pop-up closes when it leads to a plain screen, so that going back does not ask its question again. */
void go_to(uint16_t screen)
{
    SCREEN_INDEX index = 0;
    if (screen >= SCREEN_TOTAL)
        return;
    while (index < way_length && way[index] != screen)
        ++index;
    if (index == way_length) {
#if HAS_POPUPS
        const uint8_t pops_up = FLASH_BYTE(RECORD_OF(screen) + SCREEN_FLAGS) & POPS_UP;
        while (!pops_up && index != 0 && POPS_UP_AT(index - 1))
            --index;
#if HAS_OWN_VARIABLES
        if (pops_up)
            reset_own_variables(RECORD_OF(screen));
#endif
#if HAS_EDITORS
        if (editor.screen == RECORD_OF(screen))
            editor.owner = 0;
#endif
#endif
#if HAS_MENUS
        reset_menu(RECORD_OF(screen));
#endif
        way[index] = (SCREEN_INDEX)screen;
    }
    way_length = (SCREEN_INDEX)(index + 1);
    arrive();
}

void go_back(void)
{
    if (way_length > 1) {
        --way_length;
        arrive();
    }
}

void show_screen(uint16_t screen)
{
    if (screen >= SCREEN_TOTAL)
        return;
#if HAS_LANGUAGES
    follow_language();
#endif
    forget_way();
#if HAS_MASTERS
    if (!has_master_of(RECORD_OF(screen)))
        forget_glass();
#else
    forget_glass();
#endif
    go_to(screen);
    refresh_glass(0);
}

static void assign(const uint8_t *assignment)
{
    const uint8_t *const variable = table_at(assignment + REFERENCE_VARIABLE);
    const uint8_t how = FLASH_BYTE(assignment + ASSIGNMENT_WAY);
    int32_t value = flash_long(assignment + ASSIGNMENT_AMOUNT);
    if (how != ASSIGNS)
        value = VALUE_OF(assignment) == UNKNOWN_VALUE
                    ? 0
                    : moved_value(variable, VALUE_OF(assignment), (uint32_t)value, how == ADDS);
    set_value(variable, flash_word(assignment + REFERENCE_PLACE), value);
    announce_change(assignment);
}

static void step_back(void)
{
#if HAS_EDITORS
    if (EDITED_OWNER) {
        editor.owner = 0;
        return;
    }
#endif
#if HAS_MENUS
    if (leave_submenu())
        return;
#endif
    go_back();
}

/* The firmware may go to another screen whenever it is called, so the top layer is looked up after that. */
static void respond(const uint8_t *response)
{
    uint16_t destination;
    if (!response)
        return;
#if HAS_ASSIGNMENTS
    if (flash_word(response + RESPONSE_ASSIGNMENT) != 0)
        assign(table_at(response + RESPONSE_ASSIGNMENT));
#endif
    USE_LAYER(TOP_LAYER);
    destination = flash_word(response + RESPONSE_DESTINATION);
    if (destination == STEPS_BACK)
        step_back();
#if HAS_TIMEOUTS
    if (destination == LEAVES_SCREEN)
        go_back();
#endif
    if (destination >= GOES_TO_SCREEN)
        go_to((uint16_t)(destination - GOES_TO_SCREEN));
#if HAS_EDITABLE_PARTS
    if (FLASH_BYTE(response + RESPONSE_EDITED_PART) != 0)
        begin_edit_of_part(FLASH_BYTE(response + RESPONSE_EDITED_PART), 0);
#endif
#if HAS_ACTIONS
    if (flash_word(response + RESPONSE_ACTION) != 0)
        ui_on_action((ui_action)(flash_word(response + RESPONSE_ACTION) - 1));
#endif
}

/* Lets the current layer follow what has been hidden, locked or taken from a list. */
static void settle_layer(void)
{
#if HAS_CHANGING_LEVELS
    struct level open;
    open_level(&open);
#endif
#if HAS_EDITABLE_PARTS
    if (EDITED_OWNER && editor.is_part && !obeys(editor.owner + PART_RULES, RULES_SHOWN_IF, 1))
        editor.owner = 0;
#endif
}

/* Says whether the screen has a response to the key. It may be an empty one, which only keeps the key from
 * its usual job. */
static uint8_t respond_to_key(uint8_t key)
{
    const uint8_t *keys = table_of_screen(SCREEN_KEYS);
    for (; keys && FLASH_BYTE(keys) != END_OF_LIST; keys += 3) {
        if (FLASH_BYTE(keys) == key) {
            respond(table_at(keys + 1));
            return 1;
        }
    }
    return 0;
}

/* An editor has the first claim to a key, then the screen, and then its menu or its editable fields. */
void press_key(uint8_t key, uint8_t is_repeat)
{
    if (way_length == 0)
        return;
    note_activity();
    USE_LAYER(TOP_LAYER);
    settle_layer();
#if HAS_EDITORS
    if (EDITED_OWNER && give_key_to_editor(key, is_repeat))
        return;
#else
    (void)is_repeat;
#endif
#if HAS_MENUS
    if (key == PRESSED_BACK && leave_submenu())
        return;
#endif
#if HAS_KEYS
    if (respond_to_key(key))
        return;
#endif
    if (key == TURNED_RIGHT || key == TURNED_LEFT) {
        key = key == TURNED_RIGHT ? PRESSED_DOWN : PRESSED_UP;
#if HAS_KEYS
        if (respond_to_key(key))
            return;
#endif
    }
#if HAS_MENUS
    if (table_of_screen(SCREEN_MENU)) {
        if (key == PRESSED_BACK)
            go_back();
        else
            respond(give_key_to_menu(key));
        return;
    }
#endif
#if HAS_EDITABLE_PARTS
    if (key == PRESSED_OK)
        begin_edit_of_part(1, 1);
#endif
    (void)key;
}

void turn_knob(int8_t detents)
{
    for (; detents > 0; --detents)
        press_key(TURNED_RIGHT, 0);
    for (; detents < 0; ++detents)
        press_key(TURNED_LEFT, 0);
}

static void advance_clocks(uint16_t elapsed_ms)
{
#if HAS_CLOCKS
    layer_clocks[0] += elapsed_ms;
    layer_clocks[1] += elapsed_ms;
#endif
#if HAS_IDLE_TIME
    idle_ms += elapsed_ms;
#endif
#if HAS_WAKING
    if (wake_ms != 0 && wake_ms <= elapsed_ms)
        is_stale = 1;
    wake_ms = (uint16_t)(wake_ms > elapsed_ms ? wake_ms - elapsed_ms : 0);
#endif
    (void)elapsed_ms;
}

/* Gives what is left of the time, which the screen after a timeout has too. */
static uint16_t pass_timeouts(uint16_t elapsed_ms)
{
    for (;;) {
        const uint8_t *const timeout = table_at(layer_screens[TOP_LAYER] + SCREEN_TIMEOUT);
        uint16_t due_ms;
        if (!timeout || has_timed_out || idle_ms + elapsed_ms < (uint32_t)flash_long(timeout))
            return elapsed_ms;
        due_ms = (uint16_t)((uint32_t)flash_long(timeout) - idle_ms);
        advance_clocks(due_ms);
        elapsed_ms = (uint16_t)(elapsed_ms - due_ms);
        is_stale = has_timed_out = 1;
        USE_LAYER(TOP_LAYER);
#if HAS_EDITORS
        if (EDITED_OWNER)
            editor.owner = 0;
#endif
        respond(table_at(timeout + 4));
    }
}

void pass_time(uint16_t elapsed_ms)
{
    if (way_length == 0)
        return;
#if HAS_TIMEOUTS
    elapsed_ms = pass_timeouts(elapsed_ms);
#endif
    advance_clocks(elapsed_ms);
#if HAS_LANGUAGES
    follow_language();
#endif
    if (is_stale) {
        USE_LAYER(0);
        settle_layer();
#if HAS_POPUPS
        USE_LAYER(TOP_LAYER);
        settle_layer();
#endif
    }
    refresh_glass(1);
}

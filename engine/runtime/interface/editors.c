/* The editors of numbers, choices, times and texts. The variable keeps its value until an edit is committed.
 */
#include "../characters.h"
#include "interface.h"

struct edit editor;

#define EDITED_VARIABLE table_at(editor.view + REFERENCE_VARIABLE)

#define EDITED_PLACE flash_word(editor.view + REFERENCE_PLACE)

static void take_text(void)
{
    const char *text = text_of(EDITED_VARIABLE, EDITED_PLACE);
    uint8_t index;
    for (index = 0; index < EDITED_ROOM; ++index) {
        editor.characters[index] = 0;
        if (*text != '\0')
            text = next_character(text, editor.characters + index);
    }
}

/* A value that is not known begins at zero, or as near as its limits allow. */
void begin_edit(const uint8_t *owner, const uint8_t *view)
{
    const int32_t value = VALUE_OF(view);
    editor.owner = owner;
    editor.view = view;
    editor.value = value == UNKNOWN_VALUE ? within_limits(EDITED_VARIABLE, 0) : value;
    editor.position = 0;
#if HAS_POPUPS
    editor.screen = layer_screens[layer];
#endif
#if HAS_EDITABLE_PARTS
    editor.is_part = editor.following_part = 0;
#endif
#if HAS_TEXT_EDITORS
    if (FLASH_BYTE(view + VIEW_KIND) == SHOWS_TEXT)
        take_text();
#endif
}

/* Editable parts are counted from 1. With `goes_on`, hidden ones are passed over, and committing begins the
 * next. */
uint8_t begin_edit_of_part(uint8_t first, uint8_t goes_on)
{
    const uint8_t *part = table_of_screen(SCREEN_PARTS);
    uint8_t number = 0;
    for (; part && FLASH_BYTE(part + PART_SIZE) != 0; part = PART_AFTER(part)) {
        if (!(FLASH_BYTE(part + PART_KIND) & CAN_BE_EDITED) || ++number < first)
            continue;
        if (obeys(part + PART_RULES, RULES_SHOWN_IF, 1)) {
            begin_edit(part, table_at(part + PART_VIEW));
            editor.is_part = 1;
#if HAS_LANGUAGES
            editor.part_number = number;
#endif
            editor.following_part = (uint8_t)(goes_on ? number + 1 : 0);
            return 1;
        }
        if (!goes_on)
            break;
    }
    return 0;
}

/* The step doubles after each eight repeats, until it is a sixteenth of the range. */
static void step_number(uint8_t is_up)
{
    const uint8_t *const variable = EDITED_VARIABLE;
    const uint32_t span =
        (uint32_t)flash_long(variable + VARIABLE_MAXIMUM) - (uint32_t)flash_long(variable + VARIABLE_MINIMUM);
    uint32_t amount = (uint32_t)flash_long(variable + VARIABLE_STEP);
    uint8_t doublings = editor.repeats / 8;
    for (; doublings != 0 && amount <= span / 32; --doublings)
        amount *= 2;
    editor.value = moved_value(variable, editor.value, amount, is_up);
}

/* Minutes and seconds go round without carrying. The first part stops at the limits, or wraps. */
static void step_time(uint8_t is_up)
{
    const uint8_t *const variable = EDITED_VARIABLE;
    const uint8_t rank = (uint8_t)(editor.position + (FLASH_BYTE(editor.view + VIEW_FORMAT) == MM_SS));
    const int32_t seconds = rank == 0 ? 3600 : rank == 1 ? 60 : 1;
    const int32_t count = editor.position == 0 ? editor.value / seconds : editor.value / seconds % 60;
    const int32_t first = editor.position == 0 ? flash_long(variable + VARIABLE_MINIMUM) / seconds : 0;
    const int32_t last = editor.position == 0 ? flash_long(variable + VARIABLE_MAXIMUM) / seconds : 59;
    int32_t next = is_up ? count + 1 : count - 1;
    if (next < first || next > last) {
        if (editor.position == 0 && !(FLASH_BYTE(variable + VARIABLE_FLAGS) & WRAPS_ROUND))
            return;
        next = is_up ? first : last;
    }
    editor.value = within_limits(variable, editor.value + (next - count) * seconds);
}

/* The characters go round, and the 0 that ends the alphabet is the one that ends the text. */
static void step_character(uint8_t is_up)
{
    const uint8_t *const alphabet = table_at(editor.view + VIEW_ALPHABET);
    uint16_t *const character = editor.characters + editor.position;
    uint16_t count = 0;
    uint16_t index = 0;
    while (flash_word(alphabet + 2 * count) != 0)
        ++count;
    while (index < count && flash_word(alphabet + 2 * index) != *character)
        ++index;
    *character = flash_word(alphabet + 2 * ((is_up ? index + 1u : index + count) % (count + 1u)));
}

static void commit_text(void)
{
    char text[3 * EDITED_ROOM];
    char *at = text;
    const uint16_t *character = editor.characters;
    for (; *character != 0; ++character) {
        if (*character < 0x80) {
            *at++ = (char)*character;
            continue;
        }
        if (*character >= 0x800)
            *at++ = (char)(0xE0 | *character >> 12);
        *at++ = (char)(*character >= 0x800 ? 0x80 | (*character >> 6 & 0x3F) : 0xC0 | *character >> 6);
        *at++ = (char)(0x80 | (*character & 0x3F));
    }
    *at = '\0';
    set_text(EDITED_VARIABLE, EDITED_PLACE, text);
}

/* Says whether another part of a time, or another character, follows the one that is edited. */
static uint8_t has_more_to_edit(void)
{
    if (FLASH_BYTE(editor.view + VIEW_KIND) == SHOWS_TIME)
        return editor.position < (FLASH_BYTE(editor.view + VIEW_FORMAT) == HH_MM_SS ? 2 : 1);
#if HAS_TEXT_EDITORS
    if (FLASH_BYTE(editor.view + VIEW_KIND) == SHOWS_TEXT)
        return editor.characters[editor.position] != 0 &&
               editor.position + 1 < FLASH_BYTE(EDITED_VARIABLE + VARIABLE_MAXIMUM);
#endif
    return 0;
}

static void step_value(uint8_t is_up)
{
#if HAS_TIME_EDITORS
    if (FLASH_BYTE(editor.view + VIEW_KIND) == SHOWS_TIME) {
        step_time(is_up);
        return;
    }
#endif
#if HAS_TEXT_EDITORS
    if (FLASH_BYTE(editor.view + VIEW_KIND) == SHOWS_TEXT) {
        step_character(is_up);
        return;
    }
#endif
    step_number(is_up);
}

/* The firmware hears last, since it may go to another screen. */
static void commit_edit(void)
{
    const uint8_t *const view = editor.view;
#if HAS_TEXT_EDITORS
    if (FLASH_BYTE(view + VIEW_KIND) == SHOWS_TEXT)
        commit_text();
    else
        set_value(EDITED_VARIABLE, EDITED_PLACE, editor.value);
#else
    set_value(EDITED_VARIABLE, EDITED_PLACE, editor.value);
#endif
    editor.owner = 0;
#if HAS_EDITABLE_PARTS
    if (editor.following_part != 0)
        begin_edit_of_part(editor.following_part, 1);
#endif
    announce_change(view);
}

/* Says whether the editor has a use for the key. */
uint8_t give_key_to_editor(uint8_t key, uint8_t is_repeat)
{
    editor.repeats = (uint8_t)(is_repeat ? editor.repeats + (editor.repeats != 0xFF) : 0);
#if HAS_LONG_EDITORS
    if ((key == PRESSED_OK || key == PRESSED_RIGHT) && has_more_to_edit()) {
        ++editor.position;
        return 1;
    }
    if (key == PRESSED_LEFT && editor.position != 0) {
        --editor.position;
        return 1;
    }
#endif
    if (key == PRESSED_OK)
        commit_edit();
    else if (key == PRESSED_BACK)
        editor.owner = 0;
    else if (key == PRESSED_UP || key == TURNED_RIGHT || key == PRESSED_DOWN || key == TURNED_LEFT)
        step_value(key == PRESSED_UP || key == TURNED_RIGHT);
    else
        return 0;
    return 1;
}

/* The variables: their values, their limits, and conditions on them. */
#include "../characters.h"
#include "interface.h"

/* A text's value is its count of characters. */
int32_t kept_values[VALUE_ROOM];

static char kept_texts[TEXT_ROOM];

/* The state has changed since the last refresh began. */
uint8_t is_stale;

/* A saved variable has changed since the block was last made or read. */
uint8_t is_unsaved;

/* This member of an array was the last that a user changed. */
uint16_t changed_member;

const uint8_t *table_numbered(uint16_t number)
{
#if HAS_LANGUAGES
    if ((uint16_t)(number - FIRST_SCREEN) < TRANSLATED_TABLES)
        number = (uint16_t)(number + language_offset);
#endif
    return FLASH_POINTER(ui_tables + number);
}

const uint8_t *NOT_INLINED table_at(const uint8_t *address)
{
    return table_numbered(flash_word(address));
}

int32_t within_limits(const uint8_t *variable, int32_t value)
{
    const int32_t least = flash_long(variable + VARIABLE_MINIMUM);
    const int32_t most = flash_long(variable + VARIABLE_MAXIMUM);
    return value < least ? least : value > most ? most : value;
}

/* It stops at a limit. Only from there does one that wraps go on, to the other limit. */
int32_t moved_value(const uint8_t *variable, int32_t value, uint32_t amount, uint8_t is_up)
{
    const int32_t limit = flash_long(variable + (is_up ? VARIABLE_MAXIMUM : VARIABLE_MINIMUM));
    const uint32_t room = is_up ? (uint32_t)limit - (uint32_t)value : (uint32_t)value - (uint32_t)limit;
    if (room == 0 && (FLASH_BYTE(variable + VARIABLE_FLAGS) & WRAPS_ROUND))
        return flash_long(variable + (is_up ? VARIABLE_MINIMUM : VARIABLE_MAXIMUM));
    if (amount >= room)
        return limit;
    return (int32_t)(is_up ? (uint32_t)value + amount : (uint32_t)value - amount);
}

#if HAS_SAVED_VARIABLES
#define NOTE_CHANGE(variable)                                                                                \
    (is_stale = 1, is_unsaved |= (uint8_t)(FLASH_BYTE((variable) + VARIABLE_FLAGS) & SURVIVES_POWER_OFF))
#else
#define NOTE_CHANGE(variable) (is_stale = 1)
#endif

void set_value(const uint8_t *variable, uint16_t place, int32_t value)
{
    if (value != UNKNOWN_VALUE)
        value = within_limits(variable, value);
    if (kept_values[place] != value) {
        kept_values[place] = value;
        NOTE_CHANGE(variable);
    }
}

char *text_of(const uint8_t *variable, uint16_t place)
{
    const uint16_t member = (uint16_t)(place - flash_word(variable + VARIABLE_PLACE));
    return kept_texts + flash_word(variable + VARIABLE_TEXT_START) +
           member * flash_word(variable + VARIABLE_TEXT_BYTES);
}

/* It keeps as many whole characters as fit. A null pointer is a text that is not known. */
void set_text(const uint8_t *variable, uint16_t place, const char *text)
{
    char *kept = text_of(variable, place);
    const char *const last = kept + flash_word(variable + VARIABLE_TEXT_BYTES) - 1;
    uint8_t count = 0;
    uint8_t differs = 0;
    for (; text && *text != '\0' && count < FLASH_BYTE(variable + VARIABLE_MAXIMUM); ++count) {
        uint16_t character;
        const char *const next = next_character(text, &character);
        if (next - text > last - kept)
            break;
        for (; text != next; *kept++ = *text++)
            differs |= *kept != *text;
    }
    *kept = '\0';
    if (differs)
        NOTE_CHANGE(variable);
    set_value(variable, place, text ? count : UNKNOWN_VALUE);
}

void reset_variable(const uint8_t *variable)
{
    const uint8_t *first = variable + VARIABLE_FIRST_VALUES;
    uint16_t place = flash_word(variable + VARIABLE_PLACE);
    uint16_t count = flash_word(variable + VARIABLE_MEMBERS);
    for (; count != 0; --count, ++place) {
        kept_values[place] = flash_long(first);
        first += 4;
#if HAS_SERIES
        if (FLASH_BYTE(variable + VARIABLE_FLAGS) & HOLDS_SERIES) {
            uint8_t left = (uint8_t)kept_values[place];
            for (clear_samples(variable, place); left != 0; --left, first += 4)
                push_sample(variable, place, flash_long(first));
        }
#endif
#if HAS_TEXTS
        if (FLASH_BYTE(variable + VARIABLE_FLAGS) & HOLDS_TEXT) {
            char *kept = text_of(variable, place);
            while ((*kept++ = (char)FLASH_BYTE(first++)) != '\0') {
            }
        }
#endif
    }
    is_stale = 1;
}

/* Tells the firmware that a user has given the variable a value. */
void announce_change(const uint8_t *reference)
{
#if HAS_ARRAYS
    changed_member = (uint16_t)(flash_word(reference + REFERENCE_PLACE) -
                                flash_word(table_at(reference + REFERENCE_VARIABLE) + VARIABLE_PLACE));
#endif
    ui_on_change((ui_variable)(flash_word(reference + REFERENCE_VARIABLE) - 1));
}

uint8_t holds(const uint8_t *condition)
{
    const int32_t value = kept_values[flash_word(condition + CONDITION_PLACE)];
    return (value >= flash_long(condition + CONDITION_LEAST) &&
            value <= flash_long(condition + CONDITION_MOST)) != FLASH_BYTE(condition + CONDITION_IS_NEGATED);
}

/* `rules` is the place that refers to them. Where there is no such rule, it gives `without_it`. */
uint8_t obeys(const uint8_t *rules, uint8_t rule, uint8_t without_it)
{
    const uint8_t *const all = table_at(rules);
    const uint8_t *const condition = all ? table_at(all + rule) : 0;
    return condition ? holds(condition) : without_it;
}

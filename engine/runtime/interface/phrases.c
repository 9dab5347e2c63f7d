/* What a variable looks like, as a phrase or as the value of a field. */
#include "../characters.h"
#include "../drawn_fields.h"
#include "interface.h"

static void add_unit(struct phrase *words, UNIT unit)
{
    if (words->length < PHRASE_ROOM)
        words->units[words->length++] = unit;
}

void add_mark(struct phrase *words, uint8_t mark)
{
    add_unit(words, FLASH_BYTE(words->marks + mark));
}

void add_string(struct phrase *words, const uint8_t *string)
{
    const uint8_t *const last = string + FLASH_BYTE(string);
    while (string != last) {
        UNIT unit = FLASH_BYTE(++string);
#if HAS_WIDE_UNITS
        if (unit == WIDE_UNIT) {
            unit = flash_word(string + 1);
            string += 2;
        }
#endif
        add_unit(words, unit);
    }
}

const uint8_t *string_with_index(const uint8_t *strings, uint8_t index)
{
    for (; index != 0; --index)
        strings += 1 + FLASH_BYTE(strings);
    return strings;
}

static void add_string_of_view(struct phrase *words, const uint8_t *view, uint8_t index)
{
    view += VIEW_STRINGS;
#if HAS_LANGUAGES
    if (TRANSLATED_TABLES != 0)
        view = table_at(view);
#endif
    add_string(words, string_with_index(view, index));
}

static void add_character(struct phrase *words, uint16_t character)
{
#if HAS_TEXTS_ON_CELLS
    if (flash_word(words->marks + MARKS_IN_ROM) != 0) {
        uint8_t codes[2];
        const uint8_t count = codes_of(character, table_at(words->marks + MARKS_IN_SLOTS),
                                       table_at(words->marks + MARKS_IN_ROM), codes);
        uint8_t index;
        for (index = 0; index < count; ++index)
            add_unit(words, codes[index]);
        return;
    }
#endif
    add_unit(words, (UNIT)character);
}

void add_text(struct phrase *words, const char *text)
{
    uint16_t character;
    while (text && *text != '\0' && words->length < PHRASE_ROOM) {
        text = next_character(text, &character);
        add_character(words, character);
    }
}

/* What is edited shows for half a second after each key, and is then absent for a third of the time. */
static uint8_t is_off_beat(const uint8_t *owner)
{
    return owner == EDITED_OWNER && step_at(idle_ms, 250, 3) == 2;
}

/* The text fills all of its room, so that its characters stay where they are while it grows. */
static void add_edited_text(struct phrase *words)
{
    const uint8_t room = FLASH_BYTE(table_at(editor.view + REFERENCE_VARIABLE) + VARIABLE_MAXIMUM);
    uint8_t has_ended = 0;
    uint8_t index;
    for (index = 0; index < room; ++index) {
        has_ended |= editor.characters[index] == 0;
        if (index == editor.position && is_off_beat(editor.owner))
            add_mark(words, MARK_CARET);
        else if (has_ended)
            add_mark(words, index == editor.position ? MARK_END : SYMBOL_BLANK);
        else
            add_character(words, editor.characters[index]);
    }
}

static void add_time(struct phrase *words, uint8_t format, int32_t seconds, const uint8_t *owner)
{
    uint8_t symbols[LONGEST_VALUE];
    const uint8_t count = format_time(symbols, format, seconds);
    uint8_t index;
    for (index = 0; index < count; ++index) {
        uint8_t mark = symbols[index] == SYMBOL_SEPARATOR ? MARK_COLON : symbols[index];
#if HAS_TIME_EDITORS
        if (mark != MARK_COLON && index / 3 == editor.position && is_off_beat(owner))
            mark = MARK_CARET;
#else
        (void)owner;
#endif
        add_mark(words, mark);
    }
}

static void add_number(struct phrase *words, uint8_t decimals, int32_t value)
{
    uint8_t symbols[LONGEST_VALUE];
    uint8_t index;
    format_number(symbols, LONGEST_VALUE, decimals, SPACES_BEFORE, value);
    for (index = 0; index < LONGEST_VALUE; ++index) {
        if (symbols[index] != SYMBOL_BLANK)
            add_mark(words, symbols[index]);
    }
}

/* Gives the conversion that holds now, or null. */
static const uint8_t *conversion_of(const uint8_t *view)
{
    const uint8_t *const conversion =
        FLASH_BYTE(view + VIEW_KIND) == SHOWS_NUMBER ? table_at(view + VIEW_CONVERSION) : 0;
    return conversion && holds(table_at(conversion + CONVERSION_WHEN)) ? conversion : 0;
}

static int32_t shown_value(const uint8_t *view, const uint8_t *owner)
{
#if HAS_EDITORS
    const int32_t value = owner == EDITED_OWNER ? editor.value : VALUE_OF(view);
#else
    const int32_t value = ((void)owner, VALUE_OF(view));
#endif
#if HAS_CONVERSIONS
    const uint8_t *const conversion = conversion_of(view);
    if (conversion && value != UNKNOWN_VALUE)
        return convert_value(value, (int16_t)flash_word(conversion + CONVERSION_MULTIPLIER),
                             (int16_t)flash_word(conversion + CONVERSION_DIVISOR),
                             flash_long(conversion + CONVERSION_OFFSET));
#endif
    return value;
}

static void add_text_value(struct phrase *words, const uint8_t *view, const uint8_t *owner)
{
#if HAS_TEXT_EDITORS
    if (owner == EDITED_OWNER) {
        add_edited_text(words);
        return;
    }
#else
    (void)owner;
#endif
    if (VALUE_OF(view) == UNKNOWN_VALUE)
        add_string_of_view(words, view, 0);
    else
        add_text(words, text_of(table_at(view + REFERENCE_VARIABLE), flash_word(view + REFERENCE_PLACE)));
}

void add_value(struct phrase *words, const uint8_t *view, const uint8_t *owner)
{
    const uint8_t kind = FLASH_BYTE(view + VIEW_KIND);
    const int32_t value = shown_value(view, owner);
#if HAS_TEXTS
    if (kind == SHOWS_TEXT) {
        add_text_value(words, view, owner);
        return;
    }
#endif
    if (value == UNKNOWN_VALUE) {
        add_mark(words, SYMBOL_MINUS);
        add_mark(words, SYMBOL_MINUS);
    } else if (kind == SHOWS_NUMBER) {
        add_number(words, FLASH_BYTE(view + VIEW_FORMAT), value);
#if HAS_TIMES
    } else if (kind == SHOWS_TIME) {
        add_time(words, FLASH_BYTE(view + VIEW_FORMAT), value, owner);
#endif
    } else {
        add_string_of_view(words, view, (uint8_t)value);
    }
#if HAS_CONVERSIONS
    if (kind == SHOWS_NUMBER)
        add_string_of_view(words, view, conversion_of(view) != 0);
#else
    if (kind == SHOWS_NUMBER)
        add_string_of_view(words, view, 0);
#endif
}

/* A text or a time blinks only where it is edited, and any other value blinks whole. */
void phrase_of_part(struct phrase *words, const uint8_t *part, const uint8_t *marks)
{
    const uint8_t *const view = table_at(part + PART_VIEW);
    words->marks = marks;
    words->length = 0;
#if HAS_EDITABLE_PARTS
    if (FLASH_BYTE(view + VIEW_KIND) < SHOWS_TEXT && is_off_beat(part))
        return;
#endif
    add_value(words, view, part);
}

/* This says which digits the last value_of_part() found absent: bit 0 for those before the separator, and bit
 * 1 for those after it. */
uint8_t blanked_digits;

/* A time becomes a number. A value that is wholly absent is given as not known. */
int32_t value_of_part(const uint8_t *part)
{
    const uint8_t *const view = table_at(part + PART_VIEW);
    const int32_t value = shown_value(view, part);
#if HAS_EDITABLE_PARTS
    blanked_digits = 0;
    if (is_off_beat(part))
        blanked_digits = (uint8_t)(FLASH_BYTE(view + VIEW_KIND) == SHOWS_TIME ? 1 + editor.position : 3);
    if (blanked_digits == 3)
        return UNKNOWN_VALUE;
#endif
#if HAS_TIMES
    if (FLASH_BYTE(view + VIEW_KIND) == SHOWS_TIME && value != UNKNOWN_VALUE)
        return time_as_number(FLASH_BYTE(view + VIEW_FORMAT), value);
#endif
    return value;
}

/* This does what format_number() does, for a value that value_of_part() has just given. */
void format_part(uint8_t *symbols, uint8_t length, uint8_t decimals, uint8_t style, int32_t value)
{
    if (value == UNKNOWN_VALUE)
        format_dashes(symbols, length, decimals);
    else
        format_number(symbols, length, decimals, style, value);
#if HAS_EDITABLE_PARTS
    for (style = blanked_digits; length != 0; --length, ++symbols) {
        if (*symbols == SYMBOL_SEPARATOR)
            style >>= 1;
        else if (style & 1)
            *symbols = SYMBOL_BLANK;
    }
#endif
}

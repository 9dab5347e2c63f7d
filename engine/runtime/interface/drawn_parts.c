/* The parts that are not cells. Each remembers what it shows, and draws what differs.
 *
 * A refresh first chooses which of them are wanted. It then passes over each layer twice: to take away what
 * is no longer wanted, and to draw the rest. A part that a tick cannot finish goes on from the same row of
 * dots.
 */
#include "drawn_parts.h"

#include "../cell_fields.h"

static const uint8_t *next_part;
static uint8_t parts_pass; /* Its low bit is 0 while it takes away, and its next bit is the layer. */

/* The glass does not have what the part remembers. */
uint8_t draws_whole;

/* The last tick could not finish the part. */
uint8_t is_cut_off;
uint8_t is_spoilt; /* Its value has changed meanwhile, so that its top and its bottom disagree. */

/* Fills the box with its ink, or leaves it bare. */
void draw_cover(const uint8_t *box, uint8_t is_inked)
{
    struct band band;
    uint8_t index;
    open_band(&band, box);
    while (next_row(&band)) {
        for (index = 0; is_inked && index < BAND_BYTES; ++index)
            band.dots[index] = 0xFF;
        SEND_ROW(&band);
    }
}

/* One row of a menu on cells has its bar on the graphic layer. Its table holds that row, and it is a cover.
 */
static uint8_t is_under_bar(const uint8_t *part)
{
    struct level open;
    open_level(&open);
    return BASE_HAS(USES_XOR) && open.count != 0 && open.position - open.top == FLASH_BYTE(TABLE_OF(part, 1));
}

/* A choice of pictures goes round while its condition holds. */
static int32_t picture_of(const uint8_t *part)
{
#if HAS_CYCLES
    if (obeys(part + PART_RULES, RULES_MOVES_IF, 0)) {
        const uint8_t *const cycle = table_at(part + PART_RULES) + RULES_CYCLE;
        return step_at(layer_clocks[LAYER], flash_word(cycle), flash_word(cycle + 2));
    }
#endif
    return value_of_part(part);
}

/* A part that reloads a field's slot has that field's record as its second table. It shows what the field
 * does, also while that is edited. */
static int32_t value_of_slot(const uint8_t *part)
{
#if HAS_EDITABLE_PARTS
    if (EDITED_OWNER && editor.is_part && FLASH_BYTE(editor.owner + PART_SIZE) > PART_TABLES &&
        TABLE_OF(editor.owner, 0) == TABLE_OF(part, 1))
        part = editor.owner;
#endif
    return value_of_part(part);
}

static uint8_t step_of_option(const uint8_t *part)
{
    const uint32_t option = (uint32_t)value_of_slot(part);
    return (uint8_t)(option < flash_word(TABLE_OF(part, 0) + 2) ? option : 0);
}

/* The last cell of a bar that takes one slot is filled so far. */
static uint8_t step_of_bar_end(const uint8_t *part, uint16_t count)
{
    const uint8_t *const field = TABLE_OF(part, 1);
    return (uint8_t)(STEPS_IN_RANGE((uint16_t)(LENGTH_OF(field) * count), SETTINGS_OF(field),
                                    value_of_slot(part)) %
                     count);
}

/* The part's loop has a shape for each step, and the part remembers the one that is loaded. */
static void load_step(const uint8_t *part, uint8_t step)
{
    const uint8_t *const loop = TABLE_OF(part, 0);
    uint8_t *const loaded = &STATE_OF(part) + 1;
    is_cut_off = (step != *loaded || draws_whole) && !AFFORDS(GLYPH_WRITES);
    if (!is_cut_off && (step != *loaded || draws_whole)) {
        *loaded = step;
        load_glyph(FLASH_BYTE(loop + 4), loop + 5 + step * CELL_HEIGHT);
    }
}

void draw_part(const uint8_t *part)
{
    switch (FLASH_BYTE(part + PART_KIND) & ~CAN_BE_EDITED) {
#if HAS_DRAWN_DIGITS
    case DRAWN_DIGITS:
        draw_number(value_of_part(part), TABLE_OF(part, 0), TABLE_OF(part, 1), TABLE_OF(part, 2),
                    TABLE_OF(part, 3));
        break;
#endif
#if HAS_DRAWN_PICTURE
    case DRAWN_PICTURE:
        draw_choice(picture_of(part), TABLE_OF(part, 0), TABLE_OF(part, 1), TABLE_OF(part, 2));
        break;
#endif
#if HAS_DRAWN_BAR
    case DRAWN_BAR: draw_bar(value_of_part(part), TABLE_OF(part, 0), TABLE_OF(part, 1)); break;
#endif
#if HAS_DRAWN_VERTICAL_BAR
    case DRAWN_VERTICAL_BAR:
        draw_vertical_bar(value_of_part(part), TABLE_OF(part, 0), TABLE_OF(part, 1));
        break;
#endif
#if HAS_DRAWN_PHRASE
    case DRAWN_PHRASE: draw_phrase(part); break;
#endif
#if HAS_DRAWN_LONG_TEXT
    case DRAWN_LONG_TEXT: draw_long_text(part); break;
#endif
#if HAS_DRAWN_MENU_LINE
    case DRAWN_MENU_LINE: draw_menu_line(part); break;
#endif
#if HAS_DRAWN_GLYPH
    case DRAWN_GLYPH:
        load_step(part, (uint8_t)step_of_part(part, flash_word(TABLE_OF(part, 0)),
                                              flash_word(TABLE_OF(part, 0) + 2)));
        break;
#endif
#if HAS_DRAWN_BAR_END
    case DRAWN_BAR_END: load_step(part, step_of_bar_end(part, flash_word(TABLE_OF(part, 0) + 2))); break;
#endif
#if HAS_DRAWN_OPTION
    case DRAWN_OPTION: load_step(part, step_of_option(part)); break;
#endif
#if HAS_DRAWN_SPARK
    case DRAWN_SPARK: draw_spark(part); break;
#endif
#if HAS_DRAWN_GAUGE
    case DRAWN_GAUGE: draw_gauge(part); break;
#endif
#if HAS_DRAWN_CHART
    case DRAWN_CHART: draw_chart(part); break;
#endif
#if HAS_DRAWN_CHART_LIMIT
    case DRAWN_CHART_LIMIT: draw_chart_limit(part); break;
#endif
#if HAS_DRAWN_SLIDER
    case DRAWN_SLIDER: draw_slider(part); break;
#endif
#if HAS_DRAWN_MENU_THUMB
    case DRAWN_MENU_THUMB: draw_menu_thumb(part); break;
#endif
#if HAS_DRAWN_AREA
    case DRAWN_AREA: draw_area(part); break;
#endif
    default: break;
    }
}

static void send_part(const uint8_t *part, uint8_t takes_away)
{
    uint8_t *const state = &STATE_OF(part);
    const uint8_t is_wanted = *state & IS_WANTED;
    if (takes_away == is_wanted)
        return;
    draws_whole = !(*state & IS_DRAWN);
#if HAS_REVERSING
    reversing_bits = is_wanted && (*state & IS_REVERSED) && KIND_OF(part) != DRAWN_REVERSAL ? 0xFF : 0;
#endif
#if HAS_COVERS
    if (IS_COVER(part)) {
        if (draws_whole == is_wanted) {
            draws_whole = 1;
            draw_cover(TABLE_OF(part, 0), is_wanted);
        }
    } else if (is_wanted) {
        draw_part(part);
    }
#else
    if (is_wanted)
        draw_part(part);
#endif
    if (is_cut_off)
        return;
    *state = (uint8_t)(is_wanted && !is_spoilt ? *state | IS_DRAWN : *state & ~IS_DRAWN);
    is_stale |= is_spoilt;
    is_spoilt = 0;
}

/* Over attributes there is no graphic layer for a pop-up to draw on. */
static uint8_t is_drawn_part_wanted(const uint8_t *part)
{
    if (BASE_HAS(USES_ATTRIBUTES) && (FLASH_BYTE(part + PART_KIND) & FIRST_SLOT_KIND) != FIRST_SLOT_KIND)
        return 0;
#if HAS_DRAWN_MENU_BAR
    if (FLASH_BYTE(part + PART_KIND) == DRAWN_MENU_BAR && !is_under_bar(part))
        return 0;
#endif
#if HAS_HIDING_PARTS
    return is_part_shown(part);
#else
    return 1;
#endif
}

/* A part that turns is drawn anew. Cells are reversed by their cover only under XOR. */
static void choose_reversal(const uint8_t *part)
{
    uint8_t *const state = &STATE_OF(part);
    const uint8_t reversal =
        obeys(part + PART_RULES, RULES_REVERSED_IF, 0) && is_part_shown(part) ? IS_REVERSED : 0;
    const uint8_t has_turned = (*state & IS_REVERSED) != reversal;
    *state = (uint8_t)((*state & ~IS_REVERSED) | reversal);
#if HAS_DRAWN_REVERSAL
    if (KIND_OF(part) == DRAWN_REVERSAL) {
        if (!reversal || !BASE_HAS(USES_XOR))
            *state &= (uint8_t)~IS_WANTED;
#if HAS_ATTRIBUTE_ROWS
        if (has_turned)
            forget_attributes(FLASH_BYTE(TABLE_OF(part, 1) + 1), FLASH_BYTE(TABLE_OF(part, 1) + 3));
#endif
        return;
    }
#endif
    if (has_turned && (*state & IS_WANTED))
        *state &= (uint8_t)~IS_DRAWN;
}

void forget_parts(uint16_t kept_bytes)
{
    uint16_t index;
    for (index = kept_bytes; index < MEMORY_BYTES; ++index)
        field_memory[index] = 0;
    is_cut_off = is_spoilt = 0;
}

/* Some parts of a master may be in the screen's own list, since they lie where its screens differ. */
void forget_own_parts(void)
{
    const uint8_t *part = table_at(layer_screens[0] + SCREEN_PARTS);
    forget_parts(flash_word(layer_screens[0] + SCREEN_MASTER_MEMORY));
    for (; part && FLASH_BYTE(part) != 0 && FLASH_BYTE(part) != GOES_ON;
         part += FLASH_BYTE(part + PART_SIZE)) {
        if (KIND_OF(part) & FIRST_DRAWN_KIND)
            STATE_OF(part) = 0;
    }
}

/* This is settled for a whole refresh, so that parts which come and go together do so however long it takes.
 */
void choose_parts(void)
{
    uint8_t index;
    for (index = 0; index <= TOP_LAYER; ++index) {
        const uint8_t *part;
        USE_LAYER(index);
        for (part = table_of_screen(SCREEN_PARTS); part && FLASH_BYTE(part + PART_SIZE) != 0;
             part = PART_AFTER(part)) {
            if (!(KIND_OF(part) & FIRST_DRAWN_KIND))
                continue;
            STATE_OF(part) = (uint8_t)((STATE_OF(part) & ~IS_WANTED) | is_drawn_part_wanted(part));
#if HAS_REVERSING
            choose_reversal(part);
#endif
        }
    }
    parts_pass = 0;
    next_part = 0;
}

/* Says whether all are sent. */
uint8_t send_parts(void)
{
    for (; parts_pass < 2 + 2 * TOP_LAYER; ++parts_pass, next_part = 0) {
        USE_LAYER(parts_pass >> 1);
        if (!next_part)
            next_part = table_of_screen(SCREEN_PARTS);
        for (; next_part && FLASH_BYTE(next_part + PART_SIZE) != 0; next_part = PART_AFTER(next_part)) {
            if (FLASH_BYTE(next_part + PART_KIND) & FIRST_DRAWN_KIND)
                send_part(next_part, !(parts_pass & 1));
            if (is_cut_off)
                return 0;
        }
    }
    return 1;
}

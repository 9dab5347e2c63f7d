/* The screens that are on show, with their time and their cursors. */
#include "interface.h"

/* These are the plain screen and any pop-up over it. The first is null until a screen is shown. */
const uint8_t *layer_screens[2];

uint8_t layer;

/* Each counts from when its screen was shown. */
uint32_t layer_clocks[2];

/* This counts from the last key, or the last change of screen. */
uint32_t idle_ms;

/* Something looks different after this long. It is 0 if nothing does. */
uint16_t wake_ms;

const uint8_t *table_of_screen(uint8_t which)
{
    return table_at(layer_screens[LAYER] + which);
}

const uint8_t *part_after(const uint8_t *part)
{
    part += FLASH_BYTE(part + PART_SIZE);
    return FLASH_BYTE(part) == GOES_ON ? table_at(part + 1) : part;
}

void wake_after(uint16_t milliseconds)
{
    if (wake_ms == 0 || milliseconds < wake_ms)
        wake_ms = milliseconds;
}

/* Whatever moves asks here, and so the next tick that matters is known. */
uint16_t step_at(uint32_t time_ms, uint16_t step_ms, uint16_t count)
{
    wake_after((uint16_t)(step_ms - time_ms % step_ms));
    return (uint16_t)(time_ms / step_ms % count);
}

/* A part with no time for its steps, or whose condition does not let it move, rests at the first. */
uint16_t step_of_part(const uint8_t *part, uint16_t step_ms, uint16_t count)
{
    return step_ms != 0 && obeys(part + PART_RULES, RULES_MOVES_IF, 1)
               ? step_at(layer_clocks[LAYER], step_ms, count)
               : 0;
}

uint8_t is_part_shown(const uint8_t *part)
{
#if HAS_BLINKING
    return obeys(part + PART_RULES, RULES_SHOWN_IF, 1) &&
           !(obeys(part + PART_RULES, RULES_BLINKS_IF, 0) && step_at(layer_clocks[LAYER], BLINK_MS, 2));
#else
    return obeys(part + PART_RULES, RULES_SHOWN_IF, 1);
#endif
}

/* Gives the frame of the plain screen that is due, while that one is on the glass. */
uint16_t frame_after(uint16_t shown)
{
    const uint8_t *const frames = table_at(layer_screens[0] + SCREEN_FRAMES);
    uint32_t time_ms;
    uint16_t due;
    if (!frames || (TOP_LAYER && BASE_HAS(PAUSES_FRAMES)))
        return shown;
    time_ms = layer_clocks[0] % (uint32_t)flash_long(frames + FRAMES_LOOP_MS);
    for (due = 0; time_ms >= flash_word(frames + FRAMES_FIRST + 4 * due); ++due)
        time_ms -= flash_word(frames + FRAMES_FIRST + 4 * due);
    wake_after((uint16_t)(flash_word(frames + FRAMES_FIRST + 4 * due) - time_ms));
    return due;
}

/* Says whether one screen can take the place of another, and leave their master as it is. */
uint8_t shares_master(const uint8_t *shown, const uint8_t *screen)
{
    return shown && shown != screen &&
           (FLASH_BYTE(shown + SCREEN_FLAGS) & FLASH_BYTE(screen + SCREEN_FLAGS) & ON_MASTER) &&
           flash_word(shown + SCREEN_MASTER) == flash_word(screen + SCREEN_MASTER);
}

/* Each layer has a cursor, and the top one's shows. */
uint8_t cursor_columns[2];
uint8_t cursor_rows[2];
uint8_t cursor_styles[2];
uint8_t is_cursor_stale;

/* This is for the current layer. */
void set_cursor(uint8_t x, uint8_t y, uint8_t style)
{
    if (x >= COLUMNS || y >= ROWS || style == 0)
        x = y = style = 0;
    if (cursor_columns[LAYER] == x && cursor_rows[LAYER] == y && cursor_styles[LAYER] == style)
        return;
    cursor_columns[LAYER] = x;
    cursor_rows[LAYER] = y;
    cursor_styles[LAYER] = style;
    is_stale = is_cursor_stale = 1;
}

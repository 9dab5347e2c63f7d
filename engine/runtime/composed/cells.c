/* The text layer, with its attributes and its cursor, for a controller that has none. A row of cells is as
 * high as a strip. */
#include "composed.h"

/* These are the units on the glass, in the rows where any may change. */
static UNIT shown_units[CELL_ROOM];

static uint8_t shown_bars[ROW_ROOM];

static uint8_t is_between_blinks;

/* The cursor is drawn with this style, which is 0 between its blinks. */
static uint8_t drawn_cursor_x;
static uint8_t drawn_cursor_y;
static uint8_t drawn_cursor_style;

void damage_cells(uint8_t left, uint8_t top, uint8_t right, uint8_t bottom)
{
    add_damage((int16_t)(left * CELL_WIDTH), (int16_t)(top * CELL_HEIGHT), (int16_t)(right * CELL_WIDTH),
               (int16_t)(bottom * CELL_HEIGHT));
}

static void damage_cell(uint8_t x, uint8_t y)
{
    damage_cells(x, y, (uint8_t)(x + 1), (uint8_t)(y + 1));
}

void forget_attributes(uint8_t top, uint8_t count)
{
    damage_cells(0, top, (uint8_t)COLUMNS, (uint8_t)(top + count));
}

/* The part that reloads a slot keeps its shape, so the cells that show it need only be drawn again. */
void load_glyph_from_ram(uint8_t slot, const uint8_t *rows)
{
    const UNIT *unit = shown_units;
    uint8_t x;
    uint8_t y;
    (void)rows;
    for (y = 0; y < LIVE_ROWS; ++y) {
        for (x = 0; x < COLUMNS; ++x) {
            if (*unit++ == slot)
                damage_cell(x, (uint8_t)(LIVE_TOP + y));
        }
    }
}

void load_glyph(uint8_t slot, const uint8_t *rows)
{
    load_glyph_from_ram(slot, rows);
}

static void mark_rows(void)
{
    UNIT *shown = shown_units;
    struct text_row row;
    uint8_t x;
    uint8_t y;
    for (y = 0; y < LIVE_ROWS; ++y) {
        render_row(&row, (uint8_t)(LIVE_TOP + y));
        for (x = 0; x < COLUMNS; ++x, ++shown) {
            if (*shown != row.units[x])
                damage_cell(x, row.y);
            *shown = row.units[x];
        }
#if HAS_ATTRIBUTE_ROWS
        if (shown_bars[y] != row.bars)
            forget_attributes(row.y, 1);
        shown_bars[y] = row.bars;
#endif
    }
}

static void mark_blinking_cells(void)
{
    const uint8_t was_between = is_between_blinks;
    uint8_t index;
    uint8_t x;
    for (index = 0; index <= TOP_LAYER; ++index) {
        const uint8_t *label = table_at(layer_screens[index] + SCREEN_ATTRIBUTES);
        for (; label && FLASH_BYTE(label) != END_OF_LIST; label += 3 + FLASH_BYTE(label + 2)) {
            for (x = 0; x < FLASH_BYTE(label + 2); ++x) {
                if (!(FLASH_BYTE(label + 3 + x) & CELL_BLINKS))
                    continue;
                is_between_blinks = (uint8_t)step_at(layer_clocks[0], BLINK_MS, 2);
                if (is_between_blinks != was_between)
                    damage_cell((uint8_t)(FLASH_BYTE(label + 1) + x), FLASH_BYTE(label));
            }
        }
    }
}

static void mark_cursor(void)
{
    const uint8_t x = cursor_columns[TOP_LAYER];
    const uint8_t y = cursor_rows[TOP_LAYER];
    uint8_t style = cursor_styles[TOP_LAYER];
    if ((style & 1) && step_at(layer_clocks[0], BLINK_MS, 2))
        style = 0;
    if (x == drawn_cursor_x && y == drawn_cursor_y && style == drawn_cursor_style)
        return;
    if (drawn_cursor_style != 0)
        damage_cell(drawn_cursor_x, drawn_cursor_y);
    if (style != 0)
        damage_cell(x, y);
    drawn_cursor_x = x;
    drawn_cursor_y = y;
    drawn_cursor_style = style;
}

void mark_cells(void)
{
#if HAS_LIVE_ROWS
    mark_rows();
#endif
#if HAS_ATTRIBUTE_ROWS
    mark_blinking_cells();
#endif
    mark_cursor();
}

static void copy_shape(uint8_t *rows, const uint8_t *shape)
{
    uint8_t y;
    for (y = 0; y < STRIP_ROWS; ++y)
        rows[y] = FLASH_BYTE(shape + y);
}

/* Says whether a part of the current layer reloads the slot, and then gives its rows. */
static uint8_t find_reloaded_shape(uint8_t *rows, UNIT slot)
{
    const uint8_t *part = table_of_screen(SCREEN_PARTS);
    uint8_t y;
    for (; part && FLASH_BYTE(part + PART_SIZE) != 0; part = PART_AFTER(part)) {
        const uint8_t is_spark = (KIND_OF(part) & ~CAN_BE_EDITED) == DRAWN_SPARK;
        const uint8_t *loaded;
        if ((KIND_OF(part) & FIRST_SLOT_KIND) != FIRST_SLOT_KIND ||
            slot != FLASH_BYTE(is_spark ? TABLE_OF(part, 1) + SPARK_SLOT : TABLE_OF(part, 0) + 4))
            continue;
        loaded = &STATE_OF(part) + 1;
        for (y = 0; y < STRIP_ROWS; ++y)
            rows[y] = is_spark ? loaded[y] : FLASH_BYTE(TABLE_OF(part, 0) + 5 + *loaded * STRIP_ROWS + y);
        return 1;
    }
    return 0;
}

/* It leaves the rows as they are for a slot that nothing is in. */
static void find_shape(uint8_t *rows, UNIT unit)
{
    uint8_t index = (uint8_t)(TOP_LAYER + 1);
#if HAS_PAGING
    if (unit >= FIRST_PAGED_UNIT) {
        copy_shape(rows, table_numbered(SHAPES_TABLE) + (unit - FIRST_PAGED_UNIT) * STRIP_ROWS);
        return;
    }
#endif
    while (index-- != 0) {
        const uint8_t *glyph = table_at(layer_screens[index] + SCREEN_GLYPHS);
        uint16_t count = glyph ? flash_word(glyph) : 0;
#if HAS_SLOT_PARTS
        USE_LAYER(index);
        if (find_reloaded_shape(rows, unit))
            return;
#endif
        for (; count != 0; --count, glyph += 3) {
            if (FLASH_BYTE(glyph + 2) == unit) {
                copy_shape(rows, table_numbered(SHAPES_TABLE) + flash_word(glyph + 3) * STRIP_ROWS);
                return;
            }
        }
    }
}

static void compose_cell(struct strip *strip, uint8_t x, UNIT unit, uint8_t attribute)
{
    const uint8_t mode = FLASH_BYTE(layer_screens[0] + SCREEN_MODE);
    const uint8_t whole = (uint8_t)(0xFF << (8 - CELL_WIDTH));
    const int16_t left = (int16_t)(x * CELL_WIDTH - strip->x);
    const uint8_t has_cursor =
        drawn_cursor_style != 0 && x == drawn_cursor_x && strip->y == drawn_cursor_y * STRIP_ROWS;
    uint8_t rows[STRIP_ROWS] = {0};
    uint8_t y;
    if (mode != TEXT_OFF && unit != FLASH_BYTE(layer_screens[0] + SCREEN_BLANK) &&
        !(attribute & CELL_HIDDEN) && !((attribute & CELL_BLINKS) && is_between_blinks))
        find_shape(rows, unit);
    for (y = 0; y < STRIP_ROWS; ++y) {
        const uint8_t ink = (uint8_t)(rows[y] << (8 - CELL_WIDTH) ^ (attribute & CELL_REVERSED ? whole : 0));
        uint8_t *const row = strip->dots + y * STRIP_BYTES;
        if (mode == TEXT_AND)
            paint_dots(row, left, ink ^ whole, 0);
        else if (ink != 0)
            paint_dots(row, left, mode == TEXT_XOR ? 0 : ink, ink);
        if (has_cursor && y + (drawn_cursor_style >> 4) >= STRIP_ROWS - 1)
            paint_dots(row, left, 0, whole);
    }
}

void compose_cells(struct strip *strip)
{
    struct text_row row;
#if HAS_ATTRIBUTE_ROWS
    const uint8_t has_attributes = FLASH_BYTE(layer_screens[0] + SCREEN_MODE) == TEXT_WITH_ATTRIBUTES;
    struct text_row looks;
#endif
    uint8_t x;
    if (strip->y >= ROWS * STRIP_ROWS)
        return;
    render_row(&row, (uint8_t)(strip->y / STRIP_ROWS));
#if HAS_ATTRIBUTE_ROWS
    looks.y = row.y;
    looks.bars = row.bars;
    if (has_attributes)
        render_attributes(&looks);
#endif
    for (x = (uint8_t)(strip->left / CELL_WIDTH); x * CELL_WIDTH < strip->right; ++x) {
#if HAS_ATTRIBUTE_ROWS
        compose_cell(strip, x, row.units[x], (uint8_t)(has_attributes ? looks.units[x] : 0));
#else
        compose_cell(strip, x, row.units[x], 0);
#endif
    }
}

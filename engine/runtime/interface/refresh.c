/* A refresh brings the glass up to date with the state, in stages: the ground of a new screen, its glyphs,
 * its frames, the rows of text, the other parts, and the cursor.
 *
 * Each stage keeps its place, so a refresh can take as many ticks as their limit of writes makes it.
 */
#include "interface.h"

uint8_t is_refreshing;

/* These are the layers that the glass has, or is getting. */
static const uint8_t *glass_screens[2];

/* The new screen is not yet switched on. Where there are two pages, it is drawn out of sight. */
static uint8_t awaits_reveal;

/* It is 0xFFFF while there is no limit. */
uint16_t writes_left;

/* A step of a stage says beforehand the most that it may write. */
uint8_t affords(uint16_t writes)
{
    if (writes_left < writes)
        return 0;
    if (writes_left != 0xFFFF)
        writes_left = (uint16_t)(writes_left - writes);
    return 1;
}

/* These are the next chunks of its master's ground, and of the plain screen's own. */
static const uint8_t *master_chunks;

static const uint8_t *ground_chunks;

/* It leaves `*chunk` at the 0 that ends them, and says whether it got there. */
static uint8_t send_chunks(const uint8_t **chunk)
{
    while (*chunk && flash_word(*chunk) != 0) {
        if (!AFFORDS(flash_word(*chunk)))
            return 0;
        *chunk = play(*chunk + 2);
        forget_place();
    }
    return 1;
}

/* So many of each layer's glyphs are loaded. */
static uint16_t glyphs_sent[2];

static uint8_t send_glyphs(uint8_t index)
{
    const uint8_t *const glyphs = table_at(layer_screens[index] + SCREEN_GLYPHS);
    for (; glyphs && glyphs_sent[index] < flash_word(glyphs); ++glyphs_sent[index]) {
        const uint8_t *const glyph = glyphs + 2 + 3 * glyphs_sent[index];
        if (!AFFORDS(GLYPH_WRITES))
            return 0;
        load_glyph(FLASH_BYTE(glyph), table_numbered(SHAPES_TABLE) + flash_word(glyph + 1) * CELL_HEIGHT);
    }
    return 1;
}

/* This frame is on the glass, and these chunks lead on from it. */
static uint16_t shown_frame;
static uint16_t due_frame;
static const uint8_t *frame_chunks;

static uint8_t send_frames(void)
{
    const uint8_t *const frames = table_at(layer_screens[0] + SCREEN_FRAMES);
    while (shown_frame != due_frame) {
        if (!frame_chunks)
            frame_chunks = table_at(frames + FRAMES_FIRST + 4 * shown_frame + 2);
        if (!send_chunks(&frame_chunks))
            return 0;
        frame_chunks = 0;
        shown_frame = (uint16_t)((shown_frame + 1u) % flash_word(frames + FRAMES_COUNT));
    }
    return 1;
}

/* These are the codes on the glass, in the rows where any may change. */
static uint8_t shown_codes[CELL_ROOM];
static uint8_t next_x;
static uint8_t next_y;

/* The codes on the glass are not known. */
static uint8_t rewrites_cells;

/* Each row's attributes were sent for these bars, with bit 7 set. It is 0 if they are not known. */
static uint8_t shown_bars[ROW_ROOM];

void forget_attributes(uint8_t top, uint8_t count)
{
    for (; count != 0; --count)
        shown_bars[top++ - LIVE_TOP] = 0;
}

static uint8_t send_attributes(struct text_row *row)
{
    const uint8_t bars = (uint8_t)(0x80 | row->bars);
    uint8_t x;
    if (!BASE_HAS(USES_ATTRIBUTES) || shown_bars[next_y] == bars)
        return 1;
    if (!AFFORDS((uint16_t)(CELL_WRITES + 2 * COLUMNS)))
        return 0;
    shown_bars[next_y] = bars;
    render_attributes(row);
    for (x = 0; x < COLUMNS; ++x)
        put_attribute(x, row->y, (uint8_t)row->units[x]);
    return 1;
}

static uint8_t send_rows(void)
{
    struct text_row row;
#if HAS_PAGING
    if (next_y < LIVE_ROWS)
        keep_shapes_in_view();
#endif
    for (; next_y < LIVE_ROWS; ++next_y, next_x = 0) {
        uint8_t *const shown = shown_codes + next_y * COLUMNS;
        render_row(&row, (uint8_t)(LIVE_TOP + next_y));
        for (; next_x < COLUMNS; ++next_x) {
#if HAS_PAGING
            if (row.units[next_x] >= FIRST_PAGED_UNIT && !page_in(row.units + next_x))
                return 0;
#endif
            if (shown[next_x] == row.units[next_x] && !rewrites_cells)
                continue;
            if (!AFFORDS(CELL_WRITES))
                return 0;
            shown[next_x] = (uint8_t)row.units[next_x];
            put_cell(next_x, row.y, shown[next_x]);
        }
#if HAS_ATTRIBUTE_ROWS
        if (!send_attributes(&row))
            return 0;
#endif
    }
    rewrites_cells = 0;
    return 1;
}

static uint8_t send_cursor(void)
{
    if (!is_cursor_stale && !awaits_reveal)
        return 1;
    if (!AFFORDS(REVEAL_WRITES))
        return 0;
    if (awaits_reveal)
        reveal_screen(FLASH_BYTE(layer_screens[0] + SCREEN_MODE));
    show_cursor(FLASH_BYTE(layer_screens[0] + SCREEN_DISPLAY), cursor_columns[TOP_LAYER],
                cursor_rows[TOP_LAYER], cursor_styles[TOP_LAYER]);
    awaits_reveal = is_cursor_stale = 0;
    return 1;
}

/* The firmware may have written to the display itself, so nothing that is remembered of it counts. */
void forget_glass(void)
{
    glass_screens[0] = 0;
#if HAS_LIVE_ROWS
    rewrites_cells = 1;
#endif
}

/* Says whether the glass has all of that screen's master, under another screen. */
uint8_t has_master_of(const uint8_t *screen)
{
    return !IS_REFRESHING && !(GROUND_HAS_DOTS && glass_screens[1]) &&
           shares_master(glass_screens[0], screen);
}

/* The screen is drawn from nothing, on the other page if there is one. */
static void begin_page(void)
{
    if (!awaits_reveal)
        begin_screen();
    awaits_reveal = 1;
#if HAS_MASTERS
    master_chunks = BASE_HAS(ON_MASTER) ? table_at(layer_screens[0] + SCREEN_MASTER_GROUND) : 0;
#endif
#if HAS_SHAPES
    glyphs_sent[0] = 0;
#endif
#if HAS_LIVE_ROWS
    rewrites_cells |= GROUND_HAS_DOTS;
#endif
#if HAS_DRAWN_PARTS
    forget_parts(0);
#endif
}

/* The screen takes the place of another on the same master, which stays as it is. */
static void begin_on_master(void)
{
#if HAS_SHAPES
    glyphs_sent[0] = flash_word(layer_screens[0] + SCREEN_MASTER_GLYPHS);
#endif
#if HAS_DRAWN_PARTS
    forget_own_parts();
#endif
}

static void begin_ground(void)
{
#if HAS_MASTERS
    if (has_master_of(layer_screens[0]))
        begin_on_master();
    else
        begin_page();
#else
    begin_page();
#endif
#if HAS_GROUNDS
    ground_chunks = table_at(layer_screens[0] + SCREEN_GROUND);
#endif
#if HAS_FRAMES
    shown_frame = 0;
    frame_chunks = 0;
#endif
#if HAS_PAGING
    forget_paged_shapes();
#endif
}

/* Nothing remembers the dots under a pop-up, so the ground is sent again when one goes. */
static void begin_layers(void)
{
#if HAS_POPUPS
    const uint8_t is_ground_new =
        glass_screens[0] != layer_screens[0] || IS_REFRESHING || (GROUND_HAS_DOTS && glass_screens[1]);
#else
    const uint8_t is_ground_new = 1;
#endif
#if HAS_ATTRIBUTE_ROWS
    forget_attributes((uint8_t)LIVE_TOP, (uint8_t)LIVE_ROWS);
#endif
    if (is_ground_new)
        begin_ground();
    glass_screens[0] = layer_screens[0];
#if HAS_POPUPS
#if HAS_DRAWN_PARTS
    forget_parts((uint16_t)POPUP_MEMORY); /* A pop-up's memory follows that of any plain screen. */
#endif
    glass_screens[1] = layer_screens[1];
    is_cursor_stale |= cursor_styles[0] | cursor_styles[1];
#if HAS_SHAPES
    glyphs_sent[1] = 0;
#endif
#endif
    is_refreshing = 0;
}

static void begin_refresh(void)
{
    is_stale = 0;
#if HAS_LIVE_ROWS
    next_x = next_y = 0;
#endif
#if HAS_FRAMES
    due_frame = frame_after(shown_frame);
#endif
#if HAS_DRAWN_PARTS
    choose_parts();
#endif
}

/* Says whether the refresh has ended. */
static uint8_t send_stages(void)
{
#if HAS_MASTERS
    if (!send_chunks(&master_chunks))
        return 0;
#endif
#if HAS_GROUNDS
    if (!send_chunks(&ground_chunks))
        return 0;
#endif
#if HAS_SHAPES
    if (!send_glyphs(0) || (TOP_LAYER && !send_glyphs(1)))
        return 0;
#endif
#if HAS_FRAMES
    if (!send_frames())
        return 0;
#endif
#if HAS_LIVE_ROWS
    if (!send_rows())
        return 0;
#endif
#if HAS_DRAWN_PARTS
    if (!send_parts())
        return 0;
#endif
    return send_cursor();
}

void refresh_glass(uint8_t is_bounded)
{
    if (!is_stale && !IS_REFRESHING)
        return;
#if HAS_BUDGET
    /* One write is kept for the cursor's return. */
    writes_left = is_bounded && TICK_WRITES != 0 ? (uint16_t)(TICK_WRITES - 1) : 0xFFFF;
#else
    (void)is_bounded;
#endif
    forget_place();
#if HAS_POPUPS
    if (glass_screens[0] != layer_screens[0] || glass_screens[1] != layer_screens[1])
        begin_layers();
#else
    if (glass_screens[0] != layer_screens[0])
        begin_layers();
#endif
    if (!IS_REFRESHING)
        begin_refresh();
    is_refreshing = !send_stages();
    if (cursor_styles[TOP_LAYER] != 0)
        return_cursor(cursor_columns[TOP_LAYER], cursor_rows[TOP_LAYER]);
}

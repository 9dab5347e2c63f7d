/* A refresh of a composed display notes all that has changed, and then sends as much of the damage as the
 * tick's limit of writes allows. The rest waits for the next tick.
 */
#include "composed.h"

/* Some damage has not been sent. */
uint8_t is_refreshing;

/* These are the layers that the glass has, or is getting. */
static const uint8_t *glass_screens[2];

/* The display is switched on once all of its first screen has been sent. */
static uint8_t awaits_reveal;

static uint16_t shown_frame;

/* The firmware may have written to the display itself, so nothing that is remembered of it counts. */
void forget_glass(void)
{
    glass_screens[0] = 0;
    awaits_reveal = 1;
}

/* Text is not known to be alike on two screens, so a project that has any draws them whole. */
uint8_t has_master_of(const uint8_t *screen)
{
    return !TEXT_ON_CELLS && shares_master(glass_screens[0], screen);
}

static void damage_glass(void)
{
    patch_count = is_refreshing = 0;
    add_damage(0, 0, (int16_t)GLASS_WIDTH, (int16_t)GLASS_HEIGHT);
#if HAS_DRAWN_PARTS
    forget_parts(0);
#endif
}

static void begin_ground(void)
{
#if HAS_MASTERS
    if (has_master_of(layer_screens[0])) {
        damage_box(table_at(layer_screens[0] + SCREEN_GROUND));
#if HAS_DRAWN_PARTS
        forget_own_parts();
#endif
    } else {
        damage_glass();
    }
#else
    damage_glass();
#endif
#if HAS_FRAMES
    shown_frame = 0;
#endif
    glass_screens[0] = layer_screens[0];
}

static void damage_popup(const uint8_t *screen)
{
    if (!screen)
        return;
    add_damage((int16_t)flash_word(screen + SCREEN_DOTS), (int16_t)flash_word(screen + SCREEN_DOTS + 2),
               (int16_t)flash_word(screen + SCREEN_DOTS + 4), (int16_t)flash_word(screen + SCREEN_DOTS + 6));
#if HAS_CELLS
    damage_cells(FLASH_BYTE(screen + SCREEN_BOX), FLASH_BYTE(screen + SCREEN_BOX + 1),
                 FLASH_BYTE(screen + SCREEN_BOX + 2), FLASH_BYTE(screen + SCREEN_BOX + 3));
#endif
}

static void begin_popup(void)
{
    damage_popup(glass_screens[1]);
    glass_screens[1] = layer_screens[1];
    damage_popup(glass_screens[1]);
#if HAS_DRAWN_PARTS
    forget_parts((uint16_t)POPUP_MEMORY); /* A pop-up's memory follows that of any plain screen. */
#endif
}

/* Each frame has the ground of the one after it. */
#define GROUND_AFTER(frames, index) table_at((frames) + FRAMES_FIRST + 4 * (index) + 2)

static void mark_frames(void)
{
    const uint8_t *const frames = table_at(layer_screens[0] + SCREEN_FRAMES);
    const uint16_t due = frame_after(shown_frame);
    for (; shown_frame != due;
         shown_frame = (uint16_t)((shown_frame + 1u) % flash_word(frames + FRAMES_COUNT)))
        damage_box(GROUND_AFTER(frames, shown_frame));
}

static void mark_changes(void)
{
    if (glass_screens[0] != layer_screens[0])
        begin_ground();
#if HAS_POPUPS
    if (glass_screens[1] != layer_screens[1])
        begin_popup();
#endif
#if HAS_FRAMES
    mark_frames();
#endif
#if HAS_DRAWN_PARTS
    choose_parts();
#endif
#if HAS_CELLS
    mark_cells();
#endif
#if HAS_DRAWN_PARTS
    send_parts();
#endif
}

static void compose_strip(struct strip *strip)
{
    const uint8_t *ground = table_at(layer_screens[0] + SCREEN_GROUND);
#if HAS_FRAMES
    if (shown_frame != 0)
        ground = GROUND_AFTER(table_at(layer_screens[0] + SCREEN_FRAMES), shown_frame - 1);
#endif
    unpack_ground(strip, ground);
#if HAS_DRAWN_PARTS
    compose_parts(strip);
#endif
#if HAS_CELLS
    compose_cells(strip);
#endif
#if HAS_TURNED_GLASS
    if (UPSIDE_DOWN)
        turn_strip(strip);
#endif
}

/* Sends the rows of the first patch from its top to `bottom`, which lie in one row of strips. */
static void NOT_INLINED send_top_of_patch(COORDINATE bottom)
{
    struct strip strip;
    int16_t x = (int16_t)(patches[0].left & -(8 * MOST_STRIP_BYTES));
    for (; x < (int16_t)patches[0].right; x = (int16_t)(x + 8 * MOST_STRIP_BYTES)) {
        strip.x = x;
        strip.y = (int16_t)(patches[0].top & -STRIP_ROWS);
        strip.left = (int16_t)(x < (int16_t)patches[0].left ? patches[0].left : x);
        strip.top = (int16_t)patches[0].top;
        strip.right =
            (int16_t)(patches[0].right - x > 8 * STRIP_BYTES ? x + 8 * STRIP_BYTES : patches[0].right);
        strip.bottom = (int16_t)bottom;
        compose_strip(&strip);
        send_strip(&strip);
    }
    patches[0].top = bottom;
    if (bottom == patches[0].bottom)
        drop_patch(0);
}

void refresh_glass(uint8_t is_bounded)
{
    uint16_t writes = REVEAL_WRITES;
    if (is_stale) {
        is_stale = 0;
        mark_changes();
    }
    is_refreshing = patch_count != 0;
    if (!is_refreshing)
        return;
    while (patch_count != 0) {
        const uint16_t next_strip = (uint16_t)((patches[0].top | (STRIP_ROWS - 1)) + 1);
        const COORDINATE bottom =
            (COORDINATE)(patches[0].bottom < next_strip ? patches[0].bottom : next_strip);
        if (TICK_WRITES != 0 && is_bounded) {
            writes = (uint16_t)(writes + BAND_WRITES +
                                (uint16_t)(patches[0].right - patches[0].left + 7) / 8u *
                                    (uint8_t)(bottom - patches[0].top));
            if (writes > TICK_WRITES)
                return;
        }
        send_top_of_patch(bottom);
    }
#if IS_ON_CALLBACK
    ui_port_flush();
#endif
    if (awaits_reveal)
        switch_on();
    is_refreshing = awaits_reveal = 0;
}

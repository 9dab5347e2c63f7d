/* How the rows of a part reach a controller that is drawn on directly: within a tick's writes, and round a
 * pop-up. */
#include "drawn_parts.h"

/* These are the edges of what a tick has left of a part. */
static int16_t rest_left;
static int16_t rest_top;
static int16_t rest_right;
static int16_t rest_bottom;

/* The glass may not have what the part showed before, in the rows that are to come. */
static uint8_t sends_every_dot;

/* A band calls this when its field has said what has changed. */
void choose_rows(struct band *band)
{
#if HAS_DRAWN_GAUGE
    sends_every_dot = draws_whole || is_cut_off;
#endif
#if HAS_BUDGET
    if (is_cut_off) {
        is_spoilt |= band->left < band->right;
        is_cut_off = 0;
        band->left = rest_left;
        band->top = rest_top;
        band->right = rest_right;
        band->bottom = rest_bottom;
        return;
    }
#endif
    if (draws_whole)
        mark_changed(band, 0, 0, band->box_width, band->box_height);
}

#define WRITES_OF_ROW(band) ((uint16_t)(BAND_WRITES + ((band)->right - (band)->left) / CELL_WIDTH))

uint8_t affords_row(const struct band *band)
{
    is_cut_off = !affords(WRITES_OF_ROW(band));
    rest_left = band->left;
    rest_top = band->y;
    rest_right = band->right;
    rest_bottom = band->bottom;
    return !is_cut_off;
}

/* Sends what lies on either side of the pop-up. */
void send_uncovered(struct band *band)
{
    const uint8_t *const box = LAYER == 0 && layer_screens[1] ? layer_screens[1] + SCREEN_DOTS : 0;
    const uint16_t y = (uint16_t)(band->box_y + band->y);
    const int16_t left = band->left;
    const int16_t right = band->right;
    if (box && y >= flash_word(box + 2) && y < flash_word(box + 6)) {
        const int16_t first_covered = (int16_t)((int16_t)flash_word(box) - band->box_x);
        const int16_t first_clear = (int16_t)((int16_t)flash_word(box + 4) - band->box_x);
        band->right = first_covered < right ? first_covered : right;
        if (left < band->right)
            send_band(band);
        band->left = first_clear > left ? first_clear : left;
        band->right = right;
    }
    if (band->left < right)
        send_band(band);
    band->left = left;
}

/* Moving past fewer dots than this takes more writes than sending them. */
#define SHORTEST_SKIP (5 * CELL_WIDTH)

/* Sends the runs of the row whose ink is not as it was. */
void send_differences(struct band *band, const uint8_t *old_dots)
{
    const int16_t left = band->left;
    const int16_t right = band->right;
    int16_t x;
    if (sends_every_dot) {
        SEND_ROW(band);
        return;
    }
    band->left = right;
    band->right = 0;
    for (x = 0; x < right; x = (int16_t)(x + 8)) {
        uint8_t differences = band->dots[x >> 3] ^ old_dots[x >> 3];
        int16_t first = x;
        int16_t end;
        if (differences == 0)
            continue;
        for (; !(differences & 0x80); differences = (uint8_t)(differences << 1))
            ++first;
        for (end = first; differences != 0; differences = (uint8_t)(differences << 1))
            ++end;
        if (band->right != 0 && first - band->right >= SHORTEST_SKIP) {
            SEND_ROW(band);
            band->left = right;
        }
        mark_changed(band, first, band->y, end, (int16_t)(band->y + 1));
    }
    x = band->right;
    if (x != 0)
        SEND_ROW(band);
    band->left = left;
    band->right = right;
#if HAS_BUDGET
    if (x == 0 && writes_left != 0xFFFF)
        writes_left = (uint16_t)(writes_left + WRITES_OF_ROW(band));
#endif
}

#include "band.h"

/* Nothing has changed at first. */
void open_band(struct band *band, const uint8_t *box)
{
    band->box = box;
    band->box_x = (int16_t)flash_word(box);
    band->box_y = (int16_t)flash_word(box + 2);
    band->left = band->box_width = (int16_t)flash_word(box + 4);
    band->top = band->box_height = (int16_t)flash_word(box + 6);
    band->right = band->bottom = 0;
    band->y = -1;
}

/* The area grows to whole bytes of the controller where the box allows, since those are the quickest to send.
 */
void mark_changed(struct band *band, int16_t left, int16_t top, int16_t right, int16_t bottom)
{
    if (left >= right || top >= bottom || right <= 0)
        return;
#if IS_DIRECT
    if (left > 0)
        left = (int16_t)(left - (int16_t)((uint16_t)(band->box_x + left) % CELL_WIDTH));
    right = (int16_t)(right + CELL_WIDTH - 1 - (int16_t)((uint16_t)(band->box_x + right - 1) % CELL_WIDTH));
#endif
    if (left < band->left)
        band->left = left < 0 ? 0 : left;
    if (top < band->top)
        band->top = top < 0 ? 0 : top;
    if (right > band->right)
        band->right = right < band->box_width ? right : band->box_width;
    if (bottom > band->bottom)
        band->bottom = bottom < band->box_height ? bottom : band->box_height;
}

/* Moves to the next row that has changed, with no ink in it yet. It gives 0 after the last. */
uint8_t next_row(struct band *band)
{
    uint8_t index;
    for (index = 0; index < BAND_BYTES; ++index)
        band->dots[index] = 0;
#if IS_INTERACTIVE
    if (band->y < 0)
        choose_rows(band);
#endif
    band->y = (int16_t)(band->y < band->top ? band->top : band->y + 1);
#if HAS_BUDGET
    return band->y < band->bottom && band->left < band->right && affords_row(band);
#else
    return band->y < band->bottom && band->left < band->right;
#endif
}

void add_ink(struct band *band, int16_t x, int16_t count)
{
    for (; count > 0 && x < band->right; --count, ++x) {
        if (x >= band->left)
            band->dots[x >> 3] |= (uint8_t)(0x80 >> (x & 7));
    }
}

/* It has every bit set while a part of an interface is drawn in reverse. */
uint8_t reversing_bits;

/* Turns the ink of the row into the dots of the graphic layer. */
void mix_ink(struct band *band)
{
    const uint8_t row_bytes = (uint8_t)((band->box_width + 7) >> 3);
    const uint8_t *const bare = band->box + 8;
    const uint8_t *const inked =
        bare + 1 + (FLASH_BYTE(bare) == THESE_DOTS ? row_bytes * band->box_height : 0);
#if HAS_DRAWN_GAUGE
    /* A needle changes few bytes of a wide box. */
    const uint8_t end = (uint8_t)((band->right + 7) >> 3);
    uint8_t index = (uint8_t)(band->left >> 3);
#else
    const uint8_t end = row_bytes;
    uint8_t index = 0;
#endif
    int16_t at = (int16_t)(1 + row_bytes * band->y + index);
    for (; index < end; ++index, ++at) {
        const uint8_t without =
            (uint8_t)(FLASH_BYTE(bare) == THESE_DOTS ? FLASH_BYTE(bare + at) : -FLASH_BYTE(bare));
        const uint8_t with =
            (uint8_t)(FLASH_BYTE(inked) == THESE_DOTS ? FLASH_BYTE(inked + at) : -FLASH_BYTE(inked));
        band->dots[index] = (uint8_t)((band->dots[index] & with) | (~band->dots[index] & without));
#if HAS_REVERSING
        band->dots[index] ^= reversing_bits;
#endif
    }
}

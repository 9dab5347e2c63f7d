/* The graphics of a strip: the ground of its screen, and the parts that lie in it. */
#include "composed.h"

/* The parts draw into this. While it is null they draw nothing, and only note what has changed. */
struct strip *open_strip;

/* A header under 0x80 is followed by that many bytes. Any other stands for one byte more than its low five
 * bits: 0x80 for the byte after it, 0xA0 for zeros, 0xC0 for those of the row above, and 0xE0 for those two
 * before. */
void unpack_ground(struct strip *strip, const uint8_t *ground)
{
    const uint8_t across = (uint8_t)((GLASS_WIDTH + 8 * STRIP_BYTES - 1) / (8 * STRIP_BYTES));
    const uint16_t number =
        (uint16_t)((uint16_t)strip->y / STRIP_ROWS * across + (uint16_t)strip->x / (8u * MOST_STRIP_BYTES));
    const uint8_t *packet = table_numbered(RUNS_TABLE) + flash_word(ground + GROUND_STRIPS + 2 * number);
    uint8_t *dots = strip->dots;
    while (dots != strip->dots + STRIP_ROWS * STRIP_BYTES) {
        const uint8_t header = FLASH_BYTE(packet++);
        uint8_t count = (uint8_t)(header < 0x80 ? header : (header & 0x1F) + 1);
        const uint8_t repeated = (header & 0xE0) == 0x80 ? FLASH_BYTE(packet++) : 0;
        for (; count != 0; --count, ++dots)
            *dots = header < 0x80   ? FLASH_BYTE(packet++)
                    : header < 0xC0 ? repeated
                    : header < 0xE0 ? *(dots - STRIP_BYTES)
                                    : *(dots - 2);
    }
}

/* Clears some of the eight dots from x on, and then flips some. They may begin up to seven dots before the
 * row. */
void paint_dots(uint8_t *row, int16_t x, uint8_t cleared, uint8_t flipped)
{
    const uint8_t next = (uint8_t)((uint16_t)(x + 8) >> 3);
    const uint8_t weight = (uint8_t)(0x80 >> (x & 7));
    const uint16_t wide_cleared = (uint16_t)((uint16_t)cleared * weight * 2u);
    const uint16_t wide_flipped = (uint16_t)((uint16_t)flipped * weight * 2u);
    if (next != 0)
        row[next - 1] = (uint8_t)((row[next - 1] & ~(wide_cleared >> 8)) ^ wide_flipped >> 8);
    if (next < STRIP_BYTES)
        row[next] = (uint8_t)((row[next] & ~wide_cleared) ^ wide_flipped);
}

static int16_t within(int16_t place, int16_t size)
{
    return place < 0 ? 0 : place < size ? place : size;
}

/* A band calls this when its field has said what has changed. */
void choose_rows(struct band *band)
{
    const struct strip *const strip = open_strip;
    if (strip) {
        band->left = within((int16_t)(strip->left - band->box_x), band->box_width);
        band->top = within((int16_t)(strip->top - band->box_y), band->box_height);
        band->right = within((int16_t)(strip->right - band->box_x), band->box_width);
        band->bottom = within((int16_t)(strip->bottom - band->box_y), band->box_height);
        return;
    }
    if (draws_whole)
        damage_box(band->box);
    else
        add_damage((int16_t)(band->box_x + band->left), (int16_t)(band->box_y + band->top),
                   (int16_t)(band->box_x + band->right), (int16_t)(band->box_y + band->bottom));
    band->bottom = 0;
}

void send_band(const struct band *band)
{
    uint8_t *const row = ROW_OF_STRIP(open_strip, band->box_y + band->y);
    const uint8_t last = (uint8_t)((uint16_t)(band->right - 1) >> 3);
    uint8_t index = (uint8_t)((uint16_t)band->left >> 3);
    uint8_t mask = (uint8_t)(0xFF >> (band->left & 7));
    int16_t x = (int16_t)(band->box_x - open_strip->x + 8 * index);
    for (; index <= last; ++index, x = (int16_t)(x + 8), mask = 0xFF) {
        if (index == last)
            mask &= (uint8_t)(0xFF << (-band->right & 7));
        paint_dots(row, x, mask, band->dots[index] & mask);
    }
}

static uint8_t touches(const struct strip *strip, const uint8_t *box)
{
    const int16_t x = (int16_t)flash_word(box);
    const int16_t y = (int16_t)flash_word(box + 2);
    return y < strip->bottom && x < strip->right && y + (int16_t)flash_word(box + 6) > strip->top &&
           x + (int16_t)flash_word(box + 4) > strip->left;
}

static void compose_part(const uint8_t *part)
{
    const uint8_t kind = KIND_OF(part) & FIRST_SLOT_KIND;
    if (kind != FIRST_DRAWN_KIND || !(STATE_OF(part) & IS_WANTED))
        return;
#if HAS_REVERSING
    reversing_bits = (STATE_OF(part) & IS_REVERSED) && KIND_OF(part) != DRAWN_REVERSAL ? 0xFF : 0;
#endif
#if HAS_COVERS
    if (IS_COVER(part)) {
        draw_cover(TABLE_OF(part, 0), 1);
        return;
    }
#endif
    if (touches(open_strip, TABLE_OF(part, 1)))
        draw_part(part);
}

void compose_parts(struct strip *strip)
{
    uint8_t index;
    open_strip = strip;
    draws_whole = 0;
    for (index = 0; index <= TOP_LAYER; ++index) {
        const uint8_t *part;
        USE_LAYER(index);
        for (part = table_of_screen(SCREEN_PARTS); part && FLASH_BYTE(part + PART_SIZE) != 0;
             part = PART_AFTER(part))
            compose_part(part);
    }
    open_strip = 0;
}

static uint8_t mirrored_byte(uint8_t byte)
{
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((byte & 0x33) << 2 | (byte >> 2 & 0x33));
    return (uint8_t)((byte & 0x55) << 1 | (byte >> 1 & 0x55));
}

/* Gives the strip its dots and its place on glass that is upside down. */
void turn_strip(struct strip *strip)
{
    const int16_t left = strip->left;
    const int16_t top = strip->top;
    uint8_t *early = strip->dots;
    uint8_t *late = strip->dots + STRIP_ROWS * STRIP_BYTES;
    while (early != late) {
        const uint8_t byte = mirrored_byte(*early);
        *early++ = mirrored_byte(*--late);
        *late = byte;
    }
    strip->x = (int16_t)(GLASS_WIDTH - 8 * STRIP_BYTES - strip->x);
    strip->y = (int16_t)(GLASS_HEIGHT - STRIP_ROWS - strip->y);
    strip->left = (int16_t)(GLASS_WIDTH - strip->right);
    strip->top = (int16_t)(GLASS_HEIGHT - strip->bottom);
    strip->right = (int16_t)(GLASS_WIDTH - left);
    strip->bottom = (int16_t)(GLASS_HEIGHT - top);
}

/* Gauges, and the bars that are more than a filled length. Each has its record and its box. */
#include "drawn_parts.h"

#if IS_COMPOSED
static void mark_needle(struct band *band, const struct dial *face, const struct hand *pointer)
{
    const int16_t reach = (int16_t)(face->half_width + 1);
    const int16_t x = (int16_t)(face->x + pointer->sides[0].x + pointer->sides[0].across);
    const int16_t y = (int16_t)(face->y + pointer->sides[0].y + pointer->sides[0].down);
    mark_changed(band, (int16_t)(face->x - reach), (int16_t)(face->y - reach), (int16_t)(face->x + reach + 1),
                 (int16_t)(face->y + reach + 1));
    mark_changed(band, (int16_t)(x < face->x ? x - 1 : face->x), (int16_t)(y < face->y ? y - 1 : face->y),
                 (int16_t)(x < face->x ? face->x + 1 : x + 2), (int16_t)(y < face->y ? face->y + 1 : y + 2));
}
#endif

/* It remembers its angle. One that is not known has no needle. */
void draw_gauge(const uint8_t *part)
{
    const uint8_t *const field = TABLE_OF(part, 0);
    const int32_t value = value_of_part(part);
    const uint16_t angle = value == UNKNOWN_VALUE ? NO_ANGLE
                                                  : STEPS_IN_RANGE(flash_word(field + GAUGE_SWEEP),
                                                                   field + INSTRUMENT_RANGE, value);
    const uint16_t old_angle = exchange_word(MEMORY_OF(field), angle);
#if IS_DIRECT
    uint8_t old_dots[BAND_BYTES];
#endif
    struct hand pointer;
    struct hand old_pointer;
    struct dial face;
    struct band band;
    open_band(&band, TABLE_OF(part, 1));
    if (angle != old_angle)
        mark_changed(&band, 0, 0, band.box_width, band.box_height);
    if (!HAS_WORK(band))
        return;
    face.x = (int16_t)flash_word(field + GAUGE_X);
    face.y = (int16_t)flash_word(field + GAUGE_Y);
    face.start = flash_word(field + GAUGE_START);
    face.radius = FLASH_BYTE(field + GAUGE_RADIUS);
    face.inner_radius = FLASH_BYTE(field + GAUGE_INNER_RADIUS);
    face.half_width = FLASH_BYTE(field + GAUGE_HALF_WIDTH);
    set_hand(&pointer, &face, angle);
#if IS_COMPOSED
    if (!open_strip && face.inner_radius == 0) {
        set_hand(&old_pointer, &face, old_angle);
        open_band(&band, TABLE_OF(part, 1));
        mark_needle(&band, &face, &pointer);
        mark_needle(&band, &face, &old_pointer);
    }
    while (next_row(&band)) {
        ink_hand(band.dots, band.box_width, band.y, &face, &pointer);
        SEND_ROW(&band);
    }
#else
    set_hand(&old_pointer, &face, old_angle);
    while (next_row(&band)) {
        uint8_t index;
        for (index = 0; 8 * index < band.box_width; ++index)
            old_dots[index] = 0;
        ink_hand(old_dots, band.box_width, band.y, &face, &old_pointer);
        ink_hand(band.dots, band.box_width, band.y, &face, &pointer);
        send_differences(&band, old_dots);
    }
#endif
}

/* The part remembers the dots that it fills, which count from the left or the top. */
static void draw_span(const uint8_t *part, const struct span *dots, uint8_t is_upright)
{
    uint8_t *const memory = MEMORY_OF(TABLE_OF(part, 0));
    const int16_t old_start = (int16_t)exchange_word(memory, (uint16_t)dots->start);
    const int16_t old_end = (int16_t)exchange_word(memory + 2, (uint16_t)dots->end);
    const int16_t first = dots->start == old_start ? (dots->end < old_end ? dots->end : old_end)
                                                   : (dots->start < old_start ? dots->start : old_start);
    const int16_t end = dots->end == old_end ? (dots->start > old_start ? dots->start : old_start)
                                             : (dots->end > old_end ? dots->end : old_end);
    struct band band;
    open_band(&band, TABLE_OF(part, 1));
    if (is_upright)
        mark_changed(&band, 0, first, band.box_width, end);
    else
        mark_changed(&band, first, 0, end, band.box_height);
    while (next_row(&band)) {
        if (!is_upright)
            add_ink(&band, dots->start, (int16_t)(dots->end - dots->start));
        else if (band.y >= dots->start && band.y < dots->end)
            add_ink(&band, 0, band.box_width);
        SEND_ROW(&band);
    }
}

void draw_slider(const uint8_t *part)
{
    const uint8_t *const field = TABLE_OF(part, 0);
    const uint8_t direction = FLASH_BYTE(field + SLIDER_WAY);
    const uint16_t length = flash_word(TABLE_OF(part, 1) + (direction == SLIDES_RIGHT ? 4 : 6));
    const uint16_t steps = flash_word(field + SLIDER_STEPS);
    const int32_t value = value_of_part(part);
    const uint16_t reached = STEPS_IN_RANGE(steps, field + INSTRUMENT_RANGE, value);
    struct span dots = {0, 0};
    if (value != UNKNOWN_VALUE && flash_word(field + SLIDER_THUMB) != 0) {
        dots.start = (int16_t)reached;
        dots.end = (int16_t)(reached + flash_word(field + SLIDER_THUMB));
    } else if (value != UNKNOWN_VALUE) {
        find_slider(&dots, length, steps, flash_word(field + SLIDER_ORIGIN), reached);
    }
    if (direction == SLIDES_UP) {
        const int16_t top = (int16_t)(length - dots.end);
        dots.end = (int16_t)(length - dots.start);
        dots.start = top;
    }
    draw_span(part, &dots, direction != SLIDES_RIGHT);
}

/* A level that has no more entries than lines has no thumb. */
void draw_menu_thumb(const uint8_t *part)
{
    const uint16_t length = flash_word(TABLE_OF(part, 1) + 6);
    struct span dots = {0, 0};
    struct level open;
    uint8_t rows;
    open_level(&open);
    rows = FLASH_BYTE(open.menu + MENU_ROWS);
    if (open.count > rows) {
        const uint16_t thumb = thumb_length(length, rows, open.count);
        dots.start = (int16_t)bar_steps((uint16_t)(length - thumb), 0, (int32_t)open.count - rows, open.top);
        dots.end = (int16_t)(dots.start + (int16_t)thumb);
    }
    draw_span(part, &dots, 1);
}

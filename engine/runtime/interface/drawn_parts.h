/* This is what the files that draw parts share. */
#pragma once

#include "../drawn_fields.h"
#include "../instruments.h"
#include "interface.h"

/* A part's state has these bits. Any more memory of its own follows that byte. */
#define IS_WANTED 1
#define IS_DRAWN 2
#define IS_REVERSED 4

#define STATE_OF(part) field_memory[flash_word((part) + PART_MEMORY)]

#define TABLE_OF(part, index) table_at((part) + PART_TABLES + 2 * (index))

#define KIND_OF(part) FLASH_BYTE((part) + PART_KIND)

#define IS_COVER(part)                                                                                       \
    (KIND_OF(part) == DRAWN_COVER || KIND_OF(part) == DRAWN_MENU_BAR || KIND_OF(part) == DRAWN_REVERSAL)

/* drawn_parts.c */
extern uint8_t draws_whole;
extern uint8_t is_cut_off;
extern uint8_t is_spoilt;
void draw_cover(const uint8_t *box, uint8_t is_inked);
void draw_part(const uint8_t *part);

/* direct_bands.c */
void send_differences(struct band *band, const uint8_t *old_dots);

#if IS_COMPOSED
extern struct strip *open_strip;
#endif

#if IS_COMPOSED
#define HAS_WORK(band) (draws_whole || open_strip || (band).left < (band).right)
#else
#define HAS_WORK(band) (draws_whole || is_cut_off || (band).left < (band).right)
#endif

/* lettered_parts.c */
void open_lettered_band(struct band *band, const uint8_t *part);
void draw_phrase(const uint8_t *part);
void draw_long_text(const uint8_t *part);
void draw_menu_line(const uint8_t *part);

/* series.c */
uint16_t open_series(struct series *trace, const uint8_t *reference);

/* instrument_parts.c */
void draw_gauge(const uint8_t *part);
void draw_slider(const uint8_t *part);
void draw_menu_thumb(const uint8_t *part);

/* charts.c */
void draw_chart(const uint8_t *part);
void draw_chart_limit(const uint8_t *part);
void draw_spark(const uint8_t *part);

/* areas.c */
void draw_area(const uint8_t *part);

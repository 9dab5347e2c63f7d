/* A controller that has only a bitmap takes whole bytes, which several things may share, and cannot be read.
 * So what changes is first noted as damage. Each damaged strip is then put together from the ground, the
 * parts and the text that lie in it, and the driver sends it. There is no frame buffer.
 */
#pragma once

#include "../interface/drawn_parts.h"
#include "layout.h"

/* Only the dots between its four edges are right. All six numbers are places on the glass. */
struct strip
{
    int16_t x;
    int16_t y;
    int16_t left;
    int16_t top;
    int16_t right;
    int16_t bottom;
    uint8_t dots[STRIP_ROOM]; /* The left dot of each byte is in bit 7. */
};

#define ROW_OF_STRIP(strip, row) ((strip)->dots + ((row) - (strip)->y) * STRIP_BYTES)

#if HAS_WIDE_GLASS
#define COORDINATE uint16_t
#define DOT_COUNT int32_t
#else
#define COORDINATE uint8_t
#define DOT_COUNT int16_t
#endif

/* This is a damaged part of the glass. */
struct patch
{
    COORDINATE left;
    COORDINATE top;
    COORDINATE right;
    COORDINATE bottom;
};

#define PATCH_ROOM 4

/* damage.c */
extern struct patch patches[PATCH_ROOM];
extern uint8_t patch_count;
void drop_patch(uint8_t index);
void add_damage(int16_t left, int16_t top, int16_t right, int16_t bottom);
void damage_box(const uint8_t *box);

/* strips.c */
void unpack_ground(struct strip *strip, const uint8_t *ground);
void paint_dots(uint8_t *row, int16_t x, uint8_t cleared, uint8_t flipped);
void compose_parts(struct strip *strip);
void turn_strip(struct strip *strip);

/* cells.c */
void damage_cells(uint8_t left, uint8_t top, uint8_t right, uint8_t bottom);
void mark_cells(void);
void compose_cells(struct strip *strip);

/* A burst has a spare byte, for the control byte of I2C, and then up to so many that are sent. Together they
 * fit the buffer of Arduino's Wire library. */
#define BURST_BYTES 31

/* bus.c */
void write_burst(uint8_t is_data, uint8_t *burst, uint8_t count);
void write_commands(uint8_t count, uint8_t first, uint8_t second, uint8_t third);
void send_start_up(void);
void send_columns(const struct strip *strip, int16_t left, int16_t right);

/* The driver has these, and start_display. */
void send_strip(const struct strip *strip);
void switch_on(void);
void set_contrast(uint8_t level);

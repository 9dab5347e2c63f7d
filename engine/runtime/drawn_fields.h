/* An interface draws its fields with the same functions as a setter. These are the places where it steps in.
 */
#pragma once

#include "driver.h"

#if HAS_COVERED_DOTS
#define SEND_ROW(band) (mix_ink(band), send_uncovered(band))
#else
#define SEND_ROW(band) (mix_ink(band), send_band(band))
#endif

#if IS_INTERACTIVE
#define FORMAT_FIELD format_part
#else
#define FORMAT_FIELD format_number
#endif

void send_uncovered(struct band *band);
void format_part(uint8_t *symbols, uint8_t length, uint8_t decimals, uint8_t style, int32_t value);

void draw_bar(int32_t value, const uint8_t *field, const uint8_t *box);
void draw_vertical_bar(int32_t value, const uint8_t *field, const uint8_t *box);
void draw_choice(int32_t value, const uint8_t *field, const uint8_t *box, const uint8_t *pictures);
void draw_number(int32_t value, const uint8_t *field, const uint8_t *box, const uint8_t *font,
                 const uint8_t *places);

/* What the elements ask of a controller family. Each file in drivers/ defines these, or those that its family
 * has a use for, and an export takes one of those files. For a controller that has only a bitmap, the files
 * in composed/ define them, and ask less of the driver.
 *
 * Calls may nest six deep, counting the firmware's own call and the port function, to suit a PIC16's stack.
 * Elements call these from the second level, and that is why drivers have macros where functions would be
 * usual.
 */
#pragma once

#include "band.h"

void start_display(void);
const uint8_t *play_table(const uint8_t *records);
const uint8_t *play(const uint8_t *record);
void forget_place(void);
void put_cell(uint16_t x, uint8_t y, uint8_t code);
void load_glyph(uint8_t slot, const uint8_t *rows);
void load_glyph_from_ram(uint8_t slot, const uint8_t *rows);
void restore_cursor(uint8_t place);
void send_band(const struct band *band);

/* An interface asks for these too. It draws a screen between the first two. A cursor's style is 0 for none.
 * It has bit 1 for a line and bit 0 for blinking, and its height less one in the high four bits. */
void begin_screen(void);
void reveal_screen(uint8_t mode);
void show_cursor(uint8_t display, uint8_t x, uint8_t y, uint8_t style);
void return_cursor(uint8_t x, uint8_t y);
void put_attribute(uint8_t x, uint8_t y, uint8_t code);

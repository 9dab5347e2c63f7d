/* An export defines these names for its own project, in place of this file. The values here let the runtime
 * be compiled by itself: for the lint, and for the studio, which hosts it to play any project.
 *
 * A flag is 1 or 0, and may stand only in `#if FLAG`, which the export resolves. One that begins with HAS_ or
 * IS_ is 0 unless the export sets it. The studio has them all on, and looks up each setting as it runs.
 */
#pragma once

#include <stdint.h>

#ifndef IS_HOSTED
#define IS_HOSTED 0
#define SETTING(name, usual) (usual)
extern const uint8_t *const ui_tables[];
#endif

/* A controller that has only a bitmap gets it from the files in composed/, and any other is drawn on
 * directly. */
#ifndef IS_COMPOSED
#define IS_COMPOSED 0
#endif
#define IS_DIRECT (!IS_COMPOSED)

/* Every family has these. */
#define COLUMNS SETTING(COLUMNS, 40)
#define ROWS SETTING(ROWS, 4)
#define CELL_WIDTH SETTING(CELL_WIDTH, 6)
#define CELL_HEIGHT SETTING(CELL_HEIGHT, 8)
#define HAS_SCALES 1 /* Some drawn field enlarges its glyphs. */

/* Buffers have these sizes, which here are enough for any project. */
#define LONGEST_NUMBER 81   /* This counts the symbols of the project's longest number. */
#define MEMORY_BYTES 0xFFFF /* The fields that show at once remember this much. */
#define BAND_BYTES 128      /* The widest drawn field has this many bytes in a row of dots. */
#define VALUE_ROOM 0xFFFF
#define TEXT_ROOM 0xFFFF
#define EDITED_ROOM 65 /* This is one more than the characters of the longest text that is edited. */
#define PHRASE_ROOM 255
#define MENU_ROOM 2000
#define DEPTH_ROOM 8
#define WAY_ROOM 2000
#define COLUMN_ROOM 256
#define ROW_ROOM 64
#define CELL_ROOM 16384
#define POOL_ROOM 255
#define SAMPLE_ROOM 0xFFFF
#define SERIES_ROOM 256
#define TRACE_ROOM 2
#define LEVEL_ROOM 255
#define AREA_ROOM 256

/* An interface has these. */
#define FIRST_SCREEN SETTING(FIRST_SCREEN, 3) /* The tables before this one are the variables. */
#define SCREEN_TOTAL SETTING(SCREEN_TOTAL, 2)
#define SHAPES_TABLE SETTING(SHAPES_TABLE, 6)
#define RUNS_TABLE SETTING(RUNS_TABLE, 7)
#define LIVE_TOP SETTING(LIVE_TOP, 0) /* Text changes only in these rows. */
#define LIVE_ROWS SETTING(LIVE_ROWS, 4)
#define POPUP_MEMORY SETTING(POPUP_MEMORY, 16)
#define SAVED_BYTES SETTING(SAVED_BYTES, 16)
#define SAVED_VERSION SETTING(SAVED_VERSION, 1)
#define TICK_WRITES SETTING(TICK_WRITES, 100)
#define TRANSLATED_TABLES SETTING(TRANSLATED_TABLES, 2)
#define LANGUAGE_PLACE SETTING(LANGUAGE_PLACE, 1) /* The language is kept at this index of the values. */

/* Its family gives these, with the most writes that each kind of step takes. */
#define CHIP_COUNT SETTING(CHIP_COUNT, 1)
#define GROUND_HAS_DOTS SETTING(GROUND_HAS_DOTS, 1)
#define REVERSE_ATTRIBUTE SETTING(REVERSE_ATTRIBUTE, 5)
#define CELL_WRITES SETTING(CELL_WRITES, 5)
#define GLYPH_WRITES SETTING(GLYPH_WRITES, 19)
#define BAND_WRITES SETTING(BAND_WRITES, 44) /* These are beside one for each whole byte. */
#define REVEAL_WRITES SETTING(REVEAL_WRITES, 15)

/* A composed display has these. What is sent begins and ends at multiples of the steps. */
#define GLASS_WIDTH SETTING(GLASS_WIDTH, 128)
#define GLASS_HEIGHT SETTING(GLASS_HEIGHT, 64)
#define COLUMN_STEP SETTING(COLUMN_STEP, 1)
#define ROW_STEP SETTING(ROW_STEP, 8)
#define STRIP_BYTES SETTING(STRIP_BYTES, 16)
#define STRIP_ROOM 128
#define FIRST_COLUMN SETTING(FIRST_COLUMN, 0)
#define MOST_CONTRAST SETTING(MOST_CONTRAST, 63)
#define UPSIDE_DOWN SETTING(UPSIDE_DOWN, 1)
#define TEXT_ON_CELLS SETTING(TEXT_ON_CELLS, 1)
#define I2C_ADDRESS 0x3C
#define WRITE_US SETTING(WRITE_US, 53)
#define HAS_TURNED_GLASS 1
#define HAS_WIDE_GLASS 1
#define IS_PACED 1
#define IS_ON_CALLBACK 0
#define IS_ON_I2C 0
#define IS_ON_SPI 0
#define IS_ON_SERIAL 0

/* These say what an interface uses. */
#define IS_INTERACTIVE 1
#define HAS_ACTIONS 1
#define HAS_ARRAYS 1
#define HAS_ASSIGNMENTS 1
#define HAS_ATTRIBUTE_ROWS 1
#define HAS_BARS 1
#define HAS_BLINKING 1
#define HAS_BUDGET IS_DIRECT
#define HAS_CELLS 1
#define HAS_CELL_BAR 1
#define HAS_CELL_BIG_NUMBER 1
#define HAS_CELL_CHOICE 1
#define HAS_CELL_LOOP 1
#define HAS_CELL_MENU 1
#define HAS_CELL_NUMBER 1
#define HAS_CELL_SCROLLED_TEXT 1
#define HAS_CELL_TEXT 1
#define HAS_CELL_VERTICAL_BAR 1
#define HAS_CHANGING_LEVELS 1
#define HAS_CLOCKS 1
#define HAS_CONVERSIONS 1
#define HAS_COVERED_DOTS IS_DIRECT
#define HAS_COVERS 1
#define HAS_CURSORS 1
#define HAS_CYCLES 1
#define HAS_DRAWN_AREA 1
#define HAS_DRAWN_BAR 1
#define HAS_DRAWN_BAR_END 1
#define HAS_DRAWN_CHART 1
#define HAS_DRAWN_CHART_LIMIT 1
#define HAS_DRAWN_DIGITS 1
#define HAS_DRAWN_GAUGE 1
#define HAS_DRAWN_GLYPH 1
#define HAS_DRAWN_LONG_TEXT 1
#define HAS_DRAWN_MENU_BAR 1
#define HAS_DRAWN_MENU_LINE 1
#define HAS_DRAWN_MENU_THUMB 1
#define HAS_DRAWN_OPTION 1
#define HAS_DRAWN_PARTS 1
#define HAS_DRAWN_PHRASE 1
#define HAS_DRAWN_PICTURE 1
#define HAS_DRAWN_REVERSAL 1
#define HAS_DRAWN_SLIDER 1
#define HAS_DRAWN_SPARK 1
#define HAS_DRAWN_VERTICAL_BAR 1
#define HAS_EDITABLE_PARTS 1
#define HAS_EDITORS 1
#define HAS_ENTRY_RULES 1
#define HAS_FITTED_RANGES 1
#define HAS_FRAMES 1
#define HAS_GROUNDS 1
#define HAS_HIDING_PARTS 1
#define HAS_IDLE_TIME 1
#define HAS_KEYS 1
#define HAS_LABELS 1
#define HAS_LANGUAGES 1
#define HAS_LISTS 1
#define HAS_LIVE_ROWS 1
#define HAS_LONG_EDITORS 1
#define HAS_MANY_SCREENS 1
#define HAS_MASTERS 1
#define HAS_MENUS 1
#define HAS_OWN_VARIABLES 1
#define HAS_PAGING 1
#define HAS_POPUPS 1
#define HAS_REVERSING 1
#define HAS_SAVED_VARIABLES 1
#define HAS_SERIES 1
#define HAS_SETTINGS 1
#define HAS_SHAPES 1
#define HAS_SHARED_RUNS 1
#define HAS_SLOT_PARTS 1
#define HAS_SWEEPS 1
#define HAS_TEXTS 1
#define HAS_TEXTS_ON_CELLS 1
#define HAS_TEXT_EDITORS 1
#define HAS_TIMEOUTS 1
#define HAS_TIMES 1
#define HAS_TIME_EDITORS 1
#define HAS_WAKING 1
#define HAS_WIDE_UNITS 1

/* The firmware supplies these. */
void ui_port_command(uint8_t byte);
void ui_port_data(uint8_t byte);
void ui_port_delay_us(uint16_t us);
uint8_t ui_port_status(void);
void ui_port_select(uint8_t chips);
void ui_port_band(uint16_t x, uint16_t y, uint16_t width, uint8_t height, const uint8_t *dots,
                  uint8_t stride);

/* It supplies these for an interface. In an export, each of the types is an enum. */
typedef uint16_t ui_action;
typedef uint16_t ui_variable;
typedef uint16_t ui_list;
typedef uint16_t ui_area;
void ui_on_action(ui_action action);
void ui_on_change(ui_variable variable);
void ui_on_pick(ui_list list, uint16_t index);
uint16_t ui_list_count(ui_list list);
const char *ui_list_item(ui_list list, uint16_t index);
void ui_on_draw(ui_area area, int16_t row);

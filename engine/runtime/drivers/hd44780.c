/* The HD44780's driver. It never reads, so it waits out every execution time. */
#include "../driver.h"

/* An export gives its own values for these. The times are for the slow end of the oscillator's range. */
#define FOUR_WIRES (!IS_HOSTED)
#define TWO_CHIPS 1
#define IS_SPLIT 1
#define RESETS 1
#define HAS_GLYPHS (!IS_HOSTED)
#define MANY_GLYPHS 1
#define CLEAR_US SETTING(CLEAR_US, 2160)
#define RESET_US SETTING(RESET_US, 4500)
#define FUNCTION_SET SETTING(FUNCTION_SET, 0x28)
#define SPLIT_COLUMN SETTING(SPLIT_COLUMN, 8)
#define ROW_STARTS 0x00, 0x40, 0x80, 0xC0
extern const uint8_t ui_all_glyphs[];

/* A screen is a list of records. Each begins with the instruction that it stands for. */
#define TEXT(address, count) (0x80 | (address)), (count) /* That many codes follow. */
#if HAS_GLYPHS
#if MANY_GLYPHS
#define GLYPHS(code, index, count) (0x40 | (code) << 3 | ((count)-1)), TWO_BYTES(index)
#else
#define GLYPHS(code, index, count) (0x40 | (code) << 3 | ((count)-1)), (index)
#endif
#endif
#if TWO_CHIPS
#define SELECT(chips) (chips)
#endif
#define DISPLAY_ON 0x0C
#define UNDERLINE 0x02
#define BLINK 0x01
#define END 0x00

static void write_command(uint8_t byte)
{
#if FOUR_WIRES
    ui_port_command((uint8_t)(byte >> 4));
    ui_port_command((uint8_t)(byte & 0x0F));
#else
    ui_port_command(byte);
#endif
    ui_port_delay_us(WRITE_US);
}

static void write_data(uint8_t byte)
{
#if FOUR_WIRES
    ui_port_data((uint8_t)(byte >> 4));
    ui_port_data((uint8_t)(byte & 0x0F));
#else
    ui_port_data(byte);
#endif
    ui_port_delay_us(WRITE_US);
}

static void write_from_flash(const uint8_t *bytes, uint8_t count)
{
    for (; count != 0; --count)
        write_data(FLASH_BYTE(bytes++));
}

void start_display(void)
{
#if RESETS
    uint8_t attempt;
#if TWO_CHIPS
    ui_port_select(3);
#endif
    ui_port_delay_us(50000);

    /* Three times "8 wires" gets there from either width and either nibble phase. */
    for (attempt = 0; attempt < 3; ++attempt) {
#if FOUR_WIRES
        ui_port_command(0x03);
#else
        ui_port_command(0x30);
#endif
        ui_port_delay_us(RESET_US);
    }
#if FOUR_WIRES
    ui_port_command(0x02); /* 4 wires */
    ui_port_delay_us(WRITE_US);
#endif
    write_command(FUNCTION_SET); /* wires, lines and font */
#else
    /* The library has reset the controller, and set its wires, lines and font. */
#endif
    write_command(0x08); /* display off */
    write_command(0x01); /* clear */
    ui_port_delay_us(CLEAR_US);
    write_command(0x06); /* write from left to right */
}

/* Returns what follows the records. */
const uint8_t *play_table(const uint8_t *records)
{
    uint8_t instruction;
    while ((instruction = FLASH_BYTE(records++)) != END) {
        const uint8_t *bytes = records + 1;
        uint8_t count = 0;
#if TWO_CHIPS
        if (instruction <= SELECT(3)) {
            ui_port_select(instruction);
            continue;
        }
#endif
        if (instruction & 0x80) {
            count = FLASH_BYTE(records);
            records = bytes + count;
#if HAS_GLYPHS
        } else if (instruction & 0x40) {
            uint16_t glyph = FLASH_BYTE(records++);
#if MANY_GLYPHS
            glyph = (uint16_t)(glyph | (uint16_t)FLASH_BYTE(records++) << 8);
#endif
            bytes = ui_all_glyphs + glyph * CELL_HEIGHT;
            count = (uint8_t)(((instruction & 7) + 1) * CELL_HEIGHT);
            instruction &= 0xF8;
#endif
        }
        write_command(instruction);
        write_from_flash(bytes, count);
    }
    return records;
}

const uint8_t *play(const uint8_t *record)
{
    return play_table(record);
}

/* This is where the next code would go. A place is an address, with bit 7 set for a second controller. */
#define NOWHERE 0xFF
static uint8_t next_place;

/* Each element calls this before it writes, since the firmware may have sent commands of its own. */
void forget_place(void)
{
    next_place = NOWHERE;
}

static void move_to(uint8_t place)
{
    if (place == next_place)
        return;
#if TWO_CHIPS
    ui_port_select((place & 0x80) ? 2 : 1);
#endif
    write_command((uint8_t)(0x80 | place));
    next_place = place;
}

#if IS_HOSTED
#define ROW_START(y) ITEM_OF_SETTING(ROW_STARTS, y)
#else
static const uint8_t row_starts[] IN_FLASH = {ROW_STARTS};
#define ROW_START(y) FLASH_BYTE(row_starts + (y))
#endif

#if IS_SPLIT
/* The right half is the controller's second line. */
#define PLACE_OF(x, y) ((uint8_t)(ROW_START(y) + ((x) >= SPLIT_COLUMN ? (x)-SPLIT_COLUMN + 0x40 : (x))))
#else
#define PLACE_OF(x, y) ((uint8_t)(ROW_START(y) + (x)))
#endif

void put_cell(uint16_t x, uint8_t y, uint8_t code)
{
    if (x >= COLUMNS || y >= ROWS)
        return;
    move_to(PLACE_OF(x, y));
    write_data(code);
    ++next_place;
}

/* A slot is a glyph's code, with bit 7 set for a second controller. Later data is for the glass again. */
#if TWO_CHIPS
#define OPEN_SLOT(slot)                                                                                      \
    (ui_port_select(((slot)&0x80) ? 2 : 1), write_command((uint8_t)(0x40 | ((slot)&7) << 3)))
#else
#define OPEN_SLOT(slot) write_command((uint8_t)(0x40 | ((slot)&7) << 3))
#endif
#define CLOSE_SLOT(slot) (forget_place(), move_to((uint8_t)((slot)&0x80)))

void load_glyph(uint8_t slot, const uint8_t *rows)
{
    OPEN_SLOT(slot);
    write_from_flash(rows, CELL_HEIGHT);
    CLOSE_SLOT(slot);
}

void load_glyph_from_ram(uint8_t slot, const uint8_t *rows)
{
    uint8_t row;
    OPEN_SLOT(slot);
    for (row = 0; row < CELL_HEIGHT; ++row)
        write_data(rows[row]);
    CLOSE_SLOT(slot);
}

/* The cursor shows where the next code would go, so it must return if anything has been written. */
void restore_cursor(uint8_t place)
{
    if (next_place != NOWHERE)
        move_to(place);
}

void return_cursor(uint8_t x, uint8_t y)
{
    restore_cursor(PLACE_OF(x, y));
}

void begin_screen(void)
{
    /* There is one page. */
}

void reveal_screen(uint8_t mode)
{
    (void)mode; /* There is one mode. */
}

void show_cursor(uint8_t display, uint8_t x, uint8_t y, uint8_t style)
{
#if TWO_CHIPS
    ui_port_select(3);
    write_command(display);
    forget_place();
    if (style == 0)
        return;
#endif
    if (style != 0)
        move_to(PLACE_OF(x, y));
    write_command((uint8_t)(display | (style & (UNDERLINE | BLINK))));
}

#if IS_HOSTED
/* The studio has every part of the runtime, also those that no project for this family reaches. */
void send_band(const struct band *band)
{
    (void)band;
}

void put_attribute(uint8_t x, uint8_t y, uint8_t code)
{
    (void)x, (void)y, (void)code;
}
#endif

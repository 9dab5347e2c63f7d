/* The T6963C's driver. It reads the status before every write, as the datasheet asks. */
#include "../driver.h"

/* An export gives its own values for these. */
#define TWO_PAGES 1
#define TEXT_HOME SETTING(TEXT_HOME, 0x0000u)
#define TEXT_STRIDE SETTING(TEXT_STRIDE, 40u)
#define GRAPHIC_HOME SETTING(GRAPHIC_HOME, 0x0400u)
#define GRAPHIC_STRIDE SETTING(GRAPHIC_STRIDE, 40u)
#define GLYPH_HOME SETTING(GLYPH_HOME, 0x1800u)
#define PAGE_BYTES SETTING(PAGE_BYTES, 0x2000u)
#define RING_BYTES SETTING(RING_BYTES, 40)
#define RING_ROOM 256

/* These are bits of the status. */
#define READY 0x03
#define READY_FOR_AUTO_WRITE 0x08

#define SET_CURSOR 0x21
#define SET_OFFSET 0x22
#define SET_POINTER 0x24
#define SET_TEXT_HOME 0x40
#define SET_TEXT_STRIDE 0x41
#define SET_GRAPHIC_HOME 0x42
#define SET_GRAPHIC_STRIDE 0x43
#define DISPLAY_OFF 0x90
#define SET_CURSOR_HEIGHT 0xA0
#define AUTO_WRITE 0xB0
#define AUTO_RESET 0xB2
#define WRITE_AND_INCREMENT 0xC0
#define SET_OR_CLEAR_BIT 0xF0

/* A screen is a list of records. Each begins with the command that it stands for.
 * Packets follow a block, up to a header of 0. A header of 1 to 125 is followed by that many bytes. The next
 * two are for interfaces. Any other is one of the last four here, and stands for one byte more than its low
 * five bits.
 */
#define BLOCK(address) SET_POINTER, TWO_BYTES(address)
#define CURSOR(column, row) SET_CURSOR, (column), (row)
#if TWO_PAGES
#define TURN_PAGE 0x01
#endif
#define END 0x00
#define SHARED_RUN 0x7E    /* A word follows, which is a place in the table of packets that blocks share. */
#define SKIP 0x7F          /* A count of bytes follows, which stay as they are. */
#define LIKE_THE_NEXT 0x80 /* That byte follows the header. */
#define ZEROS 0xA0
#define LIKE_THE_ROW_ABOVE 0xC0
#define LIKE_TWO_BEFORE 0xE0

#if TWO_PAGES
/* This is where the page that is written to begins. A screen is drawn on the one that is out of sight. */
static uint16_t page;
#define ON_PAGE(address) ((uint16_t)(page + (address)))
#else
#define ON_PAGE(address) ((uint16_t)(address))
#endif

/* A display that has not answered for this long is not waited for again, until it does. */
#define MOST_POLLS 1000
static uint16_t failed_polls;

/* Writes a byte once the status has the `ready` bits. */
static void write_when(uint8_t ready, uint8_t is_command, uint8_t byte)
{
    for (;; ++failed_polls) {
        if ((ui_port_status() & ready) == ready) {
            failed_polls = 0;
            break;
        }
        if (failed_polls == MOST_POLLS)
            break;
        ui_port_delay_us(1);
    }
    if (is_command)
        ui_port_command(byte);
    else
        ui_port_data(byte);
}

/* These are macros, like MOVE_TO and SET_HOMES, so that calls nest no more than six deep. */
#define WRITE_COMMAND(byte) write_when(READY, 1, byte)
#define WRITE_ARGUMENT(byte) write_when(READY, 0, byte)
#define WRITE_IN_AUTO_MODE(byte) write_when(READY_FOR_AUTO_WRITE, 0, byte)
#define LEAVE_AUTO_MODE() write_when(READY_FOR_AUTO_WRITE, 1, AUTO_RESET)

static void set_register(uint8_t command, uint16_t value)
{
    WRITE_ARGUMENT((uint8_t)value);
    WRITE_ARGUMENT((uint8_t)(value >> 8));
    WRITE_COMMAND(command);
}

#define MOVE_TO(address) set_register(SET_POINTER, ON_PAGE(address))
#define SET_HOMES()                                                                                          \
    (set_register(SET_TEXT_HOME, ON_PAGE(TEXT_HOME)), set_register(SET_GRAPHIC_HOME, ON_PAGE(GRAPHIC_HOME)), \
     set_register(SET_OFFSET, ON_PAGE(GLYPH_HOME) >> 11))

void start_display(void)
{
    ui_port_delay_us(10000);
    WRITE_COMMAND(AUTO_RESET); /* A reset may have come in the middle of an auto write. */
    WRITE_COMMAND(DISPLAY_OFF);
#if TWO_PAGES
    page = PAGE_BYTES;
#endif
    SET_HOMES();
    set_register(SET_TEXT_STRIDE, TEXT_STRIDE);
    set_register(SET_GRAPHIC_STRIDE, GRAPHIC_STRIDE);
}

/* The block begins with its address. */
static const uint8_t *unpack(const uint8_t *block)
{
    const uint8_t *packet = block + 2;
    uint8_t row[RING_ROOM]; /* This ring holds the latest bytes. */
    uint8_t column = 0;
    uint8_t header;
#if HAS_SHARED_RUNS
    const uint8_t *after_run = 0;
#endif
#if HAS_MASTERS
    uint16_t address = flash_word(block);
#endif
    WRITE_COMMAND(AUTO_WRITE);
    while ((header = FLASH_BYTE(packet++)) != 0) {
        const uint8_t kind = (uint8_t)(header < 0x80 ? 0 : header & 0xE0);
        uint8_t count = (uint8_t)(header < 0x80 ? header : (header & 0x1F) + 1);
#if HAS_SHARED_RUNS
        /* A run ends with the same header. */
        if (header == SHARED_RUN) {
            block = packet + 2;
            packet = after_run ? after_run : FLASH_POINTER(ui_tables + RUNS_TABLE) + flash_word(packet);
            after_run = after_run ? 0 : block;
            continue;
        }
#endif
#if HAS_MASTERS
        address = (uint16_t)(address + (header == SKIP ? FLASH_BYTE(packet) : count));
        if (header == SKIP) {
            column = (uint8_t)((column + FLASH_BYTE(packet++)) % RING_BYTES);
            LEAVE_AUTO_MODE();
            MOVE_TO(address);
            WRITE_COMMAND(AUTO_WRITE);
            continue;
        }
#endif
        for (; count != 0; --count) {
            if (kind == ZEROS)
                row[column] = 0;
            else if (kind == LIKE_TWO_BEFORE)
                row[column] = row[column >= 2 ? column - 2 : column + RING_BYTES - 2];
            else if (kind != LIKE_THE_ROW_ABOVE)
                row[column] = FLASH_BYTE(packet);
            if (kind == 0)
                ++packet;
            WRITE_IN_AUTO_MODE(row[column]);
            if (++column == RING_BYTES)
                column = 0;
        }
        if (kind == LIKE_THE_NEXT)
            ++packet;
    }
    LEAVE_AUTO_MODE();
    return packet;
}

/* Returns what follows the records. */
const uint8_t *play(const uint8_t *record)
{
    uint8_t command;
    while ((command = FLASH_BYTE(record++)) != END) {
        if (command & 0x80) {
            WRITE_COMMAND(command);
#if TWO_PAGES
        } else if (command == TURN_PAGE) {
            SET_HOMES();
#endif
        } else if (command == SET_POINTER) {
            MOVE_TO(flash_word(record));
            record = unpack(record);
        } else {
            set_register(command, flash_word(record));
            record += 2;
        }
    }
    return record;
}

void begin_screen(void)
{
#if TWO_PAGES
    page ^= PAGE_BYTES;
#endif
}

const uint8_t *play_table(const uint8_t *records)
{
    begin_screen();
    return play(records);
}

void reveal_screen(uint8_t mode)
{
#if TWO_PAGES
    SET_HOMES();
#endif
    WRITE_COMMAND(mode);
}

void show_cursor(uint8_t display, uint8_t x, uint8_t y, uint8_t style)
{
    if (style != 0) {
        set_register(SET_CURSOR, (uint16_t)((uint16_t)y << 8 | x));
        WRITE_COMMAND((uint8_t)(SET_CURSOR_HEIGHT | style >> 4));
        display = (uint8_t)(display | 2 | (style & 1));
    }
    WRITE_COMMAND(display);
}

/* The cursor has a register of its own, which writing does not move. */
void return_cursor(uint8_t x, uint8_t y)
{
    (void)x;
    (void)y;
}

static void write_byte(uint8_t byte)
{
    WRITE_ARGUMENT(byte);
    WRITE_COMMAND(WRITE_AND_INCREMENT);
}

/* This is the cell that the next byte would go to. */
#define NOWHERE 0xFFFF
static uint16_t next_place;

/* Each element calls this before it writes cells, since anything may have moved the pointer. */
void forget_place(void)
{
    next_place = NOWHERE;
}

void put_cell(uint16_t x, uint8_t y, uint8_t code)
{
    const uint16_t place = (uint16_t)((uint16_t)y * TEXT_STRIDE + x);
    if (x >= COLUMNS || y >= ROWS)
        return;
    if (place != next_place)
        MOVE_TO(TEXT_HOME + place);
    write_byte(code);
    next_place = (uint16_t)(place + 1);
}

/* Those of a row are put in order, from its first. */
void put_attribute(uint8_t x, uint8_t y, uint8_t code)
{
    if (x == 0)
        MOVE_TO(GRAPHIC_HOME + (uint16_t)y * GRAPHIC_STRIDE);
    write_byte(code);
    forget_place();
}

/* A slot is a glyph's code. */
void load_glyph(uint8_t slot, const uint8_t *rows)
{
    uint8_t row;
    MOVE_TO(GLYPH_HOME + slot * 8u);
    for (row = 0; row < CELL_HEIGHT; ++row)
        write_byte(FLASH_BYTE(rows + row));
    forget_place();
}

void load_glyph_from_ram(uint8_t slot, const uint8_t *rows)
{
    uint8_t row;
    MOVE_TO(GLYPH_HOME + slot * 8u);
    for (row = 0; row < CELL_HEIGHT; ++row)
        write_byte(rows[row]);
    forget_place();
}

/* Whole bytes go as one run. Of a byte that the box shares with its surroundings, only its own dots are
 * written. */
void send_band(const struct band *band)
{
    const uint16_t x = (uint16_t)(band->box_x + band->left);
    const uint16_t address =
        (uint16_t)(GRAPHIC_HOME + (uint16_t)(band->box_y + band->y) * GRAPHIC_STRIDE + x / CELL_WIDTH);
    const uint8_t *dots = band->dots + (band->left >> 3);
    uint16_t count = (uint16_t)(band->right - band->left);
    uint8_t mask = (uint8_t)(0x80 >> (band->left & 7));
    uint8_t bit = (uint8_t)(CELL_WIDTH - x % CELL_WIDTH);
    uint8_t is_in_run = 0;
    MOVE_TO(address);
    for (; count != 0; bit = CELL_WIDTH) {
        const uint8_t is_whole = bit == CELL_WIDTH && count >= CELL_WIDTH;
        uint8_t byte = 0;
        for (; bit != 0 && count != 0; --count) {
            byte = (uint8_t)(byte << 1 | ((*dots & mask) != 0));
            --bit;
            if (!is_whole)
                WRITE_COMMAND((uint8_t)(SET_OR_CLEAR_BIT | (byte & 1) << 3 | bit));
            mask >>= 1;
            if (mask == 0) {
                mask = 0x80;
                ++dots;
            }
        }
        if (is_whole) {
            if (!is_in_run)
                WRITE_COMMAND(AUTO_WRITE);
            is_in_run = 1;
            WRITE_IN_AUTO_MODE(byte);
            if (count < CELL_WIDTH)
                LEAVE_AUTO_MODE();
        } else if (count != 0) {
            MOVE_TO(address + 1);
        }
    }
}

/* Firmware for a PC: it makes the calls in tour.inc, and prints its bus as a trace. */
#include "ui.h"

#include <stdio.h>

#ifdef FOUR_WIRES
#define WIDTH "4"
#else
#define WIDTH ""
#endif

void ui_port_command(uint8_t byte)
{
    printf("cmd" WIDTH " %X\n", byte);
}

void ui_port_data(uint8_t byte)
{
    printf("data" WIDTH " %X\n", byte);
}

void ui_port_delay_us(uint16_t us)
{
    printf("wait %u\n", us);
}

void ui_port_select(uint8_t chips)
{
    printf("select %s\n", chips == 4 ? "3" : chips == 3 ? "both" : chips == 2 ? "2" : "1");
}

static void print_bytes(const uint8_t *bytes, int count)
{
    while (count-- > 0)
        printf(" %X", *bytes++);
    puts("");
}

void ui_port_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count)
{
    printf("%s %X", count <= 32 ? "i2c" : "too long", address);
    print_bytes(bytes, count);
}

void ui_port_spi_write(uint8_t is_data, const uint8_t *bytes, uint8_t count)
{
    printf(is_data ? "data" : "cmd");
    print_bytes(bytes, count);
}

void ui_port_serial_write(const uint8_t *bytes, uint8_t count)
{
    printf("serial");
    print_bytes(bytes, count);
}

/* The emulator of the module "bitmap" takes a row and a byte's column, and then the dots. */
void ui_port_band(uint16_t x, uint16_t y, uint16_t width, uint8_t height, const uint8_t *dots, uint8_t stride)
{
    for (; height > 0; --height, ++y, dots += stride) {
        printf("cmd %X %X %X\ndata", y >> 8, y & 0xFF, x / 8);
        print_bytes(dots, (width + 7) / 8);
    }
}

void ui_port_flush(void) {}

/* Every other poll finds the display ready, and only that one lets time pass, so a write that does not wait
 * for its turn is lost in the emulator. */
uint8_t ui_port_status(void)
{
#ifdef SILENT_DISPLAY
    return 0;
#else
    static int ready = 1;
    ready = !ready;
    if (ready)
        puts("wait 20");
    return ready ? 0x2B : 0x20;
#endif
}

static void arrived(void)
{
    puts("# arrived");
}

/* This has what an interface asks of its firmware. */
#ifdef SESSION
#include "session.inc"
#endif

int main(void)
{
    ui_init();
#include "tour.inc"
    return 0;
}

/* The KS0108's driver. It selects one chip at a time, since some modules cannot select all. */
#include "../composed/composed.h"

#define CHIP_COLUMNS 64

#define ALL_CHIPS ((1u << (GLASS_WIDTH + CHIP_COLUMNS - 1) / CHIP_COLUMNS) - 1)

void start_display(void)
{
    uint8_t chip;
    for (chip = 1; chip & ALL_CHIPS; chip = (uint8_t)(chip << 1)) {
        ui_port_select(chip);
        send_start_up();
    }
}

void send_strip(const struct strip *strip)
{
    uint8_t left = (uint8_t)strip->left;
    while (left < strip->right) {
        const uint8_t next_chip = (uint8_t)((left | (CHIP_COLUMNS - 1)) + 1);
        ui_port_select((uint8_t)(1 << left / CHIP_COLUMNS));
        write_commands(2, (uint8_t)(0xB8 | (uint8_t)strip->y / STRIP_ROWS),
                       (uint8_t)(0x40 | left % CHIP_COLUMNS), 0);
        send_columns(strip, left, next_chip < strip->right ? next_chip : strip->right);
        left = next_chip;
    }
}

void switch_on(void)
{
    uint8_t chip;
    for (chip = 1; chip & ALL_CHIPS; chip = (uint8_t)(chip << 1)) {
        ui_port_select(chip);
        write_commands(1, 0x3F, 0, 0);
    }
}

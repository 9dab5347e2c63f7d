/* The PCD8544's driver. It leaves the chip in its basic set of commands. */
#include "../composed/composed.h"

void start_display(void)
{
    send_start_up();
}

void send_strip(const struct strip *strip)
{
    write_commands(2, (uint8_t)(0x40 | (uint8_t)strip->y / STRIP_ROWS), (uint8_t)(0x80 | strip->left), 0);
    send_columns(strip, strip->left, strip->right);
}

void switch_on(void)
{
    write_commands(1, 0x0C, 0, 0);
}

void set_contrast(uint8_t level)
{
    write_commands(3, 0x21, (uint8_t)(0x80 | (level < MOST_CONTRAST ? level : MOST_CONTRAST)), 0x20);
}

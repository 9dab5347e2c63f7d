/* The ST7920's driver. It leaves the chip in its extended set of commands, and uses its graphics alone. */
#include "../composed/composed.h"

void start_display(void)
{
    send_start_up();
}

/* The lower half of the glass goes on from the right end of the upper one. */
void send_strip(const struct strip *strip)
{
    const uint8_t count = (uint8_t)((uint8_t)(strip->right - strip->left) / 8);
    uint8_t burst[1 + MOST_STRIP_BYTES];
    uint8_t y;
    uint8_t index;
    for (y = (uint8_t)strip->top; y < strip->bottom; ++y) {
        const uint8_t *const dots = ROW_OF_STRIP(strip, y) + (uint8_t)(strip->left - strip->x) / 8;
        write_commands(2, (uint8_t)(0x80 | y % 32),
                       (uint8_t)(0x80 | (uint16_t)(strip->left + (y < 32 ? 0 : GLASS_WIDTH)) / 16), 0);
        for (index = 0; index < count; ++index)
            burst[1 + index] = dots[index];
        write_burst(1, burst, count);
    }
}

void switch_on(void)
{
    write_commands(1, 0x36, 0, 0);
}

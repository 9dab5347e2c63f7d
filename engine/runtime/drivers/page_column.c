/* The driver of the SSD1306, the SH1106, the ST7565 and the ST7567, which address a page and a column alike.
 */
#include "../composed/composed.h"

void start_display(void)
{
    send_start_up();
}

void send_strip(const struct strip *strip)
{
    const uint8_t column = (uint8_t)(FIRST_COLUMN + strip->left);
    write_commands(3, (uint8_t)(0xB0 | (uint8_t)strip->y / STRIP_ROWS), (uint8_t)(0x10 | column >> 4),
                   column & 0x0F);
    send_columns(strip, strip->left, strip->right);
}

void switch_on(void)
{
    write_commands(1, 0xAF, 0, 0);
}

void set_contrast(uint8_t level)
{
    write_commands(2, 0x81, (uint8_t)(level < MOST_CONTRAST ? level : MOST_CONTRAST), 0);
}

/* How the drivers of composed displays reach their controllers. An export keeps the bus that it is made for.
 */
#include "composed.h"

void write_burst(uint8_t is_data, uint8_t *burst, uint8_t count)
{
#if IS_ON_I2C
    burst[0] = is_data ? 0x40 : 0x00;
    ui_port_i2c_write(I2C_ADDRESS, burst, (uint8_t)(count + 1));
#else
#if IS_ON_SPI
    ui_port_spi_write(is_data, burst + 1, count);
#else
    while (count-- != 0) {
        const uint8_t byte = *++burst;
#if IS_ON_SERIAL
        uint8_t framed[3]; /* Each byte has its own sync byte, as the datasheet shows it. */
        framed[0] = is_data ? 0xFA : 0xF8;
        framed[1] = byte & 0xF0;
        framed[2] = (uint8_t)(byte << 4);
        ui_port_serial_write(framed, 3);
#else
        if (is_data)
            ui_port_data(byte);
        else
            ui_port_command(byte);
#endif
#if IS_PACED
        ui_port_delay_us((uint16_t)WRITE_US);
#endif
    }
#endif
#endif
}

void write_commands(uint8_t count, uint8_t first, uint8_t second, uint8_t third)
{
    uint8_t burst[4];
    burst[1] = first;
    burst[2] = second;
    burst[3] = third;
    write_burst(0, burst, count);
}

/* Each step of the start-up has milliseconds to wait, a count, and that many commands. The last has none. */
void send_start_up(void)
{
    const uint8_t *step = table_numbered(RUNS_TABLE);
    uint8_t burst[1 + BURST_BYTES];
    uint8_t count;
    uint8_t index;
    for (;;) {
        ui_port_delay_us((uint16_t)(FLASH_BYTE(step++) * 1000u));
        if ((count = FLASH_BYTE(step++)) == 0)
            return;
        for (index = 1; index <= count; ++index)
            burst[index] = FLASH_BYTE(step++);
        write_burst(0, burst, count);
    }
}

/* Sends a byte for each column, with its top dot in bit 0. */
void send_columns(const struct strip *strip, int16_t left, int16_t right)
{
    const uint8_t *top = strip->dots + (uint8_t)(left - strip->x) / 8;
    uint8_t mask = (uint8_t)(0x80 >> ((left - strip->x) & 7));
    uint8_t remaining = (uint8_t)(right - left);
    uint8_t burst[1 + BURST_BYTES];
    uint8_t count = 0;
    while (remaining-- != 0) {
        const uint8_t *dots = top;
        uint8_t column = 0;
        uint8_t bit;
        for (bit = 1; bit != 0; bit = (uint8_t)(bit << 1), dots += STRIP_BYTES) {
            if (*dots & mask)
                column |= bit;
        }
        burst[++count] = column;
        if (count == BURST_BYTES || remaining == 0) {
            write_burst(1, burst, count);
            count = 0;
        }
        mask >>= 1;
        if (mask == 0) {
            mask = 0x80;
            ++top;
        }
    }
}

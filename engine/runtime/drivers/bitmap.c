/* The driver of any display that the firmware has its own way to. That starts it and switches it on. */
#include "../composed/composed.h"

void start_display(void) {}

void send_strip(const struct strip *strip)
{
    ui_port_band((uint16_t)strip->left, (uint16_t)strip->top, (uint16_t)(strip->right - strip->left),
                 (uint8_t)(strip->bottom - strip->top),
                 ROW_OF_STRIP(strip, strip->top) + (uint8_t)(strip->left - strip->x) / 8,
                 (uint8_t)STRIP_BYTES);
}

void switch_on(void) {}

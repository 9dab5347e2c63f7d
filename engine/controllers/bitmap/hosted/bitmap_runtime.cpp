#include "engine/controllers/bitmap/hosted/bitmap_runtime.h"

#define IS_COMPOSED 1
#define LCD_DRIVER "engine/runtime/drivers/bitmap.c"
#include "engine/play/hosted_runtime.inc"

namespace {

/// The studio's firmware passes each row of a band on to the frame buffer of a FrameBufferModule.
void ui_port_band(uint16_t x, uint16_t y, uint16_t width, uint8_t height, const uint8_t *dots, uint8_t stride)
{
    for (int row = y; row < y + height; ++row, dots += stride) {
        ui_port_command(uint8_t(row >> 8));
        ui_port_command(uint8_t(row));
        ui_port_command(uint8_t(x / 8));
        for (int index = 0; 8 * index < width; ++index)
            ui_port_data(dots[index]);
    }
}

} // namespace

const lcd::HostedRuntime &lcd::bitmapRuntime()
{
    return hosted;
}

#include "engine/controllers/st7920/hosted/st7920_runtime.h"

#define IS_COMPOSED 1
#define LCD_DRIVER "engine/runtime/drivers/st7920.c"
#include "engine/play/hosted_runtime.inc"

const lcd::HostedRuntime &lcd::st7920Runtime()
{
    return hosted;
}

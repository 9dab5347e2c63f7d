#include "engine/controllers/ks0108/hosted/ks0108_runtime.h"

#define IS_COMPOSED 1
#define LCD_DRIVER "engine/runtime/drivers/ks0108.c"
#include "engine/play/hosted_runtime.inc"

const lcd::HostedRuntime &lcd::ks0108Runtime()
{
    return hosted;
}

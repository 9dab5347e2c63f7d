#include "engine/controllers/pcd8544/hosted/pcd8544_runtime.h"

#define IS_COMPOSED 1
#define LCD_DRIVER "engine/runtime/drivers/pcd8544.c"
#include "engine/play/hosted_runtime.inc"

const lcd::HostedRuntime &lcd::pcd8544Runtime()
{
    return hosted;
}

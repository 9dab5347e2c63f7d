#include "engine/bitmapped/hosted/page_column_runtime.h"

#define IS_COMPOSED 1
#define LCD_DRIVER "engine/runtime/drivers/page_column.c"
#include "engine/play/hosted_runtime.inc"

const lcd::HostedRuntime &lcd::pageColumnRuntime()
{
    return hosted;
}

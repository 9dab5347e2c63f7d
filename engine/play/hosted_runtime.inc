// Compiles the runtime, with the driver that LCD_DRIVER names, and defines `hosted`. Each family includes this
// once, in a file of its own. The unnamed namespace keeps the families' copies apart.

#include "engine/play/hosted_runtime.h"
#include "engine/runtime/instruments.h"
#include "engine/runtime/looks.h"

namespace {

lcd::RuntimeHost *runtime_host;

#define IS_HOSTED 1
#define SETTING(name, usual) runtime_host->setting(#name)
#define ITEM_OF_SETTING(name, index) runtime_host->setting(#name, index)
#define ui_tables runtime_host->tables()

#include LCD_DRIVER

#include "engine/runtime/band.c"
#include "engine/runtime/characters.c"
#include "engine/runtime/drawn_fields.c"
#include "engine/runtime/flash.c"
#include "engine/runtime/glyphs.c"
#include "engine/runtime/interface/areas.c"
#include "engine/runtime/interface/charts.c"
#include "engine/runtime/interface/drawn_parts.c"
#include "engine/runtime/interface/editors.c"
#include "engine/runtime/interface/instrument_parts.c"
#include "engine/runtime/interface/languages.c"
#include "engine/runtime/interface/layers.c"
#include "engine/runtime/interface/lettered_parts.c"
#include "engine/runtime/interface/menus.c"
#include "engine/runtime/interface/navigation.c"
#include "engine/runtime/interface/phrases.c"
#include "engine/runtime/interface/rows.c"
#include "engine/runtime/interface/series.c"
#include "engine/runtime/interface/values.c"
#include "engine/runtime/memory.c"

#if IS_COMPOSED
#include "engine/runtime/composed/bus.c"
#include "engine/runtime/composed/cells.c"
#include "engine/runtime/composed/damage.c"
#include "engine/runtime/composed/refresh.c"
#include "engine/runtime/composed/strips.c"
#else
#include "engine/runtime/interface/direct_bands.c"
#include "engine/runtime/interface/paging.c"
#include "engine/runtime/interface/refresh.c"
#endif

void ui_port_command(uint8_t byte)
{
    runtime_host->write(false, byte);
}

void ui_port_data(uint8_t byte)
{
    runtime_host->write(true, byte);
}

void ui_port_delay_us(uint16_t us)
{
    runtime_host->wait(us);
}

uint8_t ui_port_status()
{
    return runtime_host->readStatus();
}

void ui_port_select(uint8_t chips)
{
    runtime_host->select(chips);
}

void ui_on_action(ui_action action)
{
    runtime_host->onAction(action);
}

void ui_on_change(ui_variable variable)
{
    runtime_host->onChange(variable, changed_member);
}

void ui_on_pick(ui_list list, uint16_t index)
{
    runtime_host->onPick(list, index);
}

uint16_t ui_list_count(ui_list list)
{
    return uint16_t(runtime_host->listCount(list));
}

const char *ui_list_item(ui_list list, uint16_t index)
{
    return runtime_host->listItem(list, index);
}

void ui_on_draw(ui_area area, int16_t /*row*/)
{
    runtime_host->onDraw(area);
}

/// Firmware has these as zeros from its start, and here another project may have left them.
void startAnew()
{
    awaits_reveal = is_refreshing = is_cursor_stale = 0;
    wake_ms = language_offset = 0;
    editor.screen = nullptr;
    glass_screens[1] = nullptr;
    cursor_styles[0] = cursor_styles[1] = 0;
    start_interface();
}

int32_t millisecondsUntilChange()
{
    if (way_length == 0)
        return -1;
    if (is_stale || is_refreshing)
        return 0;
    const uint8_t *const timeout = has_timed_out ? nullptr : table_at(layer_screens[TOP_LAYER] + SCREEN_TIMEOUT);
    const int32_t untilTimeout = timeout ? flash_long(timeout) - int32_t(idle_ms) : -1;
    return wake_ms != 0 && (!timeout || wake_ms < untilTimeout) ? wake_ms : untilTimeout;
}

const lcd::HostedRuntime hosted{&runtime_host, startAnew, show_screen, go_to, go_back, press_key, pass_time, set_value,
                                set_text, text_of, push_sample, open_series, redraw_area, ink_box, ink_line, ink_text,
                                kept_values, current_screen, millisecondsUntilChange};

} // namespace

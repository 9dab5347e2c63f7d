/* The language is a variable. Once it has changed, the same screens are shown from that language's tables. */
#include "interface.h"

/* This is added to the number of a translated table. */
uint16_t language_offset;

static const uint8_t *screen_in_language(const uint8_t *screen, uint16_t offset)
{
    uint16_t number = (uint16_t)FIRST_SCREEN;
    if (!screen)
        return 0;
    while (table_numbered(number) != screen)
        ++number;
    return FLASH_POINTER(ui_tables + number + offset);
}

/* A menu's entries are the same in every language, but the list of a screen's parts may not be. */
static void find_edited_part(void)
{
#if HAS_POPUPS
    const uint8_t *part = table_at(editor.screen + SCREEN_PARTS);
#else
    const uint8_t *part = table_at(layer_screens[0] + SCREEN_PARTS);
#endif
    uint8_t number = editor.part_number;
    while (!(FLASH_BYTE(part + PART_KIND) & CAN_BE_EDITED) || --number != 0)
        part = PART_AFTER(part);
    editor.owner = part;
    editor.view = table_at(part + PART_VIEW);
}

/* The way back, the places in menus and an edit in progress all stay as they are. */
void follow_language(void)
{
    const uint16_t offset = (uint16_t)((uint8_t)kept_values[LANGUAGE_PLACE] * TRANSLATED_TABLES);
    if (offset == language_offset)
        return;
    layer_screens[0] = screen_in_language(layer_screens[0], offset);
#if HAS_POPUPS
    layer_screens[1] = screen_in_language(layer_screens[1], offset);
#if HAS_EDITORS
    editor.screen = screen_in_language(editor.screen, offset);
#endif
#endif
    language_offset = offset;
#if HAS_EDITABLE_PARTS
    if (editor.owner && editor.is_part)
        find_edited_part();
#endif
    forget_glass();
    is_stale = 1;
}

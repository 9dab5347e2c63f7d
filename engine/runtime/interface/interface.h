/* An interface is a state, which keys, time and the firmware change, and a refresh, which sends the glass
 * what differs from that state. This declares what its files share.
 */
#pragma once

#include "../driver.h"
#include "../looks.h"
#include "../memory.h"
#include "tables.h"

#define UNKNOWN_VALUE (-2147483647L - 1)

#if HAS_WIDE_UNITS
#define UNIT uint16_t
#else
#define UNIT uint8_t
#endif

#if HAS_LISTS
#define ENTRY_INDEX uint16_t
#else
#define ENTRY_INDEX uint8_t
#endif

#if HAS_MANY_SCREENS
#define SCREEN_INDEX uint16_t
#else
#define SCREEN_INDEX uint8_t
#endif

/* values.c */
extern int32_t kept_values[VALUE_ROOM];
extern uint8_t is_stale;
extern uint8_t is_unsaved;
extern uint16_t changed_member;

#define VALUE_OF(reference) kept_values[flash_word((reference) + REFERENCE_PLACE)]

const uint8_t *table_numbered(uint16_t number);
const uint8_t *table_at(const uint8_t *address);
int32_t within_limits(const uint8_t *variable, int32_t value);
int32_t moved_value(const uint8_t *variable, int32_t value, uint32_t amount, uint8_t is_up);
void set_value(const uint8_t *variable, uint16_t place, int32_t value);
char *text_of(const uint8_t *variable, uint16_t place);
void set_text(const uint8_t *variable, uint16_t place, const char *text);
void reset_variable(const uint8_t *variable);
void announce_change(const uint8_t *reference);
uint8_t holds(const uint8_t *condition);
uint8_t obeys(const uint8_t *rules, uint8_t rule, uint8_t without_it);

/* languages.c */
extern uint16_t language_offset;

void follow_language(void);

/* series.c */
void push_sample(const uint8_t *variable, uint16_t place, int32_t value);
void clear_samples(const uint8_t *variable, uint16_t place);

/* areas.c */
void redraw_area(uint16_t area);
void ink_box(int16_t x, int16_t y, int16_t width, int16_t height, uint8_t inverts);
void ink_line(int16_t x, int16_t y, int16_t to_x, int16_t to_y);
void ink_text(int16_t x, int16_t y, const char *text);

/* saving.c */
void save_values(uint8_t *block);
uint8_t load_values(const uint8_t *block);

/* layers.c */
extern const uint8_t *layer_screens[2];
extern uint8_t layer;
extern uint32_t layer_clocks[2];
extern uint32_t idle_ms;
extern uint16_t wake_ms;
extern uint8_t cursor_columns[2];
extern uint8_t cursor_rows[2];
extern uint8_t cursor_styles[2];
extern uint8_t is_cursor_stale;

/* The plain screen is layer 0, and the pop-up over it is layer 1. Most functions work on the current layer.
 */
#if HAS_POPUPS
#define LAYER layer
#define TOP_LAYER (layer_screens[1] != 0)
#define USE_LAYER(index) (layer = (index))
#else
#define LAYER 0
#define TOP_LAYER 0
#define USE_LAYER(index) ((void)0)
#endif

#define BASE_HAS(flag) (FLASH_BYTE(layer_screens[0] + SCREEN_FLAGS) & (flag))

#if HAS_MASTERS
#define PART_AFTER(part) part_after(part)
#else
#define PART_AFTER(part) ((part) + FLASH_BYTE((part) + PART_SIZE))
#endif

const uint8_t *part_after(const uint8_t *part);
const uint8_t *table_of_screen(uint8_t which);
void wake_after(uint16_t milliseconds);
uint16_t step_at(uint32_t time_ms, uint16_t step_ms, uint16_t count);
uint16_t step_of_part(const uint8_t *part, uint16_t step_ms, uint16_t count);
uint8_t is_part_shown(const uint8_t *part);
uint16_t frame_after(uint16_t shown);
uint8_t shares_master(const uint8_t *shown, const uint8_t *screen);
void set_cursor(uint8_t x, uint8_t y, uint8_t style);

/* editors.c */

/* One value at a time is edited. Its owner is the part or the entry that shows it, and null otherwise. */
struct edit
{
    const uint8_t *owner;
    const uint8_t *view;
    int32_t value;
    uint8_t position; /* This is a part of a time, or a character of a text. */
    uint8_t repeats;
#if HAS_POPUPS
    const uint8_t *screen;
#endif
#if HAS_EDITABLE_PARTS
    uint8_t following_part; /* The search for another field goes on here. It is 0 if this one is the last. */
    uint8_t is_part;
#if HAS_LANGUAGES
    uint8_t part_number; /* It counts the editable parts from 1. */
#endif
#endif
#if HAS_TEXT_EDITORS
    uint16_t characters[EDITED_ROOM]; /* The first 0 ends them. */
#endif
};

extern struct edit editor;

#if HAS_POPUPS
#define EDITED_OWNER (editor.screen == layer_screens[layer] ? editor.owner : 0)
#else
#define EDITED_OWNER editor.owner
#endif

#if HAS_EDITABLE_PARTS
#define IS_EDITING_ENTRY (EDITED_OWNER && !editor.is_part)
#else
#define IS_EDITING_ENTRY (EDITED_OWNER != 0)
#endif

void begin_edit(const uint8_t *owner, const uint8_t *view);
uint8_t begin_edit_of_part(uint8_t first, uint8_t goes_on);
uint8_t give_key_to_editor(uint8_t key, uint8_t is_repeat);

/* phrases.c */

/* A phrase is a text while it is put together. */
struct phrase
{
    const uint8_t *marks;
    uint8_t length;
    UNIT units[PHRASE_ROOM];
};

extern uint8_t blanked_digits;

void add_mark(struct phrase *words, uint8_t mark);
void add_string(struct phrase *words, const uint8_t *string);
const uint8_t *string_with_index(const uint8_t *strings, uint8_t index);
void add_text(struct phrase *words, const char *text);
void add_value(struct phrase *words, const uint8_t *view, const uint8_t *owner);
void phrase_of_part(struct phrase *words, const uint8_t *part, const uint8_t *marks);
int32_t value_of_part(const uint8_t *part);

/* menus.c */

/* This is the level of a menu that is open. Positions count the entries that are not hidden. */
struct level
{
    const uint8_t *menu;
    const uint8_t *entries; /* For a list, this is its record. */
    struct menu_state *state;
    ENTRY_INDEX count;
    ENTRY_INDEX position;
    ENTRY_INDEX top;
    ENTRY_INDEX index; /* The entry that was found last has this index, among all of them. */
#if HAS_LISTS
    uint8_t is_list;
#endif
};

/* For each level down to the one that is open, a menu keeps its selected entry and its first line. */
struct menu_state
{
    uint8_t depth;
    ENTRY_INDEX selected[DEPTH_ROOM];
    ENTRY_INDEX tops[DEPTH_ROOM];
};

/* This is one line of a menu. Its phrase has the text, and then the value. */
struct line
{
    struct phrase words;
    uint8_t text_length;
    uint8_t hint; /* This is a mark. */
    uint8_t is_selected;
    uint8_t is_edited;
};

void reset_menu(const uint8_t *screen);
uint8_t open_level(struct level *open);
uint8_t leave_submenu(void);
const uint8_t *give_key_to_menu(uint8_t key);
void make_line(struct line *made, struct level *open, uint8_t row);

/* navigation.c */
extern uint8_t has_timed_out;

void start_interface(void);
uint16_t current_screen(void);
void go_to(uint16_t screen);
void go_back(void);
void show_screen(uint16_t screen);
uint8_t is_on_show(uint16_t screen);
void press_key(uint8_t key, uint8_t is_repeat);
void turn_knob(int8_t detents);
void pass_time(uint16_t elapsed_ms);

/* rows.c */

/* This is one row of the text layer, while it is put together. */
struct text_row
{
    uint8_t y;
    uint8_t bars; /* It has a bit for each layer whose menu has its bar of attributes here. */
    UNIT units[COLUMN_ROOM];
};

void render_row(struct text_row *row, uint8_t y);
void render_attributes(struct text_row *row);

/* paging.c */
void forget_paged_shapes(void);
void keep_shapes_in_view(void);
uint8_t page_in(UNIT *unit);

/* drawn_parts.c */
void forget_parts(uint16_t kept_bytes);
void forget_own_parts(void);
void choose_parts(void);
uint8_t send_parts(void);

/* refresh.c, here or in composed/ */
extern uint16_t writes_left;
extern uint8_t is_refreshing;

#if HAS_BUDGET
#define AFFORDS(writes) affords(writes)
#define IS_REFRESHING is_refreshing
#else
#define AFFORDS(writes) 1
#define IS_REFRESHING 0
#endif

uint8_t affords(uint16_t writes);
void forget_glass(void);
uint8_t has_master_of(const uint8_t *screen);
void forget_attributes(uint8_t top, uint8_t count);
void refresh_glass(uint8_t is_bounded);

/* The tables of an interface. The studio writes them, and most names here are places within a record.
 *
 * One table refers to another by a word, which is its number in ui_tables. Number 0 stands for none. A string
 * has its count of bytes, and then its units: codes on cells, and characters on dots.
 *
 * In an export with several languages, the tables that differ between them have the TRANSLATED_TABLES numbers
 * from FIRST_SCREEN on. Each further language has as many of its own after those. The strings of a view, and
 * the texts of a menu's level, are then in a table by themselves, whose number stands in place of the strings
 * and after the last entry.
 */
#pragma once

#define TABLE(number) TWO_BYTES(number)

/* In a string, this byte is followed by a unit of two bytes. */
#define WIDE_UNIT 0xFF

/* On cells, the units from this one on stand for shapes that are loaded while they are in view. */
#define FIRST_PAGED_UNIT 0x100

/* A variable has these. Its number is one more than its ui_variable. */
#define VARIABLE_FLAGS 0
#define VARIABLE_PLACE 1 /* Its first member is kept at this index of the values. */
#define VARIABLE_MEMBERS 3
#define VARIABLE_MINIMUM 5
#define VARIABLE_MAXIMUM 9
#define VARIABLE_STEP 13
#define VARIABLE_TEXT_START 13 /* A text has these two in place of a step. */
#define VARIABLE_TEXT_BYTES 15
#define VARIABLE_SAMPLES_START 13 /* A series has these three. */
#define VARIABLE_LENGTH 15
#define VARIABLE_FIRST_SERIES 16
/* Each has four bytes. A text's is followed by its UTF-8 and a zero, and that of a series counts the samples
 * that follow. */
#define VARIABLE_FIRST_VALUES 17
#define HOLDS_TEXT 1
#define WRAPS_ROUND 2
#define SURVIVES_POWER_OFF 4
#define HOLDS_SERIES 8

/* A reference names one member of a variable. Views and assignments begin with one. */
#define REFERENCE_VARIABLE 0
#define REFERENCE_PLACE 2

/* A view says how a value is shown. Its strings are a number's two units, the options of a choice, or what
 * stands for a text that is not known. */
#define VIEW_KIND 4
#define VIEW_FORMAT 5 /* This is a number's decimals, or the format of a time. */
#define VIEW_CONVERSION 6
#define VIEW_ALPHABET 6 /* A text has this in place of a conversion. It lists words, and ends with 0. */
#define VIEW_STRINGS 8
#define SHOWS_NUMBER 0
#define SHOWS_CHOICE 1
#define SHOWS_SWITCH 2
#define SHOWS_TEXT 3
#define SHOWS_TIME 4

#define CONVERSION_WHEN 0
#define CONVERSION_MULTIPLIER 2
#define CONVERSION_DIVISOR 4
#define CONVERSION_OFFSET 6

#define CONDITION_PLACE 0
#define CONDITION_LEAST 2
#define CONDITION_MOST 6
#define CONDITION_IS_NEGATED 10

#define ASSIGNMENT_WAY 4
#define ASSIGNMENT_AMOUNT 5
#define ASSIGNS 0
#define ADDS 1
#define SUBTRACTS 2

/* This is what a key, a timeout or an entry does. The action and the part count from 1, with 0 for none. */
#define RESPONSE_ASSIGNMENT 0
#define RESPONSE_DESTINATION 2
#define RESPONSE_ACTION 4
#define RESPONSE_EDITED_PART 6
#define STEPS_BACK 1 /* It leaves an editor or a submenu, if there is one, and otherwise the screen. */
#define LEAVES_SCREEN 2
#define GOES_TO_SCREEN 3 /* The screen's index is added to this. */

/* A screen has these. Its number is FIRST_SCREEN and its ui_screen. */
#define SCREEN_FLAGS 0
#define SCREEN_MODE 1 /* These two are the driver's own. */
#define SCREEN_DISPLAY 2
#define SCREEN_BLANK 3
#define SCREEN_GROUND                                                                                        \
    4 /* This lists chunks, each with a word for its writes, and then records. It ends with 0. */
#define SCREEN_GLYPHS 6      /* This has a count, and then each slot with the index of its shape. */
#define SCREEN_LABELS 8      /* Each has a row, a column and a string. */
#define SCREEN_ATTRIBUTES 10 /* These are labels too. */
#define SCREEN_PARTS 12
#define SCREEN_OWN_VARIABLES 14 /* These belong to fields with setters of their own. */
#define SCREEN_KEYS 16          /* Each has a code and a response. */
#define SCREEN_MENU 18
#define SCREEN_TIMEOUT 20 /* This has four bytes of milliseconds, and a response. */
#define SCREEN_FRAMES 22
#define SCREEN_CURSOR 24 /* This is a column, a row and a style. */
#define SCREEN_BOX 27    /* A pop-up has its first column and row, and then those just past it. */
#define SCREEN_DOTS 31   /* It has the same again in dots, as words. */

/* A plain screen on a master has these words in place of a box. Screens of one number share a ground, the
 * first of their glyphs, and the parts that their lists go on to, whose memory comes first. */
#define SCREEN_MASTER 27
#define SCREEN_MASTER_GROUND 29
#define SCREEN_MASTER_GLYPHS 31
#define SCREEN_MASTER_MEMORY 33
#define END_OF_LIST 0xFF /* This ends the labels and the keys. */
#define GOES_ON 0xFE     /* A list of labels or parts goes on in the table that follows this. */
#define POPS_UP 1
#define PAUSES_FRAMES 2 /* A pop-up may lie where they differ. */
#define USES_XOR 4
#define USES_ATTRIBUTES 8
#define ON_MASTER 16

/* Frames have these, and then a word of milliseconds and the chunks that lead on, for each. */
#define FRAMES_LOOP_MS 0
#define FRAMES_COUNT 4
#define FRAMES_FIRST 6

/* A part is something on a screen that changes. A list of parts ends with a size of 0. */
#define PART_SIZE 0
#define PART_KIND 1
#define PART_TOP 2 /* One on cells has its first row and its count of rows. */
#define PART_ROWS 3
#define PART_MEMORY 2 /* Any other has the place of its state in the memory. */
#define PART_VIEW 4
#define PART_RULES 6
#define PART_TABLES 8 /* These are the tables that its kind takes. */
#define CAN_BE_EDITED 0x80

#define CELL_NUMBER 0
#define CELL_BIG_NUMBER 1
#define CELL_CHOICE 2
#define CELL_BAR 3
#define CELL_VERTICAL_BAR 4
#define CELL_TEXT 5
#define CELL_LOOP 6
#define CELL_SCROLLED_TEXT 7
#define CELL_MENU 8
#define FIRST_DRAWN_KIND 16
#define DRAWN_COVER 16 /* It puts what may hide into its box, or takes it away. */
#define DRAWN_DIGITS 17
#define DRAWN_PICTURE 18
#define DRAWN_BAR 19
#define DRAWN_VERTICAL_BAR 20
#define DRAWN_PHRASE 21
#define DRAWN_MENU_LINE 22
#define DRAWN_MENU_BAR 23
#define DRAWN_GAUGE 24
#define DRAWN_CHART 25
#define DRAWN_CHART_LIMIT 26 /* It is a number, with an end of the range of the chart before it. */
#define DRAWN_SLIDER 27      /* It is a bar with segments or a centre zero, or a scroll bar. */
#define DRAWN_MENU_THUMB 28
#define DRAWN_AREA 29
#define DRAWN_REVERSAL                                                                                       \
    30 /* It is a cover for a field on cells. Its second table has their column, row and size. */
#define DRAWN_LONG_TEXT 31 /* It wraps or scrolls. A label has no view, and a string in place of marks. */
#define FIRST_SLOT_KIND 48 /* These reload a slot. They too have the bit of the drawn kinds. */
#define DRAWN_GLYPH 48
#define DRAWN_BAR_END 49
#define DRAWN_SPARK 50
#define DRAWN_OPTION 51 /* It is one of the slots of a choice, and has a shape for each option. */

/* The record of an instrument begins with its place in the memory, and then has a range. */
#define INSTRUMENT_RANGE 2

#define GAUGE_X 10
#define GAUGE_Y 12
#define GAUGE_START 14
#define GAUGE_SWEEP 16
#define GAUGE_RADIUS 18
#define GAUGE_INNER_RADIUS 19
#define GAUGE_HALF_WIDTH 20

#define CHART_COLUMNS 10
#define CHART_ROWS 11
#define CHART_DIVISIONS 12
#define CHART_FLAGS 13
#define CHART_TRACES 14 /* This is a count, and then a reference for each. */

/* One cell of a sparkline has these. */
#define SPARK_SLOT 0
#define SPARK_COLUMN 1
#define SPARK_LEVEL 2 /* This is that of its top row. */

#define SLIDER_STEPS 10
#define SLIDER_ORIGIN 12
#define SLIDER_THUMB 14 /* It is 0 for a bar. */
#define SLIDER_WAY 16

#define SLIDES_RIGHT 0
#define SLIDES_DOWN 1
#define SLIDES_UP 2

/* A free area has the record of a drawn text, with its ui_area in place of an alignment, and then the first
 * of these. A long text has both. */
#define TEXT_LINE_HEIGHT 6
#define TEXT_SCROLLS 8

/* A part may have these conditions, and an entry the first two. */
#define RULES_SHOWN_IF 0
#define RULES_BLINKS_IF 2
#define RULES_LOCKED_IF 2
#define RULES_MOVES_IF 4
#define RULES_REVERSED_IF 6
#define RULES_CYCLE 8 /* A choice of pictures has the milliseconds of each, and their count. */

/* A menu has these. On dots it has no use for those after its rows. */
#define MENU_STATE 0
#define MENU_ENTRIES 2 /* This has a count, and then the entries. */
#define MENU_MARKS 4
#define MENU_HAS_HINTS 6
#define MENU_ROWS 7
#define MENU_COLUMN 8
#define MENU_ROW 9
#define MENU_WIDTH 10
#define MENU_BAR 11  /* It has a bar in place of its marker while the plain screen on show has this flag. */
#define MENU_POOL 12 /* This has a count, and the codes of the slots that it may load. */

#define ENTRY_ROLE 0
#define ENTRY_TARGET 1 /* This is a response, a view, more entries, or a list. */
#define ENTRY_RULES 3
#define ENTRY_TEXT 5
#define RESPONDS 0
#define SHOWS_SETTING 1
#define EDITS_SETTING 2
#define OPENS_SUBMENU 3
#define OPENS_LIST 4

#define LIST_ID 0
#define LIST_RESPONSE 2

/* Marks have a byte for each symbol of a number, but with a colon for the plus, and then these. */
#define MARK_COLON 12
#define MARK_MARKER 14
#define MARK_ABOVE 15
#define MARK_BELOW 16
#define MARK_SUBMENU 17
#define MARK_OPENING 18
#define MARK_CLOSING 19
#define MARK_CARET 20
#define MARK_END 21
#define MARKS_IN_SLOTS 22 /* These two give the codes of characters. There are none on dots. */
#define MARKS_IN_ROM 24

/* These are the codes of the usual keys. */
#define PRESSED_UP 0
#define PRESSED_DOWN 1
#define PRESSED_LEFT 2
#define PRESSED_RIGHT 3
#define PRESSED_OK 4
#define PRESSED_BACK 5
#define TURNED_RIGHT 6
#define TURNED_LEFT 7

/* What blinks by a condition shows for this long, and is then absent for as long. */
#define BLINK_MS 500

/* A text on dots that is too long moves so many dots of its font after each such time. Two lines' heights lie
 * between its end and its start. */
#define SCROLL_MS 200
#define SCROLL_DOTS 3

/* A line of a menu on dots has this room above its letters, at both its ends, and for its hint. */
#define LINE_PADDING 1
#define LINE_INSET 2
#define HINT_WIDTH 7

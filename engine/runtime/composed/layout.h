/* What the tables of a composed display have beside those of any interface. The studio writes them. */
#pragma once

/* The glass is cut into strips, each of so many rows of dots, and of up to so many bytes in a row. */
#define STRIP_ROWS 8
#define MOST_STRIP_BYTES 16

/* A ground has the box in which it differs from the one before. Then it has a word for each strip, which is
 * the place of its packets in the table of runs. That table begins with the controller's start-up. */
#define GROUND_STRIPS 8

/* A screen's mode says how its text is laid over its graphics. */
#define TEXT_OFF 0
#define TEXT_OR 1
#define TEXT_XOR 2
#define TEXT_AND 3
#define TEXT_WITH_ATTRIBUTES 4

/* These are the bits of an attribute. */
#define CELL_REVERSED 1
#define CELL_HIDDEN 2
#define CELL_BLINKS 4

"""The text layer, as in cells.c. Each cell is kept as its rows of ink, and the rows of the cursor in it."""

from typing import Any

from ..basics import _word
from ..driver import CELL_WIDTH, Display
from ..interface.layers import _step_at
from ..interface.layout import (BLINK_MS, FIRST_PAGED_UNIT, FIRST_SLOT_KIND, SCREEN_GLYPHS, SCREEN_MODE, SHAPES_TABLE,
                                ui_tables)
from ..interface.rows import _render
from ..interface.values import _at
from .damage import _damage_cell
from .layout import GLASS_WIDTH


def _mark_cells(d: Display, chosen: list[Any]) -> None:
    # The modes are off, OR, XOR, AND and attributes. An attribute has bits for reversed, hidden and blinking.
    mode = d._screens[0][SCREEN_MODE]
    shapes = {}
    for screen in d._screens:
        glyphs = screen and _at(screen, SCREEN_GLYPHS)
        for at in range(2, len(glyphs), 3):
            shapes[glyphs[at]] = _word(glyphs, at + 1)
    reloaded = dict(part[3] for part in chosen if part[1] >= FIRST_SLOT_KIND and part[3])
    cursor_x, cursor_y, style = d._cursors[bool(d._screens[1])]
    if style & 1 and _step_at(d, d._clocks[0], BLINK_MS, 2):
        style = 0
    grid, attributes = _render(d)
    for y, row in enumerate(grid):
        for x, unit in enumerate(row):
            attribute = attributes[y][x] if mode == 4 else 0
            at = 8 * (unit - FIRST_PAGED_UNIT if unit >= FIRST_PAGED_UNIT else shapes.get(unit, -1))
            ink = reloaded.get(unit) or (ui_tables[SHAPES_TABLE][at:at + 8] if at >= 0 else bytes(8))
            if not mode or attribute & 2 or attribute & 4 and _step_at(d, d._clocks[0], BLINK_MS, 2):
                ink = bytes(8)
            if attribute & 1:
                ink = bytes(dots ^ (1 << CELL_WIDTH) - 1 for dots in ink)
            cursor = (style >> 4) + 1 if style and x == cursor_x and y == cursor_y else 0
            if d._cells.get((x, y), (bytes(8), 0)) != (ink, cursor):
                d._cells[x, y] = ink, cursor
                _damage_cell(d, x, y)


def _compose_cells(d: Display, rows: list[int], band: int) -> None:
    mode = d._screens[0][SCREEN_MODE]
    inks, cursors = [0] * 8, [0] * 8
    for (x, y), (ink, cursor) in d._cells.items():
        for row in range(8 if y == band else 0):
            inks[row] |= ink[row] << GLASS_WIDTH - x * CELL_WIDTH >> CELL_WIDTH
            if row >= 8 - cursor:
                cursors[row] = (1 << CELL_WIDTH) - 1 << GLASS_WIDTH - x * CELL_WIDTH >> CELL_WIDTH
    for y, ink in enumerate(inks):
        rows[y] = (rows[y] ^ ink if mode == 2 else rows[y] & ink if mode == 3 else rows[y] | ink) ^ cursors[y]

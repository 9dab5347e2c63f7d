"""What the text layer should show, as in rows.c. Each kind of part gives its column, and its rows of units."""

from typing import Any, Sequence

from ..basics import _word
from ..cell_fields import _big_number_rows, _put_bar, _put_choice, _put_vertical_bar
from ..driver import COLUMNS, Display
from .layers import _is_part_shown, _is_reversed, _of_screen, _parts, _step_of_part
from .layout import (CELL_BAR, CELL_BIG_NUMBER, CELL_CHOICE, CELL_LOOP, CELL_MENU, CELL_NUMBER, CELL_SCROLLED_TEXT,
                     CELL_TEXT, CELL_VERTICAL_BAR, DRAWN_REVERSAL, END_OF_LIST, FIRST_DRAWN_KIND, GOES_ON, HAS_CELL_BAR,
                     HAS_CELL_BIG_NUMBER, HAS_CELL_CHOICE, HAS_CELL_LOOP, HAS_CELL_MENU, HAS_CELL_NUMBER,
                     HAS_CELL_SCROLLED_TEXT, HAS_CELL_TEXT, HAS_CELL_VERTICAL_BAR, HAS_DRAWN_REVERSAL, HAS_MASTERS,
                     TEXT_ROWS, TEXT_TOP, MARK_MARKER, MENU_BAR, MENU_COLUMN, MENU_HAS_HINTS, MENU_MARKS, MENU_ROWS,
                     MENU_WIDTH, PART_KIND, PART_ROWS, PART_TABLES, PART_TOP, REVERSE_ATTRIBUTE, SCREEN_ATTRIBUTES,
                     SCREEN_BLANK, SCREEN_BOX, SCREEN_LABELS, SYMBOL_BLANK)
from .menus import _line, _open_level
from .phrases import _is_off_beat, _phrase_of_part, _symbols_of_part, _value_of_part
from .values import _at

Grid = list[list[int]]


def _place(grid: Grid, x: int, y: int, units: Sequence[int]) -> None:
    if 0 <= y - TEXT_TOP < TEXT_ROWS and x < COLUMNS:
        grid[y - TEXT_TOP][x:x + len(units)] = list(units[:COLUMNS - x])


def _place_labels(grid: Grid, labels: bytes) -> None:
    at = 0
    while labels and labels[at] != END_OF_LIST:
        if HAS_MASTERS:
            if labels[at] == GOES_ON:
                labels, at = _at(labels, at + 1), 0
        _place(grid, labels[at + 1], labels[at], labels[at + 3:at + 3 + labels[at + 2]])
        at += 3 + labels[at + 2]


def _menu_rows(d: Display, top: int, attributes: Grid) -> tuple[int, Any]:
    level = _open_level(d)
    menu = level[0]
    marks = _at(menu, MENU_MARKS)
    blank, marker = [marks[SYMBOL_BLANK]], [marks[MARK_MARKER]]
    room = menu[MENU_WIDTH] - 1 - menu[MENU_HAS_HINTS]
    rows = []
    for row in range(menu[MENU_ROWS]):
        text, value, hint, is_selected, is_edited = _line(d, level, row)
        if is_selected and d._screens[0][0] & menu[MENU_BAR]:
            is_selected = False
            _place(attributes, menu[MENU_COLUMN], top + row, [REVERSE_ATTRIBUTE] * (room + 1))
        units = (marker if is_selected and not is_edited else blank) + (text + blank * room)[:room]
        value = (marker if is_edited else blank * (0 < len(value) < room)) + value[:room]
        rows.append(units[:room + 1 - len(value)] + value + [marks[hint]] * menu[MENU_HAS_HINTS])
    return menu[MENU_COLUMN], rows


def _field_rows(d: Display, part: bytes, kind: int) -> tuple[int, Any]:
    field = _at(part, PART_TABLES)
    if HAS_CELL_LOOP:
        if kind == CELL_LOOP:
            step = _step_of_part(d, part, _word(field, 0), _word(field, 2))
            return field[4], [[field[7 + (step + x) % _word(field, 2)] for x in range(field[6])]]
    codes = _at(part, PART_TABLES + 2)
    x, length = field[2], field[4]
    if HAS_CELL_SCROLLED_TEXT:
        if kind == CELL_SCROLLED_TEXT:
            units = _phrase_of_part(d, part, codes)
            moves = len(units) > field[6]
            units += [codes[SYMBOL_BLANK]] * (_word(field, 2) if moves else field[6])
            step = _step_of_part(d, part, _word(field, 0) * moves, len(units))
            return field[4], [(units[step:] + units)[:field[6]]]
    if HAS_CELL_TEXT:
        if kind == CELL_TEXT:
            units = _phrase_of_part(d, part, codes)
            blank = [codes[SYMBOL_BLANK]]
            return x, [(blank * ((length - len(units)) * field[5] // 2) + units + blank * length)[:length]]
    if HAS_CELL_NUMBER:
        if kind == CELL_NUMBER:
            return x, [[codes[symbol] for symbol in _symbols_of_part(d, part, length, field[5], field[6])]]
    if HAS_CELL_BIG_NUMBER:
        if kind == CELL_BIG_NUMBER:
            symbols = _symbols_of_part(d, part, length + (field[5] > 0), field[5], field[6])
            return x, _big_number_rows(symbols, field, codes)
    value = _value_of_part(d, part)
    if HAS_CELL_CHOICE:
        if kind == CELL_CHOICE and value is None and not _is_off_beat(d, part):
            return x, [codes[-length:]]
        if kind == CELL_CHOICE:
            return x, _put_choice(-1 if value is None else value, field, codes)
    value = -0x80000000 if value is None else value
    if HAS_CELL_BAR:
        if kind == CELL_BAR:
            return x, _put_bar(value, field, codes)
    if HAS_CELL_VERTICAL_BAR:
        if kind == CELL_VERTICAL_BAR:
            return x, _put_vertical_bar(value, field, codes)
    return x, []


def _rows_of_part(d: Display, part: bytes, attributes: Grid) -> tuple[int, Any]:
    if HAS_CELL_MENU:
        if part[PART_KIND] == CELL_MENU:
            return _menu_rows(d, part[PART_TOP], attributes)
    return _field_rows(d, part, part[PART_KIND] & 0x7F)


def _render(d: Display) -> tuple[Grid, Grid]:
    # This gives the units of the rows that may change, and their attributes.
    grid, attributes = [[[0] * COLUMNS for _ in range(TEXT_ROWS)] for _ in range(2)]
    for d._layer in range(1 + bool(d._screens[1])):
        screen = d._screens[d._layer]
        left, top, right, bottom = screen[SCREEN_BOX:SCREEN_BOX + 4] if d._layer else (0, 0, COLUMNS, 255)
        for y in range(top, min(bottom, TEXT_TOP + TEXT_ROWS)):
            _place(grid, left, y, [screen[SCREEN_BLANK]] * (right - left))
            _place(attributes, left, y, [0] * (right - left))
        _place_labels(grid, _of_screen(d, SCREEN_LABELS))
        _place_labels(attributes, _of_screen(d, SCREEN_ATTRIBUTES))
        for part in _parts(d):
            if HAS_DRAWN_REVERSAL:
                if part[PART_KIND] == DRAWN_REVERSAL and _is_reversed(d, part) and _is_part_shown(d, part):
                    x, top, width, height = _at(part, PART_TABLES + 2)
                    for y in range(top, top + height):
                        _place(attributes, x, y, [REVERSE_ATTRIBUTE] * width)
            if not part[PART_KIND] & FIRST_DRAWN_KIND and part[PART_ROWS] and _is_part_shown(d, part):
                x, rows = _rows_of_part(d, part, attributes)
                for y, units in enumerate(rows):
                    _place(grid, x, part[PART_TOP] + y, units)
    return grid, attributes

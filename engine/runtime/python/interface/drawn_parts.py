"""The parts that are not cells, as in drawn_parts.c. Each remembers its rows of ink, as in drawn_fields.py."""

from typing import Any, Iterator

from ..basics import _word
from ..drawn_fields import _draw_bar, _draw_choice, _draw_number, _draw_symbols, _draw_vertical_bar
from ..driver import CELL_HEIGHT, CELL_WIDTH, Display, _load_glyph, _put_dots
from ..looks import _bar_steps
from .instrument_parts import (_area_ink, _chart_ink, _chart_range, _gauge_ink, _menu_thumb_ink, _slider_ink,
                               _spark_shape)
from .layers import _is_part_shown, _is_reversed, _parts, _step_at, _step_of_part
from .layout import (BAND_WRITES, DRAWN_AREA, DRAWN_BAR, DRAWN_BAR_END, DRAWN_CHART, DRAWN_CHART_LIMIT, DRAWN_COVER,
                     DRAWN_DIGITS, DRAWN_GAUGE, DRAWN_LONG_TEXT, DRAWN_MENU_BAR, DRAWN_MENU_LINE, DRAWN_MENU_THUMB,
                     DRAWN_OPTION, DRAWN_PHRASE, DRAWN_PICTURE, DRAWN_REVERSAL, DRAWN_SLIDER, DRAWN_SPARK,
                     DRAWN_VERTICAL_BAR, FIRST_DRAWN_KIND, FIRST_SLOT_KIND, GLYPH_WRITES, HAS_BOXES, HAS_DRAWN_AREA,
                     HAS_DRAWN_BAR, HAS_DRAWN_BAR_END, HAS_DRAWN_CHART, HAS_DRAWN_CHART_LIMIT, HAS_DRAWN_DIGITS,
                     HAS_DRAWN_GAUGE, HAS_DRAWN_LONG_TEXT, HAS_DRAWN_MENU_BAR, HAS_DRAWN_MENU_LINE,
                     HAS_DRAWN_MENU_THUMB, HAS_DRAWN_OPTION, HAS_DRAWN_PHRASE, HAS_DRAWN_PICTURE, HAS_DRAWN_SLIDER,
                     HAS_DRAWN_SPARK, HAS_DRAWN_VERTICAL_BAR, HAS_SLOT_PARTS, PART_KIND, PART_MEMORY, PART_RULES,
                     PART_TABLES, RULES_CYCLE, RULES_MOVES_IF, SCREEN_DOTS, SPARK_SLOT, USES_ATTRIBUTES, USES_XOR)
from .lettered_parts import _aligned_ink, _long_text_ink, _menu_line_ink
from .menus import _open_level
from .phrases import _phrase_of_part, _symbols_of_part, _value_of_part, _value_of_slot
from .values import _at, _obeys


def _ink_of_part(d: Display, part: bytes, kind: int, tables: list[bytes]) -> list[int]:
    field, box = tables[:2]
    if HAS_DRAWN_MENU_LINE:
        if kind == DRAWN_MENU_LINE:
            return _menu_line_ink(d, field, box, tables[2])
    if HAS_DRAWN_PHRASE:
        if kind == DRAWN_PHRASE:
            return _aligned_ink(field, box, tables[2], _phrase_of_part(d, part, tables[3]))
    if HAS_DRAWN_LONG_TEXT:
        if kind == DRAWN_LONG_TEXT:
            return _long_text_ink(d, part, *tables)
    if HAS_DRAWN_DIGITS:
        if kind == DRAWN_DIGITS:
            return _draw_symbols(_symbols_of_part(d, part, field[3], field[4], field[5]), *tables)
    if HAS_DRAWN_CHART:
        if kind == DRAWN_CHART:
            return _chart_ink(d, field)
    if HAS_DRAWN_CHART_LIMIT:
        if kind == DRAWN_CHART_LIMIT:
            return _draw_number(_chart_range(d, tables[4])[tables[5][0]], *tables[:4])
    if HAS_DRAWN_MENU_THUMB:
        if kind == DRAWN_MENU_THUMB:
            return _menu_thumb_ink(d, box)
    if HAS_DRAWN_AREA:
        if kind == DRAWN_AREA:
            return _area_ink(d, *tables)
    value = _value_of_part(d, part)
    if HAS_DRAWN_GAUGE:
        if kind == DRAWN_GAUGE:
            return _gauge_ink(value, field, box)
    if HAS_DRAWN_SLIDER:
        if kind == DRAWN_SLIDER:
            return _slider_ink(value, field, box)
    value = -0x80000000 if value is None else value
    if HAS_DRAWN_PICTURE:
        if kind == DRAWN_PICTURE and _obeys(d, part, PART_RULES, RULES_MOVES_IF, False):
            rules = _at(part, PART_RULES)
            value = _step_at(d, d._clocks[d._layer], _word(rules, RULES_CYCLE), _word(rules, RULES_CYCLE + 2))
        if kind == DRAWN_PICTURE:
            return _draw_choice(value, *tables)
    if HAS_DRAWN_BAR:
        if kind == DRAWN_BAR:
            return _draw_bar(value, field, box)
    if HAS_DRAWN_VERTICAL_BAR:
        if kind == DRAWN_VERTICAL_BAR:
            return _draw_vertical_bar(value, field, box)
    return []


def _send_ink(d: Display, box: bytes, old: Any, new: list[int], popup: bytes, flip: int) -> Iterator[int]:
    # Like every stage of a refresh, this yields the most that it may write before it does so.
    left, top, width = _word(box, 0), _word(box, 2), _word(box, 4)
    stride = (width + 7) // 8
    looks = 8, 9 + box[8] // 2 * stride * len(new)
    for y, ink in enumerate(new):
        changed = [x for x in range(width) if not old or (ink ^ old[y]) >> x & 1] if not old or ink != old[y] else []
        if not changed:
            continue
        first = max(changed[0] - (left + changed[0]) % CELL_WIDTH, 0)
        end = min(changed[-1] + CELL_WIDTH - (left + changed[-1]) % CELL_WIDTH, width)
        spans = [(first, end)]
        if popup and _word(popup, 2) <= top + y < _word(popup, 6):
            spans = [(first, min(end, _word(popup, 0) - left)), (max(first, _word(popup, 4) - left), end)]
        yield BAND_WRITES + (end - first) // CELL_WIDTH
        for first, end in spans:
            places = [(x, looks[ink >> x & 1]) for x in range(first, end)]
            _put_dots(d, left + first, top + y, [
                flip ^ (box[at + 1 + y * stride + x // 8] >> 7 - x % 8 & 1 if box[at] == 2 else box[at])
                for x, at in places])


def _shape_of_part(d: Display, part: bytes, kind: int, tables: list[bytes]) -> tuple[int, bytes]:
    # This gives a slot, and the rows that it should hold.
    if HAS_DRAWN_SPARK:
        if kind == DRAWN_SPARK:
            return tables[1][SPARK_SLOT], _spark_shape(d, *tables)
    count = _word(tables[0], 2)
    step = _step_of_part(d, part, _word(tables[0], 0), count)
    if HAS_DRAWN_BAR_END:
        if kind == DRAWN_BAR_END:
            value = _value_of_slot(d, part)
            step = 0 if value is None else _bar_steps(tables[1][4] * count, tables[1], 5, value) % count
    if HAS_DRAWN_OPTION:
        if kind == DRAWN_OPTION:
            step = _value_of_slot(d, part) or 0
            step = step if 0 <= step < count else 0
    return tables[0][4], tables[0][5 + step * CELL_HEIGHT:][:CELL_HEIGHT]


def _look_of_part(d: Display, part: bytes, kind: int, tables: list[bytes]) -> Any:
    # It is None for a part that is not wanted.
    if not _is_part_shown(d, part):
        return None
    if HAS_SLOT_PARTS:
        if kind >= FIRST_SLOT_KIND:
            return _shape_of_part(d, part, kind, tables)
    if d._screens[0][0] & USES_ATTRIBUTES:
        return None
    if HAS_DRAWN_MENU_BAR:
        if kind == DRAWN_MENU_BAR:
            _, state, _, shown, position = _open_level(d)
            if not (d._screens[0][0] & USES_XOR and shown and position - state[-1][1] == tables[1][0]):
                return None
    if kind == DRAWN_REVERSAL and not (d._screens[0][0] & USES_XOR and _is_reversed(d, part)):
        return None
    if kind in (DRAWN_COVER, DRAWN_MENU_BAR, DRAWN_REVERSAL):
        return [-1] * _word(tables[0], 6)
    return _ink_of_part(d, part, kind, tables)


def _choose_parts(d: Display) -> list[Any]:
    # What is taken away comes first on each layer.
    chosen = []
    for d._layer in range(1 + bool(d._screens[1])):
        popup = b"" if d._layer else d._screens[1][SCREEN_DOTS:]
        parts = []
        for part in _parts(d):
            kind = part[PART_KIND] & 0x7F
            if kind >= FIRST_DRAWN_KIND:
                tables = [_at(part, at) for at in range(PART_TABLES, len(part), 2)]
                look = _look_of_part(d, part, kind, tables)
                flip = look is not None and kind != DRAWN_REVERSAL and _is_reversed(d, part)
                parts.append((_word(part, PART_MEMORY), kind, tables, look, popup, flip))
        chosen += [part for part in parts if part[3] is None] + [part for part in parts if part[3] is not None]
    return chosen


def _send_parts(d: Display, chosen: list[Any]) -> Iterator[int]:
    for place, kind, tables, look, popup, flip in chosen:
        old, old_flip = d._looks.get(place, (None, False))
        d._looks[place] = look, flip
        if look == old and flip == old_flip:
            continue
        if HAS_SLOT_PARTS:
            if kind >= FIRST_SLOT_KIND and look:
                yield GLYPH_WRITES
                _load_glyph(d, *look)
        if HAS_BOXES:
            if kind in (DRAWN_COVER, DRAWN_MENU_BAR, DRAWN_REVERSAL):
                yield from _send_ink(d, tables[0], None, look or [0] * len(old), popup, flip)
            elif look and kind < FIRST_SLOT_KIND:
                yield from _send_ink(d, tables[1], flip == old_flip and old, look, popup, flip)

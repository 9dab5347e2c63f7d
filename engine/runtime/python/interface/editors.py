"""The editors, as in editors.c. A text is a list of characters while it is edited, in which "" ends it."""

from typing import Any

from ..basics import _long, _word
from ..driver import Display
from .layers import _parts
from .layout import (CAN_BE_EDITED, HAS_EDITABLE_PARTS, HAS_LANGUAGES, HAS_TEXT_EDITORS, HAS_TIME_EDITORS, HH_MM_SS,
                     MM_SS, PART_KIND, PART_RULES, PART_VIEW, PRESSED_BACK, PRESSED_DOWN, PRESSED_LEFT, PRESSED_OK,
                     PRESSED_RIGHT, PRESSED_UP, RULES_SHOWN_IF, SHOWS_TEXT, SHOWS_TIME, TURNED_LEFT, TURNED_RIGHT,
                     VARIABLE_MAXIMUM, VARIABLE_STEP, VIEW_ALPHABET, VIEW_FORMAT, VIEW_KIND, WRAPS_ROUND)
from .values import _announce, _at, _limited, _limits, _moved, _obeys, _store_at, _value


def _begin_edit(d: Display, owner: Any, view: bytes) -> None:
    value = _value(d, view)
    if view[VIEW_KIND] == SHOWS_TEXT:
        value = list(value or "") + [""] * (1 + _at(view, 0)[VARIABLE_MAXIMUM] - len(value or ""))
    d._edit = _limited(_at(view, 0), 0) if value is None else value
    d._owner, d._view, d._edited_screen = owner, view, d._screens[d._layer]
    d._position = d._next_part = 0


def _begin_edit_of_part(d: Display, first: int, goes_on: bool) -> None:
    parts = [part for part in _parts(d) if part[PART_KIND] & CAN_BE_EDITED]
    for index in range(first - 1, len(parts) if goes_on else first):
        if _obeys(d, parts[index], PART_RULES, RULES_SHOWN_IF, True):
            _begin_edit(d, parts[index], _at(parts[index], PART_VIEW))
            d._next_part = goes_on and index + 2
            if HAS_LANGUAGES:
                d._part_index = index
            return


def _step_time(d: Display, variable: bytes, is_up: bool) -> None:
    seconds = (3600, 60, 1)[d._position + (d._view[VIEW_FORMAT] == MM_SS)]
    count = d._edit // seconds
    first, last = [limit // seconds for limit in _limits(variable)]
    if d._position:
        count, first, last = count % 60, 0, 59
    following = count + (1 if is_up else -1)
    if not first <= following <= last:
        if not d._position and not variable[0] & WRAPS_ROUND:
            return
        following = first if is_up else last
    d._edit = _limited(variable, d._edit + (following - count) * seconds)


def _step_character(d: Display, is_up: bool) -> None:
    words = _at(d._view, VIEW_ALPHABET)
    alphabet = [chr(_word(words, at)) for at in range(0, len(words) - 2, 2)] + [""]
    character = d._edit[d._position]
    index = alphabet.index(character if character in alphabet else "")
    d._edit[d._position] = alphabet[(index + (1 if is_up else -1)) % len(alphabet)]


def _step_value(d: Display, is_up: bool) -> None:
    variable = _at(d._view, 0)
    if HAS_TIME_EDITORS:
        if d._view[VIEW_KIND] == SHOWS_TIME:
            return _step_time(d, variable, is_up)
    if HAS_TEXT_EDITORS:
        if d._view[VIEW_KIND] == SHOWS_TEXT:
            return _step_character(d, is_up)
    least, most = _limits(variable)
    amount = _long(variable, VARIABLE_STEP)
    for _ in range(d._repeats // 8):
        amount *= 2 if amount <= (most - least) // 32 else 1
    d._edit = _moved(variable, d._edit, amount, is_up)


def _commit_edit(d: Display) -> None:
    view, value = d._view, d._edit
    _store_at(d, view, "".join(value[:value.index("")]) if view[VIEW_KIND] == SHOWS_TEXT else value)
    d._owner = None
    if HAS_EDITABLE_PARTS:
        if d._next_part:
            _begin_edit_of_part(d, d._next_part, True)
    _announce(d, view)


def _give_key_to_editor(d: Display, key: int, is_repeat: bool) -> bool:
    d._repeats = min(d._repeats + 1, 255) if is_repeat else 0
    view = d._view
    has_more = view[VIEW_KIND] == SHOWS_TIME and d._position < 1 + (view[VIEW_FORMAT] == HH_MM_SS)
    if view[VIEW_KIND] == SHOWS_TEXT:
        has_more = d._edit[d._position] and d._position + 2 < len(d._edit)
    if key in (PRESSED_OK, PRESSED_RIGHT) and has_more:
        d._position += 1
    elif key == PRESSED_LEFT and d._position:
        d._position -= 1
    elif key == PRESSED_OK:
        _commit_edit(d)
    elif key == PRESSED_BACK:
        d._owner = None
    elif key in (PRESSED_UP, TURNED_RIGHT, PRESSED_DOWN, TURNED_LEFT):
        _step_value(d, key in (PRESSED_UP, TURNED_RIGHT))
    else:
        return False
    return True

"""Menus, as in menus.c. The state of one has its selected index and its first line, for each level that is open."""

from typing import Any

from ..basics import _word
from ..driver import Display
from .editors import _begin_edit
from .layers import _edited, _of_screen
from .layout import (EDITS_SETTING, ENTRY_ROLE, ENTRY_RULES, ENTRY_TARGET, ENTRY_TEXT, HAS_EDITORS, HAS_LANGUAGES,
                     HAS_LISTS, HAS_SETTINGS, LIST_ID, LIST_RESPONSE, MARK_ABOVE, MARK_BELOW, MARK_CLOSING,
                     MARK_OPENING, MARK_SUBMENU, MENU_ENTRIES, MENU_MARKS, MENU_ROWS, MENU_STATE, OPENS_LIST,
                     OPENS_SUBMENU, PRESSED_DOWN, PRESSED_OK, PRESSED_UP, RESPONDS, RULES_LOCKED_IF, RULES_SHOWN_IF,
                     SCREEN_MENU, SHOWS_SWITCH, SYMBOL_BLANK, VIEW_KIND)
from .phrases import _string, _text, _words_of
from .values import _announce, _at, _obeys, _store_at, _value

# This is the menu, its state, the entries or the record of a list, the indexes that show, and the position.
Level = tuple[bytes, Any, Any, Any, int]


def _entries(table: bytes) -> list[bytes]:
    entries = []
    at = 1
    for _ in range(table[0]):
        end = at + ENTRY_TEXT + 1 + table[at + ENTRY_TEXT]
        entries.append(table[at:end])
        if HAS_LANGUAGES:
            entries[-1] += table[-2:]
        at = end
    return entries


def _is_shown(d: Display, entry: bytes) -> Any:
    return _obeys(d, entry, ENTRY_RULES, RULES_SHOWN_IF, True)


def _is_locked(d: Display, entry: bytes) -> Any:
    return _obeys(d, entry, ENTRY_RULES, RULES_LOCKED_IF, False)


def _select(menu: bytes, state: Any, shown: Any, position: int) -> int:
    position = max(min(position, len(shown) - 1), 0)
    top = max(min(state[-1][1], len(shown) - menu[MENU_ROWS], position), position - menu[MENU_ROWS] + 1, 0)
    state[-1] = shown[position] if shown else 0, top
    return position


def _open_level(d: Display) -> Level:
    menu = _of_screen(d, SCREEN_MENU)
    state = d._menus.setdefault(_word(menu, MENU_STATE), [(0, 0)])
    entries: Any = _entries(_at(menu, MENU_ENTRIES))
    edited = _edited(d)
    for depth in range(len(state) - 1):
        entry = entries[state[depth][0]]
        if not _is_shown(d, entry) or _is_locked(d, entry):
            del state[depth + 1:]
            if isinstance(edited, tuple):
                d._owner = None
            break
        entries = _at(entry, ENTRY_TARGET)
        if entry[ENTRY_ROLE] != OPENS_LIST:
            entries = _entries(entries)
    if isinstance(edited, tuple) and (not _is_shown(d, edited[0]) or _is_locked(d, edited[0])):
        d._owner = None
    position = state[-1][0]
    if isinstance(entries, list):
        shown: Any = [index for index, entry in enumerate(entries) if _is_shown(d, entry)]
        position = sum(index < position for index in shown)
    else:
        shown = range(d.list_count(_word(entries, LIST_ID)))
    return menu, state, entries, shown, _select(menu, state, shown, position)


def _leave_submenu(d: Display) -> Any:
    state = _open_level(d)[1] if _of_screen(d, SCREEN_MENU) else []
    return len(state) > 1 and state.pop()


def _give_key_to_menu(d: Display, key: int) -> bytes:
    menu, state, entries, shown, position = _open_level(d)
    if key != PRESSED_OK or not shown:
        _select(menu, state, shown, position + (key == PRESSED_DOWN) - (key == PRESSED_UP))
        return b""
    if HAS_LISTS:
        if not isinstance(entries, list):
            d.on_pick(_word(entries, LIST_ID), position)
            return _at(entries, LIST_RESPONSE)
    entry = entries[shown[position]]
    target = _at(entry, ENTRY_TARGET)
    if _is_locked(d, entry):
        return b""
    if entry[ENTRY_ROLE] >= OPENS_SUBMENU:
        state.append((0, 0))
    if HAS_EDITORS:
        if entry[ENTRY_ROLE] == EDITS_SETTING and target[VIEW_KIND] == SHOWS_SWITCH:
            _store_at(d, target, _value(d, target) != 1)
            _announce(d, target)
        elif entry[ENTRY_ROLE] == EDITS_SETTING:
            _begin_edit(d, (entry, shown[position]), target)
    return target if entry[ENTRY_ROLE] == RESPONDS else b""


def _line(d: Display, level: Level, row: int) -> tuple[list[int], list[int], int, bool, bool]:
    # This gives its text, its value and its hint, and whether it is selected and edited.
    menu, state, entries, shown, position = level
    marks = _at(menu, MENU_MARKS)
    at = state[-1][1] + row
    hint = MARK_ABOVE if row == 0 and at else SYMBOL_BLANK
    if row + 1 == menu[MENU_ROWS] and at + 1 < len(shown):
        hint = MARK_BELOW
    if at >= len(shown):
        return [], [], hint, False, False
    if HAS_LISTS:
        if not isinstance(entries, list):
            return _text(marks, d.list_item(_word(entries, LIST_ID), at)), [], hint, at == position, False
    entry = entries[shown[at]]
    if HAS_LANGUAGES:
        text = _string(_at(entry, ENTRY_TEXT + 1), 0, shown[at])
    else:
        text = _string(entry, ENTRY_TEXT)
    if _is_locked(d, entry):
        text = [marks[MARK_OPENING]] + text + [marks[MARK_CLOSING]]
    value = [marks[MARK_SUBMENU]] * (entry[ENTRY_ROLE] >= OPENS_SUBMENU)
    if HAS_SETTINGS:
        if RESPONDS < entry[ENTRY_ROLE] < OPENS_SUBMENU:
            value = _words_of(d, marks, _at(entry, ENTRY_TARGET), (entry, shown[at]))
    return text, value, hint, at == position, (entry, shown[at]) == _edited(d)

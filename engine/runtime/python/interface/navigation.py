"""Which screen shows, and what keys and time do to that, as in navigation.c."""

from ..basics import _long, _word
from ..driver import Display, _start_display
from .editors import _begin_edit_of_part, _give_key_to_editor
from .languages import _follow_language
from .layers import _edited, _of_screen, _use_top_layer
from .layout import (ADDS, ASSIGNMENT_AMOUNT, ASSIGNMENT_WAY, ASSIGNS, END_OF_LIST, FIRST_SCREEN, GOES_TO_SCREEN,
                     HAS_ASSIGNMENTS, HAS_EDITABLE_PARTS, HAS_EDITORS, HAS_LANGUAGES, HAS_MENUS, HAS_TIMEOUTS,
                     LEAVES_SCREEN, MENU_STATE, PART_RULES, POPS_UP, PRESSED_BACK, PRESSED_DOWN, PRESSED_OK, PRESSED_UP,
                     RESPONSE_ACTION, RESPONSE_ASSIGNMENT, RESPONSE_DESTINATION, RESPONSE_EDITED_PART, RULES_SHOWN_IF,
                     SCREEN_CURSOR, SCREEN_KEYS, SCREEN_MENU, SCREEN_OWN_VARIABLES, SCREEN_TIMEOUT, SCREEN_TOTAL,
                     STEPS_BACK, TURNED_LEFT, TURNED_RIGHT, ui_tables)
from .menus import _give_key_to_menu, _leave_submenu, _open_level
from .refresh import _has_master_of, _refresh, _set_cursor
from .values import _announce, _at, _language, _moved, _obeys, _reset, _store_at, _table, _value


def _forget_way(d: Display, keeps_glass: bool = False) -> None:
    d._way = []
    d._screens = [b"", b""]
    if not keeps_glass:
        d._on_glass = None
        d._codes = {}


def _start_interface(d: Display) -> None:
    _start_display(d)
    d._values, d._menus, d._clocks, d._cursors = {}, {}, [0, 0], [(0, 0, 0)] * 2
    d._series, d._areas, d._is_unsaved = {}, {}, 0
    for variable in ui_tables[1:FIRST_SCREEN]:
        _reset(d, variable)
    d._owner = None
    _forget_way(d)


def _note_activity(d: Display) -> None:
    d._is_stale = True
    d._idle_ms = d._has_timed_out = 0


def _reset_own(d: Display, screen: bytes) -> None:
    own = _at(screen, SCREEN_OWN_VARIABLES)
    for at in range(0, len(own) - 2, 2):
        _reset(d, _at(own, at))


def _arrive(d: Display) -> None:
    records = [_table(FIRST_SCREEN + screen) for screen in d._way]
    plain = [record for record in records if not record[0] & POPS_UP] or [_table(FIRST_SCREEN + SCREEN_TOTAL)]
    for d._layer, screen in enumerate((plain[-1], records[-1] if records[-1][0] & POPS_UP else b"")):
        if d._screens[d._layer] is not screen:
            d._screens[d._layer] = screen
            d._clocks[d._layer] = 0
            if not d._layer:
                d._owner = None
                _reset_own(d, screen)
            if screen:
                _set_cursor(d, *screen[SCREEN_CURSOR:SCREEN_CURSOR + 3])
    _note_activity(d)


def _go_to(d: Display, screen: int) -> None:
    if not 0 <= screen < SCREEN_TOTAL:
        raise ValueError("there is no screen %d" % screen)
    if HAS_LANGUAGES:
        _language()[0] = d._language
    record = _table(FIRST_SCREEN + screen)
    if screen not in d._way:
        if record[0] & POPS_UP:
            _reset_own(d, record)
        else:
            d._way = [other for other in d._way if not _table(FIRST_SCREEN + other)[0] & POPS_UP]
        if d._edited_screen is record:
            d._owner = None
        if _at(record, SCREEN_MENU):
            d._menus.pop(_word(_at(record, SCREEN_MENU), MENU_STATE), None)
        d._way.append(screen)
    del d._way[d._way.index(screen) + 1:]
    _arrive(d)


def _is_on_show(d: Display, screen: int) -> bool:
    if HAS_LANGUAGES:
        _follow_language(d)
    return bool(d._way) and _table(FIRST_SCREEN + screen) in d._screens


def _go_back(d: Display) -> None:
    if len(d._way) > 1:
        _go_to(d, d._way[-2])


def _show(d: Display, screen: int) -> None:
    if HAS_LANGUAGES:
        _follow_language(d)
    if 0 <= screen < SCREEN_TOTAL:
        _forget_way(d, _has_master_of(d, _table(FIRST_SCREEN + screen)))
    _go_to(d, screen)
    _refresh(d, False)


def _step_back(d: Display) -> None:
    if _edited(d):
        d._owner = None
        return
    if HAS_MENUS:
        if _leave_submenu(d):
            return
    _go_back(d)


def _respond(d: Display, response: bytes) -> None:
    if not response:
        return
    if HAS_ASSIGNMENTS:
        change = _at(response, RESPONSE_ASSIGNMENT)
        if change:
            amount = _long(change, ASSIGNMENT_AMOUNT)
            if change[ASSIGNMENT_WAY] != ASSIGNS:
                old = _value(d, change)
                amount = 0 if old is None else _moved(_at(change, 0), old, amount, change[ASSIGNMENT_WAY] == ADDS)
            _store_at(d, change, amount)
            _announce(d, change)
    _use_top_layer(d)
    destination = _word(response, RESPONSE_DESTINATION)
    if destination == STEPS_BACK:
        _step_back(d)
    elif destination == LEAVES_SCREEN:
        _go_back(d)
    elif destination:
        _go_to(d, destination - GOES_TO_SCREEN)
    if HAS_EDITABLE_PARTS:
        if response[RESPONSE_EDITED_PART]:
            _begin_edit_of_part(d, response[RESPONSE_EDITED_PART], False)
    if _word(response, RESPONSE_ACTION):
        d.on_action(_word(response, RESPONSE_ACTION) - 1)


def _settle(d: Display) -> None:
    if HAS_MENUS:
        if _of_screen(d, SCREEN_MENU):
            _open_level(d)
    if isinstance(_edited(d), bytes) and not _obeys(d, d._owner, PART_RULES, RULES_SHOWN_IF, True):
        d._owner = None


def _respond_to_key(d: Display, key: int) -> bool:
    keys = _of_screen(d, SCREEN_KEYS)
    for at in range(0, len(keys), 3):
        if keys[at] == key != END_OF_LIST:
            _respond(d, _at(keys, at + 1))
            return True
    return False


def _press(d: Display, key: int, is_repeat: bool) -> None:
    if not d._way:
        return
    _note_activity(d)
    _use_top_layer(d)
    _settle(d)
    if HAS_EDITORS:
        if _edited(d) and _give_key_to_editor(d, key, is_repeat):
            return
    if HAS_MENUS:
        if key == PRESSED_BACK and _leave_submenu(d):
            return
    if _respond_to_key(d, key):
        return
    if key in (TURNED_RIGHT, TURNED_LEFT):
        key = PRESSED_DOWN if key == TURNED_RIGHT else PRESSED_UP
        if _respond_to_key(d, key):
            return
    if HAS_MENUS:
        if _of_screen(d, SCREEN_MENU):
            return _go_back(d) if key == PRESSED_BACK else _respond(d, _give_key_to_menu(d, key))
    if HAS_EDITABLE_PARTS:
        if key == PRESSED_OK:
            _begin_edit_of_part(d, 1, True)


def _advance(d: Display, elapsed_ms: int) -> None:
    d._clocks = [clock + elapsed_ms for clock in d._clocks]
    d._idle_ms += elapsed_ms
    d._is_stale |= 0 < d._wake_ms <= elapsed_ms
    d._wake_ms = max(d._wake_ms - elapsed_ms, 0)


def _pass_timeouts(d: Display, elapsed_ms: int) -> int:
    while True:
        _use_top_layer(d)
        timeout = _of_screen(d, SCREEN_TIMEOUT)
        if not timeout or d._has_timed_out or d._idle_ms + elapsed_ms < _long(timeout, 0):
            return elapsed_ms
        elapsed_ms -= _long(timeout, 0) - d._idle_ms
        _advance(d, _long(timeout, 0) - d._idle_ms)
        d._is_stale = d._has_timed_out = True
        if _edited(d):
            d._owner = None
        _respond(d, _at(timeout, 4))


def _pass_time(d: Display, elapsed_ms: int) -> None:
    if not d._way:
        return
    if HAS_TIMEOUTS:
        elapsed_ms = _pass_timeouts(d, elapsed_ms)
    _advance(d, elapsed_ms)
    if HAS_LANGUAGES:
        _follow_language(d)
    for d._layer in range(1 + bool(d._screens[1]) if d._is_stale else 0):
        _settle(d)
    _refresh(d, True)

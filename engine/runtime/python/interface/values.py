"""The variables, as in values.c. A text is kept beside its count of characters."""

from typing import Any, Optional

from ..basics import _long, _word
from ..driver import Display
from .layout import (CONDITION_IS_NEGATED, CONDITION_LEAST, CONDITION_MOST, CONDITION_PLACE, FIRST_SCREEN,
                     HAS_LANGUAGES, HAS_SERIES, HOLDS_SERIES, HOLDS_TEXT, REFERENCE_PLACE, SURVIVES_POWER_OFF,
                     TRANSLATED_TABLES, VARIABLE_FIRST_VALUES, VARIABLE_LENGTH, VARIABLE_MAXIMUM, VARIABLE_MEMBERS,
                     VARIABLE_MINIMUM, VARIABLE_PLACE, VARIABLE_TEXT_BYTES, WRAPS_ROUND, ui_tables)


def _language(offsets: list[int] = [0]) -> list[int]:
    # Its one number is added to that of a translated table. Each display sets it whenever it is called.
    return offsets


def _table(number: int) -> bytes:
    if HAS_LANGUAGES:
        if 0 <= number - FIRST_SCREEN < TRANSLATED_TABLES:
            number += _language()[0]
    return ui_tables[number]


def _at(table: bytes, at: int) -> bytes:
    # This follows a reference to another table. The one that stands for none is empty.
    if HAS_LANGUAGES:
        return _table(_word(table, at))
    else:
        return ui_tables[_word(table, at)]


def _limits(variable: bytes) -> tuple[int, int]:
    return _long(variable, VARIABLE_MINIMUM), _long(variable, VARIABLE_MAXIMUM)


def _limited(variable: bytes, value: int) -> int:
    least, most = _limits(variable)
    return min(max(value, least), most)


def _moved(variable: bytes, value: int, amount: int, is_up: bool) -> int:
    limits = _limits(variable)
    if value == limits[is_up] and variable[0] & WRAPS_ROUND:
        return limits[not is_up]
    return _limited(variable, value + amount if is_up else value - amount)


def _store(d: Display, variable: bytes, place: int, value: Any) -> None:
    # A value of None is not known.
    if value is not None:
        if variable[0] & HOLDS_TEXT:
            value = value[:variable[VARIABLE_MAXIMUM]]
            while len(value.encode()) >= _word(variable, VARIABLE_TEXT_BYTES):
                value = value[:-1]
        else:
            value = _limited(variable, int(value))
    if d._values.get(place) != value:
        d._values[place] = value
        d._is_stale = True
        d._is_unsaved |= variable[0] & SURVIVES_POWER_OFF


def _places(variable: bytes) -> range:
    first = _word(variable, VARIABLE_PLACE)
    return range(first, first + _word(variable, VARIABLE_MEMBERS))


def _push(d: Display, variable: bytes, place: int, value: Any) -> None:
    # A series has its ring of samples, and the index just past the newest.
    _store(d, variable, place, value)
    ring, at = d._series[place]
    ring[at % len(ring)] = d._values[place]
    d._series[place] = ring, at % len(ring) + 1
    d._is_stale = True


def _clear(d: Display, variable: bytes, place: int) -> None:
    d._series[place] = [None] * variable[VARIABLE_LENGTH], 0
    d._values[place] = None
    d._is_stale = True


def _reset(d: Display, variable: bytes) -> None:
    at = VARIABLE_FIRST_VALUES
    for place in _places(variable):
        value: Any = _long(variable, at)
        is_known = value != -0x80000000
        at += 4
        if variable[0] & HOLDS_TEXT:
            end = variable.index(b"\0", at)
            value = variable[at:end].decode()
            at = end + 1
        d._values[place] = value if is_known else None
        if HAS_SERIES:
            if variable[0] & HOLDS_SERIES:
                _clear(d, variable, place)
                for _ in range(value):
                    sample = _long(variable, at)
                    _push(d, variable, place, None if sample == -0x80000000 else sample)
                    at += 4
    d._is_stale = True


def _value(d: Display, reference: bytes) -> Any:
    return d._values[_word(reference, REFERENCE_PLACE)]


def _store_at(d: Display, reference: bytes, value: Any) -> None:
    _store(d, _at(reference, 0), _word(reference, REFERENCE_PLACE), value)


def _announce(d: Display, reference: bytes) -> None:
    d.changed_index = _word(reference, REFERENCE_PLACE) - _word(_at(reference, 0), VARIABLE_PLACE)
    d.on_change(_word(reference, 0) - 1)


def _holds(d: Display, condition: bytes) -> bool:
    value = d._values[_word(condition, CONDITION_PLACE)]
    if isinstance(value, str):
        value = len(value)
    is_within = value is not None and _long(condition, CONDITION_LEAST) <= value <= _long(condition, CONDITION_MOST)
    return is_within != condition[CONDITION_IS_NEGATED]


def _obeys(d: Display, owner: bytes, at: int, rule: int, without_it: Optional[bool]) -> Any:
    rules = _at(owner, at)
    condition = rules and _at(rules, rule)
    return _holds(d, condition) if condition else without_it

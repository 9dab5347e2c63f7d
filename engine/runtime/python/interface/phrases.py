"""What a variable looks like, as in phrases.c. A phrase is a list of units."""

from typing import Any, Optional

from ..basics import _long, _word
from ..cell_fields import _codes_of
from ..driver import Display
from ..looks import _symbols
from .layers import _edited, _step_at
from .layout import (CONVERSION_DIVISOR, CONVERSION_MULTIPLIER, CONVERSION_OFFSET, CONVERSION_WHEN, HAS_CONVERSIONS,
                     HAS_LANGUAGES, HAS_TEXTS, HAS_TEXTS_ON_CELLS, HAS_TEXT_EDITORS, HAS_TIMES, HH_MM_SS, MARKS_IN_ROM,
                     MARKS_IN_SLOTS, MARK_CARET, MARK_COLON, MARK_END, MM_SS, PART_TABLES, PART_VIEW, SHOWS_NUMBER,
                     SHOWS_TEXT, SHOWS_TIME, SYMBOL_BLANK, SYMBOL_MINUS, SYMBOL_SEPARATOR, VIEW_CONVERSION, VIEW_FORMAT,
                     VIEW_KIND, VIEW_STRINGS, WIDE_UNIT)
from .values import _at, _holds, _value


def _string(table: bytes, at: int, index: int = 0) -> list[int]:
    for _ in range(index):
        at += 1 + table[at]
    last = at + table[at]
    units = []
    while at < last:
        is_wide = table[at + 1] == WIDE_UNIT
        units.append(_word(table, at + 2) if is_wide else table[at + 1])
        at += 3 if is_wide else 1
    return units


def _string_of_view(view: bytes, index: int) -> list[int]:
    if HAS_LANGUAGES:
        return _string(_at(view, VIEW_STRINGS), 0, index)
    else:
        return _string(view, VIEW_STRINGS, index)


def _text(marks: bytes, text: str) -> list[int]:
    if HAS_TEXTS_ON_CELLS:
        if _at(marks, MARKS_IN_ROM):
            tables = _at(marks, MARKS_IN_SLOTS), _at(marks, MARKS_IN_ROM)
            return [code for character in text for code in _codes_of(character, tables)]
    return [ord(character) for character in text]


def _is_off_beat(d: Display, owner: Any) -> bool:
    return owner == _edited(d) and _step_at(d, d._idle_ms, 250, 3) == 2


def _edited_text(d: Display, marks: bytes) -> list[int]:
    units = []
    end = d._edit.index("")
    for index, character in enumerate(d._edit[:-1]):
        if index == d._position and _is_off_beat(d, d._owner):
            units.append(marks[MARK_CARET])
        elif index >= end:
            units.append(marks[MARK_END if index == d._position else SYMBOL_BLANK])
        else:
            units += _text(marks, character)
    return units


def _time_as_number(view: bytes, seconds: int) -> int:
    count = seconds if view[VIEW_FORMAT] == MM_SS else seconds // 60
    return count + count // 60 * 40


def _time_marks(d: Display, view: bytes, seconds: int, owner: Any) -> list[int]:
    parts = divmod(_time_as_number(view, seconds), 100) + (seconds % 60,) * (view[VIEW_FORMAT] == HH_MM_SS)
    marks = []
    for index, count in enumerate(parts):
        is_absent = index == d._position and _is_off_beat(d, owner)
        marks += [MARK_COLON] + ([MARK_CARET] * 2 if is_absent else list(divmod(count, 10)))
    return marks[1:]


def _shown_value(d: Display, view: bytes, owner: Any) -> tuple[Any, int]:
    # It also says whether the value is in its other unit.
    value = d._edit if owner == _edited(d) else _value(d, view)
    if HAS_CONVERSIONS:
        conversion = view[VIEW_KIND] == SHOWS_NUMBER and _at(view, VIEW_CONVERSION)
        if conversion and _holds(d, _at(conversion, CONVERSION_WHEN)):
            if value is not None:
                product = value * ((_word(conversion, CONVERSION_MULTIPLIER) ^ 0x8000) - 0x8000)
                divisor = _word(conversion, CONVERSION_DIVISOR)
                value = (abs(product) + divisor // 2) // divisor * (-1 if product < 0 else 1)
                value += _long(conversion, CONVERSION_OFFSET)
            return value, 1
    return value, 0


def _words_of(d: Display, marks: bytes, view: bytes, owner: Any) -> list[int]:
    kind = view[VIEW_KIND]
    value, unit = _shown_value(d, view, owner)
    if HAS_TEXT_EDITORS:
        if kind == SHOWS_TEXT and owner == _edited(d):
            return _edited_text(d, marks)
    if HAS_TEXTS:
        if kind == SHOWS_TEXT:
            return _string_of_view(view, 0) if value is None else _text(marks, value)
    if HAS_TIMES:
        if kind == SHOWS_TIME and value is not None:
            return [marks[mark] for mark in _time_marks(d, view, value, owner)]
    if value is not None and kind != SHOWS_NUMBER:
        return _string_of_view(view, value)
    symbols = [SYMBOL_MINUS] * 2 if value is None else _symbols(12, view[VIEW_FORMAT], 0, value)
    units = [marks[symbol] for symbol in symbols if symbol != SYMBOL_BLANK]
    return units + _string_of_view(view, unit) if kind == SHOWS_NUMBER else units


def _phrase_of_part(d: Display, part: bytes, marks: bytes) -> list[int]:
    view = _at(part, PART_VIEW)
    return [] if view[VIEW_KIND] < SHOWS_TEXT and _is_off_beat(d, part) else _words_of(d, marks, view, part)


def _value_of_part(d: Display, part: bytes) -> Optional[int]:
    view = _at(part, PART_VIEW)
    value: Optional[int] = _shown_value(d, view, part)[0]
    if view[VIEW_KIND] == SHOWS_TIME:
        return value and _time_as_number(view, value)
    return None if _is_off_beat(d, part) else value


def _value_of_slot(d: Display, part: bytes) -> Optional[int]:
    # A part that reloads a field's slot shows what the field does, also while that is edited.
    owner = _edited(d)
    if isinstance(owner, bytes) and len(owner) > PART_TABLES and _at(owner, PART_TABLES) == _at(part, PART_TABLES + 2):
        part = owner
    return _value_of_part(d, part)


def _symbols_of_part(d: Display, part: bytes, length: int, decimals: int, style: int) -> list[int]:
    value = _value_of_part(d, part)
    if value is None:
        symbols = [SYMBOL_SEPARATOR if left == decimals > 0 else SYMBOL_MINUS for left in range(length - 1, -1, -1)]
    else:
        symbols = _symbols(length, decimals, style, value)
    blanked = _is_off_beat(d, part) and (1 + d._position if _at(part, PART_VIEW)[VIEW_KIND] == SHOWS_TIME else 3)
    for index, symbol in enumerate(symbols):
        if symbol == SYMBOL_SEPARATOR:
            blanked >>= 1
        elif blanked & 1:
            symbols[index] = SYMBOL_BLANK
    return symbols

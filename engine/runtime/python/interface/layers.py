"""The screens that are on show, and their time, as in layers.c."""

from typing import Any, Iterator

from ..driver import Display
from .layout import (BLINK_MS, GOES_ON, HAS_LANGUAGES, HAS_MASTERS, HAS_REVERSING, PART_RULES, RULES_BLINKS_IF,
                     RULES_MOVES_IF, RULES_REVERSED_IF, RULES_SHOWN_IF, SCREEN_PARTS)
from .values import _at, _language, _obeys


def _of_screen(d: Display, which: int) -> bytes:
    return _at(d._screens[d._layer], which)


def _use_top_layer(d: Display) -> None:
    # The firmware may have called another display since this one last ran.
    if HAS_LANGUAGES:
        _language()[0] = d._language
    d._layer = 1 if d._screens[1] else 0


def _parts(d: Display, screen: bytes = b"") -> Iterator[bytes]:
    parts = _at(screen or d._screens[d._layer], SCREEN_PARTS)
    at = 0
    while parts and parts[at]:
        yield parts[at:at + parts[at]]
        at += parts[at]
        if HAS_MASTERS:
            if parts[at] == GOES_ON:
                parts, at = _at(parts, at + 1), 0


def _wake_after(d: Display, milliseconds: int) -> None:
    d._wake_ms = min(d._wake_ms or milliseconds, milliseconds)


def _step_at(d: Display, time_ms: int, step_ms: int, count: int) -> int:
    _wake_after(d, step_ms - time_ms % step_ms)
    return time_ms // step_ms % count


def _step_of_part(d: Display, part: bytes, step_ms: int, count: int) -> int:
    moves = step_ms and _obeys(d, part, PART_RULES, RULES_MOVES_IF, True)
    return _step_at(d, d._clocks[d._layer], step_ms, count) if moves else 0


def _is_part_shown(d: Display, part: bytes) -> Any:
    return _obeys(d, part, PART_RULES, RULES_SHOWN_IF, True) and not (
        _obeys(d, part, PART_RULES, RULES_BLINKS_IF, False) and _step_at(d, d._clocks[d._layer], BLINK_MS, 2))


def _is_reversed(d: Display, part: bytes) -> Any:
    if HAS_REVERSING:
        return _obeys(d, part, PART_RULES, RULES_REVERSED_IF, False)
    else:
        return False


def _edited(d: Display) -> Any:
    # This is the part that is edited on the current layer, or the entries and the index of an entry, or None.
    return d._owner if d._edited_screen is d._screens[d._layer] else None

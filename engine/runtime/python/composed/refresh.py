"""A refresh of a composed display, as in refresh.c of that folder."""

from ..basics import _word
from ..driver import ROWS, Display
from ..interface.drawn_parts import _choose_parts
from ..interface.layout import (BAND_WRITES, FRAMES_COUNT, FRAMES_FIRST, HAS_DRAWN_PARTS, HAS_FRAMES, HAS_MASTERS,
                                ON_MASTER, POPUP_MEMORY, REVEAL_WRITES, SCREEN_DOTS, SCREEN_FRAMES, SCREEN_GROUND,
                                SCREEN_MASTER, TICK_WRITES)
from ..interface.refresh import _due_frame, _looks_of_master
from ..interface.values import _at
from .cells import _compose_cells, _mark_cells
from .damage import _damage, _damage_box
from .layout import (COLUMN_STEP, GLASS_HEIGHT, GLASS_WIDTH, HAS_CELLS, HAS_TURNED_GLASS, IS_ON_CALLBACK, TEXT_ON_CELLS,
                     _send_strip, _switch_on)
from .strips import _compose_parts, _ground_rows, _mark_parts, _mirror


def _has_master_of(d: Display, screen: bytes) -> bool:
    shown = d._on_glass[0] if d._on_glass else screen
    return bool(not TEXT_ON_CELLS and shown is not screen and shown[0] & screen[0] & ON_MASTER
                and _word(shown, SCREEN_MASTER) == _word(screen, SCREEN_MASTER))


def _begin_ground(d: Display, base: bytes) -> None:
    d._ground, d._frame = _at(base, SCREEN_GROUND), 0
    if HAS_MASTERS:
        if _has_master_of(d, base):
            d._looks = _looks_of_master(d)
            _damage_box(d, d._ground)
            return
    d._looks, d._cells, d._damage, d._band, d._parts = {}, {}, {}, 0, []
    _damage(d, 0, 0, GLASS_WIDTH, GLASS_HEIGHT)


def _mark_changes(d: Display) -> None:
    base, popup = d._screens
    shown_base, shown_popup = d._on_glass or (None, popup)
    d._awaits_reveal = d._awaits_reveal or not shown_base
    if shown_base is not base:
        _begin_ground(d, base)
    if shown_popup is not popup:
        d._looks = {place: look for place, look in d._looks.items() if place < POPUP_MEMORY}
        for screen in (shown_popup, popup):
            if screen:
                _damage(d, *[_word(screen, SCREEN_DOTS + at) for at in (0, 2, 4, 6)])
    d._on_glass = base, popup
    if HAS_FRAMES:
        frames = _at(base, SCREEN_FRAMES)
        due = _due_frame(d, frames)
        while d._frame != due:
            d._ground = _at(frames, FRAMES_FIRST + 4 * d._frame + 2)
            d._frame = (d._frame + 1) % _word(frames, FRAMES_COUNT)
            _damage_box(d, d._ground)
    if HAS_DRAWN_PARTS:
        d._parts = _choose_parts(d)
        _mark_parts(d, d._parts)
    if HAS_CELLS:
        _mark_cells(d, d._parts)


def _send_run(d: Display, left: int, top: int, right: int, bottom: int) -> None:
    rows = _ground_rows(d._ground, top >> 3)
    if HAS_DRAWN_PARTS:
        _compose_parts(rows, top >> 3, d._parts)
    if HAS_CELLS:
        if top >> 3 < ROWS:
            _compose_cells(d, rows, top >> 3)
    rows = rows[top % 8:][:bottom - top]
    if HAS_TURNED_GLASS:
        rows = [_mirror(row, GLASS_WIDTH) for row in reversed(rows)]
        left, top, right, bottom = GLASS_WIDTH - right, GLASS_HEIGHT - bottom, GLASS_WIDTH - left, GLASS_HEIGHT - top
    _send_strip(d, (left, top, right, bottom,
                    [(row << -GLASS_WIDTH % 8).to_bytes((GLASS_WIDTH + 7) // 8, "big") for row in rows]))


def _refresh(d: Display, is_bounded: bool) -> None:
    if d._is_stale:
        d._is_stale = False
        _mark_changes(d)
    d._stages = bool(d._damage)
    writes = REVEAL_WRITES
    # The rows of strips take turns, so that a value which changes on each tick cannot hold up the others.
    while d._damage:
        band = min(d._damage, key=lambda band: (band < d._band, band))
        columns, top, bottom = d._damage[band]
        left = 0
        while not columns >> left & (1 << COLUMN_STEP) - 1:
            left += COLUMN_STEP
        right = left
        while columns >> right & (1 << max(COLUMN_STEP, 6)) - 1:
            right = min(right + COLUMN_STEP, GLASS_WIDTH)
        writes += BAND_WRITES + (right - left + 7) // 8 * (bottom - top)
        if is_bounded and 0 < TICK_WRITES < writes:
            return
        _send_run(d, left, top, right, bottom)
        d._damage[band] = columns >> right << right, top, bottom
        if not columns >> right:
            del d._damage[band]
            d._band = band + 1
    if IS_ON_CALLBACK:
        if d._stages:
            d._flush()
    if d._awaits_reveal:
        _switch_on(d)
    d._stages = d._awaits_reveal = False

"""The graphics of a row of strips, as in strips.c. A row of dots is a number, with the left dot in its top bit."""

from typing import Any

from ..basics import _word
from ..driver import Display
from ..interface.layout import DRAWN_COVER, DRAWN_MENU_BAR, DRAWN_REVERSAL, FIRST_SLOT_KIND, ui_tables
from .damage import _damage_box, _damage_columns
from .layout import GLASS_WIDTH, RUNS_TABLE, STRIP_BYTES


def _mirror(dots: int, width: int) -> int:
    # This gives the low bits of a number in the other order.
    nibbles = b"\0\10\4\14\2\12\6\16\1\11\5\15\3\13\7\17"
    forwards = (dots & (1 << width) - 1).to_bytes((width + 7) // 8, "little")
    return int.from_bytes(bytes(nibbles[byte & 15] << 4 | nibbles[byte >> 4] for byte in forwards), "big") >> -width % 8


def _ground_rows(ground: bytes, band: int) -> list[int]:
    packets = ui_tables[RUNS_TABLE]
    across = (GLASS_WIDTH + 8 * STRIP_BYTES - 1) // (8 * STRIP_BYTES)
    rows = [0] * 8
    for number in range(band * across, band * across + across):
        at = _word(ground, 8 + 2 * number)
        dots = bytearray()
        while len(dots) < 8 * STRIP_BYTES:
            kind, count = packets[at] >> 5, packets[at] % 32 + 1
            if kind < 4:
                count = packets[at]
                dots.extend(packets[at + 1:at + 1 + count])
            elif kind < 6:
                dots.extend((packets[at + 1:at + 2] if kind == 4 else b"\0") * count)
            for _ in range(count if kind > 5 else 0):
                dots.append(dots[-STRIP_BYTES if kind == 6 else -2])
            at += 1 + (count if kind < 4 else kind == 4)
        for y in range(8):
            rows[y] = rows[y] << 8 * STRIP_BYTES | int.from_bytes(dots[y * STRIP_BYTES:][:STRIP_BYTES], "big")
    return [row >> 8 * STRIP_BYTES * across - GLASS_WIDTH for row in rows]


def _box_of(kind: int, tables: list[bytes]) -> bytes:
    return tables[kind not in (DRAWN_COVER, DRAWN_MENU_BAR, DRAWN_REVERSAL)]


def _mark_parts(d: Display, chosen: list[Any]) -> None:
    for place, kind, tables, look, _, flip in chosen:
        old, old_flip = d._looks.get(place, (None, False))
        d._looks[place] = look, flip
        if kind >= FIRST_SLOT_KIND or (look == old and flip == old_flip):
            continue
        box = _box_of(kind, tables)
        if not old or not look or flip != old_flip:
            _damage_box(d, box)
            continue
        for y, ink in enumerate(look):
            changed = (ink ^ old[y]) & (1 << _word(box, 4)) - 1
            _damage_columns(d, changed << _word(box, 0), _word(box, 2) + y, _word(box, 2) + y + 1)


def _compose_parts(rows: list[int], band: int, chosen: list[Any]) -> None:
    for _, kind, tables, look, _, flip in chosen:
        if kind >= FIRST_SLOT_KIND or not look:
            continue
        box = _box_of(kind, tables)
        top, width = _word(box, 2), _word(box, 4)
        stride, whole, shift = (width + 7) // 8, (1 << width) - 1, GLASS_WIDTH - _word(box, 0) - width
        for y in range(max(band * 8 - top, 0), min(band * 8 + 8 - top, len(look))):
            bare, inked = [
                int.from_bytes(box[at + 1 + y * stride:][:stride], "big") >> -width % 8 if box[at] == 2 else -box[at]
                for at in (8, 9 + box[8] // 2 * stride * len(look))]
            ink = _mirror(look[y], width)
            dots = (ink & inked | ~ink & bare) ^ (whole if flip else 0)
            row = rows[(top + y) % 8] << width
            rows[(top + y) % 8] = (row & ~(whole << shift + width) | (dots & whole) << shift + width) >> width

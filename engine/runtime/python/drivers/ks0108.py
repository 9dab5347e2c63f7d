"""The KS0108's driver, as in ks0108.c."""

from ..composed.bus import _send_columns, _send_start_up, _write_commands
from ..composed.layout import GLASS_WIDTH, Strip
from ..driver import Display


def _start_display(d: Display) -> None:
    for chip in range((GLASS_WIDTH + 63) // 64):
        d._select(1 << chip)
        _send_start_up(d)


def _send_strip(d: Display, strip: Strip) -> None:
    left, top, right, _, rows = strip
    while left < right:
        d._select(1 << left // 64)
        _write_commands(d, 0xB8 | top >> 3, 0x40 | left % 64)
        _send_columns(d, rows, left, min((left | 63) + 1, right))
        left = (left | 63) + 1


def _switch_on(d: Display) -> None:
    for chip in range((GLASS_WIDTH + 63) // 64):
        d._select(1 << chip)
        _write_commands(d, 0x3F)

"""The ST7920's driver, as in st7920.c."""

from ..composed.bus import _send_start_up, _write_burst, _write_commands
from ..composed.layout import GLASS_WIDTH, Strip
from ..driver import Display


def _start_display(d: Display) -> None:
    _send_start_up(d)


def _send_strip(d: Display, strip: Strip) -> None:
    # The lower half of the glass goes on from the right end of the upper one.
    left, top, right, bottom, rows = strip
    for y in range(top, bottom):
        _write_commands(d, 0x80 | y % 32, 0x80 | (left + y // 32 * GLASS_WIDTH) // 16)
        _write_burst(d, True, rows[y - top][left // 8:right // 8])


def _switch_on(d: Display) -> None:
    _write_commands(d, 0x36)

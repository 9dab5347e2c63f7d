"""The PCD8544's driver, as in pcd8544.c."""

from ..composed.bus import _send_columns, _send_start_up, _write_commands
from ..composed.layout import MOST_CONTRAST, Strip
from ..driver import Display


def _start_display(d: Display) -> None:
    _send_start_up(d)


def _send_strip(d: Display, strip: Strip) -> None:
    left, top, right, _, rows = strip
    _write_commands(d, 0x40 | top >> 3, 0x80 | left)
    _send_columns(d, rows, left, right)


def _switch_on(d: Display) -> None:
    _write_commands(d, 0x0C)


def _set_contrast(d: Display, level: int) -> None:
    _write_commands(d, 0x21, 0x80 | min(max(level, 0), MOST_CONTRAST), 0x20)

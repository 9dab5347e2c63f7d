"""The driver of any display that the firmware has its own way to, as in bitmap.c."""

from ..composed.layout import Strip
from ..driver import Display


def _start_display(d: Display) -> None:
    pass


def _send_strip(d: Display, strip: Strip) -> None:
    left, top, right, bottom, rows = strip
    dots = bytearray(b"".join(row[left // 8:(right + 7) // 8] for row in rows))
    d._on_band(left, top, right - left, bottom - top, dots)


def _switch_on(d: Display) -> None:
    pass

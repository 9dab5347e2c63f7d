"""The driver of the SSD1306, the SH1106, the ST7565 and the ST7567, as in page_column.c."""

from ..composed.bus import _send_columns, _send_start_up, _write_commands
from ..composed.layout import FIRST_COLUMN, MOST_CONTRAST, Strip
from ..driver import Display


def _start_display(d: Display) -> None:
    _send_start_up(d)


def _send_strip(d: Display, strip: Strip) -> None:
    left, top, right, _, rows = strip
    _write_commands(d, 0xB0 | top >> 3, 0x10 | left + FIRST_COLUMN >> 4, left + FIRST_COLUMN & 15)
    _send_columns(d, rows, left, right)


def _switch_on(d: Display) -> None:
    _write_commands(d, 0xAF)


def _set_contrast(d: Display, level: int) -> None:
    _write_commands(d, 0x81, min(max(level, 0), MOST_CONTRAST))

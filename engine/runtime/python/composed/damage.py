"""What is out of date, as in damage.c. Each row of strips has a number whose bit x is set where column x is
damaged, and the rows that are."""

from ..basics import _word
from ..driver import CELL_WIDTH, Display
from .layout import GLASS_HEIGHT, GLASS_WIDTH, ROW_STEP


def _damage_columns(d: Display, columns: int, top: int, bottom: int) -> None:
    columns &= (1 << GLASS_WIDTH) - 1
    top, bottom = max(top, 0) & -ROW_STEP, min(bottom + ROW_STEP - 1 & -ROW_STEP, GLASS_HEIGHT)
    for band in range(top >> 3, bottom + 7 >> 3 if columns and top < bottom else 0):
        before, first, end = d._damage.get(band, (0, bottom, top))
        d._damage[band] = before | columns, max(min(first, top), band * 8), min(max(end, bottom), band * 8 + 8)


def _damage(d: Display, left: int, top: int, right: int, bottom: int) -> None:
    _damage_columns(d, (1 << max(left, right)) - (1 << left), top, bottom)


def _damage_box(d: Display, box: bytes) -> None:
    x, y = _word(box, 0), _word(box, 2)
    _damage(d, x, y, x + _word(box, 4), y + _word(box, 6))


def _damage_cell(d: Display, x: int, y: int) -> None:
    _damage(d, x * CELL_WIDTH, y * 8, (x + 1) * CELL_WIDTH, y * 8 + 8)

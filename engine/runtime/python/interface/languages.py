"""The language, as in languages.c."""

from ..driver import Display
from .layers import _parts
from .layout import (CAN_BE_EDITED, FIRST_SCREEN, HAS_EDITABLE_PARTS, LANGUAGE_PLACE, PART_KIND, PART_VIEW,
                     TRANSLATED_TABLES, ui_tables)
from .values import _at, _language


def _follow_language(d: Display) -> None:
    old, d._language = d._language, (d._values[LANGUAGE_PLACE] or 0) * TRANSLATED_TABLES
    _language()[0] = d._language
    if old == d._language:
        return
    records = ui_tables[FIRST_SCREEN + old:]
    base, popup, d._edited_screen = [screen and ui_tables[FIRST_SCREEN + d._language + records.index(screen)]
                                     for screen in d._screens + [d._edited_screen]]
    d._screens = [base, popup]
    if HAS_EDITABLE_PARTS:
        if isinstance(d._owner, bytes):
            d._owner = [part for part in _parts(d, d._edited_screen) if part[PART_KIND] & CAN_BE_EDITED][d._part_index]
            d._view = _at(d._owner, PART_VIEW)
    d._on_glass, d._codes, d._is_stale = None, {}, True

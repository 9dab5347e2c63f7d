"""The names that an export gives its own values for, and what the driver supplies. No export takes anything here."""

from ..driver import Display

GLASS_WIDTH = 128
GLASS_HEIGHT = 64
COLUMN_STEP = 1
ROW_STEP = 8
STRIP_BYTES = 16
FIRST_COLUMN = 0
MOST_CONTRAST = 63
I2C_ADDRESS = 0x3C
WRITE_US = 72
RUNS_TABLE = 7
TEXT_ON_CELLS = 1
HAS_CELLS = HAS_TURNED_GLASS = IS_PACED = IS_ON_I2C = IS_ON_SPI = IS_ON_SERIAL = IS_ON_CALLBACK = True

# A strip has the edges of what is to be sent, and then the bytes of each of its rows, as wide as the glass.
Strip = tuple[int, int, int, int, list[bytes]]


def _send_strip(d: Display, strip: Strip) -> None:
    raise NotImplementedError


def _switch_on(d: Display) -> None:
    raise NotImplementedError

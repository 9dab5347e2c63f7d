"""How the drivers reach their controllers, as in bus.c."""

from ..driver import Display
from ..interface.layout import ui_tables
from .layout import I2C_ADDRESS, IS_ON_I2C, IS_ON_SERIAL, IS_ON_SPI, IS_PACED, RUNS_TABLE, WRITE_US


def _write_byte(d: Display, is_data: bool, byte: int) -> None:
    if IS_ON_SERIAL:
        d._cs(1)
        d._spi.write(bytes((0xFA if is_data else 0xF8, byte & 0xF0, byte << 4 & 0xF0)))
        d._cs(0)
    else:
        d._write(is_data, byte)
    if IS_PACED:
        d._delay_us(WRITE_US)


def _write_burst(d: Display, is_data: bool, burst: bytes) -> None:
    if IS_ON_I2C:
        d._i2c.writeto(I2C_ADDRESS, (b"\x40" if is_data else b"\x00") + burst)
    else:
        if IS_ON_SPI:
            d._dc(is_data)
            d._cs(0)
            d._spi.write(burst)
            d._cs(1)
        else:
            for byte in burst:
                _write_byte(d, is_data, byte)


def _write_commands(d: Display, *commands: int) -> None:
    _write_burst(d, False, bytes(commands))


def _send_start_up(d: Display) -> None:
    # Each step has milliseconds to wait, a count, and that many commands. The last has none.
    steps = ui_tables[RUNS_TABLE]
    at = 0
    while True:
        d._delay_us(steps[at] * 1000)
        end = at + 2 + steps[at + 1]
        if end == at + 2:
            return
        _write_burst(d, False, steps[at + 2:end])
        at = end


def _send_columns(d: Display, rows: list[bytes], left: int, right: int) -> None:
    columns = bytearray(right - left)
    for y, row in enumerate(rows):
        for x in range(left, right):
            if row[x >> 3] << (x & 7) & 128:
                columns[x - left] |= 1 << y
    _write_burst(d, True, bytes(columns))

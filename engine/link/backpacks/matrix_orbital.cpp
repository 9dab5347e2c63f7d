#include "engine/link/backpacks/matrix_orbital.h"

namespace lcd {

using namespace std::chrono_literals;

/// Adafruit's own example waits 10 ms after a command. Matrix Orbital gives no figure; this covers a Clear.
void MatrixOrbital::command(Transfer &transfer, Code code, const QByteArray &arguments) const
{
    transfer.add(QByteArray(1, char(Prefix)) + char(code) + arguments, isAdafruit() ? 10ms : 2ms,
                 isAdafruit());
}

/// Each make writes its EEPROM for one of these, and so needs that one only once, however often it restarts.
void MatrixOrbital::startUp(Transfer &transfer)
{
    const bool isFirst = !std::exchange(m_hasStoredHabits, true);
    // While it remembers, some models store each glyph and level.
    if (isFirst && !isAdafruit())
        command(transfer, Remember, QByteArray(1, 0));
    // Or writing the last cell would scroll.
    if (isFirst || !isAdafruit())
        command(transfer, ScrollOff);
}

QByteArray MatrixOrbital::probe() const
{
    return isAdafruit() ? QByteArray() : QByteArray(1, char(Prefix)) + char(ReadType);
}

void MatrixOrbital::clear(Transfer &transfer)
{
    command(transfer, Clear);
}

void MatrixOrbital::moveTo(Transfer &transfer, QPoint cell)
{
    command(transfer, GoTo, QByteArray(1, char(cell.x() + 1)) + char(cell.y() + 1));
}

void MatrixOrbital::print(Transfer &transfer, uint8_t code)
{
    transfer.add(QByteArray(1, char(code)), 300us);
}

void MatrixOrbital::defineGlyph(Transfer &transfer, int slot, const QByteArray &rows)
{
    command(transfer, DefineGlyph, char(slot) + rows);
}

void MatrixOrbital::setCursor(Transfer &transfer, uint8_t look)
{
    // On Adafruit's, switching either off switches both off.
    command(transfer, UnderlineOff);
    command(transfer, BlockOff);
    if (look & Hd44780::CursorOn)
        command(transfer, UnderlineOn);
    if (look & Hd44780::BlinkOn)
        command(transfer, BlockOn);
}

void MatrixOrbital::adjust(Transfer &transfer, const Setup &setup, const Adjustment &adjustment)
{
    if (adjustment.storesSize) {
        command(transfer, StoreSize,
                QByteArray(1, char(setup.cells().width())) + char(setup.cells().height()));
        forgetText();
    }
    if (adjustment.backlight == 0) {
        command(transfer, BacklightOff);
    } else if (adjustment.backlight) {
        command(transfer, BacklightOn, QByteArray(1, 0));
        command(transfer, Brightness, QByteArray(1, char(*adjustment.backlight)));
    }
    if (adjustment.contrast)
        command(transfer, Contrast, QByteArray(1, char(*adjustment.contrast)));
}

} // namespace lcd

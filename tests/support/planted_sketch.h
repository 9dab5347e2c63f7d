#pragma once

#include "tests/support/sketches.h"

namespace lcd::test {

/// A sketch with a driver of its own, on the keypad shield's pins, that prints `text`. Each wait is a
/// parameter, so that a fault can be planted in it.
struct PlantedSketch
{
    QByteArray text = "Hello";
    QByteArray strobeWait = "delayMicroseconds(2)";
    QByteArray clearWait = "delay(2)";
    QByteArray outputs = "DDRD = 0xF0; DDRB = 3";
    QByteArray dataLines = "bits << 4";

    /// Gives the path of the .elf, beside which is the .hex. Throws Error.
    QString build(const Workshop &shop) const;
};

} // namespace lcd::test

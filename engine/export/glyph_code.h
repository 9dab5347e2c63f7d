#pragma once

#include "engine/model/glyph.h"

namespace lcd {

/// Those from LiquidCrystal on give the calls that load the glyph and show it, with its rows.
enum class CodeStyle {
    CBinary,
    CHex,
    Python,
    Bascom,
    Assembler,
    LiquidCrystal,
    Rplcd,
    CircuitPython,
    LcdApi,
    U8g2,
    Gfx
};

QString titleOf(CodeStyle style);

/// Gives the styles that suit glyphs of this size. The first is the usual one.
QList<CodeStyle> codeStylesFor(QSize cell);

/// Gives one glyph's rows as this cell shows them, ready to paste into a program. Unless the glyph is pinned,
/// code that loads it takes this slot.
QString glyphCode(const Glyph &glyph, QSize cell, CodeStyle style, int slot = 0);

} // namespace lcd

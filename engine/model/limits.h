#pragma once

#include <QRect>

/// This is what a project can hold. Whatever makes content keeps within these, so that what is saved also
/// opens.
namespace lcd::limits {

constexpr int screens = 2000;
constexpr int glyphs = 10000;
constexpr int nameLength = 200;
constexpr int notesLength = 10000;
constexpr QSize cells(256, 64);
constexpr QSize dots(1024, 512);
constexpr QSize glyphDots(8, 11);
constexpr int fields = 200; ///< This is the most on one screen.
constexpr int fieldLength = 80;
constexpr int phrases = 256; ///< This is the most in one field.
constexpr int phraseLength = 1000;
constexpr int decimals = 9;
constexpr int items = 1000; ///< This is the most on one screen.
constexpr QRect itemRoom(-1024, -1024, 3072, 3072);
constexpr int thickness = 16;
constexpr int dash = 16;
constexpr int guides = 100; ///< This is the most that run each way.
constexpr int cornerRadius = 64;
constexpr int textScale = 8;
constexpr int numberLength = 12;
constexpr int frames = 500;
constexpr int pictures = 2000;
constexpr int inlinePicture = 64; ///< No picture inside a text is wider or taller.
constexpr int fonts = 200;
constexpr int fontGlyphs = 200000;
constexpr int fontDots = 512;    ///< It limits any size or distance in a font.
constexpr int shortestStep = 20; ///< It is in milliseconds, for a frame or a field that moves.
constexpr int longestStep = 60000;
constexpr int variables = 1000;
constexpr int arrayLength = 256;
constexpr int values = 10000;       ///< This counts the members of all arrays, and every other variable.
constexpr int textLength = 64;      ///< This is the most characters in a variable.
constexpr int samples = 255;        ///< This is the most in one series.
constexpr int sample = 100'000'000; ///< No sample lies further from 0.
constexpr int series = 256;         ///< This counts the members of arrays too.
constexpr int areas = 256;
constexpr int zones = 8;
constexpr int divisions = 64; ///< It limits the segments of a bar too.
constexpr int gaugeRadius = 127;
constexpr int sparklineLength = 30;
constexpr int sparklineRows = 4;
constexpr QSize plot(255, 254);
constexpr int menuEntries = 250; ///< This is the most on one level of a menu.
constexpr int menuDepth = 8;     ///< The top level counts as one.
constexpr int keys = 64;         ///< This is the most on one screen.
constexpr int keysInAll = 255;
constexpr int textBytes = 30000; ///< The texts of all variables take at most this much RAM.
constexpr int conversionFactor = 32767;
constexpr int longestTimeout = 86'400'000;
constexpr int languages = 64;
constexpr int markupLength =
    10000; ///< A translation may have so many characters, with the names of its glyphs.
constexpr int translations = 50000; ///< This is the most in one language.

constexpr int fileMegabytes = 100;
constexpr qsizetype cellsInAll = 4'000'000;
constexpr qsizetype dotsInAll = qsizetype(fileMegabytes) << 20; ///< A file that we write has a byte for each.

} // namespace lcd::limits

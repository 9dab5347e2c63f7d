#pragma once

#include <QSize>

/// What a project can hold. Whatever makes content keeps within these, so that what is saved also opens.
namespace lcd::limits {

constexpr int screens = 2000;
constexpr int glyphs = 10000;
constexpr int nameLength = 200;
constexpr QSize cells(256, 64);
constexpr QSize dots(1024, 512);
constexpr QSize glyphDots(8, 11);
constexpr int fields = 200; ///< on one screen
constexpr int fieldLength = 80;
constexpr int phrases = 256; ///< in one field
constexpr int phraseLength = 1000;
constexpr int decimals = 9;
constexpr int shortestStep = 20; ///< of a field that moves, in milliseconds
constexpr int longestStep = 60000;

} // namespace lcd::limits

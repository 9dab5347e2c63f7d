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

} // namespace lcd::limits

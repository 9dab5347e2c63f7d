#pragma once

#include "engine/compose/composer.h"
#include "engine/modules/module.h"

namespace lcd {

/// What an emulated module shows.
struct Picture
{
    Bitmap dots;
    Bitmap dotsBetweenBlinks;
    Grid<uint8_t> codes;
    Grid<char32_t> characters;
    Nanoseconds blinkInterval = 0;

    static Picture of(const Module &module);

    bool blinks() const { return dots != dotsBetweenBlinks; }
};

/// Powers on an emulated module and sends it the screen. Every picture of a design comes from here.
Picture preview(const Family &family, const ComposedScreen &screen, int extraColumns = 0);

inline Picture preview(const Composer &composer, int screen)
{
    return preview(composer.family(), composer.compose(screen));
}

} // namespace lcd

#pragma once

#include "engine/compose/problem.h"
#include "engine/modules/setup.h"

namespace lcd {

/// Where a T6963C's areas lie in its RAM.
struct MemoryMap
{
    struct Area
    {
        QString name;
        int start;
        int size;

        int end() const { return start + size; }
    };

    int graphicHome = 0;
    int textHome = 0;
    int cgOffset = 0;
    int stride = 0; ///< of both text and graphics, as attribute mode needs

    /// Graphics, then text, then the character generator.
    static MemoryMap automatic(const Setup &setup);

    QList<Area> areas(const Setup &setup) const;
    Problems problems(const Setup &setup) const;
};

} // namespace lcd

#include "engine/compose/memory_map.h"

#include "engine/base/wording.h"
#include "engine/chips/t6963c.h"

namespace lcd {
namespace {

/// Beside the ROM, only the upper half of the character generator's block is read.
constexpr int ramGlyphsStart = T6963c::firstRamCode * 8;

QString describeArea(const MemoryMap::Area &area)
{
    return filled("%1 (%2-%3)", area.name, hex(area.start, 4), hex(area.end() - 1, 4));
}

} // namespace

MemoryMap MemoryMap::automatic(const Setup &setup)
{
    const int stride = setup.cells().width();
    const int textHome = stride * setup.dots().height();
    const int textEnd = textHome + stride * setup.cells().height();
    const int firstFreeBlock = (textEnd + T6963c::cgBlockBytes - 1) / T6963c::cgBlockBytes;
    const int lastBlock = setup.ramKilobytes() * 1024 / T6963c::cgBlockBytes - 1;
    return {0, textHome, std::min(firstFreeBlock, lastBlock), stride};
}

QList<MemoryMap::Area> MemoryMap::areas(const Setup &setup) const
{
    return {{Tr::tr("graphic area"), graphicHome, stride * setup.dots().height()},
            {Tr::tr("text area"), textHome, stride * setup.cells().height()},
            {Tr::tr("glyph area"), cgOffset * T6963c::cgBlockBytes + ramGlyphsStart,
             T6963c::cgBlockBytes - ramGlyphsStart}};
}

Problems MemoryMap::problems(const Setup &setup) const
{
    Problems found;
    const QString remedy = Tr::tr("Check the RAM size; this glass needs more.");
    const QList<Area> all = areas(setup);
    for (qsizetype index = 0; index < all.size(); ++index) {
        const Area &area = all[index];
        if (area.end() > setup.ramKilobytes() * 1024) {
            found.append({Problem::Error,
                          {},
                          {},
                          filled(Tr::tr("The %1 does not fit in %2 KB of RAM."), describeArea(area),
                                 setup.ramKilobytes()),
                          remedy});
        }
        for (const Area &earlier : all.first(index)) {
            if (area.start < earlier.end() && earlier.start < area.end()) {
                found.append(
                    {Problem::Error,
                     {},
                     {},
                     filled(Tr::tr("The %1 overlaps the %2."), describeArea(area), describeArea(earlier)),
                     remedy});
            }
        }
    }
    if (setup.cells().width() > setup.spec().scanColumns) {
        found.append({Problem::Warning,
                      {},
                      {},
                      filled(Tr::tr("The module scans %1 columns, which do not fill its glass."),
                             setup.spec().scanColumns),
                      Tr::tr("Use 8x8 cells.")});
    }
    return found;
}

} // namespace lcd

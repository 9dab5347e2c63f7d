#include "engine/base/wording.h"
#include "engine/compose/memory_map.h"
#include "engine/export/c_runtime.h"
#include "engine/export/c_text.h"
#include "engine/export/run_packing.h"

namespace lcd {
namespace {

QString wordLiteral(int word)
{
    return "0x" + hex(word, 4);
}

/// A block for each stretch of RAM that the screen needs.
QStringList ramRecords(const T6963cImage &image, qsizetype &dataBytes)
{
    QStringList lines;
    const auto isWanted = [](const KnownByte &byte) { return byte.has_value(); };
    auto start = std::ranges::find_if(image.ram, isWanted);
    while (start != image.ram.end()) {
        const auto end = std::find_if_not(start, image.ram.end(), isWanted);
        std::vector<uint8_t> bytes(end - start);
        std::transform(start, end, bytes.begin(), [](const KnownByte &byte) { return byte.value_or(0); });
        lines.append(filled("    BLOCK(%1), /* %2 bytes */", wordLiteral(int(start - image.ram.begin())),
                            bytes.size()));
        const std::vector<uint8_t> packed = packRuns(bytes);
        dataBytes += qsizetype(packed.size());
        lines += byteLines(packed);
        start = std::find_if(end, image.ram.end(), isWanted);
    }
    return lines;
}

QStringList screenTable(const T6963cImage &image, bool turnsPage, qsizetype &dataBytes)
{
    QStringList lines = ramRecords(image, dataBytes);
    if (turnsPage)
        lines.append("    TURN_PAGE,");
    if (image.cursor && image.cursorPattern) {
        lines.append(filled("    CURSOR(%1, %2),", *image.cursor & 0xFF, *image.cursor >> 8));
        lines.append(filled("    %1, /* the cursor's height */", byteLiteral(*image.cursorPattern)));
    }
    lines.append(filled("    %1, /* how the layers combine */", byteLiteral(image.mode.value_or(0))));
    lines.append(filled("    %1, /* which layers are on */", byteLiteral(image.display.value_or(0))));
    return lines;
}

} // namespace

CRuntime t6963cRuntime(const Family &family, const QList<ComposedScreen> &screens)
{
    const MemoryMap map(family.setup());
    QList<QStringList> tables;
    qsizetype dataBytes = 0;
    for (const ComposedScreen &screen : screens)
        tables.append(screenTable(std::get<T6963cImage>(screen.image), map.pageBytes() > 0, dataBytes));
    const RamAddresses &at = map.addresses();
    return {"c/t6963c.c",
            {{"readsStatus", true},
             {"textHome", wordLiteral(at.textHome)},
             {"graphicHome", wordLiteral(at.graphicHome)},
             {"textStride", at.textStride},
             {"graphicStride", at.graphicStride},
             {"cgOffset", at.cgOffset},
             {"twoPages", map.pageBytes() > 0},
             {"pageBytes", wordLiteral(map.pageBytes())}},
            tables,
            dataBytes};
}

} // namespace lcd

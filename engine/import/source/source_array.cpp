#include "engine/import/source/source_array.h"

#include "engine/import/source/bracketed_scanner.h"
#include "engine/import/source/line_scanner.h"

namespace lcd {

SourceScan scanSource(const QString &text)
{
    // No statement of the bracketed languages looks like a data line, whereas an assembler comment may well
    // hold a C array.
    const QList<SourceArray> tables = scanDataLines(text);
    return tables.isEmpty() ? scanBracketed(text) : SourceScan{tables, {}};
}

} // namespace lcd

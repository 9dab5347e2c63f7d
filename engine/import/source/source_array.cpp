#include "engine/import/source/source_array.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/import/source/bracketed_scanner.h"
#include "engine/import/source/line_scanner.h"

namespace lcd {

SourceScan scanSource(const QString &text)
{
    if (text.size() > mostSourceCharacters)
        throw Error(
            filled(Tr::tr("the code is longer than the limit of %1 characters"), mostSourceCharacters));
    // No statement of the bracketed languages looks like a data line, whereas an assembler comment may well
    // hold a C array.
    const QList<SourceArray> tables = scanDataLines(text);
    return tables.isEmpty() ? scanBracketed(text) : SourceScan{tables, {}};
}

} // namespace lcd

#include "engine/languages/exchange/string_sheet.h"

#include "engine/base/wording.h"

namespace lcd {

StringSheet::Row &addRow(StringSheet &sheet, int line)
{
    if (sheet.rows.size() >= limits::sheetRows)
        throw errorInLine(line, formatted(Tr::tr("a file holds at most %1 texts"), limits::sheetRows));
    return sheet.rows.emplaceBack(StringSheet::Row{.line = line});
}

Error errorInLine(int line, const QString &cause)
{
    return Error(formatted(Tr::tr("line %1: %2"), line, cause));
}

} // namespace lcd

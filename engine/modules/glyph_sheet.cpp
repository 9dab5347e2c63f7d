#include "engine/modules/glyph_sheet.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"

namespace lcd {
namespace {

/// The block's first line is its labels.
Bitmap glyphInColumn(const QList<QList<QStringView>> &block, qsizetype column)
{
    QStringList rows;
    rows.reserve(block.size());
    for (auto line = block.begin() + 1; line != block.end(); ++line)
        rows.append(QString::fromRawData(line->at(column).data(), line->at(column).size()));
    return bitmapFromRows(rows);
}

} // namespace

QStringList readTableLines(const QString &path)
{
    QStringList lines = readTextFile(path).split('\n');
    lines.removeIf([](const QString &line) { return line.startsWith(';'); });
    return lines;
}

QList<SheetEntry> readGlyphSheet(const QString &path)
{
    const QStringList lines = readTableLines(path);
    QList<SheetEntry> entries;
    for (auto line = lines.begin(); line != lines.end();) {
        const auto blockEnd = std::find(line, lines.end(), QString());
        QList<QList<QStringView>> block;
        for (; line != blockEnd; ++line) {
            block.append(QStringView(*line).split(' ', Qt::SkipEmptyParts));
            if (block.last().size() != block.first().size())
                throw Error("the block of " + *(line - block.size() + 1) + " is ragged").within(path);
        }
        if (block.isEmpty())
            ++line;
        for (qsizetype column = 0; column < block.value(0).size(); ++column)
            entries.append({block[0][column].toString(), glyphInColumn(block, column)});
    }
    return entries;
}

} // namespace lcd

#pragma once

#include "engine/base/error.h"
#include "engine/model/project.h"

#include <optional>

namespace lcd {

/// A sheet is what a file for translators holds, in any of the formats.
struct StringSheet
{
    struct Target
    {
        /// A spreadsheet cannot say whether a translation has been looked at.
        enum State { Unstated, Done, OutOfDate };

        QString text;
        State state = Unstated;
        QString madeFor; ///< One that is out of date may say which text it was made for.
    };

    struct Row
    {
        QString key;
        std::optional<QString> source;
        QString context;               ///< This tells a translator where the text shows.
        int width = 0;                 ///< So many characters fit. It is 0 for any number.
        QMap<QString, Target> targets; ///< They are kept by the tags of their languages.
        int line = 0;
    };

    /// This is empty if the file does not say. In a spreadsheet the source is then one of the `languages`.
    QString sourceLanguage;
    QStringList languages; ///< An empty tag stands for the one language of a file that names none.
    QList<Row> rows;
    QStringList notes; ///< These say what of the file was passed over.
};

namespace limits {
constexpr int sheetMegabytes = 16;
constexpr int sheetRows = 100000;
constexpr int sheetColumns = 256;
} // namespace limits

/// Each reader throws Error, naming the line, for a file that is not of its format or passes those limits.
StringSheet readCsvSheet(const QString &text);
StringSheet readPoSheet(const QString &text);
StringSheet readXliffSheet(const QString &text);

QByteArray writeCsvSheet(const StringSheet &sheet);
/// These two take a sheet with one language.
QByteArray writePoSheet(const StringSheet &sheet);
QByteArray writeXliffSheet(const StringSheet &sheet);

/// Throws Error if the sheet has as many rows as it may.
StringSheet::Row &addRow(StringSheet &sheet, int line);
/// Gives an error such as "line 3: …".
Error errorInLine(int line, const QString &cause);

} // namespace lcd

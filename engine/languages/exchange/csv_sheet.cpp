#include "engine/base/wording.h"
#include "engine/languages/exchange/string_sheet.h"

#include <QLocale>
#include <QRegularExpression>

namespace lcd {
namespace {

struct CsvRecord
{
    int line = 0;
    QStringList cells;
};

/// A spreadsheet would take such a text for a formula or a truth value. It gets an apostrophe before it, and
/// so does one that only looks as if it had got one.
bool needsApostrophe(const QString &text)
{
    static const QRegularExpression risky(R"(\A'*(?:[-=+@]|(?:true|false)\z))",
                                          QRegularExpression::CaseInsensitiveOption);
    return risky.match(text).hasMatch();
}

QString csvCellOf(const QString &text)
{
    QString cell = needsApostrophe(text) ? '\'' + text : text;
    static const QRegularExpression special(R"([",;\t\n])");
    return cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

QString textOfCsvCell(const QString &cell)
{
    const QString text = cell.trimmed().normalized(QString::NormalizationForm_C);
    return text.startsWith('\'') && needsApostrophe(text) ? text.mid(1) : text;
}

/// Reads records one at a time. A quote counts only where a cell begins.
class CsvRecordReader
{
public:
    CsvRecordReader(const QString &text, QChar separator) : m_text(text), m_separator(separator) {}

    bool isAtEnd() const { return m_at >= m_text.size(); }

    CsvRecord next()
    {
        CsvRecord record{m_line};
        for (bool goesOn = true; goesOn;) {
            QString cell = !isAtEnd() && m_text[m_at] == '"' ? quotedPart() : QString();
            for (; !isAtEnd() && m_text[m_at] != m_separator && m_text[m_at] != '\n'; ++m_at)
                cell += m_text[m_at];
            goesOn = !isAtEnd() && m_text[m_at] == m_separator;
            ++m_at;
            if (record.cells.size() < limits::sheetColumns)
                record.cells.append(textOfCsvCell(cell));
            else if (!cell.trimmed().isEmpty())
                throw errorInLine(record.line,
                                  formatted(Tr::tr("a row has at most %1 columns"), limits::sheetColumns));
        }
        ++m_line;
        return record;
    }

private:
    QString quotedPart()
    {
        const int opened = m_line;
        QString part;
        for (++m_at; !isAtEnd(); ++m_at) {
            if (m_text[m_at] == '"' && (++m_at == m_text.size() || m_text[m_at] != '"'))
                return part;
            m_line += m_text[m_at] == '\n' ? 1 : 0;
            part += m_text[m_at];
        }
        throw errorInLine(opened, Tr::tr("a quote is opened and never closed"));
    }

    const QString &m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
};

/// Gives the tag for a language's name in English, in itself or in the studio's language.
QString tagOfName(const QString &name)
{
    static const QHash<QString, QString> tags = [] {
        QHash<QString, QString> all;
        for (int language = QLocale::C + 1; language <= QLocale::LastLanguage; ++language) {
            const QString tag = QLocale::languageToCode(QLocale::Language(language));
            for (const QString &own :
                 tag.size() == 2
                     ? QStringList{nameOfLanguage(tag, "en"), nameOfLanguage(tag, tag), titleOfLanguage(tag)}
                     : QStringList())
                all.insert(own.toLower(), tag);
        }
        return all;
    }();
    return tags.value(name.toLower());
}

/// A heading may also be a name, or have one before its tag, as in "German (de)".
QString tagOfHeading(const QString &heading)
{
    static const QRegularExpression named(R"(\A[^()]*\(([^()]+)\)\z)");
    const QRegularExpressionMatch match = named.match(heading);
    const QString tag = tidyTag(match.hasMatch() ? match.captured(1) : heading);
    return heading.toLower() != "key" && isKnownTag(tag) ? tag : tagOfName(heading);
}

bool isHeadingRow(const CsvRecord &record)
{
    return record.cells.contains("key", Qt::CaseInsensitive) &&
           !std::ranges::all_of(record.cells, &QString::isEmpty, tagOfHeading);
}

/// The separator is the one that parts a row of headings.
QChar separatorOfCsv(const QString &text)
{
    for (const QStringView whole : qTokenize(text, u'\n')) {
        if (!whole.contains(u"key", Qt::CaseInsensitive))
            continue;
        const QString line = whole.left(4096).toString().remove('"');
        for (const QChar separator : {u',', u';', u'\t'}) {
            if (isHeadingRow(CsvRecordReader(line, separator).next()))
                return separator;
        }
    }
    throw Error(Tr::tr(
        "it has no row of headings with \"key\" and a language, such as: key, context, width, en, de"));
}

} // namespace

StringSheet readCsvSheet(const QString &text)
{
    QList<CsvRecord> records;
    for (CsvRecordReader reader(text, separatorOfCsv(text)); !reader.isAtEnd();) {
        const CsvRecord record = reader.next();
        if (records.size() > limits::sheetRows)
            throw errorInLine(record.line,
                              formatted(Tr::tr("a file holds at most %1 texts"), limits::sheetRows));
        if (!record.cells.join(QString()).isEmpty())
            records.append(record);
    }
    const auto headings = std::ranges::find_if(std::as_const(records), isHeadingRow);
    if (headings == records.cend())
        throw Error(Tr::tr(
            "it has no row of headings with \"key\" and a language, such as: key, context, width, en, de"));

    StringSheet sheet;
    qsizetype keyColumn = -1;
    QMap<QString, qsizetype> columns;
    for (qsizetype column = 0; column < headings->cells.size(); ++column) {
        const QString &heading = headings->cells[column];
        const QString tag = tagOfHeading(heading);
        if (columns.contains(tag))
            throw errorInLine(
                headings->line,
                formatted(Tr::tr("two columns are for the language \"%1\"; delete or rename one"), tag));
        if (!tag.isEmpty()) {
            columns[tag] = column;
            sheet.languages.append(tag);
        } else if (heading.toLower() == "key" && keyColumn < 0) {
            keyColumn = column;
        } else if (!QStringList{"context", "width"}.contains(heading.toLower()) &&
                   std::any_of(headings + 1, records.cend(), [column](const CsvRecord &record) {
                       return !record.cells.value(column).isEmpty();
                   })) {
            sheet.notes.append(
                formatted(Tr::tr("Column %1, \"%2\", was passed over, since its heading is not a "
                                 "language tag such as de."),
                          column + 1, heading));
        }
    }
    // Sorting a sheet may have put rows above the headings. A title has nothing in the columns of languages.
    for (const CsvRecord &record : std::as_const(records)) {
        const auto isFilled = [&](qsizetype column) { return !record.cells.value(column).isEmpty(); };
        const bool isTitle = record.line < headings->line &&
                             record.cells.count(QString()) + 2 >= record.cells.size() &&
                             !isFilled(columns[sheet.languages.last()]);
        if (record.cells == headings->cells || isTitle || std::ranges::none_of(columns, isFilled))
            continue;
        StringSheet::Row &row = addRow(sheet, record.line);
        row.key = record.cells.value(keyColumn);
        for (auto column = columns.cbegin(); column != columns.cend(); ++column)
            row.targets[column.key()] = {record.cells.value(column.value())};
    }
    if (sheet.rows.isEmpty())
        throw Error(Tr::tr(
            "it has no translation that can be taken; export the texts for a language, and fill those in"));
    return sheet;
}

/// The mark at its start makes Excel read it as UTF-8.
QByteArray writeCsvSheet(const StringSheet &sheet)
{
    QString text(QChar::ByteOrderMark);
    const auto addLine = [&text](QStringList cells) {
        std::ranges::transform(cells, cells.begin(), csvCellOf);
        text += cells.join(',') + "\r\n";
    };
    addLine(QStringList{"key", "context", "width", sheet.sourceLanguage} + sheet.languages);
    for (const StringSheet::Row &row : sheet.rows) {
        QStringList cells{row.key, row.context, row.width > 0 ? QString::number(row.width) : QString(),
                          row.source.value_or(QString())};
        for (const QString &tag : sheet.languages) {
            cells.append(row.targets[tag].text);
            if (row.targets[tag].state == StringSheet::Target::OutOfDate)
                cells[1] += "; " + formatted(Tr::tr("%1 is out of date"), tag);
        }
        addLine(cells);
    }
    return text.toUtf8();
}

} // namespace lcd

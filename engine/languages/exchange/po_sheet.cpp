#include "engine/base/wording.h"
#include "engine/languages/exchange/string_sheet.h"

#include <QRegularExpression>

namespace lcd {
namespace {

const QString poEscapes = "\\\"ntr";
const QString poEscaped = "\\\"\n\t\r";

QString poStringOf(const QString &text)
{
    QString quoted;
    for (const QChar letter : text)
        quoted += poEscaped.contains(letter) ? QString('\\') + poEscapes[poEscaped.indexOf(letter)]
                                             : QString(letter);
    return '"' + quoted + '"';
}

QString textOfPoString(QStringView quoted, int line)
{
    if (quoted.size() < 2 || !quoted.startsWith('"') || !quoted.endsWith('"'))
        throw errorInLine(line, Tr::tr("expected a text in quotes"));
    QString text;
    for (qsizetype at = 1; at < quoted.size() - 1; ++at) {
        const bool isEscape = quoted[at] == '\\';
        if (isEscape ? ++at == quoted.size() - 1 || !poEscapes.contains(quoted[at]) : quoted[at] == '"')
            throw errorInLine(line, Tr::tr("a quote or a backslash in a text needs a backslash before it"));
        text += isEscape ? poEscaped[poEscapes.indexOf(quoted[at])] : quoted[at];
    }
    return text;
}

class PoReader
{
public:
    StringSheet read(const QString &text)
    {
        for (const QStringView line : qTokenize(text, u'\n')) {
            ++m_line;
            readLine(line.trimmed());
        }
        endEntry();
        if (m_sheet.rows.isEmpty())
            throw Error(Tr::tr("it has no msgid, so it is not a PO file with texts"));
        for (StringSheet::Row &row : m_sheet.rows)
            row.targets = {{m_language, row.targets.first()}};
        m_sheet.languages = QStringList(m_language);
        return m_sheet;
    }

private:
    void readLine(QStringView line)
    {
        const bool isPrevious = line.startsWith(u"#|");
        if (isPrevious)
            line = line.mid(2).trimmed();
        if (line.isEmpty())
            return;
        if (line.startsWith('"')) {
            if (m_keyword.isEmpty())
                throw errorInLine(m_line, Tr::tr("expected msgctxt, msgid or msgstr"));
            m_texts[m_keyword] += textOfPoString(line, m_line);
            return;
        }
        if (m_texts.contains("msgstr") && !line.startsWith(u"msgstr["))
            endEntry();
        if (line.startsWith('#')) {
            // The flags before an obsolete entry are its own.
            m_isFuzzy =
                !line.startsWith(u"#~") && (m_isFuzzy || (line.startsWith(u"#,") && line.contains(u"fuzzy")));
            m_keyword.clear();
            return;
        }
        static const QRegularExpression keyword(
            R"(\A(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*(.*)\z)");
        const QRegularExpressionMatch match = keyword.match(line.toString());
        m_keyword = (isPrevious ? "previous " : "") + match.captured(1).remove("[0]");
        if (!match.hasMatch() || m_texts.contains(m_keyword))
            throw errorInLine(m_line, Tr::tr("expected msgctxt, msgid or msgstr"));
        m_texts[m_keyword] = textOfPoString(match.captured(2), m_line);
        m_firstLine = m_keyword == "msgid" ? m_line : m_firstLine;
    }

    void readHeader(const QString &header)
    {
        for (const QString &line : header.split('\n')) {
            const QString name = line.section(':', 0, 0).trimmed().toLower();
            const QString tag = tidyTag(line.section(':', 1).section('@', 0, 0).section('.', 0, 0));
            if (name == "language")
                m_language = tag;
            else if (name == "x-source-language")
                m_sheet.sourceLanguage = tag;
        }
    }

    void endEntry()
    {
        const QHash<QString, QString> texts = std::exchange(m_texts, {});
        const bool isFuzzy = std::exchange(m_isFuzzy, false);
        if (texts.isEmpty())
            return;
        if (!texts.contains("msgid") || !texts.contains("msgstr"))
            throw errorInLine(m_line, Tr::tr("an entry needs both a msgid and a msgstr"));
        if (texts["msgid"].isEmpty()) {
            readHeader(texts["msgstr"]);
            return;
        }
        StringSheet::Row &row = addRow(m_sheet, m_firstLine);
        row.key = texts["msgctxt"];
        row.source = texts["msgid"];
        row.targets[{}] = {texts["msgstr"],
                           isFuzzy ? StringSheet::Target::OutOfDate : StringSheet::Target::Done,
                           texts["previous msgid"]};
    }

    StringSheet m_sheet;
    QString m_language;
    QHash<QString, QString> m_texts; ///< These are of the entry at hand, by their keywords.
    QString m_keyword;
    bool m_isFuzzy = false;
    int m_line = 0;
    int m_firstLine = 0;
};

} // namespace

StringSheet readPoSheet(const QString &text)
{
    return PoReader().read(text);
}

QByteArray writePoSheet(const StringSheet &sheet)
{
    const QString tag = sheet.languages.first();
    QStringList lines{"msgid \"\"", "msgstr \"\""};
    // Gettext wants the first four fields, which a translator's editor fills in.
    for (const QString &field :
         QStringList{"Project-Id-Version: screens", "PO-Revision-Date: ", "Last-Translator: ",
                     "Language-Team: ", "Language: " + QString(tag).replace('-', '_'), "MIME-Version: 1.0",
                     "Content-Type: text/plain; charset=UTF-8", "Content-Transfer-Encoding: 8bit",
                     "X-Source-Language: " + sheet.sourceLanguage})
        lines.append(poStringOf(field + '\n'));
    for (const StringSheet::Row &row : sheet.rows) {
        const StringSheet::Target target = row.targets[tag];
        lines += {QString(), "#. " + row.context.simplified()};
        if (row.width > 0)
            lines.append(formatted("#. width: %1", row.width));
        QStringList flags =
            target.state == StringSheet::Target::OutOfDate ? QStringList("fuzzy") : QStringList();
        if (row.width > 0)
            flags.append(formatted("max-length:%1", row.width));
        if (!flags.isEmpty())
            lines.append("#, " + flags.join(", "));
        if (!target.madeFor.isEmpty())
            lines.append("#| msgid " + poStringOf(target.madeFor));
        lines += {"msgctxt " + poStringOf(row.key), "msgid " + poStringOf(row.source.value_or(QString())),
                  "msgstr " + poStringOf(target.text)};
    }
    return (lines.join('\n') + '\n').toUtf8();
}

} // namespace lcd

#include "engine/base/wording.h"
#include "engine/languages/exchange/string_sheet.h"

#include <QXmlStreamReader>
#include <QXmlStreamWriter>

namespace lcd {
namespace {

/// It reads versions 1.2 and 2, whose elements differ only in their names and in where the languages stand.
class XliffReader
{
public:
    explicit XliffReader(const QString &text) : m_xml(text) {}

    StringSheet read()
    {
        while (!m_xml.atEnd()) {
            m_xml.readNext();
            if (m_xml.isDTD())
                throw errorInLine(line(), Tr::tr("a file for translators has no DOCTYPE"));
            if (m_xml.isStartElement())
                readElement();
            if (m_xml.isEndElement() && isUnit())
                endUnit();
        }
        if (m_xml.hasError())
            throw errorInLine(line(), m_xml.errorString());
        if (m_sheet.rows.isEmpty())
            throw Error(Tr::tr("it has no unit, so it is not an XLIFF file with texts"));
        return m_sheet;
    }

private:
    int line() const { return int(m_xml.lineNumber()); }
    bool isUnit() const { return m_xml.name() == u"trans-unit" || m_xml.name() == u"unit"; }
    QString attribute(const char *name) const { return m_xml.attributes().value(name).toString(); }

    void readLanguages()
    {
        if (const QString source = attribute("source-language") + attribute("srcLang"); !source.isEmpty())
            m_sheet.sourceLanguage = tidyTag(source);
        if (const QString target = attribute("target-language") + attribute("trgLang"); !target.isEmpty())
            m_language = tidyTag(target);
    }

    /// A tool may have marked up parts of a text. Its words are all that counts.
    QString readText()
    {
        QString text;
        for (int depth = 1; depth > 0 && m_xml.readNext() != QXmlStreamReader::Invalid;) {
            depth += m_xml.isStartElement() ? 1 : m_xml.isEndElement() ? -1 : 0;
            if (m_xml.isCharacters())
                text += m_xml.text();
        }
        return text;
    }

    void readElement()
    {
        const QString name = m_xml.name().toString();
        if (name == "xliff" || name == "file") {
            readLanguages();
        } else if (isUnit()) {
            const QString given = attribute("resname") + attribute("name");
            addRow(m_sheet, line()).key = given.isEmpty() ? attribute("id") : given;
            m_isInUnit = true;
            m_target = {};
            m_state.clear();
        } else if (name == "alt-trans" || name == "matches" || name == "seg-source") {
            readText();
        } else if (name == "segment") {
            m_state = attribute("state");
        } else if (name == "source" && m_isInUnit) {
            m_sheet.rows.last().source = m_sheet.rows.last().source.value_or(QString()) + readText();
        } else if (name == "target" && m_isInUnit) {
            m_state += attribute("state");
            m_target.text += readText();
        }
    }

    /// Some tools copy the source into a target that nobody has translated yet.
    void endUnit()
    {
        StringSheet::Row &row = m_sheet.rows.last();
        const bool isOpen = m_state.startsWith("needs-") || m_state == "new" || m_state == "initial";
        m_target.state = isOpen ? StringSheet::Target::OutOfDate : StringSheet::Target::Done;
        if (!isOpen || m_state.startsWith("needs-review") || m_target.text != row.source)
            row.targets[m_language] = m_target;
        if (!m_sheet.languages.contains(m_language))
            m_sheet.languages.append(m_language);
        m_isInUnit = false;
    }

    QXmlStreamReader m_xml;
    StringSheet m_sheet;
    QString m_language;
    StringSheet::Target m_target;
    QString m_state;
    bool m_isInUnit = false;
};

} // namespace

StringSheet readXliffSheet(const QString &text)
{
    return XliffReader(text).read();
}

/// A text without a translation has no target, so that whatever a translator adds counts as done.
QByteArray writeXliffSheet(const StringSheet &sheet)
{
    const QString tag = sheet.languages.first();
    QByteArray file;
    QXmlStreamWriter xml(&file);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("xliff");
    xml.writeAttribute("version", "1.2");
    xml.writeDefaultNamespace("urn:oasis:names:tc:xliff:document:1.2");
    xml.writeStartElement("file");
    xml.writeAttribute("original", "screens");
    xml.writeAttribute("datatype", "plaintext");
    xml.writeAttribute("source-language", sheet.sourceLanguage);
    xml.writeAttribute("target-language", tag);
    xml.writeStartElement("body");
    for (const StringSheet::Row &row : sheet.rows) {
        const StringSheet::Target target = row.targets[tag];
        xml.writeStartElement("trans-unit");
        xml.writeAttribute("id", row.key);
        xml.writeAttribute("xml:space", "preserve");
        // Qt Linguist goes by this, and not by the target's state.
        if (!target.text.isEmpty() && target.state != StringSheet::Target::OutOfDate)
            xml.writeAttribute("approved", "yes");
        if (row.width > 0) {
            xml.writeAttribute("maxwidth", QString::number(row.width));
            xml.writeAttribute("size-unit", "char");
        }
        xml.writeTextElement("source", row.source.value_or(QString()));
        if (!target.text.isEmpty()) {
            xml.writeStartElement("target");
            xml.writeAttribute("state", target.state == StringSheet::Target::OutOfDate
                                            ? "needs-review-translation"
                                            : "translated");
            xml.writeCharacters(target.text);
            xml.writeEndElement();
        }
        xml.writeTextElement("note", row.context);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    if (xml.hasError())
        throw Error(Tr::tr("A text holds a control character, which XLIFF cannot; use CSV or PO"));
    return file;
}

} // namespace lcd

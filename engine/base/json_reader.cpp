#include "engine/base/json_reader.h"

#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringBuilder>

#include <cmath>
#include <mutex>

namespace lcd {

/// Parts of one file may be read on several threads.
struct JsonNode::Tallies
{
    std::mutex guard;
    QHash<QByteArray, qsizetype> sums;
};

void JsonNode::checkValueCount(const QByteArray &json)
{
    if (json.size() <= mostValues)
        return;
    // One pass and a narrow sum, so that the compiler does many bytes at once.
    uint32_t count = 0;
    for (const char mark : json)
        count += uint8_t((mark == ',') | (mark == '[') | (mark == '{'));
    if (count > mostValues)
        throw Error(formatted(Tr::tr("it has more than the limit of %1 values"), mostValues));
}

JsonNode JsonNode::parse(const QByteArray &file)
{
    // Decoding would take four times the memory, and most files need none.
    const bool isClean = file.startsWith('{') && file.endsWith("}\n") && QByteArrayView(file).isValidUtf8();
    const QByteArray bytes = isClean ? file : decodeText(file).toUtf8();
    if (QByteArrayView(bytes).trimmed().isEmpty())
        throw Error(Tr::tr("the file is empty"));
    checkValueCount(bytes);
    QJsonParseError fault;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &fault);
    if (fault.error != QJsonParseError::NoError) {
        throw Error(formatted(Tr::tr("line %1: not valid JSON (%2)"),
                              bytes.left(fault.offset).count('\n') + 1, fault.errorString()));
    }
    return JsonNode(document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()), {},
                    std::make_shared<Tallies>());
}

JsonNode JsonNode::operator[](const QString &key) const
{
    if (exists() && !m_value.isObject())
        throw expected(Tr::tr("an object"));
    return JsonNode(m_value[key], m_place.isEmpty() ? key : QString(m_place % u'.' % key), m_counts);
}

QJsonArray JsonNode::array(qsizetype longest) const
{
    if (exists() && !m_value.isArray())
        throw expected(Tr::tr("a list"));
    const QJsonArray array = m_value.toArray();
    if (array.size() > longest)
        throw error(formatted(Tr::tr("%1 entries are more than the limit of %2"), array.size(), longest));
    return array;
}

QList<JsonNode> JsonNode::list(qsizetype longest) const
{
    QList<JsonNode> nodes;
    for (const QJsonValue entry : array(longest))
        nodes.append(JsonNode(entry, m_place % u'[' % QString::number(nodes.size()) % u']', m_counts));
    return nodes;
}

QStringList JsonNode::keys() const
{
    // Asking for a member refuses what is no object.
    (*this)[QString()];
    return m_value.toObject().keys();
}

void JsonNode::allowOnly(const QStringList &keys) const
{
    for (const QString &key : m_value.toObject().keys()) {
        if (!keys.contains(key))
            throw(*this)[key].error(formatted(Tr::tr("unknown key; expected one of %1"), keys.join(", ")));
    }
}

QString JsonNode::text() const
{
    if (!m_value.isString())
        throw expected(Tr::tr("text in quotes"));
    return m_value.toString();
}

QStringList JsonNode::texts(qsizetype mostTexts, qsizetype longestText) const
{
    QStringList all;
    for (const QJsonValue entry : array(mostTexts)) {
        all.append(entry.toString());
        if (entry.isString() && all.last().size() <= longestText)
            continue;
        const JsonNode faulty = list(mostTexts).at(all.size() - 1);
        faulty.text();
        throw faulty.error(formatted(Tr::tr("longer than the limit of %1 characters"), longestText));
    }
    return all;
}

int JsonNode::integer(int least, int most) const
{
    const double value = m_value.toDouble();
    if (!m_value.isDouble() || value != std::floor(value) || value < least || value > most)
        throw expected(formatted(Tr::tr("a whole number from %1 to %2"), least, most));
    return int(value);
}

double JsonNode::number(double least, double most) const
{
    const double value = m_value.toDouble();
    if (!m_value.isDouble() || value < least || value > most)
        throw expected(formatted(Tr::tr("a number from %1 to %2"), least, most));
    return value;
}

double JsonNode::numberOr(double fallback, double least, double most) const
{
    return exists() ? number(least, most) : fallback;
}

bool JsonNode::flagOr(bool fallback) const
{
    if (exists() && !m_value.isBool())
        throw expected(Tr::tr("true or false"));
    return m_value.toBool(fallback);
}

int JsonNode::choice(const QStringList &names) const
{
    const qsizetype index = m_value.isString() ? names.indexOf(m_value.toString()) : -1;
    if (index < 0)
        throw expected(formatted(Tr::tr("one of %1"), names.join(", ")));
    return int(index);
}

qsizetype JsonNode::tally(const char *things, qsizetype count) const
{
    const std::scoped_lock turn(m_counts->guard);
    return m_counts->sums[things] += count;
}

Error JsonNode::error(const QString &cause) const
{
    return m_place.isEmpty() ? Error(cause) : Error(cause).within(m_place);
}

Error JsonNode::expected(const QString &what) const
{
    return error(formatted(exists() ? Tr::tr("expected %1") : Tr::tr("missing; expected %1"), what));
}

} // namespace lcd

#include "engine/base/json_writer.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace lcd {
namespace {

bool isScalar(const QJsonValue &value)
{
    return !value.isArray() && !value.isObject();
}

bool needsEscapes(const QByteArray &text)
{
    bool needs = false;
    for (const char byte : text)
        needs |= (uint8_t(byte) < ' ') + (uint8_t(byte) >= 0x7F) + (byte == '"') + (byte == '\\') != 0;
    return needs;
}

class DiffableWriter
{
public:
    explicit DiffableWriter(const QStringList &keyOrder)
    {
        for (qsizetype index = keyOrder.size(); index-- > 0;)
            m_ranks[keyOrder[index]] = index;
    }

    void write(const QJsonValue &value, int depth)
    {
        if (value.isArray())
            writeArray(value.toArray(), depth);
        else if (value.isObject())
            writeObject(value.toObject(), depth);
        else
            writeScalar(value);
    }

    QByteArray text;

private:
    void writeScalar(const QJsonValue &value)
    {
        if (value.isString()) {
            if (const QByteArray plain = value.toString().toUtf8(); !needsEscapes(plain)) {
                text.append('"').append(plain).append('"');
                return;
            }
        }
        const QByteArray listOfOne = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
        text.append(QByteArrayView(listOfOne).sliced(1).chopped(1));
    }

    void beginPart(bool isFirst, bool isOneLine, int depth)
    {
        if (!isFirst)
            text.append(isOneLine ? ", " : ",");
        if (!isOneLine)
            text.append('\n').append(2 * depth, ' ');
    }

    void writeArray(const QJsonArray &array, int depth)
    {
        const bool isOneLine =
            std::all_of(array.begin(), array.end(), [](const auto &entry) { return entry.isDouble(); });
        text.append('[');
        for (qsizetype index = 0; index < array.size(); ++index) {
            beginPart(index == 0, isOneLine, depth + 1);
            write(array[index], depth + 1);
        }
        beginPart(true, isOneLine, depth);
        text.append(']');
    }

    void writeObject(const QJsonObject &object, int depth)
    {
        std::map<std::pair<qsizetype, QString>, QJsonValue> members;
        bool isOneLine = true;
        for (auto member = object.begin(); member != object.end(); ++member) {
            members[{m_ranks.value(member.key(), INT_MAX), member.key()}] = member.value();
            isOneLine = isOneLine && isScalar(member.value());
        }
        text.append('{');
        for (const auto &[key, value] : members) {
            beginPart(key == members.begin()->first, isOneLine, depth + 1);
            writeScalar(key.second);
            text.append(": ");
            write(value, depth + 1);
        }
        beginPart(true, isOneLine, depth);
        text.append('}');
    }

    QHash<QString, qsizetype> m_ranks;
};

} // namespace

QByteArray toDiffableJson(const QJsonObject &root, const QStringList &keyOrder)
{
    DiffableWriter writer(keyOrder);
    writer.write(root, 0);
    return std::move(writer.text.append('\n'));
}

} // namespace lcd

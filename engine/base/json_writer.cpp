#include "engine/base/json_writer.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lcd {
namespace {

bool isScalar(const QJsonValue &value)
{
    return !value.isArray() && !value.isObject();
}

QByteArray scalarText(const QJsonValue &value)
{
    const QByteArray listOfOne = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return listOfOne.mid(1, listOfOne.size() - 2);
}

QByteArray enclose(char open, const QByteArrayList &parts, char close, bool oneLine, const QByteArray &indent)
{
    if (oneLine)
        return open + parts.join(", ") + close;
    const QByteArray lineStart = '\n' + indent + "  ";
    return open + lineStart + parts.join(',' + lineStart) + '\n' + indent + close;
}

QByteArray layOut(const QJsonValue &value, const QStringList &keyOrder, const QByteArray &indent)
{
    if (isScalar(value))
        return scalarText(value);

    QByteArrayList parts;
    bool oneLine = true;
    if (value.isArray()) {
        for (const auto &entry : value.toArray()) {
            parts.append(layOut(entry, keyOrder, indent + "  "));
            oneLine = oneLine && entry.isDouble();
        }
        return enclose('[', parts, ']', oneLine, indent);
    }

    QStringList keys = value.toObject().keys();
    // As an unsigned number, the -1 of a key that is not listed sorts last.
    std::ranges::stable_sort(keys, {}, [&](const QString &key) { return size_t(keyOrder.indexOf(key)); });
    for (const QString &key : keys) {
        parts.append(scalarText(key) + ": " + layOut(value[key], keyOrder, indent + "  "));
        oneLine = oneLine && isScalar(value[key]);
    }
    return enclose('{', parts, '}', oneLine, indent);
}

} // namespace

QByteArray toDiffableJson(const QJsonObject &root, const QStringList &keyOrder)
{
    return layOut(root, keyOrder, {}) + '\n';
}

} // namespace lcd

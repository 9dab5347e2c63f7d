#pragma once

#include "engine/base/error.h"

#include <QJsonValue>
#include <QList>
#include <QStringList>

namespace lcd {

/// A JSON value that knows its place, so that each accessor can throw an Error such as
/// "screens[2].cursor.row: expected a whole number from 0 to 15".
class JsonNode
{
public:
    static JsonNode parse(const QString &text);
    explicit JsonNode(QJsonValue value, QString place = {})
        : m_value(std::move(value)), m_place(std::move(place))
    {}

    bool exists() const { return !m_value.isUndefined(); }
    const QJsonValue &value() const { return m_value; }

    /// A missing object has only missing members, and a missing list is empty.
    JsonNode operator[](const QString &key) const;
    QList<JsonNode> list(qsizetype longest) const;

    /// Refuses other members: they are misspelt, and saving would drop them.
    void allowOnly(const QStringList &keys) const;

    QString text() const;
    QString textOr(const QString &fallback) const { return exists() ? text() : fallback; }
    QStringList texts(qsizetype mostTexts, qsizetype longestText) const;
    int integer(int least, int most) const;
    int integerOr(int fallback, int least, int most) const
    {
        return exists() ? integer(least, most) : fallback;
    }
    double number(double least, double most) const;
    double numberOr(double fallback, double least, double most) const;
    bool flagOr(bool fallback) const;

    /// The index in `names` of this text.
    int choice(const QStringList &names) const;
    template <typename Enum>
    Enum choiceOr(Enum fallback, const QStringList &names) const
    {
        return exists() ? Enum(choice(names)) : fallback;
    }

    Error error(const QString &cause) const;

private:
    Error expected(const QString &what) const;

    QJsonValue m_value;
    QString m_place;
};

} // namespace lcd

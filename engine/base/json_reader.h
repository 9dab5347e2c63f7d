#pragma once

#include "engine/base/error.h"

#include <QHash>
#include <QJsonValue>
#include <QList>
#include <QStringList>
#include <memory>

namespace lcd {

/// This is a JSON value that knows its place, so that each accessor can throw an Error such as
/// "screens[2].cursor.row: expected a whole number from 0 to 15".
class JsonNode
{
public:
    /// Each takes some tens of bytes once it is parsed.
    static constexpr qsizetype mostValues = 4'000'000;

    /// The file may be in any encoding.
    static JsonNode parse(const QByteArray &file);
    /// Throws Error if parse() would for its number of values.
    static void checkValueCount(const QByteArray &json);

    bool exists() const { return !m_value.isUndefined(); }
    const QJsonValue &value() const { return m_value; }

    /// Gives a node in the same place of the same file.
    JsonNode withValue(const QJsonValue &value) const { return {value, m_place, m_counts}; }

    /// A missing object has only missing members, and a missing list is empty.
    JsonNode operator[](const QString &key) const;
    QList<JsonNode> list(qsizetype longest) const;

    /// Gives the keys of an object whose members are named by the user.
    QStringList keys() const;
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

    /// Gives the index in `names` of this text.
    int choice(const QStringList &names) const;
    template <typename Enum>
    Enum choiceOr(Enum fallback, const QStringList &names) const
    {
        return exists() ? Enum(choice(names)) : fallback;
    }

    /// Adds to the whole file's count of these things, where a few bytes can stand for many. Gives the sum.
    qsizetype tally(const char *things, qsizetype count) const;

    Error error(const QString &cause) const;

private:
    struct Tallies;
    using Counts = std::shared_ptr<Tallies>;

    JsonNode(QJsonValue value, QString place, Counts counts)
        : m_value(std::move(value)), m_place(std::move(place)), m_counts(std::move(counts))
    {}

    QJsonArray array(qsizetype longest) const;
    Error expected(const QString &what) const;

    QJsonValue m_value;
    QString m_place;
    Counts m_counts;
};

} // namespace lcd

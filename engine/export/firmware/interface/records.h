#pragma once

#include "engine/export/firmware/firmware.h"
#include "engine/runtime/interface/tables.h"

#include <set>

/// Gives a constant of the runtime's tables.h with its name, so that the exported tables can be read.
#define LCD_NAMED(constant) (Named{constant, #constant})

namespace lcd {

struct Named
{
    int value = 0;
    QString name;
};

/// A record is one line of a table, as it is put together.
class Record
{
public:
    Record &byte(int value) { return add(QByteArray(1, char(value)), QString::number(value)); }
    Record &byte(const Named &constant) { return add(QByteArray(1, char(constant.value)), constant.name); }
    /// With no flags it is 0.
    Record &flags(const QList<Named> &set);
    Record &word(int value);
    /// This is the number of another table, or 0 for none. Languages number their tables anew, by these
    /// marks.
    Record &reference(int number);
    Record &wide(int32_t value);
    /// Units are codes on cells, and characters on dots. No line has room for more than the first eighty.
    Record &string(const QList<int> &units);

    qsizetype size() const { return m_line.bytes.size(); }
    DataTable::Line line(const QString &comment) const
    {
        return {m_line.bytes, m_line.spelling, comment, m_line.references};
    }
    /// Gives a table of this record alone.
    DataTable table(const QString &comment) const { return {.comment = {comment}, .lines = {m_line}}; }

private:
    Record &add(const QByteArray &bytes, const QString &spelling);

    DataTable::Line m_line;
};

/// Gives the table with other numbers in its references, each of which lies at an offset in its bytes.
DataTable renumbered(DataTable table, const std::function<int(int offset, int number)> &change);

/// Throws Error if a word cannot number so many.
void checkTableCount(qsizetype count);

/// The tables of an interface refer to each other by numbers, which this hands out.
class NumberedTables
{
public:
    /// So many numbers, from 1, are kept for put().
    NumberedTables(Firmware &firmware, int keptNumbers);

    /// Gives 0 for a table with no lines. Tables with the same bytes share a number. Throws Error when the
    /// numbers run out.
    int add(const QString &kind, const QString &name, const DataTable &table);
    /// This is for a table that the firmware has already.
    int numberOf(const QString &table);
    /// The table is shared with no other, since the runtime tells these apart by their addresses.
    QString put(int number, const QString &kind, const QString &name, DataTable table);

    /// This is for a screen's record in one of several languages, which gets its final number when they are
    /// merged.
    int addOwn(const QString &kind, const QString &name, const DataTable &table);

    const QStringList &names() const { return m_names; }

private:
    Firmware &m_firmware;
    QStringList m_names;
    QHash<QString, int> m_numbers;
    std::set<QByteArray> m_ownBytes;
};

} // namespace lcd
